/* The paper's method, whole: its bound against the optimum, its trees, and its stops. */
#include "support/cases.h"
#include "support/check.h"
#include "support/enumerate.h"

#include "paper/paper.h"
#include "tree/cost.h"

#include <math.h>

#define DELTA 1e-3

typedef struct {
    ocn_paper_report report;
    double cost; /* of the best tree */
} outcome;

/* Runs the method, and checks what must hold for every run. */
static outcome run(const ocn_instance *instance, ocn_paper_steps steps, bool frugal,
                   double tolerance, ocn_watch *watch)
{
    const size_t n = instance->shape.n;
    double *scratch = check_alloc(2 * n * sizeof *scratch);
    ocn_estimate bound = {0.0, 0.0};
    ocn_theorem theorem;
    ocn_paper paper;
    ocn_tree best;
    outcome o;

    CARVE(ocn_paper_carve(&paper, &arena, instance, frugal));
    CARVE(ocn_tree_carve(&best, &arena, n));
    CARVE(ocn_theorem_carve(&theorem, &arena, instance));
    paper.steps = steps;
    ocn_paper_solve(&paper, tolerance, 1, watch, &o.report, &best);
    o.cost = ocn_tree_loads(&best, instance, scratch, scratch + n);
    CHECK_NEAR(o.cost, fmin(o.report.bfs, fmin(o.report.heuristic1, o.report.heuristic2)),
               1e-12 * o.cost);
    CHECK(ocn_paper_check(&theorem, instance, o.report.alpha, o.report.mu, &bound));
    CHECK(o.report.lower_bound <= ocn_proven(bound) && o.report.lower_bound <= o.cost);
    CHECK_NEAR(o.report.lower_bound, bound.value, 1e-9 * instance->total);

    /* There is room for a build that rounds the other way. */
    for (size_t i = 0; i < n; i++)
        scratch[i] = o.report.alpha[i] -
                     1.5 * ocn_paper_shift(instance, i, o.report.alpha[i], o.report.mu[i]);
    CHECK(ocn_paper_check(&theorem, instance, scratch, o.report.mu, &bound));
    return o;
}

static outcome run_plainly(const ocn_instance *instance)
{
    return run(instance, OCN_STEPS_BOTH, false, DELTA, NULL);
}

static void bound_is_never_above_the_optimum(void)
{
    for (size_t index = 0; index < 180; index++) {
        const ocn_instance instance = nth_case(OCN_SHAPE_DEGREES, 2, 8, index).instance;
        const outcome o = run(&instance, OCN_STEPS_BOTH, index % 7 == 0, DELTA, NULL);

        CHECK(o.report.lower_bound <= enumerate_optimum(&instance.shape, instance.flow));
        CHECK(o.report.lower_bound > -1e-9 * instance.total &&
              o.report.iterations >= o.report.trees);
        check_free();
    }
}

static void rank_one_flows_are_tight(void)
{
    for (size_t n = 10; n <= 50; n += 20) {
        const ocn_instance instance = make_case(OCN_SHAPE_DEGREES, n, FLOWS_RANK_ONE, n).instance;
        const outcome o = run_plainly(&instance);

        CHECK(o.cost <= (1.0 + 1e-5) * o.report.lower_bound);
    }
}

static void equal_flows_give_the_bfs_tree(void)
{
    for (size_t n = 5; n <= 26; n += 7) {
        const ocn_instance instance = make_case(OCN_SHAPE_DEGREES, n, FLOWS_EQUAL, n).instance;
        const outcome o = run_plainly(&instance);

        CHECK_NEAR(o.cost, o.report.bfs, 0.0);
        CHECK(o.cost <= (1.0 + 1e-5) * o.report.lower_bound);
    }
}

/* Flows to one terminal, with mu_hub = t and mu_i = flow_i / t, approach rank one only as t grows
 * without end. So the bound creeps towards the optimum, which is one hop on a star. */
static void momentum_follows_a_long_valley(void)
{
    enum { N = 12 };
    ocn_flow flows[N - 1];
    size_t degree[N] = {N - 1};

    for (size_t i = 1; i < N; i++) {
        flows[i - 1] = (ocn_flow){0, i, (double)i};
        degree[i] = 1;
    }

    const ocn_problem problem = {N, flows, N - 1, OCN_SHAPE_DEGREES, degree, 0, NULL};
    const ocn_instance instance = load_case(problem).instance;
    const outcome o = run_plainly(&instance);
    CHECK(o.report.lower_bound >= 0.998 * instance.total && o.report.iterations <= 500);
}

