/* Reads flows, in any of the formats that ../README.md describes. */
#ifndef IO_FLOWS_H
#define IO_FLOWS_H

#include "io/flows/flow_table.h"
#include "io/text/text.h"

/* On failure these return false, and there is nothing to free. flows_read() takes "-" for
 * standard input and starts *report afresh; flows_parse() adds to it. */
bool flows_read(const char *path, const flow_options *options, flow_table *table,
                read_report *report);
bool flows_parse(const text_buffer *text, const flow_options *options, flow_table *table,
                 read_report *report);

#endif
