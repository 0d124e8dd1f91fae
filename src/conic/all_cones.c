#include "conic/all_cones.h"

ocn_cone_algebra ocn_algebra_of(ocn_cone_kind kind)
{
    if (kind == OCN_NONNEGATIVE)
        return ocn_nonnegative_algebra();
    return kind == OCN_SECOND_ORDER ? ocn_second_order_algebra() : ocn_semidefinite_algebra();
}

/* Each cone takes a share of the gap that goes with its order. For a second-order cone that is its
 * order times the usual share, as if it were written as a matrix. With the usual share, a long one
 * is pressed to its curved boundary early, and the steps shrink. */
void ocn_cones_centre(const ocn_conic *solver, double gap, double *y)
{
    const ocn_cone *cones = solver->problem->cones;
    size_t orders = 0;

    for (size_t k = 0; k < solver->problem->cone_count; k++)
        orders += cones[k].order;
    for (size_t k = 0, at = 0; k < solver->problem->cone_count; k++) {
        const size_t weight = cones[k].kind == OCN_SECOND_ORDER ? cones[k].order : 1;
        const double scale = gap * (double)weight / (double)orders;

        for (const size_t end = at + ocn_cone_length(cones[k]); at < end; at++)
            y[at] = scale * solver->z[at];
    }
}

void ocn_cones_identity(const ocn_conic *solver, double scale, double *v)
{
    const ocn_cone *cones = solver->problem->cones;

    for (size_t k = 0, at = 0; k < solver->problem->cone_count; at += ocn_cone_length(cones[k++]))
        ocn_algebra_of(cones[k].kind).identity(cones[k].order, scale, v + at);
}

bool ocn_cones_factorise(const ocn_conic *solver, const double *v, double *factor, double *inverse)
{
    const ocn_cone *cones = solver->problem->cones;

    for (size_t k = 0, at = 0; k < solver->problem->cone_count; at += ocn_cone_length(cones[k++]))
        if (!ocn_algebra_of(cones[k].kind)
                 .factorise(&solver->room, cones[k].order, v + at, factor + at,
                            inverse ? inverse + at : NULL))
            return false;
    return true;
}

void ocn_cones_subtract_triple(const ocn_conic *solver, const double *a, const double *b,
                               double *out)
{
    const ocn_conic_problem *problem = solver->problem;
    const ocn_cone *cones = problem->cones;
    const ocn_cone_room *room = &solver->room;

    for (size_t k = 0, at = 0; k < problem->cone_count; at += ocn_cone_length(cones[k++])) {
        if (cones[k].kind == OCN_SEMIDEFINITE && problem->multiply && solver->feasible) {
            problem->multiply(problem->data, solver->dx, solver->z + at, room->matrix); /* b = ds */
            ocn_finish_triple(room, cones[k].order, -1.0, a + at, out + at);
        } else {
            ocn_algebra_of(cones[k].kind)
                .add_triple(room, cones[k].order, -1.0, a + at, b + at, solver->z + at, out + at);
        }
    }
}

double ocn_cones_step(const ocn_conic *solver, const double *factor, const double *d,
                      double fraction)
{
    const ocn_cone *cones = solver->problem->cones;
    double least = -fraction;

    for (size_t k = 0, at = 0; k < solver->problem->cone_count; at += ocn_cone_length(cones[k++])) {
        const double eigenvalue =
            ocn_algebra_of(cones[k].kind)
                .least_eigenvalue(&solver->room, cones[k].order, factor + at, d + at);

        if (eigenvalue < least)
            least = eigenvalue;
    }
    return -fraction / least;
}
