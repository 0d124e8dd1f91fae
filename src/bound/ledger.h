/* The ledger of the combined bound, and the terms that write in it.
 *
 * It holds a constant, and for each pair of terminals a price for each number of hops k:
 *
 *     price_ij(k) = k R_ij - [k = 1] E_ij + q^k G_ij + (what levels, Kraft and rooted add)
 *
 * At first the constant is 0, R is the flows, and E and G are 0. Each term keeps this true of every
 * tree of the shape in which no hub has just two links, where D_ij is the hops from i to j:
 *
 *     cost >= constant + sum over i < j of price_ij(D_ij)
 *
 * A term knows an inequality X >= c, where X is a sum over pairs. It takes X out of the prices, and
 * adds c to the constant. README.md in this folder has the argument about rounding. */
#ifndef OCN_LEDGER_H
#define OCN_LEDGER_H

#include "base/number.h"
#include "base/watch.h"
#include "bound/proof.h"
#include "tree/exact.h"
#include "tree/huffman.h"
#include "tree/rule_table.h"

enum { OCN_HORIZON_MOST = 64, OCN_CLUSTER_MOST = 16 };

typedef struct {
    const ocn_shape *shape;
    size_t widest; /* the largest degree */
    ocn_watch *watch;
    ocn_proof proof;
    size_t horizon; /* K: the hops up to here are priced one by one */
    double far, q;  /* the most hops possible, and the base of the parity term */

    ocn_estimate constant;
    double *hop, *edge, *power; /* R, E and G, at ocn_pair() */
    double mass;                /* at least the sum of all that went into any one price per pair */
    double entries;             /* no price is the sum of more entries than this */

    const ocn_rule_table *links; /* NULL without rules */
    double per_price;            /* what a link's price is multiplied by */

    double *price; /* of one pair, by hops */
    double *vector;
    ocn_huffman huffman;
    ocn_exact exact;
    size_t cluster_room;
    size_t *member, *member_degree;
    double *member_weight;

    struct ocn_depth_term *depth; /* NULL if there is no room for regions */
    size_t *region;               /* the members of one */
    double *shares;               /* the sum of each pair's shares in them */
} ocn_ledger;

/* The place of a pair of distinct terminals. Those with i > j are in a row, by j. */
static inline size_t ocn_pair(size_t i, size_t j)
{
    return i > j ? i * (i - 1) / 2 + j : j * (j - 1) / 2 + i;
}

/* The pairs of n terminals, or SIZE_MAX if size_t overflows. */
static inline size_t ocn_pair_count(size_t n)
{
    const size_t twice = ocn_times(n, n - 1);

    return twice < SIZE_MAX ? twice / 2 : SIZE_MAX;
}

/* d_i - 1: the links that lead on from a terminal, once it is reached. */
static inline double ocn_onward(const ocn_ledger *ledger, size_t i)
{
    return (double)(ledger->shape->degree[i] - 1);
}

/* constant += x, where x has a relative error of at most 16 roundings. */
void ocn_ledger_add(ocn_ledger *ledger, double x);

/* constant += x, where x has the error that it states. */
void ocn_ledger_add_estimate(ocn_ledger *ledger, ocn_estimate x);

/* Counts one more entry in each price. Their absolute values add up to at most `mass`, taking each
 * pair at its worst number of hops. */
void ocn_ledger_count(ocn_ledger *ledger, double mass);

/* matrix_ij += factor x_i x_j, where the matrix is R, E or G. */
void ocn_ledger_outer(ocn_ledger *ledger, double *matrix, double factor, const double *x);

/* The terms, each in the file of its name. They return false if their multipliers have the wrong
 * size or sign or do not suit the shape, or if the watch has stopped. */
bool ocn_levels_term(ocn_ledger *ledger);
bool ocn_kraft_term(ocn_ledger *ledger);
bool ocn_rooted_term(ocn_ledger *ledger);
bool ocn_huffman_term(ocn_ledger *ledger);
bool ocn_spread_term(ocn_ledger *ledger);
bool ocn_balance_term(ocn_ledger *ledger);
bool ocn_edges_term(ocn_ledger *ledger);
bool ocn_parity_term(ocn_ledger *ledger);
bool ocn_triangle_term(ocn_ledger *ledger);
bool ocn_cluster_term(ocn_ledger *ledger);
bool ocn_links_term(ocn_ledger *ledger, double unit);

/* Three of them also add to price[1 .. K] of each pair: these add the share that i has in it. */
void ocn_levels_price(const ocn_ledger *ledger, size_t i, size_t j, double *price);
void ocn_kraft_price(const ocn_ledger *ledger, size_t i, double *price);
void ocn_rooted_price(const ocn_ledger *ledger, size_t i, size_t j, double *price);

/* Under rules, finishes price[1 .. K + 1]. Beyond K, the powers lower a price by at most `swing`.
 */
void ocn_links_price(const ocn_ledger *ledger, size_t i, size_t j, double *price, double swing);

/* Room for the cluster term, on sets of up to `size` terminals. */
void ocn_cluster_carve(ocn_ledger *ledger, ocn_arena *arena, size_t size);

#endif
