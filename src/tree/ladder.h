/* Paths in a tree in O(log size) steps, and with them the cost and loads of flows held as lists.
 *
 * Besides its parent, each vertex knows one further ancestor, its jump. If the parent's jump is as
 * long as the next one, the vertex jumps over both; otherwise it jumps to its parent. These are the
 * skew-binary pointers of Myers (1983). */
#ifndef OCN_LADDER_H
#define OCN_LADDER_H

#include "tree/graph.h"
#include "tree/tree.h"

typedef struct {
    const size_t *parent; /* the tree's */
    size_t *depth, *jump;
    double *carried; /* the flow that takes the whole of each vertex's jump */
} ocn_ladder;

/* Room for trees of up to `vertices`. */
void ocn_ladder_carve(ocn_ladder *ladder, ocn_arena *arena, size_t vertices);

/* Good for as long as the tree stays as it is. O(size). */
void ocn_ladder_build(ocn_ladder *ladder, const ocn_tree *tree);

size_t ocn_ladder_hops(const ocn_ladder *ladder, size_t a, size_t b);

/* ocn_tree_loads() for lists; it builds the ladder. `load` may be NULL. Nothing is subtracted, and
 * the cost has the error stated there. O(size + flows log size). */
double ocn_graph_loads(const ocn_tree *tree, const ocn_graph *graph, double *load,
                       ocn_ladder *ladder);

#endif
