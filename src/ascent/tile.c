#include "ascent/tile.h"

#include <math.h>

/* A depth sleeps while no member of the tile has this chance of it. */
#define DROWSY 1e-05f

static void add_product_of(float factor, const ocn_wide *x, const ocn_wide *y, ocn_wide *sum)
{
    OCN_EACH (k)
        sum->at[k] += factor * x->at[k] * y->at[k];
}

/* Climbs `count` lanes of multipliers, and clears their gradient. */
static void climb_lanes(ocn_lane_block *lanes, size_t first, size_t count, const ocn_wide *scale,
                        float rate, float floor, float b1, float nest)
{
    ocn_wide *value = (ocn_wide *)lanes->block.value + first,
             *mean = (ocn_wide *)lanes->block.mean + first;
    ocn_wide *square = (ocn_wide *)lanes->block.square + first, *gradient = lanes->gradient + first;
    const float b2 = 0.028f, eps = 0.001f;

    for (size_t r = 0; r < count; r++) {
        OCN_EACH (k) {
            const float g = gradient[r].at[k] + 1e-12f;

            mean[r].at[k] += b1 * (g - mean[r].at[k]);
            square[r].at[k] += b2 * (g * g - square[r].at[k]);
            value[r].at[k] = ocn_higher(
                floor, value[r].at[k] + rate * scale->at[k] *
                                            (mean[r].at[k] + nest * (g - mean[r].at[k])) /
                                            (sqrtf(square[r].at[k]) + eps));
            gradient[r].at[k] = 0.0f;
        }
    }
}

/* The gradient that the pairs left is half the true one. */
static void step_squares(const ocn_regions *regions, ocn_tile *tile)
{
    const size_t *rows = regions->sizes.rows;

    for (size_t level = 0, first = 0; level < regions->levels; first += OCN_SLOTS * rows[level++]) {
        const float siblings = ocn_siblings(regions, level);
        const ocn_wide *v = ocn_lanes_of(&tile->squares) + first;

        for (size_t s = 0; s < OCN_SLOTS; s++) {
            ocn_wide norm = {{0.0f}}, chance = {{0.0f}};

            for (size_t r = s; r < OCN_SLOTS * rows[level]; r += OCN_SLOTS)
                add_product_of(-siblings, &v[r], &v[r], &norm);
            for (size_t a = s; a <= regions->sizes.limit; a += OCN_SLOTS) {
                add_product_of(a > level, &norm, &tile->present, &tile->own[a]);
                add_product_of(a > level && tile->awake[a], &tile->chance[a], &tile->present,
                               &chance);
            }
            for (size_t r = s; r < OCN_SLOTS * rows[level]; r += OCN_SLOTS)
                add_product_of(-siblings, &chance, &v[r], &tile->squares.gradient[first + r]);
        }
        climb_lanes(&tile->squares, first, OCN_SLOTS * rows[level], &tile->size,
                    0.26f * powf(1.1f, (float)level) * powf(96.f / (float)rows[level], 0.0f) *
                        regions->field->rate,
                    -OCN_DEAR, 0.06f, 0.1f);
    }
}

/* The counts of one a and l, where all vertices are seen: y climbs as it is. */
static void climb_free_counts(const ocn_regions *regions, ocn_tile *tile, size_t a, size_t l,
                              const ocn_wide *scale)
{
    const size_t limit = regions->sizes.limit;
    const bool exact = regions->field->instance->shape.exact;
    float rate = 1.0f * sqrtf((float)regions->sizes.size) * regions->field->rate;

    for (size_t b = l + (l == a); b < limit; b++, rate *= 0.4f) {
        const size_t at = ocn_count_at(limit, a, l, b);

        climb_lanes(&tile->counts, at, 1, scale, rate, exact || b == l ? -OCN_DEAR : 0.0f, 0.05f,
                    0.065f);
        tile->y[at] = ocn_lanes_of(&tile->counts)[at];
    }
}

/* With unseen vertices, y(b) = (f(b) + f(b + 1) + ...) / (the places at depth b), and f >= 0
 * climbs. Each f(b) goes with Kraft's inequality down to depth b. For leaves, the last implies the
 * others. */
