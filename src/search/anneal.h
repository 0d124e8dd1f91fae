/* Simulated annealing on a wiring. */
#ifndef OCN_ANNEAL_H
#define OCN_ANNEAL_H

#include "search/referee.h"

/* Spends `work`, if any, while the temperature falls from `heat` to 0, or until the watch stops it.
 * The heat is a multiple of the total flow per terminal. */
void ocn_anneal(ocn_wiring *wiring, ocn_proposer *proposer, double heat, double work,
                ocn_watch *watch);

/* The same under rules, with a referee that has begun a run on this wiring. */
void ocn_anneal_ruled(ocn_wiring *wiring, ocn_proposer *proposer, ocn_referee *referee, double heat,
                      double work, ocn_watch *watch);

#endif
