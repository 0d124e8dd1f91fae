/* The rules on links by pair of terminals, with what follows from them for every tree. */
#ifndef OCN_RULE_TABLE_H
#define OCN_RULE_TABLE_H

#include "tree/rules.h"

/* The marks on a pair. */
enum {
    OCN_KEPT = 1,   /* every tree links it */
    OCN_BARRED = 2, /* no tree does */
    OCN_NEW = 4     /* linking it counts against a limit on changes that can bind */
};

/* The matrices are n by n, and symmetric. */
typedef struct {
    size_t n;
    unsigned char *mark;
    double *price;      /* 0 where the rule is not a price */
    uint32_t *hops;     /* no tree has fewer between the two */
    size_t *group;      /* the same for two that kept links join: their hops are then known */
    size_t max_changes; /* 0 if no pair is OCN_NEW */
    double least_price; /* of any tree's links, within n DBL_EPSILON / 2 of it */
    bool impossible;    /* it is plain that no tree keeps the rules; the rest is then of no use */

    uint32_t *bits; /* scratch: a row for each terminal, and one more */
    size_t *queue;
    double *nearest;
} ocn_rule_table;

/* No tree has more hops between two terminals, if none has more than `far` between any. */
static inline size_t ocn_most_hops(const ocn_rule_table *table, size_t i, size_t j, size_t far)
{
    return table->group[i] == table->group[j] ? ocn_least(table->hops[i * table->n + j], far) : far;
}

/* The table itself is carved too. NULL while measuring. */
ocn_rule_table *ocn_rule_table_carve(ocn_arena *arena, size_t n);

/* For rules that passed ocn_rules_check(). False if they list a pair twice. O(n^3 / 32) if few
 * links are possible, and O(n^2) if nearly all are. */
bool ocn_rule_table_load(ocn_rule_table *table, const ocn_rules *rules, const ocn_shape *shape);

/* No tree that keeps the rules costs less: each flow takes its fewest hops, and the links have
 * their least price. The error takes the flows, n by n, as exact. */
ocn_estimate ocn_rule_table_bound(const ocn_rule_table *table, const double *flow);

#endif
