/* How to spend a given amount of work: on how many multipliers of each kind, and so many steps. */
#ifndef OCN_SIZES_H
#define OCN_SIZES_H

#include "tree/instance.h"

typedef struct {
    size_t horizon, huffman, spread; /* rows */
    size_t triangles;
    size_t batches, cluster_size;
    double depth_work; /* in a room: the depth term has the memory for a round of this; or 0 */
} ocn_sizes;

/* The horizon without the depth term, and with that at some limit. */
static inline size_t ocn_plain_horizon(size_t n)
{
    return n <= 32 ? 8 : n <= 128 ? 10 : 14;
}

static inline size_t ocn_horizon_for(size_t limit)
{
    return 2 * limit - 1;
}

/* The sizes that suit a round of so much work, in which the depth term takes `depth_step` of each
 * step. Reads neither flows nor degrees. If `room` is not NULL, they keep within it, and have its
 * cluster size. */
ocn_sizes ocn_sizes_for(const ocn_instance *instance, double work, double depth_step,
                        const ocn_sizes *room);

/* Roughly the nanoseconds of one step, without the depth term. */
double ocn_step_work(const ocn_instance *instance, const ocn_sizes *sizes);

#endif
