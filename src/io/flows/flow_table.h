/* What the readers of flows are asked, and what they give. */
#ifndef IO_FLOW_TABLE_H
#define IO_FLOW_TABLE_H

#include "io/text/names.h"
#include "ocn.h"

#include <stdbool.h>

enum { MOST_FLOW_COLUMNS = 64 };

/* The values of the options as they were typed; the reader checks them. NULL: not given. */
typedef struct {
    const char *from, *to;               /* a column's name, or its number from 1 */
    const char *flow[MOST_FLOW_COLUMNS]; /* columns that add up, or which QAPLIB matrix */
    size_t flow_count;
    const char *format;  /* one of those in flows.c */
    const char *decimal; /* point or comma, or the mark itself */
    bool keep_names;     /* no name is taken for a total, or for a spelling of another */
} flow_options;

typedef struct {
    name_table names;   /* every terminal that the file names, with flow or not; sorted */
    ocn_flow *flows;    /* above zero, between two terminals, each directed pair once; sorted */
    size_t count;       /* at least 1 */
    double total;       /* of the amounts */
    const char *format; /* the word for --format that names what was found */
    char layout[512];   /* the same for people, with the columns that were used */
} flow_table;

/* Sets busy[i], one per name, to whether terminal i has any flow. Returns how many have. */
size_t flows_mark_busy(const flow_table *table, bool *busy);

void flows_free(flow_table *table);

#endif
