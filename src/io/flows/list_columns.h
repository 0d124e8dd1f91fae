/* Where the parts of a list are: its header, its rows, and the columns of the ends and the flow. */
#ifndef IO_LIST_COLUMNS_H
#define IO_LIST_COLUMNS_H

#include "io/flows/flows.h"
#include "io/text/csv.h"

typedef struct {
    const csv_table *cells;
    size_t header;     /* or NO_ROW */
    size_t first, end; /* the rows of data */
    size_t shift;      /* 1 if the header has no cell above the row numbers, as R writes it */
    size_t width;      /* the columns of the list; any further right are not its own */
    bool sure;         /* the header is known by its words, not only by its place */
    size_t from, to;
    size_t flow[MOST_FLOW_COLUMNS], flow_count; /* with none, each row counts 1 */
    bool guessed;                               /* other columns might have been meant */
} list_columns;

/* header.c */

/* Whether a header may name the origins, or else the destinations. */
bool names_end(const char *header, bool is_from);

/* Whether a row has such a header for each end. With `bare`, each must be one word. */
bool row_names_ends(const csv_table *cells, size_t row, bool bare);

/* Sets the fields from `cells` to `sure`. */
void header_find(const csv_table *cells, const flow_options *options, list_columns *list);

/* Whether the first column, from a row down, holds rising whole numbers. */
bool has_row_numbers(const csv_table *cells, size_t first);

static inline const char *column_header(const list_columns *list, size_t column)
{
    return column < list->shift ? "" : csv_cell(list->cells, list->header, column - list->shift);
}

/* columns.c */

/* Sets the other fields, by the options, the header and the cells. */
bool columns_choose(list_columns *list, const flow_options *options, read_report *report);

/* Appends a column's header, or else its number, to a text of `size` bytes. */
void column_append(char *text, size_t size, const char *before, const list_columns *list,
                   size_t column);

#endif
