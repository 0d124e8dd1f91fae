#include "io/answer/answer.h"

#include "io/answer/matching.h"

#include <math.h>
#include <stdio.h>
#include <stdlib.h>

static bool hang_from(answer *a, size_t root)
{
    const ocn_certificate *claim = &a->result->certificate;

    outline_free(&a->tree);
    return outline_build(&a->tree, a->problem->terminals, claim->edges, a->result->loads,
                         claim->edge_count, root);
}

static const char *old_name(const answer *a, size_t v)
{
    const size_t n = a->problem->terminals;

    return v < n ? a->name[v] : a->asked.start->hubs.name[v - n];
}

/* Returns the twin of each vertex of the start, from malloc(). NULL if memory ran out. */
static size_t *name_old_hubs(answer *a)
{
    const start_tree *start = a->asked.start;
    const size_t n = a->problem->terminals;
    const old_links old = {start->edges, start->count, n + start->hubs.count};
    size_t *twin = calloc(old.vertices, sizeof *twin);

    if (!twin || !match_hubs(&a->tree, &old, n, twin)) {
        free(twin);
        return NULL;
    }
    for (size_t v = n; v < old.vertices; v++)
        if (twin[v] != UNMATCHED)
            a->name[twin[v]] = old_name(a, v);
    return twin;
}

static bool name_other_hubs(answer *a)
{
    const start_tree *start = a->asked.start;
    size_t number = 0;
    char name[32];

    for (size_t p = 0; p < a->tree.count; p++) {
        if (node_name(a, p))
            continue;
        do
            snprintf(name, sizeof name, "hub %zu", ++number);
        while (names_find(a->asked.terminals, name) != NO_NAME ||
               (start && names_find(&start->hubs, name) != NO_NAME));

        const size_t k = names_add(&a->made_up, name);
        if (k == NO_NAME)
            return false;
        a->name[a->tree.node[p].vertex] = a->made_up.name[k];
    }
    return true;
}

/* The lower end of the link between two vertices, which may be UNMATCHED. NULL if there is none. */
static outline_node *link_between(const outline *tree, size_t u, size_t v)
{
    if (u == UNMATCHED || v == UNMATCHED)
        return NULL;

    const size_t p = tree->node_of[u], q = tree->node_of[v];
    outline_node *lower = &tree->node[p > q ? p : q];
    return lower->parent == (p > q ? q : p) ? lower : NULL;
}

static bool list_changes(answer *a, const size_t *twin)
{
    const start_tree *start = a->asked.start;
    outline_node *node = a->tree.node;

    a->removed.link = calloc(start->count + 1, sizeof(named_link));
    a->added.link = calloc(a->tree.count, sizeof(named_link));
    if (!a->removed.link || !a->added.link)
        return false;
    for (size_t p = 1; p < a->tree.count; p++)
        node[p].is_new = true;
    for (size_t k = 0; k < start->count; k++) {
        const ocn_edge old = start->edges[k];
        outline_node *kept = link_between(&a->tree, twin[old.from], twin[old.to]);

        if (kept)
            kept->is_new = false;
        else
            a->removed.link[a->removed.count++] =
                (named_link){old_name(a, old.from), old_name(a, old.to)};
    }
    for (size_t p = 1; p < a->tree.count; p++)
        if (node[p].is_new)
            a->added.link[a->added.count++] =
                (named_link){node_name(a, node[p].parent), node_name(a, p)};
    return true;
}

bool answer_build(answer *a, const ocn_problem *problem, const ocn_result *result, question asked)
{
    *a = (answer){.problem = problem, .result = result, .asked = asked};
    a->name = calloc(result->certificate.edge_count + 1, sizeof(const char *));
    if (!a->name || !hang_from(a, CENTRE))
        return false;
    for (size_t v = 0; v < problem->terminals; v++)
        a->name[v] = asked.terminals->name[v];

    size_t *twin = asked.start ? name_old_hubs(a) : NULL;
    const bool built = (twin || !asked.start) && name_other_hubs(a) &&
                       (asked.root == CENTRE || hang_from(a, asked.root)) &&
                       (!twin || list_changes(a, twin));
    free(twin);
    return built;
}

const char *node_name(const answer *a, size_t p)
{
    return a->name[a->tree.node[p].vertex];
}

bool node_is_hub(const answer *a, size_t p)
{
    return a->tree.node[p].vertex >= a->problem->terminals;
}

bool is_start_priced(const answer *a)
{
    return a->asked.start && a->result->start_cost > 0.0;
}

double start_gap(const ocn_result *result)
{
    const double bound = result->certificate.lower_bound;

    return (result->start_cost - bound) / bound;
}

bool is_gap_met(const answer *a)
{
    return a->result->outcome == OCN_OPTIMAL || a->result->gap <= a->asked.gap;
}

double mean_hops(const answer *a)
{
    const ocn_result *result = a->result;
    double sum = 0.0;

    for (size_t k = 0; k < result->certificate.edge_count; k++)
        sum += result->loads[k];
    return (result->link_cost > 0.0 ? sum : result->certificate.cost) / result->total_flow;
}

double highest_load(const answer *a)
{
    const ocn_result *result = a->result;
    double highest = 0.0;

    for (size_t k = 0; k < result->certificate.edge_count; k++)
        highest = fmax(highest, result->loads[k]);
    return highest;
}

void answer_free(answer *a)
{
    outline_free(&a->tree);
    free(a->name);
    free(a->removed.link);
    free(a->added.link);
    names_free(&a->made_up);
}
