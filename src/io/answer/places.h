/* Three ways to place a tree in the plane. In each, no two boxes meet. */
#ifndef IO_PLACES_H
#define IO_PLACES_H

#include "io/answer/outline.h"

#include <math.h>

typedef struct {
    double x, y;
} point;

typedef struct {
    double width;     /* of the node's box; the caller sets it */
    double share;     /* the load of the link to its parent, over the highest; the caller sets it */
    point middle;     /* of the box */
    point link[4];    /* from the parent's side to the node's */
    bool shares_rail; /* with its siblings, up to link[2] */
} place;

typedef struct {
    double width, height; /* of it all, whose top left corner is at (0, 0) */
    double box_height;
    double thickest; /* of links */
    bool curved;     /* a link's points are those of a Bezier curve, not corners */
} drawing;

/* Fills one place for each of two or more nodes. False if memory ran out. */
typedef bool tree_placer(const outline *tree, place *at, drawing *all);

tree_placer place_wings;  /* for small trees */
tree_placer place_blocks; /* for large ones; one that is too deep gets an endless width */
tree_placer place_snake;  /* for paths, and trees that are nearly paths */

/* The measures of an indented list, in blocks and under a snake. A rail runs down from under the
 * parent's box, RAIL_INSET from its left edge, and a stub leads from it to each child. */
#define LIST_ROW 16.0
#define LIST_BOX 14.0
#define LIST_THICKEST 7.0
#define RAIL_INSET 7.0
#define STUB 8.0

/* The width of a node that has children and shows no name. */
#define DOT 5.0

static inline double link_thickness(double thickest, double share)
{
    return fmax(0.8, thickest * share);
}

/* The width of the page that it takes. A small page lies on its side, and a large one stands. */
static inline double page_width(double width, double height)
{
    return fmax(width, fmin(height / 0.7, (height + 600.0) / 1.4));
}

/* Sets a box in the row at `top`, beside the rail that starts at `turn` and is fed from `start`. */
static inline void hang_on_rail(place *at, point start, point turn, double top)
{
    const double y = top + (at->width > DOT ? 0.5 : 0.25) * LIST_ROW;

    at->middle = (point){turn.x + STUB + 0.5 * at->width, y};
    at->link[0] = start;
    at->link[1] = turn;
    at->link[2] = (point){turn.x, y};
    at->link[3] = (point){turn.x + STUB, y};
    at->shares_rail = true;
}

static inline double rail_inset(const place *at)
{
    return fmin(RAIL_INSET, 0.5 * at->width);
}

/* Where the rail of a node's children starts. */
static inline point rail_under(const place *at)
{
    return (point){at->middle.x - 0.5 * at->width + rail_inset(at), at->middle.y};
}

#endif
