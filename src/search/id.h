/* The search numbers its vertices, edges and ends in 32 bits, to keep more of them in the cache. */
#ifndef OCN_ID_H
#define OCN_ID_H

#include <stddef.h>
#include <stdint.h>

typedef uint32_t ocn_id;

#define OCN_NO_ID UINT32_MAX

/* An id below `count`, from the top bits of the dice. Those below them serve the next roll. */
static inline ocn_id ocn_roll(uint32_t *dice, size_t count)
{
    const uint64_t product = (uint64_t)*dice * (uint32_t)count;

    *dice = (uint32_t)product;
    return (ocn_id)(product >> 32);
}

#endif
