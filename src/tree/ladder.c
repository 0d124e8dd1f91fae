#include "tree/ladder.h"

#include <string.h>

void ocn_ladder_carve(ocn_ladder *ladder, ocn_arena *arena, size_t vertices)
{
    ladder->depth = OCN_TAKE(arena, vertices, size_t);
    ladder->jump = OCN_TAKE(arena, vertices, size_t);
    ladder->carried = OCN_TAKE(arena, vertices, double);
}

void ocn_ladder_build(ocn_ladder *ladder, const ocn_tree *tree)
{
    size_t *depth = ladder->depth, *jump = ladder->jump;

    ladder->parent = tree->parent;
    depth[tree->order[0]] = 0;
    jump[tree->order[0]] = tree->order[0];
    for (size_t k = 1; k < tree->size; k++) {
        const size_t v = tree->order[k], p = tree->parent[v], middle = jump[p];

        depth[v] = depth[p] + 1;
        jump[v] =
            depth[p] - depth[middle] == depth[middle] - depth[jump[middle]] ? jump[middle] : p;
    }
}

/* The hops from a to b. Unless `load` is NULL, `amount` is added to each step that is taken: to
 * load[v] for one to v's parent, and to carried[v] for a jump. The deeper end moves. It jumps if
 * that leaves it no higher than the other end, or if the other is as deep and lands elsewhere. */
static size_t climb_ladder(const ocn_ladder *ladder, size_t a, size_t b, double amount,
                           double *load)
{
    const size_t *depth = ladder->depth, *jump = ladder->jump;
    const size_t apart = depth[a] + depth[b];

    while (a != b) {
        const size_t v = depth[a] >= depth[b] ? a : b, w = a ^ b ^ v;
        const bool far = depth[jump[v]] >= depth[w] || (depth[v] == depth[w] && jump[v] != jump[w]);

        if (load)
            (far ? ladder->carried : load)[v] += amount;
        a = far ? jump[v] : ladder->parent[v];
        b = w;
    }
    return apart - 2 * depth[a];
}

size_t ocn_ladder_hops(const ocn_ladder *ladder, size_t a, size_t b)
{
    return climb_ladder(ladder, a, b, 0.0, NULL);
}

/* A jump is the edge to the parent, and perhaps two shorter jumps from higher up. */
static void unload_jumps(const ocn_ladder *ladder, const ocn_tree *tree, double *load)
{
    for (size_t k = tree->size - 1; k > 0; k--) { /* children before parents */
        const size_t v = tree->order[k], p = tree->parent[v];

        load[v] += ladder->carried[v];
        if (ladder->jump[v] != p) {
            ladder->carried[p] += ladder->carried[v];
            ladder->carried[ladder->jump[p]] += ladder->carried[v];
        }
    }
}

/* Rounding: a product, and fewer than 2 n additions of terms that are not negative. */
double ocn_graph_loads(const ocn_tree *tree, const ocn_graph *graph, double *load,
                       ocn_ladder *ladder)
{
    double cost = 0.0;

    ocn_ladder_build(ladder, tree);
    if (load) {
        memset(load, 0, tree->size * sizeof *load);
        memset(ladder->carried, 0, tree->size * sizeof *ladder->carried);
    }
    for (size_t i = 0; i < graph->n; i++) {
        double row = 0.0;

        for (size_t e = graph->first[i]; e < graph->first[i + 1]; e++) {
            const double amount = graph->amount[e];

            if (graph->other[e] > i)
                row += amount * (double)climb_ladder(ladder, i, graph->other[e], amount, load);
        }
        cost += row;
    }
    if (load)
        unload_jumps(ladder, tree, load);
    return cost;
}
