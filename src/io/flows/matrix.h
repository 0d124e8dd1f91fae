/* A matrix in a table: where it stands, and what each of its rows and columns is. */
#ifndef IO_MATRIX_H
#define IO_MATRIX_H

#include "io/text/csv.h"

enum { ROWS, COLUMNS };

/* A row or a column of the matrix. */
typedef struct {
    size_t at;         /* in the table */
    const char *label; /* its name; NULL if that is its position */
    bool paired;       /* the other axis has the label too */
    size_t terminal;
} grid_line;

typedef struct {
    grid_line *line;
    size_t count;
    size_t paired_end; /* the lines from here on may be no part of the matrix */
} grid_axis;

typedef struct {
    const csv_table *cells;
    size_t header;     /* the row of labels, or NO_ROW */
    size_t label;      /* the column of labels, or NO_COLUMN */
    size_t shift;      /* 1 if the header has no cell above the labels, as R writes it */
    size_t first, end; /* the rows below the header */
    grid_axis axis[2];
    char mark;     /* the decimal mark */
    bool insisted; /* the user says that it is a matrix, so its looks are not held against it */
} grid;

static inline bool grid_has_both_labels(const grid *matrix)
{
    return matrix->header != NO_ROW && matrix->label != NO_COLUMN;
}

/* frame.c */

/* Finds the place of the matrix. Returns false for a list, and with a report for a matrix that is
 * out of shape. */
bool grid_find(const csv_table *cells, bool insist, grid *matrix, read_report *report);

/* Whether a row has numbers after its first cell. A word among them is a slip if there are more
 * numbers, and one below it. */
bool has_values(const csv_table *cells, size_t row);

/* axis_labels.c */

/* The same as grid_find(), for a matrix with labels on both sides. */
bool grid_find_labels(grid *matrix, read_report *report);

/* The key of a label, without the X or V that R puts before a number. */
const char *label_key(char key[KEY_SIZE], const char *label);

/* axes.c */

/* Lists the rows and the columns, and pairs them by label. Free their lines, also on failure. */
bool grid_list_lines(grid *matrix, read_report *report);

/* margins.c */

/* Takes the totals out of the axes, and whatever stands beyond them. */
bool grid_drop_totals(grid *matrix, read_report *report);

#endif
