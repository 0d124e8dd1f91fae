/* The memory of the optimiser, and its starting point. */
#include "ascent/ascent.h"

#include "ascent/outer.h"
#include "ascent/region_draft.h"
#include "bound/regions.h"

#include <math.h>
#include <string.h>

static void carve_blocks(ocn_field *field, ocn_arena *arena, const ocn_sizes *room)
{
    const bool hubs = field->instance->shape.hub_degree > 0;
    const size_t rows[OCN_PART_REGIONS] = {
        [OCN_PART_LEVELS] = room->horizon + 1, /* the last stays 0 */
        [OCN_PART_KRAFT] = 1,
        [OCN_PART_HUFFMAN] = room->huffman,
        [OCN_PART_SPREAD_B] = room->spread,
        [OCN_PART_SPREAD_Z] = hubs ? 0 : room->spread,
        [OCN_PART_EDGES] = 1,
        [OCN_PART_CHANGES] = ocn_has_rules(field->instance),
    };

    for (size_t part = 0; part < OCN_PART_REGIONS; part++)
        ocn_block_carve(&field->block[part], arena, rows[part], field->width);
}

/* What is needed only within a step. The ledger takes its place between rounds. */
static void carve_workspace(ocn_field *field, ocn_arena *arena, const ocn_sizes *room)
{
    const size_t width = field->width, square = ocn_times(width, width);
    const size_t vectors = ocn_most(room->spread, 4);
    const size_t rows = ocn_most(ocn_most(vectors, room->huffman), room->horizon);

    field->hop = OCN_TAKE(arena, square, float);
    field->edge = OCN_TAKE(arena, square, float);
    field->gradient = OCN_TAKE(arena, ocn_times(rows, width), float);
    field->spare = OCN_TAKE(arena, ocn_times(vectors, ocn_plus(width, 1)), float);
    field->lanes =
        OCN_TAKE(arena, ocn_most(ocn_product_lanes(width), 2 * room->horizon + 1), ocn_wide);
    field->exact_weight = OCN_TAKE(arena, field->n, double);
    field->exact_slope = OCN_TAKE(arena, field->n, double);
    ocn_huffman_carve(&field->huffman, arena, &field->instance->shape);
}

ocn_sizes ocn_ascent_room(const ocn_instance *instance, double work)
{
    /* A long path is deeper than any limit. */
    if (!OCN_CLIMBS_DEPTH || (instance->widest <= 2 && instance->shape.n / 2 >= OCN_DEPTH_MOST))
        return ocn_sizes_for(instance, work, 0.0, NULL);

    const ocn_depth_sizes sizes = ocn_depth_sizes_for(instance, work, work, (ocn_sight){0});
    if (work < 3.0 * OCN_FEWEST_DEPTH_STEPS * ocn_depth_step_work(&sizes))
        return ocn_sizes_for(instance, work, 0.0, NULL);

    ocn_sizes room = ocn_sizes_for(instance, work, 1.5 * ocn_depth_step_work(&sizes), NULL);
    room.depth_work = work;
    room.horizon = ocn_most(room.horizon, ocn_horizon_for(sizes.limit + OCN_DEEPER_MOST));
    return room;
}

/* The bytes that regions of these sizes take, and their numbers in a draft. */
static size_t measure_regions(ocn_field *field, const ocn_depth_sizes *sizes, size_t horizon,
                              size_t *numbers)
{
    ocn_arena arena = ocn_arena_on(NULL);
    ocn_regions regions;

    ocn_regions_lay_out(&regions, &arena, field, sizes, horizon);
    *numbers = ocn_region_numbers(&regions);
    return ocn_arena_bytes(&arena);
}

/* The flows decide the sizes of the depth term, so there is room for any that they may ask for. */
static void carve_pool(ocn_ascent *ascent, ocn_arena *arena)
{
    for (size_t k = 0; k < (size_t)3 * (OCN_DEEPER_MOST + 1); k++) {
        const double work = ascent->room.depth_work;
        const ocn_sight sight = {k % 3 > 0, k % 3 > 1, k / 3};
        const ocn_depth_sizes sizes =
            ocn_depth_sizes_for(ascent->field.instance, work, work, sight);
        size_t numbers;

        if (sizes.count > 0) {
            ascent->pool_bytes =
                ocn_most(ascent->pool_bytes,
                         measure_regions(&ascent->field, &sizes, ascent->room.horizon, &numbers));
            ascent->pool_numbers = ocn_most(ascent->pool_numbers, numbers);
        }
    }
    ascent->pool = OCN_TAKE(arena, ascent->pool_bytes, unsigned char);
}

