/* Paths. Terminals are paired level by level, and their order is found from the coarsest down, in
 * the manner of Safro, Ron and Brandt (2006). */
#ifndef OCN_PATH_H
#define OCN_PATH_H

#include "search/grouping.h"
#include "search/line.h"
#include "tree/tree.h"

typedef struct {
    ocn_line line;
    ocn_grouper grouper;
    double *centre; /* of each vertex of the forest, counted in terminals from the left */
} ocn_path;

/* Whether every tree of the instance is a path. */
static inline bool ocn_wants_path(const ocn_instance *instance)
{
    return instance->shape.hub_degree == 0 && instance->widest <= 2;
}

void ocn_path_carve(ocn_path *path, ocn_arena *arena, const ocn_instance *instance);

/* Writes a path, after about `work`: a new one, or `start` refined if that is not NULL. False if
 * the watch stopped it before it had one. */
bool ocn_path_find(ocn_path *path, const ocn_tree *start, double work, uint64_t seed,
                   ocn_watch *watch, ocn_tree *tree);

#endif
