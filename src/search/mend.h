/* A tree of the shape, from links that are none: too many at a vertex, too few, or in a loop. */
#ifndef OCN_MEND_H
#define OCN_MEND_H

#include "tree/instance.h"
#include "tree/tree.h"

/* The arrays have an entry for each vertex. A part is a set that the links taken so far join. */
typedef struct {
    const ocn_instance *instance;
    const ocn_edge *start;
    size_t start_count, vertices;
    size_t *limit;
    size_t *ports;  /* those that are free */
    size_t *part;   /* leads to the vertex that stands for the part */
    size_t *spare;  /* at that vertex: the free ports of the part */
    size_t *next;   /* each part is a ring */
    size_t *counts; /* scratch, twice as long */
    ocn_edge *edges;
    size_t edge_count;
    ocn_tree tree;
} ocn_mender;

/* The start may be NULL. */
void ocn_mend_carve(ocn_mender *mender, ocn_arena *arena, const ocn_instance *instance,
                    const ocn_edge *start, size_t count);

/* Leaves in mender->tree a tree of the shape with no hub of two links. It has as many of the
 * start's links as a greedy choice finds room for, and before them the kept and the old links of
 * any rules, which it may yet break. False if a link names no vertex. Linear, or O(n^2) under
 * rules. */
bool ocn_mend(ocn_mender *mender);

#endif
