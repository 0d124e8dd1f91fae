#include "search/gauge.h"

void ocn_gauge_carve(ocn_gauge *gauge, ocn_arena *arena, const ocn_instance *instance)
{
    const size_t vertices = ocn_shape_vertices(&instance->shape);

    gauge->load = OCN_TAKE(arena, vertices, double);
    if (ocn_is_sparse(instance))
        ocn_ladder_carve(&gauge->ladder, arena, vertices);
    else
        gauge->inflow = OCN_TAKE(arena, vertices, double);
}

double ocn_gauge_measure(ocn_gauge *gauge, const ocn_instance *instance)
{
    const ocn_tree *tree = &gauge->tree;

    if (ocn_is_sparse(instance)) {
        gauge->cost = ocn_graph_loads(tree, &instance->graph, gauge->load, &gauge->ladder);
        return 30.0 * (double)(tree->size + instance->graph.first[instance->shape.n]);
    }
    gauge->cost = ocn_tree_loads(tree, instance, gauge->load, gauge->inflow);
    return 2.0 * (double)(tree->size * instance->shape.n);
}

void ocn_gauge_offer(const ocn_gauge *gauge, ocn_round *round)
{
    if (gauge->cost >= round->cost)
        return;
    round->cost = gauge->cost;
    ocn_tree_copy(round->best, &gauge->tree);
    if (round->watch)
        round->watch->progress.cost = gauge->cost;
}
