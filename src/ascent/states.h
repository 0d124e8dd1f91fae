/* The states (a, b, l) of the pairs of two tiles: their prices, and what their chances add to the
 * gradients. These are the inner loops of the depth term. */
#ifndef OCN_STATES_H
#define OCN_STATES_H

#include "ascent/region.h"

/* The price of a state that cannot be. */
#define OCN_NEVER 1e15f

typedef struct {
    const ocn_regions *regions;
    const ocn_bench *bench;
    ocn_tile *tile[2];
    size_t limit, horizon;
} ocn_states;

/* The number of l that a and b may have. Above the limit, l = min(a, b) needs an inner terminal. */
static inline size_t ocn_meetings(const ocn_states *states, size_t a, size_t b)
{
    const size_t last = ocn_least(a, b);

    return last + (last == states->limit || (a != b && states->tile[a > b]->inner));
}

/* Prices the states of a and b, but for the agreements. Writes a weight for each, and the bench's
 * `cost` and `total`. */
void ocn_states_price(const ocn_states *states, size_t a, size_t b, ocn_plane *weight);

/* Turns those weights into chances, by the bench's `joint`, and adds them to the gradients. */
void ocn_states_take(const ocn_states *states, size_t a, size_t b, const ocn_plane *weight);

#endif
