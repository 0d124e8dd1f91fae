#include "tree/instance.h"

#include <string.h>

void ocn_instance_carve(ocn_instance *instance, ocn_arena *arena, const ocn_problem *problem)
{
    const size_t n = problem->terminals;

    instance->shape = ocn_shape_of(problem, OCN_TAKE(arena, n, size_t));
    instance->widest = ocn_shape_widest(problem);
    instance->sparse = false;
    instance->flow = OCN_TAKE(arena, ocn_times(n, n), double);
    instance->rules = problem->rules;
    if (ocn_has_rules(instance))
        instance->links = ocn_rule_table_carve(arena, n);
}

ocn_error ocn_instance_load(ocn_instance *instance, const ocn_problem *problem)
{
    const size_t n = instance->shape.n;
    double *a = instance->flow;
    double repeats = 0.0, total = 0.0;

    if (!problem->flows && problem->flow_count > 0)
        return OCN_ERROR_ARGUMENT;
    if (ocn_has_rules(instance) &&
        !ocn_rule_table_load(instance->links, instance->rules, &instance->shape))
        return OCN_ERROR_RULE;
    memset(a, 0, n * n * sizeof *a);
    for (size_t k = 0; k < problem->flow_count; k++) {
        const ocn_flow *flow = &problem->flows[k];
        const size_t i = flow->from < flow->to ? flow->from : flow->to;
        const size_t j = flow->from < flow->to ? flow->to : flow->from;

        if (!ocn_flow_is_valid(flow, n))
            return OCN_ERROR_FLOW;
        if (!ocn_flow_counts(flow))
            continue;
        a[i * n + j] += flow->amount; /* the sums above the diagonal, their lengths below it */
        if (++a[j * n + i] > repeats)
            repeats = a[j * n + i];
    }
    for (size_t i = 0; i < n; i++) {
        double row = 0.0;

        for (size_t j = i + 1; j < n; j++) {
            a[j * n + i] = a[i * n + j];
            row += a[i * n + j];
        }
        total += row;
    }
    return ocn_instance_total(instance, total, repeats);
}
