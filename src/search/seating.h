/* Turns nested groups into a tree of any shape. Among hubs each group is a hub. Otherwise one of
 * its terminals takes that seat, and what it has no ports for hangs on the nearest free ones. */
#ifndef OCN_SEATING_H
#define OCN_SEATING_H

#include "search/levels.h"
#include "tree/tree.h"

/* Terminals, linked through an array that all lists of a kind share. */
typedef struct {
    ocn_id first, last;
} ocn_queue;

/* The trees built so far on the terminals that sit in a group. Each keeps a port at its root. */
typedef struct {
    ocn_id root;    /* of the one tree with more ports to spare, if there is one */
    ocn_queue free; /* its terminals that have them */
    ocn_queue full; /* the roots of the others */
    ocn_id best[2]; /* the terminals that would suit the seat best */
} ocn_seat;

typedef struct {
    ocn_seat *seats;               /* at each vertex of the forest */
    ocn_id *ports;                 /* this and the next two, of each terminal: those to spare */
    ocn_id *next_free, *next_full; /* in the queues */
    bool *seated;
} ocn_seating;

void ocn_seating_carve(ocn_seating *seating, ocn_arena *arena, const ocn_shape *shape);

/* The top level must be one group, and among hubs no group may need more links than a hub has.
 * The tree needs room for one vertex over, an idle root, and `scratch` is 4 n long. O(n). */
void ocn_seat_groups(ocn_seating *seating, const ocn_levels *levels, ocn_tree *tree,
                     size_t *scratch);

#endif
