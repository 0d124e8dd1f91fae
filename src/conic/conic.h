/* A primal-dual interior-point method for the pair of problems
 *
 *     minimise c'x     where s = sum x_i F_i - F_0 is in K,
 *     maximise F_0'y   where F_i'y = c_i for each i, and y is in K.
 *
 * K is a product of cones. A point of K is stored as the points of its cones, one after another. */
#ifndef OCN_CONIC_H
#define OCN_CONIC_H

#include "base/watch.h"
#include "conic/iterate.h"

typedef enum {
    OCN_CONIC_OPTIMAL,           /* the error is within the tolerance */
    OCN_CONIC_INACCURATE,        /* no more progress, with an error within its square root */
    OCN_CONIC_PRIMAL_INFEASIBLE, /* y shows it: F_0'y > 0, and each F_i'y is nearly 0 */
    OCN_CONIC_DUAL_INFEASIBLE,   /* x shows it: c'x < 0, and sum x_i F_i is nearly in K */
    OCN_CONIC_STOPPED            /* by the watch, or no more progress with a larger error */
} ocn_conic_status;

typedef struct {
    ocn_conic_status status;
    unsigned iterations;
    double objective, dual_objective; /* c'x and F_0'y */
    /* The largest of the gap over 1 + |c'x|, the primal residual over 1 + |F_0| and the dual
     * residual over 1 + |c|. */
    double error;
} ocn_conic_result;

/* Room for any problem with no more variables, no longer points and no larger semidefinite order:
 * variables^2 + 9 length + order^2 doubles, and terms of lower degree. */
void ocn_conic_carve(ocn_conic *solver, ocn_arena *arena, size_t variables, size_t length,
                     size_t order);

/* Takes up a problem, which must outlast the solve, at x = 0, s = s_scale e and y = y_scale e. The
 * caller may then put any x there, and any s and y inside K. */
void ocn_conic_start(ocn_conic *solver, const ocn_conic_problem *problem, double s_scale,
                     double y_scale);

/* Sets s to the slack of x, and y to the multiple of its inverse that has s'y = gap. False unless
 * that slack is inside K. */
bool ocn_conic_centre(ocn_conic *solver, double gap);

/* Leaves in best_x and best_y the iterate with the least error, or the proof of infeasibility. */
ocn_conic_result ocn_conic_solve(ocn_conic *solver, double tolerance, ocn_watch *watch);

#endif
