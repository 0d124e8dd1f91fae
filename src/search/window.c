#include "search/window.h"

#include <math.h>
#include <string.h>

void ocn_window_carve(ocn_window *window, ocn_arena *arena, const ocn_instance *whole, size_t items)
{
    window->degree = OCN_TAKE(arena, items, size_t);
    window->instance = (ocn_instance){.shape = {items, window->degree, whole->shape.exact,
                                                ocn_least(whole->shape.hub_degree, items)},
                                      .widest = ocn_least(whole->widest, items)};

    const size_t vertices = ocn_shape_vertices(&window->instance.shape);
    ocn_tree_carve(&window->tree, arena, vertices);
    window->start = OCN_TAKE(arena, vertices, ocn_id);
    window->end = OCN_TAKE(arena, vertices, ocn_id);
    window->name = OCN_TAKE(arena, vertices, ocn_id);
}

static void add_item(ocn_window *w, size_t item, size_t start, ocn_id name, size_t limit)
{
    w->start[item] = (ocn_id)start;
    w->name[item] = name;
    w->degree[item] = ocn_least(limit, w->instance.shape.n - 1);
}

/* Walks down the piece in preorder. The hubs' spare names come after those in use. */
static void list_items(ocn_window *w, const ocn_pieces *p)
{
    const size_t n = w->instance.shape.n, top = w->top;
    ocn_tree *tree = &w->tree;
    size_t items = 0, hubs = 0, spare = w->names, above = OCN_NONE;
    ocn_id *end = w->end; /* of the branch at each vertex of the tree */

    tree->size = 0;
    if (top > 0) {
        add_item(w, items++, top, OCN_NO_ID, 1);
        tree->order[tree->size++] = above = 0;
        tree->parent[0] = OCN_NONE;
        end[0] = OCN_NO_ID;
    }
    for (size_t k = top; k < top + p->span[top];) {
        const bool inside = k == top || p->joined[k],
                   is_hub = inside && p->vertex[k] >= p->shape->n;
        const size_t v = is_hub ? n + hubs++ : items++;

        if (is_hub) {
            w->name[v] = p->name[k];
            w->start[v] = (ocn_id)k;
            for (size_t j = ocn_pieces_links(p, k) - 3; j > 0; j--)
                w->name[--spare] = p->name[k] + (ocn_id)j;
        } else {
            add_item(w, v, k, inside ? p->name[k] : OCN_NO_ID,
                     inside ? p->shape->degree[p->vertex[k]] : 1);
        }
        while (k > top && end[above] <= k)
            above = tree->parent[above];
        tree->parent[v] = above;
        tree->order[tree->size++] = above = v;
        end[v] = (ocn_id)k + p->span[k];
        k += inside ? 1 : p->span[k];
    }
}

void ocn_window_open(ocn_window *window, const ocn_pieces *pieces, size_t top)
{
    const size_t n = pieces->items[top];

    window->pieces = pieces;
    window->top = top;
    window->instance.shape.n = n;
    window->instance.shape.hub_degree = ocn_least(pieces->shape->hub_degree, n);
    window->names = ocn_shape_vertices(&window->instance.shape);
    list_items(window, pieces);
}

size_t ocn_window_places(const ocn_window *window, size_t item)
{
    const ocn_pieces *p = window->pieces;

    if (item == 0 && window->top > 0)
        return p->size - p->span[window->top];
    return window->name[item] == OCN_NO_ID ? p->span[window->start[item]] : 1;
}

ocn_id ocn_window_item_at(const ocn_window *window, size_t place)
{
    size_t item = 0;

    if (place - window->top >= window->pieces->span[window->top])
        return 0;
    for (size_t count = window->instance.shape.n; count > 1; count -= count / 2)
        item += window->start[item + count / 2] <= place ? count / 2 : 0;
    return (ocn_id)item;
}

/* Fills the item's row of flows. */
static void read_item(ocn_window *w, const ocn_instance *whole, size_t item)
{
    const ocn_pieces *p = w->pieces;
    const size_t places = ocn_window_places(w, item);
    const size_t start = item == 0 && w->top > 0 ? w->top + p->span[w->top] : w->start[item];
    double *flow = w->instance.flow + item * w->instance.shape.n;

    for (size_t k = start; k < start + places; k++) {
        const ocn_id v = p->vertex[k < p->size ? k : k - p->size];

        if (v >= whole->shape.n)
            continue;

        const ocn_flow_row row = ocn_row_of(whole, v);
        for (size_t j = 0; j < row.count; j++)
            if (row.amount[j] > 0.0)
                flow[ocn_window_item_at(w, p->place[ocn_partner(row, j)])] += row.amount[j];
    }
}

/* The branch with the most places, other than `but`; OCN_NONE if there is none. */
static size_t largest_branch(const ocn_window *w, size_t but)
{
    size_t largest = OCN_NONE;

    for (size_t i = 0; i < w->instance.shape.n; i++)
        if (i != but && w->name[i] == OCN_NO_ID &&
            (largest == OCN_NONE || ocn_window_places(w, i) > ocn_window_places(w, largest)))
            largest = i;
    return largest;
}

/* The flow between the two largest branches is what the other items leave of the load of one. So a
 * flow is read only where its branch at least doubles, which is O(log n) times in a sweep. */
void ocn_window_fill(ocn_window *window, const ocn_instance *whole, const double *load)
{
    ocn_window *w = window;
    const size_t n = w->instance.shape.n, a = largest_branch(w, OCN_NONE), b = largest_branch(w, a);
    double *flow = w->instance.flow;

    memset(flow, 0, n * n * sizeof *flow);
    for (size_t i = 0; i < n; i++)
        if (i != a && i != b)
            read_item(w, whole, i);
    if (b != OCN_NONE) {
        flow[b * n + a] = load[w->pieces->vertex[w->start[b]]];
        for (size_t i = 0; i < n; i++)
            flow[b * n + a] -= flow[i * n + b];
    }

    w->instance.total = 0.0;
    for (size_t i = 0; i < n; i++) {
        flow[i * n + i] = 0.0;
        for (size_t j = 0; j < i; j++) {
            flow[i * n + j] = flow[j * n + i] = fmax(flow[i * n + j], flow[j * n + i]);
            w->instance.total += flow[i * n + j];
        }
    }
}

/* Roots the tree at a vertex that is no branch: item 0, or else its one neighbour. */
static size_t root_inside(ocn_window *w)
{
    size_t *parent = w->tree.parent, root = 0;

    if (w->name[0] == OCN_NO_ID)
        while (parent[0] != root && parent[root] != 0)
            root++;
    for (size_t v = root, below = OCN_NONE; v != OCN_NONE;) {
        const size_t above = parent[v];

        parent[v] = below;
        below = v;
        v = above;
    }
    return root;
}

void ocn_window_graft(ocn_window *window, ocn_pieces *pieces)
{
    const ocn_window *w = window;
    const size_t root = root_inside(window);

    for (size_t v = w->tree.size; v < w->names; v++)
        pieces->parent[w->name[v]] = OCN_NO_ID;
    pieces->head[w->top] = w->name[root];
    for (size_t v = w->top > 0; v < w->tree.size; v++) {
        if (w->name[v] == OCN_NO_ID)
            pieces->hook[w->start[v]] = w->name[w->tree.parent[v]];
        else if (v != root)
            pieces->parent[w->name[v]] = w->name[w->tree.parent[v]];
    }
}
