#include "io/answer/phrases.h"

#include "io/text/figure.h"

#include <math.h>
#include <stdio.h>

enum { SAMPLE_BYTES = 32 };

const char *figures_text(char *text, const answer *a)
{
    const ocn_certificate *claim = &a->result->certificate;

    if (a->result->outcome == OCN_OPTIMAL)
        snprintf(text, PHRASE_SIZE, "Cost %s, the optimum", ROUNDED(claim->cost));
    else
        snprintf(text, PHRASE_SIZE, "Cost %s, lower bound %s, gap %s", ROUNDED(claim->cost),
                 BOUND(claim->lower_bound), GAP(a->result->gap));
    return text;
}

const char *change_text(char *text, const answer *a)
{
    const double before = a->result->start_cost;
    const double saving = fmax(before - a->result->certificate.cost, 0.0);
    int length;

    if (a->added.count + a->removed.count == 0)
        return "This is your tree, unchanged";
    if (is_start_priced(a))
        length = snprintf(text, PHRASE_SIZE, "This tree saves %s (%s)", ROUNDED(saving),
                          PERCENT(saving / before));
    else
        length = snprintf(text, PHRASE_SIZE, "This tree mends yours");
    snprintf(text + length, PHRASE_SIZE - (size_t)length, ", and %s of its %s links %s new",
             ROUNDED((double)a->added.count), ROUNDED((double)a->result->certificate.edge_count),
             a->added.count == 1 ? "is" : "are");
    return text;
}

const char *folded_text(char *text, const answer *a, const outline_node *node)
{
    const char *count = ROUNDED((double)node->folded);

    if (node->folded == 0)
        return "";
    if (node->vertex < a->problem->terminals)
        snprintf(text, PHRASE_SIZE, " +%s", count);
    else
        snprintf(text, PHRASE_SIZE, " +%s (%s)", count,
                 safe_text((char[SAMPLE_BYTES]){0}, SAMPLE_BYTES, a->name[node->sample]));
    return text;
}
