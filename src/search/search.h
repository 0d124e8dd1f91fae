/* The search for a cheap tree of any shape and size. */
#ifndef OCN_SEARCH_H
#define OCN_SEARCH_H

#include "base/random.h"
#include "base/watch.h"
#include "tree/instance.h"
#include "tree/tree.h"

typedef struct {
    const ocn_instance *instance;
    ocn_arena arena; /* its memory, which each stage of a round carves afresh */
    bool frugal;
    bool is_new; /* it has built no tree from groups yet */
    ocn_random random;
} ocn_search;

/* `frugal` asks for the least memory, at a cost in quality. The search needs it only during a
 * round, so it leaves arena->used as it was: what is carved next takes turns with it. */
void ocn_search_carve(ocn_search *search, ocn_arena *arena, const ocn_instance *instance,
                      bool frugal);

void ocn_search_start(ocn_search *search, uint64_t seed);

/* One round, of roughly `work` nanoseconds on a desktop; work is counted, never timed. `best` is a
 * tree of the shape with no hub of two links, has room for ocn_shape_vertices(), and costs *cost.
 * Both are replaced if a cheaper tree is found, also when the watch stops the round. */
void ocn_search_round(ocn_search *search, double work, ocn_watch *watch, ocn_tree *best,
                      double *cost);

#endif
