/* If every tree's cost is a whole number, so is the optimum, and a bound may be rounded up. */
#ifndef OCN_WHOLE_H
#define OCN_WHOLE_H

#include "base/lean.h"
#include "ocn.h"

#include <math.h>
#include <stdbool.h>

/* From 2^52 on every double is whole, whatever number it was rounded from. */
static inline bool ocn_is_whole(double amount)
{
    return amount <= 1e15 && floor(amount) == amount;
}

static inline bool ocn_has_whole_prices(const ocn_rules *rules)
{
    for (size_t k = 0; k < rules->link_count; k++)
        if (rules->links[k].rule == OCN_LINK_PRICED && !ocn_is_whole(rules->links[k].price))
            return false;
    return rules->other_rule != OCN_LINK_PRICED || ocn_is_whole(rules->other_price);
}

/* For flows that have been checked. It looks at each amount as it was given, and adds nothing up,
 * since a sum can round to a whole number. So every build gives the same answer. */
static inline bool ocn_has_whole_costs(const ocn_problem *problem)
{
    for (size_t k = 0; k < problem->flow_count; k++) {
        const ocn_flow *flow = &problem->flows[k];

        if (flow->from != flow->to && !ocn_is_whole(flow->amount))
            return false;
    }
    return OCN_LEAN || !problem->rules || ocn_has_whole_prices(problem->rules);
}

/* Exact, and never falling: a claim that is below another build's bound stays at or below it. The
 * bound's rounding error must have been taken off before. */
static inline double ocn_rounded_up(double bound, bool whole)
{
    return whole ? -floor(-bound) : bound;
}

#endif
