/* The local bound, against every tree of small shapes, exact optima and closed forms. */
#include "ascent/locality.h"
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

    CARVE(ocn_local_carve(&local, &arena, lists, ocn_piece_size_of(blocks, count)));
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

/* The piece is every terminal or every other, from the last down. Among hubs, a piece of all of
 * them is the problem itself. */
static void a_piece_costs_no_more_alone(void)
{
    for (size_t index = 0; index < 900; index++) {
        const test_case c = nth_case((ocn_shape_kind)(index % 3), 5, 10, index / 3);
        const size_t n = c.problem.terminals, size = 3 + index / 3 % 7 % (n - 2);
        double *inside = memset(check_alloc(n * n * sizeof *inside), 0, n * n * sizeof *inside);
        const ocn_instance *lists = lists_of(&c.problem);
        size_t member[10];
        ocn_estimate alone;
        ocn_piece piece;

        for (size_t a = 0; a < size; a++)
            member[a] = n - 1 - a * (2 * size <= n ? 2 : 1);
        for (size_t a = 0; a < size; a++)
            for (size_t b = 0; b < size; b++)
                inside[member[a] * n + member[b]] = c.instance.flow[member[a] * n + member[b]];

        const double least = optimum_of(&c.instance, inside);
        CARVE(ocn_piece_carve(&piece, &arena, lists, size));
        CHECK(ocn_piece_cost(&piece, member, NULL, &alone));
        CHECK(alone.value <= least * (1.0 + 1e-12));
        CHECK(size < n || c.problem.shape != OCN_SHAPE_HUBS ||
              alone.value >= least * (1.0 - 1e-12));
        check_free();
    }
}

/* Each flow of this chain can take two hops, in a piece or outside. */
static void pieces_take_their_flows_once(void)
{
    const ocn_flow flows[] = {{0, 1, 1.0}, {1, 2, 2.0}, {2, 3, 4.0}, {3, 4, 8.0}, {4, 5, 16.0}};
    const ocn_problem problem = {
        .terminals = 6, .flows = flows, .flow_count = 5, .shape = OCN_SHAPE_HUBS, .hub_degree = 4};
    const ocn_instance *lists = lists_of(&problem);
    const double ones[] = {1.0, 1.0, 1.0, 1.0, 1.0, 1.0, 0.0}, bad[] = {0.0, 3.0, 6.0, 4.5, NAN};
    double members[] = {2.0, 0.0, 1.0, 3.0, 4.0, 5.0};
    ocn_multipliers blocks[] = {
        {"pulls", 1, 7, ones}, {"pieces", 0, 3, members}, {"x", 0, 0, NULL}};
    ocn_estimate bound;

    for (size_t rows = 0; rows <= 2; rows++) {
        blocks[1].rows = rows;
        if (CHECK(check_blocks(lists, blocks, 2, &bound)))
            CHECK_NEAR(bound.value, 62.0, 1e-12);
    }
    CHECK(!check_blocks(lists, blocks, 3, &bound));
    for (size_t k = 0; k < sizeof bad / sizeof *bad; k++) {
        members[5] = bad[k];
        CHECK(!check_blocks(lists, blocks, 2, &bound));
    }
    for (size_t size = 2; size <= 21; size += 19) {
        blocks[1] = (ocn_multipliers){"pieces", 0, size, members};
        CHECK(!check_blocks(lists, blocks, 2, &bound));
    }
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
    size_t local = 0, pieces = 0;

    for (size_t index = 0; index < 180; index++) {
        const test_case c = nth_case((ocn_shape_kind)(index % 3), 2, 12, index / 3);
        const ocn_certificate claim =
            solve_on_lists(&c.problem, OCN_STORAGE_SPARSE, 1e-3).certificate;
        const double optimum = optimum_of(&c.instance, c.instance.flow);

        CHECK(claim.lower_bound <= optimum);
        CHECK(claim.cost >= optimum * (1.0 - 1e-12));
        local += claim.bound_method == OCN_BOUND_LOCAL;
        pieces += claim.proof_count == 2;
        check_free();
    }
    CHECK(local > 70 && pieces > 20);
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

/* Rings of six with no flow between them, on a path: each costs 10, where its own flows say 6. */
static ocn_problem rings(size_t count)
{
    const size_t n = 6 * count;
    ocn_flow *flows = check_alloc(n * sizeof *flows);
    size_t *degree = check_alloc(n * sizeof *degree);

    for (size_t i = 0; i < n; i++) {
        flows[i] = (ocn_flow){i, (i + count) % n, 1.0};
        degree[i] = 2;
    }
    return (ocn_problem){.terminals = n,
                         .flows = flows,
                         .flow_count = n,
                         .shape = OCN_SHAPE_MAX_DEGREES,
                         .degree = degree};
}

static void pieces_prove_rings_and_a_stop_keeps_those_solved(void)
{
    const ocn_problem problem = rings(200);
    const ocn_instance *lists = lists_of(&problem);
    double last = 0.0;
    size_t rises = 0;
    ocn_locality locality;
    ocn_estimate bound;

    CARVE(ocn_locality_carve(&locality, &arena, lists, 200.0 * ocn_piece_work(6, 2)));
    for (size_t polls = 1; polls < 600; polls += 60) {
        size_t left = polls;
        ocn_watch watch = {.callback = stop_at_zero, .context = &left};

        ocn_locality_start(&locality, NULL);
        ocn_locality_add_pieces(&locality, polls < 500 ? &watch : NULL);
        CHECK(check_blocks(lists, locality.blocks, locality.count, &bound));
        CHECK(locality.bound <= ocn_proven(bound) && ocn_proven(bound) <= 2000.0);
        rises += locality.bound > last;
        last = locality.bound;
    }
    CHECK(rises >= 4);
    CHECK_NEAR(last, 2000.0, 1.0);
}

/* With limits that never bind, each ring is best left as a path: 10, as above. */
static void the_cut_tree_closes_the_gap_on_lists(void)
{
    ocn_problem problem = rings(350);
    size_t *degree = check_alloc(problem.terminals * sizeof *degree);

    for (size_t i = 0; i < problem.terminals; i++)
        degree[i] = problem.terminals;
    problem.degree = degree;

    const ocn_certificate claim = solve_on_lists(&problem, OCN_STORAGE_AUTO, 0.02).certificate;
    CHECK(claim.cost == 3500.0 && claim.lower_bound == 3500.0);
    CHECK(claim.bound_method == OCN_BOUND_CUT_TREE);
}

static void lists_are_the_last_resort_in_little_memory(void)
{
    const ocn_problem problem = rings(200);
    ocn_options options = ocn_default_options();
    size_t bytes;

    options.memory_limit = 8000000;
    CHECK(ocn_solve_bytes(&problem, &options, &bytes) == OCN_ERROR_MEMORY);
    options.storage = OCN_STORAGE_AUTO;
    CHECK(ocn_solve_bytes(&problem, &options, &bytes) == OCN_OK && bytes <= options.memory_limit);
    options.memory_limit = 1;
    CHECK(ocn_solve_bytes(&problem, &options, &bytes) == OCN_ERROR_MEMORY && bytes < 1000000);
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
    RUN(pieces_take_their_flows_once);
    RUN(solves_on_lists_enclose_the_exact_optimum);
    RUN(a_large_star_is_solved_on_lists);
    RUN(pieces_prove_rings_and_a_stop_keeps_those_solved);
    RUN(the_cut_tree_closes_the_gap_on_lists);
    RUN(lists_are_the_last_resort_in_little_memory);
    RUN(bytes_depend_on_the_flows_only_if_asked);
    return check_status();
}
