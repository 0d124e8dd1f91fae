#include "search/path.h"

#include <math.h>

/* The heats for a new order, and for one that is good already. */
#define ORDERING_HEAT 0.3
#define REFINING_HEAT 0.1

void ocn_path_carve(ocn_path *path, ocn_arena *arena, const ocn_instance *instance)
{
    ocn_line_carve(&path->line, arena, instance);
    ocn_grouper_carve(&path->grouper, arena, instance);
    path->centre = OCN_TAKE(arena, ocn_times(2, instance->shape.n), double);
}

/* A node starts where its pair was, and goes half of the way to the mean of its partners. */
static void inherit_centres(ocn_path *p, size_t level)
{
    const ocn_levels *l = &p->line.levels;

    for (size_t u = 0; u < l->count; u++)
        if (l->parent[l->vertex[u]] < l->sizes[level + 1])
            p->centre[l->vertex[u]] = p->centre[l->parent[l->vertex[u]]];
    for (size_t u = 0; u < l->count; u++) {
        double *centre = &p->centre[l->vertex[u]], pull = 0.0;

        for (const ocn_arc *arc = l->arcs + l->first[u]; arc < l->arcs + l->first[u + 1]; arc++)
            pull += arc->amount * (p->centre[l->vertex[arc->to]] - *centre);
        *centre += l->load[u] > 0.0F ? 0.5 * pull / l->load[u] : 0.0;
    }
}

/* The root is at 0, with one branch on its left and one on its right. */
static void copy_centres(ocn_path *p, const ocn_tree *tree)
{
    double side = 1.0;

    p->centre[tree->order[0]] = 0.0;
    for (size_t k = 1; k < tree->size; k++) {
        const double above = p->centre[tree->parent[tree->order[k]]];

        side = above == 0.0 ? -side : side;
        p->centre[tree->order[k]] = above + copysign(1.0, above == 0.0 ? side : above);
    }
}

/* Sets the nodes that must be first and last, or OCN_NO_ID: those that hold a terminal of one link,
 * of which there are two at most. Each takes the nearer end. */
static void find_end_nodes(const ocn_path *p, ocn_id ends[2])
{
    const ocn_levels *l = &p->line.levels;
    const ocn_shape *shape = &l->instance->shape;
    size_t found = 0, leftwards = 0;

    ends[0] = ends[1] = OCN_NO_ID;
    for (size_t v = 0; v < shape->n; v++)
        if (shape->degree[v] == 1 && l->node[v] != ends[0])
            ends[found++] = l->node[v];
    if (found == 0)
        return;

    const double centre = p->centre[l->vertex[ends[0]]];
    for (size_t u = 0; u < l->count; u++)
        leftwards += p->centre[l->vertex[u]] < centre;
    if (found == 2 ? p->centre[l->vertex[ends[1]]] < centre : 2 * leftwards >= l->count) {
        const ocn_id last = ends[0];

        ends[0] = ends[1];
        ends[1] = last;
    }
}

/* Sorts the nodes of the level at hand by their centres, anneals that order, and sets them anew. */
static void order_level(ocn_path *p, double heat, double work, ocn_watch *watch)
{
    ocn_line *line = &p->line;
    const ocn_levels *l = &line->levels;
    ocn_heap heap = {p->grouper.seeds.entries, 0};
    ocn_id ends[2];
    double left = 0.0;

    find_end_nodes(p, ends);
    for (ocn_id u = 0; u < l->count; u++) {
        const double centre = p->centre[l->vertex[u]];

        ocn_heap_push(&heap, u == ends[0] ? -HUGE_VAL : u == ends[1] ? HUGE_VAL : centre, u, u);
    }
    for (size_t k = 0; k < l->count; k++)
        line->order[k] = (ocn_id)ocn_heap_pop(&heap);
    ocn_line_anneal(line, ends[0] != OCN_NO_ID, l->count - (ends[1] != OCN_NO_ID), heat, work,
                    watch);
    for (size_t k = 0; k < l->count; k++) {
        p->centre[l->vertex[line->order[k]]] = left + 0.5 * l->volume[line->order[k]];
        left += l->volume[line->order[k]];
    }
}

/* Each level has work in proportion to its nodes. False if the watch stopped it. */
static bool order_all_levels(ocn_path *p, double work, ocn_watch *watch)
{
    ocn_levels *l = &p->line.levels;
    double nodes = 0.0;

    for (; l->count > 1 && !ocn_should_stop(watch); ocn_levels_visit(l, l->top)) {
        nodes += (double)l->count;
        ocn_group_level(&p->grouper, l, 2, &p->line.random);
    }
    if (l->count > 1)
        return false;
    p->centre[l->vertex[0]] = 0.0;
    for (size_t level = l->top; level-- > 0;) {
        ocn_levels_visit(l, level);
        inherit_centres(p, level);
        order_level(p, ORDERING_HEAT, work * (double)l->count / nodes, watch);
    }
    return true;
}

bool ocn_path_find(ocn_path *path, const ocn_tree *start, double work, uint64_t seed,
                   ocn_watch *watch, ocn_tree *tree)
{
    ocn_levels *l = &path->line.levels;

    path->line.random.state = seed;
    ocn_levels_clear(l);
    ocn_levels_visit(l, 0);
    if (start) {
        copy_centres(path, start);
        order_level(path, REFINING_HEAT, work, watch);
    } else if (!order_all_levels(path, work, watch)) {
        return false;
    }
    tree->size = l->count;
    for (size_t k = 0; k < tree->size; k++) {
        tree->order[k] = l->vertex[path->line.order[k]];
        tree->parent[tree->order[k]] = k > 0 ? tree->order[k - 1] : OCN_NONE;
    }
    return true;
}
