/* Reads a file of terminals and their degrees, or their limits. */
#ifndef IO_DEGREES_H
#define IO_DEGREES_H

#include "io/flows/flows.h"

/* `shape` is OCN_SHAPE_DEGREES or OCN_SHAPE_MAX_DEGREES. The file says who is in the tree, so the
 * table changes, with a note: a name that is new is added as a junction, and a terminal that has no
 * flow and is not listed is taken out, which renumbers the flows. But if `usual` is not 0, that is
 * the limit of all who are not listed. Sets *degree to memory from malloc(), one per name of the
 * changed table; some tree has those degrees. On failure *degree is NULL, and the table is fit only
 * for flows_free(). degrees_read() starts *report afresh. */
bool degrees_read(const char *path, ocn_shape_kind shape, size_t usual, flow_table *table,
                  size_t **degree, read_report *report);
bool degrees_parse(const text_buffer *text, ocn_shape_kind shape, size_t usual, flow_table *table,
                   size_t **degree, read_report *report);

#endif
