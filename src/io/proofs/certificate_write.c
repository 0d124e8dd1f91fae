#include "io/proofs/certificate.h"

#include "io/text/figure.h"
#include "io/text/vocabulary.h"

#include <string.h>

enum { VALUES_PER_LINE = 64 };

/* What is not ASCII stays escaped after an escape, lest an accent join its last digit. */
static void write_name(FILE *out, const char *name)
{
    bool escape = false;

    fputc('"', out);
    for (const unsigned char *c = (const unsigned char *)name; *c; c++) {
        const bool control = *c < 0x20 || *c == 0x7f || (*c == 0xc2 && c[1] < 0xa0);

        escape = control || *c == '"' || *c == '\\' || (escape && *c >= 0x80);
        if (escape)
            fprintf(out, "\\x%02x", *c);
        else
            fputc(*c, out);
    }
    fputc('"', out);
}

static void write_shape(FILE *out, const ocn_problem *problem, const char *const *name)
{
    const bool hubs = problem->shape == OCN_SHAPE_HUBS;

    fprintf(out, "shape %s", shape_words[problem->shape]);
    if (hubs)
        fprintf(out, " %zu", problem->hub_degree);
    fprintf(out, "\nterminals %zu\n", problem->terminals);
    for (size_t i = 0; i < problem->terminals; i++) {
        write_name(out, name[i]);
        if (!hubs)
            fprintf(out, " %zu", problem->degree[i]);
        fputc('\n', out);
    }
}

static void write_edges(FILE *out, const char *key, const ocn_edge *edges, size_t count)
{
    fprintf(out, "%s %zu\n", key, count);
    for (size_t k = 0; k < count; k++)
        fprintf(out, "%zu %zu\n", edges[k].from, edges[k].to);
}

static void write_rules(FILE *out, const ocn_rules *rules)
{
    fprintf(out, "links %zu\n", rules->link_count);
    for (size_t k = 0; k < rules->link_count; k++) {
        const ocn_link link = rules->links[k];

        fprintf(out, "%zu %zu %s\n", link.from, link.to, RULE_WORD(link.rule, link.price));
    }
    fprintf(out, "other_links %s\n", RULE_WORD(rules->other_rule, rules->other_price));
    if (rules->old_links) {
        fprintf(out, "max_changes %zu\n", rules->max_changes);
        write_edges(out, "old_links", rules->old_links, rules->old_count);
    }
}

/* Each row starts a line, and a long one takes several. */
static void write_block(FILE *out, const ocn_multipliers *block)
{
    char line[VALUES_PER_LINE * FIGURE_SIZE];
    size_t used = 0;

    fprintf(out, "block %s %zu %zu\n", block->name, block->rows, block->columns);
    for (size_t r = 0; r < block->rows; r++) {
        for (size_t c = 1; c <= block->columns; c++) {
            const bool ends = c == block->columns || c % VALUES_PER_LINE == 0;

            used += strlen(exact_figure(line + used, block->values[r * block->columns + c - 1]));
            line[used++] = ends ? '\n' : ' ';
            if (ends) {
                fwrite(line, 1, used, out);
                used = 0;
            }
        }
    }
}

void certificate_write(FILE *out, const ocn_problem *problem, const char *const *name,
                       const ocn_certificate *claim)
{
    fprintf(out, "ocn certificate %d\n", problem->rules ? CERTIFICATE_RULED : CERTIFICATE_PLAIN);
    fprintf(out, "cost %s\nlower_bound %s\nbound_method %s\n", EXACT(claim->cost),
            EXACT(claim->lower_bound), bound_words[claim->bound_method]);
    write_shape(out, problem, name);
    if (problem->rules)
        write_rules(out, problem->rules);
    write_edges(out, "edges", claim->edges, claim->edge_count);
    fprintf(out, "blocks %zu\n", claim->proof_count);
    for (size_t k = 0; k < claim->proof_count; k++)
        write_block(out, &claim->proof[k]);
    fputs("end\n", out);
}
