/* Draws moves that have a chance. Each starts from the route of a flow, drawn by its share in the
 * flows of a random terminal, and brings something at one end of a stretch of it near the other. */
#ifndef OCN_PROPOSAL_H
#define OCN_PROPOSAL_H

#include "search/move.h"

typedef struct {
    ocn_random random;
    ocn_id *partners; /* for each terminal a few others, each as often as its share of the flow */
    ocn_id *route;    /* a path, in the form of a move's */
    size_t length;    /* of the route */
    ocn_id *place;    /* where each vertex last stood on a route */
    ocn_move move;
} ocn_proposer;

void ocn_proposer_carve(ocn_proposer *proposer, ocn_arena *arena, const ocn_instance *instance);

/* Draws the partners from the instance's flows. O(n^2). */
void ocn_proposer_start(ocn_proposer *proposer, const ocn_instance *instance, uint64_t seed);

/* Draws a new route. It may be empty, and lasts until a move is made. */
void ocn_propose_route(ocn_proposer *proposer, ocn_wiring *wiring);

/* Makes it the route from a to b. */
void ocn_propose_route_between(ocn_proposer *proposer, ocn_wiring *wiring, ocn_id a, ocn_id b);

/* Draws the kind and the path of proposer->move from a route that is not empty. */
void ocn_propose_move(ocn_proposer *proposer, const ocn_wiring *wiring);

/* The same, for a move that links the two ends of the route, unless the last is a leaf. */
void ocn_propose_link(ocn_proposer *proposer, const ocn_wiring *wiring);

#endif
