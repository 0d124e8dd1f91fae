/* A piece grows by the free terminal that has the most flow into it. It starts from the free one
 * that was met first, so that the pieces pack against each other. */
#include "ascent/tiling.h"

#include <string.h>

enum { UNMET, MET, DEALT };

typedef struct {
    size_t unmet;      /* no terminal before this one is unmet */
    size_t first, end; /* of the front */
    size_t nearby;
} tiling_counts;

void ocn_tiling_carve(ocn_tiling *tiling, ocn_arena *arena, size_t n)
{
    tiling->member = OCN_TAKE(arena, n, size_t);
    tiling->front = OCN_TAKE(arena, n, size_t);
    tiling->nearby = OCN_TAKE(arena, n, size_t);
    tiling->attached = OCN_TAKE(arena, n, double);
    tiling->state = OCN_TAKE(arena, n, unsigned char);
}

static size_t next_member(const ocn_tiling *t, tiling_counts *c)
{
    double most = 0.0;
    size_t best = 0;

    for (size_t k = 0; k < c->nearby; k++) {
        if (t->attached[t->nearby[k]] > most) {
            best = t->nearby[k];
            most = t->attached[best];
        }
    }
    if (most > 0.0)
        return best;
    for (; c->first < c->end; c->first++)
        if (t->state[t->front[c->first]] == MET)
            return t->front[c->first];
    while (t->state[c->unmet] != UNMET)
        c->unmet++;
    return c->unmet;
}

static void deal_member(const ocn_tiling *t, tiling_counts *c, const ocn_graph *graph, size_t i)
{
    t->state[i] = DEALT;
    t->attached[i] = 0.0;
    for (size_t e = graph->first[i]; e < graph->first[i + 1]; e++) {
        const size_t j = graph->other[e];

        if (t->state[j] == DEALT)
            continue;
        if (t->state[j] == UNMET)
            t->front[c->end++] = j;
        if (t->attached[j] == 0.0)
            t->nearby[c->nearby++] = j;
        t->state[j] = MET;
        t->attached[j] += graph->amount[e];
    }
}

void ocn_tile_flows(ocn_tiling *tiling, const ocn_graph *graph, size_t size)
{
    tiling_counts counts = {0, 0, 0, 0};

    memset(tiling->state, UNMET, graph->n);
    memset(tiling->attached, 0, graph->n * sizeof *tiling->attached);
    for (size_t k = 0; k < graph->n; k++) {
        while (k % size == 0 && counts.nearby > 0)
            tiling->attached[tiling->nearby[--counts.nearby]] = 0.0;
        tiling->member[k] = next_member(tiling, &counts);
        deal_member(tiling, &counts, graph, tiling->member[k]);
    }
}
