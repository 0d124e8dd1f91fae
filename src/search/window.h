/* A window is a connected piece of a tree, seen as a small problem of its own. Its items are the
 * terminals in the piece, and the branches that hang on it, each as one leaf. Rearranging them
 * changes no load outside the piece. */
#ifndef OCN_WINDOW_H
#define OCN_WINDOW_H

#include "base/random.h"
#include "search/wiring.h"

typedef struct {
    ocn_instance instance; /* of the items, in the wiring's units of flow */
    ocn_tree tree;         /* on the items */
    int64_t cost;          /* of the piece as it is */

    size_t *degree;  /* the instance's */
    ocn_id *inner;   /* the vertices of the piece */
    ocn_id *link;    /* of each but the first, the end there of the edge that it came by */
    size_t size;     /* how many they are */
    ocn_id *branch;  /* the far end of each edge that leaves the piece; these items come first */
    size_t branches; /* how many they are */
} ocn_window;

/* Room for windows of up to `items` on a tree of the instance `whole`. */
void ocn_window_carve(ocn_window *window, ocn_arena *arena, const ocn_instance *whole,
                      size_t items);

/* Grows a piece of at most `items` from the vertex `seed`, over vertices that are not `taken`, and
 * takes them. False if it has no flow or no edge. */
bool ocn_window_open(ocn_window *window, ocn_wiring *wiring, ocn_id seed, size_t items, bool *taken,
                     ocn_random *random);

/* Rebuilds the piece as window->tree. Afterwards the wiring is good only for windows that share no
 * vertex with this one, and for ocn_wiring_tree(). */
void ocn_window_graft(ocn_window *window, ocn_wiring *wiring, bool *taken);

#endif
