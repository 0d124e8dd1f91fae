/* The regions' part of a proof. */
#ifndef OCN_REGION_DRAFT_H
#define OCN_REGION_DRAFT_H

#include "ascent/region.h"

size_t ocn_region_numbers(const ocn_regions *regions);

/* Writes that many numbers, lists their blocks, and returns how many those are. */
size_t ocn_region_draft(const ocn_regions *regions, ocn_multipliers *blocks, double *numbers);

#endif
