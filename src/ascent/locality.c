#include "ascent/locality.h"

#include "base/tasks.h"
#include "bound/local.h"
#include "bound/simple.h"

#include <string.h>

/* The pieces are solved in sweeps, each a fair sample of them, and each split into tasks. */
enum { PULL_STEPS = 30, SWEEPS = 8, LANES = 16 };

/* Smaller pieces prove nothing that the pulls do not. */
static size_t affordable_piece_size(const ocn_instance *instance, double work)
{
    const size_t n = instance->shape.n;

    for (size_t size = ocn_least(n, OCN_PIECE_MOST); size >= 6; size--)
        if (ocn_piece_work(size, instance->widest) * (double)n <= work * (double)size)
            return size;
    return 0;
}

static size_t lane_count(const ocn_locality *l)
{
    return ocn_least((l->piece_count + SWEEPS - 1) / SWEEPS, LANES);
}

void ocn_locality_carve(ocn_locality *locality, ocn_arena *arena, const ocn_instance *instance,
                        double work)
{
    ocn_locality *l = locality;
    const size_t n = instance->shape.n;
    ocn_piece measured;

    ocn_own_carve(&l->own, arena, instance);
    ocn_pulls_carve(&l->pulls, arena, n);
    l->values = OCN_TAKE(arena, ocn_plus(n, 1), double);
    l->blocks = OCN_TAKE(arena, 2, ocn_multipliers);
    l->piece_size = affordable_piece_size(instance, work);
    l->piece_count = l->piece_size > 0 ? n / l->piece_size : 0;
    if (l->piece_count == 0)
        return;
    ocn_tiling_carve(&l->tiling, arena, n);
    l->trial = OCN_TAKE(arena, ocn_plus(n, 1), double);
    l->members = OCN_TAKE(arena, n, double);
    l->least = OCN_TAKE(arena, l->piece_count, ocn_estimate);
    l->lanes = OCN_TAKE(arena, lane_count(l), ocn_piece);
    for (size_t k = 0; k < lane_count(l); k++)
        ocn_piece_carve(l->lanes ? &l->lanes[k] : &measured, arena, instance, l->piece_size);
}

void ocn_locality_start(ocn_locality *locality, ocn_watch *watch)
{
    ocn_locality *l = locality;
    const ocn_instance *instance = l->own.instance;
    ocn_estimate bound;

    l->blocks[0] = (ocn_multipliers){OCN_PULLS_NAME, 1, instance->shape.n + 1, l->values};
    l->count = 1;
    l->bound = 0.0;
    ocn_own_start(&l->own);
    if (ocn_pulls_climb(&l->pulls, &l->own, PULL_STEPS, watch, l->values, &bound))
        l->bound = ocn_claimable(ocn_with_flow_error(bound, instance));
}

static const size_t *members_of(const ocn_locality *l, size_t p)
{
    return l->tiling.member + p * l->piece_size;
}

static void solve_pieces(void *locality, size_t lane, ocn_watch *watch)
{
    const ocn_locality *l = locality;
    ocn_estimate least;

    for (size_t p = l->sweep + SWEEPS * lane; p < l->piece_count; p += SWEEPS * lane_count(l)) {
        if (ocn_should_stop(watch) ||
            !ocn_piece_cost(&l->lanes[lane], members_of(l, p), watch, &least))
            return;
        l->least[p] = least;
    }
}

/* Marks the members of piece p, and returns what their own flows then cost. */
static double mark_piece(ocn_locality *l, size_t p, size_t mark)
{
    double sum = 0.0;

    for (size_t a = 0; a < l->piece_size; a++)
        l->own.piece[members_of(l, p)[a]] = mark;
    for (size_t a = 0; a < l->piece_size; a++)
        sum += ocn_own_cost(&l->own, members_of(l, p)[a]);
    return sum;
}

/* Keeps piece p if it proves more than the pulls lose with its flows. Returns that gain, or 0. */
static double keep_if_better(ocn_locality *l, size_t p, ocn_estimate *sum)
{
    const double with_flows = mark_piece(l, p, OCN_NONE);
    const double gain = l->least[p].value - (with_flows - mark_piece(l, p, p));

    if (gain <= 1e-9 * with_flows) {
        for (size_t a = 0; a < l->piece_size; a++)
            l->own.piece[members_of(l, p)[a]] = OCN_NONE;
        return 0.0;
    }
    for (size_t a = 0; a < l->piece_size; a++)
        l->members[l->blocks[1].rows * l->piece_size + a] = (double)members_of(l, p)[a];
    l->blocks[1].rows++;
    *sum = ocn_estimate_sum(*sum, l->least[p]);
    return gain;
}

/* Among terminals with many partners, pieces gain nothing. So a poor sweep is the last. */
static ocn_estimate sweep_pieces(ocn_locality *l, ocn_watch *watch)
{
    ocn_estimate sum = {0.0, 0.0};
    double gain = l->bound;

    l->own.pull = l->values;
    l->own.price = l->values[l->own.instance->shape.n];
    l->blocks[1] = (ocn_multipliers){OCN_PIECES_NAME, 0, l->piece_size, l->members};
    memset(l->least, 0, l->piece_count * sizeof *l->least);
    for (l->sweep = 0; l->sweep < SWEEPS && gain > 1e-4 * l->bound; l->sweep++) {
        ocn_run_tasks(watch, solve_pieces, l, lane_count(l));
        gain = 0.0;
        for (size_t p = l->sweep; p < l->piece_count; p += SWEEPS)
            gain += l->least[p].value > 0.0 ? keep_if_better(l, p, &sum) : 0.0;
    }
    return sum;
}

void ocn_locality_add_pieces(ocn_locality *locality, ocn_watch *watch)
{
    ocn_locality *l = locality;
    const ocn_instance *instance = l->own.instance;
    ocn_estimate rest;

    if (l->piece_count == 0)
        return;
    ocn_tile_flows(&l->tiling, &instance->graph, l->piece_size);

    const ocn_estimate pieces = sweep_pieces(l, watch);
    if (l->blocks[1].rows == 0)
        return;
    if (!ocn_pulls_climb(&l->pulls, &l->own, PULL_STEPS, watch, l->trial, &rest))
        (void)ocn_pulls_climb(&l->pulls, &l->own, 1, NULL, l->trial, &rest); /* even after a stop */

    const double bound =
        ocn_claimable(ocn_with_flow_error(ocn_estimate_sum(pieces, rest), instance));
    if (bound > l->bound) {
        l->bound = bound;
        l->blocks[0].values = l->trial;
        l->count = 2;
    }
}
