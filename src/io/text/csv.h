/* Separated text as rows of cells, without its comments, rules, empty rows and left margin. */
#ifndef IO_CSV_H
#define IO_CSV_H

#include "io/text/csv_split.h"
#include "io/text/names.h"
#include "io/text/text.h"

#define NO_ROW SIZE_MAX
#define NO_COLUMN SIZE_MAX

/* The limit on a file's size keeps these within 32 bits. */
typedef struct {
    uint32_t first;  /* its first cell */
    uint32_t width;  /* its cells */
    uint32_t filled; /* its cells up to the last that is not empty: at least 1 */
    uint32_t line;
} csv_row;

typedef struct {
    char *bytes;    /* each cell as a string, without its quotes and outer blanks */
    uint32_t *cell; /* where each starts */
    csv_row *row;
    size_t rows;
    size_t margin;  /* the empty columns that were dropped on the left */
    char separator; /* ' ' for runs of blanks */
    bool unended;   /* the last row has no line end, so it may be cut off */
} csv_table;

/* Gives at least one row, or fails with nothing to free. A line that starts with # or % is a
 * comment, unless its first cell is one of `known` (or NULL), or csv_comments.h finds it to be a
 * name. */
bool csv_parse(const text_buffer *text, csv_kind kind, const name_table *known, csv_table *cells,
               read_report *report);

void csv_free(csv_table *cells);

/* A cell past the end of its row is empty, and so is any in NO_ROW or NO_COLUMN. */
static inline const char *csv_cell(const csv_table *cells, size_t row, size_t column)
{
    if (row >= cells->rows || column >= cells->row[row].filled)
        return "";
    return cells->bytes + cells->cell[cells->row[row].first + column];
}

static inline size_t csv_line(const csv_table *cells, size_t row)
{
    return row < cells->rows ? cells->row[row].line : 0;
}

static inline size_t csv_filled(const csv_table *cells, size_t row)
{
    return row < cells->rows ? cells->row[row].filled : 0;
}

/* The end of the sample that starts at a row. */
static inline size_t csv_sample_end(const csv_table *cells, size_t row)
{
    return row + SAMPLE_ROWS < cells->rows ? row + SAMPLE_ROWS : cells->rows;
}

/* Whether a row of blank-separated words is set off from the table: as many words as the table has
 * columns do not make it a header. */
static inline bool csv_is_heading(const csv_table *cells, size_t row)
{
    return cells->separator == ' ' && csv_line(cells, row + 1) > csv_line(cells, row) + 1 &&
           csv_line(cells, row + 2) == csv_line(cells, row + 1) + 1;
}

/* The most common number of filled cells among the rows at the top that have two or more. */
size_t csv_usual_width(const csv_table *cells);

/* The end of the rows without the remarks below them, which have one cell each. Notes those. */
size_t csv_body_end(const csv_table *cells, size_t first, read_report *report);

/* Notes that the rows before `first` are taken for a title, if there are any. */
void csv_note_title(const csv_table *cells, size_t first, read_report *report);

/* "commas", "tabs" and so on. */
const char *csv_separators(const csv_table *cells);

#endif
