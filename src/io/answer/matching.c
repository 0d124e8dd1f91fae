#include "io/answer/matching.h"

#include <stdlib.h>

/* A parent with more old links than this does not vote, or it would cost their number squared. */
enum { MOST_LINKS_OF_PARENT = 64 };

typedef struct {
    const outline *tree;
    size_t *first, *beside;  /* the old neighbours of v are beside[first[v] .. first[v + 1]) */
    size_t *twin, *new_twin; /* by new vertex, and by old */
    size_t *votes;           /* by old vertex: its neighbours in common with the hub at hand */
    size_t *ballot;          /* by old vertex: the poll that its votes belong to */
    size_t poll;
    size_t winner, most_votes;
} matcher;

static void list_neighbours(matcher *m, const old_links *old)
{
    for (size_t k = 0; k < old->count; k++) {
        m->first[old->edges[k].from]++;
        m->first[old->edges[k].to]++;
    }
    for (size_t v = 0; v < old->vertices; v++)
        m->first[v + 1] += m->first[v];
    for (size_t k = old->count; k-- > 0;) {
        m->beside[--m->first[old->edges[k].from]] = old->edges[k].to;
        m->beside[--m->first[old->edges[k].to]] = old->edges[k].from;
    }
}

/* The twin of node q, if it has one, votes for each old hub beside it that is still free. */
static void vote(matcher *m, size_t q, size_t most_links)
{
    const size_t voter = m->twin[m->tree->node[q].vertex];

    if (voter == UNMATCHED || m->first[voter + 1] - m->first[voter] > most_links)
        return;
    for (size_t k = m->first[voter]; k < m->first[voter + 1]; k++) {
        const size_t hub = m->beside[k];

        if (m->new_twin[hub] != UNMATCHED)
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
    const outline_node *node = m->tree->node;

    m->poll++;
    m->most_votes = 0;
    vote(m, node[p].parent, MOST_LINKS_OF_PARENT);
    for (size_t c = p + 1; c < p + node[p].size; c += node[c].size)
        vote(m, c, SIZE_MAX);
}

/* Pairs each hub that wins so many votes, from the leaves inwards. Returns the most that another
 * won. */
static size_t pair_hubs(matcher *m, size_t enough)
{
    size_t next = 0;

    for (size_t p = m->tree->count; p-- > 0;) {
        const size_t v = m->tree->node[p].vertex;

        if (m->twin[v] != UNMATCHED)
            continue;
        hold_poll(m, p);
        if (m->most_votes >= enough) {
            m->twin[v] = m->winner;
            m->new_twin[m->winner] = v;
        } else if (m->most_votes > next) {
            next = m->most_votes;
        }
    }
    return next;
}

bool match_hubs(const outline *tree, const old_links *old, size_t terminals, size_t *new_twin)
{
    matcher m = {.tree = tree,
                 .first = calloc(old->vertices + 1, sizeof(size_t)),
                 .beside = calloc(old->count + 1, 2 * sizeof(size_t)),
                 .twin = calloc(tree->count, sizeof(size_t)),
                 .new_twin = new_twin,
                 .votes = calloc(old->vertices, sizeof(size_t)),
                 .ballot = calloc(old->vertices, sizeof(size_t))};
    const bool ready = m.first && m.beside && m.twin && m.votes && m.ballot;

    if (ready) {
        list_neighbours(&m, old);
        for (size_t v = 0; v < tree->count; v++)
            m.twin[v] = v < terminals ? v : UNMATCHED;
        for (size_t v = 0; v < old->vertices; v++)
            new_twin[v] = v < terminals ? v : UNMATCHED;

        /* The votes asked for fall by a quarter each time, so the passes are few. */
        for (size_t enough = pair_hubs(&m, SIZE_MAX); enough > 0; enough -= (enough + 3) / 4)
            pair_hubs(&m, enough);
        pair_hubs(&m, 1); /* for hubs whose only voter is a parent from the last pass */
    }
    free(m.first);
    free(m.beside);
    free(m.twin);
    free(m.votes);
    free(m.ballot);
    return ready;
}
