/* The search for a cheap tree of any shape: annealing with restarts, finished by exact windows. */
#ifndef OCN_SEARCH_H
#define OCN_SEARCH_H

#include "search/proposal.h"
#include "search/window.h"
#include "tree/exact.h"

typedef struct {
    ocn_wiring wiring; /* the tree at hand */
    ocn_proposer proposer;
    ocn_tree tree; /* the same, on its way in or out */

    ocn_window window;
    ocn_wiring window_wiring;
    ocn_proposer window_proposer;
    ocn_exact exact;
    size_t annealed_items, exact_items; /* the most in a window of either kind */
    bool *taken;                        /* the vertices in the windows of a sweep */

    size_t *scratch;
    double *loads;
} ocn_search;

/* `frugal` asks for the least memory, at a cost in quality. */
void ocn_search_carve(ocn_search *search, ocn_arena *arena, const ocn_instance *instance,
                      bool frugal);

/* Call once, after the flows are loaded. The search's memory is its own from then on. */
void ocn_search_start(ocn_search *search, uint64_t seed);

/* One round, of roughly `work` nanoseconds on a desktop; work is counted, never timed. `best` is a
 * tree of the shape with no hub of two links, has room for ocn_shape_vertices(), and costs *cost.
 * Both are replaced if a cheaper tree is found, also when the watch stops the round. */
void ocn_search_round(ocn_search *search, double work, ocn_watch *watch, ocn_tree *best,
                      double *cost);

#endif
