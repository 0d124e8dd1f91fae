/* The method of Goubko and Kuznetsov, whole: the bound of Listing 2, and the trees of section 6. */
#ifndef OCN_PAPER_H
#define OCN_PAPER_H

#include "paper/state.h"

/* For exact degrees. `frugal` asks for the least memory. The struct must not move afterwards. */
void ocn_paper_carve(ocn_paper *paper, ocn_arena *arena, const ocn_instance *instance, bool frugal);

/* Fills the report, whose alpha and mu lead into the paper's memory and always pass
 * ocn_paper_check(), however early the watch stops the run. Its lower_bound is claimable. `best`
 * gets the cheapest of Heuristics1, Heuristics2 and the BFS tree. */
void ocn_paper_solve(ocn_paper *paper, double tolerance, uint64_t seed, ocn_watch *watch,
                     ocn_paper_report *report, ocn_tree *best);

#endif
