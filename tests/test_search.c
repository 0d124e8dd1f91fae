/* The table's moves against recomputed costs, and the whole search against known optima. */
#include "search/proposal.h"
#include "search/search.h"
#include "support/check.h"
#include "support/trees.h"
#include "tree/exact.h"

#include <math.h>
#include <string.h>

typedef struct {
    ocn_search search;
    ocn_gauge best;
} workbench;

static workbench set_up(const ocn_instance *instance, bool frugal, uint64_t seed)
{
    workbench b = {.best = poor_tree(instance, seed)};

    CARVE(ocn_search_carve(&b.search, &arena, instance, frugal));
    ocn_search_start(&b.search, seed);
    return b;
}

/* Up to `rounds`, until the cost is at most `goal`. Checks the tree, and returns its cost. */
static double search_until(workbench *b, const test_case *c, double goal, size_t rounds,
                           double work, ocn_watch *watch)
{
    for (; rounds > 0 && b->best.cost > goal; rounds--)
        ocn_search_round(&b->search, work, watch, &b->best.tree, &b->best.cost);
    CHECK_NEAR(checked_cost(c, &b->best.tree), b->best.cost, 1e-9 * b->best.cost);
    return b->best.cost;
}

/* Whole flows that add up to the wiring's total, so that it rounds nothing. */
static test_case whole_case(ocn_shape_kind shape, size_t most, size_t index)
{
    test_case c = nth_case(shape, 2, most, index);
    const size_t count = c.problem.flow_count;
    ocn_flow *flows = check_alloc((count + 1) * sizeof *flows);

    flows[count] = (ocn_flow){0, 1, OCN_WIRING_UNITS};
    for (size_t k = 0; k < count; k++) {
        const ocn_flow *flow = &c.problem.flows[k];
        const double share = flow->from == flow->to ? 0.0 : flow->amount / c.instance.total;

        flows[k] = (ocn_flow){flow->from, flow->to, floor(0.999 * OCN_WIRING_UNITS * share)};
        flows[count].amount -= flows[k].amount;
    }
    c.problem.flows = flows;
    c.problem.flow_count++;
    return load_case(c.problem);
}

/* Every move is made, however bad, so the products must stay right through any run of them. */
static void moves_keep_the_shape_and_cost_their_price(void)
{
    size_t made[3][OCN_SWAP_TERMINALS + 1] = {{0}}, scratch[48];

    for (size_t k = 0; k < 150; k++) {
        const test_case c = whole_case((ocn_shape_kind)(k % 3), 24, 7 * (k / 3));
        const ocn_instance *instance = instance_of(&c, k % 2 == 1);
        ocn_gauge g = poor_tree(instance, k);
        ocn_wiring wiring;
        ocn_proposer proposer;

        CARVE(ocn_wiring_carve(&wiring, &arena, instance));
        CARVE(ocn_proposer_carve(&proposer, &arena, instance));
        wiring.work = 0;
        ocn_proposer_start(&proposer, instance, k);
        CHECK(ocn_wiring_load(&wiring, &g.tree, scratch, NULL) && (double)wiring.cost == g.cost);
        for (size_t step = 0; step < 300; step++) {
            ocn_propose_route(&proposer, &wiring);
            if (proposer.length == 0)
                continue;
            ocn_propose_move(&proposer, &wiring);
            if (!ocn_move_price(&proposer.move, &wiring, &proposer.random))
                continue;
            made[k % 3][proposer.move.kind]++;
            g.cost += (double)proposer.move.change;
            ocn_move_make(&proposer.move, &wiring);
            ocn_wiring_tree(&wiring, &g.tree, scratch);
            CHECK(checked_cost(&c, &g.tree) == g.cost && (double)wiring.cost == g.cost);
        }
        check_free();
    }
    for (size_t shape = 0; shape < 3; shape++) {
        CHECK(made[shape][OCN_SWAP_BRANCHES] > 100 && made[shape][OCN_INSERT] > 100);
        CHECK(shape == OCN_SHAPE_DEGREES || made[shape][OCN_MOVE_BRANCH] > 100);
        CHECK(shape == OCN_SHAPE_HUBS || made[shape][OCN_SWAP_TERMINALS] > 100);
    }
}

