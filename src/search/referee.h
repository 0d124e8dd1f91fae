/* Annealing under rules. A move may break them, for a fine that rises while the tree does, and
 * falls while it does not. The referee adds prices and fines to each move, and keeps the best tree
 * that it has seen within the rules. */
#ifndef OCN_REFEREE_H
#define OCN_REFEREE_H

#include "search/proposal.h"

/* The two ways to break the rules. */
typedef enum { OCN_FOUL_LINK, OCN_FOUL_CHANGE, OCN_FOULS } ocn_foul;

/* Of a tree, or of the difference that a move makes. */
typedef struct {
    double price;
    /* Barred links and missing kept ones; and new links, less the most allowed. */
    ptrdiff_t fouls[OCN_FOULS];
} ocn_score;

enum { OCN_CANDIDATES = 12 };

typedef struct {
    const ocn_instance *instance;
    ocn_id *candidates; /* for each terminal, the links that are most worth a try */
    ptrdiff_t kept;     /* how many links are */
    double spread;      /* by how much a terminal's cheapest links typically differ in price */

    double weight;          /* the annealer's units for one of cost */
    double fine[OCN_FOULS]; /* in those units */
    size_t routes;          /* since the fines last changed */
    ocn_score score;        /* of the wiring */

    bool is_aimed; /* the route lies between the ends of a candidate */
    bool has_back; /* the move last priced comes with a second */
    ocn_move back;
    ocn_score step; /* of both */

    ocn_tree best;
    double best_cost; /* as the wiring counts it; HUGE_VAL while there is none */
    size_t *scratch;
} ocn_referee;

void ocn_referee_carve(ocn_referee *referee, ocn_arena *arena, const ocn_instance *instance);

/* Begins a run on a wiring that is loaded, with no best tree. */
void ocn_referee_begin(ocn_referee *referee, const ocn_wiring *wiring, double weight);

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
