/* The library as a caller sees it, through ocn.h. */
#include "ocn.h"
#include "support/cases.h"
#include "support/check.h"
#include "support/enumerate.h"

#include <math.h>
#include <string.h>

static const ocn_shape_kind shapes[] = {OCN_SHAPE_DEGREES, OCN_SHAPE_MAX_DEGREES, OCN_SHAPE_HUBS};

static ocn_options options_with(ocn_method method, double effort)
{
    ocn_options options = ocn_default_options();

    options.method = method;
    options.effort = effort;
    return options;
}

/* Neither a path, nor a star, nor without limits. */
static test_case ordinary_case(ocn_shape_kind shape, size_t n, flow_family family)
{
    for (uint64_t seed = 0;; seed++) {
        const test_case c = make_case(shape, n, family, seed);

        if (c.instance.widest > 2 && c.instance.widest < 7)
            return c;
    }
}

/* Solves in exactly the bytes asked for, at an odd address, and checks all that is claimed. */
static ocn_result solved(const ocn_problem *problem, const ocn_options *options)
{
    ocn_result result = {0};
    size_t bytes = 0;
    double cost = 0.0, loads = 0.0;

    if (!CHECK(ocn_solve_bytes(problem, options, &bytes) == OCN_OK))
        return result;

    char *buffer = (char *)check_alloc(bytes + 1) + 1;
    CHECK(options->memory_limit == 0 || bytes <= options->memory_limit);
    CHECK(ocn_solve(problem, options, buffer, bytes - 1, &result) == OCN_ERROR_MEMORY);
    if (!CHECK(ocn_solve(problem, options, buffer, bytes, &result) == OCN_OK))
        return result;

    const ocn_certificate *answer = &result.certificate;
    const ocn_verdict verdict = verdict_on(problem, answer);
    CHECK(verdict.finding == OCN_HOLDS);
    CHECK(verdict.lower_bound == answer->lower_bound);
    bytes = ocn_tree_bytes(answer->edge_count + 1);
    CHECK(ocn_tree_cost(problem, answer->edges, answer->edge_count, check_alloc(bytes), bytes,
                        &cost) == OCN_OK);
    for (size_t k = 0; k < answer->edge_count; k++)
        loads += result.loads[k];
    CHECK_NEAR(answer->cost, cost, 1e-12 * cost);
    CHECK_NEAR(loads, cost, 1e-12 * cost);
    CHECK(answer->lower_bound <= cost);
    CHECK_NEAR(result.gap, cost / answer->lower_bound - 1.0, 1e-9);
    CHECK((result.outcome == OCN_OPTIMAL) == (result.gap <= 1e-9));
    return result;
}

static void small_problems_are_solved_exactly(void)
{
    const ocn_options options = ocn_default_options();

    for (size_t index = 0; index < 150; index++) {
        const test_case c = nth_case(shapes[index % 3], 2, 6, index / 3);
        const double optimum = enumerate_optimum(&c.instance.shape, c.instance.flow);
        const ocn_result result = solved(&c.problem, &options);

        CHECK(result.outcome == OCN_OPTIMAL && !result.paper);
        CHECK(result.certificate.lower_bound <= optimum);
        CHECK_NEAR(result.certificate.cost, optimum, 1e-9 * optimum);
        check_free();
    }
}

static bool same_answer(const ocn_result *a, const ocn_result *b)
{
    const ocn_certificate *x = &a->certificate, *y = &b->certificate;

    return x->cost == y->cost && x->lower_bound == y->lower_bound &&
           x->edge_count == y->edge_count &&
           memcmp(x->edges, y->edges, x->edge_count * sizeof *x->edges) == 0;
}

/* Asks to stop once it has been called so many times. */
static int count_down(const ocn_progress *progress, void *context)
{
    long *calls = context;

    CHECK(progress->stage && progress->lower_bound >= 0.99 * progress->total_flow);
    return --*calls < 0;
}

static void watching_changes_no_answer_and_any_stop_is_valid(void)
{
    for (size_t kind = 0; kind < 4; kind++) {
        const test_case c = ordinary_case(shapes[kind % 3], 28, FLOWS_DENSE);
        ocn_options options = options_with(kind < 3 ? OCN_METHOD_BEST : OCN_METHOD_PAPER, 0.005);
        const ocn_result alone = solved(&c.problem, &options);
        long calls = 1000000000;

        options.progress = count_down;
        options.context = &calls;
        const ocn_result watched = solved(&c.problem, &options);
        const long all = 1000000000 - calls;
        CHECK(same_answer(&alone, &watched));
        CHECK(kind == 3 ? alone.paper != NULL
                        : alone.certificate.bound_method == OCN_BOUND_COMBINED);

        for (long stop = all - 3; stop >= 0; stop = stop > 0 ? stop / 4 : -1) {
            calls = stop;
            CHECK(solved(&c.problem, &options).outcome == OCN_STOPPED);
            CHECK(calls == -1); /* it is not asked again */
        }
        check_free();
    }
}

