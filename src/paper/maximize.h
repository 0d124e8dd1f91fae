/* MaximizeLB and SolveRelaxed of Listing 2. */
#ifndef OCN_MAXIMIZE_H
#define OCN_MAXIMIZE_H

#include "paper/state.h"

/* Sets up the first subproblem: paper->set holds the BFS tree, and paper->nu is the point to
 * linearise at. After this, ocn_solve_linearized() on paper->sdp solves it from a cold start. */
void ocn_first_subproblem(ocn_paper *paper);

/* Raises the bound in paper->report until it gains less than `tolerance`, in mean hops. */
void ocn_maximize_lb(ocn_paper *paper, double tolerance);

#endif
