/* Good multipliers for the bound on each terminal's own flows. */
#ifndef OCN_PULLS_H
#define OCN_PULLS_H

#include "bound/own.h"

typedef struct {
    double *pull, *slope, *stiffness;
} ocn_pulls;

void ocn_pulls_carve(ocn_pulls *pulls, ocn_arena *arena, size_t n);

/* Climbs for up to `steps`, each of O(flows log n), with own->piece as it is. Writes the best
 * multipliers to `best`, the n pulls and then the price, and their bound to *bound. False, with
 * neither written, if the watch stopped the first step. */
bool ocn_pulls_climb(ocn_pulls *pulls, ocn_own *own, unsigned steps, ocn_watch *watch, double *best,
                     ocn_estimate *bound);

#endif
