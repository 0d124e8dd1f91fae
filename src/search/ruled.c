#include "search/ruled.h"

#include "search/anneal.h"
#include "tree/cost.h"

#include <math.h>

/* Heats: enough to forget the tree, and to settle only the details. */
#define RULED_MELTING 2.0
#define RULED_SETTLING 0.02

void ocn_ruled_carve(ocn_ruled_search *search, ocn_arena *arena, const ocn_instance *instance)
{
    ocn_wiring_carve(&search->wiring, arena, instance);
    ocn_proposer_carve(&search->proposer, arena, instance);
    ocn_referee_carve(&search->referee, arena, instance);
    search->loads = OCN_TAKE(arena, ocn_times(2, instance->shape.n), double);
}

void ocn_ruled_start(ocn_ruled_search *search, uint64_t seed)
{
    search->wiring.work = 0;
    ocn_proposer_start(&search->proposer, search->referee.instance, seed);
    ocn_referee_start(&search->referee, search->loads);
}

/* Each run starts from the best tree. The first melts it, most others soften it, and the last, a
 * short one, only settles it. */
void ocn_ruled_round(ocn_ruled_search *search, double work, ocn_watch *watch, ocn_tree *best,
                     double *cost)
{
    ocn_ruled_search *s = search;
    ocn_referee *r = &s->referee;
    const double n = (double)r->instance->shape.n;
    const uint32_t runs = (uint32_t)fmin(fmax(sqrt(work / (30.0 * n * n * n)), 1.0), 1e9);

    for (uint32_t run = 0; run <= runs && !ocn_should_stop(watch); run++) {
        const double x = run == 0 ? 1.0 : 0.3 + 0.7 * ocn_random_unit(&s->proposer.random);

        if (!ocn_wiring_load(&s->wiring, best, r->scratch, watch))
            return;
        ocn_referee_begin(r, &s->wiring);
        ocn_anneal_ruled(&s->wiring, &s->proposer, r,
                         run < runs ? RULED_MELTING * x * x : RULED_SETTLING,
                         run < runs ? 0.95 * work / runs : 0.05 * work, watch);
        if (r->best_cost == HUGE_VAL) { /* the next run goes on from here */
            if (r->is_blind)
                ocn_wiring_tree(&s->wiring, best, r->scratch);
            continue;
        }

        const double found =
            ocn_tree_loads(&r->best, r->instance, s->loads, s->loads + best->size) +
            ocn_link_cost(&r->best, r->instance, r->scratch);
        if (found < *cost) {
            *cost = found;
            ocn_tree_copy(best, &r->best);
            if (watch)
                watch->progress.cost = found;
        }
    }
}
