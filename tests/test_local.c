/* The local bound, against every tree of small shapes, exact optima and closed forms. */
#include "bound/local.h"
#include "bound/piece.h"
#include "support/cases.h"
#include "support/check.h"
#include "support/enumerate.h"
#include "tree/exact.h"
#include "tree/lists.h"

#include <math.h>
#include <string.h>

static const ocn_instance *lists_of(const ocn_problem *problem)
{
    ocn_instance *lists = check_alloc(sizeof *lists);

    CARVE(ocn_lists_carve(lists, &arena, problem));
    CHECK(ocn_lists_load(lists, problem, check_alloc(2 * problem->terminals * sizeof(size_t))) ==
          OCN_OK);
    return lists;
}

static bool check_blocks(const ocn_instance *lists, const ocn_multipliers *blocks, size_t count,
                         ocn_estimate *bound)
{
    ocn_local local;

    CARVE(ocn_local_carve(&local, &arena, lists, blocks, count));
    return ocn_local_check(&local, blocks, count, NULL, bound);
}

static double optimum_of(const ocn_instance *instance, const double *flow)
{
    ocn_estimate optimum;
    ocn_exact exact;

    CARVE(ocn_exact_carve(&exact, &arena, &instance->shape, instance->widest));
    ocn_exact_solve(&exact, &instance->shape, flow, 1.0, NULL, &optimum);
    return optimum.value;
}

/* Pulls over six orders of magnitude, and a price about as high as a terminal's flow, or none. */
static double *random_pulls(const test_case *c, uint64_t seed)
{
    const size_t n = c->problem.terminals;
    double *values = check_alloc((n + 1) * sizeof *values);
    ocn_random random = {seed};

    for (size_t i = 0; i < n; i++)
        values[i] = exp(14.0 * ocn_random_unit(&random) * (double)(seed % 4) / 3.0);
    values[n] = seed % 3 ? ocn_random_unit(&random) * c->instance.total / (double)n : 0.0;
    return values;
}

static bool check_pulls(const ocn_instance *lists, const double *values, ocn_estimate *bound)
{
    const ocn_multipliers block = {"pulls", 1, lists->shape.n + 1, values};

    return check_blocks(lists, &block, 1, bound);
}

typedef struct {
    const test_case *c;
    const double *pull;
    double price, least[ENUMERATE_MOST];
} own_costs;

static void lower_own_costs(const listed_tree *tree, void *context)
{
    own_costs *o = context;

    for (size_t i = 0; i < tree->n; i++) {
        double cost = o->price * (double)(tree->degree[i] - 1);

        for (size_t j = 0; j < tree->n; j++)
            cost += o->c->instance.flow[i * tree->n + j] * (double)tree->hops[i][j] /
                    (1.0 + o->pull[j] / o->pull[i]);
        o->least[i] = fmin(o->least[i], cost);
    }
}

/* With equal limits, some tree is as good for a terminal as the bound supposes. So it is with hubs,
 * unless the terminal has strangers, who need ports too. */
static void no_tree_serves_a_terminal_better(void)
{
    for (size_t index = 0; index < 450; index++) {
        const test_case c = nth_case((ocn_shape_kind)(index % 3), 3, 6, index / 3);
        const ocn_shape *shape = &c.instance.shape;
        const double *values = random_pulls(&c, index / 3);
        own_costs truth = {&c, values, values[shape->n], {0.0}};
        const ocn_instance *lists = lists_of(&c.problem);
        bool tight = !shape->exact;
        ocn_own own;

        CARVE(ocn_own_carve(&own, &arena, lists));
        ocn_own_start(&own);
        for (size_t i = 0; i < shape->n; i++) {
            truth.least[i] = HUGE_VAL;
            tight = tight && shape->degree[i] == shape->degree[0];
        }
        enumerate_trees(shape, lower_own_costs, &truth);
        own.pull = values;
        own.price = truth.price;
        for (size_t i = 0; i < shape->n; i++) {
            const double cost = ocn_own_cost(&own, i), slack = 1e-13 * truth.least[i];
            const bool crowded =
                shape->hub_degree > 0 && ocn_row_of(own.instance, i).count < shape->n - 1;

            CHECK(cost <= truth.least[i] + slack);
            CHECK(!tight || crowded || cost >= truth.least[i] - slack);
        }
        check_free();
    }
}

