/* What a tree costs. */
#ifndef OCN_COST_H
#define OCN_COST_H

#include "tree/instance.h"
#include "tree/tree.h"

#include <math.h>

/* The cost, and in load[v] the flow across the edge from v to its parent (0 at the root). Nothing
 * is subtracted, so each has a relative error of at most flow_error + 4 size DBL_EPSILON.
 * `load` and `scratch` are size long. O(size^2). */
double ocn_tree_loads(const ocn_tree *tree, const ocn_instance *instance, double *load,
                      double *scratch);

/* What the rules add to that: the prices of the tree's links, or HUGE_VAL if it breaks a rule. The
 * sum of the two is within the same error. `scratch` is size long. */
static inline double ocn_link_cost(const ocn_tree *tree, const ocn_instance *instance,
                                   size_t *scratch)
{
    double price = 0.0;

    if (ocn_has_rules(instance) && ocn_rules_price(instance->rules, tree, scratch, &price))
        return HUGE_VAL;
    return price;
}

/* Weighted Wiener index, the sum over i < j of w_i w_j D_ij: the sum over edges of w (total - w),
 * where w is the weight below the edge. Overwrites `weight`, size long, with those. O(size). */
double ocn_wiener_index(const ocn_tree *tree, double *weight);

/* product = D w, the gradient of that index. `below` is the `weight` that it left. O(size). */
void ocn_distance_product(const ocn_tree *tree, const double *below, double *product);

#endif
