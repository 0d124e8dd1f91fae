/* The optimiser's multipliers, written as a proof. */
#ifndef OCN_DRAFT_H
#define OCN_DRAFT_H

#include "ascent/clusters.h"
#include "ascent/region.h"
#include "ascent/sizes.h"
#include "ascent/terms.h"

/* A proof as ocn_combined_check() reads it, with room for its numbers. */
typedef struct {
    ocn_multipliers *blocks;
    size_t count;
    double *numbers;
} ocn_draft;

/* The most numbers in a draft, but for those of the regions. */
size_t ocn_draft_numbers(const ocn_field *field, const ocn_sizes *room);

/* Writes the multipliers as they stand, or the Huffman term of u alone. */
void ocn_draft_all(ocn_draft *draft, const ocn_field *field, const ocn_triangles *triangles,
                   const ocn_clusters *clusters, const ocn_regions *regions);
void ocn_draft_huffman(ocn_draft *draft, const ocn_field *field, const double *u);

#endif
