/* Rules that no tree can keep, where the cause is cheap to see. */
#ifndef IO_CONFLICTS_H
#define IO_CONFLICTS_H

#include "io/text/names.h"
#include "io/text/report.h"
#include "ocn.h"

/* False, with the cause in the report, if it finds one. Under a limit on changes, sets *changes to
 * a number that every tree needs. The problem has rules whose links are sorted, and whose old links
 * form no loop. O((terminals + links) log links). */
bool rules_may_hold(const ocn_problem *problem, const name_table *names, size_t *changes,
                    read_report *report);

#endif
