#include "search/seating.h"

static const ocn_queue NO_QUEUE = {OCN_NO_ID, OCN_NO_ID};

void ocn_seating_carve(ocn_seating *seating, ocn_arena *arena, const ocn_shape *shape)
{
    const size_t n = shape->hub_degree > 0 ? 0 : shape->n;

    seating->seats = OCN_TAKE(arena, ocn_times(2, n), ocn_seat);
    seating->ports = OCN_TAKE(arena, n, ocn_id);
    seating->next_free = OCN_TAKE(arena, n, ocn_id);
    seating->next_full = OCN_TAKE(arena, n, ocn_id);
    seating->seated = OCN_TAKE(arena, n, bool);
}

static void append_queue(ocn_queue *to, ocn_queue more, ocn_id *next)
{
    if (more.first == OCN_NO_ID)
        return;
    *(to->first == OCN_NO_ID ? &to->first : &next[to->last]) = more.first;
    to->last = more.last;
}

static ocn_id dequeue(ocn_queue *queue, const ocn_id *next)
{
    const ocn_id v = queue->first;

    queue->first = v == queue->last ? OCN_NO_ID : next[v];
    return v;
}

static void hang_on_free_port(ocn_seating *s, ocn_seat *seat, ocn_id v, ocn_tree *tree)
{
    tree->parent[v] = seat->free.first;
    if (--s->ports[seat->free.first] == 0)
        dequeue(&seat->free, s->next_free);
}

/* Brings the trees of `guest` into a seat. */
static void take_in(ocn_seating *s, ocn_seat *seat, const ocn_seat *guest, ocn_tree *tree)
{
    if (guest->root != OCN_NO_ID && seat->root != OCN_NO_ID)
        hang_on_free_port(s, seat, guest->root, tree);
    else if (guest->root != OCN_NO_ID)
        seat->root = guest->root;
    append_queue(&seat->free, guest->free, s->next_free);
    append_queue(&seat->full, guest->full, s->next_full);
}

static void take_terminal(ocn_seating *s, ocn_seat *seat, ocn_id v, ocn_tree *tree)
{
    const ocn_queue alone = {v, v};
    const ocn_seat open = {v, alone, NO_QUEUE, {0}}, full = {OCN_NO_ID, NO_QUEUE, alone, {0}};

    s->seated[v] = true;
    take_in(s, seat, s->ports[v] > 0 ? &open : &full, tree);
}

/* Hangs full trees on free ports until either runs out. */
static void fill_ports(ocn_seating *s, ocn_seat *seat, ocn_tree *tree)
{
    while (seat->free.first != OCN_NO_ID && seat->full.first != OCN_NO_ID)
        hang_on_free_port(s, seat, dequeue(&seat->full, s->next_full), tree);
    if (seat->root != OCN_NO_ID && seat->free.first == OCN_NO_ID) {
        append_queue(&seat->full, (ocn_queue){seat->root, seat->root}, s->next_full);
        seat->root = OCN_NO_ID;
    }
}

/* More ports suit a seat better, and then a later group, which heavy terminals have waited for. */
static bool suits_better(const ocn_seating *s, const ocn_levels *l, ocn_id a, ocn_id b)
{
    return b == OCN_NO_ID ||
           (s->ports[a] != s->ports[b] ? s->ports[a] > s->ports[b] : l->parent[a] > l->parent[b]);
}

/* A knock-out contest: each group sends its best terminal up, and has the runner-up in reserve. */
static void choose_sitters(ocn_seating *s, const ocn_levels *l, ocn_tree *tree)
{
    const ocn_id n = (ocn_id)l->instance->shape.n, size = l->sizes[l->top];

    for (ocn_id v = 0; v + 1 < size; v++) {
        const ocn_id sent = v < n ? v : s->seats[v].best[0];
        ocn_id *best = s->seats[l->parent[v]].best;

        if (suits_better(s, l, sent, best[0])) {
            best[1] = best[0];
            best[0] = sent;
        } else if (suits_better(s, l, sent, best[1])) {
            best[1] = sent;
        }
    }
    for (ocn_id v = size; v-- > n;)
        take_terminal(s, &s->seats[v], s->seats[v].best[s->seated[s->seats[v].best[0]]], tree);
}

/* The limits leave ports for all, so at the end one tree is left, or two that have only their
 * roots' ports. */
static void seat_terminals(ocn_seating *s, const ocn_levels *l, ocn_tree *tree)
{
    const ocn_shape *shape = &l->instance->shape;
    const ocn_id size = l->sizes[l->top];
    ocn_seat *top = &s->seats[size - 1];

    for (ocn_id v = 0; v < size; v++) {
        s->seats[v] = (ocn_seat){OCN_NO_ID, NO_QUEUE, NO_QUEUE, {OCN_NO_ID, OCN_NO_ID}};
        if (v < shape->n) {
            s->ports[v] = (ocn_id)shape->degree[v] - 1;
            s->seated[v] = false;
            tree->parent[v] = OCN_NONE;
        }
    }
    choose_sitters(s, l, tree);
    for (ocn_id v = 0; v < size; v++) { /* children before parents */
        if (v < shape->n && !s->seated[v])
            take_terminal(s, &s->seats[v], v, tree);
        fill_ports(s, &s->seats[v], tree);
        if (v + 1 < size)
            take_in(s, &s->seats[l->parent[v]], &s->seats[v], tree);
    }
    if (top->full.first != OCN_NO_ID && top->full.first != top->full.last)
        tree->parent[top->full.first] = top->full.last;
    tree->size = shape->n;
}

void ocn_seat_groups(ocn_seating *seating, const ocn_levels *levels, ocn_tree *tree,
                     size_t *scratch)
{
    if (levels->instance->shape.hub_degree > 0) {
        tree->size = levels->sizes[levels->top];
        for (size_t v = 0; v < tree->size; v++)
            tree->parent[v] = v + 1 < tree->size ? levels->parent[v] : OCN_NONE;
    } else {
        seat_terminals(seating, levels, tree);
    }
    ocn_tree_order(tree, scratch);
    ocn_tree_drop_idle_hubs(tree, levels->instance->shape.n, scratch);
}
