/* The public ocn_tree_cost(): each flow climbs its path, so no matrix is needed. */
#include "api/walk.h"
#include "tree/instance.h"
#include "tree/rules.h"

#include <float.h>

ocn_error ocn_tree_cost(const ocn_problem *problem, const ocn_edge *edges, size_t edge_count,
                        void *buffer, size_t bytes, double *cost)
{
    const ocn_error error = ocn_problem_check(problem);
    const size_t vertices = ocn_plus(edge_count, 1);
    ocn_arena arena = ocn_arena_on(buffer);
    ocn_walk walk;
    double sum = 0.0;

    if (error)
        return error;
    if (!edges || !buffer || !cost || (!problem->flows && problem->flow_count > 0))
        return OCN_ERROR_ARGUMENT;
    if (vertices < problem->terminals)
        return OCN_ERROR_TREE;
    if (!ocn_fits(ocn_tree_bytes(vertices), bytes))
        return OCN_ERROR_MEMORY;

    ocn_walk_carve(&walk, &arena, vertices);
    const ocn_shape shape = ocn_shape_of(problem, walk.degree);
    if (!ocn_tree_from_edges(&walk.tree, &shape, edges, edge_count, walk.marks))
        return OCN_ERROR_TREE;
    if (!OCN_LEAN && problem->rules) {
        const ocn_error broken = ocn_rules_price(problem->rules, &walk.tree, walk.marks, &sum);
        if (broken)
            return broken;
    }

    ocn_ladder_build(&walk.ladder, &walk.tree);
    for (size_t k = 0; k < problem->flow_count; k++) {
        const ocn_flow *flow = &problem->flows[k];
        if (!ocn_flow_is_valid(flow, shape.n))
            return OCN_ERROR_FLOW;
        sum += flow->amount * (double)ocn_ladder_hops(&walk.ladder, flow->from, flow->to);
    }
    if (sum > DBL_MAX)
        return OCN_ERROR_TOTAL;
    *cost = sum;
    return OCN_OK;
}
