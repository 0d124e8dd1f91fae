/* Turns iterates into proofs. No number from the conic solver goes into a bound unchecked. */
#ifndef OCN_REPAIR_H
#define OCN_REPAIR_H

#include "paper/state.h"

/* Reports mu = 0 and alpha = the sums of the rows of A, which need no factorisation: the matrix is
 * then a Laplacian. Their bound is about zero. */
void ocn_offer_laplacian(ocn_paper *paper);

/* Makes a copy of mu exactly monotone, and raises a copy of alpha until they pass the check of
 * Theorem 2 with room to spare. Reports them if they give a higher bound. */
void ocn_offer_iterate(ocn_paper *paper);

#endif
