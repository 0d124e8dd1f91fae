#include "api/plan.h"

#include "tree/lists.h"

#include <float.h>
#include <math.h>
#include <string.h>

ocn_options ocn_default_options(void)
{
    const ocn_options options = {
        .method = OCN_METHOD_BEST, .effort = 1.0, .tolerance = 1e-3, .seed = 1};

    return options;
}

static ocn_ruled *carve_ruled(ocn_solver *s, ocn_arena *arena, const ocn_options *options)
{
    ocn_ruled measured, *place = OCN_TAKE(arena, 1, ocn_ruled), *ruled = place ? place : &measured;

    ocn_mend_carve(&ruled->mender, arena, &s->instance, options->start, options->start_count);
    if (ocn_has_rules(&s->instance))
        ocn_ruled_carve(&ruled->search, arena, &s->instance);
    if (ocn_has_rules(&s->instance) && s->plan.exact_work > 0.0)
        ocn_ruled_exact_carve(&ruled->exact, arena, &s->instance);
    return place;
}

static void carve_for_lists(ocn_solver *s, ocn_arena *arena, size_t vertices)
{
    ocn_ladder_carve(&s->ladder, arena, vertices);
    if (!OCN_LEAN && s->plan.room_work > 0.0)
        ocn_locality_carve(&s->bound.locality, arena, &s->instance,
                           s->plan.frugal ? 0.0 : OCN_PIECES_SHARE * s->plan.list_work);

    const size_t shared = arena->used; /* the rest take turns */
    ocn_huffman_carve(&s->huffman, arena, &s->instance.shape);
    s->weight = OCN_TAKE(arena, s->instance.shape.n, double);
    arena->used = shared;
    ocn_search_carve(&s->search, arena, &s->instance, s->plan.frugal);

    /* The cut tree takes terminals times flows, so it is tried only if the search takes longer. */
    const double cut_work = 10.0 * (double)s->instance.shape.n * (double)s->instance.graph.room;
    s->plan.cuts_lists = !OCN_LEAN && !s->plan.frugal && cut_work <= s->plan.list_work;
    arena->used = shared;
    if (!OCN_LEAN && s->plan.cuts_lists)
        ocn_cut_tree_carve(&s->cuts, arena, &s->instance);
}

size_t ocn_solver_carve(ocn_solver *s, void *buffer, const ocn_problem *problem,
                        const ocn_options *options)
{
    const ocn_shape *shape = &s->instance.shape;
    const bool sparse = OCN_TREES_ONLY || (OCN_HAS_SPARSE && s->plan.sparse);
    ocn_arena arena = ocn_arena_on(buffer);

    (sparse ? ocn_lists_carve : ocn_instance_carve)(&s->instance, &arena, problem);
    const size_t started = options->start ? ocn_plus(options->start_count, 1) : 0;
    const size_t vertices = ocn_most(ocn_shape_vertices(shape), started);
    ocn_tree_carve(&s->best, &arena, vertices);
    ocn_tree_carve(&s->trial, &arena, vertices);
    s->edges = OCN_TAKE(&arena, vertices, ocn_edge);
    s->kept = OCN_TAKE(&arena, 1, ocn_keepsakes);
    s->load = OCN_TAKE(&arena, vertices, double);
    s->scratch = OCN_TAKE(&arena, vertices, double);
    s->marks = OCN_TAKE(&arena, ocn_times(2, vertices), size_t);
    if (!OCN_LEAN && (problem->rules || options->mend_start))
        s->ruled = carve_ruled(s, &arena, options);

    if (sparse) {
        carve_for_lists(s, &arena, vertices);
        return ocn_arena_bytes(&arena);
    }
    if (options->method == OCN_METHOD_PAPER) {
        ocn_paper_carve(&s->bound.paper, &arena, &s->instance, s->plan.frugal);
        return ocn_arena_bytes(&arena);
    }
    ocn_huffman_carve(&s->huffman, &arena, shape);
    s->weight = OCN_TAKE(&arena, shape->n, double);
    s->perron_scratch = OCN_TAKE(&arena, ocn_times(4, shape->n), double);
    if (s->plan.room_work > 0.0) {
        const ocn_sizes room = ocn_ascent_room(&s->instance, s->plan.room_work);
        ocn_ascent_carve(&s->bound.ascent, &arena, &s->instance, &room);
    }

    const size_t shared = arena.used; /* the rest take turns */
    if (!ocn_has_rules(&s->instance))
        ocn_search_carve(&s->search, &arena, &s->instance, s->plan.frugal);
    arena.used = shared;
    if (ocn_shape_has_limits(shape))
        ocn_cut_tree_carve(&s->cuts, &arena, &s->instance);
    arena.used = shared;
    if (s->plan.exact_work > 0.0 && !ocn_has_rules(&s->instance))
        ocn_exact_carve(&s->exact, &arena, shape, s->instance.widest);
    return ocn_arena_bytes(&arena);
}

