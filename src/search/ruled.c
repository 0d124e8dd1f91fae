#include "search/ruled.h"

#include "search/anneal.h"
#include "tree/cost.h"

#include <math.h>

void ocn_ruled_carve(ocn_ruled_search *search, ocn_arena *arena, const ocn_instance *instance)
{
    ocn_wiring_carve(&search->wiring, arena, instance);
    ocn_proposer_carve(&search->proposer, arena, instance);
    ocn_referee_carve(&search->referee, arena, instance);
    search->loads = OCN_TAKE(arena, ocn_times(2, instance->shape.n), double);
}

/* A terminal's candidates are its kept and old links, and then those whose flow most outweighs
 * their price. If it has few possible links, they repeat. `merit` is scratch, n long. */
static void choose_candidates(const ocn_instance *instance, size_t i, double *merit,
                              ocn_id *candidates)
{
    const ocn_rule_table *table = instance->links;
    const size_t n = table->n;
    size_t count = 0;

    for (size_t j = 0; j < n; j++) {
        const int mark = table->mark[i * n + j];

        merit[j] = instance->flow[i * n + j] - table->price[i * n + j];
        if (mark & OCN_KEPT || (table->max_changes > 0 && !(mark & OCN_NEW)))
            merit[j] = HUGE_VAL;
        if (mark & OCN_BARRED)
            merit[j] = -HUGE_VAL;
    }
    for (size_t k = 0; k < OCN_CANDIDATES; k++) {
        size_t best = i;

        for (size_t j = i + 1; j < i + n; j++) /* ties are shared out */
            best = merit[j % n] > merit[best] ? j % n : best;
        merit[best] = -HUGE_VAL;
        count += best != i;
        candidates[k] = best != i ? (ocn_id)best : candidates[k - count];
    }
}

/* The geometric mean, over the terminals, of the flow of one and what it pays for a link that is
 * its third choice. */
static double typical_stake(const ocn_referee *r)
{
    const ocn_rule_table *table = r->instance->links;
    const size_t n = table->n;
    const double flow = r->instance->total / (double)n;
    double sum = 0.0;

    for (size_t i = 0; i < n; i++) {
        const ocn_id *candidates = r->candidates + i * OCN_CANDIDATES;
        const double *price = table->price + i * n;

        sum += log(flow + .3 * fabs(price[candidates[2]] - price[candidates[0]]));
    }
    return exp(sum / (double)n);
}

void ocn_ruled_start(ocn_ruled_search *search, uint64_t seed)
{
    ocn_referee *r = &search->referee;
    const ocn_rules *rules = r->instance->rules;

    search->wiring.work = 0;
    ocn_proposer_start(&search->proposer, r->instance, seed);
    r->kept = 0;
    for (size_t k = 0; k < rules->link_count; k++)
        r->kept += rules->links[k].rule == OCN_LINK_KEEP;
    for (size_t i = 0; i < r->instance->shape.n; i++)
        choose_candidates(r->instance, i, search->loads, r->candidates + i * OCN_CANDIDATES);
    r->spread = typical_stake(r);
}

void ocn_ruled_round(ocn_ruled_search *search, double work, ocn_watch *watch, ocn_tree *best,
                     double *cost)
{
    ocn_ruled_search *s = search;
    ocn_referee *r = &s->referee;
    const double n = (double)r->instance->shape.n;
    const uint32_t runs = (uint32_t)fmin(fmax(sqrt(work / (60.0 * n * n * n)), 1.0), 1e9);

    for (uint32_t run = 0; run <= runs && !ocn_should_stop(watch); run++) {
        const double x = run == 0 ? 1.0 : 0.3 + 0.7 * ocn_random_unit(&s->proposer.random);
        const double heat = run < runs ? 3.0 * x * x : 0.02;
        double weight = OCN_WIRING_UNITS / n / r->spread;

        if (*cost == HUGE_VAL && run % 2 == 1)
            weight = 0.0;
        if (!ocn_wiring_load(&s->wiring, best, r->scratch, watch))
            return;
        ocn_referee_begin(r, &s->wiring, weight);
        ocn_anneal_ruled(&s->wiring, &s->proposer, r, heat,
                         run < runs ? 0.95 * work / runs : 0.05 * work, watch);
        if (r->best_cost == HUGE_VAL)
            continue;

        const double found =
            ocn_tree_loads(&r->best, r->instance, s->loads, s->loads + best->size) +
            ocn_link_cost(&r->best, r->instance, r->scratch);
        if (found < *cost) {
            *cost = found;
            ocn_tree_copy(best, &r->best);
        }
    }
}
