#include "search/pieces.h"

#include <string.h>

void ocn_pieces_carve(ocn_pieces *pieces, ocn_arena *arena, const ocn_shape *shape)
{
    const size_t vertices = ocn_shape_vertices(shape);

    pieces->shape = shape;
    pieces->place = OCN_TAKE(arena, vertices, ocn_id);
    pieces->vertex = OCN_TAKE(arena, vertices, ocn_id);
    pieces->span = OCN_TAKE(arena, vertices, ocn_id);
    pieces->mass = OCN_TAKE(arena, vertices, float);
    pieces->items = OCN_TAKE(arena, vertices, ocn_id);
    pieces->name = OCN_TAKE(arena, vertices, ocn_id);
    pieces->joined = OCN_TAKE(arena, vertices, bool);
    pieces->tops = OCN_TAKE(arena, vertices / 2, ocn_id);
    pieces->parent = OCN_TAKE(arena, vertices, ocn_id);
    pieces->head = OCN_TAKE(arena, vertices, ocn_id);
    pieces->hook = OCN_TAKE(arena, vertices, ocn_id);
}

size_t ocn_pieces_links(const ocn_pieces *pieces, size_t place)
{
    size_t links = place > 0;

    for (size_t c = place + 1; c < place + pieces->span[place]; c += pieces->span[c])
        links++;
    return links;
}

static void list_in_preorder(ocn_pieces *p, const ocn_tree *tree)
{
    ocn_id *below = p->head, *next = p->hook; /* by vertex: its span, and its next child's place */

    p->size = tree->size;
    for (size_t v = 0; v < tree->size; v++)
        below[v] = 1;
    for (size_t k = tree->size - 1; k > 0; k--)
        below[tree->parent[tree->order[k]]] += below[tree->order[k]];
    for (size_t k = 0; k < tree->size; k++) {
        const size_t v = tree->order[k];
        const ocn_id place = k > 0 ? next[tree->parent[v]] : 0;

        if (k > 0)
            next[tree->parent[v]] += below[v];
        next[v] = place + 1;
        p->place[v] = place;
        p->vertex[place] = (ocn_id)v;
        p->span[place] = below[v];
    }
}

static void copy_in_names(ocn_pieces *p, const ocn_tree *tree)
{
    const size_t n = p->shape->n;

    memset(p->parent, 0xff, ocn_shape_vertices(p->shape) * sizeof *p->parent);
    for (size_t k = 0, next = n; k < p->size; k++) {
        const ocn_id v = p->vertex[k];

        p->head[k] = p->name[k] = v < n ? v : (ocn_id)next;
        next += v < n ? 0 : ocn_pieces_links(p, k) - 2;
        p->parent[p->name[k]] = p->hook[k] = p->name[k > 0 ? p->place[tree->parent[v]] : 0];
    }
}

static void add_up_masses(ocn_pieces *p, const float *mass)
{
    for (size_t k = p->size; k-- > 0;) {
        p->mass[k] = mass && p->vertex[k] < p->shape->n ? mass[p->vertex[k]] : 0.0F;
        for (size_t c = k + 1; c < k + p->span[k]; c += p->span[c])
            p->mass[k] += p->mass[c];
    }
}

void ocn_pieces_list(ocn_pieces *pieces, const ocn_tree *tree, const float *mass)
{
    list_in_preorder(pieces, tree);
    add_up_masses(pieces, mass);
    copy_in_names(pieces, tree);
}

/* Joins the children's pieces to that at place k while they fit: a random half of them first. A
 * join takes two items away, one on each side of the edge. */
static void join_children(ocn_pieces *p, size_t k, size_t items, ocn_random *random)
{
    for (int pass = 0; pass < 2; pass++) {
        for (size_t c = k + 1; c < k + p->span[k]; c += p->span[c]) {
            if (p->items[c] == 0 || p->joined[c] || p->items[k] + p->items[c] - 2 > items ||
                (pass == 0 && ocn_random_below(random, 2) == 0))
                continue;
            p->items[k] += p->items[c] - 2;
            p->joined[c] = true;
        }
    }
}

static bool is_top(const ocn_pieces *p, size_t k)
{
    for (size_t c = k + 1; c < k + p->span[k] && !p->joined[k]; c += p->span[c])
        if (p->joined[c])
            return true;
    return false;
}

static void list_tops(ocn_pieces *p, size_t items)
{
    size_t sorted = 0;

    p->count = 0;
    for (size_t k = 0; k < p->size; k++)
        if (is_top(p, k))
            p->tops[p->count++] = (ocn_id)k;
    for (size_t least = items; least > 0; least = least * 3 / 4) {
        for (size_t k = sorted; k < p->count; k++) {
            const ocn_id top = p->tops[k];

            if (p->items[top] >= least) {
                p->tops[k] = p->tops[sorted];
                p->tops[sorted++] = top;
            }
        }
    }
}

void ocn_pieces_cut(ocn_pieces *pieces, float grain, size_t items, double share, ocn_random *random)
{
    ocn_pieces *p = pieces;
    const ocn_shape *shape = p->shape;
    size_t all = 2;

    p->grain = grain;
    for (size_t k = 0; k < p->size; k++) {
        const bool is_terminal = p->vertex[k] < shape->n;
        const bool opens = p->mass[k] >= grain && !(is_terminal && shape->degree[p->vertex[k]] < 2);

        p->joined[k] = false;
        p->items[k] = opens ? (ocn_id)ocn_pieces_links(p, k) + is_terminal : 0;
        all += opens ? p->items[k] - 2 : 0;
    }
    items = ocn_most(items, (size_t)(share * (double)all));
    for (size_t k = p->size; k-- > 0;) /* children before parents */
        if (p->items[k] > 0)
            join_children(p, k, items, random);
    list_tops(p, items);
}

void ocn_pieces_join(ocn_pieces *pieces, ocn_tree *tree, size_t *scratch)
{
    ocn_pieces *p = pieces;
    const size_t names = ocn_shape_vertices(p->shape);
    size_t *number = scratch;

    for (size_t k = 0; k < p->size; k++)
        if (!p->joined[k])
            p->parent[p->head[k]] = p->hook[k];
    tree->size = 0;
    for (size_t name = 0; name < names; name++)
        if (p->parent[name] != OCN_NO_ID)
            number[name] = tree->size++;
    for (size_t name = 0; name < names; name++)
        if (p->parent[name] != OCN_NO_ID)
            tree->parent[number[name]] = name == p->head[0] ? OCN_NONE : number[p->parent[name]];
    ocn_tree_order(tree, scratch);
}
