/* Moves and windows against recomputed costs, and the search against the exact optimum. */
#include "search/search.h"
#include "support/cases.h"
#include "support/check.h"
#include "tree/cost.h"
#include "tree/huffman.h"

#include <math.h>
#include <string.h>

typedef struct {
    const ocn_instance *instance;
    ocn_search search;
    ocn_tree tree, copy;
    double cost;
    ocn_edge *edges;
    size_t *scratch;
    double *loads;
} workbench;

/* The cost of the bench's tree, which must have the shape and no idle hub. */
static double checked_cost(workbench *b)
{
    const size_t size = b->tree.size;

    ocn_tree_to_edges(&b->tree, b->edges);
    CHECK(ocn_tree_from_edges(&b->copy, &b->instance->shape, b->edges, size - 1, b->scratch));
    ocn_tree_drop_idle_hubs(&b->copy, b->instance->shape.n, b->scratch);
    CHECK(b->copy.size == size);
    return ocn_tree_loads(&b->tree, b->instance, b->loads, b->loads + size);
}

/* A search that is ready to go, and a poor tree: the Huffman tree of random weights. */
static void set_up(workbench *b, const ocn_instance *instance, bool frugal, uint64_t seed)
{
    const size_t room = ocn_shape_vertices(&instance->shape);
    ocn_random random = {seed};
    ocn_huffman huffman;

    b->instance = instance;
    b->edges = check_alloc(room * sizeof *b->edges);
    b->scratch = check_alloc(2 * room * sizeof *b->scratch);
    b->loads = check_alloc(2 * room * sizeof *b->loads);
    CARVE((ocn_tree_carve(&b->tree, &arena, room), ocn_tree_carve(&b->copy, &arena, room)));
    CARVE(ocn_huffman_carve(&huffman, &arena, &instance->shape));
    CARVE(ocn_search_carve(&b->search, &arena, instance, frugal));
    for (size_t i = 0; i < instance->shape.n; i++)
        b->loads[i] = ocn_random_unit(&random);
    ocn_huffman_build(&huffman, &instance->shape, b->loads);
    ocn_tree_copy(&b->tree, &huffman.tree);
    b->cost = checked_cost(b);
    ocn_search_start(&b->search, seed);
}

/* Whole flows that add up to the wiring's total, so that it rounds nothing. */
static test_case whole_case(ocn_shape_kind shape, size_t most, size_t index)
{
    test_case c = nth_case(shape, 2, most, index);
    const size_t n = c.instance.shape.n;
    double *a = c.instance.flow, left = OCN_WIRING_UNITS;

    for (size_t k = 0; k < n * n; k++) {
        a[k] = floor(0.999 * OCN_WIRING_UNITS * (a[k] / c.instance.total));
        left -= a[k] / 2.0;
    }
    a[1] = a[n] += left;
    c.instance.total = OCN_WIRING_UNITS;
    return c;
}

/* Every move is made, however bad, so the products must stay right through any run of them. */
static void moves_keep_the_shape_and_cost_their_price(void)
{
    size_t made[3][OCN_SWAP_TERMINALS + 1] = {{0}};

    for (size_t k = 0; k < 150; k++) {
        const test_case c = whole_case((ocn_shape_kind)(k % 3), 24, 7 * (k / 3));
        workbench b;
        ocn_wiring *wiring = &b.search.wiring;
        ocn_proposer *proposer = &b.search.proposer;

        set_up(&b, &c.instance, true, k);
        CHECK(ocn_wiring_load(wiring, &b.tree, b.scratch, NULL) && (double)wiring->cost == b.cost);
        for (size_t step = 0; step < 300; step++) {
            ocn_propose_route(proposer, wiring);
            if (proposer->length == 0)
                continue;
            ocn_propose_move(proposer, wiring);
            if (!ocn_move_price(&proposer->move, wiring, &proposer->random))
                continue;
            made[k % 3][proposer->move.kind]++;
            b.cost += (double)proposer->move.change;
            ocn_move_make(&proposer->move, wiring);
            ocn_wiring_tree(wiring, &b.tree, b.scratch);
            CHECK(checked_cost(&b) == b.cost && (double)wiring->cost == b.cost);
        }
        check_free();
    }
    for (size_t shape = 0; shape < 3; shape++) {
        CHECK(made[shape][OCN_SWAP_BRANCHES] > 100 && made[shape][OCN_INSERT] > 100);
        CHECK(shape == OCN_SHAPE_DEGREES || made[shape][OCN_MOVE_BRANCH] > 100);
        CHECK(shape == OCN_SHAPE_HUBS || made[shape][OCN_SWAP_TERMINALS] > 100);
    }
}

