#include "search/search.h"

#include "search/multilevel.h"
#include "search/runs.h"

/* The most terminals whose lists get a table too, and the fewest whose matrix gets levels. */
enum { MOST_FOR_TABLE = 512, FEWEST_FOR_LEVELS = 96 };

/* Lists of a whole matrix take memory that a frugal search does not have. */
static bool can_coarsen(const ocn_search *s)
{
    return !OCN_LEAN && (ocn_is_sparse(s->instance) || !s->frugal);
}

static bool has_paths(const ocn_search *s)
{
    return can_coarsen(s) && ocn_wants_path(s->instance);
}

static bool has_levels(const ocn_search *s)
{
    return can_coarsen(s) && !has_paths(s) && s->instance->shape.n >= FEWEST_FOR_LEVELS;
}

static bool has_wiring(const ocn_search *s)
{
    return OCN_LEAN || !ocn_is_sparse(s->instance) || s->instance->shape.n <= MOST_FOR_TABLE;
}

void ocn_search_carve(ocn_search *search, ocn_arena *arena, const ocn_instance *instance,
                      bool frugal)
{
    const size_t shared = arena->used;
    ocn_multilevel multilevel;
    ocn_runs runs;

    search->instance = instance;
    search->arena = *arena;
    search->frugal = frugal;
    if (has_wiring(search))
        ocn_runs_carve(&runs, arena, instance, false, frugal);
    arena->used = shared;
    if (has_paths(search))
        ocn_runs_carve(&runs, arena, instance, true, frugal);
    if (has_levels(search))
        ocn_multilevel_carve(&multilevel, arena, instance, true, frugal);
    arena->used = shared;
}

void ocn_search_start(ocn_search *search, uint64_t seed)
{
    search->random.state = seed;
    search->is_new = true;
}

/* Beside a table of the whole, windows with lists serve only to get a good tree early. */
static void spend_on_levels(ocn_search *s, double work, ocn_round *round)
{
    ocn_arena arena = s->arena;
    ocn_multilevel multilevel;

    ocn_multilevel_carve(&multilevel, &arena, s->instance, s->is_new || !has_wiring(s), s->frugal);
    ocn_multilevel_round(&multilevel, s->is_new, work, round);
    s->is_new = false;
}

static void spend_on_runs(const ocn_search *s, bool paths, double work, ocn_round *round)
{
    ocn_arena arena = s->arena;
    ocn_runs runs;

    ocn_runs_carve(&runs, &arena, s->instance, paths, s->frugal);
    ocn_runs_round(&runs, work, round);
}

void ocn_search_round(ocn_search *search, double work, ocn_watch *watch, ocn_tree *best,
                      double *cost)
{
    ocn_search *s = search;
    ocn_round round = {best, *cost, &s->random, watch};

    if (has_paths(s)) {
        spend_on_runs(s, true, has_wiring(s) ? 0.15 * work : work, &round);
        if (has_wiring(s))
            spend_on_runs(s, false, 0.05 * work, &round);
    } else if (!has_levels(s)) {
        spend_on_runs(s, false, work, &round);
    } else if (!has_wiring(s)) {
        spend_on_levels(s, work, &round);
    } else {
        const double first = s->is_new ? 0.5 : 0.0;

        if (s->is_new)
            spend_on_levels(s, first * work, &round);
        spend_on_runs(s, false, (0.85 - first) * work, &round);
        spend_on_levels(s, 0.15 * work, &round);
    }
    *cost = round.cost;
}
