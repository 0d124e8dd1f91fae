/* The "edges" of an answer in JSON: objects with "from" and "to". All else is passed over. */
#include "io/shapes/link_formats.h"

#include "io/text/allocate.h"
#include "io/text/unicode.h"

#include <stdlib.h>
#include <string.h>

/* The brackets around the keys of the answer, and around those of an edge. */
enum { ANSWER_DEPTH = 1, EDGE_DEPTH = 3 };

typedef struct {
    const char *at;
    size_t line, depth;
    bool in_edges;
    char *key, *value, *end[2]; /* each has room for the whole text */
    read_report *report;
} json_reader;

bool is_json(const text_buffer *text)
{
    const char *at = text->bytes + strspn(text->bytes, " \t\n");

    return *at == '{' && at[1 + strspn(at + 1, " \t\n")] == '"';
}

/* The code in \uXXXX, or 0. */
static uint32_t take_code(json_reader *in)
{
    const char *c = in->at;

    if (c[0] != '\\' || c[1] != 'u' || strspn(c + 2, "0123456789abcdefABCDEF") < 4)
        return 0;
    in->at += 6;
    return (uint32_t)strtoul((const char[]){c[2], c[3], c[4], c[5], '\0'}, NULL, 16);
}

/* The character of an escape, or 0. Two escapes may share one. */
static uint32_t take_escape(json_reader *in)
{
    static const char letters[] = "\"\\/bfnrt", meanings[] = "\"\\/\b\f\n\r\t";
    const char *letter = in->at[1] ? strchr(letters, in->at[1]) : NULL;

    if (letter) {
        in->at += 2;
        return (uint32_t)meanings[letter - letters];
    }

    const uint32_t high = take_code(in);
    if (high < 0xD800 || high > 0xDFFF)
        return high;

    const uint32_t low = take_code(in);
    return high < 0xDC00 && low >> 10 == 0x37 ? 0x10000 + ((high & 0x3FF) << 10 | (low & 0x3FF))
                                              : 0;
}

/* A string, or a bare word such as a number. */
static bool take_value(json_reader *in)
{
    char *out = in->value;

    if (*in->at != '"') {
        while (!strchr("{}[]:,\" \t\n", *in->at))
            *out++ = *in->at++;
        *out = '\0';
        return true;
    }
    for (in->at++; *in->at != '"';) {
        if (*in->at == '\0' || *in->at == '\n')
            return REFUSE(in->report, in->line, "a string has no closing quote");
        if (*in->at != '\\') {
            *out++ = *in->at++;
            continue;
        }

        const uint32_t code = take_escape(in);
        if (code == 0)
            return REFUSE(in->report, in->line,
                          "a backslash starts no escape that a name may hold");
        out += unicode_encode(code, out);
    }
    in->at++;
    *out = '\0';
    return true;
}

static bool close_bracket(json_reader *in, link_list *links)
{
    if (in->depth-- != EDGE_DEPTH || !in->in_edges)
        return true;
    if (!*in->end[0] || !*in->end[1])
        return REFUSE(in->report, in->line, "an edge needs a \"from\" and a \"to\"");

    const bool added = links_add(links, in->end[0], in->end[1], in->line, in->report);
    *in->end[0] = *in->end[1] = '\0';
    return added;
}

static bool take_token(json_reader *in, link_list *links)
{
    const char c = *in->at;

    if (!strchr("{}[]:, \t\n", c)) {
        if (!take_value(in))
            return false;
        if (in->in_edges && in->depth == EDGE_DEPTH &&
            (!strcmp(in->key, "from") || !strcmp(in->key, "to")))
            memcpy(in->end[in->key[0] == 't'], in->value, strlen(in->value) + 1);
        return true;
    }
    in->at++;
    in->line += c == '\n';
    if (c == ':')
        memcpy(in->key, in->value, strlen(in->value) + 1);
    else if (!strchr(" \t\n", c))
        *in->key = '\0';
    if (c == ':' && in->depth == ANSWER_DEPTH)
        in->in_edges = strcmp(in->key, "edges") == 0;
    in->depth += c == '{' || c == '[';
    return (c != '}' && c != ']') || close_bracket(in, links);
}

bool links_json(const text_buffer *text, link_list *links, read_report *report)
{
    const size_t room = text->size + 1;
    char *strings = input_allocate(4, room, report);
    json_reader in = {.at = text->bytes, .line = 1, .report = report};
    size_t objects = 1;

    for (const char *c = text->bytes; *c; c++)
        objects += *c == '}' || *c == ']';
    bool read = strings && links_reserve(links, objects, report);
    if (read) {
        in.key = strings;
        in.value = strings + room;
        in.end[0] = strings + 2 * room;
        in.end[1] = strings + 3 * room;
    }
    for (bool began = false; read && *in.at && (!began || in.depth > 0); began |= in.depth > 0)
        read = take_token(&in, links);
    free(strings);
    if (read && in.depth > 0)
        return REFUSE(report, in.line, "the file is cut off: a bracket is still open");
    if (read && in.at[strspn(in.at, " \t\n")] != '\0')
        return REFUSE(report, in.line, "more follows the end of the JSON; keep one answer");
    return read &&
           (links->count > 0 ||
            REFUSE(report, 0, "the JSON has no \"edges\"; give what ocn solve --json prints"));
}
