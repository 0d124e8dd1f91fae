#include "search/aim.h"

#include <math.h>

/* Of every ten routes, so many aim at a candidate; and in a breach, so many at a mend. */
enum { AIMED_TENTHS = 6, MENDING_TENTHS = 3 };

void ocn_aim_carve(ocn_aim *aim, ocn_arena *arena, size_t n)
{
    aim->candidates = OCN_TAKE(arena, ocn_times(n, OCN_CANDIDATES), ocn_id);
    aim->mends = OCN_TAKE(arena, ocn_times(n, OCN_CANDIDATES), size_t);
}

/* Kept, or old under a limit on changes. */
static bool is_wanted(const ocn_rule_table *table, size_t i, size_t j)
{
    const int mark = table->mark[i * table->n + j];

    return mark & OCN_KEPT || (table->max_changes > 0 && !(mark & (OCN_NEW | OCN_BARRED)));
}

/* The wanted links, and then the possible ones whose flow most outweighs their price. Ties go to
 * the next terminals after i, so that they are shared out. */
static void choose_candidates(const ocn_instance *instance, size_t i, double *merit,
                              ocn_id *candidates)
{
    const ocn_rule_table *table = instance->links;
    const size_t n = table->n;

    for (size_t step = 0; step < n; step++) {
        const size_t j = (i + step) % n, pair = i * n + j;

        merit[step] = table->mark[pair] & OCN_BARRED ? -HUGE_VAL
                      : is_wanted(table, i, j)       ? HUGE_VAL
                                                     : instance->flow[pair] - table->price[pair];
    }
    for (size_t k = 0, count = 0; k < OCN_CANDIDATES; k++) {
        size_t best = 0;

        for (size_t step = 1; step < n; step++)
            best = merit[step] > merit[best] ? step : best;
        merit[best] = -HUGE_VAL;
        count += best > 0;
        candidates[k] = best > 0 ? (ocn_id)((i + best) % n) : candidates[k - count];
    }
}

void ocn_aim_start(ocn_aim *aim, const ocn_instance *instance, double *scratch)
{
    for (size_t i = 0; i < instance->shape.n; i++)
        choose_candidates(instance, i, scratch, aim->candidates + i * OCN_CANDIDATES);
}

static bool hangs_on(const ocn_wiring *wiring, size_t v, size_t parent)
{
    return wiring->up[v] != OCN_NO_ID && wiring->at[wiring->up[v] ^ 1] == parent;
}

/* A mend is a missing link that is wanted, or that might take the place of a barred one. */
void ocn_aim_list_mends(ocn_aim *aim, ocn_wiring *wiring)
{
    const ocn_rule_table *table = wiring->instance->links;
    const size_t n = table->n;

    aim->mend_count = 0;
    for (ocn_id i = 0; i < n; i++) {
        int marks = 0;

        for (size_t k = 0; k < wiring->degree[i]; k++)
            marks |= table->mark[i * n + wiring->at[ocn_ends_at(wiring, i)[k] ^ 1]];
        for (size_t k = (size_t)i * OCN_CANDIDATES; k / OCN_CANDIDATES == i; k++) {
            const size_t j = aim->candidates[k];

            if ((marks & OCN_BARRED || is_wanted(table, i, j)) && !hangs_on(wiring, i, j) &&
                !hangs_on(wiring, j, i))
                aim->mends[aim->mend_count++] = k;
        }
    }
    ocn_wiring_spend(wiring, 50 * n);
}

bool ocn_aim_route(const ocn_aim *aim, ocn_wiring *wiring, ocn_proposer *proposer, bool in_breach)
{
    ocn_random *random = &proposer->random;
    const size_t face = ocn_random_below(random, 20), side = face % 2, tenth = face / 2;

    if (tenth >= AIMED_TENTHS) {
        ocn_propose_route(proposer, wiring);
        return false;
    }

    const size_t k = in_breach && tenth < MENDING_TENTHS && aim->mend_count > 0
                         ? aim->mends[ocn_random_below(random, aim->mend_count)]
                         : ocn_random_below(random, wiring->instance->shape.n * OCN_CANDIDATES);
    const ocn_id ends[] = {(ocn_id)(k / OCN_CANDIDATES), aim->candidates[k]};
    ocn_propose_route_between(proposer, wiring, ends[side], ends[1 - side]);
    return true;
}
