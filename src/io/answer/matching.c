#include "io/answer/matching.h"

#include <stdlib.h>

typedef struct {
    const outline *tree, *old;
    size_t *twin;
    bool *taken;    /* by old vertex */
    size_t *votes;  /* by old vertex: its neighbours in common with the hub at hand */
    size_t *ballot; /* by old vertex: the poll that its votes belong to */
    size_t poll;
    size_t winner, most_votes;
} matcher;

/* The neighbours of node p are its parent and then its children. Start from q = UNMATCHED, which
 * also follows the last. */
static size_t next_neighbour(const outline *tree, size_t p, size_t q)
{
    const outline_node *node = tree->node;

    if (q == UNMATCHED && p > 0)
        return node[p].parent;
    q = q == UNMATCHED || q < p ? p + 1 : q + node[q].size;
    return q < p + node[p].size ? q : UNMATCHED;
}

/* An old vertex votes for each hub beside it that is still free. */
static void vote(matcher *m, size_t voter)
{
    const size_t p = m->old->node_of[voter];

    for (size_t q = UNMATCHED; (q = next_neighbour(m->old, p, q)) != UNMATCHED;) {
        const size_t hub = m->old->node[q].vertex;

        if (m->taken[hub])
            continue;
        m->votes[hub] = m->ballot[hub] == m->poll ? m->votes[hub] + 1 : 1;
        m->ballot[hub] = m->poll;
        if (m->votes[hub] > m->most_votes) {
            m->most_votes = m->votes[hub];
            m->winner = hub;
        }
    }
}

/* Finds the free old hub that has the most neighbours in common with node p. */
static void hold_poll(matcher *m, size_t p)
{
    m->poll++;
    m->most_votes = 0;
    for (size_t q = UNMATCHED; (q = next_neighbour(m->tree, p, q)) != UNMATCHED;)
        if (m->twin[m->tree->node[q].vertex] != UNMATCHED)
            vote(m, m->twin[m->tree->node[q].vertex]);
}

/* Pairs each hub that wins so many votes, from the leaves inwards. Returns the number to ask for
 * next: the same if that may pair more, or else the most that any hub won. */
static size_t pair_hubs(matcher *m, size_t enough)
{
    size_t next = 0;

    for (size_t p = m->tree->count; p-- > 0;) {
        size_t *twin = &m->twin[m->tree->node[p].vertex];

        if (*twin != UNMATCHED)
            continue;
        hold_poll(m, p);
        if (m->most_votes >= enough) {
            *twin = m->winner;
            m->taken[m->winner] = true;
        }
        if (m->most_votes > next)
            next = m->most_votes;
    }
    return next < enough ? next : enough;
}

bool match_hubs(const outline *tree, const outline *old, size_t terminals, size_t *twin)
{
    matcher m = {.tree = tree,
                 .old = old,
                 .twin = twin,
                 .taken = calloc(old->count, sizeof(bool)),
                 .votes = calloc(old->count, sizeof(size_t)),
                 .ballot = calloc(old->count, sizeof(size_t))};
    const bool ready = m.taken && m.votes && m.ballot;

    if (ready) {
        for (size_t v = 0; v < tree->count; v++)
            twin[v] = v < terminals ? v : UNMATCHED;
        for (size_t v = 0; v < terminals; v++)
            m.taken[v] = true;
        for (size_t enough = tree->count; enough > 0;)
            enough = pair_hubs(&m, enough);
    }
    free(m.taken);
    free(m.votes);
    free(m.ballot);
    return ready;
}

bool are_linked(const outline *tree, size_t a, size_t b)
{
    if (a == UNMATCHED || b == UNMATCHED)
        return false;

    const size_t p = tree->node_of[a], q = tree->node_of[b];
    return tree->node[p].parent == q || tree->node[q].parent == p;
}
