#include "io/answer/placement.h"

#include <math.h>

#define BRANCH_GAP 10.0 /* between the branches of the centre */

static void measure_bands(const outline *tree, place *at)
{
    for (size_t p = 0; p < tree->count; p++)
        at[p].height = tree->node[p].size == 1 ? ROW_HEIGHT : 0.0;
    for (size_t p = tree->count - 1; p > 0; p--)
        at[tree->node[p].parent].height += at[p].height;
}

/* Deals the centre's branches, the tallest first, to the side that has less so far. Returns the
 * heights of the left and the right side in `height`. */
static void choose_sides(const outline *tree, place *at, double height[2])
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
static void stack_bands(const outline *tree, place *at, const double height[2])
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
static void set_heights(const outline *tree, place *at)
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

/* Links that climb further get more room for their curve. */
static void set_distances(const outline *tree, place *at)
{
    at[0].x = at[0].side = 0.0;
    for (size_t p = 1; p < tree->count; p++) {
        const place *parent = &at[tree->node[p].parent];
        const double gap = 20.0 + 5.5 * sqrt(parent->rise);

        at[p].x = parent->x + at[p].side * (0.5 * parent->width + gap + 0.5 * at[p].width);
    }
}

/* The links that leave one side of a box lie side by side, and overlap if they must. */
static void set_ports(const outline *tree, place *at, size_t p)
{
    const size_t end = p + tree->node[p].size;
    double total[2] = {0.0, 0.0}, above[2] = {0.0, 0.0};

    for (size_t c = p + 1; c < end; c += tree->node[c].size)
        total[at[c].side > 0.0] += at[c].thickness;
    for (size_t c = p + 1; c < end; c += tree->node[c].size) {
        const bool right = at[c].side > 0.0;
        const double others = total[right] - at[c].thickness;
        const double play = fmin(total[right], THICKEST) - at[c].thickness;

        at[c].port = others > 0.0 ? play * (above[right] / others - 0.5) : 0.0;
        above[right] += at[c].thickness;
    }
}

extent lay_out(const outline *tree, place *at)
{
    double height[2], left = 0.0, right = 0.0;

    measure_bands(tree, at);
    choose_sides(tree, at, height);
    stack_bands(tree, at, height);
    set_heights(tree, at);
    set_distances(tree, at);
    for (size_t p = 0; p < tree->count; p++)
        set_ports(tree, at, p);

    const double tallest = fmax(height[0], height[1]);
    for (size_t p = 0; p < tree->count; p++) {
        left = fmin(left, at[p].x - 0.5 * at[p].width);
        right = fmax(right, at[p].x + 0.5 * at[p].width);
    }
    for (size_t p = 0; p < tree->count; p++) {
        at[p].x -= left;
        at[p].y += 0.5 * tallest;
    }
    return (extent){right - left, tallest};
}
