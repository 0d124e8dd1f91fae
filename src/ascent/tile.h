/* The members of one tile, in a step of the depth term. */
#ifndef OCN_ASCENT_TILE_H
#define OCN_ASCENT_TILE_H

#include "ascent/region.h"

/* After all its patches: finishes its own prices, climbs its multipliers, and moves its chances. */
void ocn_tile_step(const ocn_regions *regions, const ocn_region *region, ocn_tile *tile);

#endif
