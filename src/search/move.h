/* The changes that the search tries. Each is named by a path, and alters only the loads on it. */
#ifndef OCN_MOVE_H
#define OCN_MOVE_H

#include "base/random.h"
#include "search/wiring.h"

/* The path leads from vertex u to vertex v. The branch at u is all that hangs on its first edge. */
typedef enum {
    OCN_SWAP_BRANCHES, /* the branches at u and v change places */
    OCN_MOVE_BRANCH,   /* the branch at u goes to a free port of v */
    OCN_INSERT,        /* u goes into the last edge, or among hubs a new hub for its branch does */
    OCN_SWAP_TERMINALS /* u and v change places, and take along what the other has no room for */
} ocn_move_kind;

enum { OCN_MOST_TERMS = 32 };

typedef struct {
    ocn_move_kind kind;
    ocn_id *path; /* of each edge, the end nearer to u */
    size_t length;

    /* Set by the price. The terminals that travel from u towards v, less those that travel back,
     * are the sum of the sides of the terms. They cross the edges first to last - 1 of the path. */
    ocn_id terms[OCN_MOST_TERMS];
    size_t term_count, first, last;
    int64_t square; /* the product of that sum with itself */
    int64_t change; /* in the cost */

    int32_t *with;   /* while it is made: the product of that sum with each edge */
    ocn_id *touched; /* and the edges where that is not 0 */
} ocn_move;

void ocn_move_carve(ocn_move *move, ocn_arena *arena, size_t edges);

/* Given the kind and the path, draws what is left to choose, and sets the change in cost. False if
 * the move would break the shape. O(path). */
bool ocn_move_price(ocn_move *move, ocn_wiring *wiring, ocn_random *random);

/* Makes the move last priced. O(path edges). */
void ocn_move_make(ocn_move *move, ocn_wiring *wiring);

#endif
