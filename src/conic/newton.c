/* Mehrotra's predictor and corrector, in the direction of Helmberg, Kojima and Monteiro.
 *
 * With z the inverse of s, r the residual and t the target for y, a direction solves
 *
 *     ds = sum dx_i F_i + r,    dy = t - y - {y ds z},    F_i'(y + dy) = c_i,
 *
 * which leaves H dx = F'(t - {y r z}) - c, where H is the Schur complement. The predictor has
 * t = 0. The corrector's t is a point of the central path, less {dy ds z} for the predictor's dy
 * and ds. */
#include "conic/newton.h"

#include "conic/all_cones.h"
#include "linalg/cholesky.h"
#include "linalg/vector.h"

enum { SCHUR_TRIES = 10, STEP_TRIES = 12 };

static double lesser_of(double a, double b)
{
    return a < b ? a : b;
}

/* Raises each diagonal entry by a share of itself, and of a thousandth of the largest: an entry can
 * be lost whole to cancellation. A variable that appears nowhere gets a tiny one. */
static void raise_diagonal(size_t m, double share, double *h)
{
    double largest = 0.0;

    for (size_t i = 0; i < m; i++)
        if (h[i * m + i] > largest)
            largest = h[i * m + i];
    for (size_t i = 0; i < m; i++) {
        h[i * m + i] += share * (h[i * m + i] + 1e-3 * largest);
        if (h[i * m + i] == 0.0)
            h[i * m + i] = 1e-30;
    }
}

/* Near the optimum, or if the F_i are dependent, rounding can leave H short of definite. Its
 * diagonal is then raised, by a growing share. */
static bool factorise_schur(ocn_conic *solver)
{
    const ocn_conic_problem *problem = solver->problem;
    const size_t m = problem->variables;
    double *h = solver->schur, share = 0.0;

    for (unsigned tries = 0; tries < SCHUR_TRIES; tries++) {
        for (size_t i = 0; i < m; i++)
            ocn_fill(i + 1, 0.0, h + i * m);
        problem->add_schur(problem->data, &solver->room, solver->y, solver->z, h);
        raise_diagonal(m, share, h);
        if (ocn_cholesky(&solver->room.linalg, m, h))
            return true;
        if (ocn_should_stop(solver->room.linalg.watch))
            break;
        share = tries == 0 ? 1e-15 : 30.0 * share;
    }
    return false;
}

/* right = -F'{y r z} - c: the part of the right-hand side that both directions share. */
static void form_right_side(ocn_conic *solver)
{
    const ocn_conic_problem *problem = solver->problem;

    ocn_fill(problem->variables, 0.0, solver->right);
    if (!solver->feasible) {
        ocn_fill(solver->length, 0.0, solver->dy);
        ocn_cones_subtract_triple(solver, solver->y, solver->residual, solver->dy);
        problem->adjoint(problem->data, solver->dy, solver->right);
    }
    ocn_axpy(problem->variables, -1.0, problem->cost, solver->right);
}

static void find_direction(ocn_conic *solver)
{
    const ocn_conic_problem *problem = solver->problem;

    problem->adjoint(problem->data, solver->target, solver->dx);
    ocn_axpy(problem->variables, 1.0, solver->right, solver->dx);
    ocn_cholesky_solve(problem->variables, solver->schur, solver->dx);
    problem->apply(problem->data, solver->dx, 0.0, solver->ds);
    if (!solver->feasible)
        ocn_axpy(solver->length, 1.0, solver->residual, solver->ds);
    for (size_t k = 0; k < solver->length; k++)
        solver->dy[k] = solver->target[k] - solver->y[k];
    ocn_cones_subtract_triple(solver, solver->y, solver->ds, solver->dy);
}

/* The gap that the corrector aims at: the further the predictor's steps would cut it, the lower. */
static double centring(const ocn_conic *solver, double primal, double dual)
{
    const size_t length = solver->length;
    const double gap = ocn_dot(length, solver->s, solver->y);
    const double predicted = gap + primal * ocn_dot(length, solver->ds, solver->y) +
                             dual * ocn_dot(length, solver->s, solver->dy) +
                             primal * dual * ocn_dot(length, solver->ds, solver->dy);
    const double ratio = lesser_of(predicted / gap, 1.0), step = lesser_of(primal, dual);
    const double sigma = step < 0.5 ? ratio : step < 0.9 ? ratio * ratio : ratio * ratio * ratio;

    return sigma * gap;
}

/* Moves v along d, and factorises it. The step rests on an estimate, so it is cut back until v is
 * inside the cone. Returns the step, or 0 if there is none. */
static double advance(const ocn_conic *solver, double *v, const double *d, double fraction,
                      double *factor, double *inverse)
{
    double step = ocn_cones_step(solver, factor, d, fraction);

    ocn_axpy(solver->length, step, d, v);
    for (unsigned tries = 0; tries < STEP_TRIES; tries++) {
        if (ocn_cones_factorise(solver, v, factor, inverse))
            return step;
        ocn_axpy(solver->length, -0.2 * step, d, v);
        step *= 0.8;
    }
    return 0.0;
}

bool ocn_newton_step(ocn_conic *solver)
{
    if (!factorise_schur(solver))
        return false;
    form_right_side(solver);
    ocn_fill(solver->length, 0.0, solver->target);
    find_direction(solver);

    const double primal = ocn_cones_step(solver, solver->s_factor, solver->ds, 1.0);
    const double dual = ocn_cones_step(solver, solver->y_factor, solver->dy, 1.0);
    ocn_cones_centre(solver, centring(solver, primal, dual), solver->target);
    ocn_cones_subtract_triple(solver, solver->dy, solver->ds, solver->target);
    find_direction(solver);
    if (ocn_should_stop(solver->room.linalg.watch))
        return false;

    const double fraction = 0.8 + 0.18 * lesser_of(primal, dual);
    const double step =
        advance(solver, solver->s, solver->ds, fraction, solver->s_factor, solver->z);
    ocn_axpy(solver->problem->variables, step, solver->dx, solver->x);
    return step > 0.0 &&
           advance(solver, solver->y, solver->dy, fraction, solver->y_factor, NULL) > 0.0;
}
