#include "ascent/tile.h"

#include <math.h>

/* A depth counts in the gradients while the chances of it in a tile add up to more than this. */
#define AWAKE 1e-5f

static void add_product_of(float factor, const ocn_wide *x, const ocn_wide *y, ocn_wide *sum)
{
    OCN_EACH (k)
        sum->at[k] += factor * x->at[k] * y->at[k];
}

/* Adam's step for `count` lanes of multipliers, whose gradient it clears. It looks a little ahead:
 * the chances answer late, and would swing. */
static void climb_lanes(const ocn_field *field, ocn_lane_block *lanes, size_t first, size_t count,
                        const ocn_wide *scale, float pace, float floor)
{
    const float rate = pace * field->rate, faint = field->faint;

    for (size_t r = first; r < first + count; r++) {
        float *value = lanes->block.value + r * OCN_WIDE, *gradient = lanes->gradient[r].at;
        float *mean = lanes->block.mean + r * OCN_WIDE,
              *square = lanes->block.square + r * OCN_WIDE;

        OCN_EACH (k) {
            const float g = gradient[k] + 1e-12f;

            mean[k] += 0.09f * (g - mean[k]);
            square[k] += 0.15f * (g * g - square[k]);

            const float step = (mean[k] + 0.075f * (g - mean[k])) / (sqrtf(square[k]) + faint);
            value[k] = ocn_higher(floor, value[k] + rate * scale->at[k] * step);
            gradient[k] = 0.0f;
        }
    }
}

/* The gradient here, like that which the pairs left, is half the true one. */
static void step_squares(const ocn_regions *regions, ocn_tile *tile)
{
    const size_t *rows = regions->sizes.rows, slots = regions->sizes.slots;
    float pace = 0.26f;

    for (size_t level = 0, first = 0; level < regions->levels;
         first += slots * rows[level++], pace *= 1.1f) {
        const float siblings = ocn_siblings(regions, level);
        const ocn_wide *v = ocn_lanes_of(&tile->squares) + first;

        for (size_t s = 0; s < slots; s++) {
            ocn_wide norm = {{0.0f}}, chance = {{0.0f}};

            for (size_t r = s; r < slots * rows[level]; r += slots)
                add_product_of(-siblings, &v[r], &v[r], &norm);
            for (size_t a = s; a <= regions->sizes.limit; a += slots) {
                if (a > level)
                    add_product_of(1.0f, &norm, &tile->present, &tile->own[a]);
                if (a > level && tile->awake[a])
                    add_product_of(1.0f, &tile->chance[a], &tile->present, &chance);
            }
            for (size_t r = s; r < slots * rows[level]; r += slots)
                add_product_of(-siblings, &chance, &v[r], &tile->squares.gradient[first + r]);
        }
        climb_lanes(regions->field, &tile->squares, first, slots * rows[level], &tile->size, pace,
                    -OCN_DEAR);
    }
}

/* The counts of one a and l, where all vertices are seen: y climbs as it is. */
static void climb_free_counts(const ocn_regions *regions, ocn_tile *tile, size_t a, size_t l,
                              const ocn_wide *scale)
{
    const size_t limit = regions->sizes.limit;
    const bool exact = regions->field->instance->shape.exact;
    float pace = sqrtf((float)regions->sizes.size);

    for (size_t b = l + (l == a); b < limit; b++, pace *= 0.3f) {
        const size_t at = ocn_count_at(limit, a, l, b);

        climb_lanes(regions->field, &tile->counts, at, 1, scale, pace,
                    exact || b == l ? -OCN_DEAR : 0.0f);
        tile->y[at] = ocn_lanes_of(&tile->counts)[at];
    }
}

/* With unseen vertices, y(b) = (f(b) + f(b + 1) + ...) / (the places at depth b), and f >= 0
 * climbs. Each f(b) goes with Kraft's inequality down to depth b. Among hubs, the last implies the
 * others. */
static void climb_falling_counts(const ocn_regions *regions, ocn_tile *tile, size_t a, size_t l,
                                 const ocn_wide *scale)
{
    const size_t limit = regions->sizes.limit, top = l + (l == a),
                 at = ocn_count_at(limit, a, l, 0);
    const float onward = ocn_siblings(regions, 0), size = (float)regions->sizes.size;
    const bool hubs = regions->field->instance->shape.hub_degree > 0;
    float places[OCN_DEPTHS], branch = size / (onward + 1.0f); /* members below depth l, roughly */
    ocn_wide above = {{0.0f}}, below = {{0.0f}};

    for (size_t k = 0; k < l; k++)
        branch = ocn_higher(1.0f, branch / onward);
    for (size_t b = top; b < limit; b++) {
        const float children = ocn_higher(1.0f, b == l + 1 ? ocn_siblings(regions, l) : onward);

        places[b] = b == top ? 1.0f : ocn_lower(1e12f, places[b - 1] * children);
        add_product_of(1.0f / places[b], &tile->counts.gradient[at + b], &tile->present, &above);
        tile->counts.gradient[at + b] = above;
    }

    const float most = onward * sqrtf(branch * sqrtf(branch));
    for (size_t b = limit; b-- > top;) {
        const float pace =
            hubs ? (b + 1 == limit ? most : 0.0f) : ocn_lower(most, sqrtf(size) * places[b]);

        climb_lanes(regions->field, &tile->counts, at + b, 1, scale, pace, 0.0f);
        add_product_of(1.0f, &ocn_lanes_of(&tile->counts)[at + b], &tile->present, &below);
        OCN_EACH (k)
            tile->y[at + b].at[k] = below.at[k] / places[b];
    }
}

