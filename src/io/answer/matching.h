/* Which hub of one tree is which hub of another. Hubs have no identity but their neighbours. */
#ifndef IO_MATCHING_H
#define IO_MATCHING_H

#include "io/answer/outline.h"

#include <stdint.h>

#define UNMATCHED SIZE_MAX

/* Links that need not be a tree. Their hubs are numbered after the terminals. */
typedef struct {
    const ocn_edge *edges;
    size_t count, vertices;
} old_links;

/* Sets new_twin[v], for each old vertex, to its vertex in `tree` or to UNMATCHED. Terminals are
 * their own twins. Hubs are paired greedily, those with the most neighbours in common first; in
 * two trees that differ only in the numbers of their hubs, all are. False if memory ran out. */
bool match_hubs(const outline *tree, const old_links *old, size_t terminals, size_t *new_twin);

#endif
