/* A METIS graph: the line "vertices edges [format [weights]]", and then a line for each vertex,
 * with its size, its weights, and its neighbours, each with the edge's weight. The three digits of
 * the format say which of the size, the vertex's weights and the edges' weights are there. */
#include "io/flows/amounts.h"
#include "io/flows/formats.h"
#include "io/text/allocate.h"
#include "io/text/tokens.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

typedef struct {
    token_reader in;
    flow_builder *builder; /* without a table, for a trial */
    size_t vertices, header_line;
    double edges, leading; /* as declared; the numbers before a vertex's neighbours */
    bool weighted;
    size_t entries, narrowest, widest; /* the last two count the words of lines that have any */
    uint64_t *balance; /* of each vertex: its edges as it lists them, less as others do */
} metis_reader;

static bool read_header(metis_reader *m, size_t bytes)
{
    double number[4] = {0.0, 0.0, 0.0, 1.0};
    size_t count = 0;

    m->header_line = m->in.line;
    for (; tokens_on_line(&m->in, m->header_line); tokens_next(&m->in), count++)
        if (count == 4 || !whole_read(m->in.word, &number[count]) ||
            (count == 2 && (number[2] > 111.0 || m->in.word[strspn(m->in.word, "01")])))
            break;
    if (count < 2 || tokens_on_line(&m->in, m->header_line))
        return REFUSE(m->builder->report, m->header_line,
                      "a METIS graph starts with its numbers of vertices and edges, and perhaps a "
                      "format such as 011 and a number of weights");
    if (!builder_may_hold(m->builder, number[0], m->header_line))
        return false;
    if (number[0] > (double)bytes)
        return REFUSE(m->builder->report, m->header_line,
                      "the file is too short for %.0f vertices; it may be cut off", number[0]);
    const int format = (int)number[2];
    m->vertices = (size_t)number[0];
    m->edges = number[1];
    m->leading = (format >= 100) + (format % 100 < 10 ? 0.0 : number[3] > 1.0 ? number[3] : 1.0);
    m->weighted = format % 10;
    return true;
}

/* A hash of an edge that is the same from both ends. */
static uint64_t edge_hash(size_t a, size_t b, double weight)
{
    const uint64_t part[] = {a < b ? a : b, a < b ? b : a, 1};
    uint64_t hash;

    memcpy(&hash, &weight, sizeof hash);
    for (int round = 0; round < 3; round++) {
        hash = (hash + part[round]) * UINT64_C(0x9E3779B97F4A7C15);
        hash ^= hash >> 29;
    }
    return hash;
}

static bool read_neighbour(metis_reader *m, size_t vertex, size_t line)
{
    double number, weight = 1.0;

    if (!whole_read(m->in.word, &number) || number < 1.0 || number > (double)m->vertices ||
        number == (double)vertex + 1.0)
        return REFUSE(m->builder->report, line,
                      "\"%s\" is no neighbour for vertex %zu; one is another number from 1 to %zu",
                      SHOWN(m->in.word), vertex + 1, m->vertices);
    tokens_next(&m->in);
    if (m->weighted) {
        if (!tokens_on_line(&m->in, line))
            return REFUSE(m->builder->report, line,
                          "the last neighbour has no weight; add it, or correct the format");
        if (!plain_amount_read(m->builder, m->in.word, line, &weight))
            return false;
        tokens_next(&m->in);
    }
    const size_t other = (size_t)number - 1;
    const uint64_t hash = edge_hash(vertex, other, weight);
    m->balance[vertex] += hash;
    m->balance[other] -= hash;
    m->entries++;
    return !m->builder->table || builder_add(m->builder, vertex, other, weight);
}

static bool read_vertex(metis_reader *m, size_t vertex)
{
    const size_t line = m->in.line;
    size_t words = 0;
    double number;

    if (vertex >= m->vertices)
        return REFUSE(
            m->builder->report, line,
            "there are more lines than the %zu vertices declared; an empty one counts too",
            m->vertices);
    for (; (double)words < m->leading; words++, tokens_next(&m->in))
        if (!tokens_on_line(&m->in, line) || !decimal_read(m->in.word, m->builder->mark, &number))
            return REFUSE(m->builder->report, line,
                          "the vertex lacks its size or a weight; add it, or correct the format");
    for (; tokens_on_line(&m->in, line); words += 1 + (size_t)m->weighted)
        if (!read_neighbour(m, vertex, line))
            return false;
    m->widest = words > m->widest ? words : m->widest;
    m->narrowest = words < m->narrowest || !m->narrowest ? words : m->narrowest;
    return true;
}

/* An empty line is a vertex without neighbours, and a comment is none. */
static bool read_vertices(metis_reader *m, const text_buffer *text)
{
    m->in = tokens_start(text->bytes, "%", "");
    const size_t first = m->in.line - m->in.comment_lines + 1;

    if (!read_header(m, text->size))
        return false;
    m->balance = input_allocate(m->vertices, sizeof *m->balance, m->builder->report);
    while (m->balance && m->in.word[0])
        if (!read_vertex(m, m->in.line - m->in.comment_lines - first))
            return false;
    return m->balance != NULL;
}

static bool lists_each_edge_twice(const metis_reader *m)
{
    if ((double)m->entries != 2.0 * m->edges)
        return REFUSE(m->builder->report, m->in.line,
                      "the lines hold %zu neighbours, but %.0f edges need twice their number; the "
                      "file may be cut off, and else correct line %zu",
                      m->entries, m->edges, m->header_line);
    for (size_t v = 0; v < m->vertices; v++)
        if (m->balance[v])
            return REFUSE(m->builder->report, 0,
                          "vertex %zu and its neighbours disagree; list each edge at both ends, "
                          "with one weight",
                          v + 1);
    return true;
}

/* Lines of many lengths are no list either, so a fault in such a graph is named as METIS's. */
bool looks_like_metis(const text_buffer *text)
{
    read_report unheard = {0};
    flow_builder trial = {.mark = '.', .report = &unheard};
    metis_reader m = {.builder = &trial};
    const bool looks = read_vertices(&m, text) && m.entries &&
                       (lists_each_edge_twice(&m) || (m.widest > 3 && m.narrowest < m.widest));

    free(m.balance);
    return looks;
}

bool metis_read(const text_buffer *text, flow_builder *builder)
{
    metis_reader m = {.builder = builder};
    const bool read = read_vertices(&m, text) && lists_each_edge_twice(&m);

    free(m.balance);
    if (!read)
        return false;
    snprintf(builder->table->layout, sizeof builder->table->layout, "a METIS graph%s",
             m.weighted ? " with weights" : ", each edge counts 1");
    report_note(builder->report, "read as a METIS graph, so each edge flows both ways");
    return builder_number_terminals(builder, m.vertices);
}