/* Any tree on a window's items, here the best, changes the whole by what it changes the window. */
static void windows_keep_the_shape_and_cost_their_price(void)
{
    size_t gains = 0;

    for (size_t k = 0; k < 150; k++) {
        const test_case c = whole_case((ocn_shape_kind)(k % 3), 50, 13 * (k / 3));
        workbench b;
        ocn_search *s = &b.search;
        ocn_window *window = &s->window;
        ocn_estimate least;

        set_up(&b, &c.instance, false, k);
        for (size_t sweep = 0; sweep < 3; sweep++) {
            ocn_wiring_load(&s->wiring, &b.tree, b.scratch, NULL);
            memset(s->taken, 0, ocn_shape_vertices(&c.instance.shape) + 1);
            for (ocn_id v = 0; v < b.tree.size; v++) {
                if (!ocn_window_open(window, &s->wiring, v, s->exact_items, s->taken,
                                     &s->proposer.random))
                    continue;
                CHECK(ocn_tree_loads(&window->tree, &window->instance, b.loads, s->loads) ==
                      (double)window->cost);
                ocn_exact_solve(&s->exact, &window->instance.shape, window->instance.flow, 1.0,
                                NULL, &least);
                ocn_exact_tree(&s->exact, &window->instance.shape, &window->tree);
                ocn_window_graft(window, &s->wiring, s->taken);
                b.cost += least.value - (double)window->cost;
                gains += least.value < (double)window->cost;
            }
            ocn_wiring_tree(&s->wiring, &b.tree, b.scratch);
            CHECK(checked_cost(&b) == b.cost);
        }
        check_free();
    }
    CHECK(gains > 300);
}

static void search_reaches_the_optimum(void)
{
    for (size_t k = 0; k < 60; k++) {
        const test_case c = nth_case((ocn_shape_kind)(k % 3), k < 30 ? 2 : 11, 13, k / 3);
        workbench b;
        ocn_exact exact;
        ocn_estimate least;

        set_up(&b, &c.instance, k % 2 == 0, k);
        CARVE(ocn_exact_carve(&exact, &arena, &c.instance.shape, c.instance.widest));
        ocn_exact_solve(&exact, &c.instance.shape, c.instance.flow, 1.0, NULL, &least);
        for (size_t round = 0; round < 20 && b.cost > least.value + least.error; round++)
            ocn_search_round(&b.search, 3e6, NULL, &b.tree, &b.cost);
        CHECK(checked_cost(&b) == b.cost);
        CHECK_NEAR(b.cost, least.value, 1e-7 * least.value);
        check_free();
    }
}

/* Flows along the edges of one tree: no other comes near, and it costs the total flow. */
static void search_finds_a_planted_tree(void)
{
    for (size_t k = 0; k < 2; k++) {
        test_case c = make_case((ocn_shape_kind)k, 100, FLOWS_EQUAL, 5);
        ocn_flow flows[99];
        workbench b;

        set_up(&b, &c.instance, false, 1);
        for (size_t e = 0; e < 99; e++)
            flows[e] = (ocn_flow){b.edges[e].from, b.edges[e].to, (double)(1 + e % 5)};
        c.problem.flows = flows;
        c.problem.flow_count = 99;
        c = load_case(c.problem);
        set_up(&b, &c.instance, false, 2);
        CHECK(b.cost > 3.0 * c.instance.total);
        for (size_t round = 0; round < 5 && b.cost > c.instance.total; round++)
            ocn_search_round(&b.search, 6e7, NULL, &b.tree, &b.cost);
        CHECK(checked_cost(&b) == b.cost && b.cost == c.instance.total);
    }
}

/* Polls change nothing, and a stop at any of them leaves a true tree and a true cost. */
static void stopped_rounds_give_the_best_so_far(void)
{
    const test_case c = make_case(OCN_SHAPE_HUBS, 130, FLOWS_SPARSE, 2);
    size_t left = SIZE_MAX, polls;
    ocn_watch watch = {.callback = stop_at_zero, .context = &left};
    workbench b, twin;

    set_up(&b, &c.instance, false, 1);
    set_up(&twin, &c.instance, false, 1);

    const double start = b.cost;
    ocn_search_round(&b.search, 5e6, &watch, &b.tree, &b.cost);
    ocn_search_round(&twin.search, 5e6, NULL, &twin.tree, &twin.cost);
    CHECK(b.cost == twin.cost && b.cost < start);
    polls = SIZE_MAX - left;
    for (size_t k = 1; k < polls; k += 1 + k / 4) {
        left = k;
        watch.stopped = false;
        set_up(&b, &c.instance, false, 1);
        ocn_search_round(&b.search, 5e6, &watch, &b.tree, &b.cost);
        CHECK(watch.stopped && checked_cost(&b) == b.cost);
        CHECK(k < 20 ? b.cost <= start : b.cost < start);
    }
}

static size_t search_bytes(ocn_shape shape, size_t widest, bool frugal)
{
    const ocn_instance instance = {.shape = shape, .widest = widest};
    ocn_arena arena = ocn_arena_on(NULL);
    ocn_search search;

    ocn_search_carve(&search, &arena, &instance, frugal);
    return ocn_arena_bytes(&arena);
}

static void memory_keeps_to_its_limits(void)
{
    CHECK(search_bytes((ocn_shape){24, NULL, true, 0}, 5, true) < 11000);
    CHECK(search_bytes((ocn_shape){24, NULL, false, 6}, 6, true) < 20000);
    CHECK(search_bytes((ocn_shape){1000, NULL, true, 0}, 5, false) < 5000000);
    CHECK(search_bytes((ocn_shape){1000, NULL, false, 1000}, 1000, false) < 25000000);
    CHECK(search_bytes((ocn_shape){SIZE_MAX - 3, NULL, false, 6}, 6, false) == SIZE_MAX);
}

int main(void)
{
    RUN(moves_keep_the_shape_and_cost_their_price);
    RUN(windows_keep_the_shape_and_cost_their_price);
    RUN(search_reaches_the_optimum);
    RUN(search_finds_a_planted_tree);
    RUN(stopped_rounds_give_the_best_so_far);
    RUN(memory_keeps_to_its_limits);
    return check_status();
}
