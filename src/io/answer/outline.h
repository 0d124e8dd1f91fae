/* A tree hung from its centre or another root, in the order of a table of contents. */
#ifndef IO_OUTLINE_H
#define IO_OUTLINE_H

#include "ocn.h"

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

/* The branch under node p is the nodes p to p + size - 1, so its children are
 * `for (c = p + 1; c < p + node[p].size; c += node[c].size)`, the highest load first. */
typedef struct {
    size_t vertex;
    size_t parent; /* a node; the root, node 0, is its own */
    size_t depth, size;
    double load;   /* of the link to the parent */
    bool is_new;   /* that link is not in the user's own tree */
    size_t folded; /* terminals that outline_fold() has left out under this node */
    size_t sample; /* the vertex of the one with the highest load among those */
} outline_node;

typedef struct {
    outline_node *node;
    size_t *node_of; /* each vertex */
    size_t count;
} outline;

/* As a root: a vertex none of whose branches holds more than half of the terminals. */
#define CENTRE SIZE_MAX

/* The edges must be a tree; `loads` may be NULL. False if memory ran out. */
bool outline_build(outline *tree, size_t terminals, const ocn_edge *edges, const double *loads,
                   size_t edge_count, size_t root);

/* The top of a tree: the `most` nodes, at least one, that have the largest branches. It has no
 * node_of. False if memory ran out. */
bool outline_fold(outline *top, const outline *tree, size_t terminals, size_t most);

/* Whether no node has more than two links. */
bool outline_is_path(const outline *tree);

/* The node in place k of a path. It starts at the root if that is an end, or else at the end with
 * the lower vertex. */
size_t outline_along_path(const outline *tree, size_t k);

/* Whether no sibling follows node p. */
bool outline_is_last(const outline *tree, size_t p);

void outline_free(outline *tree);

#endif
