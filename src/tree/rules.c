#include "tree/rules.h"

#include <string.h>

static bool is_rule(ocn_link_rule rule, double price)
{
    if (rule == OCN_LINK_PRICED)
        return price >= 0.0 && price <= 1e100;
    return rule == OCN_LINK_KEEP || rule == OCN_LINK_NEVER;
}

static bool is_pair(size_t from, size_t to, size_t n)
{
    return from < n && to < n && from != to;
}

ocn_error ocn_rules_check(const ocn_problem *problem)
{
    const ocn_rules *rules = problem->rules;
    const size_t n = problem->terminals;

    if ((!rules->links && rules->link_count > 0) || (!rules->old_links && rules->old_count > 0))
        return OCN_ERROR_ARGUMENT;
    if (problem->shape == OCN_SHAPE_HUBS || rules->other_rule == OCN_LINK_KEEP ||
        !is_rule(rules->other_rule, rules->other_price))
        return OCN_ERROR_RULE;
    for (size_t k = 0; k < rules->link_count; k++) {
        const ocn_link *link = &rules->links[k];

        if (!is_pair(link->from, link->to, n) || !is_rule(link->rule, link->price))
            return OCN_ERROR_RULE;
    }
    for (size_t k = 0; k < rules->old_count; k++)
        if (!is_pair(rules->old_links[k].from, rules->old_links[k].to, n))
            return OCN_ERROR_RULE;
    return OCN_OK;
}

/* A link of the tree is known by its lower end. OCN_NONE if the two are not linked. */
static size_t lower_end(const ocn_tree *tree, size_t a, size_t b)
{
    return tree->parent[a] == b ? a : tree->parent[b] == a ? b : OCN_NONE;
}

static size_t count_changes(const ocn_rules *rules, const ocn_tree *tree, size_t *is_old)
{
    size_t changes = tree->size - 1;

    memset(is_old, 0, tree->size * sizeof *is_old);
    for (size_t k = 0; k < rules->old_count; k++) {
        const size_t v = lower_end(tree, rules->old_links[k].from, rules->old_links[k].to);

        if (v != OCN_NONE && is_old[v]++ == 0)
            changes--;
    }
    return changes;
}

ocn_error ocn_rules_price(const ocn_rules *rules, const ocn_tree *tree, size_t *scratch,
                          double *price)
{
    size_t *is_listed = scratch, others = tree->size - 1;
    double sum = 0.0;

    if (rules->old_links && count_changes(rules, tree, scratch) > rules->max_changes)
        return OCN_ERROR_TREE;
    memset(is_listed, 0, tree->size * sizeof *is_listed);
    for (size_t k = 0; k < rules->link_count; k++) {
        const ocn_link *link = &rules->links[k];
        const size_t v = lower_end(tree, link->from, link->to);

        if (link->rule == (v == OCN_NONE ? OCN_LINK_KEEP : OCN_LINK_NEVER))
            return OCN_ERROR_TREE;
        if (v == OCN_NONE)
            continue;
        if (is_listed[v]++ > 0)
            return OCN_ERROR_RULE;
        sum += link->rule == OCN_LINK_PRICED ? link->price : 0.0;
        others--;
    }
    if (others > 0 && rules->other_rule == OCN_LINK_NEVER)
        return OCN_ERROR_TREE;
    *price = others > 0 ? sum + (double)others * rules->other_price : sum;
    return OCN_OK;
}
