/* A step of all regions: they copy their pairs' prices from the field, work side by side, hand the
 * slopes back, and trade shares of the pairs that they have in common. */
#include "ascent/regions.h"

#include "ascent/patch.h"
#include "ascent/tile.h"
#include "base/tasks.h"

static void copy_prices(const ocn_regions *regions, const ocn_region *region, size_t tile)
{
    const ocn_field *field = regions->field;
    const ocn_pairs *pairs = &region->pairs;
    const float *levels = field->block[OCN_PART_LEVELS].value;
    const size_t *member = region->member,
                 end = ocn_least((tile + 1) * OCN_WIDE, regions->sizes.size);

    for (size_t i = tile * OCN_WIDE; i < end; i++) {
        for (size_t j = 0; j < i; j++) {
            const size_t from = ocn_below(field, member[i], member[j]), to = i * pairs->width + j;

            pairs->hop[to] = field->hop[from];
            pairs->edge[to] = field->edge[from];
        }
        for (size_t k = 0; k < pairs->horizon; k++) {
            pairs->levels[k * pairs->width + i] = levels[k * field->width + member[i]];
            pairs->gradient[k * pairs->width + i] = 0.0f;
        }
    }
    memset(region->tile[tile].own, 0, sizeof region->tile[tile].own);
}

/* Adds the slopes of a tile's members with the members before them to the field's. A region of all
 * terminals is alone, and its slopes replace the prices. */
static void return_slopes(const ocn_regions *regions, const ocn_region *region, size_t tile)
{
    const ocn_field *field = regions->field;
    const ocn_pairs *pairs = &region->pairs;
    const size_t *member = region->member,
                 end = ocn_least((tile + 1) * OCN_WIDE, regions->sizes.size);
    const bool alone = regions->sizes.size == field->n;

    for (size_t i = tile * OCN_WIDE; i < end; i++) {
        for (size_t j = 0; j < i; j++) {
            const size_t to = ocn_below(field, member[i], member[j]), from = i * pairs->width + j;

            field->hop[to] = (alone ? 0.0f : field->hop[to]) + pairs->hop[from];
            field->edge[to] = (alone ? 0.0f : field->edge[to]) + pairs->edge[from];
        }
        field->hop[member[i] * (field->width + 1)] = field->edge[member[i] * (field->width + 1)] =
            0.0f;
        for (size_t k = 0; k < pairs->horizon; k++)
            field->gradient[k * field->width + member[i]] += pairs->gradient[k * pairs->width + i];
    }
}

/* ---- One region of all terminals, with tasks by tile ---- */

/* Without a runner one bench serves all tasks, and stays in the cache. */
static const ocn_bench *bench_of(const ocn_regions *regions, size_t task)
{
    const ocn_watch *watch = regions->field->watch;

    return &regions->bench[watch && watch->run ? task : 0];
}

static void copy_task(void *job, size_t task, ocn_watch *watch)
{
    const ocn_regions *regions = job;

    (void)watch;
    copy_prices(regions, regions->region, regions->tiles - 1 - task);
}

/* In each turn, every tile has one partner: the one that makes their sum the turn. */
static void patch_task(void *job, size_t task, ocn_watch *watch)
{
    const ocn_regions *regions = job;
    const size_t tiles = regions->tiles;

    for (size_t first = 0, dealt = 0; first < tiles && !ocn_should_stop(watch); first++) {
        const size_t second = (regions->turn + tiles - first) % tiles;

        if (second <= first && dealt++ % regions->benches == task)
            ocn_patch_step(regions, regions->region, first, second, bench_of(regions, task));
    }
}

static void tile_task(void *job, size_t task, ocn_watch *watch)
{
    const ocn_regions *regions = job;

    (void)watch;
    ocn_tile_step(regions, regions->region, &regions->region->tile[task]);
    return_slopes(regions, regions->region, task);
}

