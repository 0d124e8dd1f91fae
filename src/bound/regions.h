/* Regions: sets of terminals, on each of which the depth term runs from a centre of its own. */
#ifndef OCN_REGIONS_H
#define OCN_REGIONS_H

#include "bound/term_depth.h"

/* The further room that a proof with regions needs, in a ledger that is carved. */
void ocn_regions_carve(ocn_ledger *ledger, ocn_arena *arena);

/* Whether a proof needs that room. */
bool ocn_has_regions(const ocn_multipliers *proof, size_t count);

/* After all other terms: charges the members, and those pairs that have a share in some region.
 * False if the multipliers break their conditions, or if the ledger has no room for them. */
bool ocn_regions_charge(ocn_ledger *ledger);

/* Whether that has charged the pair. */
static inline bool ocn_in_region(const ocn_ledger *ledger, size_t i, size_t j)
{
    return ledger->proof.part[OCN_PART_REGIONS].rows > 0 && ledger->shares[ocn_pair(i, j)] > 0.0;
}

#endif
