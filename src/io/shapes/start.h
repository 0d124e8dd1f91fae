/* Reads a tree to start from: a table of links, or an answer in JSON or Newick. */
#ifndef IO_START_H
#define IO_START_H

#include "io/flows/flows.h"

typedef struct {
    ocn_edge *edges; /* between the table's names; hubs are numbered after them */
    size_t count;
    name_table hubs;    /* the file's name for vertex table->names.count + i */
    size_t *degree;     /* of each of the table's names, in this tree */
    bool needs_mending; /* the edges form no loop, but are no tree of the shape */
} start_tree;

/* Notes how the tree breaks the shape of `problem`, of which only shape, degree and hub_degree are
 * read. For OCN_SHAPE_HUBS, names that are not in the table are hubs.
 *
 * If `problem` is NULL, any whole tree will do, and tree->degree is the shape. The table then
 * changes as it does for a degree file: new names are junctions, and terminals without flow may be
 * left out.
 *
 * On failure there is no tree to free. start_read() starts *report afresh. */
bool start_read(const char *path, const ocn_problem *problem, flow_table *table, start_tree *tree,
                read_report *report);
bool start_parse(const text_buffer *text, const ocn_problem *problem, flow_table *table,
                 start_tree *tree, read_report *report);

void start_free(start_tree *tree);

#endif
