/* The memory of the regions, and their starting point. */
#include "ascent/cover.h"
#include "ascent/regions.h"

#include <math.h>

/* A kept link has a strong say in the depths of its ends: about this share of all their pairs'. */
#define KEPT_WARMTH 0.15f

/* So many tasks run side by side. More would each find their scratch gone from the cache. */
enum { MOST_BENCHES = 4 };

static void carve_lanes(ocn_lane_block *lanes, ocn_arena *arena, size_t count)
{
    ocn_block_carve(&lanes->block, arena, count, OCN_WIDE);
    lanes->gradient = OCN_TAKE(arena, count, ocn_wide);
}

static void carve_region(const ocn_regions *regions, ocn_region *region, ocn_arena *arena)
{
    const size_t limit = regions->sizes.limit, horizon = regions->horizon;
    const size_t width = regions->tiles * OCN_WIDE, square = ocn_times(width, width);
    const size_t patches = ocn_pair_count(regions->tiles + 1), counts = ocn_counts_of(limit);
    ocn_pairs *pairs = &region->pairs;

    region->member = OCN_TAKE(arena, width, size_t);
    region->tile = OCN_TAKE(arena, regions->tiles, ocn_tile);
    region->patch = OCN_TAKE(arena, patches, ocn_patch);
    region->agreement = OCN_TAKE(arena, ocn_times(patches, 2 * (limit + 1)), ocn_plane);
    *pairs = (ocn_pairs){.width = width, .horizon = horizon};
    pairs->onward = OCN_TAKE(arena, width, float);
    pairs->hop = OCN_TAKE(arena, square, float);
    pairs->edge = OCN_TAKE(arena, square, float);
    if (ocn_has_rules(regions->field->instance)) {
        pairs->fewest = OCN_TAKE(arena, square, float);
        pairs->most = OCN_TAKE(arena, square, float);
    }
    pairs->levels = OCN_TAKE(arena, (horizon + 1) * width, float);
    pairs->gradient = OCN_TAKE(arena, horizon * width, float);
    for (size_t t = 0; t < regions->tiles; t++) {
        ocn_tile measured, *tile = region->tile ? &region->tile[t] : &measured;

        carve_lanes(&tile->squares, arena, regions->sizes.slots * regions->rows);
        carve_lanes(&tile->centre, arena, limit + 1);
        carve_lanes(&tile->counts, arena, counts);
        tile->y = OCN_TAKE(arena, counts, ocn_wide);
    }
}

static void carve_bench(const ocn_regions *regions, ocn_bench *bench, ocn_arena *arena)
{
    const size_t depths = regions->sizes.limit + 1, hops = regions->horizon + 1;
    const size_t products = (regions->levels + 1) * regions->sizes.slots * regions->sizes.slots;

    bench->price = OCN_TAKE(arena, hops, ocn_plane);
    bench->onwards = OCN_TAKE(arena, hops, ocn_plane);
    bench->chance = OCN_TAKE(arena, hops, ocn_plane);
    bench->deep_chance = OCN_TAKE(arena, hops, ocn_plane);
    bench->product = OCN_TAKE(arena, products, ocn_plane);
    bench->slope = bench->product;
    bench->cost = OCN_TAKE(arena, depths * depths, ocn_plane);
    bench->total = OCN_TAKE(arena, depths * depths, ocn_plane);
    bench->joint = bench->cost;
    bench->weight =
        OCN_TAKE(arena, depths * (depths + 1) * (2 * depths + 1) / 6 + depths, ocn_plane);
    bench->heat = OCN_TAKE(arena, 1, ocn_plane);
    bench->cold = OCN_TAKE(arena, 1, ocn_plane);
    bench->spare = OCN_TAKE(arena, OCN_SPARE_PLANES, ocn_plane);
    for (size_t side = 0; side < 2; side++) {
        bench->y[side] = OCN_TAKE(arena, ocn_counts_of(regions->sizes.limit), ocn_wide);
        bench->y_gradient[side] = OCN_TAKE(arena, ocn_counts_of(regions->sizes.limit), ocn_wide);
    }
    bench->lanes = OCN_TAKE(arena, 2 * hops, ocn_wide);
}

void ocn_regions_lay_out(ocn_regions *regions, ocn_arena *arena, ocn_field *field,
                         const ocn_depth_sizes *sizes, size_t horizon)
{
    const size_t square = ocn_times(field->n, field->width);

    *regions = (ocn_regions){.field = field,
                             .sizes = *sizes,
                             .horizon = horizon,
                             .tiles = ocn_padded(sizes->size) / OCN_WIDE};
    for (; regions->levels < ocn_least(OCN_LEVELS_MOST, sizes->limit) &&
           sizes->rows[regions->levels] > 0;
         regions->levels++)
        regions->rows += sizes->rows[regions->levels];
    regions->benches =
        ocn_least(MOST_BENCHES, sizes->size < field->n ? sizes->count : (regions->tiles + 1) / 2);
    regions->shares = OCN_TAKE(arena, square, float);
    regions->paid = OCN_TAKE(arena, sizes->size < field->n ? square : 0, float);
    regions->region = OCN_TAKE(arena, sizes->count, ocn_region);
    regions->bench = OCN_TAKE(arena, regions->benches, ocn_bench);
    for (size_t r = 0; r < sizes->count; r++) {
        ocn_region measured;

        carve_region(regions, regions->region ? &regions->region[r] : &measured, arena);
    }
    for (size_t k = 0; k < regions->benches; k++) {
        ocn_bench measured;

        carve_bench(regions, regions->bench ? &regions->bench[k] : &measured, arena);
    }
}

