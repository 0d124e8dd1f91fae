/* One step of the interior-point method. */
#ifndef OCN_NEWTON_H
#define OCN_NEWTON_H

#include "conic/iterate.h"

/* Moves the iterate towards the optimum, given its factors, z and the residual; renews the factors
 * and z. False, with the iterate spoilt, if rounding or the watch has left no step to take. */
bool ocn_newton_step(ocn_conic *solver);

#endif
