#include "search/wiring.h"

#include <string.h>

void ocn_wiring_carve(ocn_wiring *wiring, ocn_arena *arena, const ocn_instance *instance)
{
    const size_t edges = ocn_shape_vertices(&instance->shape); /* one over, for a move under way */
    const size_t vertices = ocn_plus(edges, 1);

    wiring->instance = instance;
    /* With an odd number of cache lines in a row, a column spreads over the whole cache. */
    wiring->stride = edges < 64 ? edges : ocn_plus(edges, 15) / 16 * 16 | 16;
    wiring->product = OCN_TAKE(arena, ocn_times(edges, wiring->stride), int32_t);
    wiring->at = OCN_TAKE(arena, ocn_times(2, edges), ocn_id);
    wiring->degree = OCN_TAKE(arena, vertices, ocn_id);
    wiring->ends = OCN_TAKE(arena, ocn_times(vertices, instance->widest), ocn_id);
    wiring->up = OCN_TAKE(arena, vertices, ocn_id);
    wiring->spare = OCN_TAKE(arena, vertices, ocn_id);
}

void ocn_wiring_attach(ocn_wiring *wiring, ocn_id end, ocn_id vertex)
{
    const ocn_id from = wiring->at[end];

    if (from != OCN_NO_ID) {
        ocn_id *ends = ocn_ends_at(wiring, from), *place = ends;

        while (*place != end)
            place++;
        *place = ends[--wiring->degree[from]];
    }
    wiring->at[end] = vertex;
    if (vertex != OCN_NO_ID)
        ocn_ends_at(wiring, vertex)[wiring->degree[vertex]++] = end;
}

ocn_id ocn_wiring_take_hub(ocn_wiring *wiring, ocn_id *end)
{
    if (wiring->spare_count == 0) {
        *end = (ocn_id)(2 * wiring->edges++);
        return (ocn_id)wiring->edges;
    }
    *end = wiring->spare[--wiring->spare_count];
    return wiring->spare[--wiring->spare_count];
}

void ocn_wiring_drop_hub(ocn_wiring *wiring, ocn_id hub, ocn_id end)
{
    wiring->spare[wiring->spare_count++] = hub;
    wiring->spare[wiring->spare_count++] = end & ~(ocn_id)1;
    ocn_wiring_attach(wiring, end, OCN_NO_ID);
    ocn_wiring_attach(wiring, end ^ 1, OCN_NO_ID);
}

/* Adds to `row` the product of terminal v alone with each subtree: all its flow if it lies in the
 * subtree, less its flow into the subtree. */
static void add_terminal_products(const ocn_wiring *wiring, const ocn_tree *tree, size_t v,
                                  int32_t *row, size_t *scratch)
{
    const ocn_flow_row flows = ocn_row_of(wiring->instance, v);
    const double scale = OCN_WIRING_UNITS / wiring->instance->total;
    size_t *inflow = scratch, total = 0;

    memset(inflow, 0, tree->size * sizeof *inflow);
    for (size_t k = 0; k < flows.count; k++) {
        const double units = flows.amount[k] * scale + 0.5;

        total += inflow[ocn_partner(flows, k)] = (uint32_t)(int32_t)units;
    }
    for (size_t u = v; tree->parent[u] != OCN_NONE; u = tree->parent[u])
        row[wiring->up[u] / 2] += (int32_t)total;
    for (size_t k = tree->size - 1; k > 0; k--) {
        const size_t u = tree->order[k];

        row[k - 1] -= (int32_t)inflow[u];
        inflow[tree->parent[u]] += inflow[u];
    }
}

/* Edge k - 1 lies above order[k], with its even end below. */
bool ocn_wiring_load(ocn_wiring *wiring, const ocn_tree *tree, size_t *scratch, ocn_watch *watch)
{
    const size_t room = ocn_shape_vertices(&wiring->instance->shape), edges = tree->size - 1;

    wiring->edges = edges;
    wiring->spare_count = 0;
    wiring->cost = 0;
    wiring->pace = (uint32_t)(16 + 56 * edges / (edges + 2000));
    wiring->work += 6 * (uint64_t)edges * edges;
    memset(wiring->at, 0xff, 2 * room * sizeof *wiring->at);
    memset(wiring->degree, 0, (room + 1) * sizeof *wiring->degree);
    wiring->up[tree->order[0]] = OCN_NO_ID;
    for (ocn_id e = 0; e < edges; e++) {
        const size_t v = tree->order[e + 1];

        wiring->up[v] = 2 * e;
        ocn_wiring_attach(wiring, 2 * e, (ocn_id)v);
        ocn_wiring_attach(wiring, 2 * e + 1, (ocn_id)tree->parent[v]);
    }

    for (size_t e = edges; e-- > 0;) { /* children before parents */
        const ocn_id v = wiring->at[2 * e], *ends = ocn_ends_at(wiring, v);
        int32_t *row = wiring->product + e * wiring->stride;

        if (e % 128 == 127 && ocn_should_stop(watch))
            return false;
        memset(row, 0, edges * sizeof *row);
        for (size_t k = 1; k < wiring->degree[v]; k++) {
            const int32_t *child = ocn_products_of(wiring, ends[k]);

            for (size_t f = 0; f < edges; f++)
                row[f] += child[f];
        }
        if (v < wiring->instance->shape.n)
            add_terminal_products(wiring, tree, v, row, scratch);
        wiring->cost += row[e];
    }
    return true;
}

/* A breadth-first search from terminal 0. */
void ocn_wiring_tree(const ocn_wiring *wiring, ocn_tree *tree, size_t *scratch)
{
    const size_t n = wiring->instance->shape.n;
    size_t *entry = scratch, hubs = 0; /* the end by which order[k] was reached */

    tree->size = 1;
    tree->order[0] = 0;
    tree->parent[0] = entry[0] = OCN_NONE;
    for (size_t k = 0; k < tree->size; k++) {
        const ocn_id v = k > 0 ? wiring->at[entry[k]] : 0;

        for (size_t j = 0; j < wiring->degree[v]; j++) {
            const ocn_id end = ocn_ends_at(wiring, v)[j], next = wiring->at[end ^ 1];

            if (end == entry[k])
                continue;
            const size_t child = next < n ? next : n + hubs++;
            tree->parent[child] = tree->order[k];
            entry[tree->size] = end ^ 1;
            tree->order[tree->size++] = child;
        }
    }
}
