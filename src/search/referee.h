/* Annealing under rules. A move may break them, for a fine that rises while the tree is in breach,
 * and falls while it is not. The referee adds prices and fines to each move, and keeps the best
 * tree that it has seen within the rules. */
#ifndef OCN_REFEREE_H
#define OCN_REFEREE_H

#include "search/aim.h"

typedef enum {
    OCN_BREACH_LINKS,   /* barred links, and kept ones that are missing */
    OCN_BREACH_CHANGES, /* new links, less the most allowed: negative if there are fewer */
    OCN_BREACHES
} ocn_breach;

/* Of a tree, or of the difference that a move makes. */
typedef struct {
    double price;
    ptrdiff_t breach[OCN_BREACHES];
} ocn_score;

typedef struct {
    const ocn_instance *instance;
    ocn_aim aim;
    ptrdiff_t kept; /* how many links are */
    double weight;  /* the annealer's units for one of cost */

    bool is_blind;             /* no tree within the rules is known, so costs do not count yet */
    double fine[OCN_BREACHES]; /* in the annealer's units */
    size_t routes;             /* until the fines next change */
    ocn_score score;           /* of the wiring */

    bool is_aimed; /* the route lies between the ends of a candidate */
    bool has_back; /* the move last priced comes with a second */
    ocn_move back;
    ocn_score step; /* of both */

    ocn_tree best;
    double best_cost; /* as the wiring counts it; HUGE_VAL while this run has none */
    size_t *scratch;  /* n long */
} ocn_referee;

void ocn_referee_carve(ocn_referee *referee, ocn_arena *arena, const ocn_instance *instance);

/* Call once, after the instance is loaded. `scratch` is n long. */
void ocn_referee_start(ocn_referee *referee, double *scratch);

/* Begins a run on a wiring that is loaded. */
void ocn_referee_begin(ocn_referee *referee, const ocn_wiring *wiring);

/* Draws a route, and now and then adjusts the fines. */
void ocn_referee_route(ocn_referee *referee, ocn_wiring *wiring, ocn_proposer *proposer,
                       int32_t temperature);

/* Draws a move on that route, and sets *change to its cost and fines in the annealer's units. False
 * if it would break the shape. */
bool ocn_referee_price(ocn_referee *referee, ocn_wiring *wiring, ocn_proposer *proposer,
                       int64_t *change);

/* Makes the move last priced. */
void ocn_referee_make(ocn_referee *referee, ocn_wiring *wiring, ocn_move *move);

#endif
