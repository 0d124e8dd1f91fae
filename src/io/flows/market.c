/* A Matrix Market file: a banner, comments, a line of sizes, and the entries. */
#include "io/flows/amounts.h"
#include "io/flows/formats.h"
#include "io/text/tokens.h"
#include "io/text/words.h"

#include <stdio.h>
#include <string.h>

typedef struct {
    token_reader in;
    flow_builder *builder;
    bool array, pattern, symmetric;
    size_t size;
    double entries;   /* as declared */
    bool triangle[2]; /* whether an entry below the diagonal, or above it, has come */
} market_reader;

bool looks_like_market(const text_buffer *text)
{
    const token_reader in = tokens_start(text->bytes, "", "");

    return is_among(in.word, "%%matrixmarket %matrixmarket");
}

/* Takes the banner's next word, which must be among those that flows can have. */
static bool read_choice(market_reader *m, const char *allowed)
{
    const size_t line = m->in.line;

    tokens_next(&m->in);
    return (m->in.line == line && is_among(m->in.word, allowed)) ||
           REFUSE(m->builder->report, line, "the banner has \"%s\", where flows need one of: %s",
                  m->in.line == line ? SHOWN(m->in.word) : "", allowed);
}

static bool read_banner(market_reader *m)
{
    if (!read_choice(m, "matrix") || !read_choice(m, "coordinate array"))
        return false;
    m->array = is_among(m->in.word, "array");
    if (!read_choice(m, m->array ? "real double integer unsigned-integer"
                                 : "real double integer unsigned-integer pattern"))
        return false;
    m->pattern = is_among(m->in.word, "pattern");
    if (!read_choice(m, "general symmetric"))
        return false;
    m->symmetric = is_among(m->in.word, "symmetric");
    m->in.comments = "%";
    m->in.at += strcspn(m->in.at, "\n");
    tokens_next(&m->in);
    return true;
}

static bool read_sizes(market_reader *m)
{
    const size_t line = m->in.line;
    double size[3] = {0.0};

    for (int k = 0; k < (m->array ? 2 : 3); k++, tokens_next(&m->in))
        if (m->in.line != line || !whole_read(m->in.word, &size[k]))
            return REFUSE(
                m->builder->report, line, "the line of sizes must hold %s, in whole numbers",
                m->array ? "the rows and the columns" : "the rows, the columns and the entries");
    if (tokens_on_line(&m->in, line))
        return REFUSE(m->builder->report, line, "the line of sizes is too long for the banner");
    if (!builder_may_hold(m->builder, size[0] > size[1] ? size[0] : size[1], line))
        return false;
    if (size[0] != size[1])
        return REFUSE(m->builder->report, line,
                      "the matrix has %.0f rows and %.0f columns; one of flows is square", size[0],
                      size[1]);
    m->size = (size_t)size[0];
    m->entries = !m->array      ? size[2]
                 : m->symmetric ? size[0] * (size[0] + 1) / 2
                                : size[0] * size[0];
    return true;
}

static bool refuse_entry(const market_reader *m, size_t line)
{
    return REFUSE(m->builder->report, line, "an entry is one line of a row, a column%s; %s",
                  m->pattern ? " and nothing else" : " and a value",
                  m->in.word[0] ? "correct it, or the banner" : "the file may be cut off");
}

static bool read_index(market_reader *m, size_t line, size_t *index)
{
    double number;

    if (!tokens_on_line(&m->in, line))
        return refuse_entry(m, line);
    if (!whole_read(m->in.word, &number) || number < 1.0 || number > (double)m->size)
        return REFUSE(m->builder->report, line,
                      "the index \"%s\" is not a whole number from 1 to %zu", SHOWN(m->in.word),
                      m->size);
    *index = (size_t)number - 1;
    tokens_next(&m->in);
    return true;
}

/* Reads the entry at `row` and `column`; in a coordinate file, it says itself where it is. */
static bool read_entry(market_reader *m, size_t row, size_t column)
{
    const size_t line = m->in.line;
    double amount = 1.0;

    if (!m->array && !(read_index(m, line, &row) && read_index(m, line, &column)))
        return false;
    if (!m->pattern) {
        if (!tokens_on_line(&m->in, line))
            return refuse_entry(m, line);
        if (!plain_amount_read(m->builder, m->in.word, line, &amount))
            return false;
        tokens_next(&m->in);
    }
    if (!m->array && tokens_on_line(&m->in, line))
        return refuse_entry(m, line);
    if (!m->symmetric || row == column)
        return builder_add(m->builder, row, column, amount);
    m->triangle[row < column] = true;
    if (m->triangle[0] && m->triangle[1])
        return REFUSE(m->builder->report, line,
                      "a symmetric file holds one triangle, but this has entries in both; write "
                      "\"general\" in the banner");
    return builder_add(m->builder, row, column, amount) &&
           builder_add(m->builder, column, row, amount);
}

/* An array runs down the columns; a symmetric one starts each at the diagonal. */
static bool read_entries(market_reader *m)
{
    size_t count = 0, row = 0, column = 0;

    for (; m->in.word[0] && (double)count < m->entries; count++) {
        if (!read_entry(m, row, column))
            return false;
        if (++row == m->size) {
            column++;
            row = m->symmetric ? column : 0;
        }
    }
    if (m->in.word[0])
        return REFUSE(m->builder->report, m->in.line,
                      "there are more entries than the %.0f declared; correct the line of sizes",
                      m->entries);
    return (double)count == m->entries ||
           REFUSE(m->builder->report, m->in.line,
                  "the file ends after %zu of the %.0f entries declared; it may be cut off", count,
                  m->entries);
}

bool market_read(const text_buffer *text, flow_builder *builder)
{
    market_reader m = {.in = tokens_start(text->bytes, "", ""), .builder = builder};

    if (!looks_like_market(text))
        return REFUSE(builder->report, m.in.line,
                      "the banner is missing; start with a line such as \"%%%%MatrixMarket matrix "
                      "coordinate real general\"");
    if (!read_banner(&m) || !read_sizes(&m) || !read_entries(&m))
        return false;
    snprintf(builder->table->layout, sizeof builder->table->layout, "a Matrix Market %s%s%s",
             m.array ? "array" : "list of coordinates", m.pattern ? ", each counts 1" : "",
             m.symmetric ? ", symmetric" : "");
    if (m.symmetric)
        report_note(builder->report, "the matrix is symmetric, so each entry flows both ways");
    return builder_number_terminals(builder, m.size);
}