/* The default effort: 7 s at 70 terminals and 40 s at 300 with AVX-512, and four times that on a
 * slow processor. Free or low degrees leave more to do. The cap keeps the largest inputs to
 * minutes. */
static double default_work(const ocn_problem *problem)
{
    const size_t n = ocn_least(problem->terminals, 2000);

    if (OCN_LEAN) /* it has no depth term to spend more on */
        return 2.8e8 * (double)ocn_least(n, 1400);

    const bool exact = problem->shape == OCN_SHAPE_DEGREES;
    const double each = exact ? 4.7e8 : problem->shape == OCN_SHAPE_HUBS ? 6.2e8 : 5.7e8;
    const size_t for_many = ocn_least(n > 150 ? n - 150 : 0, n / (exact ? 4 : 3));
    const size_t for_low = ocn_shape_widest(problem) == 3 ? ocn_least(n / 2, 40) : 0;

    return each * (double)ocn_least(n + ocn_most(for_many, for_low), exact ? 1750 : 1300);
}

/* The search on lists: a millisecond for each terminal, more for a few, and again a cap. */
static double default_list_work(size_t n)
{
    return 1e8 * (double)ocn_least(n, 150) + 1.2e6 * (double)ocn_least(n, 150000);
}

/* The work of the table over subsets if the effort allows it, or else 0. The default effort allows
 * 20 terminals, whatever their degrees, and 12 whatever the rules. */
static double affordable_exact_work(const ocn_problem *problem, double effort)
{
    ocn_shape shape = ocn_shape_of(problem, NULL);
    const size_t widest = ocn_shape_widest(problem);

    if (shape.n > OCN_EXACT_MOST)
        return 0.0;

    const bool ruled = !OCN_LEAN && problem->rules;
    const double work = ruled ? ocn_ruled_exact_work(shape.n, widest, problem->rules)
                              : fmax(ocn_exact_work(&shape, widest), 1.0);
    const double allowed = effort * (shape.n <= (ruled ? 12 : 20) ? fmax(work, 5e9) : 5e9);
    return work <= allowed ? work : 0.0;
}

/* The work of the ascent's last and largest round. Two terminals need none. */
static double last_ascent_work(const ocn_solver *s, size_t n)
{
    return n > 2 ? (1.0 - OCN_SEARCH_SHARE) * s->plan.last_work : 0.0;
}

/* Gives up memory until the plan fits: first the search's luxuries, and then, by halves, the room
 * of the ascent, which at last goes altogether. Sets *bytes to the last size that was tried. */
static bool shrink_to_fit(ocn_solver *s, const ocn_problem *problem, const ocn_options *options,
                          size_t *bytes)
{
    const size_t limit = options->memory_limit > 0 ? options->memory_limit : SIZE_MAX;
    ocn_plan *plan = &s->plan;

    plan->frugal = false;
    plan->room_work = last_ascent_work(s, problem->terminals);
    while (!ocn_fits(*bytes = ocn_solver_carve(s, NULL, problem, options), limit)) {
        if (plan->frugal && plan->room_work == 0.0)
            return false;
        if (plan->frugal)
            plan->room_work = plan->room_work > 1.0 ? plan->room_work / 2.0 : 0.0;
        plan->frugal = true;
    }
    return true;
}