bool ocn_ascent_open_depth(ocn_ascent *ascent, const ocn_depth_sizes *sizes)
{
    ocn_field *field = &ascent->field;
    ocn_block *levels = &field->block[OCN_PART_LEVELS];
    const size_t most = ocn_least(ascent->room.horizon, ocn_shape_far(&field->instance->shape));
    const size_t horizon = ocn_most(field->horizon, ocn_least(ocn_horizon_for(sizes->limit), most));
    size_t numbers;
    const size_t bytes = measure_regions(field, sizes, horizon, &numbers);

    if (!ocn_fits(bytes, ascent->pool_bytes) || numbers > ascent->pool_numbers)
        return false;

    ocn_arena pool = ocn_arena_on(memset(ascent->pool, 0, bytes));
    field->horizon = horizon;
    levels->rows = levels->rows > 0 ? horizon : 0;
    ocn_regions_lay_out(&ascent->regions, &pool, field, sizes, horizon);
    ocn_regions_start(&ascent->regions);
    return true;
}

void ocn_ascent_carve(ocn_ascent *ascent, ocn_arena *arena, const ocn_instance *instance,
                      const ocn_sizes *room)
{
    ocn_field *field = &ascent->field;

    ascent->room = *room;
    field->instance = instance;
    field->n = instance->shape.n;
    field->width = ocn_padded(field->n);
    field->size = OCN_TAKE(arena, field->width, float);
    field->onward = OCN_TAKE(arena, field->width, float);
    field->usual_hop = OCN_TAKE(arena, ocn_times(field->n, field->width), float);
    carve_blocks(field, arena, room);
    field->fewest = field->most = NULL;
    if (ocn_has_rules(instance))
        ocn_links_carve(field, arena);
    if (OCN_CLIMBS_TRIANGLES)
        ocn_triangles_carve(&ascent->triangles, field, arena, room->triangles);
    if (OCN_CLIMBS_CLUSTERS)
        ocn_clusters_carve(&ascent->clusters, field, arena, room->batches, room->cluster_size);
    ascent->pool_bytes = ascent->pool_numbers = 0;
    if (OCN_CLIMBS_DEPTH && room->depth_work > 0.0)
        carve_pool(ascent, arena);

    const size_t numbers = ocn_plus(ocn_draft_numbers(field, room), ascent->pool_numbers);
    ascent->best.blocks = OCN_TAKE(arena, OCN_PARTS, ocn_multipliers);
    ascent->trial.blocks = OCN_TAKE(arena, OCN_PARTS, ocn_multipliers);
    ascent->best.numbers = OCN_TAKE(arena, numbers, double);
    ascent->trial.numbers = OCN_TAKE(arena, numbers, double);

    const size_t shared = arena->used;
    carve_workspace(field, arena, room);
    const size_t end = arena->used;
    arena->used = shared;
    ocn_combined_carve(&ascent->ledger, arena, instance, room->batches ? room->cluster_size : 0);
    if (OCN_CLIMBS_DEPTH && ascent->pool_bytes > 0)
        ocn_regions_carve(&ascent->ledger, arena);
    arena->used = ocn_most(arena->used, end);
}

void ocn_ascent_start(ocn_ascent *ascent, uint64_t seed, ocn_watch *watch)
{
    ocn_field *field = &ascent->field;
    const ocn_instance *instance = field->instance;
    const ocn_shape *shape = &instance->shape;
    const size_t n = field->n, far = ocn_shape_far(shape);

    field->horizon = ocn_least(ocn_least(ascent->room.horizon, ocn_plain_horizon(n)), far);
    field->far = (float)far;
    field->unit = instance->total / (0.5 * (double)n * (double)(n - 1));
    field->random.state = seed;
    field->watch = watch;
    field->shares = NULL;
    field->faint = OCN_FAINT;
    ascent->regions.sizes = (ocn_depth_sizes){0};
    ascent->sight = (ocn_sight){0};
    memset(field->usual_hop, 0, n * field->width * sizeof(float));
    for (size_t part = 0; part < OCN_PART_REGIONS; part++)
        ocn_block_clear(&field->block[part], 0,
                        field->block[part].room * field->block[part].stride);
    field->block[OCN_PART_LEVELS].rows = shape->hub_degree == 0 ? field->horizon : 0;
    field->block[OCN_PART_KRAFT].rows = shape->hub_degree > 0;
    field->block[OCN_PART_EDGES].rows = ocn_shape_has_limits(shape);
    if (ocn_has_rules(instance))
        ocn_links_start(field);
    for (size_t i = 0; i < field->width; i++) {
        double row = 0.0;

        for (size_t j = 0; j < n && i < n; j++)
            row += instance->flow[i * n + j];
        field->size[i] = i < n ? sqrtf((float)(row / field->unit) / (float)n + 0.2f) : 0.0f;
        field->onward[i] = i < n ? (float)(shape->degree[i] - 1) : 0.0f;
    }
    ascent->bound = ascent->plain_bound = 0.0;
}
