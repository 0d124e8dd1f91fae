#include "tree/tree.h"

#include <string.h>

void ocn_tree_carve(ocn_tree *tree, ocn_arena *arena, size_t vertices)
{
    tree->size = 0;
    tree->parent = OCN_TAKE(arena, vertices, size_t);
    tree->order = OCN_TAKE(arena, vertices, size_t);
}

void ocn_tree_copy(ocn_tree *to, const ocn_tree *from)
{
    to->size = from->size;
    memcpy(to->parent, from->parent, from->size * sizeof *to->parent);
    memcpy(to->order, from->order, from->size * sizeof *to->order);
}

static void count_children(const ocn_tree *tree, size_t *children)
{
    memset(children, 0, tree->size * sizeof *children);
    for (size_t v = 0; v < tree->size; v++)
        if (tree->parent[v] != OCN_NONE)
            children[tree->parent[v]]++;
}

/* Fills the order from its end: a vertex goes in once all its children have. */
void ocn_tree_order(ocn_tree *tree, size_t *scratch)
{
    size_t *waiting = scratch, k = tree->size;

    count_children(tree, waiting);
    for (size_t first = tree->size; first-- > 0;) {
        for (size_t v = first; v != OCN_NONE && waiting[v] == 0;) {
            tree->order[--k] = v;
            waiting[v] = OCN_NONE;
            v = tree->parent[v];
            if (v != OCN_NONE)
                waiting[v]--;
        }
    }
}

static bool degree_fits(const ocn_shape *shape, size_t v, size_t links)
{
    if (v >= shape->n)
        return links >= 2 && links <= shape->hub_degree;
    return shape->exact ? links == shape->degree[v] : links <= shape->degree[v];
}

/* Plucks leaves until vertex 0 alone is left, which happens only in a tree. Meanwhile parent[v] is
 * the exclusive or of v's neighbours, so at a leaf it is the one neighbour. */
bool ocn_tree_from_edges(ocn_tree *tree, const ocn_shape *shape, const ocn_edge *edges,
                         size_t count, size_t *scratch)
{
    const size_t size = count + 1;
    size_t *links = scratch, *parent = tree->parent, left = size;

    if (size < shape->n)
        return false;
    memset(links, 0, size * sizeof *links);
    memset(parent, 0, size * sizeof *parent);
    for (size_t k = 0; k < count; k++) {
        const size_t a = edges[k].from, b = edges[k].to;

        if (a >= size || b >= size)
            return false;
        links[a]++;
        links[b]++;
        parent[a] ^= b;
        parent[b] ^= a;
    }
    for (size_t v = 0; v < size; v++)
        if (!degree_fits(shape, v, links[v]))
            return false;

    for (size_t first = count; first > 0; first--) {
        for (size_t v = first; v != 0 && links[v] == 1; v = parent[v]) {
            tree->order[--left] = v;
            links[v] = 0;
            links[parent[v]]--;
            parent[parent[v]] ^= v;
        }
    }
    tree->size = size;
    tree->order[0] = 0;
    parent[0] = OCN_NONE;
    return left == 1;
}

void ocn_tree_to_edges(const ocn_tree *tree, ocn_edge *edges)
{
    for (size_t k = 1; k < tree->size; k++)
        edges[k - 1] = (ocn_edge){tree->parent[tree->order[k]], tree->order[k]};
}

void ocn_tree_drop_idle_hubs(ocn_tree *tree, size_t n, size_t *scratch)
{
    const size_t size = tree->size;
    size_t *name = scratch;           /* the new number of each vertex, or OCN_NONE */
    size_t *hang_on = scratch + size; /* the new parent of its children */
    size_t *parent = tree->parent, kept = 0;

    count_children(tree, name);
    for (size_t v = 0; v < size; v++)
        name[v] = v >= n && name[v] + (parent[v] != OCN_NONE) == 2 ? OCN_NONE : kept++;

    tree->size = 0;
    for (size_t k = 0; k < size; k++) {
        const size_t v = tree->order[k];
        size_t above = k == 0 ? OCN_NONE : hang_on[parent[v]];

        hang_on[v] = name[v] == OCN_NONE ? above : name[v];
        if (name[v] == OCN_NONE)
            continue;
        if (above == OCN_NONE && tree->size > 0) /* the second branch of an idle root */
            above = tree->order[0];
        parent[v] = above;
        tree->order[tree->size++] = name[v];
    }
    for (size_t v = 0; v < size; v++)
        if (name[v] != OCN_NONE)
            parent[name[v]] = parent[v];
}
