/* SolveLinearized, AdjustMu and the constraints that they share. */
#include "support/cases.h"
#include "support/check.h"
#include "support/enumerate.h"

#include "conic/all_cones.h"
#include "linalg/vector.h"
#include "paper/maximize.h"
#include "paper/paper.h"

#include <math.h>

enum { MOST = 24 };

static double *random_vector(size_t length, ocn_random *random)
{
    double *v = check_alloc(length * sizeof *v);

    for (size_t i = 0; i < length; i++)
        v[i] = ocn_random_unit(random);
    return v;
}

/* The first subproblem, with the Huffman tree of the start as a second tree. */
static void set_up(ocn_paper *paper, const ocn_instance *instance)
{
    CARVE(ocn_paper_carve(paper, &arena, instance, false));
    ocn_first_subproblem(paper);
    ocn_huffman_build(&paper->huffman, &instance->shape, paper->mu);
    ocn_constraints_add(&paper->set, &paper->huffman.tree, paper->mu);
}

/* At the solver's iterate: (F x - F_0)'y = x'(F'y) - F_0'y, and H x = F'{y (F x) z}. The triple
 * product is taken both by the problem's short cut and by the cones' own. */
static void check_operations(ocn_conic *solver)
{
    const ocn_conic_problem *problem = solver->problem;
    const size_t m = problem->variables, length = solver->length;
    ocn_random random = {m};
    double *x = solver->dx = random_vector(m, &random), *image = random_vector(m, &random);
    double *h = solver->schur;

    problem->apply(problem->data, x, 1.0, solver->ds);
    const double constant = problem->adjoint(problem->data, solver->y, image);
    CHECK_NEAR(ocn_dot(length, solver->ds, solver->y), ocn_dot(m, x, image) - constant,
               1e-10 * sqrt(ocn_dot(length, solver->ds, solver->ds)));

    ocn_fill(m * m, 0.0, h);
    problem->add_schur(problem->data, &solver->room, solver->y, solver->z, h);
    ocn_mirror_lower(m, h);
    problem->apply(problem->data, x, 0.0, solver->ds);
    for (int short_cut = 0; short_cut < 2; short_cut++) {
        solver->feasible = short_cut;
        ocn_fill(length, 0.0, solver->dy);
        ocn_cones_subtract_triple(solver, solver->y, solver->ds, solver->dy);
        problem->adjoint(problem->data, solver->dy, image);
        for (size_t i = 0; i < m; i++)
            CHECK_NEAR(-image[i], ocn_dot(m, h + i * m, x),
                       1e-8 * sqrt(ocn_dot(m, h + i * m, h + i * m)));
    }
}

static void schur_complements_match_their_definition(void)
{
    for (size_t index = 0; index < 24; index++) {
        const ocn_instance instance =
            make_case(OCN_SHAPE_DEGREES, 3 + index % 20, FLOWS_DENSE, index).instance;
        ocn_paper paper;

        set_up(&paper, &instance);
        ocn_solve_linearized(&paper.sdp, paper.nu, index % 4 == 3, 1.0, 1e-2, NULL, paper.alpha,
                             paper.mu);
        check_operations(&paper.sdp.solver);
        paper.socp.solver.problem = NULL;
        ocn_adjust_mu(&paper.socp, 1e-2, NULL, paper.alpha, paper.mu);
        CHECK(paper.socp.solver.problem != NULL);
        if (paper.socp.solver.problem)
            check_operations(&paper.socp.solver);
        check_free();
    }
}

/* mu'P mu, with P = J - 2 D / (n - 1) and D from the tests' own count of hops. */
static void tree_value_is_the_quadratic_form(void)
{
    for (size_t index = 0; index < 30; index++) {
        const ocn_instance instance = nth_case(OCN_SHAPE_DEGREES, 2, 9, index).instance;
        const size_t n = instance.shape.n;
        ocn_random random = {index};
        const double *mu = random_vector(n, &random);
        listed_tree listed = {.n = n, .edge_count = n - 1};
        ocn_paper paper;
        double form = 0.0;

        set_up(&paper, &instance);
        ocn_tree_to_edges(&paper.huffman.tree, listed.edges);
        listed_tree_measure(&listed);
        for (size_t i = 0; i < n; i++)
            for (size_t j = 0; j < n; j++)
                form += mu[i] * mu[j] * (1.0 - 2.0 * (double)listed.hops[i][j] / (double)(n - 1));
        CHECK_NEAR(ocn_tree_value(&paper.set, &paper.huffman.tree, mu), form, 1e-12);
        check_free();
    }
}

