/* What each terminal's own flows must cost, given how few terminals can be near it. */
#ifndef OCN_OWN_H
#define OCN_OWN_H

#include "base/number.h"
#include "base/watch.h"
#include "tree/heap.h"
#include "tree/instance.h"

/* The range of a pull, and the most for a price. Within them nothing overflows. */
#define OCN_PULL_LEAST 1e-60
#define OCN_PULL_MOST 1e60
#define OCN_PRICE_MOST 1e120

typedef struct {
    const ocn_instance *instance; /* sparse, with three terminals or more */
    const double *pull;           /* s, one for each terminal */
    double price;                 /* lambda >= 0, for a link; 0 unless the shape has limits */
    size_t *piece; /* of each terminal, or OCN_NONE. The flows inside a piece are left out. */
    size_t *reach; /* [t]: the most links that lead on from any t terminals, up to n */

    /* Of the last terminal, by the places of its partners in its list. */
    double *share, *hops;
    size_t links; /* the degree that suited it best */

    ocn_heap heap;
    size_t *item;
    double *sum;
} ocn_own;

void ocn_own_carve(ocn_own *own, ocn_arena *arena, const ocn_instance *instance);

/* Call once, before the rest. It puts no terminal in a piece. */
void ocn_own_start(ocn_own *own);

/* g_i: the least that terminal i's shares and its links after the first can cost in any tree. */
double ocn_own_cost(ocn_own *own, size_t i);

/* The bound on the flows outside the pieces, from the sum of all g_i, added one by one. The error
 * takes the instance's flows as exact. */
ocn_estimate ocn_own_bound(const ocn_own *own, double sum);

#endif
