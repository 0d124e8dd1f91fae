#include "search/referee.h"

#include <math.h>

/* In the annealer's units: the fine at the start of a run, and the most of any fine or change. */
#define FIRST_FINE (2.0 * OCN_WIRING_UNITS)
#define HEAVIEST 1e17

/* The factor by which a fine changes after each n routes. */
#define FINE_STEP 1.1

/* While costs do not count, a fine is so many times the temperature. */
#define BLIND_FINE 7.0

void ocn_referee_carve(ocn_referee *referee, ocn_arena *arena, const ocn_instance *instance)
{
    const size_t n = instance->shape.n;

    referee->instance = instance;
    ocn_aim_carve(&referee->aim, arena, n);
    ocn_move_carve(&referee->back, arena, n);
    ocn_tree_carve(&referee->best, arena, n);
    referee->scratch = OCN_TAKE(arena, n, size_t);
}

/* The annealer's heat is in flow per terminal. Here that grows by a share of what a terminal pays
 * more for its third candidate than for its first, in a mean that a few huge prices do not sway. */
void ocn_referee_start(ocn_referee *referee, double *scratch)
{
    const ocn_instance *instance = referee->instance;
    const size_t n = instance->shape.n;
    double sum = 0.0;

    ocn_aim_start(&referee->aim, instance, scratch);
    for (size_t i = 0; i < n; i++) {
        const ocn_id *candidates = referee->aim.candidates + i * OCN_CANDIDATES;
        const double *price = instance->links->price + i * n;

        sum += log(instance->total +
                   0.3 * (double)n * fabs(price[candidates[2]] - price[candidates[0]]));
    }
    referee->weight = OCN_WIRING_UNITS / exp(sum / (double)n);
    referee->kept = 0;
    for (size_t k = 0; k < instance->rules->link_count; k++)
        referee->kept += instance->rules->links[k].rule == OCN_LINK_KEEP;
}

/* ---- Scores ---- */

/* Adds a link with a sign of 1, or takes it away with -1. */
static void score_link(ocn_score *score, const ocn_rule_table *table, size_t a, size_t b, int sign)
{
    const int mark = table->mark[a * table->n + b];

    score->price += sign * table->price[a * table->n + b];
    score->breach[OCN_BREACH_LINKS] +=
        (ptrdiff_t)sign * (!!(mark & OCN_BARRED) - !!(mark & OCN_KEPT));
    score->breach[OCN_BREACH_CHANGES] += (ptrdiff_t)sign * !!(mark & OCN_NEW);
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

static bool is_in_breach(const ocn_referee *r)
{
    return r->score.breach[OCN_BREACH_LINKS] > 0 || r->score.breach[OCN_BREACH_CHANGES] > 0;
}

static bool is_new_best(const ocn_referee *r, const ocn_wiring *wiring)
{
    return !is_in_breach(r) && cost_of_units(r, wiring->cost) + r->score.price < r->best_cost;
}

void ocn_referee_begin(ocn_referee *referee, const ocn_wiring *wiring)
{
    score_tree(referee, wiring);
    referee->is_blind = is_in_breach(referee);
    referee->fine[OCN_BREACH_LINKS] = referee->fine[OCN_BREACH_CHANGES] = FIRST_FINE;
    referee->routes = 0;
    referee->best_cost = HUGE_VAL;
}

/* ---- Moves ---- */

static void adjust_fines(ocn_referee *r, double temperature)
{
    for (int k = 0; k < OCN_BREACHES; k++) {
        const double fine =
            r->score.breach[k] > 0 ? r->fine[k] * FINE_STEP : r->fine[k] / FINE_STEP;

        r->fine[k] =
            r->is_blind ? BLIND_FINE * temperature : fmin(fmax(fine, temperature), HEAVIEST);
    }
}

void ocn_referee_route(ocn_referee *referee, ocn_wiring *wiring, ocn_proposer *proposer,
                       int32_t temperature)
{
    ocn_referee *r = referee;

    if (r->routes == 0) {
        r->routes = r->instance->shape.n;
        score_tree(r, wiring);
        ocn_aim_list_mends(&r->aim, wiring);
        adjust_fines(r, 1.0 + temperature);
    }
    r->routes--;
    r->is_aimed = ocn_aim_route(&r->aim, wiring, proposer, is_in_breach(r));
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

/* While costs do not count, every move that breaks no more rules is welcome. */
static int64_t change_of(const ocn_referee *r, int64_t units)
{
    double sum = r->is_blind ? 0.0 : r->weight * (cost_of_units(r, units) + r->step.price);

    for (int k = 0; k < OCN_BREACHES; k++) {
        const ptrdiff_t before = r->score.breach[k], after = before + r->step.breach[k];

        sum += r->fine[k] * (double)((after > 0 ? after : 0) - (before > 0 ? before : 0));
    }
    if (sum < -HEAVIEST || (r->is_blind && sum <= 0.0))
        return (int64_t)-HEAVIEST;
    return (int64_t)(sum < HEAVIEST ? sum : HEAVIEST);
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

    *change = change_of(r, move->change + (r->has_back ? r->back.change : 0));
    return true;
}

void ocn_referee_make(ocn_referee *referee, ocn_wiring *wiring, ocn_move *move)
{
    ocn_referee *r = referee;

    ocn_move_make(move, wiring);
    if (r->has_back)
        ocn_move_make(&r->back, wiring);
    r->score.price += r->step.price;
    for (int k = 0; k < OCN_BREACHES; k++)
        r->score.breach[k] += r->step.breach[k];
    if (!is_new_best(r, wiring))
        return;
    ocn_wiring_spend(wiring, 15 * wiring->edges);
    score_tree(r, wiring);
    if (is_new_best(r, wiring)) {
        r->best_cost = cost_of_units(r, wiring->cost) + r->score.price;
        r->is_blind = false;
        ocn_wiring_tree(wiring, &r->best, r->scratch);
    }
}
