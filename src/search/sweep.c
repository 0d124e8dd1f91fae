#include "search/sweep.h"

#include "base/tasks.h"
#include "search/anneal.h"
#include "search/migration.h"
#include "tree/exact.h"

/* Each of the first `large` pieces is a task with lists. The other tasks deal out the rest. */
typedef struct {
    ocn_sweeper *sweeper;
    ocn_site_source source;
    size_t large;
    double heat, work_per_item;
    uint64_t seed;
} sweep_job;

/* What a task needs for windows with a table. */
typedef struct {
    ocn_window window;
    ocn_wiring wiring;
    ocn_proposer proposer;
    ocn_exact exact;
    size_t *scratch;
    double *loads;
} window_bench;

static size_t carve_window_bench(window_bench *b, const ocn_sweeper *s, void *memory)
{
    const size_t solved = s->room.exact_items, most = s->room.table_items;
    const ocn_instance *items = &b->window.instance;
    ocn_arena arena = ocn_arena_on(memory);

    ocn_window_carve(&b->window, &arena, s->instance, most);
    b->window.instance.flow = OCN_TAKE(&arena, most * most, double);
    ocn_exact_carve(&b->exact, &arena, &(ocn_shape){solved, NULL, items->shape.exact, 0},
                    items->widest);
    b->loads = OCN_TAKE(&arena, 4 * solved, double);
    if (most > solved) {
        b->scratch = OCN_TAKE(&arena, 2 * most, size_t);
        ocn_wiring_carve(&b->wiring, &arena, items);
        ocn_proposer_carve(&b->proposer, &arena, items);
    }
    return ocn_arena_bytes(&arena);
}

static size_t carve_sites(ocn_sites *sites, const ocn_sweeper *s, size_t items, void *memory)
{
    ocn_arena arena = ocn_arena_on(memory);

    ocn_sites_carve(sites, &arena, s->instance, items);
    return ocn_arena_bytes(&arena);
}

/* The pieces have n - 2 items in all, and two more each. The pool has a tenth to spare for those,
 * and for alignment. */
void ocn_sweeper_carve(ocn_sweeper *sweeper, ocn_arena *arena, const ocn_instance *instance,
                       ocn_sweep_room room)
{
    ocn_sweeper *s = sweeper;
    const size_t n = instance->shape.n, vertices = ocn_shape_vertices(&instance->shape);
    window_bench bench;
    ocn_sites sites;

    *s = (ocn_sweeper){.instance = instance, .room = room};
    ocn_pieces_carve(&s->pieces, arena, &instance->shape);
    s->scratch = OCN_TAKE(arena, vertices, size_t);
    s->bench_bytes = carve_window_bench(&bench, s, NULL);
    s->benches = ocn_arena_take(arena, room.tasks, s->bench_bytes);
    if (room.lists) {
        s->pool_bytes = carve_sites(&sites, s, ocn_plus(n, n / 10), NULL);
        s->pool = ocn_arena_take(arena, 1, s->pool_bytes);
        s->shares = OCN_TAKE(arena, n / (room.table_items - 1), unsigned char *);
        s->arcs = OCN_TAKE(arena, ocn_arc_room(instance), ocn_arc);
        s->offset = OCN_TAKE(arena, vertices, size_t);
    }
}

/* True if it leaves a cheaper tree in the window. */
static bool solve_window(window_bench *b)
{
    const ocn_instance *items = &b->window.instance;
    ocn_tree *tree = &b->window.tree;
    const double before = ocn_tree_loads(tree, items, b->loads, b->loads + tree->size);
    ocn_estimate least;

    ocn_exact_solve(&b->exact, &items->shape, items->flow, 1.0, NULL, &least);
    if (least.value + least.error >= before)
        return false;
    ocn_exact_tree(&b->exact, &items->shape, tree);
    return true;
}

/* True if it leaves a tree in the window that is no dearer. */
static bool anneal_window(window_bench *b, const sweep_job *job, ocn_random random,
                          ocn_watch *watch)
{
    const ocn_instance *items = &b->window.instance;
    ocn_wiring *wiring = &b->wiring;

    wiring->work = 0;
    ocn_wiring_load(wiring, &b->window.tree, b->scratch, NULL);
    ocn_proposer_start(&b->proposer, items, ocn_random_bits(&random));

    const int64_t before = wiring->cost;
    ocn_anneal(wiring, &b->proposer, job->heat * (0.5 + ocn_random_unit(&random)),
               job->work_per_item * (double)items->shape.n, watch);
    ocn_wiring_tree(wiring, &b->window.tree, b->scratch);
    return wiring->cost <= before;
}

