/* Good multipliers for the local bound. */
#ifndef OCN_LOCALITY_H
#define OCN_LOCALITY_H

#include "ascent/pulls.h"

typedef struct {
    ocn_own own;
    ocn_pulls pulls;
    double *values;
    ocn_multipliers *blocks; /* the best proof, */
    size_t count;
    double bound; /* and what may be claimed of it; 0 before the first */
} ocn_locality;

/* For a sparse instance of three terminals or more. */
void ocn_locality_carve(ocn_locality *locality, ocn_arena *arena, const ocn_instance *instance);

/* The bound on each terminal's own flows. It needs no tree, and a few microseconds a flow. */
void ocn_locality_start(ocn_locality *locality, ocn_watch *watch);

#endif
