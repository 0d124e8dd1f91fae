/* Coarsens the flows: joins the nodes of a level into groups with much flow inside. */
#ifndef OCN_GROUPING_H
#define OCN_GROUPING_H

#include "base/random.h"
#include "search/levels.h"
#include "tree/heap.h"

typedef struct {
    ocn_heap seeds;
    float *loose;       /* this and the next three, of each node: its flow to those in no group */
    ocn_id *leader;     /* the node that its group grew from */
    ocn_id *size;       /* of the group that it leads */
    ocn_id *waiting;    /* a group with room left that leans on its own; one more for no group */
    ocn_id *candidates; /* the nodes that have flow to the group that grows */
    ocn_id *group;      /* the vertex of the forest for the group that it leads */
} ocn_grouper;

void ocn_grouper_carve(ocn_grouper *grouper, ocn_arena *arena, const ocn_instance *instance);

/* Adds a level above the top one, which must be at hand, with groups of up to `most` nodes, 2 or
 * more. With `random`, the groups differ from call to call. O(most flows + flows log n). */
void ocn_group_level(ocn_grouper *grouper, ocn_levels *levels, size_t most, ocn_random *random);

#endif
