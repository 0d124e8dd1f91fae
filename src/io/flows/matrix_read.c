/* A matrix: a row for each origin and a column for each destination. */
#include "io/flows/amounts.h"
#include "io/flows/formats.h"
#include "io/flows/guess.h"
#include "io/text/allocate.h"

#include <stdio.h>
#include <stdlib.h>

static size_t width_of(const grid *matrix, size_t k)
{
    return matrix->cells->row[matrix->axis[ROWS].line[k].at].width;
}

/* Whether each row is one cell longer than the last, and they end with the diagonal or before it.
 */
static bool is_triangle(const grid *matrix)
{
    const grid_axis *rows = &matrix->axis[ROWS], *columns = &matrix->axis[COLUMNS];

    for (size_t k = 1; k < rows->count; k++)
        if (width_of(matrix, k) != width_of(matrix, k - 1) + 1)
            return false;
    return rows->count > 1 && rows->count + 1 >= columns->count &&
           width_of(matrix, rows->count - 1) >= columns->line[columns->count - 1].at;
}

/* A short row has lost a cell, and there is no telling which. Rows beyond the paired ones may be
 * remarks, until the totals are known. */
static bool has_whole_rows(const grid *matrix, bool all, read_report *report)
{
    const grid_axis *rows = &matrix->axis[ROWS], *columns = &matrix->axis[COLUMNS];
    const size_t row_end = all || !rows->paired_end ? rows->count : rows->paired_end;
    const size_t column_end = all || !columns->paired_end ? columns->count : columns->paired_end;

    if (!column_end || is_triangle(matrix))
        return true;
    const size_t needed = columns->line[column_end - 1].at + 1;
    for (size_t k = 0; k < row_end; k++)
        if (width_of(matrix, k) < needed)
            return REFUSE(report, csv_line(matrix->cells, rows->line[k].at),
                          "the row has %zu cell%s, not %zu; %s", width_of(matrix, k),
                          plural(width_of(matrix, k)), needed,
                          rows->line[k].at + 1 == matrix->cells->rows
                              ? "the file may be cut off"
                              : "write 0 where there is no flow");
    return true;
}

static bool settle_mark(grid *matrix, flow_builder *builder)
{
    const grid_axis *rows = &matrix->axis[ROWS], *columns = &matrix->axis[COLUMNS];
    decimal_signs signs = {0};

    for (size_t i = 0; i < rows->count; i++) {
        const size_t r = rows->line[i].at, filled = csv_filled(matrix->cells, r);
        for (size_t j = 0; j < columns->count && columns->line[j].at < filled; j++)
            decimal_observe(&signs, csv_cell(matrix->cells, r, columns->line[j].at),
                            csv_line(matrix->cells, r));
    }
    const bool settled =
        decimal_mark(&signs, matrix->cells->separator, &builder->mark, builder->report);
    matrix->mark = builder->mark;
    return settled;
}

/* Sets the terminal of each line on one side. `last` has the line that each terminal had last. */
static bool name_lines(const grid *matrix, int side, const grid_line **last, flow_builder *builder)
{
    const grid_axis *axis = &matrix->axis[side];

    for (size_t k = 0; k < axis->count; k++) {
        grid_line *line = &axis->line[k];
        const bool in_header =
            matrix->header != NO_ROW && (side == COLUMNS || matrix->label == NO_COLUMN);
        const size_t place = csv_line(matrix->cells, in_header ? matrix->header : line->at);
        if (!line->label) {
            line->terminal = k;
            continue;
        }
        if (!*line->label && !in_header)
            return REFUSE(builder->report, place, "the row has no label; name it, or delete it");
        if (!*line->label)
            return REFUSE(builder->report, place,
                          "column %zu has numbers but no label; name it, or put quotes around a "
                          "cell that holds %s",
                          line->at + 1, csv_separators(matrix->cells));
        line->terminal = name_number(&builder->table->names, line->label, place, builder->report);
        if (line->terminal == NO_NAME)
            return false;
        if (last[2 * line->terminal + (size_t)side])
            return REFUSE(
                builder->report, place,
                "\"%s\" labels a second %s; keep one matrix to a file, with each label once",
                SHOWN(line->label), in_header ? "column" : "row");
        last[2 * line->terminal + (size_t)side] = line;
    }
    return true;
}

