/* Writes the regions' multipliers as blocks of a proof. */
#include "ascent/region_draft.h"

#include <math.h>

static size_t rows_of(const ocn_regions *regions, ocn_part part)
{
    const size_t count = regions->sizes.count, members = count * regions->sizes.size;

    switch (part) {
    case OCN_PART_DEPTH_LEVELS:
        return 1;
    case OCN_PART_REGION_SHARES:
        return count > 1 ? count : 0;
    case OCN_PART_REGIONS:
    case OCN_PART_DEPTH_WEIGHTS:
        return count;
    case OCN_PART_DEPTH_SQUARES:
        return members * regions->sizes.slots;
    default:
        return members;
    }
}

static size_t columns_of(const ocn_regions *regions, ocn_part part)
{
    const size_t size = regions->sizes.size, limit = regions->sizes.limit;

    switch (part) {
    case OCN_PART_DEPTH_LEVELS:
        return limit;
    case OCN_PART_REGION_SHARES:
        return ocn_pair_count(size);
    case OCN_PART_REGIONS:
    case OCN_PART_DEPTH_WEIGHTS:
        return size;
    case OCN_PART_DEPTH_SQUARES:
        return regions->rows;
    case OCN_PART_DEPTH_COUNTS:
        return (limit + 1) * limit * limit;
    case OCN_PART_DEPTH_AGREEMENT:
        return size * (limit + 1);
    default:
        return limit + 1;
    }
}

size_t ocn_region_numbers(const ocn_regions *regions)
{
    size_t count = 0;

    for (size_t part = OCN_PART_REGIONS; part < OCN_PARTS; part++)
        count = ocn_plus(count, ocn_times(rows_of(regions, (ocn_part)part),
                                          columns_of(regions, (ocn_part)part)));
    return count;
}

static double rounded(double x, double scale)
{
    return floor(x * scale + 0.5) / scale + 0.0;
}

/* With unseen vertices, each count is rounded down until it keeps its condition with room to spare.
 */
static void write_counts(const ocn_regions *regions, const ocn_tile *tile, size_t lane, double *y)
{
    const size_t limit = regions->sizes.limit;

    for (size_t a = 0; a <= limit; a++) {
        for (size_t l = 0; l < limit; l++, y += limit) {
            for (size_t b = 0, top = l + (l == a); b < limit; b++) {
                y[b] = l <= a && b >= top
                           ? rounded(tile->y[ocn_count_at(limit, a, l, b)].at[lane], 1e5)
                           : 0.0;
                if (ocn_has_unseen(regions) && b > top) {
                    const double children =
                        b == l + 1 ? ocn_siblings(regions, l) : ocn_siblings(regions, 0);

                    if (y[b] * children > y[b - 1] * (1.0 - 1e-9))
                        y[b] = fmax(0.0, floor(y[b - 1] / children * 1e5 - 1e-3)) / 1e5;
                }
            }
        }
    }
}

/* Each pair takes its part of what is left of the member's own prices, so that they are all alike.
 * A constant is free: it makes the likeliest depth's number 0, which is short to write. */
static void write_agreements(const ocn_regions *regions, const ocn_region *region, size_t i,
                             double *m)
{
    const size_t limit = regions->sizes.limit, lane = i % OCN_WIDE;
    const ocn_tile *tile = &region->tile[i / OCN_WIDE];
    const size_t top = tile->onward.at[lane] == 0.0f;
    const double scale = regions->sizes.size > 100 ? 1e3 : 1e4;
    size_t likeliest = top;

    for (size_t a = top; a <= limit; a++)
        likeliest = tile->chance[a].at[lane] > tile->chance[likeliest].at[lane] ? a : likeliest;
    for (size_t j = 0; j < regions->sizes.size; j++, m += limit + 1) {
        const size_t later = ocn_most(i, j), earlier = ocn_least(i, j);
        const size_t patch = ocn_patch_at(later / OCN_WIDE, earlier / OCN_WIDE);
        const size_t p = later % OCN_WIDE * OCN_WIDE + earlier % OCN_WIDE;
        const ocn_plane *agreement = region->agreement + (2 * patch + (i < j)) * (limit + 1);
        const double part = region->patch[patch].warmth.at[p] / tile->warmth.at[lane];

        for (size_t a = 0; a <= limit; a++) {
            const double left = tile->own[a].at[lane] - tile->own[likeliest].at[lane];

            m[a] =
                a < top || i == j
                    ? 0.0
                    : rounded(agreement[a].at[p] - agreement[likeliest].at[p] + part * left, scale);
        }
    }
}

/* What a member has in a block. Returns where the next one's goes. */
static double *write_member(const ocn_regions *regions, const ocn_region *region, size_t i,
                            ocn_part part, double *x)
{
    const ocn_tile *tile = &region->tile[i / OCN_WIDE];
    const size_t lane = i % OCN_WIDE, limit = regions->sizes.limit;

    switch (part) {
    case OCN_PART_REGIONS:
        *x++ = (double)region->member[i];
        return x;
    case OCN_PART_REGION_SHARES:
        for (size_t j = 0; j < i; j++)
            *x++ = rounded(1e3 * region->patch[ocn_patch_at(i / OCN_WIDE, j / OCN_WIDE)]
                                     .share.at[lane * OCN_WIDE + j % OCN_WIDE],
                           1.0);
        return x;
    case OCN_PART_DEPTH_WEIGHTS:
        *x++ = rounded(tile->weight.at[lane], 1e9);
        return x;
    case OCN_PART_DEPTH_SLOTS:
        for (size_t a = 0; a <= limit; a++)
            *x++ = (double)(a % regions->sizes.slots);
        return x;
    case OCN_PART_DEPTH_CENTRE:
        for (size_t a = 0; a <= limit; a++)
            *x++ = rounded(ocn_lanes_of(&tile->centre)[a].at[lane], 1e4);
        return x;
    case OCN_PART_DEPTH_SQUARES:
        for (size_t s = 0; s < regions->sizes.slots; s++)
            for (size_t r = 0; r < regions->rows; r++)
                *x++ = rounded(ocn_lanes_of(&tile->squares)[r * regions->sizes.slots + s].at[lane],
                               1e5);
        return x;
    case OCN_PART_DEPTH_COUNTS:
        write_counts(regions, tile, lane, x);
        return x + columns_of(regions, part);
    default:
        write_agreements(regions, region, i, x);
        return x + columns_of(regions, part);
    }
}

size_t ocn_region_draft(const ocn_regions *regions, ocn_multipliers *blocks, double *numbers)
{
    size_t count = 0;

    for (size_t index = OCN_PART_REGIONS; index < OCN_PARTS; index++) {
        const ocn_part part = (ocn_part)index;

        if (rows_of(regions, part) == 0)
            continue;
        blocks[count++] = (ocn_multipliers){ocn_part_name(part), rows_of(regions, part),
                                            columns_of(regions, part), numbers};
        if (part == OCN_PART_DEPTH_LEVELS) {
            for (size_t level = 0; level < regions->sizes.limit; level++)
                *numbers++ = level < regions->levels ? (double)regions->sizes.rows[level] : 0.0;
            continue;
        }
        for (size_t r = 0; r < regions->sizes.count; r++)
            for (size_t i = 0; i < regions->sizes.size; i++)
                numbers = write_member(regions, &regions->region[r], i, part, numbers);
    }
    return count;
}