static void any_pulls_stay_below_the_optimum(void)
{
    for (size_t index = 0; index < 300; index++) {
        const test_case c = nth_case((ocn_shape_kind)(index % 3), 3, 6, index / 3);
        const double optimum = enumerate_optimum(&c.instance.shape, c.instance.flow);
        const ocn_instance *lists = lists_of(&c.problem);

        for (uint64_t seed = 0; seed < 12; seed++) {
            ocn_estimate bound = {HUGE_VAL, 0.0};

            CHECK(check_pulls(lists, random_pulls(&c, 12 * index + seed), &bound));
            CHECK(ocn_proven(bound) <= optimum);
        }
        check_free();
    }
}

static void broken_conditions_are_refused(void)
{
    const test_case c = make_case(OCN_SHAPE_MAX_DEGREES, 5, FLOWS_DENSE, 1);
    const double bad[] = {-1.0, NAN, HUGE_VAL, 1e121, 0.0, 1e-61, 1e61};
    double *values = random_pulls(&c, 1);
    const ocn_instance *lists = lists_of(&c.problem);
    ocn_estimate bound;

    for (size_t i = 0; i <= 5; i++) {
        const double good = values[i];

        for (size_t k = 0; k < (i < 5 ? 7U : 4U); k++) {
            values[i] = bad[k];
            CHECK(!check_pulls(lists, values, &bound));
        }
        values[i] = good;
    }
    CHECK(check_pulls(lists, values, &bound));

    const ocn_multipliers blocks[] = {
        {"pulls", 1, 6, values}, {"pulls", 1, 5, values}, {"pull", 1, 6, values}};
    CHECK(!check_blocks(lists, &blocks[1], 1, &bound));
    CHECK(!check_blocks(lists, &blocks[2], 1, &bound));
    CHECK(!check_blocks(lists, blocks, 2, &bound));
    CHECK(!check_blocks(lists, blocks, 0, &bound));
}

/* Every flow of a chain can take one hop, and a high price then cancels but for its rounding. */
static void a_high_price_cannot_hide_in_the_rounding(void)
{
    const ocn_flow flows[] = {{0, 1, 0.7}, {1, 2, 0.7}, {2, 3, 0.7}, {3, 4, 0.7}};
    const size_t degree[] = {2, 2, 2, 2, 2};
    const ocn_problem problem = {.terminals = 5,
                                 .flows = flows,
                                 .flow_count = 4,
                                 .shape = OCN_SHAPE_MAX_DEGREES,
                                 .degree = degree};
    double values[] = {1.0, 1.0, 1.0, 1.0, 1.0, 0.35};
    const ocn_instance *lists = lists_of(&problem);
    ocn_estimate bound;

    CHECK(check_pulls(lists, values, &bound));
    CHECK_NEAR(bound.value, 2.8, 1e-14);
    CHECK(bound.error >= 5.0 * DBL_EPSILON * 2.8 && bound.error < 1e-12);
    values[5] = 1e18;
    CHECK(check_pulls(lists, values, &bound) && bound.error >= 5.0 * DBL_EPSILON * 3e18);
}

/* Compares the optimum of a piece, every `stride`th terminal from the last down, with the least
 * that its flows can cost in a tree of the whole. */
static void check_piece_of(const test_case *c, size_t members, size_t stride, bool equal)
{
    const size_t n = c->problem.terminals;
    const ocn_instance *lists = lists_of(&c->problem);
    double *inside = memset(check_alloc(n * n * sizeof *inside), 0, n * n * sizeof *inside);
    size_t member[16], place[16] = {0};
    ocn_piece piece;

    for (size_t a = 0; a < members; a++) {
        member[a] = n - 1 - a * stride;
        place[member[a]] = a;
    }
    for (size_t a = 0; a < members; a++)
        for (size_t b = 0; b < members; b++)
            inside[member[a] * n + member[b]] = c->instance.flow[member[a] * n + member[b]];

    const double least = optimum_of(&c->instance, inside);
    CARVE(ocn_piece_carve(&piece, &arena, lists, members));
    if (CHECK(ocn_piece_load(&piece, lists, member, place) == (least > 0.0)) && least > 0.0) {
        const double optimum = optimum_of(&piece.instance, piece.instance.flow);

        CHECK(optimum <= least * (1.0 + 1e-12));
        CHECK(!equal || optimum >= least * (1.0 - 1e-12));
    }
    check_free();
}

