#include "search/levels.h"

#include <math.h>
#include <string.h>

void ocn_levels_carve(ocn_levels *levels, ocn_arena *arena, const ocn_instance *instance)
{
    const size_t n = instance->shape.n, vertices = ocn_times(2, n);

    levels->instance = instance;
    levels->parent = OCN_TAKE(arena, vertices, ocn_id);
    levels->sizes = OCN_TAKE(arena, n, ocn_id);
    levels->node = OCN_TAKE(arena, vertices, ocn_id);
    levels->vertex = OCN_TAKE(arena, n, ocn_id);
    levels->volume = OCN_TAKE(arena, n, ocn_id);
    levels->load = OCN_TAKE(arena, n, float);
    levels->first = OCN_TAKE(arena, ocn_plus(n, 1), size_t);
    levels->arcs = OCN_TAKE(arena, ocn_arc_room(instance), ocn_arc);
    levels->members = OCN_TAKE(arena, n, ocn_id);
    levels->next = OCN_TAKE(arena, n, ocn_id);
    levels->sum = OCN_TAKE(arena, n, float);
}

void ocn_levels_clear(ocn_levels *levels)
{
    const size_t n = levels->instance->shape.n;

    memset(levels->parent, 0xff, 2 * n * sizeof *levels->parent);
    memset(levels->sum, 0, n * sizeof *levels->sum);
    levels->sizes[0] = (ocn_id)n;
    levels->top = 0;
}

static void list_nodes(ocn_levels *l, ocn_id size)
{
    const size_t n = l->instance->shape.n;

    l->count = 0;
    for (ocn_id v = size; v-- > 0;) { /* parents before children */
        if (l->parent[v] < size) {
            l->node[v] = l->node[l->parent[v]];
        } else {
            l->vertex[l->count] = v;
            l->volume[l->count] = 0;
            l->members[l->count] = OCN_NO_ID;
            l->node[v] = (ocn_id)l->count++;
        }
        if (v < n) {
            l->next[v] = l->members[l->node[v]];
            l->members[l->node[v]] = v;
            l->volume[l->node[v]]++;
        }
    }
}

static void add_up_arcs(ocn_levels *l, ocn_id u, double scale)
{
    ocn_arc *first = l->arcs + l->first[u], *end = first;

    for (ocn_id v = l->members[u]; v != OCN_NO_ID; v = l->next[v]) {
        const ocn_flow_row row = ocn_row_of(l->instance, v);

        for (size_t k = 0; k < row.count; k++)
            if (l->node[ocn_partner(row, k)] != u)
                end = ocn_add_arc(end, l->sum, l->node[ocn_partner(row, k)], scale * row.amount[k]);
    }
    l->first[u + 1] = (size_t)(end - l->arcs);
    l->load[u] = ocn_close_arcs(first, end, l->sum);
}

/* The scale is a power of two, so that equal sums of whole flows stay equal. */
void ocn_levels_visit(ocn_levels *levels, size_t level)
{
    int exponent;

    (void)frexp(levels->instance->total, &exponent);
    list_nodes(levels, levels->sizes[level]);
    levels->first[0] = 0;
    for (ocn_id u = 0; u < levels->count; u++)
        add_up_arcs(levels, u, ldexp(1.0, -exponent));
}

void ocn_levels_close(ocn_levels *levels)
{
    const ocn_id root = levels->sizes[levels->top];

    for (size_t u = 0; u < levels->count; u++)
        levels->parent[levels->vertex[u]] = root;
    levels->sizes[++levels->top] = root + 1;
}
