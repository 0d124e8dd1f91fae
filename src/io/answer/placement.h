/* Places a tree in the plane: its centre in the middle, and its branches to the left and right.
 *
 * Every leaf has a row to itself, and every branch the band of its leaves' rows. A node stands
 * within its band, and its children stand further out. So no two boxes meet, and no link crosses a
 * box. */
#ifndef IO_PLACEMENT_H
#define IO_PLACEMENT_H

#include "io/answer/outline.h"

#define ROW_HEIGHT 22.0
#define BOX_HEIGHT 18.0
#define THICKEST 14.0 /* of links: what fits on the side of a box */

typedef struct {
    double width;       /* of the node's box; the caller sets it */
    double thickness;   /* of the link to its parent; the caller sets it */
    double port;        /* how far below the parent's middle that link starts */
    double x, y;        /* the middle of the box */
    double side;        /* -1 left of the centre, 1 right of it */
    double top, height; /* the band of its branch */
    double rise;        /* the furthest that one of its children is above or below it */
} place;

typedef struct {
    double width, height; /* of all the boxes, whose top left corner is at (0, 0) */
} extent;

/* Fills one place for each node. */
extent lay_out(const outline *tree, place *at);

#endif
