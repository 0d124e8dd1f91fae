/* The cost and the loads of the search's trees, however the flows are held. */
#ifndef OCN_GAUGE_H
#define OCN_GAUGE_H

#include "base/random.h"
#include "base/watch.h"
#include "tree/cost.h"
#include "tree/ladder.h"

static inline bool ocn_is_sparse(const ocn_instance *instance)
{
    return OCN_TREES_ONLY || (OCN_HAS_SPARSE && instance->sparse);
}

/* What all stages of a round share. */
typedef struct {
    ocn_tree *best;
    double cost; /* of that */
    ocn_random *random;
    ocn_watch *watch;
} ocn_round;

typedef struct {
    ocn_tree tree;
    double cost, *load; /* as last measured */
    double *inflow;     /* scratch for a matrix */
    ocn_ladder ladder;  /* and for lists */
} ocn_gauge;

/* Room for all but the tree. */
void ocn_gauge_carve(ocn_gauge *gauge, ocn_arena *arena, const ocn_instance *instance);

/* Sets the cost and the loads of gauge->tree. */
void ocn_gauge_measure(ocn_gauge *gauge, const ocn_instance *instance);

/* Makes the measured tree the round's best if it is cheaper, and tells the watch. */
void ocn_gauge_offer(const ocn_gauge *gauge, ocn_round *round);

#endif
