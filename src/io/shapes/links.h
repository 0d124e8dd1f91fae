/* A list of links, as a start tree's file has them. */
#ifndef IO_LINKS_H
#define IO_LINKS_H

#include "io/flows/flows.h"

typedef struct {
    name_table names;
    size_t *name_line; /* where each name comes first */
    ocn_edge *edges;   /* between the names */
    size_t *edge_line;
    size_t count;
} link_list;

/* The terminals help to tell the header and the columns. Free the list, also on failure. */
bool links_parse(const text_buffer *text, const name_table *terminals, link_list *links,
                 read_report *report);

void links_free(link_list *links);

#endif
