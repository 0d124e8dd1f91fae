/* A network in SNDlib's native format: a header line, and sections "NAME ( ... )" with a record on
 * each line. Those of NODES start with a name, and those of DEMANDS are
 * "name ( source target ) routing_unit value most_hops". */
#include "io/flows/amounts.h"
#include "io/flows/formats.h"
#include "io/text/tokens.h"
#include "io/text/words.h"

#include <stdio.h>
#include <string.h>

enum { SOURCE = 2, TARGET = 3, UNIT = 5, VALUE = 6, DEMAND_WORDS = 8 };

typedef struct {
    token_reader in;
    flow_builder *builder;
    bool scaled; /* a routing unit is not 1 */
} sndlib_reader;

static token_reader sndlib_tokens(const text_buffer *text)
{
    return tokens_start(text->bytes, "#", "();");
}

bool looks_like_sndlib(const text_buffer *text)
{
    token_reader in = sndlib_tokens(text);
    const bool header = is_among(in.word, "?sndlib"), section = is_among(in.word, "meta nodes");
    const size_t line = in.line;

    tokens_next(&in);
    const bool opens = in.word[0] == '(';
    tokens_next(&in);
    return header || (section && opens && in.line > line);
}

static bool refuse_end(const sndlib_reader *s)
{
    return REFUSE(s->builder->report, s->in.line,
                  "the file ends before its section's \")\"; it may be cut off");
}

/* Moves past a word, or a bracket with all that is in it. */
static bool skip_part(sndlib_reader *s)
{
    size_t depth = 0;

    do {
        if (!s->in.word[0])
            return refuse_end(s);
        depth += s->in.word[0] == '(';
        depth -= depth && s->in.word[0] == ')';
        tokens_next(&s->in);
    } while (depth);
    return true;
}

static bool read_node(sndlib_reader *s)
{
    if (builder_name_token(s->builder, s->in.word, s->in.line) == NO_NAME)
        return false;
    tokens_next(&s->in);
    while (s->in.word[0] == '(')
        if (!skip_part(s))
            return false;
    return true;
}

static bool read_demand(sndlib_reader *s)
{
    const name_table *nodes = &s->builder->table->names;
    const size_t line = s->in.line;
    char word[DEMAND_WORDS][TOKEN_SIZE];
    size_t count = 0;
    double amount;

    for (; count < DEMAND_WORDS && tokens_on_line(&s->in, line); tokens_next(&s->in))
        memcpy(word[count++], s->in.word, strlen(s->in.word) + 1);
    if (!s->in.word[0])
        return refuse_end(s);
    if (count < DEMAND_WORDS || word[SOURCE - 1][0] != '(' || word[TARGET + 1][0] != ')')
        return REFUSE(s->builder->report, line,
                      "a demand is one line of \"name ( source target ) routing_unit value "
                      "max_path_length\"; correct it");
    for (int k = SOURCE; k <= TARGET; k++)
        if (names_find(nodes, word[k]) == NO_NAME)
            return REFUSE(s->builder->report, line,
                          "\"%s\" is not among the NODES above; add it there, or correct it",
                          SHOWN(word[k]));
    s->scaled |= !decimal_read(word[UNIT], s->builder->mark, &amount) || amount != 1.0;
    return scaled_amount_read(s->builder, word[VALUE], word[UNIT], line, &amount) &&
           builder_add(s->builder, names_find(nodes, word[SOURCE]), names_find(nodes, word[TARGET]),
                       amount);
}

static bool read_section(sndlib_reader *s)
{
    bool (*read_record)(sndlib_reader *) = is_among(s->in.word, "nodes")     ? read_node
                                           : is_among(s->in.word, "demands") ? read_demand
                                                                             : skip_part;
    const size_t line = s->in.line;

    tokens_next(&s->in);
    if (s->in.word[0] != '(')
        return REFUSE(s->builder->report, line,
                      "the line starts no section of an SNDlib network, as \"DEMANDS (\" does");
    for (tokens_next(&s->in); s->in.word[0] != ')';)
        if (!(s->in.word[0] ? read_record(s) : refuse_end(s)))
            return false;
    tokens_next(&s->in);
    return true;
}

bool sndlib_read(const text_buffer *text, flow_builder *builder)
{
    sndlib_reader s = {.in = sndlib_tokens(text), .builder = builder};
    const size_t line = s.in.word[0] == '?' ? s.in.line : 0;

    for (; tokens_on_line(&s.in, line); tokens_next(&s.in))
        if (is_among(s.in.word, "model solution"))
            return REFUSE(builder->report, line,
                          "this is an SNDlib %s, which has no demands; give its network",
                          s.in.word);
    while (s.in.word[0])
        if (!read_section(&s))
            return false;
    snprintf(builder->table->layout, sizeof builder->table->layout,
             "the demands of an SNDlib network");
    if (s.scaled)
        report_note(builder->report, "each demand is multiplied by its routing unit");
    return true;
}
