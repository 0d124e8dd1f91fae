/* The memory of ocn_tree_cost(), which ocn_tree_bytes() measures too. */
#ifndef OCN_WALK_H
#define OCN_WALK_H

#include "tree/ladder.h"

typedef struct {
    ocn_tree tree;
    ocn_ladder ladder;
    size_t *degree, *marks;
} ocn_walk;

static inline void ocn_walk_carve(ocn_walk *walk, ocn_arena *arena, size_t vertices)
{
    ocn_tree_carve(&walk->tree, arena, vertices);
    walk->degree = OCN_TAKE(arena, vertices, size_t);
    walk->marks = OCN_TAKE(arena, vertices, size_t);
    ocn_ladder_carve(&walk->ladder, arena, vertices);
}

#endif
