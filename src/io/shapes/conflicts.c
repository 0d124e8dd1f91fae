#include "io/shapes/conflicts.h"

#include "io/shapes/parts.h"
#include "io/shapes/rules.h"
#include "io/text/allocate.h"

#include <stdlib.h>
#include <string.h>

/* Sets count[i] to the listed links at terminal i that have this rule. Returns their number. */
static size_t count_links(const ocn_problem *problem, ocn_link_rule rule, size_t *count)
{
    const ocn_rules *rules = problem->rules;
    size_t links = 0;

    memset(count, 0, problem->terminals * sizeof *count);
    for (size_t k = 0; k < rules->link_count; k++) {
        if (rules->links[k].rule == rule) {
            count[rules->links[k].from]++;
            count[rules->links[k].to]++;
            links++;
        }
    }
    return links;
}

static bool kept_links_fit(const ocn_problem *problem, char *const *name, size_t *scratch,
                           read_report *report)
{
    const ocn_rules *rules = problem->rules;

    parts_reset(scratch, problem->terminals);
    for (size_t k = 0; k < rules->link_count; k++) {
        const ocn_link link = rules->links[k];

        if (link.rule == OCN_LINK_KEEP && !parts_join(scratch, link.from, link.to))
            return REFUSE(report, 0,
                          "the kept links form a loop, through the one between \"%s\" and \"%s\"; "
                          "a tree has none, so let one of them go",
                          SHOWN(name[link.from]), SHOWN(name[link.to]));
    }
    count_links(problem, OCN_LINK_KEEP, scratch);
    for (size_t i = 0; i < problem->terminals; i++)
        if (scratch[i] > problem->degree[i])
            return REFUSE(
                report, 0,
                "\"%s\" has %zu kept links, but may have only %zu; keep fewer, or allow it more",
                SHOWN(name[i]), scratch[i], problem->degree[i]);
    return true;
}

/* A terminal that no possible links lead to from the first, or NO_NAME. Where unlisted pairs are
 * possible, each look at a pair either reaches a terminal or meets a barred link. */
static size_t find_cut_off(const ocn_problem *problem, size_t *scratch)
{
    const ocn_rules *rules = problem->rules;
    const size_t n = problem->terminals;
    size_t *queue = scratch, reached = 1;

    parts_reset(scratch, n);
    if (rules->other_rule == OCN_LINK_NEVER) {
        for (size_t k = 0; k < rules->link_count; k++)
            if (rules->links[k].rule != OCN_LINK_NEVER)
                parts_join(scratch, rules->links[k].from, rules->links[k].to);
        while (reached < n && part_of(scratch, reached) == part_of(scratch, 0))
            reached++;
        return reached < n ? reached : NO_NAME;
    }
    for (size_t k = 0; k < reached; k++) {
        for (size_t j = reached; j < n; j++) {
            const size_t v = queue[j];

            if (rule_between(rules, queue[k], v).rule != OCN_LINK_NEVER) {
                queue[j] = queue[reached];
                queue[reached++] = v;
            }
        }
    }
    return reached < n ? queue[reached] : NO_NAME;
}

/* An old link that goes relieves at most two overfull terminals. */
static size_t changes_needed(const ocn_problem *problem, size_t *count)
{
    const ocn_rules *rules = problem->rules;
    size_t new_kept = count_links(problem, OCN_LINK_KEEP, count), usable = 0, excess = 0, going = 0;

    for (size_t k = 0; k < rules->old_count; k++) {
        const ocn_edge old = rules->old_links[k];
        const ocn_link_rule rule = rule_between(rules, old.from, old.to).rule;

        usable += rule != OCN_LINK_NEVER;
        new_kept -= rule == OCN_LINK_KEEP;
        count[old.from] += rule == OCN_LINK_PRICED;
        count[old.to] += rule == OCN_LINK_PRICED;
    }
    for (size_t i = 0; i < problem->terminals; i++) {
        const size_t over = count[i] > problem->degree[i] ? count[i] - problem->degree[i] : 0;

        excess += over;
        going = over > going ? over : going;
    }
    going = going > (excess + 1) / 2 ? going : (excess + 1) / 2;

    const size_t lacking = problem->terminals - 1 - usable + going;
    return lacking > new_kept ? lacking : new_kept;
}

bool rules_may_hold(const ocn_problem *problem, const name_table *names, size_t *changes,
                    read_report *report)
{
    size_t *scratch = input_allocate(problem->terminals, sizeof *scratch, report);

    if (scratch && kept_links_fit(problem, names->name, scratch, report)) {
        const size_t v = find_cut_off(problem, scratch);

        if (v != NO_NAME)
            report_error(report, 0,
                         "no possible links connect \"%s\" with \"%s\"; allow more links",
                         SHOWN(names->name[0]), SHOWN(names->name[v]));
        else if (problem->rules->old_links)
            *changes = changes_needed(problem, scratch);
    }
    free(scratch);
    return report->status == READ_OK;
}
