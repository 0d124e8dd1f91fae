/* Which hub of one tree is which hub of another. Hubs have no identity but their neighbours. */
#ifndef IO_MATCHING_H
#define IO_MATCHING_H

#include "io/answer/outline.h"

#include <stdint.h>

#define UNMATCHED SIZE_MAX

/* Sets twin[v], for each vertex of `tree`, to its vertex in `old` or to UNMATCHED. Terminals are
 * their own twins. Hubs are paired greedily, those with the most neighbours in common first; in
 * two trees that differ only in the numbers of their hubs, all are. False if memory ran out. */
bool match_hubs(const outline *tree, const outline *old, size_t terminals, size_t *twin);

/* Whether `tree` links these two vertices, either of which may be UNMATCHED. */
bool are_linked(const outline *tree, size_t a, size_t b);

#endif
