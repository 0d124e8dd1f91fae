/* Groups are peeled off from the rim inwards: the next grows from the node that has the least flow
 * left to others, so few are left stranded, and a regular mesh falls into regular tiles. */
#include "search/grouping.h"

#include <math.h>

/* As in a Huffman tree, a node with so many times the usual load waits for a higher level. */
#define HEAVY 2.0F

void ocn_grouper_carve(ocn_grouper *grouper, ocn_arena *arena, const ocn_instance *instance)
{
    const size_t n = instance->shape.n;

    grouper->seeds = (ocn_heap){OCN_TAKE(arena, ocn_times(4, n), ocn_heap_entry), 0};
    grouper->loose = OCN_TAKE(arena, n, float);
    grouper->leader = OCN_TAKE(arena, n, ocn_id);
    grouper->size = OCN_TAKE(arena, n, ocn_id);
    grouper->waiting = OCN_TAKE(arena, ocn_plus(n, 1), ocn_id);
    grouper->candidates = OCN_TAKE(arena, n, ocn_id);
    grouper->group = OCN_TAKE(arena, n, ocn_id);
}

static float blurred(float x, ocn_random *random)
{
    return random ? x * (1.0F + 0.3F * (float)ocn_random_unit(random)) : x;
}

/* A node is in the heap once for each time that its loose flow fell. This starts it afresh. */
static void list_seeds(ocn_grouper *g, const ocn_levels *l, ocn_random *random)
{
    g->seeds.size = 0;
    for (ocn_id u = 0; u < l->count; u++)
        if (g->leader[u] == OCN_NO_ID)
            ocn_heap_push(&g->seeds, blurred(g->loose[u], random), u, u);
}

/* Puts node u into the seed's group. Returns the new number of candidates. */
static size_t enrol(ocn_grouper *g, ocn_levels *l, ocn_id u, ocn_id seed, size_t candidates)
{
    g->leader[u] = seed;
    g->size[seed]++;
    for (const ocn_arc *arc = l->arcs + l->first[u]; arc < l->arcs + l->first[u + 1]; arc++) {
        if (g->leader[arc->to] != OCN_NO_ID)
            continue;
        if (l->sum[arc->to] == 0.0F)
            g->candidates[candidates++] = arc->to;
        l->sum[arc->to] += arc->amount;
    }
    return candidates;
}

/* Each step takes the node that has the largest share of its loose flow with the group. */
static void grow_group(ocn_grouper *g, ocn_levels *l, ocn_id seed, size_t most, float usual,
                       size_t *rank, ocn_random *random)
{
    const float heaviest = HEAVY * fmaxf(usual, l->load[seed]);
    size_t candidates = 0;

    for (ocn_id next = seed; next != OCN_NO_ID;) {
        float best = 0.0F;

        candidates = enrol(g, l, next, seed, candidates);
        next = OCN_NO_ID;
        for (size_t k = 0; k < candidates && g->size[seed] < most; k++) {
            const ocn_id u = g->candidates[k];
            const float share = blurred(l->sum[u] / fmaxf(g->loose[u], l->sum[u]), random);

            if (share > best && g->leader[u] == OCN_NO_ID && l->load[u] <= heaviest) {
                best = share;
                next = u;
            }
        }
    }
    for (size_t k = 0; k < candidates; k++) {
        const ocn_id u = g->candidates[k];

        g->loose[u] -= l->sum[u];
        l->sum[u] = 0.0F;
        if (g->leader[u] == OCN_NO_ID)
            ocn_heap_push(&g->seeds, blurred(g->loose[u], random), (*rank)++, u);
    }
}

/* The group that a node has its largest flow with, or l->count. */
static size_t anchor_of(const ocn_grouper *g, const ocn_levels *l, ocn_id u)
{
    size_t anchor = l->count;
    float largest = 0.0F;

    for (const ocn_arc *arc = l->arcs + l->first[u]; arc < l->arcs + l->first[u + 1]; arc++) {
        if (arc->amount > largest) {
            largest = arc->amount;
            anchor = g->leader[arc->to];
        }
    }
    return anchor;
}

/* Nodes that were left alone join others that lean on the same group. */
static void gather_strays(ocn_grouper *g, const ocn_levels *l, size_t most, float usual)
{
    for (size_t u = 0; u <= l->count; u++)
        g->waiting[u] = OCN_NO_ID;
    for (ocn_id u = 0; u < l->count; u++) {
        if (g->size[u] != 1 || l->load[u] > HEAVY * usual)
            continue;

        ocn_id *host = &g->waiting[anchor_of(g, l, u)];
        if (*host == OCN_NO_ID || g->size[*host] == most) {
            *host = u;
        } else {
            g->leader[u] = *host;
            g->size[*host]++;
        }
    }
}

void ocn_group_level(ocn_grouper *grouper, ocn_levels *levels, size_t most, ocn_random *random)
{
    ocn_grouper *g = grouper;
    ocn_levels *l = levels;
    ocn_id size = l->sizes[l->top];
    size_t rank = l->count;
    double total = 0.0;

    for (ocn_id u = 0; u < l->count; u++) {
        total += g->loose[u] = l->load[u];
        g->leader[u] = g->group[u] = OCN_NO_ID;
        g->size[u] = 0;
    }
    list_seeds(g, l, random);

    const float usual = (float)(total / (double)l->count);
    while (g->seeds.size > 0) {
        const ocn_id seed = (ocn_id)ocn_heap_pop(&g->seeds);

        if (g->leader[seed] == OCN_NO_ID)
            grow_group(g, l, seed, most, usual, &rank, random);
        if (g->seeds.size > 3 * l->count)
            list_seeds(g, l, random);
    }
    gather_strays(g, l, most, usual);

    for (ocn_id u = 0; u < l->count; u++) {
        const ocn_id leader = g->leader[u];

        if (g->size[leader] > 1 && g->group[leader] == OCN_NO_ID)
            g->group[leader] = size++;
        l->parent[l->vertex[u]] = g->group[leader];
    }
    l->sizes[++l->top] = size;
}
