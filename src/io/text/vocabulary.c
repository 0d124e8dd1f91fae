#include "io/text/vocabulary.h"

#include "io/text/report.h"

#include <stdint.h>
#include <stdio.h>
#include <string.h>

const char *const shape_words[] = {"degrees", "max_degree", "hub_degree", NULL};
const char *const method_words[] = {"best", "paper", NULL};
const char *const bound_words[] = {"trivial",  "paper", "combined", "exact",
                                   "cut_tree", "local", NULL};
const char *const outcome_words[] = {"optimal", "bounded", "stopped", NULL};

const char *shape_text(char *text, const ocn_problem *problem)
{
    const char *terminals = ROUNDED((double)problem->terminals);
    const bool exact = problem->shape == OCN_SHAPE_DEGREES;
    size_t least = SIZE_MAX, most = 0;

    if (problem->shape == OCN_SHAPE_HUBS) {
        snprintf(text, SHAPE_TEXT_SIZE, "%s terminals joined by hubs of at most %zu links",
                 terminals, problem->hub_degree);
        return text;
    }
    for (size_t i = 0; i < problem->terminals; i++) {
        least = problem->degree[i] < least ? problem->degree[i] : least;
        most = problem->degree[i] > most ? problem->degree[i] : most;
    }
    if (least == most)
        snprintf(text, SHAPE_TEXT_SIZE, "%s terminals with %s %zu link%s each", terminals,
                 exact ? "exactly" : "at most", most, plural(most));
    else
        snprintf(text, SHAPE_TEXT_SIZE, "%s terminals with %s of %zu to %zu links", terminals,
                 exact ? "exact degrees" : "limits", least, most);
    return text;
}

static void add_clause(char *text, const char *before, const char *figure, const char *after)
{
    const size_t used = strlen(text);

    snprintf(text + used, RULES_TEXT_SIZE - used, "%s%s%s%s", used ? ", " : "", before, figure,
             after);
}

const char *rules_text(char *text, const ocn_rules *rules)
{
    static const char *const alone[] = {" priced", " kept", " barred"}; /* by ocn_link_rule */
    static const char *const first[][2] = {{" link priced", " links priced"},
                                           {" link kept", " links kept"},
                                           {" link barred", " links barred"}};
    size_t count[3] = {0};

    *text = '\0';
    if (!rules)
        return text;
    for (size_t k = 0; k < rules->link_count; k++)
        count[rules->links[k].rule]++;
    for (size_t r = 0; r < 3; r++)
        if (count[r] > 0)
            add_clause(text, "", ROUNDED((double)count[r]),
                       *text ? alone[r] : first[r][count[r] > 1]);
    if (rules->other_rule == OCN_LINK_NEVER)
        add_clause(text, "no other link possible", "", "");
    else if (rules->other_price > 0.0)
        add_clause(text, *text ? "any other at " : "each link at ", ROUNDED(rules->other_price),
                   "");
    if (rules->old_links)
        add_clause(text, "at most ", ROUNDED((double)rules->max_changes),
                   rules->max_changes == 1 ? " change" : " changes");
    return text;
}
