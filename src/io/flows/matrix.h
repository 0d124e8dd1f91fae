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
    size_t numbered;   /* the first column of cells, if the header only numbers them; or 0 */
    size_t first, end; /* the rows below the header */
    grid_axis axis[2];
    char mark;     /* the decimal mark */
    bool insisted; /* the user says that it is a matrix, so its looks are not held against it */
    bool literal;  /* the user says that each label is a terminal as it is written */
    bool in_doubt; /* it is so small that it could as well be a list, or the list a matrix */
    bool marked;   /* the cells at its top are marks, not numbers */
} grid;

static inline bool grid_has_both_labels(const grid *matrix)
{
    return matrix->header != NO_ROW && matrix->label != NO_COLUMN;
}

#endif
