/* Links are taken one by one, as long as each part keeps a free port. Then k parts have 2 (k - 1)
 * free ports or more, and so can always be joined. */
#include "search/mend.h"

#include <string.h>

/* The hubs that the start names, or the fewest that any tree has. */
static size_t hubs_to_use(const ocn_shape *shape, const ocn_edge *start, size_t count)
{
    const size_t n = shape->n, width = shape->hub_degree;
    size_t hubs = width > 2 ? (n + width - 5) / (width - 2) : 0;

    for (size_t k = 0; k < count && width > 0; k++) {
        const size_t v = ocn_most(start[k].from, start[k].to);

        if (v >= n + hubs && (v - n) / 2 < count) /* they are numbered without gaps */
            hubs = v - n + 1;
    }
    return hubs;
}

void ocn_mend_carve(ocn_mender *mender, ocn_arena *arena, const ocn_instance *instance,
                    const ocn_edge *start, size_t count)
{
    ocn_mender *m = mender;

    m->instance = instance;
    m->start = start;
    m->start_count = start ? count : 0;
    m->vertices = ocn_plus(instance->shape.n, hubs_to_use(&instance->shape, start, m->start_count));
    m->limit = OCN_TAKE(arena, m->vertices, size_t);
    m->ports = OCN_TAKE(arena, m->vertices, size_t);
    m->part = OCN_TAKE(arena, m->vertices, size_t);
    m->spare = OCN_TAKE(arena, m->vertices, size_t);
    m->next = OCN_TAKE(arena, m->vertices, size_t);
    m->counts = OCN_TAKE(arena, ocn_times(2, m->vertices), size_t);
    m->edges = OCN_TAKE(arena, m->vertices, ocn_edge);
    ocn_tree_carve(&m->tree, arena, m->vertices);
}

static size_t part_holding(ocn_mender *m, size_t v)
{
    for (; m->part[v] != v; v = m->part[v])
        m->part[v] = m->part[m->part[v]];
    return v;
}

/* Takes the link if it fits, and splices the ring of b into that of a, after the vertex `after`. */
static void offer_link(ocn_mender *m, size_t a, size_t b, size_t after)
{
    const size_t p = part_holding(m, a), q = part_holding(m, b), next = m->next[after];
    const bool is_last = m->edge_count + 2 == m->vertices;

    if (p == q || m->ports[a] == 0 || m->ports[b] == 0 ||
        (m->spare[p] + m->spare[q] == 2 && !is_last))
        return;
    m->edges[m->edge_count++] = (ocn_edge){a, b};
    m->ports[a]--;
    m->ports[b]--;
    m->part[q] = p;
    m->spare[p] += m->spare[q] - 2;
    m->next[after] = m->next[b];
    m->next[b] = next;
}

/* Links between two overfull vertices come last, since leaving one out helps both. */
static void offer_links(ocn_mender *m, const ocn_edge *links, size_t count)
{
    const ocn_rule_table *table = ocn_has_rules(m->instance) ? m->instance->links : NULL;
    size_t *degree = m->counts;

    memset(degree, 0, m->vertices * sizeof *degree);
    for (size_t k = 0; k < count; k++) {
        degree[links[k].from]++;
        degree[links[k].to]++;
    }
    for (int overfull = 0; overfull <= 2; overfull++) {
        for (size_t k = 0; k < count; k++) {
            const size_t a = links[k].from, b = links[k].to;

            if ((degree[a] > m->limit[a]) + (degree[b] > m->limit[b]) == overfull &&
                !(table && table->mark[a * table->n + b] & OCN_BARRED))
                offer_link(m, a, b, a);
        }
    }
}

/* Offers the pairs whose marks, under the mask, are as wanted. */
static void offer_marked(ocn_mender *m, unsigned mask, unsigned wanted)
{
    const ocn_rule_table *table = m->instance->links;

    for (size_t a = 0; a < table->n; a++)
        for (size_t b = 0; b < a; b++)
            if ((table->mark[a * table->n + b] & mask) == wanted)
                offer_link(m, a, b, a);
}

/* Hangs each part on the first free port in the ring of vertex 0, and queues it at the ring's end.
 * Parts that leave a port for others go first. */
static void join_parts(ocn_mender *m)
{
    size_t last = 0, host = m->next[0];

    for (size_t spare = 2; spare > 0; spare--) {
        for (size_t v = 0; v < m->vertices; v++) {
            const size_t part = part_holding(m, v);

            if (m->ports[v] == 0 || part == part_holding(m, 0) || m->spare[part] < spare)
                continue;
            while (m->ports[host] == 0)
                host = m->next[host];
            offer_link(m, host, v, last);
            last = v;
        }
    }
}

/* Takes out the hubs that have no terminal below them, and renumbers the others. */
static void drop_bare_hubs(ocn_tree *tree, size_t n, size_t *name)
{
    const size_t size = tree->size;

    for (size_t v = 0; v < size; v++)
        name[v] = v < n;
    for (size_t k = size - 1; k > 0; k--)
        name[tree->parent[tree->order[k]]] |= name[tree->order[k]];
    for (size_t v = 0, kept = 0; v < size; v++)
        name[v] = name[v] ? kept++ : OCN_NONE;

    tree->size = 0;
    for (size_t v = 0; v < size; v++) {
        if (name[v] != OCN_NONE && tree->parent[v] != OCN_NONE)
            tree->parent[name[v]] = name[tree->parent[v]];
        if (name[tree->order[v]] != OCN_NONE)
            tree->order[tree->size++] = name[tree->order[v]];
    }
}

bool ocn_mend(ocn_mender *mender)
{
    ocn_mender *m = mender;
    const ocn_shape *shape = &m->instance->shape;
    const ocn_rules *rules = ocn_has_rules(m->instance) ? m->instance->rules : NULL;

    for (size_t k = 0; k < m->start_count; k++)
        if (ocn_most(m->start[k].from, m->start[k].to) >= m->vertices)
            return false;
    for (size_t v = 0; v < m->vertices; v++) {
        m->limit[v] = v < shape->n ? shape->degree[v] : shape->hub_degree;
        m->ports[v] = m->spare[v] = m->limit[v];
        m->part[v] = m->next[v] = v;
    }
    m->edge_count = 0;

    if (rules) {
        offer_marked(m, OCN_KEPT, OCN_KEPT);
        offer_links(m, rules->old_links, rules->old_count);
    }
    offer_links(m, m->start, m->start_count);
    if (rules)
        offer_marked(m, OCN_BARRED, 0);
    join_parts(m);

    const ocn_shape limits = {m->vertices, m->limit, false, 0};
    ocn_tree_from_edges(&m->tree, &limits, m->edges, m->edge_count, m->counts);
    drop_bare_hubs(&m->tree, shape->n, m->counts);
    ocn_tree_drop_idle_hubs(&m->tree, shape->n, m->counts);
    return true;
}
