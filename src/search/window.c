#include "search/window.h"

void ocn_window_carve(ocn_window *window, ocn_arena *arena, const ocn_instance *whole, size_t items)
{
    ocn_instance *instance = &window->instance;

    window->degree = OCN_TAKE(arena, items, size_t);
    instance->shape = (ocn_shape){items, window->degree, whole->shape.exact,
                                  ocn_least(whole->shape.hub_degree, items)};
    instance->widest = ocn_least(whole->widest, items);
    instance->flow = OCN_TAKE(arena, items * items, double);
    ocn_tree_carve(&window->tree, arena, 2 * items);
    window->inner = OCN_TAKE(arena, items, ocn_id);
    window->link = OCN_TAKE(arena, items, ocn_id);
    window->branch = OCN_TAKE(arena, items, ocn_id);
}

/* Takes a vertex into the piece. It came by the end `link`, and its other edges become branches. */
static void take_vertex(ocn_window *w, const ocn_wiring *wiring, ocn_id v, ocn_id link)
{
    w->inner[w->size] = v;
    w->link[w->size++] = link;
    for (size_t k = 0; k < wiring->degree[v]; k++)
        if (ocn_ends_at(wiring, v)[k] != link)
            w->branch[w->branches++] = ocn_ends_at(wiring, v)[k] ^ 1;
}

/* Of two branches drawn at random, the one with the heavier load is opened if it fits. */
static void grow_piece(ocn_window *w, const ocn_wiring *wiring, size_t items, bool *taken,
                       ocn_random *random)
{
    const size_t own = wiring->instance->shape.hub_degree == 0; /* items in an inner vertex */

    for (size_t tries = 8 * items; tries > 0 && w->branches > 0; tries--) {
        size_t k = ocn_random_below(random, w->branches);
        const size_t rival = ocn_random_below(random, w->branches);

        if (ocn_load_at(wiring, w->branch[rival]) > ocn_load_at(wiring, w->branch[k]) &&
            !taken[wiring->at[w->branch[rival]]])
            k = rival;

        const ocn_id end = w->branch[k], v = wiring->at[end];
        if (taken[v] || ocn_port_limit(wiring, v) < 2 ||
            w->branches + wiring->degree[v] + own * (w->size + 1) > items + 2)
            continue;
        taken[v] = true;
        w->cost += ocn_load_at(wiring, end);
        w->branch[k] = w->branch[--w->branches];
        take_vertex(w, wiring, v, end);
    }
}

/* The ends whose sides add up to an item, apart from multiples of the whole. */
static const ocn_id *item_ends(const ocn_window *w, const ocn_wiring *wiring, size_t item,
                               size_t *count)
{
    if (item < w->branches) {
        *count = 1;
        return &w->branch[item];
    }
    *count = wiring->degree[w->inner[item - w->branches]];
    return ocn_ends_at(wiring, w->inner[item - w->branches]);
}

/* The flow between two items is minus their product. */
static void fill_item_flows(ocn_window *w, const ocn_wiring *wiring)
{
    const size_t n = w->instance.shape.n;
    int64_t total = 0;

    for (size_t i = 0; i < n; i++) {
        size_t count, other_count;
        const ocn_id *ends = item_ends(w, wiring, i, &count);

        for (size_t j = 0; j <= i; j++) {
            const ocn_id *others = item_ends(w, wiring, j, &other_count);
            int64_t flow = 0;

            for (size_t a = 0; a < count && j < i; a++)
                for (size_t b = 0; b < other_count; b++)
                    flow -= ocn_end_product(wiring, ends[a], others[b]);
            w->instance.flow[i * n + j] = w->instance.flow[j * n + i] = (int32_t)flow;
            total += flow;
        }
    }
    w->instance.total = (int32_t)total;
}

static size_t item_of_inner(const ocn_window *w, ocn_id v)
{
    size_t k = 0;

    while (w->inner[k] != v)
        k++;
    return w->branches + k;
}

bool ocn_window_open(ocn_window *window, ocn_wiring *wiring, ocn_id seed, size_t items, bool *taken,
                     ocn_random *random)
{
    ocn_window *w = window;
    const size_t hub_degree = wiring->instance->shape.hub_degree;

    if (taken[seed] || wiring->degree[seed] < 2 || wiring->degree[seed] >= items)
        return false;
    taken[seed] = true;
    w->size = w->branches = 0;
    w->cost = 0;
    take_vertex(w, wiring, seed, OCN_NO_ID);
    grow_piece(w, wiring, items, taken, random);
    ocn_wiring_spend(wiring, 100 * items);
    if (w->size < 2)
        return false;

    const size_t n = w->branches + (hub_degree > 0 ? 0 : w->size);
    w->instance.shape.n = n;
    w->instance.shape.hub_degree = ocn_least(hub_degree, n);
    w->tree.size = w->branches + w->size;
    for (size_t k = 0; k < w->tree.size; k++) {
        const bool is_branch = k >= w->size;
        const size_t item = is_branch ? k - w->size : w->branches + k;
        const ocn_id end = is_branch ? w->branch[item] : w->link[k];

        w->tree.order[k] = item;
        w->tree.parent[item] = k > 0 ? item_of_inner(w, wiring->at[end ^ 1]) : OCN_NONE;
        if (item < n)
            w->degree[item] = is_branch ? 1 : ocn_least(ocn_port_limit(wiring, w->inner[k]), n - 1);
        if (is_branch)
            w->cost += ocn_load_at(wiring, end);
    }
    fill_item_flows(w, wiring);
    ocn_wiring_spend(wiring, 10 * n * n);
    return w->instance.total > 0.0;
}

/* Vertex branches + k of the tree is inner[k], also among hubs, whose number may change. */
void ocn_window_graft(ocn_window *window, ocn_wiring *wiring, bool *taken)
{
    ocn_window *w = window;
    const size_t branches = w->branches, size = w->tree.size - branches;

    for (size_t k = 0; k < w->size; k++)
        while (wiring->degree[w->inner[k]] > 0)
            ocn_wiring_attach(wiring, *ocn_ends_at(wiring, w->inner[k]), OCN_NO_ID);
    for (size_t k = size; k < w->size; k++)
        ocn_wiring_drop_hub(wiring, w->inner[k], w->link[k]);
    for (size_t k = w->size; k < size; k++) {
        w->inner[k] = ocn_wiring_take_hub(wiring, &w->link[k]);
        taken[w->inner[k]] = true;
    }

    for (size_t k = 1, links = 1; k < w->tree.size; k++) {
        const size_t v = w->tree.order[k], parent = w->tree.parent[v];
        const size_t low = ocn_least(v, parent), high = ocn_most(v, parent);
        const ocn_id end = low < branches ? w->branch[low] : w->link[links++];

        if (low >= branches)
            ocn_wiring_attach(wiring, end, w->inner[low - branches]);
        ocn_wiring_attach(wiring, end ^ 1, w->inner[high - branches]);
    }
}
