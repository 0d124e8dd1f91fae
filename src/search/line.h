/* The nodes of a level in a row, each as wide as its terminals, and annealing for that order.
 *
 * The one move slides a segment left or right, and may turn it round. One pass prices every place
 * that it could stop at, in O(1) each, since passing a node changes the cost by their leans. */
#ifndef OCN_LINE_H
#define OCN_LINE_H

#include "base/random.h"
#include "base/watch.h"
#include "search/levels.h"

typedef struct {
    ocn_levels levels;
    ocn_random random;
    ocn_id *order; /* the nodes of the level at hand, from left to right */
    ocn_id *place; /* this and the next two, of each node: where it is in the order */
    double *lean;  /* its flow to the right, less that to the left */
    float *moment; /* its flows to a segment, each times twice its offset from the middle */
    double work;   /* nanoseconds, as counted */
} ocn_line;

void ocn_line_carve(ocn_line *line, ocn_arena *arena, const ocn_instance *instance);

/* Rearranges the places low to high - 1 of the order, as ocn_anneal() does a tree. The heat is a
 * multiple of a node's load times its width. Returns the change in cost, in the levels' scale. */
double ocn_line_anneal(ocn_line *line, size_t low, size_t high, double heat, double work,
                       ocn_watch *watch);

#endif
