#include "search/sites.h"

#include <string.h>

void ocn_sites_carve(ocn_sites *sites, ocn_arena *arena, const ocn_instance *whole, size_t items)
{
    ocn_window_carve(&sites->window, arena, whole, items);

    const size_t vertices = ocn_shape_vertices(&sites->window.instance.shape);
    sites->sites = OCN_TAKE(arena, vertices, ocn_site);
    sites->up = OCN_TAKE(arena, vertices, ocn_id);
    sites->site = OCN_TAKE(arena, items, ocn_id);
    sites->lists = OCN_TAKE(arena, items, ocn_arc_list);
    sites->path = OCN_TAKE(arena, vertices, ocn_id);
    sites->lead = OCN_TAKE(arena, vertices, ocn_id);
    sites->step = OCN_TAKE(arena, vertices, ocn_id);
    sites->pull[0] = OCN_TAKE(arena, vertices, float);
    sites->pull[1] = OCN_TAKE(arena, vertices, float);
}

void ocn_sites_link(ocn_sites *sites, ocn_id site, ocn_id up)
{
    ocn_site *s = sites->sites;

    sites->up[site] = sites->lead[site] = up;
    s[site].sibling = s[up].child;
    s[up].child = site;
    s[up].free--;
}

void ocn_sites_unlink(ocn_sites *sites, ocn_id site)
{
    ocn_site *s = sites->sites;
    ocn_id *link = &s[sites->up[site]].child;

    for (; *link != site; link = &s[*link].sibling)
        sites->work += 2.0;
    *link = s[site].sibling;
    s[sites->up[site]].free++;
}

/* Returns the item's load. `sum` is 0 for each item, before and after. */
static float list_arcs(ocn_sites *s, const ocn_site_source *source, ocn_id item, float *sum)
{
    const ocn_window *w = &s->window;
    const ocn_pieces *p = w->pieces;
    const size_t start = w->start[item], places = ocn_window_places(w, item);
    const double scale = 1.0 / source->whole->total;
    ocn_arc *first = source->arcs + source->offset[start], *end = first;

    for (size_t k = start; k < start + places; k++) {
        if (p->vertex[k] >= source->whole->shape.n)
            continue;

        const ocn_flow_row row = ocn_row_of(source->whole, p->vertex[k]);
        for (size_t j = 0; j < row.count; j++) {
            const size_t place = p->place[ocn_partner(row, j)];

            if (place - start >= places && row.amount[j] > 0.0)
                end = ocn_add_arc(end, sum, ocn_window_item_at(w, place), scale * row.amount[j]);
        }
        s->work += 100.0 + (row.other ? 20.0 : 2.0) * (double)row.count;
    }
    s->lists[item] = (ocn_arc_list){first, end, (uint64_t)(end - first) + 2};
    return ocn_close_arcs(first, end, sum);
}

/* Only items that no other window opens get lists, so no flow is listed twice in a sweep. */
static bool can_move(const ocn_window *w, size_t item)
{
    return (item > 0 || w->top == 0) &&
           (ocn_window_places(w, item) == 1 || w->pieces->mass[w->start[item]] < w->pieces->grain);
}

static void list_all_arcs(ocn_sites *s, const ocn_site_source *source)
{
    const ocn_window *w = &s->window;
    const size_t n = w->instance.shape.n;
    double listed = 0.0;

    memset(s->pull[0], 0, n * sizeof *s->pull[0]);
    s->usual_bulk = s->usual_load = 0.0;
    for (ocn_id i = 0; i < n; i++) {
        s->lists[i] = (ocn_arc_list){source->arcs, source->arcs, OCN_FROZEN};
        if (can_move(w, i)) {
            s->usual_load += list_arcs(s, source, i, s->pull[0]);
            s->usual_bulk += (double)s->lists[i].bulk;
            listed++;
        }
        s->sites[i].bulk = s->lists[i].bulk;
    }
    s->usual_bulk /= listed > 0.0 ? listed : 1.0;
    s->usual_load /= listed > 0.0 ? listed : 1.0;
}

