/* A TNTP trip table: lines of <TAG> value, then blocks of "Origin 1  2 : 5.0;  3 : 1.5;". */
#include "io/flows/formats.h"
#include "io/text/decimal.h"
#include "io/text/tokens.h"
#include "io/text/words.h"

#include <math.h>
#include <stdio.h>
#include <string.h>

typedef struct {
    token_reader in;
    flow_builder *builder;
    double zones, total; /* as stated, or -1 */
    double rounding;     /* of the stated total */
    double sum;          /* of the entries, with the diagonal */
} tntp_reader;

static token_reader tntp_tokens(const text_buffer *text)
{
    return tokens_start(text->bytes, "~#", "<>:;");
}

static bool is_origin(const token_reader *in)
{
    return is_among(in->word, "origin");
}

/* Moves past a tag, and writes it as a name's key. False if the line does not close it. */
static bool take_tag(token_reader *in, char key[KEY_SIZE])
{
    const size_t line = in->line;

    key[0] = '\0';
    for (; tokens_on_line(in, line) && in->word[0] != '>'; tokens_next(in))
        name_key(key + strlen(key), KEY_SIZE - strlen(key), in->word);
    const bool closed = tokens_on_line(in, line);
    if (closed)
        tokens_next(in);
    return closed;
}

/* Any tags may come before one that is known, or before the first origin. */
bool looks_like_tntp(const text_buffer *text)
{
    token_reader in = tntp_tokens(text);
    char key[KEY_SIZE];

    while (in.word[0] == '<') {
        const size_t line = in.line;
        take_tag(&in, key);
        if (strncmp(key, "numberof", 8) == 0 || is_among(key, "totalodflow endofmetadata"))
            return true;
        while (tokens_on_line(&in, line))
            tokens_next(&in);
    }
    const bool origin = is_origin(&in);
    tokens_next(&in);
    const bool numbered = is_number(in.word);
    tokens_next(&in);
    const bool empty = numbered && is_origin(&in);
    tokens_next(&in);
    return origin && (empty || in.word[0] == ':' || is_origin(&in));
}

static bool refuse_word(const tntp_reader *t, const char *wanted)
{
    if (!t->in.word[0])
        return REFUSE(t->builder->report, t->in.line, "the file ends before %s; it may be cut off",
                      wanted);
    return REFUSE(t->builder->report, t->in.line,
                  "\"%s\" stands in place of %s; an entry is \"destination : flow;\"",
                  SHOWN(t->in.word), wanted);
}

/* Half a unit in the last digit of a number. */
static double rounding_of(const char *number, double value)
{
    size_t digits = 0;

    for (const char *c = number + strspn(number, "+0.,"); *c && *c != 'e' && *c != 'E'; c++)
        digits += *c >= '0' && *c <= '9';
    return value > 0.0 ? 0.5 * pow(10.0, floor(log10(value)) + 1.0 - (double)digits) : 0.0;
}

/* Reads one line of metadata. */
static bool read_tag(tntp_reader *t)
{
    const size_t line = t->in.line;
    char key[KEY_SIZE];

    if (!take_tag(&t->in, key))
        return REFUSE(t->builder->report, line, "the tag has no closing >; it may be cut off");
    if (is_among(key, "numberoflinks"))
        return REFUSE(t->builder->report, line,
                      "this is a TNTP network, which has no flows; give its trip table, "
                      "NAME_trips.tntp");
    const bool total = is_among(key, "totalodflow"), last = is_among(key, "endofmetadata");
    double *value = total ? &t->total : is_among(key, "numberofzones") ? &t->zones : NULL;
    if (value && (t->in.line != line || !decimal_read(t->in.word, t->builder->mark, value)))
        return REFUSE(t->builder->report, line, "the tag has no number after it; write one");
    if (total)
        t->rounding = rounding_of(t->in.word, t->total);
    while (tokens_on_line(&t->in, line) && !(last && is_origin(&t->in)))
        tokens_next(&t->in);
    return builder_may_hold(t->builder, t->zones, line);
}

/* A zone is a number of any length, so it is kept as text. */
static bool read_zone(tntp_reader *t, size_t *zone)
{
    const char *name = t->in.word;

    if (!*name || name[strspn(name, "0123456789")] || strlen(name) + 1 == TOKEN_SIZE)
        return refuse_word(t, "the number of a zone");
    while (name[0] == '0' && name[1])
        name++;
    *zone = name_number(&t->builder->table->names, name, t->in.line, t->builder->report);
    tokens_next(&t->in);
    return *zone != NO_NAME;
}

static bool read_entry(tntp_reader *t, size_t origin)
{
    size_t destination;
    double amount;

    if (!read_zone(t, &destination))
        return false;
    if (t->in.word[0] != ':' && strcmp(t->in.word, ",") != 0)
        return refuse_word(t, "a colon");
    tokens_next(&t->in);
    if (!t->in.word[0])
        return refuse_word(t, "a flow");
    if (!amount_read(t->in.word, t->builder->mark, t->in.line, &amount, t->builder->report))
        return false;
    t->sum += amount;
    if (!*t->in.at && fabs(t->sum - t->total) > t->rounding + 1e-9 * t->sum)
        return REFUSE(t->builder->report, t->in.line,
                      "the file ends before the entry's semicolon; it may be cut off");
    do
        tokens_next(&t->in);
    while (t->in.word[0] == ';');
    return builder_add(t->builder, origin, destination, amount);
}

static bool agrees_with_metadata(const tntp_reader *t)
{
    read_report *report = t->builder->report;
    const size_t zones = t->builder->table->names.count;

    if (t->sum < 0.99 * t->total - t->rounding)
        return REFUSE(
            report, t->in.line,
            "the flows add up to %.10g, but <TOTAL OD FLOW> is %.10g; the file may be cut "
            "off (if not, delete that line)",
            t->sum, t->total);
    if (t->total >= 0.0 && fabs(t->sum - t->total) > t->rounding + 1e-5 * t->total)
        report_note(report, "the flows add up to %.10g, but <TOTAL OD FLOW> is %.10g", t->sum,
                    t->total);
    if (t->zones >= 0.0 && (double)zones != t->zones)
        report_note(report, "%zu zones are named, but <NUMBER OF ZONES> is %.0f", zones, t->zones);
    return true;
}

bool tntp_read(const text_buffer *text, flow_builder *builder)
{
    tntp_reader t = {.in = tntp_tokens(text), .builder = builder, .zones = -1.0, .total = -1.0};

    snprintf(builder->table->layout, sizeof builder->table->layout, "a TNTP trip table");
    while (t.in.word[0] == '<')
        if (!read_tag(&t))
            return false;
    do {
        size_t origin;
        if (!is_origin(&t.in))
            return refuse_word(&t, "the word Origin");
        tokens_next(&t.in);
        if (!read_zone(&t, &origin))
            return false;
        while (t.in.word[0] && !is_origin(&t.in))
            if (!read_entry(&t, origin))
                return false;
    } while (t.in.word[0]);
    return agrees_with_metadata(&t);
}
