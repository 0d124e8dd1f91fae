#include "search/search.h"

#include "base/lean.h"
#include "search/anneal.h"
#include "tree/cost.h"

#include <math.h>
#include <string.h>

/* The most items in a window. */
enum { EXACT_ITEMS = 10, FRUGAL_EXACT_ITEMS = 7, ANNEALED_ITEMS = 96 };

/* Heats: enough to forget the tree, to rearrange a window, and to settle only the details. */
#define MELTING_HEAT 3.0
#define WINDOW_HEAT 1.5
#define GENTLE_HEAT 0.02

void ocn_search_carve(ocn_search *search, ocn_arena *arena, const ocn_instance *instance,
                      bool frugal)
{
    ocn_search *s = search;
    const ocn_instance *items = &s->window.instance;
    const size_t n = instance->shape.n, vertices = ocn_shape_vertices(&instance->shape);

    ocn_wiring_carve(&s->wiring, arena, instance);
    ocn_proposer_carve(&s->proposer, arena, instance);
    ocn_tree_carve(&s->tree, arena, vertices);
    s->taken = OCN_TAKE(arena, ocn_plus(vertices, 1), bool);
    s->scratch = OCN_TAKE(arena, vertices, size_t);
    s->loads = OCN_TAKE(arena, ocn_times(2, vertices), double);

    s->annealed_items = 0;
    if (OCN_LEAN)
        return;
    s->exact_items = ocn_least(n, frugal ? FRUGAL_EXACT_ITEMS : EXACT_ITEMS);
    s->annealed_items = frugal || n < ANNEALED_ITEMS ? 0 : ocn_least(n / 2, ANNEALED_ITEMS);
    ocn_window_carve(&s->window, arena, instance, ocn_most(s->exact_items, s->annealed_items));
    ocn_exact_carve(&s->exact, arena, &(ocn_shape){s->exact_items, NULL, instance->shape.exact, 0},
                    items->widest);
    if (s->annealed_items > 0) {
        ocn_wiring_carve(&s->window_wiring, arena, items);
        ocn_proposer_carve(&s->window_proposer, arena, items);
    }
}

void ocn_search_start(ocn_search *search, uint64_t seed)
{
    search->wiring.work = 0;
    ocn_proposer_start(&search->proposer, search->wiring.instance, seed);
}

/* True if it leaves a cheaper tree in the window. */
static bool solve_window(ocn_search *s)
{
    ocn_window *window = &s->window;
    const ocn_shape *shape = &window->instance.shape;
    ocn_estimate least;

    s->wiring.work += (uint64_t)ocn_exact_work(shape, window->instance.widest);
    ocn_exact_solve(&s->exact, shape, window->instance.flow, 1.0, NULL, &least);
    if (least.value >= (double)window->cost)
        return false;
    ocn_exact_tree(&s->exact, shape, &window->tree);
    return true;
}

/* True if it leaves a cheaper tree in the window. Scraps between other windows are passed over. */
static bool anneal_window(ocn_search *s, uint64_t until, ocn_watch *watch)
{
    ocn_window *window = &s->window;
    ocn_wiring *wiring = &s->window_wiring;
    ocn_random *random = &s->proposer.random;
    const size_t n = window->instance.shape.n;
    const double work = fmin(4000.0 * (double)(n * n), (double)until - (double)s->wiring.work);

    if (5 * n < 2 * s->annealed_items)
        return false;
    wiring->work = 0;
    ocn_wiring_load(wiring, &window->tree, s->scratch, NULL);
    ocn_proposer_start(&s->window_proposer, &window->instance, ocn_random_bits(random));

    const int64_t before = wiring->cost;
    ocn_anneal(wiring, &s->window_proposer, WINDOW_HEAT * (0.5 + ocn_random_unit(random)), work,
               watch);
    ocn_wiring_tree(wiring, &window->tree, s->scratch);
    s->wiring.work += wiring->work;
    return wiring->cost < before;
}

/* Opens windows that share no vertex, at random, and rebuilds those that it can improve, until the
 * wiring's work reaches `until`. Leaves the result in s->tree, and in the wiring too unless the
 * watch has stopped the search. False if it has. */
static bool sweep_windows(ocn_search *s, size_t items, uint64_t until, ocn_watch *watch)
{
    ocn_wiring *wiring = &s->wiring;
    ocn_random *random = &s->proposer.random;
    const size_t vertices = wiring->edges + 1;
    bool changed = false;

    memset(s->taken, 0, ocn_shape_vertices(&wiring->instance->shape) + 1);
    ocn_wiring_spend(wiring, 30 * vertices);
    for (size_t k = 0; k < vertices && wiring->work < until; k++) {
        const ocn_id seed = (ocn_id)ocn_random_below(random, vertices);

        if (!ocn_window_open(&s->window, wiring, seed, items, s->taken, random))
            continue;
        if (ocn_should_stop(watch))
            break;
        if (items == s->exact_items ? solve_window(s) : anneal_window(s, until, watch)) {
            ocn_window_graft(&s->window, wiring, s->taken);
            changed = true;
        }
    }
    ocn_wiring_tree(wiring, &s->tree, s->scratch);
    if (changed)
        ocn_wiring_load(wiring, &s->tree, s->scratch, watch);
    return !ocn_should_stop(watch);
}

/* Anneals the whole wiring, then large windows of it, and at last solves small ones. Leaves the
 * result in s->tree. */
static void run_once(ocn_search *s, double heat, double work, ocn_watch *watch)
{
    ocn_wiring *wiring = &s->wiring;
    const uint64_t until = wiring->work + (uint64_t)(0.97 * work);

    ocn_anneal(wiring, &s->proposer, heat, (s->annealed_items > 0 ? 0.82 : 0.97) * work, watch);
    while (!OCN_LEAN && s->annealed_items > 0 && wiring->work < until)
        if (!sweep_windows(s, s->annealed_items, until, watch))
            return;
    ocn_anneal(wiring, &s->proposer, GENTLE_HEAT, 0.03 * work, watch);
    if (OCN_LEAN)
        ocn_wiring_tree(wiring, &s->tree, s->scratch);
    else
        sweep_windows(s, s->exact_items, UINT64_MAX, watch);
}

/* The first run melts the tree. Most later ones only soften it, and the last polishes it. */
static double heat_of_run(uint32_t run, uint32_t runs, ocn_random *random)
{
    const double x = run == 0 ? 1.0 : 0.3 + 0.7 * ocn_random_unit(random);

    return run < runs ? MELTING_HEAT * x * x : GENTLE_HEAT;
}

/* A few terminals are served best by many short runs, and hundreds by one long one; more work buys
 * both more runs and longer ones. */
void ocn_search_round(ocn_search *search, double work, ocn_watch *watch, ocn_tree *best,
                      double *cost)
{
    ocn_search *s = search;
    const ocn_instance *instance = s->wiring.instance;
    const double n = (double)instance->shape.n;
    const uint32_t runs = (uint32_t)fmin(fmax(sqrt(work / (60.0 * n * n * n)), 1.0), 1e9);

    for (uint32_t run = 0; run <= runs && !ocn_should_stop(watch); run++) {
        if (!ocn_wiring_load(&s->wiring, best, s->scratch, watch))
            return;
        run_once(s, heat_of_run(run, runs, &s->proposer.random),
                 run < runs ? 0.95 * work / runs : 0.05 * work, watch);

        const double found = ocn_tree_loads(&s->tree, instance, s->loads, s->loads + s->tree.size);
        if (found < *cost) {
            *cost = found;
            ocn_tree_copy(best, &s->tree);
        }
    }
}