static void step_one_region(ocn_regions *regions)
{
    ocn_watch *watch = regions->field->watch;

    ocn_run_tasks(watch, copy_task, regions, regions->tiles);
    for (regions->turn = 0; regions->turn < regions->tiles; regions->turn++)
        ocn_run_tasks(watch, patch_task, regions, regions->benches);
    ocn_run_tasks(watch, tile_task, regions, regions->tiles);
}

/* ---- Several regions, with tasks by region ---- */

static void region_task(void *job, size_t task, ocn_watch *watch)
{
    const ocn_regions *regions = job;

    for (size_t r = task; r < regions->sizes.count; r += regions->benches) {
        ocn_region *region = &regions->region[r];

        for (size_t first = 0; first < regions->tiles && !ocn_should_stop(watch); first++) {
            copy_prices(regions, region, first);
            for (size_t second = 0; second <= first; second++)
                ocn_patch_step(regions, region, first, second, bench_of(regions, task));
        }
        for (size_t t = 0; t < regions->tiles; t++)
            ocn_tile_step(regions, region, &region->tile[t]);
    }
}

enum { TRADE_PERIOD = 4 };

typedef enum { CLEAR_SUMS, ADD_PAID, MOVE_SHARE, RESCALE_SHARE } trade_phase;

/* A region gains a share of each pair for which it pays more than the others do. */
static void trade(const ocn_regions *regions, const ocn_region *region, trade_phase phase)
{
    const ocn_field *field = regions->field;
    const float rate = 8.0f * field->rate;

    for (size_t i = 1; i < regions->sizes.size; i++) {
        for (size_t j = 0; j < i; j++) {
            ocn_patch *patch = &region->patch[ocn_patch_at(i / OCN_WIDE, j / OCN_WIDE)];
            const size_t p = i % OCN_WIDE * OCN_WIDE + j % OCN_WIDE;
            const size_t at = ocn_below(field, region->member[i], region->member[j]);
            float *share = &patch->share.at[p];

            if (phase == CLEAR_SUMS) {
                regions->paid[at] = regions->shares[at] = 0.0f;
            } else if (phase == ADD_PAID) {
                regions->paid[at] += patch->paid.at[p];
            } else if (phase == MOVE_SHARE) {
                const float gain = (patch->paid.at[p] / *share - regions->paid[at]) /
                                   ocn_pair_size(field, region->member[i], region->member[j]);

                *share = ocn_higher(
                    0.02f, *share * (1.0f + rate * ocn_lower(1.0f, ocn_higher(-1.0f, gain))));
                regions->shares[at] += *share;
            } else {
                *share /= regions->shares[at];
            }
        }
    }
}

void ocn_regions_step(ocn_regions *regions)
{
    ocn_field *field = regions->field;
    const size_t count = regions->sizes.count;

    regions->step++;
    if (regions->sizes.size == field->n) {
        step_one_region(regions);
        return;
    }
    ocn_run_tasks(field->watch, region_task, regions, regions->benches);
    ocn_price_pairs(field);
    for (size_t r = 0; r < count; r++)
        for (size_t t = 0; t < regions->tiles; t++)
            return_slopes(regions, &regions->region[r], t);
    for (int phase = CLEAR_SUMS; phase <= RESCALE_SHARE && regions->step % TRADE_PERIOD == 0;
         phase++)
        for (size_t r = 0; r < count; r++)
            trade(regions, &regions->region[r], (trade_phase)phase);
}

float ocn_regions_deep_share(const ocn_regions *regions)
{
    float deep = 0.0f;

    for (size_t r = 0; r < regions->sizes.count; r++) {
        for (size_t t = 0; t < regions->tiles; t++) {
            const ocn_tile *tile = &regions->region[r].tile[t];
            const float *chance = tile->chance[regions->sizes.limit].at;

            deep += ocn_wide_dot(OCN_WIDE, tile->weight.at, chance) +
                    ocn_wide_dot(OCN_WIDE, tile->present.at, chance) / (float)regions->sizes.size;
        }
    }
    return 0.5f * deep / (float)regions->sizes.count;
}
