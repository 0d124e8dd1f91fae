/* The solver's memory, its start, and its verdict on each iterate. */
#include "conic/conic.h"

#include "base/number.h"
#include "conic/all_cones.h"
#include "conic/newton.h"
#include "linalg/vector.h"

#include <math.h>
#include <string.h>

enum {
    CONIC_ITERATIONS = 150,
    CONIC_PATIENCE = 8 /* iterations without a better iterate, once there is a fair one */
};

/* A side is infeasible if any solution would be this many times its natural size. */
#define CONIC_FAR 1e8

void ocn_conic_carve(ocn_conic *solver, ocn_arena *arena, size_t variables, size_t length,
                     size_t order)
{
    double **const points[] = {&solver->s,        &solver->y,        &solver->ds,
                               &solver->dy,       &solver->z,        &solver->s_factor,
                               &solver->y_factor, &solver->residual, &solver->target};

    for (size_t k = 0; k < sizeof points / sizeof *points; k++)
        *points[k] = OCN_TAKE(arena, length, double);
    solver->x = OCN_TAKE(arena, variables, double);
    solver->dx = OCN_TAKE(arena, variables, double);
    solver->right = OCN_TAKE(arena, variables, double);
    solver->best_x = OCN_TAKE(arena, variables, double);
    solver->best_y = NULL;
    solver->schur = OCN_TAKE(arena, ocn_times(variables, variables), double);
    solver->room.matrix = OCN_TAKE(arena, ocn_times(order, order), double);
    solver->room.vectors = OCN_TAKE(arena, ocn_times(OCN_CONE_VECTORS, order), double);
    ocn_linalg_carve(&solver->room.linalg, arena, ocn_most(variables / 2, order));
}

void ocn_conic_start(ocn_conic *solver, const ocn_conic_problem *problem, double s_scale,
                     double y_scale)
{
    solver->problem = problem;
    solver->length = 0;
    for (size_t k = 0; k < problem->cone_count; k++)
        solver->length += ocn_cone_length(problem->cones[k]);
    ocn_fill(problem->variables, 0.0, solver->x);
    ocn_cones_identity(solver, s_scale, solver->s);
    ocn_cones_identity(solver, y_scale, solver->y);
}

bool ocn_conic_centre(ocn_conic *solver, double gap)
{
    solver->problem->apply(solver->problem->data, solver->x, 1.0, solver->s);
    if (!ocn_cones_factorise(solver, solver->s, solver->s_factor, solver->z))
        return false;
    ocn_cones_centre(solver, gap, solver->y);
    return true;
}

static double euclidean_norm(size_t length, const double *v)
{
    return sqrt(ocn_dot(length, v, v));
}

/* A NaN is greater than any number. */
static double worse_of(double a, double b)
{
    return a > b || isnan(a) ? a : b;
}

static double norm_of_constant(ocn_conic *solver)
{
    ocn_fill(solver->problem->variables, 0.0, solver->dx);
    solver->problem->apply(solver->problem->data, solver->dx, 1.0, solver->ds);
    return euclidean_norm(solver->length, solver->ds);
}

/* Sets the residual, and says what the iterate would be as an answer. `constant` is |F_0|.
 *
 * Any feasible x has |x| |F'y| >= F_0'y, and any feasible y has |y| |F_0 + residual| >= -c'x. Their
 * natural sizes are |F_0| and |c|, over the least norm of an F_i. */
static void judge_iterate(ocn_conic *solver, double constant, double tolerance,
                          ocn_conic_result *result)
{
    const ocn_conic_problem *problem = solver->problem;
    const size_t m = problem->variables, length = solver->length;
    const double cost = euclidean_norm(m, problem->cost), far = CONIC_FAR / problem->least_norm;
    const double objective = ocn_dot(m, problem->cost, solver->x);
    const double dual_objective = problem->adjoint(problem->data, solver->y, solver->dx);
    const double image = euclidean_norm(m, solver->dx);

    ocn_axpy(m, -1.0, problem->cost, solver->dx);
    problem->apply(problem->data, solver->x, 1.0, solver->residual);
    ocn_axpy(length, -1.0, solver->s, solver->residual);

    const double residual = euclidean_norm(length, solver->residual);
    const double primal = residual / (1.0 + constant);
    const double dual = euclidean_norm(m, solver->dx) / (1.0 + cost);
    const double gap =
        worse_of(ocn_dot(length, solver->s, solver->y), fabs(objective - dual_objective));

    solver->feasible = primal <= 1e-3 * tolerance;
    result->objective = objective;
    result->dual_objective = dual_objective;
    result->error = worse_of(gap / (1.0 + fabs(objective)), worse_of(primal, dual));
    result->status = OCN_CONIC_STOPPED;
    if (!isfinite(result->error)) /* an overflow shows nothing */
        return;
    if (result->error <= tolerance)
        result->status = OCN_CONIC_OPTIMAL;
    else if (dual_objective > far * constant * image)
        result->status = OCN_CONIC_PRIMAL_INFEASIBLE;
    else if (-objective > far * cost * (constant + residual))
        result->status = OCN_CONIC_DUAL_INFEASIBLE;
    else if (result->error * result->error <= tolerance)
        result->status = OCN_CONIC_INACCURATE;
}

static void keep_iterate(const ocn_conic *solver)
{
    memcpy(solver->best_x, solver->x, solver->problem->variables * sizeof *solver->x);
    if (solver->best_y)
        memcpy(solver->best_y, solver->y, solver->length * sizeof *solver->y);
}

ocn_conic_result ocn_conic_solve(ocn_conic *solver, double tolerance, ocn_watch *watch)
{
    const double constant = norm_of_constant(solver);
    ocn_conic_result now = {OCN_CONIC_STOPPED, 0, 0.0, 0.0, 0.0}, best = now;

    solver->room.linalg.watch = watch;
    const bool inside = ocn_cones_factorise(solver, solver->s, solver->s_factor, solver->z) &&
                        ocn_cones_factorise(solver, solver->y, solver->y_factor, NULL);
    for (;; now.iterations++) {
        judge_iterate(solver, constant, tolerance, &now);

        const bool is_final = now.status != OCN_CONIC_INACCURATE && now.status != OCN_CONIC_STOPPED;
        if (is_final || now.iterations == 0 || now.error < best.error) {
            best = now;
            keep_iterate(solver);
        }

        const bool stalled = best.status == OCN_CONIC_INACCURATE &&
                             now.iterations >= best.iterations + CONIC_PATIENCE;
        if (!inside || is_final || stalled || now.iterations == CONIC_ITERATIONS ||
            !ocn_newton_step(solver) || ocn_should_stop(watch))
            break;
    }
    best.iterations = now.iterations;
    if (!inside || (watch && watch->stopped))
        best.status = OCN_CONIC_STOPPED;
    return best;
}
