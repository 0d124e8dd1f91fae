/* Gathers the flows that a format's reader finds, and puts them in order. */
#ifndef IO_BUILDER_H
#define IO_BUILDER_H

#include "io/flows/flow_table.h"
#include "io/text/report.h"

typedef struct {
    const flow_options *options;
    char mark;         /* the decimal mark, or 0 until it is known */
    flow_table *table; /* until builder_finish(), with the flows from terminals to themselves */
    size_t room;       /* for table->flows */
    bool merged;       /* builder_merge() has run */
    size_t repeats;    /* the flows that it added to an earlier one of their pair */
    bool in_doubt;     /* the format may be another */
    read_report *report;
} flow_builder;

/* The number of a name, which is added if it is new. NO_NAME, with a report, past the limits. */
size_t name_number(name_table *names, const char *name, size_t line, read_report *report);

/* The same for the table's names and a word of tokens.h, which may have been cut. */
size_t builder_name_token(flow_builder *builder, const char *word, size_t line);

/* Refuses a header that claims more terminals than the limit. */
bool builder_may_hold(const flow_builder *builder, double terminals, size_t line);

/* Names the terminals "1" to `count`, as the first names of the table. */
bool builder_number_terminals(flow_builder *builder, size_t count);

bool builder_add(flow_builder *builder, size_t from, size_t to, double amount);

/* Gives each terminal i the name that `name_of` returns for it. Those that get one name become
 * one, and those that get NULL go, with their flows. The order stays. */
typedef const char *new_name(const void *context, size_t terminal);
bool builder_rename(flow_builder *builder, new_name *name_of, const void *context);

/* Sorts the names and the flows, so that the order of a file does not change an answer, and adds
 * up repeated pairs. Nothing may be added afterwards. */
bool builder_merge(flow_builder *builder);

/* Merges, drops the flows from terminals to themselves, and refuses a table that has no flow. */
bool builder_finish(flow_builder *builder);

#endif