static bool allows_lists(const ocn_problem *problem, const ocn_options *options)
{
    return options->method != OCN_METHOD_PAPER && !problem->rules &&
           options->storage != OCN_STORAGE_DENSE;
}

/* The matrix has the stronger bound. It is kept while that is in reach, or lists save little. */
static bool wants_lists(const ocn_problem *problem, const ocn_options *options)
{
    const size_t n = problem->terminals;

    if (!allows_lists(problem, options))
        return false;
    if (OCN_HAS_SPARSE && options->storage == OCN_STORAGE_AUTO)
        return OCN_TREES_ONLY || (n > OCN_MATRIX_MOST && problem->flow_count / n < n / 16);
    return true;
}

/* The last resort, after a plan that needs *bytes at least did not fit. */
static bool fits_as_lists(ocn_solver *s, const ocn_problem *problem, const ocn_options *options,
                          size_t *bytes)
{
    const size_t before = *bytes;

    s->plan.sparse = allows_lists(problem, options);
    if (s->plan.sparse && shrink_to_fit(s, problem, options, bytes))
        return true;
    *bytes = ocn_least(before, *bytes);
    return false;
}

static bool is_positive(double x)
{
    return x > 0.0 && x <= DBL_MAX;
}

ocn_error ocn_solver_plan(ocn_solver *s, const ocn_problem *problem, const ocn_options *options,
                          size_t *bytes)
{
    const ocn_error error = ocn_problem_check(problem);

    memset(s, 0, sizeof *s);
    if (error)
        return error;
    if (!options || !bytes || !is_positive(options->effort) || !is_positive(options->tolerance) ||
        (options->gap != 0.0 && !is_positive(options->gap)) ||
        (options->method != OCN_METHOD_BEST && options->method != OCN_METHOD_PAPER))
        return OCN_ERROR_ARGUMENT;
    s->plan.sparse = wants_lists(problem, options);
    if ((unsigned)options->storage > OCN_STORAGE_SPARSE ||
        (s->plan.sparse ? !OCN_HAS_SPARSE : OCN_TREES_ONLY))
        return OCN_ERROR_ARGUMENT;
    if (options->method == OCN_METHOD_PAPER && problem->shape != OCN_SHAPE_DEGREES)
        return OCN_ERROR_METHOD;
    if (!OCN_LEAN && options->method == OCN_METHOD_PAPER && problem->rules)
        return OCN_ERROR_RULE;

    const double effort = fmin(options->effort, 1e6); /* years, and no count overflows */

    if (OCN_HAS_SPARSE)
        s->plan.list_work = effort * default_list_work(problem->terminals);

    /* The table proves the optimum, so the rounds before it are only for those who stop early. */
    s->plan.exact_work = s->plan.sparse ? 0.0 : affordable_exact_work(problem, effort);
    s->plan.last_work = s->plan.exact_work / 20.0;
    if (s->plan.exact_work > 0.0 && shrink_to_fit(s, problem, options, bytes))
        return OCN_OK;
    s->plan.exact_work = 0.0;
    s->plan.last_work = effort * default_work(problem) * (1.0 - 1.0 / OCN_ROUND_GROWTH);
    return shrink_to_fit(s, problem, options, bytes) ||
                   (!OCN_LEAN && fits_as_lists(s, problem, options, bytes))
               ? OCN_OK
               : OCN_ERROR_MEMORY;
}

ocn_error ocn_solve_bytes(const ocn_problem *problem, const ocn_options *options, size_t *bytes)
{
    ocn_solver solver;

    return ocn_solver_plan(&solver, problem, options, bytes);
}
