/* The operations of cone.h on the whole product K of a solver's problem. */
#ifndef OCN_ALL_CONES_H
#define OCN_ALL_CONES_H

#include "conic/iterate.h"

/* The y that is on the central path with the solver's s, and has s'y = gap. */
void ocn_cones_centre(const ocn_conic *solver, double gap, double *y);

void ocn_cones_identity(const ocn_conic *solver, double scale, double *v);

bool ocn_cones_factorise(const ocn_conic *solver, const double *v, double *factor, double *inverse);

/* out -= {a b z}, where b is the solver's residual or its ds. */
void ocn_cones_subtract_triple(const ocn_conic *solver, const double *a, const double *b,
                               double *out);

/* The step along d that goes this fraction of the way to the boundary, or 1 if that is less. */
double ocn_cones_step(const ocn_conic *solver, const double *factor, const double *d,
                      double fraction);

#endif
