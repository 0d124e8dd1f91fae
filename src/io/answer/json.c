#include "io/answer/json.h"

#include "io/text/figure.h"
#include "io/text/report.h"
#include "io/text/unicode.h"

#include <math.h>
#include <stdbool.h>
#include <stdint.h>
#include <stdio.h>
#include <string.h>

enum { DEEPEST_LINE = 2 };

/* Whether safe_text() would escape this character, which is not a backslash. */
static bool is_unsafe(const char *character, size_t length)
{
    char alone[5] = "", safe[8];

    return *safe_text(safe, sizeof safe, memcpy(alone, character, length)) == '\\';
}

/* Escapes what JSON requires, and the other characters that a terminal might obey. */
static void write_quoted(FILE *out, const char *text)
{
    fputc('"', out);
    for (size_t length; *text; text += length > 0 ? length : 1) {
        uint32_t code;

        length = unicode_decode(text, 4, &code);
        if (length == 0)
            fputs("\\ufffd", out);
        else if (code == '"' || code == '\\')
            fprintf(out, "\\%c", *text);
        else if (is_unsafe(text, length))
            fprintf(out, "\\u%04x", (unsigned)code);
        else
            fwrite(text, 1, length, out);
    }
    fputc('"', out);
}

static void start_line(const json_writer *json)
{
    fprintf(json->out, "\n%*s", 2 * (int)json->depth, "");
}

static void start_member(json_writer *json, const char *key)
{
    if (!json->empty)
        fputs(json->depth > DEEPEST_LINE ? ", " : ",", json->out);
    if (json->depth <= DEEPEST_LINE)
        start_line(json);
    if (key) {
        write_quoted(json->out, key);
        fputs(": ", json->out);
    }
    json->empty = false;
}

json_writer json_begin(FILE *out)
{
    fputc('{', out);
    return (json_writer){out, 1, true};
}

void json_end(json_writer *json)
{
    json_close(json, '}');
    fputc('\n', json->out);
}

void json_string(json_writer *json, const char *key, const char *text)
{
    start_member(json, key);
    write_quoted(json->out, text);
}

void json_number(json_writer *json, const char *key, double x)
{
    start_member(json, key);
    fputs(isfinite(x) ? EXACT(x) : "null", json->out);
}

void json_count(json_writer *json, const char *key, size_t count)
{
    start_member(json, key);
    fprintf(json->out, "%zu", count);
}

void json_bool(json_writer *json, const char *key, bool truth)
{
    start_member(json, key);
    fputs(truth ? "true" : "false", json->out);
}

void json_open(json_writer *json, const char *key, char bracket)
{
    start_member(json, key);
    fputc(bracket, json->out);
    json->depth++;
    json->empty = true;
}

void json_close(json_writer *json, char bracket)
{
    json->depth--;
    if (!json->empty && json->depth < DEEPEST_LINE)
        start_line(json);
    fputc(bracket, json->out);
    json->empty = false;
}