static void a_piece_costs_no_more_alone(void)
{
    for (size_t index = 0; index < 900; index++) {
        const test_case c = nth_case((ocn_shape_kind)(index % 3), 5, 10, index / 3);
        const size_t members = 3 + index / 3 % 3;

        check_piece_of(&c, members, 2 * members - 1 <= c.problem.terminals ? 2 : 1, false);
    }
    for (size_t index = 0; index < 60; index++) { /* here no port is left for a branch point */
        const test_case c = nth_case(OCN_SHAPE_DEGREES, 4, 6, index);

        check_piece_of(&c, c.problem.terminals, 1, false);
    }
}

/* Nine members in three close trios get one branch point, and do as well as with four. */
static void one_degree_needs_few_branch_points(void)
{
    for (uint64_t seed = 0; seed < 20; seed++) {
        ocn_random random = {seed};
        ocn_flow flows[36];
        size_t degree[13], count = 0;

        for (size_t i = 0; i < 13; i++) {
            degree[i] = 3;
            for (size_t j = 4; j < i; j++)
                flows[count++] = (ocn_flow){
                    i, j, (i % 3 == j % 3 ? 30.0 : 1.0) + 0.1 * ocn_random_unit(&random)};
        }

        const test_case c = load_case((ocn_problem){.terminals = 13,
                                                    .flows = flows,
                                                    .flow_count = count,
                                                    .shape = OCN_SHAPE_MAX_DEGREES,
                                                    .degree = degree});
        check_piece_of(&c, 9, 1, true);
    }
}

/* With no terms, a piece's bound is two hops among hubs, as is that of the pulls on three flows. */
static void pieces_take_their_flows_once(void)
{
    const ocn_flow flows[] = {{0, 1, 1.0}, {1, 2, 2.0}, {2, 3, 4.0}, {3, 4, 8.0}, {4, 5, 16.0}};
    const ocn_problem problem = {
        .terminals = 6, .flows = flows, .flow_count = 5, .shape = OCN_SHAPE_HUBS, .hub_degree = 4};
    const ocn_instance *lists = lists_of(&problem);
    const double ones[] = {1.0, 1.0, 1.0, 1.0, 1.0, 1.0, 0.0}, low[] = {2.0, 0.0, 1.0};
    const double high[][3] = {{3, 4, 5}, {2, 3, 4}, {3, 4, 4}, {3, 4, 6}, {3, 4, 4.5}};
    ocn_multipliers blocks[] = {{"pulls", 1, 7, ones},    {"piece", 1, 3, low},
                                {"unit", 1, 1, ones},     {"horizon", 1, 1, ones},
                                {"piece", 1, 3, high[0]}, {"unit", 1, 1, ones},
                                {"horizon", 1, 1, ones}};
    ocn_estimate bound;

    for (size_t count = 1; count <= 7; count++)
        if (CHECK(check_blocks(lists, blocks, count, &bound) == (count % 3 == 1)) && count % 3 == 1)
            CHECK_NEAR(bound.value, 62.0, 1e-12);
    for (size_t k = 1; k < 5; k++) {
        blocks[4].values = high[k];
        CHECK(!check_blocks(lists, blocks, 7, &bound));
    }
    blocks[4] = (ocn_multipliers){"piece", 0, 3, high[0]};
    CHECK(!check_blocks(lists, blocks, 7, &bound));
    blocks[4] = (ocn_multipliers){"piece", 1, 2, high[0]};
    CHECK(!check_blocks(lists, blocks, 7, &bound));
}

