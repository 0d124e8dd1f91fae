/* The root in the middle, and its branches to the left and right.
 *
 * Every leaf has a row to itself, and every branch the band of its leaves' rows. A node stands
 * within its band, and its children stand further out. So no two boxes meet, and no link crosses a
 * box. */
#include "io/answer/places.h"

#include <math.h>
#include <stdlib.h>

#define BRANCH_GAP 10.0 /* between the branches of the root */
#define ROW_HEIGHT 22.0
#define WINGS_THICKEST 14.0 /* of links: what fits on the side of a box */
#define TUCK 4.0            /* of a link, under a box */

typedef struct {
    double side;        /* -1 left of the root, 1 right of it */
    double top, height; /* of the node's branch */
    double y;           /* of the node itself */
    double rise;        /* the furthest that one of its children is above or below it */
} band;

static void measure_bands(const outline *tree, band *at)
{
    for (size_t p = 0; p < tree->count; p++)
        at[p].height = tree->node[p].size == 1 ? ROW_HEIGHT : 0.0;
    for (size_t p = tree->count - 1; p > 0; p--)
        at[tree->node[p].parent].height += at[p].height;
}

/* Deals the root's branches, the tallest first, to the side that has less so far. Returns the
 * heights of the left and the right side in `height`. */
static void choose_sides(const outline *tree, band *at, double height[2])
{
    height[0] = height[1] = -BRANCH_GAP;
    for (size_t c = 1; c < tree->count; c += tree->node[c].size)
        at[c].side = 0.0;
    for (;;) {
        const bool right = height[1] <= height[0];
        size_t tallest = 0;

        for (size_t c = 1; c < tree->count; c += tree->node[c].size)
            if (at[c].side == 0.0 && (tallest == 0 || at[c].height > at[tallest].height))
                tallest = c;
        if (tallest == 0)
            return;
        at[tallest].side = right ? 1.0 : -1.0;
        height[right] += at[tallest].height + BRANCH_GAP;
    }
}

/* Each side is centred on y = 0. */
static void stack_bands(const outline *tree, band *at, const double height[2])
{
    double next[2] = {-0.5 * height[0], -0.5 * height[1]};

    for (size_t c = 1; c < tree->count; c += tree->node[c].size) {
        at[c].top = next[at[c].side > 0.0];
        next[at[c].side > 0.0] += at[c].height + BRANCH_GAP;
    }
    for (size_t p = 1; p < tree->count; p++) {
        double top = at[p].top;

        for (size_t c = p + 1; c < p + tree->node[p].size; c += tree->node[c].size) {
            at[c].side = at[p].side;
            at[c].top = top;
            top += at[c].height;
        }
    }
}

/* A parent stands halfway between its first and last child. */
static void set_heights(const outline *tree, band *at)
{
    for (size_t p = tree->count; p-- > 0;) {
        double low = HUGE_VAL, high = -HUGE_VAL;

        for (size_t c = p + 1; c < p + tree->node[p].size; c += tree->node[c].size) {
            low = fmin(low, at[c].y);
            high = fmax(high, at[c].y);
        }
        if (tree->node[p].size == 1)
            low = high = at[p].top + 0.5 * ROW_HEIGHT;
        at[p].y = p > 0 ? 0.5 * (low + high) : 0.0;
        at[p].rise = fmax(high - at[p].y, at[p].y - low);
    }
}

/* Links that climb further get more room for their curve. Returns the leftmost edge of a box. */
static double set_distances(const outline *tree, const band *bands, place *at)
{
    double left = -0.5 * at[0].width;

    at[0].middle.x = 0.0;
    for (size_t p = 1; p < tree->count; p++) {
        const size_t q = tree->node[p].parent;
        const double gap = 20.0 + 5.5 * sqrt(bands[q].rise);

        at[p].middle.x = at[q].middle.x + bands[p].side * (0.5 * (at[q].width + at[p].width) + gap);
        left = fmin(left, at[p].middle.x - 0.5 * at[p].width);
    }
    return left;
}

/* A curve from the side of the parent's box, `port` below its middle, to the side of the child's.
 */
static void set_curve(const place *from, double port, double side, place *to)
{
    const double start = from->middle.x + side * 0.5 * from->width, y = from->middle.y + port;
    const double end = to->middle.x - side * 0.5 * to->width, middle = 0.5 * (start + end);

    to->link[0] = (point){start - side * TUCK, y};
    to->link[1] = (point){middle, y};
    to->link[2] = (point){middle, to->middle.y};
    to->link[3] = (point){end + side * TUCK, to->middle.y};
    to->shares_rail = false;
}

/* The links that leave one side of a box lie side by side, and overlap if they must. */
static void set_links(const outline *tree, const band *bands, place *at, size_t p)
{
    const size_t end = p + tree->node[p].size;
    double total[2] = {0.0, 0.0}, above[2] = {0.0, 0.0};

    for (size_t c = p + 1; c < end; c += tree->node[c].size)
        total[bands[c].side > 0.0] += link_thickness(WINGS_THICKEST, at[c].share);
    for (size_t c = p + 1; c < end; c += tree->node[c].size) {
        const bool right = bands[c].side > 0.0;
        const double thickness = link_thickness(WINGS_THICKEST, at[c].share);
        const double others = total[right] - thickness;
        const double play = fmin(total[right], WINGS_THICKEST) - thickness;

        set_curve(&at[p], others > 0.0 ? play * (above[right] / others - 0.5) : 0.0, bands[c].side,
                  &at[c]);
        above[right] += thickness;
    }
}

bool place_wings(const outline *tree, place *at, drawing *all)
{
    band *bands = calloc(tree->count, sizeof *bands);
    double height[2];

    if (!bands)
        return false;
    measure_bands(tree, bands);
    choose_sides(tree, bands, height);
    stack_bands(tree, bands, height);
    set_heights(tree, bands);

    const double left = set_distances(tree, bands, at);
    *all = (drawing){0.0, fmax(height[0], height[1]), 18.0, WINGS_THICKEST, true};
    for (size_t p = 0; p < tree->count; p++) {
        at[p].middle = (point){at[p].middle.x - left, bands[p].y + 0.5 * all->height};
        all->width = fmax(all->width, at[p].middle.x + 0.5 * at[p].width);
    }
    for (size_t p = 0; p < tree->count; p++)
        set_links(tree, bands, at, p);
    free(bands);
    return true;
}
