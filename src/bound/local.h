/* The local bound, for flows held as lists, from its multipliers alone. It is a sum: bound/piece.h
 * for the flows inside each of some disjoint pieces, and bound/own.h for all other flows. */
#ifndef OCN_LOCAL_H
#define OCN_LOCAL_H

#include "bound/own.h"
#include "bound/piece.h"

#include <math.h>

/* The first block is the n pulls, and then the price of a link. A second may list pieces, by row.
 */
#define OCN_PULLS_NAME "pulls"
#define OCN_PIECES_NAME "pieces"

typedef struct {
    ocn_own own;
    ocn_piece piece;
} ocn_local;

static inline ocn_estimate ocn_estimate_sum(ocn_estimate a, ocn_estimate b)
{
    const double sum = a.value + b.value;

    return (ocn_estimate){sum, a.error + b.error + DBL_EPSILON * (fabs(sum) + a.error + b.error)};
}

/* The members of each of a proof's pieces; 0 if it has none, or none of a size that is allowed. */
size_t ocn_piece_size_of(const ocn_multipliers *proof, size_t count);

/* Room to check proofs whose pieces have that size. */
void ocn_local_carve(ocn_local *local, ocn_arena *arena, const ocn_instance *instance,
                     size_t piece_size);

/* False if the multipliers break their conditions, or if the watch has stopped. Otherwise no tree
 * of the shape costs less than ocn_proven(*bound). */
bool ocn_local_check(ocn_local *local, const ocn_multipliers *proof, size_t count, ocn_watch *watch,
                     ocn_estimate *bound);

#endif
