/* A tree that is cheap to change, with the flows between all its branches.
 *
 * Edge e has two ends, 2 e and 2 e + 1. The side of an end is the set of terminals that stay with
 * it when the edge is cut. With L the Laplacian of the flows, the product of two ends is s' L t,
 * where s and t mark their sides. So an end times itself is the load of its edge, and since L 1 = 0
 * the other end of either only turns the sign. Flows are rounded to whole numbers, so that
 * millions of changes leave the products exact. */
#ifndef OCN_WIRING_H
#define OCN_WIRING_H

#include "base/watch.h"
#include "search/id.h"
#include "tree/instance.h"
#include "tree/tree.h"

/* The total flow in whole units. Rounding at most doubles it, and twice that fits in 32 bits. */
#define OCN_WIRING_UNITS 5e8

typedef struct {
    const ocn_instance *instance;
    size_t stride;    /* of the rows of `product` */
    size_t edges;     /* rows in use, with those of the spare edges */
    int32_t *product; /* of the even ends of each two edges */
    int64_t cost;     /* the sum of the loads */
    uint32_t pace;    /* sixteenths of a nanosecond for one of work in the cache */
    uint64_t work;    /* nanoseconds, counted by all who use the wiring */

    ocn_id *at;     /* the vertex of each end; OCN_NO_ID on a spare edge */
    ocn_id *degree; /* of each vertex; 0 at a spare hub */
    ocn_id *ends;   /* those at each vertex, in rows of instance->widest */
    ocn_id *up;     /* the one of them that leads to the root, which may be any vertex */
    ocn_id *spare;  /* a stack of pairs: a hub and an edge that are not in the tree */
    size_t spare_count;
} ocn_wiring;

void ocn_wiring_carve(ocn_wiring *wiring, ocn_arena *arena, const ocn_instance *instance);

/* Wires up a tree with no hub of two links. `scratch` is size long. False if the watch stopped it.
 * O(size^2). */
bool ocn_wiring_load(ocn_wiring *wiring, const ocn_tree *tree, size_t *scratch, ocn_watch *watch);

/* Moves an end to a vertex that has room for it, or with OCN_NO_ID to none. */
void ocn_wiring_attach(ocn_wiring *wiring, ocn_id end, ocn_id vertex);

/* Takes a hub and an edge that are not in the tree. Returns the hub, and sets the edge's even end.
 */
ocn_id ocn_wiring_take_hub(ocn_wiring *wiring, ocn_id *end);

/* Gives back a hub and the edge of `end`. The hub has no other end. */
void ocn_wiring_drop_hub(ocn_wiring *wiring, ocn_id hub, ocn_id end);

/* Writes the tree, with its hubs numbered afresh. Reads only the ends and the degrees. `scratch` is
 * as long as the tree. */
void ocn_wiring_tree(const ocn_wiring *wiring, ocn_tree *tree, size_t *scratch);

/* Counts work that would take so many nanoseconds if the products fitted in the cache. */
static inline void ocn_wiring_spend(ocn_wiring *wiring, size_t nanoseconds)
{
    wiring->work += (uint64_t)nanoseconds * wiring->pace / 16;
}

static inline ocn_id *ocn_ends_at(const ocn_wiring *wiring, ocn_id vertex)
{
    return wiring->ends + vertex * wiring->instance->widest;
}

static inline int32_t *ocn_products_of(const ocn_wiring *wiring, ocn_id end)
{
    return wiring->product + end / 2 * wiring->stride;
}

/* -x for an odd end, and x for an even one. */
static inline int32_t ocn_signed_by(ocn_id end, int32_t x)
{
    const int32_t odd = (int32_t)(end & 1);

    return (x ^ -odd) + odd;
}

static inline int32_t ocn_end_product(const ocn_wiring *wiring, ocn_id a, ocn_id b)
{
    return ocn_signed_by(a ^ b, ocn_products_of(wiring, a)[b / 2]);
}

static inline size_t ocn_port_limit(const ocn_wiring *wiring, ocn_id v)
{
    const ocn_shape *shape = &wiring->instance->shape;

    return v < shape->n ? shape->degree[v] : shape->hub_degree;
}

static inline int32_t ocn_load_at(const ocn_wiring *wiring, ocn_id end)
{
    return ocn_products_of(wiring, end)[end / 2];
}

#endif
