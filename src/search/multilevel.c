#include "search/multilevel.h"

#include <math.h>

enum { SOLVED_ITEMS = 10, TABLE_ITEMS = 96, MOST_TASKS = 32, WIDEST_GROUP = 64 };

/* With fewer terminals, one window takes the whole tree. */
enum { FEWEST_TO_SHARE = 10000 };

/* The first heats of windows with lists and with a table, and the most for later tables. */
#define LIST_HEAT 0.8
#define TABLE_HEAT 0.3
#define HOTTEST_TABLE 2.0

/* A cycle has so many times the work of the one before, and a level that of the next coarser. */
#define GROWTH 3.0

/* The groups are done with before the first sweep. */
void ocn_multilevel_carve(ocn_multilevel *multilevel, ocn_arena *arena,
                          const ocn_instance *instance, bool lists, bool frugal)
{
    ocn_multilevel *m = multilevel;
    const size_t n = instance->shape.n, tasks = frugal ? 1 : ocn_least(2 + n / 256, MOST_TASKS);

    m->instance = instance;
    ocn_tree_carve(&m->gauge.tree, arena, ocn_plus(ocn_shape_vertices(&instance->shape), 1));
    ocn_gauge_carve(&m->gauge, arena, instance);
    m->mass = OCN_TAKE(arena, n, float);

    const size_t shared = arena->used;
    ocn_levels_carve(&m->levels, arena, instance);
    ocn_grouper_carve(&m->grouper, arena, instance);
    ocn_seating_carve(&m->seating, arena, &instance->shape);
    m->scratch = OCN_TAKE(arena, ocn_times(4, n), size_t);
    arena->used = shared;
    ocn_sweeper_carve(&m->sweeper, arena, instance,
                      (ocn_sweep_room){SOLVED_ITEMS, TABLE_ITEMS, lists, tasks});
}

/* The children of a hub, or of the terminal that a port picked at random belongs to. */
static size_t usual_children(const ocn_shape *shape)
{
    double ports = 0.0, squares = 0.0;

    if (shape->hub_degree > 0)
        return shape->hub_degree - 1;
    for (size_t i = 0; i < shape->n; i++) {
        const double children = (double)ocn_least(shape->degree[i] - 1, WIDEST_GROUP);

        ports += children;
        squares += children * children;
    }
    return ocn_most((size_t)(squares / ports + 0.5), 2);
}

/* False if the watch stopped it. */
static bool build_from_groups(ocn_multilevel *m, size_t children, ocn_watch *watch)
{
    ocn_levels *levels = &m->levels;

    ocn_levels_clear(levels);
    for (ocn_levels_visit(levels, 0); levels->count > children + 1;) {
        if (ocn_should_stop(watch))
            return false;
        ocn_group_level(&m->grouper, levels, children, NULL);
        ocn_levels_visit(levels, levels->top);
    }
    ocn_levels_close(levels);
    ocn_seat_groups(&m->seating, levels, &m->gauge.tree, m->scratch);
    return true;
}

static void weigh_terminals(ocn_multilevel *m)
{
    const size_t n = m->instance->shape.n;

    for (size_t i = 0; i < n; i++) {
        const ocn_flow_row row = ocn_row_of(m->instance, i);
        double flow = 0.0;

        for (size_t k = 0; k < row.count; k++)
            flow += row.amount[k];
        m->mass[i] = (float)(flow / m->instance->total * 0.5 * (double)n);
    }
}

static void sweep_and_offer(ocn_multilevel *m, ocn_sweep_plan plan, ocn_round *round)
{
    if (ocn_should_stop(round->watch))
        return;
    ocn_sweep(&m->sweeper, plan, &m->gauge, round->random, round->watch);
    ocn_gauge_offer(&m->gauge, round);
}

/* About the work of a sweep that anneals nothing. */
static double bare_sweep(const ocn_multilevel *m)
{
    return 1e3 * (double)m->instance->shape.n + 20.0 * (double)ocn_arc_room(m->instance);
}

/* Much work buys more sweeps, each with other windows and another heat. */
static void sweep_with_tables(ocn_multilevel *m, float grain, double work, ocn_round *round)
{
    const double items = (double)m->instance->shape.n / (1.0 + grain / 4.0);
    const double wanted = work / (bare_sweep(m) + 2e5 * items);
    const size_t sweeps = 1 + (size_t)fmin(wanted, 1e6);
    const double each = fmax(work / (double)sweeps - bare_sweep(m), 0.5 * work / (double)sweeps);

    for (size_t k = 0; k < sweeps && !ocn_should_stop(round->watch); k++) {
        const double heat = k == 0 ? TABLE_HEAT : HOTTEST_TABLE * ocn_random_unit(round->random);

        sweep_and_offer(m, (ocn_sweep_plan){m->mass, grain, TABLE_ITEMS, 0.0, heat, each}, round);
    }
}

/* Only a window of the whole tree reaches across every boundary, but it is a single task. So it is
 * taken where the work is at most `alone`; otherwise a window has under half of the items. */
static void refine_level(ocn_multilevel *m, float grain, double heat, double work, double alone,
                         ocn_round *round)
{
    const double share = work <= alone ? 1.0 : 0.25 + 0.2 * ocn_random_unit(round->random);
    const double for_lists = m->sweeper.room.lists ? 0.85 * work : 0.0;

    if (for_lists > 0.0)
        sweep_and_offer(m, (ocn_sweep_plan){m->mass, grain, TABLE_ITEMS, share, heat, for_lists},
                        round);
    sweep_with_tables(m, grain, work - for_lists, round);
}

/* The last level moves single terminals. The one before moves branches with the flow of about 9,
 * and each coarser one those that are four times as large. */
static void run_cycle(ocn_multilevel *m, double heat, double work, double alone, ocn_round *round)
{
    float grain = (float)(6 + ocn_random_below(round->random, 7));
    size_t levels = 0;

    for (work *= 1.0 - 1.0 / GROWTH; 16 * grain < (float)m->instance->shape.n; levels++) {
        work /= GROWTH;
        grain *= 4;
    }
    for (; levels > 0; levels--) {
        refine_level(m, grain /= 4, heat, work, alone, round);
        work *= GROWTH;
    }
    refine_level(m, 0.0F, heat, work, alone, round);
    sweep_and_offer(m, (ocn_sweep_plan){.items = SOLVED_ITEMS}, round);
}

/* A cycle that ends dearer than it began has melted more than it had time to rebuild, so the next
 * is cooler. */
void ocn_multilevel_round(ocn_multilevel *multilevel, bool afresh, double work, ocn_round *round)
{
    ocn_multilevel *m = multilevel;
    const ocn_shape *shape = &m->instance->shape;
    const double alone = shape->n < FEWEST_TO_SHARE ? work : 0.01 * work;
    const double shortest = 2.0 * bare_sweep(m);
    double heat = LIST_HEAT;
    unsigned cycles = 1;

    weigh_terminals(m);
    for (work *= 1.0 - 1.0 / GROWTH; work > GROWTH * shortest; cycles++)
        work /= GROWTH;
    for (; cycles > 0 && !ocn_should_stop(round->watch); cycles--, afresh = false) {
        if (!afresh)
            ocn_tree_copy(&m->gauge.tree, round->best);
        else if (!build_from_groups(m, usual_children(shape), round->watch))
            return;
        ocn_gauge_measure(&m->gauge, m->instance);
        ocn_gauge_offer(&m->gauge, round);

        const double before = m->gauge.cost;
        run_cycle(m, heat, work, alone, round);
        heat *= m->gauge.cost > before ? 0.6 : 1.0;
        work *= GROWTH;
    }
}