static void search_reaches_the_optimum(void)
{
    for (size_t k = 0; k < 60; k++) {
        const test_case c = nth_case((ocn_shape_kind)(k % 3), k < 30 ? 2 : 11, 13, k / 3);
        workbench b = set_up(instance_of(&c, k % 4 == 1), k % 2 == 0, k);
        ocn_exact exact;
        ocn_estimate least;

        CARVE(ocn_exact_carve(&exact, &arena, &c.instance.shape, c.instance.widest));
        ocn_exact_solve(&exact, &c.instance.shape, c.instance.flow, 1.0, NULL, &least);
        CHECK_NEAR(search_until(&b, &c, least.value + least.error, 20, 3e6, NULL), least.value,
                   1e-7 * least.value);
        check_free();
    }
}

/* Flows along the edges of one tree: no other comes near, and it costs the total flow. */
static void search_finds_a_planted_tree(void)
{
    for (size_t k = 0; k < 2; k++) {
        test_case c = make_case((ocn_shape_kind)k, 100, FLOWS_EQUAL, 5);
        const ocn_tree planted = poor_tree(&c.instance, 1).tree;
        ocn_flow flows[99];

        for (size_t e = 0; e < 99; e++) {
            const size_t v = planted.order[e + 1];

            flows[e] = (ocn_flow){planted.parent[v], v, (double)(1 + e % 5)};
        }
        c.problem.flows = flows;
        c.problem.flow_count = 99;
        c = load_case(c.problem);

        workbench b = set_up(&c.instance, false, 2);
        CHECK(b.best.cost > 3.0 * c.instance.total);
        CHECK(search_until(&b, &c, c.instance.total, 5, 6e7, NULL) == c.instance.total);
    }
}

/* Unit flows on `n` terminals with scattered numbers, from each to those that `partner` names. */
static test_case unit_case(size_t n, size_t (*partner)(size_t, size_t), size_t hub_degree)
{
    ocn_flow *flows = check_alloc(8 * n * sizeof *flows);
    size_t *degree = check_alloc(n * sizeof *degree), count = 0;

    for (size_t i = 0; i < n; i++) {
        degree[i] = 2;
        for (size_t k = 0; k < 8; k++)
            if (partner(i, k) < i)
                flows[count++] = (ocn_flow){i * 101 % n, partner(i, k) * 101 % n, 1.0};
    }
    return load_case((ocn_problem){n, flows, count,
                                   hub_degree > 0 ? OCN_SHAPE_HUBS : OCN_SHAPE_MAX_DEGREES, degree,
                                   hub_degree, NULL});
}

static size_t in_grid_of_32(size_t i, size_t k)
{
    return k == 0 && i % 32 > 0 ? i - 1 : k == 1 && i >= 32 ? i - 32 : i;
}

static size_t in_hypercube(size_t i, size_t k)
{
    return i ^ (size_t)1 << k;
}

static size_t in_binary_tree(size_t i, size_t k)
{
    return k == 0 && i > 0 ? (i - 1) / 2 : i;
}

/* In the quadtree, 2 (32 / 2^k) 32 flows of the grid meet first at height k, from 1 to 5. */
static void search_matches_the_quadtree(void)
{
    const test_case c = unit_case(1024, in_grid_of_32, 5);
    const double quadtree = 1024 * 2 + 512 * 4 + 256 * 6 + 128 * 8 + 64 * 10;

    for (size_t k = 0; k < 2; k++) {
        workbench b = set_up(instance_of(&c, k == 1), false, k);

        CHECK(search_until(&b, &c, 0.0, 1, 2e7, NULL) <= quadtree);
    }
}

/* The least linear arrangements: 2^(d-1) (2^d - 1) for the cube of d dimensions (Harper, 1964), and
 * 2^k (k / 3 + 5 / 18) + 2 (-1)^k / 9 - 2 for the full binary tree of k levels (Chung, 1978). */
static void search_finds_the_published_paths(void)
{
    const test_case cube = unit_case(64, in_hypercube, 0), tree = unit_case(255, in_binary_tree, 0);
    workbench on_cube = set_up(&cube.instance, false, 1);
    workbench on_tree = set_up(instance_of(&tree, true), false, 1);

    CHECK(search_until(&on_cube, &cube, 2016.0, 5, 5e7, NULL) == 2016.0);
    CHECK(search_until(&on_tree, &tree, 752.0, 5, 1e8, NULL) == 752.0);
}