/* The centre and the counts of one depth. */
static void step_depth(const ocn_regions *regions, const ocn_region *region, ocn_tile *tile,
                       size_t a)
{
    const size_t limit = regions->sizes.limit;
    const ocn_wide *chance = &tile->chance[a];
    ocn_wide children, scale;

    OCN_EACH (k) {
        children.at[k] = tile->onward.at[k] + (a == 0 ? 1.0f : 0.0f);
        scale.at[k] = tile->size.at[k] * tile->size.at[k];
    }
    add_product_of(region->outside, &ocn_lanes_of(&tile->centre)[a], &tile->present, &tile->own[a]);
    for (size_t l = 0; l <= a && l + (l == a) < limit; l++) {
        const size_t top = ocn_count_at(limit, a, l, l + (l == a));
        const ocn_wide *times = l == a ? &children : &tile->present;

        add_product_of(-1.0f, &tile->y[top], times, &tile->own[a]);
        if (!tile->awake[a])
            continue;
        add_product_of(-1.0f, chance, times, &tile->counts.gradient[top]);
        if (ocn_has_unseen(regions))
            climb_falling_counts(regions, tile, a, l, &scale);
        else
            climb_free_counts(regions, tile, a, l, &scale);
    }
    if (tile->awake[a] && a > 0) {
        add_product_of(region->outside, chance, &tile->present, &tile->centre.gradient[a]);
        climb_lanes(regions->field, &tile->centre, a, 1, &scale, 1.5f * (float)regions->sizes.size,
                    0.0f);
    }
}

/* Mirror descent: log q(a) falls by what the depth costs above the mean, over the temperature.
 * Leaves the largest of them in `most`. */
static void move_log_chances(const ocn_regions *regions, ocn_tile *tile, ocn_wide *most)
{
    const float heat = regions->field->heat;
    ocn_wide mean = {{0.0f}};

    for (size_t a = 0; a <= regions->sizes.limit; a++)
        add_product_of(tile->awake[a], &tile->chance[a], &tile->own[a], &mean);
    OCN_EACH (k)
        most->at[k] = -OCN_DEAR;
    for (size_t a = 0; a <= regions->sizes.limit; a++) {
        float *log_chance = tile->log_chance[a].at;

        OCN_EACH (k) {
            const float cost =
                (tile->own[a].at[k] - mean.at[k]) / (heat * tile->warmth.at[k] + 1e-12f);
            const float moved = ocn_higher(-1e3f, 0.97f * log_chance[k] - 0.9f * cost);

            log_chance[k] = a > 0 || tile->onward.at[k] > 0.0f ? moved : -1e3f;
            most->at[k] = ocn_higher(most->at[k], log_chance[k]);
        }
    }
}

static void move_chances(const ocn_regions *regions, ocn_tile *tile)
{
    ocn_wide most, total = {{0.0f}};

    move_log_chances(regions, tile, &most);
    for (size_t a = 0; a <= regions->sizes.limit; a++) {
        OCN_EACH (k)
            tile->chance[a].at[k] = ocn_exp2(tile->log_chance[a].at[k] - most.at[k]);
        tile->awake[a] = ocn_wide_dot(OCN_WIDE, tile->chance[a].at, tile->present.at) > AWAKE;
        add_product_of(tile->awake[a], &tile->chance[a], &tile->present, &total);
    }
    for (size_t a = 0; a <= regions->sizes.limit; a++) {
        OCN_EACH (k) {
            const float all = ocn_higher(total.at[k], 1.0f);

            tile->chance[a].at[k] *= tile->present.at[k] / all;
            tile->log_chance[a].at[k] -= most.at[k] + ocn_log2(all);
        }
    }
}

void ocn_tile_step(const ocn_regions *regions, const ocn_region *region, ocn_tile *tile)
{
    step_squares(regions, tile);
    for (size_t a = 0; a <= regions->sizes.limit; a++)
        step_depth(regions, region, tile, a);
    move_chances(regions, tile);
}
