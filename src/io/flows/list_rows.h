/* The rows of a list that are no flows: totals, repeated headers and remarks. */
#ifndef IO_LIST_ROWS_H
#define IO_LIST_ROWS_H

#include "io/flows/builder.h"
#include "io/flows/list_columns.h"

typedef struct {
    list_columns list;
    flow_builder *builder;
    const char *margin; /* a name that stands for all terminals together, or NULL */
    bool grouped;       /* an origin is written once, for the rows below it */
    size_t empty_cells, total_rows, other_rows;
} list_reader;

static inline const char *cell_at(const list_reader *in, size_t row, size_t column)
{
    return csv_cell(in->list.cells, row, column);
}

/* Sets `margin` and `grouped`, once the columns and the decimal mark are known. */
void list_survey(list_reader *in);

bool list_is_totals_row(const list_reader *in, size_t row);
bool list_is_remark(const list_reader *in, size_t row);

#endif