/* Polls change nothing, and a stop at any of them leaves a true tree and a true cost. */
static void stopped_rounds_give_the_best_so_far(void)
{
    test_case cases[2];

    cases[0] = make_case(OCN_SHAPE_HUBS, 130, FLOWS_SPARSE, 2);
    cases[1] = unit_case(128, in_hypercube, 0);
    for (const test_case *c = cases; c < cases + 2; c++) {
        size_t left = SIZE_MAX;
        ocn_watch watch = {.callback = stop_at_zero, .context = &left};
        workbench b = set_up(&c->instance, false, 1), twin = set_up(&c->instance, false, 1);
        const double start = b.best.cost, end = search_until(&b, c, 0.0, 1, 5e6, &watch);

        CHECK(end == search_until(&twin, c, 0.0, 1, 5e6, NULL) && end < start);
        for (size_t k = 1, polls = SIZE_MAX - left; k < polls; k += 1 + k / 4) {
            left = k;
            watch.stopped = false;
            b = set_up(&c->instance, false, 1);

            const double cost = search_until(&b, c, 0.0, 1, 5e6, &watch);
            CHECK(watch.stopped && (k < 20 ? cost <= start : cost < start));
        }
    }
}

static void run_backwards(ocn_task_fn *task, void *batch, size_t count, void *calls)
{
    ++*(size_t *)calls;
    while (count > 0)
        task(batch, --count);
}

static void the_order_of_tasks_changes_nothing(void)
{
    for (size_t k = 0; k < 4; k++) {
        const test_case c = k < 3 ? make_case((ocn_shape_kind)k, k < 2 ? 30 : 600, FLOWS_SPARSE, 5)
                                  : unit_case(128, in_hypercube, 0);
        const ocn_instance *instance = instance_of(&c, k >= 2);
        size_t calls = 0;
        ocn_watch watch = {.run = run_backwards, .run_context = &calls};
        workbench b = set_up(instance, false, 1), twin = set_up(instance, false, 1);

        CHECK(search_until(&b, &c, 0.0, 1, 5e7, &watch) ==
              search_until(&twin, &c, 0.0, 1, 5e7, NULL));
        CHECK(calls > 0 && memcmp(b.best.tree.parent, twin.best.tree.parent,
                                  b.best.tree.size * sizeof(size_t)) == 0);
    }
}

static size_t search_bytes(ocn_shape shape, size_t widest, size_t flows, bool frugal)
{
    const ocn_instance instance = {
        .shape = shape, .widest = widest, .sparse = flows > 0, .graph = {.room = 2 * flows}};
    ocn_arena arena = ocn_arena_on(NULL);
    ocn_search search;

    ocn_search_carve(&search, &arena, &instance, frugal);
    return ocn_arena_bytes(&arena);
}

static void memory_keeps_to_its_limits(void)
{
    CHECK(search_bytes((ocn_shape){24, NULL, true, 0}, 5, 0, true) < 9000);
    CHECK(search_bytes((ocn_shape){24, NULL, false, 6}, 6, 0, true) < 17000);
    CHECK(search_bytes((ocn_shape){1000, NULL, true, 0}, 5, 0, true) < 4500000);
    CHECK(search_bytes((ocn_shape){1000, NULL, false, 1000}, 1000, 0, true) < 25000000);
    CHECK(search_bytes((ocn_shape){1000000, NULL, false, 5}, 5, 2000000, false) < 600000000);
    CHECK(search_bytes((ocn_shape){1000000, NULL, false, 0}, 999999, 2000000, false) < 400000000);
    for (size_t flows = 0; flows < 2; flows++)
        CHECK(search_bytes((ocn_shape){SIZE_MAX - 3, NULL, false, 6}, 6, flows, false) == SIZE_MAX);
}

int main(void)
{
    RUN(moves_keep_the_shape_and_cost_their_price);
    RUN(search_reaches_the_optimum);
    RUN(search_finds_a_planted_tree);
    RUN(search_matches_the_quadtree);
    RUN(search_finds_the_published_paths);
    RUN(stopped_rounds_give_the_best_so_far);
    RUN(the_order_of_tasks_changes_nothing);
    RUN(memory_keeps_to_its_limits);
    return check_status();
}
