/* The terminals in nested groups, and the flows between the groups of one level.
 *
 * The groups form a forest, whose vertices from n up are numbered as they were made. The nodes of
 * a level are the roots that it had then. Only one level's flows are held, and they are added up
 * afresh from the instance, so memory is linear even where flows do not merge. */
#ifndef OCN_LEVELS_H
#define OCN_LEVELS_H

#include "search/arcs.h"

typedef struct {
    const ocn_instance *instance;
    ocn_id *parent; /* in the forest; OCN_NO_ID at a root */
    ocn_id *sizes;  /* of the forest at each level, from n at level 0 */
    size_t top;     /* the highest level */

    size_t count;   /* the nodes of the level at hand */
    ocn_id *node;   /* that holds each vertex of the forest up to that level */
    ocn_id *vertex; /* this and the next three: of each node */
    ocn_id *volume; /* its terminals */
    float *load;    /* its flow to all others */
    size_t *first;  /* its arcs are first[node] to first[node + 1] - 1 */
    ocn_arc *arcs;

    ocn_id *members, *next; /* the terminals of each node, as linked lists */
    float *sum;             /* of each node; all 0 between uses */
} ocn_levels;

void ocn_levels_carve(ocn_levels *levels, ocn_arena *arena, const ocn_instance *instance);

/* Forgets all groups. */
void ocn_levels_clear(ocn_levels *levels);

/* Makes a level the one at hand. Its amounts are scaled to a total near 1. O(n + flows). */
void ocn_levels_visit(ocn_levels *levels, size_t level);

/* Adds a last level, with one group of all the nodes of the top one, which must be at hand. */
void ocn_levels_close(ocn_levels *levels);

#endif
