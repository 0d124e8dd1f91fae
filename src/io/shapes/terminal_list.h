/* A degree file or a start tree says who is in the tree. */
#ifndef IO_TERMINAL_LIST_H
#define IO_TERMINAL_LIST_H

#include "io/flows/flows.h"

/* Makes the table's names those of `listed`, with a note of the junctions that come and of the
 * terminals without flow that go. `line` has the line of each listed name. Refuses a terminal that
 * has flow and is not listed: it "has no degree", or whatever `lack` says. */
bool terminal_list_apply(flow_table *table, const name_table *listed, const size_t *line,
                         const char *lack, read_report *report);

/* Refuses a terminal that is not listed, with a hint if a listed name that is no terminal is near
 * it. Returns false. */
bool terminal_list_refuse(const flow_table *table, size_t terminal, const name_table *listed,
                          const size_t *line, const char *lack, read_report *report);

#endif
