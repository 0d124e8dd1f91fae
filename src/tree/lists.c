#include "tree/lists.h"

#include "base/number.h"

#include <string.h>

void ocn_lists_carve(ocn_instance *instance, ocn_arena *arena, const ocn_problem *problem)
{
    const size_t n = problem->terminals;

    instance->shape = ocn_shape_of(problem, OCN_TAKE(arena, n, size_t));
    instance->widest = ocn_shape_widest(problem);
    instance->sparse = true;
    instance->flow = NULL;
    instance->rules = NULL;
    ocn_graph_carve(&instance->graph, arena, n, ocn_times(2, problem->flow_count));
}

/* Sets first[i] to the end of i's list, repeats included. False if a flow is not valid. */
static bool measure_lists(ocn_graph *graph, const ocn_problem *problem)
{
    memset(graph->first, 0, (graph->n + 1) * sizeof *graph->first);
    for (size_t k = 0; k < problem->flow_count; k++) {
        const ocn_flow *flow = &problem->flows[k];

        if (!ocn_flow_is_valid(flow, graph->n))
            return false;
        graph->first[flow->from] += ocn_flow_counts(flow);
        graph->first[flow->to] += ocn_flow_counts(flow);
    }
    for (size_t i = 0; i < graph->n; i++)
        graph->first[i + 1] += graph->first[i];
    return true;
}

static void prepend_entry(ocn_graph *graph, size_t i, size_t j, double amount)
{
    const size_t entry = --graph->first[i];

    graph->other[entry] = (uint32_t)j;
    graph->amount[entry] = amount;
}

/* Adds up the entries of each pair, in the same order at both its ends, and closes the gaps.
 * Returns the most that one pair had. */
static size_t merge_repeats(ocn_graph *graph, size_t *scratch)
{
    size_t *after = scratch;              /* 1 + the entry that was last made for each partner */
    size_t *repeats = scratch + graph->n; /* the amounts in it */
    size_t count = 0, most = 0;

    memset(after, 0, graph->n * sizeof *after);
    for (size_t i = 0, e = 0; i < graph->n; i++) {
        for (graph->first[i] = count; e < graph->first[i + 1]; e++) {
            const uint32_t j = graph->other[e];

            if (after[j] > graph->first[i]) {
                graph->amount[after[j] - 1] += graph->amount[e];
            } else {
                graph->other[count] = j;
                graph->amount[count] = graph->amount[e];
                after[j] = ++count;
                repeats[j] = 0;
            }
            repeats[j]++;
            most = ocn_most(most, repeats[j]);
        }
    }
    graph->first[graph->n] = count;
    return most;
}

ocn_error ocn_lists_load(ocn_instance *instance, const ocn_problem *problem, size_t *scratch)
{
    ocn_graph *graph = &instance->graph;
    double total = 0.0;

    if (!problem->flows && problem->flow_count > 0)
        return OCN_ERROR_ARGUMENT;
    if (!measure_lists(graph, problem))
        return OCN_ERROR_FLOW;
    for (size_t k = problem->flow_count; k-- > 0;) {
        const ocn_flow *flow = &problem->flows[k];

        if (ocn_flow_counts(flow)) {
            prepend_entry(graph, flow->from, flow->to, flow->amount);
            prepend_entry(graph, flow->to, flow->from, flow->amount);
        }
    }

    const size_t repeats = merge_repeats(graph, scratch);
    for (size_t i = 0; i < graph->n; i++) {
        double row = 0.0;

        for (size_t e = graph->first[i]; e < graph->first[i + 1]; e++)
            row += graph->other[e] > i ? graph->amount[e] : 0.0;
        total += row;
    }
    return ocn_instance_total(instance, total, (double)repeats);
}
