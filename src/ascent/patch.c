#include "ascent/patch.h"

#include "ascent/states.h"

/* ---- Hops ---- */

static void list_shared_prices(const ocn_bench *bench, const ocn_patch *patch,
                               const ocn_pairs *pairs, size_t i0, size_t j0)
{
    ocn_plane *price = bench->price, *onwards = bench->onwards;

    OCN_ROWS (i) {
        const float *share = patch->share.at + i * OCN_WIDE;

        ocn_pairs_list(pairs, i0 + i, j0, bench->lanes);
        for (size_t k = 0; k <= pairs->horizon; k++)
            OCN_EACH (j)
                price[k].at[i * OCN_WIDE + j] = share[j] * bench->lanes[k].at[j];
    }
    onwards[pairs->horizon] = price[pairs->horizon];
    for (size_t k = pairs->horizon; k-- > 0;)
        OCN_ALL (p)
            onwards[k].at[p] = ocn_lower(price[k].at[p], onwards[k + 1].at[p]);
}

/* A pair with a deep end goes on to further hops while those are cheaper. */
static void spread_deep_chances(const ocn_bench *bench, size_t horizon)
{
    float *left = bench->deep_chance[0].at;

    for (size_t k = 0; k < horizon; k++) {
        const float *here = bench->price[k].at, *further = bench->onwards[k + 1].at;
        const float *cold = bench->cold->at, *arriving = bench->deep_chance[k + 1].at;
        float *chance = bench->chance[k].at;

        OCN_ALL (p) {
            const float lean = 0.5f + 0.17f * (further[p] - here[p]) * cold[p];
            const float stays = ocn_lower(left[p], left[p] * ocn_higher(0.0f, lean));

            chance[p] += stays;
            left[p] += arriving[p] - stays;
        }
    }
    ocn_add_scaled(OCN_AREA, 1.0f, left, bench->chance[horizon].at);
}

static void take_shared_slopes(const ocn_bench *bench, ocn_patch *patch, const ocn_pairs *pairs,
                               size_t i0, size_t j0)
{
    const size_t horizon = pairs->horizon;
    ocn_wide *chance = bench->lanes, *own = chance + horizon + 1;

    patch->paid = (ocn_plane){{0.0f}};
    for (size_t k = 0; k <= horizon; k++)
        OCN_ALL (p) /* a trace of a chance must not bring in a barred price */
            patch->paid.at[p] +=
                ocn_higher(0.0f, bench->chance[k].at[p] - 1e-5f) * bench->price[k].at[p];
    memset(own, 0, horizon * sizeof *own);
    OCN_ROWS (i) {
        for (size_t k = 0; k <= horizon; k++)
            OCN_EACH (j)
                chance[k].at[j] = bench->chance[k].at[i * OCN_WIDE + j];
        ocn_pairs_take_slopes(pairs, i0 + i, j0, chance, patch->share.at + i * OCN_WIDE, own);
        ocn_pairs_settle(pairs, i0 + i, own);
    }
}

/* ---- Squares ---- */

static void multiply_squares(const ocn_states *states)
{
    const size_t levels = states->regions->levels, *rows = states->regions->sizes.rows;
    const size_t slots = states->regions->sizes.slots, planes = slots * slots;
    const float *v = states->tile[0]->squares.block.value,
                *w = states->tile[1]->squares.block.value;

    for (size_t level = 0, at = 0; level < levels; at += rows[level++] * slots * OCN_WIDE)
        ocn_planes_of_rows(rows[level], slots, v + at, w + at,
                           states->bench->product + level * planes);
    memset(states->bench->product + levels * planes, 0, planes * sizeof(ocn_plane));
}

static void add_gradients_of_squares(const ocn_states *states)
{
    const size_t levels = states->regions->levels, *rows = states->regions->sizes.rows;
    const size_t slots = states->regions->sizes.slots, planes = slots * slots;
    const ocn_lane_block *v = &states->tile[0]->squares, *w = &states->tile[1]->squares;
    ocn_plane *slope = states->bench->slope, *turned = slope + levels * planes;

    for (size_t level = 0, at = 0; level < levels;
         at += rows[level++] * slots * OCN_WIDE, slope += planes) {
        ocn_transpose(slots, slope, turned);
        ocn_rows_times_planes(rows[level], slots, v->block.value + at, slope,
                              (float *)w->gradient + at);
        ocn_rows_times_planes(rows[level], slots, w->block.value + at, turned,
                              (float *)v->gradient + at);
    }
}

/* ---- Agreements ---- */

/* A plane of one side's numbers. */
static void spread_over(size_t side, const float *restrict x, float *restrict plane)
{
    OCN_ROWS (i) {
        if (side == 0)
            OCN_EACH (j)
                plane[i * OCN_WIDE + j] = x[i];
        else
            OCN_EACH (j)
                plane[i * OCN_WIDE + j] = x[j];
    }
}

/* Half a sweep of Sinkhorn's scaling: sets the agreements of one side for one depth, so that each
 * pair gives that depth its chance. The second side leaves the chances of both ends in `joint`. */
