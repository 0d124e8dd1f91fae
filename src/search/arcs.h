/* Flows between groups of terminals, added up from the instance into short lists. */
#ifndef OCN_ARCS_H
#define OCN_ARCS_H

#include "search/id.h"
#include "tree/instance.h"

typedef struct {
    ocn_id to;
    float amount;
} ocn_arc;

/* No lists of disjoint groups are longer, in all. */
static inline size_t ocn_arc_room(const ocn_instance *instance)
{
    return instance->sparse ? instance->graph.room
                            : ocn_times(instance->shape.n, instance->shape.n);
}

/* Adds a flow, in a unit near the total, to the list that ends at `end`, and returns the new end.
 * Its amount waits in `sum`, which is 0 for groups not yet listed. One too small is left out. */
static inline ocn_arc *ocn_add_arc(ocn_arc *end, float *sum, ocn_id to, double amount)
{
    if (amount < 1e-20)
        return end;
    if (sum[to] == 0.0F)
        (end++)->to = to;
    sum[to] += (float)amount;
    return end;
}

/* Moves the amounts from `sum` into the list, and returns their total. */
static inline float ocn_close_arcs(ocn_arc *first, const ocn_arc *end, float *sum)
{
    float total = 0.0F;

    for (ocn_arc *arc = first; arc < end; arc++) {
        total += arc->amount = sum[arc->to];
        sum[arc->to] = 0.0F;
    }
    return total;
}

#endif
