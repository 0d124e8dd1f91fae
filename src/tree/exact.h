/* The exact optimum for a few terminals, by a table over their subsets. */
#ifndef OCN_EXACT_H
#define OCN_EXACT_H

#include "base/number.h"
#include "base/watch.h"
#include "tree/tree.h"

/* The most terminals that a table is ever made for. */
enum { OCN_EXACT_MOST = 26 };

typedef struct {
    double *entries;     /* the tables F_1, F_2 and so on of exact.c, one after the other */
    size_t tables, sets; /* how many there are, and the length of each */
    double *splits; /* scratch for one block, if high degrees make that too large for the stack */
} ocn_exact;

/* F_k for k >= 1, by set. The last table serves every higher k. */
static inline double *ocn_forests(const ocn_exact *exact, size_t k)
{
    return exact->entries + (ocn_least(k, exact->tables) - 1) * exact->sets;
}

/* Room for any shape with this one's `exact`, no more terminals, and no degree above `widest`.
 * Does not read shape->degree. */
void ocn_exact_carve(ocn_exact *exact, ocn_arena *arena, const ocn_shape *shape, size_t widest);

/* Roughly the nanoseconds that ocn_exact_solve() takes on a desktop, for the same arguments. */
double ocn_exact_work(const ocn_shape *shape, size_t widest);

/* The least sum, over the edges of a tree of the shape, of min(c, stretch c), where c is the weight
 * across the edge. `weight` is n by n and symmetric with a zero diagonal, and may be signed. With
 * stretch 1 and the flows as weights, this is the optimum. Terminals may have degrees above 1 and
 * hubs at once; hubs have three links or more. The error takes the weights as exact.
 * False if the watch stopped it. */
bool ocn_exact_solve(ocn_exact *exact, const ocn_shape *shape, const double *weight, double stretch,
                     ocn_watch *watch, ocn_estimate *least);

/* G_k(set) of the last solve, and in *part a T that attains it. */
double ocn_exact_split(const ocn_exact *exact, size_t set, size_t k, size_t *part);

/* A tree that attains the value of the last solve, which had this shape. */
void ocn_exact_tree(const ocn_exact *exact, const ocn_shape *shape, ocn_tree *tree);

#endif
