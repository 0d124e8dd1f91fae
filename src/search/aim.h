/* Under rules, the pairs of terminals that a move should try to link. */
#ifndef OCN_AIM_H
#define OCN_AIM_H

#include "search/proposal.h"

enum { OCN_CANDIDATES = 12 };

typedef struct {
    ocn_id *candidates; /* for each terminal its partners, the best first; they may repeat */
    size_t *mends;      /* the places among those whose link might end a breach of the rules */
    size_t mend_count;
} ocn_aim;

void ocn_aim_carve(ocn_aim *aim, ocn_arena *arena, size_t n);

/* Chooses the candidates. `scratch` is n long. O(n^2). */
void ocn_aim_start(ocn_aim *aim, const ocn_instance *instance, double *scratch);

/* Lists the mends for the tree as it is now. O(n). */
void ocn_aim_list_mends(ocn_aim *aim, ocn_wiring *wiring);

/* Draws a route. True if it lies between the ends of a candidate, and not of a flow. */
bool ocn_aim_route(const ocn_aim *aim, ocn_wiring *wiring, ocn_proposer *proposer, bool in_breach);

#endif
