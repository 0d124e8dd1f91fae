/* A name as a cell of a CSV file, and back. */
#ifndef IO_CSV_NAME_H
#define IO_CSV_NAME_H

#include <stdio.h>

/* Writes a name so that a spreadsheet takes it for no formula, and our readers for no comment
 * or separator: in quotes or behind an apostrophe, where that is needed. */
void cell_write(FILE *out, const char *name);

/* The name that a cell stands for, once its quotes are off: skips cell_write()'s apostrophe. */
const char *cell_name(const char *cell);

#endif
