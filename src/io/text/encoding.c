#include "io/text/encoding.h"

#include "io/text/allocate.h"
#include "io/text/foreign.h"
#include "io/text/unicode.h"

#include <stdlib.h>
#include <string.h>

enum { BYTE_ORDER_MARK = 0xFEFF, DOS_END_OF_FILE = 0x1A };

typedef struct {
    const unsigned char *at, *end;
    size_t unit; /* bytes in a code unit: 1, 2 or 4 */
    bool big_endian;
    size_t line, legacy_line; /* the latter is the first that is not UTF-8, or 0 */
} byte_source;

static uint32_t unit_at(const unsigned char *at, size_t unit, bool big_endian)
{
    uint32_t value = 0;

    for (size_t k = 0; k < unit; k++)
        value = value << 8 | at[big_endian ? k : unit - 1 - k];
    return value;
}

/* A wide encoding shows by its mark, or by two ASCII characters at the start. */
static byte_source source_of(const unsigned char *bytes, size_t size)
{
    for (size_t unit = 4; unit > 1; unit /= 2)
        for (int big = 0; big < 2 && size >= unit; big++) {
            const uint32_t first = unit_at(bytes, unit, big);
            const uint32_t second = size >= 2 * unit ? unit_at(bytes + unit, unit, big) : 0;
            if (first == BYTE_ORDER_MARK || (first && second && (first | second) < 0x80))
                return (byte_source){bytes, bytes + size, unit, big, 1, 0};
        }
    return (byte_source){bytes, bytes + size, 1, false, 1, 0};
}

/* The next character in UTF-8, or else the next byte in Windows-1252. */
static uint32_t next_narrow(byte_source *source)
{
    static const uint16_t from_0x80[32] = {
        0x20AC, 0x81,   0x201A, 0x192,  0x201E, 0x2026, 0x2020, 0x2021, 0x2C6,  0x2030, 0x160,
        0x2039, 0x152,  0x8D,   0x17D,  0x8F,   0x90,   0x2018, 0x2019, 0x201C, 0x201D, 0x2022,
        0x2013, 0x2014, 0x2DC,  0x2122, 0x161,  0x203A, 0x153,  0x9D,   0x17E,  0x178};
    uint32_t code;
    const size_t length =
        unicode_decode((const char *)source->at, (size_t)(source->end - source->at), &code);

    if (length) {
        source->at += length;
        return code;
    }
    if (!source->legacy_line)
        source->legacy_line = source->line;
    code = *source->at++;
    return code >= 0x80 && code < 0xA0 ? from_0x80[code - 0x80] : code;
}

static uint32_t next_unit(byte_source *source)
{
    if ((size_t)(source->end - source->at) < source->unit)
        return 0;
    source->at += source->unit;
    return unit_at(source->at - source->unit, source->unit, source->big_endian);
}

/* The next character in UTF-16 or UTF-32, or 0 if it is broken. */
static uint32_t next_wide(byte_source *source)
{
    const uint32_t code = next_unit(source);

    if (code < 0xD800 || code > 0xDFFF)
        return code <= 0x10FFFF ? code : 0;
    const uint32_t low = next_unit(source);
    if (code > 0xDBFF || low < 0xDC00 || low > 0xDFFF)
        return 0;
    return 0x10000 + ((code - 0xD800) << 10) + (low - 0xDC00);
}

/* Appends a character. An accent joins the letter before it, so that a name has one spelling. */
static void append_character(text_buffer *text, uint32_t code)
{
    const uint32_t composed =
        text->size ? unicode_composed((unsigned char)text->bytes[text->size - 1], code) : 0;

    if (composed)
        text->size--;
    text->size += unicode_encode(composed ? composed : code, text->bytes + text->size);
}

/* Copies the printable ASCII that comes next, which is nearly all of most files. */
static void copy_plain_run(byte_source *source, text_buffer *text)
{
    const unsigned char *at = source->at;
    char *out = text->bytes + text->size;

    while (at < source->end && *at >= ' ' && *at < 0x80)
        *out++ = (char)*at++;
    text->size += (size_t)(at - source->at);
    source->at = at;
}

static bool transcode(byte_source *source, text_buffer *text, read_report *report)
{
    size_t room = 0;

    for (uint32_t code = 0, before = 0;; before = code) {
        const size_t left = (size_t)(source->end - source->at) / source->unit;
        text->bytes = input_reallocate(text->bytes, &room, text->size + left + 8, 1, report);
        if (!text->bytes)
            return false;
        if (source->at == source->end)
            return true;
        code = source->unit == 1 ? next_narrow(source) : next_wide(source);
        if (code == 0)
            return REFUSE(report, source->line, "%s; save the file again as text in UTF-8",
                          source->unit == 1 ? "a NUL byte, which no text holds"
                                            : "a character is broken or cut off");
        if (code == '\r' || (code == '\n' && before != '\r')) {
            text->bytes[text->size++] = '\n';
            source->line++;
        } else if (code != '\n' && code != BYTE_ORDER_MARK) {
            append_character(text, code);
            if (source->unit == 1)
                copy_plain_run(source, text);
        }
    }
}

bool text_decode(const void *bytes, size_t size, text_buffer *text, read_report *report)
{
    const char *kind = foreign_bytes(bytes, size);
    byte_source source = source_of(size ? bytes : "", size);

    *text = (text_buffer){0};
    if (kind)
        return REFUSE(report, 0, "the file is %s", kind);
    if (!transcode(&source, text, report)) {
        text_free(text);
        return false;
    }
    if (text->size && text->bytes[text->size - 1] == DOS_END_OF_FILE)
        text->size--;
    text->bytes[text->size] = '\0';
    if (source.legacy_line)
        report_note(report, "read as Windows-1252, since line %zu is not UTF-8",
                    source.legacy_line);
    return true;
}

void text_free(text_buffer *text)
{
    free(text->bytes);
    *text = (text_buffer){0};
}
