/* The Gomory-Hu cut tree of the flows: the optimum when no degree is limited (Hu, 1974). */
#ifndef OCN_CUT_TREE_H
#define OCN_CUT_TREE_H

#include "base/number.h"
#include "base/watch.h"
#include "tree/instance.h"
#include "tree/max_flow.h"
#include "tree/tree.h"

typedef struct {
    ocn_tree tree;
    ocn_network network;
} ocn_cut_tree;

void ocn_cut_tree_carve(ocn_cut_tree *cuts, ocn_arena *arena, const ocn_instance *instance);

/* Builds cuts->tree by n - 1 maximum flows. Sets *least to a bound on the cost of every tree on the
 * terminals alone, whatever its degrees; it is this tree's cost, up to rounding. The error takes
 * the instance's flows as exact. False if the watch stopped it. */
bool ocn_cut_tree_solve(ocn_cut_tree *cuts, const ocn_instance *instance, ocn_watch *watch,
                        ocn_estimate *least);

#endif
