/* A list of links, as a start tree's file has them: in a table, in JSON or in Newick. */
#ifndef IO_LINKS_H
#define IO_LINKS_H

#include "io/text/names.h"
#include "io/text/text.h"
#include "ocn.h"

/* Start from {0}. */
typedef struct {
    name_table names;
    size_t *name_line; /* where each name comes first */
    ocn_edge *edges;   /* between the names */
    size_t *edge_line;
    size_t count;
} link_list;

/* Makes room for so many links. Call it once. */
bool links_reserve(link_list *links, size_t most, read_report *report);

bool links_add(link_list *links, const char *from, const char *to, size_t line,
               read_report *report);

/* Notes a column, from 0, whose header may be empty. */
void note_ignored_column(const char *header, size_t column, read_report *report);

void links_free(link_list *links);

#endif
