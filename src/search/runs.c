#include "search/runs.h"

#include "base/tasks.h"
#include "search/anneal.h"

#include <math.h>

/* The most items in a window that is solved. */
enum { EXACT_ITEMS = 10, FRUGAL_EXACT_ITEMS = 7 };

/* Heats: enough to forget the tree, and to settle only the details. */
#define MELTING_HEAT 3.0F
#define GENTLE_HEAT 0.02F

static bool finds_paths(const ocn_runs *runs)
{
    return !OCN_LEAN && runs->paths;
}

static size_t lanes_of(const ocn_runs *runs, size_t most)
{
    return OCN_LEAN ? 1 : ocn_most(ocn_least(runs->lane_count, most), 1);
}

/* The table is done with before the tree is measured and swept. */
static void carve_lane(ocn_lane *lane, ocn_arena *arena, const ocn_instance *instance, bool frugal)
{
    const size_t shared = arena->used;
    const size_t items = ocn_least(instance->shape.n, frugal ? FRUGAL_EXACT_ITEMS : EXACT_ITEMS);

    ocn_wiring_carve(&lane->wiring, arena, instance);
    ocn_proposer_carve(&lane->proposer, arena, instance);
    lane->scratch = OCN_TAKE(arena, ocn_shape_vertices(&instance->shape), size_t);

    const size_t used = arena->used;
    arena->used = shared;
    ocn_gauge_carve(&lane->gauge, arena, instance);
    if (!OCN_LEAN)
        ocn_sweeper_carve(&lane->sweeper, arena, instance,
                          (ocn_sweep_room){items, items, false, 1});
    arena->used = ocn_most(arena->used, used);
}

void ocn_runs_carve(ocn_runs *runs, ocn_arena *arena, const ocn_instance *instance, bool paths,
                    bool frugal)
{
    const size_t n = instance->shape.n;

    runs->instance = instance;
    runs->paths = paths;
    runs->lane_count = OCN_LEAN || frugal ? 1 : n <= 256 ? 4 : n <= 1024 || paths ? 2 : 1;
    for (ocn_lane *lane = runs->lanes; lane < runs->lanes + lanes_of(runs, OCN_MOST_LANES);
         lane++) {
        ocn_tree_carve(&lane->gauge.tree, arena, ocn_shape_vertices(&instance->shape));
        if (finds_paths(runs)) {
            ocn_gauge_carve(&lane->gauge, arena, instance);
            ocn_path_carve(&lane->path, arena, instance);
        } else {
            carve_lane(lane, arena, instance, frugal);
        }
    }
}

/* Sweeps that each cut other windows, for about 4% of the run's work. */
static void solve_windows(const ocn_runs *runs, ocn_lane *lane, ocn_watch *watch)
{
    const double n = (double)runs->instance->shape.n;
    const ocn_sweep_plan plan = {.items = lane->sweeper.room.exact_items};
    size_t sweeps = 1 + (size_t)fmin(0.04 * runs->work / (2e4 * n + 100.0 * n * n), 15.0);

    for (; sweeps > 0 && !ocn_should_stop(watch); sweeps--)
        ocn_sweep(&lane->sweeper, plan, &lane->gauge, &lane->proposer.random, watch);
}

/* Anneals the whole tree, settles it, and then solves small windows of it. */
static void anneal_tree(const ocn_runs *runs, ocn_lane *lane, ocn_watch *watch)
{
    ocn_wiring *wiring = &lane->wiring;

    wiring->work = 0;
    if (!ocn_wiring_load(wiring, runs->start, lane->scratch, watch))
        return;
    ocn_proposer_start(&lane->proposer, runs->instance, lane->seed);
    ocn_anneal(wiring, &lane->proposer, lane->heat, 0.96 * runs->work, watch);
    if (!OCN_LEAN)
        ocn_anneal(wiring, &lane->proposer, GENTLE_HEAT, 0.03 * runs->work, watch);
    ocn_wiring_tree(wiring, &lane->gauge.tree, lane->scratch);
    ocn_gauge_measure(&lane->gauge, runs->instance);
    if (!OCN_LEAN)
        solve_windows(runs, lane, watch);
}

static void run_lane(void *job, size_t index, ocn_watch *watch)
{
    ocn_runs *runs = job;
    ocn_lane *lane = &runs->lanes[index];

    lane->gauge.cost = HUGE_VAL;
    if (!finds_paths(runs))
        anneal_tree(runs, lane, watch);
    else if (ocn_path_find(&lane->path, lane->heat > GENTLE_HEAT ? NULL : runs->start, runs->work,
                           lane->seed, watch, &lane->gauge.tree))
        ocn_gauge_measure(&lane->gauge, runs->instance);
}

/* A few terminals are served best by many short runs, and hundreds by one long one; more work buys
 * both more runs and longer ones. */
static uint32_t runs_for(const ocn_runs *runs, double work)
{
    const float n = (float)runs->instance->shape.n;
    const float square = (float)work / (finds_paths(runs) ? 2e4F * n : 60.0F * n * n * n);

    return (uint32_t)(sqrtf(square < 1.0F ? 1.0F : square) + 0.5F);
}

/* The first run melts the tree. Most later ones only soften it, and the last batch polishes it. */
void ocn_runs_round(ocn_runs *runs, double work, ocn_round *round)
{
    const uint32_t wanted = runs_for(runs, work);
    const size_t lanes = lanes_of(runs, wanted < 2 ? 1 : wanted < 8 ? 2 : 4);
    const size_t batches = (wanted + lanes / 2) / lanes;

    runs->start = round->best;
    for (size_t batch = 0; batch <= batches && !ocn_should_stop(round->watch); batch++) {
        runs->work = work * ((batch < batches ? 0.95F / (float)batches : 0.05F) / (float)lanes);
        for (size_t k = 0; k < lanes; k++) {
            const float x =
                batch + k == 0 ? 1.0F : (float)(25 + ocn_random_below(round->random, 60)) / 100;

            runs->lanes[k].heat = batch < batches ? MELTING_HEAT * x * x : GENTLE_HEAT;
            runs->lanes[k].seed = ocn_random_bits(round->random);
        }
        if (OCN_LEAN)
            run_lane(runs, 0, round->watch);
        else
            ocn_run_tasks(round->watch, run_lane, runs, lanes);
        for (size_t k = 0; k < lanes; k++)
            ocn_gauge_offer(&runs->lanes[k].gauge, round);
    }
}
