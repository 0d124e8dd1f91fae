/* Symmetric flows as a list for each terminal. */
#ifndef OCN_GRAPH_H
#define OCN_GRAPH_H

#include "base/arena.h"

#include <stdint.h>

/* A pair with flow is in the lists of both its ends, once, with the same amount, which is above 0.
 * A list is in no particular order. */
typedef struct {
    size_t n;
    size_t room;     /* the most entries; known while measuring too */
    size_t *first;   /* the entries of terminal i are first[i] to first[i + 1] - 1 */
    uint32_t *other; /* the partner */
    double *amount;  /* A_ij */
} ocn_graph;

/* Room for n terminals and `room` entries. More terminals than `other` can name overflow it. */
void ocn_graph_carve(ocn_graph *graph, ocn_arena *arena, size_t n, size_t room);

/* Lists the entries above 0 of a symmetric n by n matrix with a zero diagonal. */
void ocn_graph_of_matrix(ocn_graph *graph, const double *flow);

static inline size_t ocn_partners(const ocn_graph *graph, size_t i)
{
    return graph->first[i + 1] - graph->first[i];
}

#endif
