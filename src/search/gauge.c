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

void ocn_gauge_measure(ocn_gauge *gauge, const ocn_instance *instance)
{
    if (ocn_is_sparse(instance))
        gauge->cost = ocn_graph_loads(&gauge->tree, &instance->graph, gauge->load, &gauge->ladder);
    else
        gauge->cost = ocn_tree_loads(&gauge->tree, instance, gauge->load, gauge->inflow);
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
