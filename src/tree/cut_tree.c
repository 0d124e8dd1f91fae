/* Gusfield's method: each terminal s but the first is cut from one earlier terminal t.
 *
 * The bound does not rest on the tree that comes out. The pairs (s, t) form a spanning tree, and
 * the edges of any other spanning tree can be matched with them so that each edge separates its
 * pair. An edge's load is at least the maximum flow of a pair that it separates. So every tree
 * costs at least the sum of these flows. */
#include "tree/cut_tree.h"

#include <float.h>

void ocn_cut_tree_carve(ocn_cut_tree *cuts, ocn_arena *arena, const ocn_instance *instance)
{
    ocn_tree_carve(&cuts->tree, arena, instance->shape.n);
    ocn_network_carve(&cuts->network, arena, instance);
}

/* Moves the neighbours of t that lie on the side of s over to s. */
static void apply_cut(ocn_tree *tree, size_t s, const size_t *level)
{
    size_t *parent = tree->parent;
    const size_t t = parent[s];

    for (size_t v = 0; v < tree->size; v++)
        if (v != s && parent[v] == t && level[v] != OCN_NONE)
            parent[v] = s;
    if (parent[t] != OCN_NONE && level[parent[t]] != OCN_NONE) {
        parent[s] = parent[t];
        parent[t] = s;
    }
}

static size_t tree_height(const ocn_tree *tree, size_t *depth)
{
    size_t height = 0;

    depth[tree->order[0]] = 0;
    for (size_t k = 1; k < tree->size; k++) {
        const size_t v = tree->order[k];

        depth[v] = depth[tree->parent[v]] + 1;
        height = ocn_most(height, depth[v]);
    }
    return height;
}

/* Rounding: the sum is the exact optimum for the whole-number capacities. It fits, since a star
 * costs less than twice the total. Scaling there and back takes three roundings. Cutting off the
 * fractions lowers the optimum by no more than it lowers this tree's cost: less than one unit for
 * each pair and hop. */
bool ocn_cut_tree_solve(ocn_cut_tree *cuts, const ocn_instance *instance, ocn_watch *watch,
                        ocn_estimate *least)
{
    const double scale = 0x1p61 / instance->total;
    const size_t pairs = ocn_network_load(&cuts->network, instance, scale);
    ocn_tree *tree = &cuts->tree;
    int64_t sum = 0;

    tree->size = instance->shape.n;
    for (size_t v = 0; v < tree->size; v++)
        tree->parent[v] = v > 0 ? 0 : OCN_NONE;
    for (size_t s = 1; s < tree->size; s++) {
        const int64_t flow = ocn_max_flow(&cuts->network, s, tree->parent[s], watch);

        if (flow < 0)
            return false;
        sum += flow;
        apply_cut(tree, s, cuts->network.level);
    }
    ocn_tree_order(tree, cuts->network.queue);

    const double hops = 2.0 * (double)tree_height(tree, cuts->network.queue);
    least->value = (double)sum / scale;
    least->error = 4.0 * DBL_EPSILON * least->value + (double)pairs * hops / scale;
    return true;
}
