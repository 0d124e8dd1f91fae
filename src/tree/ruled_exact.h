/* The exact optimum under rules on links, by a table over the subsets of a few terminals. */
#ifndef OCN_RULED_EXACT_H
#define OCN_RULED_EXACT_H

#include "base/watch.h"
#include "tree/instance.h"

/* The most terminals that such a table is ever made for. */
enum { OCN_RULED_EXACT_MOST = 22 };

typedef struct {
    const ocn_instance *instance;
    size_t n, sets;
    size_t levels; /* the most children of a terminal other than the root, and at least 1 */
    size_t counts; /* of changes: from 0 to the limit, or only 0 if that cannot bind */
    double *table;
} ocn_ruled_exact;

/* Roughly the nanoseconds of a solve, or HUGE_VAL if there are too many terminals. */
double ocn_ruled_exact_work(size_t n, size_t widest, const ocn_rules *rules);

/* For an instance with rules, and at most OCN_RULED_EXACT_MOST terminals. */
void ocn_ruled_exact_carve(ocn_ruled_exact *exact, ocn_arena *arena, const ocn_instance *instance);

/* The least cost of a tree that keeps the rules, or HUGE_VAL if none does. The error takes the
 * flows as exact. False if the watch stopped it. */
bool ocn_ruled_exact_solve(ocn_ruled_exact *exact, ocn_watch *watch, ocn_estimate *least);

/* A tree that attains the value of the last solve, if that was finite. */
void ocn_ruled_exact_tree(const ocn_ruled_exact *exact, ocn_tree *tree);

#endif
