#include "search/referee.h"

#include <math.h>

/* No fine or change is larger, in the annealer's units. */
#define HEAVIEST 1e17

void ocn_referee_carve(ocn_referee *referee, ocn_arena *arena, const ocn_instance *instance)
{
    const size_t n = instance->shape.n;

    referee->instance = instance;
    referee->candidates = OCN_TAKE(arena, ocn_times(n, OCN_CANDIDATES), ocn_id);
    ocn_move_carve(&referee->back, arena, n);
    ocn_tree_carve(&referee->best, arena, n);
    referee->scratch = OCN_TAKE(arena, n, size_t);
}

/* ---- Scores ---- */

/* Adds a link with a sign of 1, or takes it away with -1. */
static void score_link(ocn_score *score, const ocn_rule_table *table, size_t a, size_t b, int sign)
{
    const int mark = table->mark[a * table->n + b];

    score->price += sign * table->price[a * table->n + b];
    score->fouls[OCN_FOUL_LINK] += (ptrdiff_t)sign * (!!(mark & OCN_BARRED) - !!(mark & OCN_KEPT));
    score->fouls[OCN_FOUL_CHANGE] += (ptrdiff_t)sign * !!(mark & OCN_NEW);
}

/* One end of a link goes to another terminal. */
static void score_end(ocn_score *score, const ocn_wiring *wiring, ocn_id end, ocn_id to)
{
    score_link(score, wiring->instance->links, wiring->at[end ^ 1], wiring->at[end], -1);
    score_link(score, wiring->instance->links, wiring->at[end ^ 1], to, 1);
}

/* The links that a priced move takes away and makes. */
static void score_move(ocn_score *score, const ocn_wiring *wiring, const ocn_move *move)
{
    const ocn_id *at = wiring->at, start = move->path[0], last = move->path[move->length - 1];
    const ocn_id u = at[start], v = at[last ^ 1];

    switch (move->kind) {
    case OCN_SWAP_BRANCHES:
        score_end(score, wiring, start ^ 1, at[last]);
        score_end(score, wiring, last, at[start ^ 1]);
        break;
    case OCN_MOVE_BRANCH:
        score_end(score, wiring, start ^ 1, v);
        break;
    case OCN_INSERT:
        score_end(score, wiring, move->terms[1], at[start ^ 1]);
        score_end(score, wiring, start ^ 1, at[last]);
        score_end(score, wiring, last, u);
        break;
    case OCN_SWAP_TERMINALS: /* the ends at v are flipped, and a link from u to v stays */
        for (size_t t = move->length == 1, of_v = 0; t < move->term_count; t++) {
            of_v |= t > 0 && move->terms[t] == last;
            if (move->length > 1 || move->terms[t] != last)
                score_end(score, wiring, move->terms[t] ^ (ocn_id)of_v, of_v ? u : v);
        }
        break;
    }
}

/* Counts afresh, since a running sum of prices drifts. */
static void score_tree(ocn_referee *r, const ocn_wiring *wiring)
{
    const ocn_rule_table *table = r->instance->links;

    r->score = (ocn_score){0.0, {r->kept, -(ptrdiff_t)table->max_changes}};
    for (size_t e = 0; e < wiring->edges; e++)
        score_link(&r->score, table, wiring->at[2 * e], wiring->at[2 * e + 1], 1);
}

static double cost_of_units(const ocn_referee *r, int64_t units)
{
    return (double)units * (r->instance->total / OCN_WIRING_UNITS);
}

static bool is_new_best(const ocn_referee *r, const ocn_wiring *wiring)
{
    return r->score.fouls[OCN_FOUL_LINK] <= 0 && r->score.fouls[OCN_FOUL_CHANGE] <= 0 &&
           cost_of_units(r, wiring->cost) + r->score.price < r->best_cost;
}

void ocn_referee_begin(ocn_referee *referee, const ocn_wiring *wiring, double weight)
{
    referee->weight = weight;
    referee->fine[OCN_FOUL_LINK] = referee->fine[OCN_FOUL_CHANGE] = 0.0;
    referee->routes = SIZE_MAX - 1;
    referee->best_cost = HUGE_VAL;
    score_tree(referee, wiring);
}

/* ---- Moves ---- */

