/* A tree hung from its centre, in the order of a table of contents. */
#ifndef IO_OUTLINE_H
#define IO_OUTLINE_H

#include "ocn.h"

#include <stdbool.h>
#include <stddef.h>

/* The branch under node p is the nodes p to p + size - 1, so its children are
 * `for (c = p + 1; c < p + node[p].size; c += node[c].size)`, the highest load first. */
typedef struct {
    size_t vertex;
    size_t parent; /* a node; the centre, node 0, is its own */
    size_t depth, size;
    double load; /* of the link to the parent */
} outline_node;

typedef struct {
    outline_node *node;
    size_t *node_of; /* each vertex */
    size_t count;
} outline;

/* The centre is a vertex none of whose branches holds more than half of the terminals. The edges
 * must be a tree; `loads` may be NULL. False if memory ran out. */
bool outline_build(outline *tree, size_t terminals, const ocn_edge *edges, const double *loads,
                   size_t edge_count);

/* Whether no sibling follows node p. */
bool outline_is_last(const outline *tree, size_t p);

void outline_free(outline *tree);

#endif
