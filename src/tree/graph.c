#include "tree/graph.h"

void ocn_graph_carve(ocn_graph *graph, ocn_arena *arena, size_t n, size_t room)
{
    graph->n = n;
    graph->room = room;
    graph->first = OCN_TAKE(arena, n < UINT32_MAX / 2 ? n + 1 : SIZE_MAX, size_t);
    graph->other = OCN_TAKE(arena, room, uint32_t);
    graph->amount = OCN_TAKE(arena, room, double);
}

void ocn_graph_of_matrix(ocn_graph *graph, const double *flow)
{
    const size_t n = graph->n;
    size_t count = 0;

    for (size_t i = 0; i < n; i++) {
        graph->first[i] = count;
        for (size_t j = 0; j < n; j++) {
            if (flow[i * n + j] > 0.0) {
                graph->other[count] = (uint32_t)j;
                graph->amount[count++] = flow[i * n + j];
            }
        }
    }
    graph->first[n] = count;
}
