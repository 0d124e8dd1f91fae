/* The pairs of two tiles, in a step of the depth term. */
#ifndef OCN_PATCH_H
#define OCN_PATCH_H

#include "ascent/region.h"

/* Sets their agreements, and adds to the gradients of both tiles. Writes to no other tile. */
void ocn_patch_step(const ocn_regions *regions, ocn_region *region, size_t first, size_t second,
                    const ocn_bench *bench);

#endif
