/* A degree file or a start tree says who is in the tree. */
#ifndef IO_TERMINAL_LIST_H
#define IO_TERMINAL_LIST_H

#include "io/flows/flows.h"

/* Makes the table's names those of `listed`, with a note of the junctions that come and of the
 * terminals without flow that go. `line` has the line of each listed name. Refuses a terminal that
 * has flow and is not listed: it "has no degree", or whatever `lack` says. */
bool terminal_list_apply(flow_table *table, const name_table *listed, const size_t *line,
                         const char *lack, read_report *report);

enum { NAMES_IN_NOTE = 8 };

/* The first few of some names, and their number. Start from {0}. */
typedef struct {
    size_t count;
    char text[NAMES_IN_NOTE * (SHOWN_SIZE + 4) + 1];
} name_sample;

void sample_add(name_sample *sample, const char *name);

/* Notes them, if there are any, as so many of a `kind` that meet a `fate`. */
void sample_note(const name_sample *sample, const char *kind, const char *fate,
                 read_report *report);

#endif
