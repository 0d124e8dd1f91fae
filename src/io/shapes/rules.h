/* Reads a file of rules on links: rows of from,to,rule. */
#ifndef IO_RULES_H
#define IO_RULES_H

#include "io/text/names.h"
#include "io/text/text.h"
#include "ocn.h"

/* Start from {0}. */
typedef struct {
    ocn_link *links; /* sorted, as by links_sort() */
    size_t count;
} rule_list;

/* Every name must be one of the terminals. `mark` is the decimal mark, or 0 to find it. Free the
 * list, also on failure. rules_read() starts *report afresh. */
bool rules_read(const char *path, const name_table *terminals, char mark, rule_list *list,
                read_report *report);
bool rules_parse(const text_buffer *text, const name_table *terminals, char mark, rule_list *list,
                 read_report *report);

/* Sets the rule and the price of the link from one cell, or refuses it. */
bool rule_read(const char *text, char mark, size_t line, ocn_link *link, read_report *report);

/* Puts the lower end of each link first, and the links in the order of their ends. */
void links_sort(ocn_link *links, size_t count);

/* The rule on two terminals, listed or not, with a price of 0 unless it is priced. The links must
 * be sorted. */
ocn_link rule_between(const ocn_rules *rules, size_t a, size_t b);

bool are_same_rule(ocn_link a, ocn_link b);

#endif
