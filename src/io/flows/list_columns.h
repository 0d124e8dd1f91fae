/* Where the parts of a list are: its header, its rows, and the columns of the ends and the flow. */
#ifndef IO_LIST_COLUMNS_H
#define IO_LIST_COLUMNS_H

#include "io/flows/evidence.h"
#include "io/flows/flow_table.h"

/* What the pairs must show, once they are read, for the guess of the flow to stand. */
typedef enum { ANY_PAIRS, PAIRS_REPEAT, PAIRS_DIFFER } pair_condition;

typedef struct {
    const csv_table *cells;
    size_t header;     /* or NO_ROW */
    size_t first, end; /* the rows of data */
    size_t shift;      /* 1 if the header has no cell above the row numbers, as R writes it */
    size_t width;      /* the columns of the list; any further right are not its own */
    bool sure;         /* the header is known by its words, not only by its place */
    bool counted;      /* the row above the first holds the numbers of terminals and of rows */
    size_t from, to;   /* NO_COLUMN until they are chosen */
    size_t flow[MOST_FLOW_COLUMNS], flow_count; /* with none, each row counts 1 */
    bool guessed;                               /* other columns might have been meant */
    pair_condition condition;
    size_t doubted; /* the column that the condition is about */
} list_columns;

static inline const char *column_header(const list_columns *list, size_t column)
{
    return column < list->shift ? "" : csv_cell(list->cells, list->header, column - list->shift);
}

/* Sets the columns that the options name. */
bool columns_take_options(list_columns *list, const flow_options *options, read_report *report);

/* Whether the column is an end or a flow. */
bool column_is_chosen(const list_columns *list, size_t column);

/* Appends a column's header, or else its number, to a text of `size` bytes. */
void column_append(char *text, size_t size, const char *before, const list_columns *list,
                   size_t column);

/* A message names so many columns at most, in a text of this size. */
enum { MOST_LISTED = 16, LISTED_SIZE = 400 };

#endif
