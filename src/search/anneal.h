/* Simulated annealing on a wiring. */
#ifndef OCN_ANNEAL_H
#define OCN_ANNEAL_H

#include "search/proposal.h"

/* Spends `work`, if any, while the temperature falls from `heat` to 0, or until the watch stops it.
 * The heat is a multiple of the total flow per terminal. */
void ocn_anneal(ocn_wiring *wiring, ocn_proposer *proposer, double heat, double work,
                ocn_watch *watch);

#endif
