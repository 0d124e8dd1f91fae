/* Deals the terminals into pieces of one size, with much of the flow inside them. */
#ifndef OCN_TILING_H
#define OCN_TILING_H

#include "tree/graph.h"

typedef struct {
    size_t *member; /* every terminal once; each run of `size` is a piece */

    size_t *front;    /* the terminals in the order in which they were met */
    size_t *nearby;   /* those that have flow into the growing piece, */
    double *attached; /* and how much */
    unsigned char *state;
} ocn_tiling;

void ocn_tiling_carve(ocn_tiling *tiling, ocn_arena *arena, size_t n);

/* O(size (terminals + flows)). */
void ocn_tile_flows(ocn_tiling *tiling, const ocn_graph *graph, size_t size);

#endif
