/* A window is a piece of a tree, seen as a small problem of its own, in which each branch that
 * hangs on the piece is one leaf. Rearranging its items changes no load outside the piece. */
#ifndef OCN_WINDOW_H
#define OCN_WINDOW_H

#include "search/pieces.h"
#include "tree/instance.h"

typedef struct {
    ocn_instance instance; /* of the items; it has no flows until it is filled */
    ocn_tree tree;         /* on the items, rooted at the piece's top or at what lies above */

    const ocn_pieces *pieces;
    size_t top;     /* the piece's first place. Unless that is 0, item 0 is all that lies above. */
    size_t *degree; /* the instance's */
    ocn_id *start;  /* the place of each vertex of the tree; `top` for the item above */
    ocn_id *end;    /* of the places below each, while the window opens */
    ocn_id *name;   /* of each in the new tree, and then the spare ones; none for a branch */
    size_t names;   /* how many those are */
} ocn_window;

/* Room for windows of up to `items` on a tree of the instance `whole`, but not for their flows. */
void ocn_window_carve(ocn_window *window, ocn_arena *arena, const ocn_instance *whole,
                      size_t items);

/* Sets the shape and the tree to those of the piece at `top`. */
void ocn_window_open(ocn_window *window, const ocn_pieces *pieces, size_t top);

/* How many places an item covers. Those of the item above start at the piece's end, and wrap. */
size_t ocn_window_places(const ocn_window *window, size_t item);

/* The item that covers the place of a terminal. O(log items). */
ocn_id ocn_window_item_at(const ocn_window *window, size_t place);

/* Fills the matrix of flows, which the caller has carved. `load` is that above each vertex of the
 * whole tree. It reads the flows of all items but two. */
void ocn_window_fill(ocn_window *window, const ocn_instance *whole, const double *load);

/* Rebuilds the piece, in the new tree, as window->tree. That is lost. */
void ocn_window_graft(ocn_window *window, ocn_pieces *pieces);

#endif
