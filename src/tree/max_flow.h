/* Maximum flows between terminals, by Dinic's method, in whole numbers so that they are exact. */
#ifndef OCN_MAX_FLOW_H
#define OCN_MAX_FLOW_H

#include "base/number.h"
#include "base/watch.h"
#include "tree/instance.h"

typedef struct {
    int64_t spare; /* capacity that the flow leaves in this direction */
    uint32_t head; /* where it leads */
    uint32_t back; /* the place of the opposite arc among those of its head */
} ocn_pipe;

typedef struct {
    size_t n;
    ocn_pipe *arcs;
    size_t *first; /* the arcs out of v are first[v] to first[v + 1] - 1 */
    size_t *next;  /* the first of them that may still be of use */
    size_t *level; /* hops from the source along arcs with spare capacity, or OCN_NONE */
    size_t *queue;
} ocn_network;

void ocn_network_carve(ocn_network *network, ocn_arena *arena, const ocn_instance *instance);

/* Each pair with a flow gets the capacity `scale` times it, rounded down; their sum must be under
 * 2^62. Returns the number of such pairs. */
size_t ocn_network_load(ocn_network *network, const ocn_instance *instance, double scale);

/* The value of a maximum flow, or -1 if the watch stopped it. Afterwards the vertices that have a
 * level are the source's side of a minimum cut. */
int64_t ocn_max_flow(ocn_network *network, size_t source, size_t sink, ocn_watch *watch);

#endif
