#include "tree/max_flow.h"

void ocn_network_carve(ocn_network *network, ocn_arena *arena, const ocn_instance *instance)
{
    const size_t n = instance->shape.n;
    const size_t arcs = !OCN_LEAN && instance->sparse ? instance->graph.room : ocn_times(n, n - 1);

    network->n = n;
    network->arcs = OCN_TAKE(arena, arcs, ocn_pipe);
    network->first = OCN_TAKE(arena, ocn_plus(n, 1), size_t);
    network->next = OCN_TAKE(arena, n, size_t);
    network->level = OCN_TAKE(arena, n, size_t);
    network->queue = OCN_TAKE(arena, n, size_t);
}

/* Lists are in no order, so each arc is made together with its opposite. */
static size_t load_from_lists(ocn_network *network, const ocn_graph *graph, double scale)
{
    size_t *entered = network->next;

    for (size_t u = 0; u <= graph->n; u++)
        network->first[u] = graph->first[u];
    for (size_t u = 0; u < graph->n; u++) {
        for (size_t e = graph->first[u]; e < graph->first[u + 1]; e++) {
            const size_t v = graph->other[e];

            if (u < v) {
                const int64_t capacity = (int64_t)(graph->amount[e] * scale);
                const size_t here = entered[u]++, there = entered[v]++;

                network->arcs[graph->first[u] + here] =
                    (ocn_pipe){capacity, (uint32_t)v, (uint32_t)there};
                network->arcs[graph->first[v] + there] =
                    (ocn_pipe){capacity, (uint32_t)u, (uint32_t)here};
            }
        }
    }
    return graph->first[graph->n] / 2;
}

size_t ocn_network_load(ocn_network *network, const ocn_instance *instance, double scale)
{
    const size_t n = network->n;
    size_t *entered = network->next, count = 0; /* arcs into each vertex so far */

    for (size_t v = 0; v < n; v++)
        entered[v] = 0;
    if (!OCN_LEAN && instance->sparse)
        return load_from_lists(network, &instance->graph, scale);
    for (size_t u = 0; u < n; u++) {
        const double *row = instance->flow + u * n;

        network->first[u] = count;
        for (size_t v = 0; v < n; v++)
            if (row[v] > 0.0)
                network->arcs[count++] =
                    (ocn_pipe){(int64_t)(row[v] * scale), (uint32_t)v, (uint32_t)entered[v]++};
    }
    network->first[n] = count;
    return count / 2;
}

static ocn_pipe *opposite_arc(const ocn_network *network, const ocn_pipe *arc)
{
    return &network->arcs[network->first[arc->head] + arc->back];
}

/* An arc and its opposite always have twice their capacity to spare between them. */
static void clear_flow(const ocn_network *network)
{
    for (size_t k = 0; k < network->first[network->n]; k++) {
        ocn_pipe *arc = &network->arcs[k], *opposite = opposite_arc(network, arc);

        if (arc < opposite)
            arc->spare = opposite->spare = (arc->spare + opposite->spare) / 2;
    }
}

/* Sets the levels by a breadth-first search, which ends early if it reaches the sink. */
static bool reaches_sink(const ocn_network *network, size_t source, size_t sink)
{
    size_t *level = network->level, *queue = network->queue, length = 1;

    for (size_t v = 0; v < network->n; v++) {
        level[v] = OCN_NONE;
        network->next[v] = network->first[v];
    }
    level[source] = 0;
    queue[0] = source;
    for (size_t k = 0; k < length && level[sink] == OCN_NONE; k++) {
        const size_t u = queue[k];

        for (size_t a = network->first[u]; a < network->first[u + 1]; a++) {
            const ocn_pipe *arc = &network->arcs[a];

            if (level[arc->head] == OCN_NONE && arc->spare > 0) {
                level[arc->head] = level[u] + 1;
                queue[length++] = arc->head;
            }
        }
    }
    return level[sink] != OCN_NONE;
}

/* Sends all that fits along a path. Each of its vertices names, in `next`, the opposite of the arc
 * that feeds it. */
static int64_t augment_path(const ocn_network *network, const size_t *path, size_t hops)
{
    int64_t amount = INT64_MAX;

    for (size_t k = 0; k < hops; k++) {
        const int64_t spare = opposite_arc(network, &network->arcs[network->next[path[k]]])->spare;
        amount = spare < amount ? spare : amount;
    }
    for (size_t k = 0; k < hops; k++) {
        ocn_pipe *arc = &network->arcs[network->next[path[k]]];

        arc->spare += amount;
        opposite_arc(network, arc)->spare -= amount;
    }
    return amount;
}

/* Fills every shortest path. They are sought from the sink down the levels, where at first there is
 * no dead end. */
static int64_t blocking_flow(const ocn_network *network, size_t source, size_t sink)
{
    size_t *path = network->queue, *level = network->level, hops = 0;
    int64_t sent = 0;

    path[0] = sink;
    while (level[sink] != OCN_NONE) {
        const size_t v = path[hops];
        const ocn_pipe *arc = &network->arcs[network->next[v]];

        if (v == source) {
            sent += augment_path(network, path, hops);
            hops = 0;
        } else if (network->next[v] == network->first[v + 1]) {
            level[v] = OCN_NONE;
            hops -= hops > 0;
        } else if (level[arc->head] == level[v] - 1 && opposite_arc(network, arc)->spare > 0) {
            path[++hops] = arc->head;
        } else {
            network->next[v]++;
        }
    }
    return sent;
}

int64_t ocn_max_flow(ocn_network *network, size_t source, size_t sink, ocn_watch *watch)
{
    int64_t value = 0;

    clear_flow(network);
    while (!ocn_should_stop(watch)) {
        if (!reaches_sink(network, source, sink))
            return value;
        value += blocking_flow(network, source, sink);
    }
    return -1;
}
