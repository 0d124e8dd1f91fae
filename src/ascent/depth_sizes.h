/* How to spend work on the depth term: on all terminals or on regions, how deep, with what rows. */
#ifndef OCN_DEPTH_SIZES_H
#define OCN_DEPTH_SIZES_H

#include "ascent/region.h"

/* What the rounds so far have shown of the flows. */
typedef struct {
    bool local;    /* many terminals have gone down to the limit */
    bool flown;    /* most have: one centre does not hold them */
    size_t deeper; /* the limit must be so much deeper than a full tree needs */
} ocn_sight;

enum { OCN_DEEPER_MOST = 4 };

/* A round with fewer steps does better without the term, and so does a run whose last round
 * has not three times as many. */
#define OCN_FEWEST_DEPTH_STEPS 40.0

/* The sizes that suit a round of so much work, if the last will have `last_work`. Reads neither
 * flows nor degrees. */
ocn_depth_sizes ocn_depth_sizes_for(const ocn_instance *instance, double work, double last_work,
                                    ocn_sight sight);

/* After a round in which this share of the members lay at the depth limit. */
ocn_sight ocn_sight_after(const ocn_instance *instance, ocn_sight sight,
                          const ocn_depth_sizes *sizes, float deep);

/* Roughly the nanoseconds of one step. */
double ocn_depth_step_work(const ocn_depth_sizes *sizes);

#endif
