/* Gathers the flows that a format's reader finds, and puts them in order. */
#ifndef IO_BUILDER_H
#define IO_BUILDER_H

#include "io/flows/flows.h"

typedef struct {
    const flow_options *options;
    char mark; /* the decimal mark, or 0 until it is known */
    flow_table *table;
    size_t room;     /* for table->flows */
    double diagonal; /* the flow from terminals to themselves, which is left out */
    read_report *report;
} flow_builder;

/* The number of a name, which is added if it is new. NO_NAME, with a report, past the limits. */
size_t name_number(name_table *names, const char *name, size_t line, read_report *report);

/* Refuses a header that claims more terminals than the limit. */
bool builder_may_hold(const flow_builder *builder, double terminals, size_t line);

/* Names the terminals "1" to `count`, as the first names of the table. */
bool builder_number_terminals(flow_builder *builder, size_t count);

bool builder_add(flow_builder *builder, size_t from, size_t to, double amount);

/* Sorts the names and the flows, so that the order of a file does not change an answer. Adds up
 * repeated pairs, and refuses a table that has no flow. */
bool builder_finish(flow_builder *builder);

#endif