static void steps_and_memory_change_the_pace_alone(void)
{
    const ocn_instance instance = make_case(OCN_SHAPE_DEGREES, 20, FLOWS_DENSE, 8).instance;
    const double both = run_plainly(&instance).report.lower_bound, near = 1e-2 * instance.total;
    const double alone = run(&instance, OCN_STEPS_AD, false, DELTA, NULL).report.lower_bound;

    CHECK_NEAR(run(&instance, OCN_STEPS_MM, false, DELTA, NULL).report.lower_bound, both, near);
    CHECK_NEAR(run(&instance, OCN_STEPS_BOTH, true, DELTA, NULL).report.lower_bound, both, near);
    CHECK(alone > 0.0 && alone <= both + near);
}

static void any_tolerance_ends_with_a_bound(void)
{
    const ocn_instance instance = make_case(OCN_SHAPE_DEGREES, 9, FLOWS_DENSE, 4).instance;
    const outcome coarse = run(&instance, OCN_STEPS_BOTH, false, 1e308, NULL);
    const outcome fine = run(&instance, OCN_STEPS_BOTH, true, 1e-300, NULL);

    CHECK(coarse.report.iterations == 1);
    CHECK_NEAR(run_plainly(&instance).report.lower_bound, fine.report.lower_bound,
               DELTA * instance.total);
}

typedef struct {
    const double *flow;
    double sum, squares;
} moments;

static void add_moments(const listed_tree *tree, void *context)
{
    moments *m = context;
    const double cost = listed_tree_cost(tree, m->flow);

    m->sum += cost;
    m->squares += cost * cost;
}

/* The mean of 100 lies within four of its standard errors of the mean of all trees. */
static void random_mean_is_that_of_all_trees(void)
{
    for (uint64_t seed = 0; seed < 8; seed++) {
        const ocn_instance instance = make_case(OCN_SHAPE_DEGREES, 7, FLOWS_SPARSE, seed).instance;
        moments m = {instance.flow, 0.0, 0.0};
        const double count = (double)enumerate_trees(&instance.shape, add_moments, &m);
        const double mean = m.sum / count, spread = sqrt(fabs(m.squares / count - mean * mean));

        CHECK_NEAR(run_plainly(&instance).report.random_mean, mean, 0.4 * spread + 1e-9 * mean);
    }
}

static void stopped_runs_have_valid_bounds(void)
{
    const ocn_instance instance = make_case(OCN_SHAPE_DEGREES, 8, FLOWS_DENSE, 4).instance;
    const double whole = run_plainly(&instance).report.lower_bound;

    for (size_t calls = 0; calls < 100000; calls += calls < 95 ? 19 : 7) {
        size_t left = calls + 1;
        ocn_watch watch = {.callback = stop_at_zero, .context = &left};
        const outcome o = run(&instance, OCN_STEPS_BOTH, false, DELTA, &watch);

        CHECK_NEAR(watch.progress.cost, o.cost, 1e-12 * o.cost);
        CHECK(watch.progress.lower_bound >= o.report.lower_bound && o.report.random_mean > 0.0);
        if (!watch.stopped) {
            CHECK_NEAR(o.report.lower_bound, whole, 0.0); /* watching changes nothing */
            break;
        }
    }
}

static size_t bytes_for(size_t n, size_t memory_limit)
{
    const ocn_problem problem = make_case(OCN_SHAPE_DEGREES, n, FLOWS_ONE_PAIR, 0).problem;
    ocn_options options = ocn_default_options();
    size_t bytes = 0;

    options.method = OCN_METHOD_PAPER;
    options.memory_limit = memory_limit;
    CHECK(ocn_solve_bytes(&problem, &options, &bytes) == OCN_OK);
    return bytes;
}

static void buffer_is_within_its_formula(void)
{
    CHECK(bytes_for(100, 0) <= sizeof(double) * 25 * 100 * 100);
    CHECK(bytes_for(1000, 0) <= sizeof(double) * 17 * 1000 * 1000);
    CHECK(bytes_for(24, 112000) <= 112000);
}

int main(void)
{
    RUN(bound_is_never_above_the_optimum);
    RUN(rank_one_flows_are_tight);
    RUN(equal_flows_give_the_bfs_tree);
    RUN(momentum_follows_a_long_valley);
    RUN(steps_and_memory_change_the_pace_alone);
    RUN(any_tolerance_ends_with_a_bound);
    RUN(random_mean_is_that_of_all_trees);
    RUN(stopped_runs_have_valid_bounds);
    RUN(buffer_is_within_its_formula);
    return check_status();
}
