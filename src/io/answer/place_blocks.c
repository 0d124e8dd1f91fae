/* Indented lists, packed to fill a page.
 *
 * A node's block is its box above the block of its children. A run of siblings is cut in two, and
 * the second half stands below the first or beside it. From the leaves up, a table gives each block
 * its least width at every height; from the root down, the best choices are then carried out. */
#include "io/answer/places.h"

#include <stdlib.h>

#define STEP (0.5 * LIST_ROW) /* heights are counted in these */
#define COLUMN_GAP 10.0

enum {
    ROW = 2,
    LANE = 1,        /* above two halves that stand side by side, for the link to the second */
    LEAST_SPLIT = 9, /* fewer nodes stay one list */
    TALLEST = 1024,
    DEEPEST = 300 /* this limits the recursion */
};

typedef struct {
    const outline_node *node;
    place *at;
    size_t heights;
    float *table; /* two rows for each node: its own block, and the run that is cut before it */
} packer;

/* Siblings with their branches: the nodes from `first` to before `end`. */
typedef struct {
    size_t first, end;
} run;

static run children_of(const packer *k, size_t p)
{
    return (run){p + 1, p + k->node[p].size};
}

/* The sibling that starts nearest to the middle, but the first. r.end if there is no other. */
static size_t cut_of(const packer *k, run r)
{
    size_t cut = r.first + k->node[r.first].size;

    while (cut < r.end && cut + k->node[cut].size < r.end &&
           2 * cut + k->node[cut].size < r.first + r.end)
        cut += k->node[cut].size;
    return cut;
}

static float *widths_of(const packer *k, run r)
{
    const size_t cut = cut_of(k, r);

    return k->table + k->heights * (cut == r.end ? 2 * r.first : 2 * cut + 1);
}

static float width_beside(run r, const float *a, const float *b, size_t height)
{
    if (r.end - r.first < LEAST_SPLIT || height < LANE)
        return INFINITY;
    return a[height - LANE] + (float)COLUMN_GAP + b[height - LANE];
}

/* Of two halves one below the other, the wider gets each further step of height. */
static size_t next_upper_height(const float *a, const float *b, size_t upper, size_t height)
{
    return upper + (a[upper] >= b[height - upper]);
}

/* NOLINTBEGIN(misc-no-recursion): runs are halved, and no tree is deeper than DEEPEST */
static void measure_run(const packer *k, run r)
{
    const run one = {r.first, cut_of(k, r)}, two = {one.end, r.end};

    if (one.end == r.end)
        return;
    measure_run(k, one);
    measure_run(k, two);

    const float *a = widths_of(k, one), *b = widths_of(k, two);
    float *width = widths_of(k, r);
    for (size_t h = 0, upper = 0; h < k->heights; upper = next_upper_height(a, b, upper, h++))
        width[h] = fminf(fmaxf(a[upper], b[h - upper]), width_beside(r, a, b, h));
}

/* A dot shares the row of its first child. */
static size_t own_height(const place *at)
{
    return at->width > DOT ? ROW : 0;
}

static void measure_node(const packer *k, size_t p)
{
    const place *at = &k->at[p];
    const size_t own = own_height(at);
    float *width = k->table + k->heights * 2 * p;
    const float *under = NULL;

    if (k->node[p].size > 1) {
        measure_run(k, children_of(k, p));
        under = widths_of(k, children_of(k, p));
    }
    for (size_t h = 0; h < k->heights; h++) {
        const double list = under && h >= own ? rail_inset(at) + under[h - own] : 0.0;

        width[h] = h < own ? INFINITY : (float)(STUB + fmax(at->width, list));
    }
}

/* The room of a block, and the way to its rail: from `start` to `turn`, and then down. */
typedef struct {
    point start, turn;
    size_t top, height;
} plot;

static size_t place_run(const packer *k, run r, plot in);

/* Each returns the height that it takes. */
static size_t place_node(const packer *k, size_t p, plot in)
{
    const size_t own = own_height(&k->at[p]);

    hang_on_rail(&k->at[p], in.start, in.turn, STEP * (double)in.top);
    if (k->node[p].size == 1)
        return own;

    const point rail = rail_under(&k->at[p]);
    return own + place_run(k, children_of(k, p), (plot){rail, rail, in.top + own, in.height - own});
}

static size_t place_run(const packer *k, run r, plot in)
{
    const run one = {r.first, cut_of(k, r)}, two = {one.end, r.end};

    if (one.end == r.end)
        return place_node(k, r.first, in);

    const float *a = widths_of(k, one), *b = widths_of(k, two);
    size_t upper = 0;
    for (size_t h = 0; h < in.height; h++)
        upper = next_upper_height(a, b, upper, h);
    if (fmaxf(a[upper], b[in.height - upper]) <= width_beside(r, a, b, in.height)) {
        const point rail = {in.turn.x, STEP * ((double)in.top + 0.5)};

        upper = place_run(k, one, (plot){in.start, in.turn, in.top, upper});
        return upper + place_run(k, two, (plot){rail, rail, in.top + upper, in.height - upper});
    }

    const size_t top = in.top + LANE, height = in.height - LANE;
    const point fork = {in.turn.x, STEP * ((double)in.top + 0.5 * LANE)};
    const point turn = {fork.x + a[height] + COLUMN_GAP, fork.y};
    const size_t left = place_run(k, one, (plot){in.start, in.turn, top, height});
    const size_t right = place_run(k, two, (plot){fork, turn, top, height});
    return LANE + (left > right ? left : right);
}
/* NOLINTEND(misc-no-recursion) */

/* Twice the side of a square that the boxes would fill, and the rows of the deepest branch. A tree
 * that is too deep gets no height that would do. */
static size_t heights_to_try(const outline *tree, const place *at)
{
    double area = 0.0, depth = 0.0;

    for (size_t p = 0; p < tree->count; p++) {
        area += LIST_ROW * (at[p].width + 3.0 * STUB);
        depth = fmax(depth, (double)tree->node[p].depth);
    }
    if (depth > DEEPEST)
        return 1;
    return (size_t)fmin(2.0 * sqrt(area) / STEP + (ROW + LANE) * (depth + 2.0), TALLEST);
}

bool place_blocks(const outline *tree, place *at, drawing *all)
{
    const size_t heights = heights_to_try(tree, at);
    const packer k = {tree->node, at, heights, calloc(tree->count, 2 * heights * sizeof(float))};
    const point corner = {-STUB, 0.0};
    size_t best = 0;

    if (!k.table)
        return false;
    for (size_t p = tree->count; p-- > 0;)
        measure_node(&k, p);
    for (size_t h = 1; h < heights; h++)
        if (page_width(k.table[h], STEP * (double)h) <
            page_width(k.table[best], STEP * (double)best))
            best = h;
    *all = (drawing){k.table[best] - STUB, 0.0, LIST_BOX, LIST_THICKEST, false};
    if (best > 0)
        all->height = STEP * (double)place_node(&k, 0, (plot){corner, corner, 0, best});
    free(k.table);
    return true;
}
