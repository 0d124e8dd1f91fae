/* Which terminals make the regions. */
#ifndef OCN_COVER_H
#define OCN_COVER_H

#include "ascent/region.h"

/* Gives each region members with much flow among them that the regions before have not taken.
 * Counts each pair's regions in field->shares, which starts at 0. Uses four rows of field->spare.
 */
void ocn_cover(const ocn_regions *regions);

#endif