static void climb_falling_counts(const ocn_regions *regions, ocn_tile *tile, size_t a, size_t l,
                                 const ocn_wide *scale)
{
    const size_t limit = regions->sizes.limit, top = l + (l == a),
                 at = ocn_count_at(limit, a, l, 0);
    const float onward = (float)regions->field->instance->widest - 1.0f,
                size = (float)regions->sizes.size;
    const bool leaves = regions->field->instance->shape.hub_degree > 0;
    float places[OCN_DEPTHS], near = size / (onward + 1.0f);
    ocn_wide sum = {{0.0f}};

    for (size_t k = 0; k < l; k++)
        near /= onward;
    for (size_t b = top; b < limit; b++) {
        places[b] =
            b == top ? 1.0f
                     : ocn_lower(1e12f, places[b - 1] *
                                            ocn_higher(1.0f, b == l + 1 ? ocn_siblings(regions, l)
                                                                        : onward));
        add_product_of(1.0f / places[b], &tile->counts.gradient[at + b], &tile->present, &sum);
        tile->counts.gradient[at + b] = sum;
    }
    sum = (ocn_wide){{0.0f}};
    for (size_t b = limit; b-- > top;) {
        const float reach = leaves ? 1.0f * onward * powf(ocn_higher(1.0f, near), 0.7f)
                                   : ocn_lower(1.0f * sqrtf(size) * places[b],
                                               1.0f * onward * powf(ocn_higher(1.0f, near), 0.7f));

        climb_lanes(&tile->counts, at + b, 1, scale,
                    leaves && b + 1 < limit ? 0.0f : reach * regions->field->rate, 0.0f, 0.05f,
                    0.065f);
        add_product_of(1.0f, &ocn_lanes_of(&tile->counts)[at + b], &tile->present, &sum);
        OCN_EACH (k)
            tile->y[at + b].at[k] = sum.at[k] / places[b];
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
        children.at[k] = tile->onward.at[k] + (a == 0);
        scale.at[k] = tile->size.at[k] * tile->size.at[k];
    }
    add_product_of(region->outside, &ocn_lanes_of(&tile->centre)[a], &tile->present, &tile->own[a]);
    for (size_t l = 0; l <= a && l + (l == a) < limit; l++) {
        const size_t top = ocn_count_at(limit, a, l, l + (l == a));
        const ocn_wide *times = l == a ? &children : &tile->present;

        add_product_of(-1.0f, &tile->y[top], times, &tile->own[a]);
        if (tile->awake[a]) {
            add_product_of(-1.0f, chance, times, &tile->counts.gradient[top]);
            (ocn_has_unseen(regions) ? climb_falling_counts : climb_free_counts)(regions, tile, a,
                                                                                 l, &scale);
        }
    }
    if (tile->awake[a] && a > 0) {
        add_product_of(region->outside, chance, &tile->present, &tile->centre.gradient[a]);
        climb_lanes(&tile->centre, a, 1, &scale,
                    1.5f * (float)regions->sizes.size * regions->field->rate, 0.0f, 0.05f, 0.065f);
    }
}

/* Mirror descent: log q(a) falls by what the depth costs above the mean, over the temperature. */
static void move_chances(const ocn_regions *regions, ocn_tile *tile)
{
    const size_t limit = regions->sizes.limit;
    const float heat = regions->field->heat;
    ocn_wide mean = {{0.0f}}, most, total = {{0.0f}};

    for (size_t a = 0; a <= limit; a++)
        add_product_of(tile->awake[a], &tile->chance[a], &tile->own[a], &mean);
    OCN_EACH (k)
        most.at[k] = -OCN_DEAR;
    for (size_t a = 0; a <= limit; a++) {
        const float pace = 0.9f, vt = 0.035f;

        OCN_EACH (k) {
            const float old = tile->log_chance[a].at[k];
            const float fall =
                pace * ((tile->own[a].at[k] - mean.at[k]) / (heat * tile->warmth.at[k] + 1e-12f) +
                        vt * old);
            const float moved = ocn_higher(-1e3f, old - fall);

            tile->own[a].at[k] -= mean.at[k];
            tile->log_chance[a].at[k] = a > 0 || tile->onward.at[k] > 0.0f ? moved : -1e3f;
            most.at[k] = ocn_higher(most.at[k], tile->log_chance[a].at[k]);
        }
    }
    for (size_t a = 0; a <= limit; a++) {
        float sum = 0.0f;

        OCN_EACH (k)
            tile->chance[a].at[k] =
                ocn_exp2(tile->log_chance[a].at[k] - most.at[k]) * tile->present.at[k];
        OCN_ROWS(k)
        sum += tile->chance[a].at[k];
        tile->awake[a] = sum > DROWSY;
        add_product_of(tile->awake[a], &tile->chance[a], &tile->present, &total);
    }
    for (size_t a = 0; a <= limit; a++) {
        OCN_EACH (k) {
            const float all = ocn_higher(total.at[k], 1.0f);

            tile->chance[a].at[k] /= all;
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