/* The region's part of a pair's flow, while all regions have equal shares. */
static float flow_inside(const ocn_field *field, size_t i, size_t j)
{
    return ocn_flow_at(field, i, j) / field->shares[i * field->width + j];
}

/* Leaves each member's flow in `flow`, by terminal. Members that will lie at like depths come to
 * share a tile, so that it has few depths awake. Returns the sum. */
static float sort_members(const ocn_regions *regions, size_t *member, float *flow)
{
    const ocn_field *field = regions->field;
    float total = 0.0f;

    for (size_t k = 0; k < regions->sizes.size; k++) {
        const size_t i = member[k];
        size_t at = k;

        flow[i] = 1e-3f;
        for (size_t j = 0; j < regions->sizes.size; j++)
            flow[i] += flow_inside(field, i, member[j]);
        total += flow[i];
        for (; at > 0; at--) {
            const size_t other = member[at - 1];
            const bool is_leaf = field->onward[i] == 0.0f,
                       other_is_leaf = field->onward[other] == 0.0f;

            if (is_leaf == other_is_leaf ? flow[other] >= flow[i] : is_leaf)
                break;
            member[at] = other;
            member[at - 1] = i;
        }
    }
    return total;
}

static void start_tile(const ocn_regions *regions, ocn_region *region, size_t index,
                       const float *flow, float total)
{
    ocn_field *field = regions->field;
    ocn_tile *tile = &region->tile[index];
    const size_t size = regions->sizes.size, limit = regions->sizes.limit;
    const size_t count = ocn_least(OCN_WIDE, size - index * OCN_WIDE);

    tile->even = true;
    for (size_t k = 0; k < count; k++) {
        const size_t i = region->member[index * OCN_WIDE + k];

        tile->present.at[k] = 1.0f;
        tile->weight.at[k] = flow[i] / total;
        tile->size.at[k] = sqrtf((flow[i] + 0.15f * total / (float)size) / (float)size);
        tile->onward.at[k] = region->pairs.onward[index * OCN_WIDE + k] = field->onward[i];
        tile->inner |= field->onward[i] > 0.0f;
        tile->even &= tile->onward.at[k] == tile->onward.at[0];
        region->outside = ocn_lower(region->outside, 1.0f - tile->weight.at[k]);
        for (size_t r = 0; r < tile->squares.block.room; r++)
            ocn_lanes_of(&tile->squares)[r].at[k] =
                0.04f * tile->size.at[k] * (ocn_noise(field) - 0.5f);
        for (size_t a = field->onward[i] == 0.0f; a <= limit; a++) {
            const float depths = (float)(limit + (field->onward[i] > 0.0f));

            tile->chance[a].at[k] = 1.0f / depths;
            tile->log_chance[a].at[k] = -ocn_log2(depths);
            tile->awake[a] = true;
        }
    }
}

static void start_patch(const ocn_regions *regions, ocn_region *region, size_t first, size_t second)
{
    const ocn_field *field = regions->field;
    ocn_patch *patch = &region->patch[ocn_patch_at(first, second)];
    ocn_tile *mine = &region->tile[first], *yours = &region->tile[second];

    for (size_t p = 0; p < OCN_AREA; p++) {
        const size_t row = p / OCN_WIDE, lane = p % OCN_WIDE;
        const size_t i = first * OCN_WIDE + row, j = second * OCN_WIDE + lane;

        patch->share.at[p] = 1.0f;
        if (j < i && i < regions->sizes.size) {
            patch->share.at[p] /=
                field->shares[region->member[i] * field->width + region->member[j]];
            patch->warmth.at[p] = 0.6f * mine->size.at[row] * yours->size.at[lane] +
                                  0.4f * flow_inside(field, region->member[i], region->member[j]);
            if (region->pairs.most && region->pairs.most[i * region->pairs.width + j] == 1.0f)
                patch->warmth.at[p] += KEPT_WARMTH * (float)regions->sizes.size *
                                       mine->size.at[row] * yours->size.at[lane];
            mine->warmth.at[row] += patch->warmth.at[p];
            yours->warmth.at[lane] += patch->warmth.at[p];
        }
    }
}

static void copy_rules(const ocn_regions *regions, const ocn_region *region)
{
    const ocn_field *field = regions->field;
    const size_t width = region->pairs.width, size = regions->sizes.size;

    for (size_t i = 0; i < width; i++) {
        for (size_t j = 0; j < width; j++) {
            const size_t from =
                i < size && j < size ? region->member[i] * field->width + region->member[j] : 0;

            region->pairs.fewest[i * width + j] = field->fewest[from];
            region->pairs.most[i * width + j] = field->most[from];
        }
    }
}

void ocn_regions_start(ocn_regions *regions)
{
    ocn_field *field = regions->field;

    field->shares = regions->shares;
    /* The counts of all terminals do what the levels do, and better. */
    field->level_pace = regions->sizes.size < field->n ? 0.7f : 0.1f;
    ocn_cover(regions);
    for (size_t r = 0; r < regions->sizes.count; r++) {
        ocn_region *region = &regions->region[r];
        const float total = sort_members(regions, region->member, field->spare);

        region->outside = 0.5f;
        region->pairs.far = field->far;
        if (region->pairs.fewest)
            copy_rules(regions, region);
        for (size_t first = 0; first < regions->tiles; first++) {
            start_tile(regions, region, first, field->spare, total);
            for (size_t second = 0; second <= first; second++)
                start_patch(regions, region, first, second);
        }
    }
}