void ocn_sites_load(ocn_sites *sites, const ocn_site_source *source)
{
    const ocn_window *w = &sites->window;
    const ocn_shape *shape = &w->instance.shape;
    ocn_site *s = sites->sites;

    sites->work = 0.0;
    sites->spare = OCN_NO_ID;
    for (ocn_id v = 0; v < w->names; v++) {
        const bool is_item = v < shape->n;
        const size_t ports = is_item ? shape->degree[v] : shape->hub_degree;

        s[v] = (ocn_site){OCN_NO_ID,
                          sites->spare,
                          is_item ? v : OCN_NO_ID,
                          (ocn_id)ports - (v != w->tree.order[0]),
                          0,
                          0.0};
        sites->up[v] = sites->lead[v] = OCN_NO_ID;
        if (is_item)
            sites->site[v] = v;
        if (v >= w->tree.size)
            sites->spare = v;
    }
    list_all_arcs(sites, source);
    for (size_t k = w->tree.size - 1; k > 0; k--) {
        const ocn_id v = (ocn_id)w->tree.order[k], up = (ocn_id)w->tree.parent[v];

        ocn_sites_link(sites, v, up);
        s[up].bulk += s[v].bulk;
        s[v].load = source->load[w->pieces->vertex[w->start[v]]] / source->whole->total;
    }
}

void ocn_sites_store(ocn_sites *sites)
{
    ocn_tree *tree = &sites->window.tree;
    const ocn_site *s = sites->sites;
    const ocn_id *up = sites->up;
    ocn_id *number = sites->step;

    tree->size = sites->window.instance.shape.n;
    for (size_t v = 0; v < sites->window.names; v++)
        number[v] =
            s[v].item == OCN_NO_ID && s[v].child != OCN_NO_ID ? (ocn_id)tree->size++ : s[v].item;
    for (size_t v = 0; v < sites->window.names; v++)
        if (number[v] != OCN_NO_ID)
            tree->parent[number[v]] = up[v] == OCN_NO_ID ? OCN_NONE : number[up[v]];
}

/* All the way from x to the root stops a climb, and above the summit it counts as the summit. */
void ocn_sites_trace(ocn_sites *sites, ocn_id x, ocn_id y)
{
    const ocn_id *up = sites->up;
    ocn_id *lead = sites->lead, *step = sites->step, *path = sites->path;
    ocn_id climb = 0, descent = 0, v;

    for (v = x; v != OCN_NO_ID; v = up[v]) {
        path[climb] = lead[v] = v;
        step[v] = climb++;
    }
    for (v = y; lead[v] != v; v = up[v])
        descent++;

    const ocn_id summit = step[v];
    for (ocn_id k = summit + 1; k < climb; k++)
        step[path[k]] = summit;
    v = y;
    for (ocn_id k = summit + descent; k > summit; k--, v = up[v]) {
        path[k] = lead[v] = v;
        step[v] = k;
    }
    sites->summit = summit;
    sites->length = summit + descent;
    sites->work += 20.0 + 4.0 * (climb + descent);
}

void ocn_sites_erase(ocn_sites *sites)
{
    for (ocn_id v = sites->path[0]; v != OCN_NO_ID; v = sites->up[v])
        sites->lead[v] = sites->up[v];
    for (size_t k = sites->summit + 1; k <= sites->length; k++)
        sites->lead[sites->path[k]] = sites->path[k - 1];
}

/* Returns its leaps of six steps: steps too many cost less than a wrong guess of where to stop.
 */
static size_t add_pull(const ocn_sites *s, ocn_arc_list list, float *pull)
{
    const ocn_id *lead = s->lead;
    size_t leaps = 0;

    for (const ocn_arc *arc = list.first; arc < list.end; arc++) {
        ocn_id v = s->site[arc->to];

        do {
            v = lead[lead[lead[lead[lead[lead[v]]]]]];
            leaps++;
        } while (lead[v] != v);
        pull[s->step[v]] += arc->amount;
    }
    return leaps;
}

void ocn_sites_find_pull(ocn_sites *sites, size_t end, bool branch)
{
    const ocn_site *s = sites->sites;
    const ocn_id top = sites->path[end * sites->length];
    float *pull = sites->pull[end];
    size_t leaps = 0;

    memset(pull, 0, (sites->length + 1) * sizeof *pull);
    for (ocn_id v = top;;) {
        if (s[v].item != OCN_NO_ID)
            leaps += 4 + add_pull(sites, sites->lists[s[v].item], pull);
        if (branch && s[v].child != OCN_NO_ID) {
            v = s[v].child;
            continue;
        }
        while (v != top && s[v].sibling == OCN_NO_ID)
            v = sites->up[v];
        if (v == top)
            break;
        v = s[v].sibling;
    }
    sites->work += 30.0 + 6.0 * (double)leaps;
}