static ocn_result solve_on_lists(const ocn_problem *problem, ocn_storage storage, double effort)
{
    ocn_options options = ocn_default_options();
    ocn_result result = {.gap = HUGE_VAL};
    size_t bytes = 0;

    options.storage = storage;
    options.effort = effort;
    CHECK(ocn_solve_bytes(problem, &options, &bytes) == OCN_OK);
    CHECK(ocn_solve(problem, &options, check_alloc(bytes), bytes, &result) == OCN_OK);
    CHECK(verdict_on(problem, &result.certificate).finding == OCN_HOLDS);
    return result;
}

static void solves_on_lists_enclose_the_exact_optimum(void)
{
    size_t local = 0;

    for (size_t index = 0; index < 180; index++) {
        const test_case c = nth_case((ocn_shape_kind)(index % 3), 2, 12, index / 3);
        const ocn_certificate claim =
            solve_on_lists(&c.problem, OCN_STORAGE_SPARSE, 1e-3).certificate;
        const double optimum = optimum_of(&c.instance, c.instance.flow);

        CHECK(claim.lower_bound <= optimum);
        CHECK(claim.cost >= optimum * (1.0 - 1e-12));
        local += claim.bound_method == OCN_BOUND_LOCAL;
        check_free();
    }
    CHECK(local > 90);
}

/* One terminal talks to 3^7 others: at 8 hops each among hubs of 4, or from the middle of a path.
 */
static void a_large_star_is_solved_on_lists(void)
{
    enum { LEAVES = 2187 };
    ocn_flow *flows = check_alloc(LEAVES * sizeof *flows);
    size_t *degree = check_alloc((LEAVES + 1) * sizeof *degree);
    ocn_problem problem = {.terminals = LEAVES + 1,
                           .flows = flows,
                           .flow_count = LEAVES,
                           .shape = OCN_SHAPE_HUBS,
                           .degree = degree,
                           .hub_degree = 4};

    degree[LEAVES] = 2;
    for (size_t i = 0; i < LEAVES; i++) {
        flows[i] = (ocn_flow){i, LEAVES, 1.0};
        degree[i] = 2;
    }
    CHECK(solve_on_lists(&problem, OCN_STORAGE_AUTO, 1e-3).certificate.lower_bound == 8.0 * LEAVES);
    problem.shape = OCN_SHAPE_MAX_DEGREES;
    CHECK(solve_on_lists(&problem, OCN_STORAGE_AUTO, 1e-3).certificate.lower_bound ==
          1094.0 * 1094.0);
}

static void bytes_depend_on_the_flows_only_if_asked(void)
{
    ocn_problem problem = {.terminals = 3000, .shape = OCN_SHAPE_HUBS, .hub_degree = 5};
    ocn_options options = ocn_default_options();
    size_t matrix, bytes;

    CHECK(ocn_solve_bytes(&problem, &options, &matrix) == OCN_OK);
    problem.flow_count = 6000;
    CHECK(ocn_solve_bytes(&problem, &options, &bytes) == OCN_OK && bytes == matrix);
    options.storage = OCN_STORAGE_AUTO;
    CHECK(ocn_solve_bytes(&problem, &options, &bytes) == OCN_OK && bytes < matrix);
    problem.flow_count = 3000000;
    CHECK(ocn_solve_bytes(&problem, &options, &bytes) == OCN_OK && bytes == matrix);
    options.storage = (ocn_storage)(OCN_STORAGE_SPARSE + 1);
    CHECK(ocn_solve_bytes(&problem, &options, &bytes) == OCN_ERROR_ARGUMENT);
}

int main(void)
{
    RUN(no_tree_serves_a_terminal_better);
    RUN(any_pulls_stay_below_the_optimum);
    RUN(broken_conditions_are_refused);
    RUN(a_high_price_cannot_hide_in_the_rounding);
    RUN(a_piece_costs_no_more_alone);
    RUN(one_degree_needs_few_branch_points);
    RUN(pieces_take_their_flows_once);
    RUN(solves_on_lists_enclose_the_exact_optimum);
    RUN(a_large_star_is_solved_on_lists);
    RUN(bytes_depend_on_the_flows_only_if_asked);
    return check_status();
}
