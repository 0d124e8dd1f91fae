/* The named matrices of a proof. README.md in this folder lists those of the combined bound. */
#ifndef OCN_PROOF_H
#define OCN_PROOF_H

#include "ocn.h"

#include <stdbool.h>

typedef enum {
    OCN_PART_UNIT,
    OCN_PART_HORIZON,
    OCN_PART_LEVELS,
    OCN_PART_KRAFT,
    OCN_PART_ROOTED_A,
    OCN_PART_ROOTED_C,
    OCN_PART_HUFFMAN,
    OCN_PART_SPREAD_B,
    OCN_PART_SPREAD_Z,
    OCN_PART_BALANCE,
    OCN_PART_EDGES,
    OCN_PART_PARITY_Q,
    OCN_PART_PARITY_C,
    OCN_PART_PARITY_T,
    OCN_PART_TRIANGLES,
    OCN_PART_CLUSTERS,
    OCN_PART_CLUSTER_W,
    OCN_PART_CHANGES,
    OCN_PART_REGIONS,
    OCN_PART_REGION_SHARES,
    OCN_PART_DEPTH_LEVELS,
    OCN_PART_DEPTH_WEIGHTS,
    OCN_PART_DEPTH_SLOTS,
    OCN_PART_DEPTH_CENTRE,
    OCN_PART_DEPTH_COUNTS,
    OCN_PART_DEPTH_SQUARES,
    OCN_PART_DEPTH_AGREEMENT,
    OCN_PARTS
} ocn_part;

/* The matrices of a combined bound, each in its place. One that was left out has no rows. */
typedef struct {
    ocn_multipliers part[OCN_PARTS];
} ocn_proof;

/* No number in a proof is larger, so that no product of two overflows. */
#define OCN_PROOF_LIMIT 1e120

const char *ocn_part_name(ocn_part part);

bool ocn_is_named(const ocn_multipliers *block, const char *name);

/* False if a name is unknown or repeated, or if a value is not within OCN_PROOF_LIMIT. */
bool ocn_proof_read(ocn_proof *proof, const ocn_multipliers *blocks, size_t count);

static inline bool ocn_has_size(const ocn_multipliers *block, size_t rows, size_t columns)
{
    return block->rows == rows && (rows == 0 || block->columns == columns);
}

static inline const double *ocn_row(const ocn_multipliers *block, size_t row)
{
    return block->values + row * block->columns;
}

bool ocn_has_negative(const ocn_multipliers *block);

/* The sum of the absolute values. */
double ocn_norm(size_t count, const double *values);

/* False unless `value` is a whole number below `count`, and then *index is that. */
bool ocn_read_index(double value, size_t count, size_t *index);

#endif