static void agree(const ocn_states *states, const ocn_patch *patch, ocn_plane *agreement,
                  size_t side, size_t depth)
{
    const ocn_bench *bench = states->bench;
    const ocn_tile *tile = states->tile[side];
    const size_t depths = states->limit + 1, step = side ? depths : 1,
                 start = side ? depth : depth * depths;
    const ocn_plane *theirs = agreement + (side ? 0 : depths);
    const float *cold = bench->cold->at, *heat = bench->heat->at, *warmth = patch->warmth.at;
    float *least = bench->spare[0].at, *total = bench->spare[1].at,
          *mine = agreement[side * depths + depth].at;
    const float *chance = bench->spare[2].at, *log_chance = bench->spare[3].at;
    const bool joins = side == 1 && tile->awake[depth];

    OCN_ALL (p)
        least[p] = OCN_NEVER, total[p] = 0.0f;
    for (size_t k = 0; k < depths; k++)
        OCN_ALL (p)
            least[p] = ocn_lower(least[p], bench->cost[start + k * step].at[p] + theirs[k].at[p]);
    for (size_t k = 0; k < depths; k++) {
        const float *cost = bench->cost[start + k * step].at;
        float *joint = joins ? bench->joint[start + k * step].at : bench->spare[2].at;

        OCN_ALL (p) {
            const float both = cost[p] + theirs[k].at[p]; /* rounded as above, on x87 too */
            const float x = ocn_exp2((least[p] - both) * cold[p]);

            joint[p] = x;
            total[p] += x;
        }
    }
    spread_over(side, tile->chance[depth].at, bench->spare[2].at);
    spread_over(side, tile->log_chance[depth].at, bench->spare[3].at);
    OCN_ALL (p) {
        const float can_be =
            ocn_lower(warmth[p], 1e-3f * OCN_NEVER - least[p]) > 0.0f ? 1.0f : 0.0f;

        mine[p] = can_be * (heat[p] * (ocn_log2(total[p]) - log_chance[p]) - least[p]);
        total[p] = can_be * chance[p] / total[p];
    }
    for (size_t k = 0; k < depths && joins; k++)
        if (states->tile[!side]->awake[k])
            OCN_ALL (p)
                bench->joint[start + k * step].at[p] *= total[p];
}

static bool is_awake(const ocn_states *states, size_t a, size_t b)
{
    return states->tile[0]->awake[a] && states->tile[1]->awake[b];
}

/* The weights of states that are not awake are overwritten by the next. */
static void price_all_states(const ocn_states *states)
{
    ocn_plane *weight = states->bench->weight;

    multiply_squares(states);
    for (size_t side = 0; side < 2; side++)
        memcpy(states->bench->y[side], states->tile[side]->y,
               ocn_counts_of(states->limit) * sizeof(ocn_wide));
    for (size_t a = 0; a <= states->limit; a++) {
        for (size_t b = 0; b <= states->limit; b++) {
            ocn_states_price(states, a, b, weight);
            weight += is_awake(states, a, b) ? ocn_meetings(states, a, b) : 0;
        }
    }
}

static void take_awake_states(const ocn_states *states)
{
    const ocn_bench *bench = states->bench;
    const size_t slots = states->regions->sizes.slots, counts = ocn_counts_of(states->limit);
    const ocn_plane *weight = bench->weight;

    memset(bench->slope, 0, (states->regions->levels + 1) * slots * slots * sizeof(ocn_plane));
    memset(bench->chance, 0, (states->horizon + 1) * sizeof(ocn_plane));
    memset(bench->deep_chance, 0, (states->horizon + 1) * sizeof(ocn_plane));
    for (size_t side = 0; side < 2; side++)
        memset(bench->y_gradient[side], 0, counts * sizeof(ocn_wide));
    for (size_t a = 0; a <= states->limit; a++) {
        for (size_t b = 0; b <= states->limit; b++) {
            if (is_awake(states, a, b)) {
                ocn_states_take(states, a, b, weight);
                weight += ocn_meetings(states, a, b);
            }
        }
    }
    for (size_t side = 0; side < 2; side++)
        ocn_add_scaled(counts * OCN_WIDE, 1.0f, (const float *)bench->y_gradient[side],
                       (float *)states->tile[side]->counts.gradient);
    add_gradients_of_squares(states);
}

void ocn_patch_step(const ocn_regions *regions, ocn_region *region, size_t first, size_t second,
                    const ocn_bench *bench)
{
    const size_t limit = regions->sizes.limit, at = ocn_patch_at(first, second);
    const ocn_states states = {
        regions, bench, {&region->tile[first], &region->tile[second]}, limit, regions->horizon};
    ocn_patch *patch = &region->patch[at];
    ocn_plane *agreement = region->agreement + at * 2 * (limit + 1);

    OCN_ALL (p) {
        bench->heat->at[p] = regions->field->heat * patch->warmth.at[p] + 1e-12f;
        bench->cold->at[p] = 1.0f / bench->heat->at[p];
    }
    list_shared_prices(bench, patch, &region->pairs, first * OCN_WIDE, second * OCN_WIDE);
    price_all_states(&states);
    for (size_t side = 0; side < 2; side++) {
        for (size_t a = 0; a <= limit; a++) {
            ocn_wide sums;

            agree(&states, patch, agreement, side, a);
            ocn_side_sums(side, &agreement[side * (limit + 1) + a], &sums);
            ocn_add_scaled(OCN_WIDE, -1.0f, sums.at, states.tile[side]->own[a].at);
        }
    }
    take_awake_states(&states);
    if (states.tile[0]->awake[limit] || states.tile[1]->awake[limit])
        spread_deep_chances(bench, regions->horizon);
    take_shared_slopes(bench, patch, &region->pairs, first * OCN_WIDE, second * OCN_WIDE);
}
