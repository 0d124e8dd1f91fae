/* The depth term: it hangs the tree from its centre, and prices each pair by where its ends lie.
 *
 * It speaks of the m members of a region, who have weights w >= 0. Every tree has a ROOT: a vertex
 * of two links or more, none of whose branches outweighs both half of all and the heaviest member.
 * With a depth limit T, a member's state is its depth a, cut off at T. A pair's state is (a, b, l),
 * where l is the depth at which their ways to the root meet, cut off too. In every tree
 *
 *     sum over i of own_i(a) + sum over i < j of place_ij(a, b, l) <= 0 */
#ifndef OCN_TERM_DEPTH_H
#define OCN_TERM_DEPTH_H

#include "bound/ledger.h"

enum { OCN_DEPTH_MOST = 20, OCN_DEPTHS = OCN_DEPTH_MOST + 1 };

typedef struct ocn_depth_term {
    size_t size, limit, slots;    /* m, T, and the rows of squares that each member has */
    size_t level_end[OCN_DEPTHS]; /* level u has the columns of squares from [u - 1] up to [u] */
    size_t first;                 /* the row of the open region's first member, in the blocks */
    double outside;               /* no branch of the root leaves less weight outside it */
    double own[OCN_DEPTHS];       /* of one member, by a */
    double place[OCN_DEPTHS][OCN_DEPTHS][OCN_DEPTHS];   /* of one pair, by a, b and l */
    double product[OCN_DEPTHS][OCN_DEPTHS][OCN_DEPTHS]; /* v_i.v_j, by both slots and u */
} ocn_depth_term;

/* Reads the sizes, for a proof that has regions. False unless all the blocks agree with them. */
bool ocn_depth_read(const ocn_ledger *ledger, ocn_depth_term *term);

/* Turns to a region whose terminals are in ledger->region, and counts its multipliers for the
 * rounding. False if they break their conditions. */
bool ocn_depth_open(ocn_ledger *ledger, ocn_depth_term *term, size_t region);

/* Fill term->own and term->place, for members counted from 0. A state that no tree has gets
 * HUGE_VAL. Only l up to a and b is filled. */
void ocn_depth_own(const ocn_ledger *ledger, ocn_depth_term *term, size_t i);
void ocn_depth_place(const ocn_ledger *ledger, ocn_depth_term *term, size_t i, size_t j);

#endif
