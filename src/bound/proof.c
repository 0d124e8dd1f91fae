#include "bound/proof.h"

#include <math.h>

const char *ocn_part_name(ocn_part part)
{
    static const char names[OCN_PARTS][16] = {
        "unit",          "horizon",        "levels",      "kraft",        "rooted_a",
        "rooted_c",      "huffman",        "spread_b",    "spread_z",     "balance",
        "edges",         "parity_q",       "parity_c",    "parity_t",     "triangles",
        "clusters",      "cluster_w",      "changes",     "regions",      "region_shares",
        "depth_levels",  "depth_weights",  "depth_slots", "depth_centre", "depth_counts",
        "depth_squares", "depth_agreement"};

    return names[part];
}

bool ocn_is_named(const ocn_multipliers *block, const char *name)
{
    size_t k = 0;

    while (name[k] != '\0' && block->name[k] == name[k])
        k++;
    return block->name[k] == name[k];
}

bool ocn_proof_read(ocn_proof *proof, const ocn_multipliers *blocks, size_t count)
{
    *proof = (ocn_proof){{{NULL, 0, 0, NULL}}};
    for (size_t b = 0; b < count; b++) {
        const ocn_multipliers *block = &blocks[b];
        size_t part = 0;

        while (part < OCN_PARTS && !ocn_is_named(block, ocn_part_name((ocn_part)part)))
            part++;
        if (part == OCN_PARTS || proof->part[part].name)
            return false;
        for (size_t k = 0; k < block->rows * block->columns; k++)
            if (!(fabs(block->values[k]) <= OCN_PROOF_LIMIT))
                return false;
        proof->part[part] = *block;
    }
    return true;
}

bool ocn_has_negative(const ocn_multipliers *block)
{
    for (size_t k = 0; k < block->rows * block->columns; k++)
        if (block->values[k] < 0.0)
            return true;
    return false;
}

double ocn_norm(size_t count, const double *values)
{
    double sum = 0.0;

    for (size_t k = 0; k < count; k++)
        sum += fabs(values[k]);
    return sum;
}

bool ocn_read_index(double value, size_t count, size_t *index)
{
    if (!(value >= 0.0 && value < (double)count))
        return false;
    *index = (size_t)value;
    return (double)*index == value;
}