/* Whether mu is monotone, and the bilinear inequality holds to the tolerance of the solver. */
static bool meets_the_theorem(ocn_paper *paper)
{
    const size_t n = paper->set.n;
    const double sum = 2.0 * paper->instance->total;
    double alpha[MOST], mu[MOST];
    ocn_estimate bound;

    for (size_t i = 0; i < n; i++) {
        alpha[i] = sum * (paper->alpha[i] + 1e-6);
        mu[i] = sqrt(sum) * paper->mu[i];
    }
    return ocn_paper_check(&paper->theorem, paper->instance, alpha, mu, &bound);
}

static void each_step_is_feasible_and_no_worse(void)
{
    for (size_t index = 0; index < 40; index++) {
        const ocn_instance instance = nth_case(OCN_SHAPE_DEGREES, 3, MOST, index).instance;
        ocn_paper paper;

        set_up(&paper, &instance);
        const ocn_conic_result result = ocn_solve_linearized(&paper.sdp, paper.nu, false, 1.0, 1e-6,
                                                             NULL, paper.alpha, paper.mu);
        CHECK(result.status == OCN_CONIC_OPTIMAL && meets_the_theorem(&paper));

        const double phi = ocn_least_phi(&paper.set, paper.mu);
        const bool improved = ocn_adjust_mu(&paper.socp, 1e-6, NULL, paper.alpha, paper.mu);
        CHECK(improved == (ocn_least_phi(&paper.set, paper.mu) < phi) && meets_the_theorem(&paper));
        check_free();
    }
}

/* For equal flows a, and alpha = -a, the inequality is mu mu' >= a J. The other eigenvalues are all
 * zero, and the best mu is sqrt(a) everywhere. The sizes take each eigensolver. */
static void adjust_mu_finds_the_vertex_of_a_flat_hyperboloid(void)
{
    for (size_t n = 6; n <= MOST; n += MOST - 6) {
        const ocn_instance instance = make_case(OCN_SHAPE_DEGREES, n, FLOWS_EQUAL, 0).instance;
        const double a = 1.0 / (double)(n * (n - 1));
        ocn_paper paper;

        set_up(&paper, &instance);
        ocn_fill(n, 2.0 * sqrt(a), paper.mu);
        ocn_fill(n, -2.0 * a, paper.alpha); /* no mu is allowed: Lemma 1 */
        CHECK(!ocn_adjust_mu(&paper.socp, 1e-7, NULL, paper.alpha, paper.mu));
        ocn_fill(n, 1.0, paper.alpha); /* every mu is allowed: Lemma 2 */
        CHECK(!ocn_adjust_mu(&paper.socp, 1e-7, NULL, paper.alpha, paper.mu));
        ocn_fill(n, -a, paper.alpha);
        CHECK(ocn_adjust_mu(&paper.socp, 1e-7, NULL, paper.alpha, paper.mu));
        for (size_t i = 0; i < n; i++)
            CHECK_NEAR(paper.mu[i], sqrt(a), 1e-4 * sqrt(a));
    }
}

/* Degrees 5, 3, 2, 2 and six leaves: no terminal has degree 4. */
static void weights_are_raised_across_a_missing_degree(void)
{
    const size_t degree[] = {2, 5, 3, 2, 1, 1, 1, 1, 1, 1};
    const ocn_flow flow = {0, 9, 1.0};
    const ocn_problem problem = {10, &flow, 1, OCN_SHAPE_DEGREES, degree, 0, NULL};
    const ocn_instance instance = load_case(problem).instance;
    const double mu[] = {1, 3, 2, 4, 9, -1, 0, 0, 0, 0}, wanted[] = {1, 4, 4, 4, 9, 0, 0, 0, 0, 0};
    double x[MOST];
    ocn_paper paper;

    set_up(&paper, &instance);
    ocn_constraints_meet(&paper.set, mu, 0.0, x);
    for (size_t i = 0; i < 10; i++)
        CHECK_NEAR(x[i], wanted[i], 0.0);
    CHECK(paper.set.variables == 13 && paper.set.variables <= paper.set.variable_room);
}

int main(void)
{
    RUN(schur_complements_match_their_definition);
    RUN(tree_value_is_the_quadratic_form);
    RUN(each_step_is_feasible_and_no_worse);
    RUN(adjust_mu_finds_the_vertex_of_a_flat_hyperboloid);
    RUN(weights_are_raised_across_a_missing_degree);
    return check_status();
}
