/* The bounds that need no multipliers, with the rounding of the flows counted. */
#ifndef OCN_SIMPLE_H
#define OCN_SIMPLE_H

#include "base/number.h"
#include "tree/instance.h"

#include <float.h>
#include <math.h>

/* Widens a bound that took the instance's flows as exact. Every tree's cost is a sum of flows with
 * positive factors, so the relative error of the flows limits that of the optimum. */
static inline ocn_estimate ocn_with_flow_error(ocn_estimate bound, const ocn_instance *instance)
{
    bound.error += (instance->flow_error + 4.0 * DBL_EPSILON) * (fabs(bound.value) + bound.error);
    return bound;
}

/* Every flow takes one hop, or two if the terminals are leaves and more than two. Rules may
 * force more hops, and a price. */
static inline ocn_estimate ocn_trivial_bound(const ocn_instance *instance)
{
    const double hops = instance->shape.hub_degree > 0 && instance->shape.n > 2 ? 2.0 : 1.0;
    const ocn_estimate bound = {hops * instance->total, 0.0};

    return ocn_with_flow_error(
        ocn_has_rules(instance) ? ocn_rule_table_bound(instance->links, instance->flow) : bound,
        instance);
}

#endif
