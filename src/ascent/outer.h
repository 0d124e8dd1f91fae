/* Products of a block V of vectors, which has a multiple of OCN_TILE rows, and a square matrix. */
#ifndef OCN_OUTER_H
#define OCN_OUTER_H

#include "ascent/field.h"

enum { OCN_TILE = 4 };

/* The entries of field->lanes that these use. */
size_t ocn_product_lanes(size_t width);

/* M += factor V'V, on the lower triangle and a little above it. */
void ocn_add_gram(ocn_field *field, const ocn_block *v, float factor, float *m);

/* field->gradient = factor V M */
void ocn_times_matrix(ocn_field *field, const ocn_block *v, float factor, const float *m);

/* The same with the chances of the edges as M, of which few are not 0. */
void ocn_times_edges(ocn_field *field, const ocn_block *v, float factor);

/* Copies the lower triangle of M over the upper, and clears the rows and columns from n on. */
void ocn_mirror(const ocn_field *field, float *m);

#endif
