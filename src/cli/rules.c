#include "cli/rules.h"

#include "io/shapes/conflicts.h"
#include "io/text/figure.h"

#include <stdlib.h>

const option rule_options[] = {
    {"--links", "FILE", "rows of from,to,rule: keep, never, or a price"},
    {"--other-links", "RULE", "never or a price, for pairs not listed (default 0)"},
    {"--max-changes", "K", "with --start: at most K links are new"},
    {NULL, NULL, NULL}};

/* So many changes never bind, and they fit the size_t of every build that verifies the answer. */
#define MOST_CHANGES 1000000000

const char *rule_option_given(const arguments *args)
{
    const option *o = rule_options;

    while (o->name && !option_given(args, o->name))
        o++;
    return o->name;
}

/* The two options that need no file. */
static exit_status read_rule_values(const arguments *args, ocn_rules *rules)
{
    const char *text = option_text(args, "--other-links");
    read_report report = {.file = "--other-links"};
    ocn_link other = {0};
    uint64_t changes = 0;
    double price;

    if (text && (!rule_read(text, '.', 0, &other, &report) || other.rule == OCN_LINK_KEEP ||
                 (other.rule == OCN_LINK_PRICED && !read_figure(text, &price))))
        return fail(STATUS_INPUT, "--other-links takes never or a price from 0 to 1e100, not '%s'",
                    text);
    if (!option_whole(args, "--max-changes", &changes))
        return STATUS_INPUT;
    rules->other_rule = other.rule;
    rules->other_price = other.price;
    rules->max_changes = changes < MOST_CHANGES ? (size_t)changes : MOST_CHANGES;
    return STATUS_OK;
}

exit_status check_rules(const arguments *args, ocn_method method)
{
    const char *given = rule_option_given(args);
    ocn_rules rules;

    if (given && option_given(args, "--hub-degree"))
        return fail(STATUS_INPUT,
                    "%s cannot apply among hubs, since the solver makes those up, and every link "
                    "ends at one; list them as junctions in a file for --max-degree",
                    given);
    if (given && method == OCN_METHOD_PAPER)
        return fail(STATUS_INPUT,
                    "%s cannot apply to --method paper, whose trees and bound know only degrees; "
                    "leave out one of the two",
                    given);
    if (option_given(args, "--max-changes") && !option_given(args, "--start"))
        return fail(STATUS_INPUT, "--max-changes counts the links that are not in today's tree; "
                                  "give that with --start TREE");
    return read_rule_values(args, &rules);
}

/* The mark that --decimal names, which the reader of the flows has checked, or 0. */
static char chosen_mark(const arguments *args)
{
    const char *word = option_text(args, "--decimal");

    return (char)(!word ? '\0' : *word == 'c' || *word == 'C' || *word == ',' ? ',' : '.');
}

exit_status load_rules(const arguments *args, const name_table *names, const start_tree *start,
                       const name_table *start_names, rule_set *set)
{
    const char *path = option_text(args, "--links");
    ocn_rules *rules = &set->rules;
    exit_status status = read_rule_values(args, rules);

    if (status == STATUS_OK && path) {
        read_report report;

        rules_read(path, names, chosen_mark(args), &set->list, &report);
        rules->links = set->list.links;
        rules->link_count = set->list.count;
        status = relay(&report);
    }
    if (status != STATUS_OK || !option_given(args, "--max-changes"))
        return status;
    rules->old_links = set->old_links = calloc(start->count, sizeof *set->old_links);
    if (!set->old_links)
        return out_of_memory();
    for (; rules->old_count < start->count; rules->old_count++) {
        const ocn_edge edge = start->edges[rules->old_count];

        set->old_links[rules->old_count] =
            (ocn_edge){names_find(names, start_names->name[edge.from]),
                       names_find(names, start_names->name[edge.to])};
    }
    return STATUS_OK;
}

static bool says_nothing(const ocn_rules *rules)
{
    const ocn_link free_link = {0};

    for (size_t k = 0; k < rules->link_count; k++)
        if (!are_same_rule(rules->links[k], free_link))
            return false;
    return !rules->old_links && rules->other_rule == OCN_LINK_PRICED && rules->other_price == 0.0;
}

exit_status apply_rules(const arguments *args, const rule_set *set, const name_table *names,
                        ocn_problem *problem)
{
    const char *path = option_text(args, "--links");
    read_report report = {.file = path ? path : "--other-links"};
    size_t needed = 0;

    if (says_nothing(&set->rules))
        return STATUS_OK;
    problem->rules = &set->rules;
    if (!rules_may_hold(problem, names, &needed, &report))
        return relay(&report);
    if (needed > set->rules.max_changes)
        return fail(STATUS_INPUT,
                    "%s: it takes %zu new link%s or more to bring this tree within the shape and "
                    "the rules; raise --max-changes",
                    option_text(args, "--start"), needed, plural(needed));
    return STATUS_OK;
}

exit_status report_no_tree(ocn_error error)
{
    if (error == OCN_ERROR_NO_TREE)
        return fail(STATUS_UNPROVEN, "no tree of the shape keeps the rules, and that is proven; "
                                     "loosen them, or the degrees");
    return fail(STATUS_UNPROVEN,
                "no tree that keeps the rules was found, but it is not proven that there is none; "
                "allow more --effort or --time, give one with --start, or loosen the rules");
}

void free_rules(rule_set *set)
{
    free(set->list.links);
    free(set->old_links);
}
