#include "io/answer/answer.h"

#include "io/answer/matching.h"

#include <math.h>
#include <stdio.h>
#include <stdlib.h>

static void mark_new_links(answer *a, const outline *old, const size_t *twin)
{
    const outline_node *node = a->tree.node;

    for (size_t p = 1; p < a->tree.count; p++) {
        a->is_new[p] = !are_linked(old, twin[node[p].vertex], twin[node[node[p].parent].vertex]);
        a->links_changed += a->is_new[p];
    }
}

static bool compare_with_start(answer *a, const start_tree *start)
{
    const size_t n = a->problem->terminals;
    size_t *twin = calloc(a->tree.count, sizeof *twin);
    outline old = {0};

    a->is_new = calloc(a->tree.count, sizeof *a->is_new);

    const bool matched = twin && a->is_new &&
                         outline_build(&old, n, start->edges, NULL, start->count) &&
                         match_hubs(&a->tree, &old, n, twin);
    if (matched) {
        mark_new_links(a, &old, twin);
        for (size_t v = n; v < a->tree.count; v++)
            a->name[v] = twin[v] == UNMATCHED ? NULL : start->hubs.name[twin[v] - n];
    }
    outline_free(&old);
    free(twin);
    return matched;
}

static bool name_other_hubs(answer *a, const name_table *terminals, const start_tree *start)
{
    size_t number = 0;
    char name[32];

    for (size_t p = 0; p < a->tree.count; p++) {
        if (node_name(a, p))
            continue;
        do
            snprintf(name, sizeof name, "hub %zu", ++number);
        while (names_find(terminals, name) != NO_NAME ||
               (start && names_find(&start->hubs, name) != NO_NAME));

        const size_t k = names_add(&a->made_up, name);
        if (k == NO_NAME)
            return false;
        a->name[a->tree.node[p].vertex] = a->made_up.name[k];
    }
    return true;
}

bool answer_build(answer *a, const ocn_problem *problem, const ocn_result *result,
                  const name_table *terminals, const start_tree *start)
{
    const ocn_certificate *claim = &result->certificate;

    *a = (answer){.problem = problem, .result = result};
    a->name = calloc(claim->edge_count + 1, sizeof(const char *));
    if (!a->name || !outline_build(&a->tree, problem->terminals, claim->edges, result->loads,
                                   claim->edge_count))
        return false;
    for (size_t v = 0; v < problem->terminals; v++)
        a->name[v] = terminals->name[v];
    return (!start || compare_with_start(a, start)) && name_other_hubs(a, terminals, start);
}

const char *node_name(const answer *a, size_t p)
{
    return a->name[a->tree.node[p].vertex];
}

bool node_is_hub(const answer *a, size_t p)
{
    return a->tree.node[p].vertex >= a->problem->terminals;
}

double start_gap(const ocn_result *result)
{
    const double bound = result->certificate.lower_bound;

    return (result->start_cost - bound) / bound;
}

bool is_gap_met(const answer *a)
{
    return a->result->outcome == OCN_OPTIMAL || a->result->gap <= a->wanted_gap;
}

double highest_load(const answer *a)
{
    double highest = 0.0;

    for (size_t p = 1; p < a->tree.count; p++)
        highest = fmax(highest, a->tree.node[p].load);
    return highest;
}

void answer_free(answer *a)
{
    outline_free(&a->tree);
    free(a->name);
    free(a->is_new);
    names_free(&a->made_up);
}
