/* An answer in each format, one file each. Links come in the outline's order, parent first. */
#ifndef IO_WRITERS_H
#define IO_WRITERS_H

#include "io/answer/answer.h"

#include <stdbool.h>
#include <stdio.h>

/* False if memory ran out. The caller looks for failed writes, with ferror(). */
typedef bool answer_writer(FILE *out, const answer *a);

answer_writer write_summary; /* for a terminal: the indented tree, and then the figures */
answer_writer write_csv;     /* from,to,load; start_read() reads it back */
answer_writer write_json;
answer_writer write_dot;
answer_writer write_newick;
answer_writer write_markdown; /* a nested list of the names */
answer_writer write_svg;

#endif