static void less_memory_gives_a_valid_answer(void)
{
    for (size_t kind = 0; kind < 3; kind++) {
        const test_case c = ordinary_case(shapes[kind], 30, FLOWS_SPARSE);
        ocn_options options = options_with(OCN_METHOD_BEST, 0.005);
        size_t most = 0, least = 0, bytes = 0;

        CHECK(ocn_solve_bytes(&c.problem, &options, &most) == OCN_OK);
        options.memory_limit = 1;
        CHECK(ocn_solve_bytes(&c.problem, &options, &least) == OCN_ERROR_MEMORY);
        options.memory_limit = least - 1;
        CHECK(ocn_solve_bytes(&c.problem, &options, &bytes) == OCN_ERROR_MEMORY);
        options.memory_limit = least;
        const ocn_result poor = solved(&c.problem, &options);
        options.memory_limit = most - most / 4;
        const ocn_result better = solved(&c.problem, &options);
        CHECK(least < most / 2);
        CHECK(better.certificate.lower_bound >= poor.certificate.lower_bound);
        CHECK(better.certificate.lower_bound <= poor.certificate.cost);
    }
}

static void a_start_is_priced_and_never_made_worse(void)
{
    for (size_t kind = 0; kind < 3; kind++) {
        const test_case c = ordinary_case(shapes[kind], 30, FLOWS_DENSE);
        ocn_options options = options_with(OCN_METHOD_BEST, 0.005);
        const ocn_certificate good = solved(&c.problem, &options).certificate;
        ocn_result result;
        size_t bytes = 0;

        options = options_with(OCN_METHOD_BEST, 1e-9);
        options.start = good.edges;
        options.start_count = good.edge_count;
        result = solved(&c.problem, &options);
        CHECK_NEAR(result.start_cost, good.cost, 1e-12 * good.cost);
        CHECK(result.certificate.cost <= result.start_cost);

        options.start_count--;
        CHECK(ocn_solve_bytes(&c.problem, &options, &bytes) == OCN_OK);
        CHECK(ocn_solve(&c.problem, &options, check_alloc(bytes), bytes, &result) ==
              OCN_ERROR_TREE);
    }
}

static void special_flows_end_early_with_a_proof(void)
{
    const ocn_options options = options_with(OCN_METHOD_BEST, 1.0);
    test_case c = ordinary_case(OCN_SHAPE_DEGREES, 60, FLOWS_RANK_ONE);
    size_t limits[40];

    CHECK(solved(&c.problem, &options).outcome == OCN_OPTIMAL);
    c = make_case(OCN_SHAPE_MAX_DEGREES, 40, FLOWS_SPARSE, 0);
    for (size_t i = 0; i < 40; i++)
        limits[i] = SIZE_MAX;
    c.problem.degree = limits;

    const ocn_result result = solved(&c.problem, &options);
    CHECK(result.outcome == OCN_OPTIMAL && result.certificate.bound_method == OCN_BOUND_CUT_TREE);
}

static void false_certificates_are_found_out(void)
{
    const test_case c = ordinary_case(OCN_SHAPE_DEGREES, 28, FLOWS_DENSE);
    const test_case small = make_case(OCN_SHAPE_HUBS, 8, FLOWS_DENSE, 0);
    const double efforts[] = {0.005, 1.0, 1e-9, 1.0};

    for (size_t kind = 0; kind < 4; kind++) {
        const ocn_problem *problem = kind < 3 ? &c.problem : &small.problem;
        const ocn_options options =
            options_with(kind == 1 ? OCN_METHOD_PAPER : OCN_METHOD_BEST, efforts[kind]);
        const ocn_certificate good = solved(problem, &options).certificate;
        const ocn_multipliers vast = {"triangles", SIZE_MAX / 4 + 1, 4, &good.cost};
        ocn_certificate bad = good;
        size_t bytes;

        bad.lower_bound *= 1.0 + 1e-7;
        CHECK(verdict_on(problem, &bad).finding == OCN_WRONG_BOUND);
        bad.lower_bound = NAN;
        CHECK(verdict_on(problem, &bad).finding == OCN_WRONG_BOUND);
        bad = good;
        bad.cost *= 1.0 - 1e-10;
        CHECK(verdict_on(problem, &bad).finding == OCN_WRONG_COST);
        bad = good;
        bad.proof = &vast;
        bad.proof_count = 1;
        CHECK(ocn_verify_bytes(problem, &bad, &bytes) == OCN_ERROR_ARGUMENT);
        bad = good;
        bad.edge_count--;
        CHECK(verdict_on(problem, &bad).finding == OCN_WRONG_TREE);
        bad = good;
        bad.bound_method = kind == 1 ? OCN_BOUND_COMBINED : OCN_BOUND_PAPER;
        CHECK(verdict_on(problem, &bad).finding == OCN_WRONG_PROOF);
        bad.bound_method = kind < 3 ? OCN_BOUND_EXACT : OCN_BOUND_CUT_TREE;
        CHECK(verdict_on(problem, &bad).finding == OCN_WRONG_PROOF);
    }
}

