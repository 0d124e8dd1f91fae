/* The local bound, for flows held as lists, from its multipliers alone. It is a sum: a combined
 * bound for the flows inside each of some disjoint pieces, and bound/own.h for all other flows. */
#ifndef OCN_LOCAL_H
#define OCN_LOCAL_H

#include "bound/own.h"

#include <math.h>

/* The first block is the n pulls, and then the price of a link. Each piece is a block that lists
 * its members, followed by the blocks of its combined bound. */
#define OCN_PULLS_NAME "pulls"
#define OCN_PIECE_NAME "piece"

typedef struct {
    ocn_own own;
    size_t *member, *place;
    ocn_arena room; /* the pieces take turns in it */
} ocn_local;

static inline ocn_estimate ocn_estimate_sum(ocn_estimate a, ocn_estimate b)
{
    const double sum = a.value + b.value;

    return (ocn_estimate){sum, a.error + b.error + DBL_EPSILON * (fabs(sum) + a.error + b.error)};
}

/* Room to check this proof. */
void ocn_local_carve(ocn_local *local, ocn_arena *arena, const ocn_instance *instance,
                     const ocn_multipliers *proof, size_t count);

/* The number of blocks from proof[first] up to the next piece, or the end. */
size_t ocn_piece_blocks(const ocn_multipliers *proof, size_t count, size_t first);

/* False if the multipliers break their conditions, or if the watch has stopped. Otherwise no tree
 * of the shape costs less than ocn_proven(*bound). */
bool ocn_local_check(ocn_local *local, const ocn_multipliers *proof, size_t count, ocn_watch *watch,
                     ocn_estimate *bound);

#endif