/* Takes every so many pieces from the first. Those with next to no flow are passed over. */
static void improve_small_windows(const sweep_job *job, size_t first, ocn_watch *watch)
{
    ocn_sweeper *s = job->sweeper;
    window_bench bench;
    ocn_window *window = &bench.window;

    carve_window_bench(&bench, s, s->benches + (first - job->large) * s->bench_bytes);
    for (size_t k = first; k < s->pieces.count && !ocn_should_stop(watch); k += s->room.tasks) {
        if (s->pieces.items[s->pieces.tops[k]] > s->room.table_items)
            continue;
        ocn_window_open(window, &s->pieces, s->pieces.tops[k]);
        ocn_window_fill(window, s->instance, job->source.load);
        if (window->instance.total < 1e-12 * s->instance->total)
            continue;
        if (window->instance.shape.n <= s->room.exact_items
                ? solve_window(&bench)
                : anneal_window(&bench, job, (ocn_random){job->seed + k}, watch))
            ocn_window_graft(window, &s->pieces);
    }
}

/* The result is kept even if it is dearer: a finer grain may more than win that back. */
static void improve_large_window(const sweep_job *job, size_t k, ocn_watch *watch)
{
    ocn_sweeper *s = job->sweeper;
    const size_t top = s->pieces.tops[k], items = s->pieces.items[top];
    ocn_sites sites;

    if (ocn_should_stop(watch))
        return;
    carve_sites(&sites, s, items, s->shares[k]);
    ocn_window_open(&sites.window, &s->pieces, top);
    ocn_sites_load(&sites, &job->source);
    ocn_migrate(&sites, job->heat, job->work_per_item * (double)items, (ocn_random){job->seed + k},
                watch);
    ocn_sites_store(&sites);
    ocn_window_graft(&sites.window, &s->pieces);
}

static void improve_windows(void *context, size_t index, ocn_watch *watch)
{
    const sweep_job *job = context;

    (index < job->large ? improve_large_window : improve_small_windows)(job, index, watch);
}

/* Hands out the pool to the first pieces while they are too large for a table. Returns how many. */
static size_t provide_for_lists(ocn_sweeper *s)
{
    const ocn_pieces *p = &s->pieces;
    size_t large = 0;

    for (size_t used = 0; large < p->count && p->items[p->tops[large]] > s->room.table_items;) {
        ocn_sites sites;
        const size_t bytes = carve_sites(&sites, s, p->items[p->tops[large]], NULL);

        if (bytes > s->pool_bytes - used)
            break;
        s->shares[large++] = s->pool + used;
        used += bytes;
    }
    for (size_t k = 0, arcs = 0; large > 0 && k < p->size; k++) {
        s->offset[k] = arcs;
        arcs += p->vertex[k] < p->shape->n ? ocn_row_of(s->instance, p->vertex[k]).count : 0;
    }
    return large;
}

void ocn_sweep(ocn_sweeper *sweeper, ocn_sweep_plan plan, ocn_gauge *gauge, ocn_random *random,
               ocn_watch *watch)
{
    ocn_sweeper *s = sweeper;
    ocn_pieces *pieces = &s->pieces;
    double annealed = 1.0;

    ocn_pieces_list(pieces, &gauge->tree, plan.mass);
    ocn_pieces_cut(pieces, plan.grain, plan.items, plan.share, random);
    for (size_t k = 0; k < pieces->count; k++)
        if (pieces->items[pieces->tops[k]] > s->room.exact_items)
            annealed += pieces->items[pieces->tops[k]];

    sweep_job job = {s,
                     {s->instance, gauge->load, s->arcs, s->offset},
                     provide_for_lists(s),
                     plan.heat,
                     plan.work / annealed,
                     ocn_random_bits(random)};
    ocn_run_tasks(watch, improve_windows, &job, job.large + s->room.tasks);
    ocn_pieces_join(pieces, &gauge->tree, s->scratch);
    ocn_gauge_measure(gauge, s->instance);
}
