/* The options that put rules on links, for `ocn solve` and `ocn verify`. */
#ifndef CLI_RULES_H
#define CLI_RULES_H

#include "cli/options.h"
#include "io/shapes/rules.h"
#include "io/shapes/start.h"

extern const option rule_options[];

/* Start from {0}. */
typedef struct {
    ocn_rules rules; /* its links are sorted */
    rule_list list;
    ocn_edge *old_links;
} rule_set;

/* The first of these options that is given, or NULL. */
const char *rule_option_given(const arguments *args);

/* Refuses what is wrong with them before any file is read. */
exit_status check_rules(const arguments *args, ocn_method method);

/* Reads the rules on the terminals `names`. The start, if any, is on `start_names`, all of which
 * are among them. Free the set even if this fails. */
exit_status load_rules(const arguments *args, const name_table *names, const start_tree *start,
                       const name_table *start_names, rule_set *set);

/* Gives the problem the rules, unless they say nothing. Refuses any that plainly cannot hold. */
exit_status apply_rules(const arguments *args, const rule_set *set, const name_table *names,
                        ocn_problem *problem);

/* Says that a solve ended with OCN_ERROR_NO_TREE or OCN_ERROR_NOT_FOUND. */
exit_status report_no_tree(ocn_error error);

void free_rules(rule_set *set);

#endif
