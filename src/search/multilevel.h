/* The search that sees the whole: a first tree from nested groups, and cycles of sweeps that refine
 * a tree from its largest branches down to single terminals. Memory and time are about linear in
 * the terminals plus the flows. */
#ifndef OCN_MULTILEVEL_H
#define OCN_MULTILEVEL_H

#include "search/grouping.h"
#include "search/seating.h"
#include "search/sweep.h"

typedef struct {
    const ocn_instance *instance;
    ocn_gauge gauge; /* the tree at hand */
    float *mass;     /* of each terminal: its flow, as a multiple of the mean */
    ocn_levels levels;
    ocn_grouper grouper;
    ocn_seating seating;
    size_t *scratch;
    ocn_sweeper sweeper;
} ocn_multilevel;

/* Without `lists` no window is larger than a table, which suits dense flows. */
void ocn_multilevel_carve(ocn_multilevel *multilevel, ocn_arena *arena,
                          const ocn_instance *instance, bool lists, bool frugal);

/* Cycles of growing length, with about `work` in all. With `afresh`, the first starts from groups.
 * All others start from the best tree. */
void ocn_multilevel_round(ocn_multilevel *multilevel, bool afresh, double work, ocn_round *round);

#endif