static ocn_error error_of(ocn_problem problem, ocn_options options)
{
    size_t bytes = 0;
    ocn_result result;
    const ocn_error error = ocn_solve_bytes(&problem, &options, &bytes);

    return error ? error : ocn_solve(&problem, &options, check_alloc(bytes), bytes, &result);
}

static void bad_arguments_are_named(void)
{
    const size_t path[] = {1, 2, 1}, ring[] = {2, 2, 2};
    const ocn_flow bad[] = {{0, 1, -1.0}, {0, 1, NAN}, {0, 1, HUGE_VAL}, {0, 3, 1.0}};
    const ocn_flow idle[] = {{0, 1, 0.0}, {1, 1, 5.0}, {0, 1, 1e101}}, good = {0, 2, 1.0};
    const ocn_edge edges[] = {{0, 1}, {1, 2}}, other[] = {{0, 1}, {0, 2}};
    const ocn_options usual = ocn_default_options();
    const size_t bytes = ocn_tree_bytes(3);
    void *buffer = check_alloc(bytes);
    ocn_problem problem = {3, &good, 1, OCN_SHAPE_DEGREES, path, 0, NULL};
    double cost = 0.0;

    CHECK(error_of(problem, usual) == OCN_OK);
    CHECK(error_of(problem, options_with(OCN_METHOD_BEST, 0.0)) == OCN_ERROR_ARGUMENT);
    CHECK(error_of(problem, options_with(OCN_METHOD_BEST, NAN)) == OCN_ERROR_ARGUMENT);
    CHECK(ocn_tree_cost(&problem, edges, 2, buffer, bytes, &cost) == OCN_OK && cost == 2.0);
    CHECK(ocn_tree_cost(&problem, edges, 2, buffer, bytes - 1, &cost) == OCN_ERROR_MEMORY);
    CHECK(ocn_tree_cost(&problem, edges, 1, buffer, bytes, &cost) == OCN_ERROR_TREE);
    CHECK(ocn_tree_cost(&problem, other, 2, buffer, bytes, &cost) == OCN_ERROR_TREE);
    for (size_t k = 0; k < 4; k++) {
        problem.flows = &bad[k];
        CHECK(error_of(problem, usual) == OCN_ERROR_FLOW);
        CHECK(ocn_tree_cost(&problem, edges, 2, buffer, bytes, &cost) == OCN_ERROR_FLOW);
    }
    for (size_t k = 0; k < 3; k++) {
        problem.flows = &idle[k];
        CHECK(error_of(problem, usual) == OCN_ERROR_TOTAL);
    }
    problem = (ocn_problem){3, &good, 1, OCN_SHAPE_DEGREES, ring, 0, NULL};
    CHECK(error_of(problem, usual) == OCN_ERROR_SHAPE);
    problem.shape = OCN_SHAPE_MAX_DEGREES;
    CHECK(error_of(problem, options_with(OCN_METHOD_PAPER, 1.0)) == OCN_ERROR_METHOD);
    problem = (ocn_problem){SIZE_MAX / 4, &good, 1, OCN_SHAPE_HUBS, NULL, 4, NULL};
    CHECK(error_of(problem, usual) == OCN_ERROR_MEMORY);

    for (ocn_error error = OCN_OK; error <= OCN_ERROR_MEMORY; error++)
        CHECK(strcmp(ocn_error_message(error), ocn_error_message((ocn_error)(error + 1))) != 0);
    CHECK(strcmp(ocn_version(), OCN_VERSION) == 0);
}

/* The two lightest leaves share the terminal of degree 3, and the heaviest hang on the centre. */
static void the_huffman_tree_is_offered_alone(void)
{
    const size_t degree[] = {1, 1, 1, 1, 3, 3}, bytes = ocn_tree_bytes(6);
    double weight[] = {9.0, 1.0, 8.0, 2.0, 1.0, 5.0};
    void *buffer = check_alloc(bytes);
    ocn_edge edges[5];

    CHECK(ocn_huffman_tree(6, weight, degree, buffer, bytes - 1, edges) == OCN_ERROR_MEMORY);
    CHECK(ocn_huffman_tree(5, weight, degree, buffer, bytes, edges) == OCN_ERROR_SHAPE);
    if (CHECK(ocn_huffman_tree(6, weight, degree, buffer, bytes, edges) == OCN_OK))
        for (size_t k = 0; k < 5; k++)
            CHECK(edges[k].from == (edges[k].to % 2 == 1 ? 4 : 5));
    weight[0] = -1.0;
    CHECK(ocn_huffman_tree(6, weight, degree, buffer, bytes, edges) == OCN_ERROR_ARGUMENT);
}

int main(void)
{
    RUN(small_problems_are_solved_exactly);
    RUN(watching_changes_no_answer_and_any_stop_is_valid);
    RUN(less_memory_gives_a_valid_answer);
    RUN(a_start_is_priced_and_never_made_worse);
    RUN(special_flows_end_early_with_a_proof);
    RUN(false_certificates_are_found_out);
    RUN(bad_arguments_are_named);
    RUN(the_huffman_tree_is_offered_alone);
    return check_status();
}
