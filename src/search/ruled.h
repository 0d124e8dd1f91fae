/* The search under rules on links: runs of annealing, with a referee. */
#ifndef OCN_RULED_H
#define OCN_RULED_H

#include "search/referee.h"

typedef struct {
    ocn_wiring wiring;
    ocn_proposer proposer;
    ocn_referee referee;
    double *loads; /* two for each terminal */
} ocn_ruled_search;

/* These are as in search.h, for an instance with rules. The costs include the prices. A `best` that
 * breaks the rules costs HUGE_VAL. */
void ocn_ruled_carve(ocn_ruled_search *search, ocn_arena *arena, const ocn_instance *instance);
void ocn_ruled_start(ocn_ruled_search *search, uint64_t seed);
void ocn_ruled_round(ocn_ruled_search *search, double work, ocn_watch *watch, ocn_tree *best,
                     double *cost);

#endif