/* Rows that follow the columns and then stop short are what is left of a file that was cut off. */
static bool has_its_last_rows(const grid *matrix, const flow_builder *builder)
{
    const grid_axis *rows = &matrix->axis[ROWS], *columns = &matrix->axis[COLUMNS];

    if (matrix->insisted || rows->count >= columns->count || !rows->count ||
        rows->line[rows->count - 1].at + 1 < matrix->cells->rows)
        return true;
    for (size_t k = 0; k < rows->count; k++)
        if (rows->line[k].terminal != columns->line[k].terminal)
            return true;
    return REFUSE(builder->report, csv_line(matrix->cells, matrix->cells->rows - 1),
                  "the rows end before that of \"%s\", so the file may be cut off; if it is whole, "
                  "use --format matrix",
                  SHOWN(columns->line[rows->count].label));
}

static bool name_terminals(const grid *matrix, flow_builder *builder)
{
    const size_t rows = matrix->axis[ROWS].count, columns = matrix->axis[COLUMNS].count;
    const grid_line **last =
        input_allocate(2 * (rows + columns), sizeof(grid_line *), builder->report);
    const bool numbered = matrix->header == NO_ROW && matrix->label == NO_COLUMN;
    const bool named = last && (!numbered || builder_number_terminals(builder, rows)) &&
                       name_lines(matrix, ROWS, last, builder) &&
                       name_lines(matrix, COLUMNS, last, builder);

    free(last);
    return named && has_its_last_rows(matrix, builder);
}

static bool add_cells(const grid *matrix, flow_builder *builder)
{
    const grid_axis *rows = &matrix->axis[ROWS], *columns = &matrix->axis[COLUMNS];
    amount_reader amounts = {.builder = builder};

    for (size_t i = 0; i < rows->count; i++) {
        const size_t r = rows->line[i].at, filled = csv_filled(matrix->cells, r);
        for (size_t j = 0; j < columns->count && columns->line[j].at < filled; j++) {
            const char *text = csv_cell(matrix->cells, r, columns->line[j].at);
            const size_t from = rows->line[i].terminal, to = columns->line[j].terminal;
            double amount;
            if (*text &&
                (!amounts_read(&amounts, text, csv_line(matrix->cells, r), from == to, &amount) ||
                 !builder_add(builder, from, to, amount)))
                return false;
        }
    }
    amounts_note(&amounts);
    return true;
}

/* Without labels, empty cells all along the edge cannot be told from a margin. */
static bool has_clear_edges(const grid *matrix, read_report *report)
{
    const csv_table *cells = matrix->cells;

    if (matrix->header != NO_ROW || matrix->label != NO_COLUMN ||
        *csv_cell(cells, matrix->first, 0) == '0' || *csv_cell(cells, matrix->end - 1, 0))
        return true;
    return !cells->margin || REFUSE(report, csv_line(cells, matrix->first),
                                    "the matrix has no labels, and empty cells at its edge; write "
                                    "0 in them, or add labels");
}

static void note_unpaired(const grid_axis *axis, const char *side, const char *other,
                          read_report *report)
{
    const char *example = NULL;
    size_t count = 0;

    for (size_t k = 0; k < axis->count; k++)
        if (!axis->line[k].paired && count++ == 0)
            example = axis->line[k].label;
    if (example)
        report_note(report, "%zu terminal%s with a %s and no %s: \"%s\"%s", count, plural(count),
                    side, other, SHOWN(example), count > 1 ? ", ..." : "");
}

static void describe(const grid *matrix, const flow_builder *builder)
{
    const grid_axis *rows = &matrix->axis[ROWS], *columns = &matrix->axis[COLUMNS];
    const bool top = matrix->header != NO_ROW, left = matrix->label != NO_COLUMN;

    snprintf(builder->table->layout, sizeof builder->table->layout,
             "a matrix with %s: %zu rows and %zu columns, %s", csv_separators(matrix->cells),
             rows->count, columns->count,
             top && left ? "matched by label"
             : top       ? "labelled at the top"
             : left      ? "labelled on the left"
                         : "numbered from 1");
    note_unpaired(rows, "row", "column", builder->report);
    note_unpaired(columns, "column", "row", builder->report);
    if (!top || !left)
        csv_body_end(matrix->cells, matrix->first, builder->report);
}

bool matrix_read(grid *matrix, flow_builder *builder)
{
    read_report *report = builder->report;

    csv_note_title(matrix->cells, matrix->header == NO_ROW ? matrix->first : matrix->header,
                   report);
    const bool read = has_clear_edges(matrix, report) && guess_lines(matrix, report) &&
                      has_whole_rows(matrix, false, report) && settle_mark(matrix, builder) &&
                      (matrix->literal || guess_margins(matrix, report)) &&
                      name_terminals(matrix, builder) && has_whole_rows(matrix, true, report) &&
                      add_cells(matrix, builder);
    if (read)
        describe(matrix, builder);
    free(matrix->axis[ROWS].line);
    free(matrix->axis[COLUMNS].line);
    return read;
}
