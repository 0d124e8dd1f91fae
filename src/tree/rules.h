/* The caller's rules on links, as they are given: whether they make sense, and a tree's price. */
#ifndef OCN_RULES_H
#define OCN_RULES_H

#include "base/lean.h"
#include "tree/tree.h"

/* For a problem that has rules. A pair that is listed twice is found later, where it matters. */
ocn_error ocn_rules_check(const ocn_problem *problem);

/* The shape, and any rules. Reads no flow. */
static inline ocn_error ocn_problem_check(const ocn_problem *problem)
{
    const ocn_error error = ocn_shape_check(problem);

    if (error || !problem->rules)
        return error;
    return OCN_LEAN ? OCN_ERROR_RULE : ocn_rules_check(problem);
}

/* Sets *price to the sum over the links of a tree without hubs, with a relative error of at most
 * size DBL_EPSILON / 2. OCN_ERROR_TREE if the tree breaks a rule, and OCN_ERROR_RULE if one of its
 * links has two. `scratch` is size long. O(size + rules). */
ocn_error ocn_rules_price(const ocn_rules *rules, const ocn_tree *tree, size_t *scratch,
                          double *price);

/* Whether the limit on changes can bind. */
static inline bool ocn_rules_limit_changes(const ocn_rules *rules, size_t n)
{
    return rules->old_links && rules->max_changes < n - 1;
}

#endif
