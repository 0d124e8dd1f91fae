/* The optimiser's side of the depth term; bound/term_depth.c has the formulas.
 *
 * A region's members come in tiles of OCN_WIDE, one in each lane. Each member has a chance q(a) of
 * each depth. In a step, each two tiles price their pairs' states, and set the agreements so that
 * every pair keeps to its ends' q. That gives the gradients. Then each tile climbs, and moves its
 * q towards the depths that came out cheap. */
#ifndef OCN_REGION_H
#define OCN_REGION_H

#include "ascent/plane.h"
#include "ascent/prices.h"
#include "bound/term_depth.h"

enum { OCN_LEVELS_MOST = 8 };

/* The sizes that all regions share. */
typedef struct {
    size_t count, size;           /* regions, and the members of each */
    size_t limit, slots;          /* T; the depth a takes the slot a % slots */
    size_t rows[OCN_LEVELS_MOST]; /* of squares, from level 1 on: multiples of OCN_PANEL, falling */
} ocn_depth_sizes;

/* Multipliers with a lane for each member of a tile. */
typedef struct {
    ocn_block block;
    ocn_wide *gradient;
} ocn_lane_block;

typedef struct {
    ocn_wide size, weight, onward; /* s, w and d - 1 */
    ocn_wide present;              /* 1 for a member, and 0 after the last */
    ocn_wide warmth;               /* the sum of its pairs' */
    ocn_wide chance[OCN_DEPTHS], log_chance[OCN_DEPTHS];
    ocn_wide own[OCN_DEPTHS]; /* own_i(a); during a step, only the agreements' part */
    bool awake[OCN_DEPTHS];   /* some member has a chance of the depth that counts in a gradient */
    bool inner;               /* some member may have children */
    bool even;                /* all have the same d */
    ocn_lane_block squares;   /* by level, row and slot */
    ocn_lane_block centre;    /* by a */
    ocn_lane_block counts;    /* at ocn_count_at(); what `y` is made of */
    ocn_wide *y;
} ocn_tile;

/* What a pair of tiles keeps. The first is not before the second. */
typedef struct {
    ocn_plane warmth; /* how soft each pair's choice is, at a heat of 1; 0 if it is no pair */
    ocn_plane share;  /* of the pair's price */
    ocn_plane paid;   /* the mean of that share of the price, over the pair's states */
} ocn_patch;

typedef struct {
    size_t *member;
    ocn_tile *tile;
    ocn_patch *patch;     /* at ocn_patch_at() */
    ocn_plane *agreement; /* by patch; then m_ij(a) by a, and m_ji(b) by b */
    ocn_pairs pairs;      /* the field's, copied for the members */
    float outside;
} ocn_region;

/* The scratch of one task. To spare the cache, `slope` overwrites `product`, and `joint` `cost`. */
typedef struct {
    ocn_plane *price, *onwards, *chance, *deep_chance; /* by hops - 1 */
    ocn_plane *product, *slope; /* of the squares, by level and slots; the last level is a blank */
    ocn_plane *cost, *total; /* by a and b: the soft minimum over l, and the sum of its weights */
    ocn_plane *joint;        /* by a and b: the chance of both */
    ocn_plane *weight;       /* of each state that is awake, and then of one more a and b */
    ocn_plane *heat, *cold;  /* each pair's temperature, and its inverse */
    ocn_plane *spare;        /* OCN_SPARE_PLANES */
    ocn_wide *y[2],
        *y_gradient[2]; /* the tiles', which are read here too out of order for a slow cache */
    ocn_wide *lanes;    /* two lists of prices */
} ocn_bench;

enum { OCN_SPARE_PLANES = 4 };

typedef struct {
    ocn_field *field;
    ocn_depth_sizes sizes;
    size_t tiles, levels, rows; /* of a region; with rows of squares; of all levels */
    size_t horizon, benches;
    ocn_region *region;
    ocn_bench *bench;
    float *shares, *paid; /* by pair of terminals: sums over the regions */
    size_t step, turn;
} ocn_regions;

static inline size_t ocn_patch_at(size_t first, size_t second)
{
    return first * (first + 1) / 2 + second;
}

/* The place of y(a, l, b). Those with b >= T, and y(a, a, a), stay 0. */
static inline size_t ocn_count_at(size_t limit, size_t a, size_t l, size_t b)
{
    return (a * (a + 1) / 2 + l) * (limit + 2) + b;
}

static inline size_t ocn_counts_of(size_t limit)
{
    return ocn_count_at(limit, limit + 1, 0, 0);
}

/* c_(u-1) - 1, for the level u = level + 1. */
static inline float ocn_siblings(const ocn_regions *regions, size_t level)
{
    return (float)regions->field->instance->widest - (level == 0 ? 1.0f : 2.0f);
}

/* Whether some vertices go uncounted, so that y must fall as fast as their places grow. */
static inline bool ocn_has_unseen(const ocn_regions *regions)
{
    return regions->field->instance->shape.hub_degree > 0 ||
           regions->sizes.size < regions->field->n;
}

static inline ocn_wide *ocn_lanes_of(const ocn_lane_block *lanes)
{
    return (ocn_wide *)lanes->block.value;
}

#endif
