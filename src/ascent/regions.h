/* The regions of the depth term as a whole: their memory, their start, a step, and their proof. */
#ifndef OCN_ASCENT_REGIONS_H
#define OCN_ASCENT_REGIONS_H

#include "ascent/region.h"

/* Reads the field's n and width. Memory that is not just measured must be all 0. */
void ocn_regions_lay_out(ocn_regions *regions, ocn_arena *arena, ocn_field *field,
                         const ocn_depth_sizes *sizes, size_t horizon);

/* Chooses the members, and starts all multipliers afresh. */
void ocn_regions_start(ocn_regions *regions);

/* In place of ocn_price_pairs(). The last step before a draft must be at a rate of 0. */
void ocn_regions_step(ocn_regions *regions);

/* The share of the members that lie at the depth limit: half by count, and half by flow. */
float ocn_regions_deep_share(const ocn_regions *regions);

#endif
