/* A tree cut into connected pieces that share no vertex, so that all can be rebuilt at once.
 *
 * Vertices are listed in preorder, and known by their place in that list, so a branch is a range
 * of places. The items of a piece are its terminals and the branches that hang on it. */
#ifndef OCN_PIECES_H
#define OCN_PIECES_H

#include "base/random.h"
#include "search/id.h"
#include "tree/tree.h"

typedef struct {
    const ocn_shape *shape;
    size_t size;    /* of the tree */
    ocn_id *place;  /* of each vertex */
    ocn_id *vertex; /* this and the next five: at each place */
    ocn_id *span;   /* the vertices in the branch from there down */
    float *mass;    /* of the terminals in that branch */
    ocn_id *items;  /* of the part of its piece from there down; 0 outside all pieces */
    ocn_id *name;   /* in the new tree. A hub of d links owns d - 2 names, from this one on. */
    bool *joined;   /* it is in its parent's piece */
    ocn_id *tops;   /* the first place of each piece that has two vertices or more */
    size_t count;   /* of those; they come roughly by size, the largest first */
    float grain;    /* branches of less mass are left whole */

    /* The new tree, in names. Each entry is written by one piece at most. */
    ocn_id *parent; /* of each name; OCN_NO_ID if that is not in use */
    ocn_id *head;   /* for a place that is not joined: what the branch there starts with, */
    ocn_id *hook;   /* and what it hangs on */
} ocn_pieces;

void ocn_pieces_carve(ocn_pieces *pieces, ocn_arena *arena, const ocn_shape *shape);

/* Lists a tree with no hub of two links, and the `mass` of each terminal, or NULL for none. The new
 * tree starts as the same. O(size). */
void ocn_pieces_list(ocn_pieces *pieces, const ocn_tree *tree, const float *mass);

/* Cuts it at random, down to that grain. A piece has at most `items`, or else that `share` of the
 * items that a single piece would have. O(size). */
void ocn_pieces_cut(ocn_pieces *pieces, float grain, size_t items, double share,
                    ocn_random *random);

/* Writes the new tree, with its hubs numbered afresh. `scratch` is as long as it may be. */
void ocn_pieces_join(ocn_pieces *pieces, ocn_tree *tree, size_t *scratch);

/* The children at a place, and its parent if it has one. */
size_t ocn_pieces_links(const ocn_pieces *pieces, size_t place);

#endif