void ocn_referee_route(ocn_referee *referee, ocn_wiring *wiring, ocn_proposer *proposer,
                       int32_t temperature)
{
    ocn_referee *r = referee;
    const size_t n = r->instance->shape.n;
    const uint64_t coins = ocn_random_bits(&proposer->random);

    if (++r->routes >= 4 * n) {
        r->routes = 0;
        score_tree(r, wiring);
        for (int k = 0; k < OCN_FOULS; k++) {
            const double fine = r->score.fouls[k] > 0 ? r->fine[k] * 1.3 : r->fine[k] / 1.1;

            r->fine[k] = fmax(fine < 1e12 ? fine : 0.0, 1.0 + temperature);
        }
    }
    r->is_aimed = coins & 2;
    if (!r->is_aimed) {
        ocn_propose_route(proposer, wiring);
        return;
    }

    const size_t pick = ocn_random_below(&proposer->random, n * OCN_CANDIDATES);
    const ocn_id ends[] = {(ocn_id)(pick / OCN_CANDIDATES), r->candidates[pick]};
    ocn_propose_route_between(proposer, wiring, ends[coins & 1], ends[~coins & 1]);
}

static bool has_free_port(const ocn_wiring *wiring, ocn_id v)
{
    return wiring->degree[v] < ocn_port_limit(wiring, v);
}

/* Any link of the route may give way to the one between its ends. That is two moves of a branch,
 * which do not affect each other: the near side moves forwards, and the far side back. */
static bool price_exchange(ocn_referee *r, ocn_wiring *wiring, ocn_proposer *proposer)
{
    ocn_move *move = &proposer->move, *back = &r->back;
    const ocn_id *route = proposer->route, *at = wiring->at;
    const size_t length = proposer->length, cut = ocn_random_below(&proposer->random, length - 1);

    move->length = length - cut;
    for (size_t k = 0; k < move->length; k++)
        move->path[k] = route[cut + k];
    back->kind = OCN_MOVE_BRANCH;
    back->length = cut + 1;
    for (size_t k = 0; k <= cut; k++)
        back->path[k] = route[cut - k] ^ 1;
    r->has_back = cut > 0;
    score_link(&r->step, r->instance->links, at[route[cut]], at[route[cut] ^ 1], -1);
    score_link(&r->step, r->instance->links, at[route[0]], at[route[length - 1] ^ 1], 1);
    return ocn_move_price(move, wiring, &proposer->random) &&
           (cut == 0 || ocn_move_price(back, wiring, &proposer->random));
}

bool ocn_referee_price(ocn_referee *referee, ocn_wiring *wiring, ocn_proposer *proposer,
                       int64_t *change)
{
    ocn_referee *r = referee;
    ocn_move *move = &proposer->move;
    const bool links = r->is_aimed && proposer->length > 1;

    r->step = (ocn_score){0.0, {0, 0}};
    r->has_back = false;
    (links ? ocn_propose_link : ocn_propose_move)(proposer, wiring);
    if (links && move->kind == OCN_MOVE_BRANCH &&
        has_free_port(wiring, wiring->at[move->path[0]])) {
        if (!price_exchange(r, wiring, proposer))
            return false;
    } else {
        if (!ocn_move_price(move, wiring, &proposer->random))
            return false;
        score_move(&r->step, wiring, move);
    }

    const int64_t units = move->change + (r->has_back ? r->back.change : 0);
    double sum = r->weight * (cost_of_units(r, units) + r->step.price);
    for (int k = 0; k < OCN_FOULS; k++) {
        const ptrdiff_t before = r->score.fouls[k], after = before + r->step.fouls[k];

        sum += r->fine[k] * (double)((after > 0 ? after : 0) - (before > 0 ? before : 0));
    }
    *change = (int64_t)(sum > HEAVIEST ? HEAVIEST : sum < -HEAVIEST ? -HEAVIEST : sum);
    return true;
}

void ocn_referee_make(ocn_referee *referee, ocn_wiring *wiring, ocn_move *move)
{
    ocn_referee *r = referee;

    ocn_move_make(move, wiring);
    if (r->has_back)
        ocn_move_make(&r->back, wiring);
    r->score.price += r->step.price;
    for (int k = 0; k < OCN_FOULS; k++)
        r->score.fouls[k] += r->step.fouls[k];
    if (!is_new_best(r, wiring))
        return;
    ocn_wiring_spend(wiring, 15 * wiring->edges);
    score_tree(r, wiring);
    if (is_new_best(r, wiring)) {
        r->best_cost = cost_of_units(r, wiring->cost) + r->score.price;
        ocn_wiring_tree(wiring, &r->best, r->scratch);
    }
}
