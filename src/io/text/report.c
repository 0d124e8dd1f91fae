#include "io/text/report.h"

#include "io/text/unicode.h"

#include <stdarg.h>
#include <stdio.h>
#include <string.h>

enum { FILE_NAME_SIZE = 512 };

static const char *shown_file(const read_report *report, char *out)
{
    return safe_text(out, FILE_NAME_SIZE, report->file ? report->file : "input");
}

/* Appends to one of the report's two texts. */
REPORT_FORMAT(2, 0) static void append(char *text, const char *format, va_list arguments)
{
    const size_t used = strlen(text);
    char raw[2 * REPORT_SIZE];

    /* NOLINTNEXTLINE(clang-analyzer-valist.Uninitialized): the callers start it */
    vsnprintf(raw, sizeof raw, format, arguments);
    safe_text(text + used, REPORT_SIZE - used, raw);
}

void report_error(read_report *report, size_t line, const char *format, ...)
{
    char file[FILE_NAME_SIZE];
    va_list arguments;

    if (report->status != READ_OK)
        return;
    report->status = READ_BAD_INPUT;
    if (line)
        snprintf(report->error, REPORT_SIZE, "%s:%zu: ", shown_file(report, file), line);
    else
        snprintf(report->error, REPORT_SIZE, "%s: ", shown_file(report, file));
    va_start(arguments, format);
    append(report->error, format, arguments);
    va_end(arguments);
}

void report_no_memory(read_report *report)
{
    if (report->status == READ_OK) {
        report_error(report, 0, "out of memory while reading it");
        report->status = READ_NO_MEMORY;
    }
}

void report_advice(read_report *report, const char *format, ...)
{
    char *text = report->status == READ_OK ? report->note : report->error;
    const size_t used = strlen(text);
    va_list arguments;

    if (used + 8 > REPORT_SIZE)
        return;
    memcpy(text + used, "; ", 3);
    va_start(arguments, format);
    append(text, format, arguments);
    va_end(arguments);
}

void report_note(read_report *report, const char *format, ...)
{
    const size_t used = strlen(report->note);
    va_list arguments;

    if (used + 8 > REPORT_SIZE)
        return;
    if (used)
        memcpy(report->note + used, "; ", 3);
    else
        snprintf(report->note, REPORT_SIZE, "%s: ", shown_file(report, (char[FILE_NAME_SIZE]){0}));
    va_start(arguments, format);
    append(report->note, format, arguments);
    va_end(arguments);
}

/* Controls, line breaks and the marks that turn the direction of text. */
static bool is_unsafe(uint32_t code)
{
    return code < 0x20 || (code >= 0x7F && code <= 0x9F) || code == 0x61C || code == 0x200E ||
           code == 0x200F || (code >= 0x2028 && code <= 0x202E) ||
           (code >= 0x2066 && code <= 0x2069);
}

/* Writes the first character of `text`, or its escape. Returns the bytes of `text` that it took. */
static size_t safe_character(const char *text, char piece[12])
{
    uint32_t code;
    const size_t length = unicode_decode(text, 4, &code);

    if (length && !is_unsafe(code))
        snprintf(piece, 12, "%.*s", (int)length, text);
    else if (*text == '\n' || *text == '\t')
        snprintf(piece, 12, "\\%c", *text == '\n' ? 'n' : 't');
    else if (length > 1)
        snprintf(piece, 12, "\\u%04x", (unsigned)code);
    else
        snprintf(piece, 12, "\\x%02x", (unsigned)(unsigned char)*text);
    return length ? length : 1;
}

const char *safe_text(char *out, size_t size, const char *text)
{
    size_t used = 0, cut = 0; /* `cut` is the last place that leaves room for the dots */

    while (*text) {
        char piece[12];
        text += safe_character(text, piece);
        const size_t length = strlen(piece);
        if (used + length >= size) {
            memcpy(out + cut, "...", 4);
            return out;
        }
        memcpy(out + used, piece, length + 1);
        used += length;
        if (used + 4 <= size)
            cut = used;
    }
    out[used] = '\0';
    return out;
}

const char *plural(size_t count)
{
    return count == 1 ? "" : "s";
}
