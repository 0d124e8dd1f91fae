/* Lists the rows and columns of a matrix, without the remarks around it, and pairs their labels. */
#include "io/flows/amounts.h"
#include "io/flows/guess.h"
#include "io/text/allocate.h"
#include "io/text/csv_name.h"
#include "io/text/words.h"

#include <stdlib.h>
#include <string.h>

static void add_line(grid_axis *axis, size_t at, const char *label)
{
    if (label && strcmp(label, "(blank)") == 0)
        label = ""; /* Excel's label for the records that have none */
    axis->line[axis->count++] = (grid_line){at, label ? cell_name(label) : NULL, false, NO_NAME};
}

/* With labels on one side at most, row k and column k are one terminal. */
static void list_square(grid *matrix)
{
    const csv_table *cells = matrix->cells;
    const size_t left = matrix->label != NO_COLUMN;

    for (size_t k = 0; k < matrix->end - matrix->first; k++) {
        const char *label = left                       ? csv_cell(cells, matrix->first + k, 0)
                            : matrix->header != NO_ROW ? csv_cell(cells, matrix->header, k)
                                                       : NULL;
        add_line(&matrix->axis[ROWS], matrix->first + k, label);
        add_line(&matrix->axis[COLUMNS], left + k, label);
        for (int side = ROWS; side <= COLUMNS; side++) {
            matrix->axis[side].line[k].paired = true;
            matrix->axis[side].paired_end = k + 1;
        }
    }
}

/* Maps each distinct text to the first line that has it. */
typedef struct {
    name_table texts;
    grid_line **line;
} line_index;

static bool index_add(line_index *index, const char *text, grid_line *line, read_report *report)
{
    const size_t count = index->texts.count, number = names_add(&index->texts, text);

    if (number == count)
        index->line[number] = line;
    return number != NO_NAME || NO_MEMORY(report);
}

/* The row that has no column yet and whose label, or its key, is that of a column. */
static grid_line *row_for(const line_index *rows, const grid_line *column, bool by_key)
{
    char key[KEY_SIZE];
    const size_t number =
        names_find(&rows->texts, by_key ? label_key(key, column->label) : column->label);

    return number == NO_NAME || column->paired || rows->line[number]->paired ? NULL
                                                                             : rows->line[number];
}

/* Programs respell a header: R writes "X007" and "New.York", and pandas "7.0". But "007" and "7"
 * may be two terminals, so keys count only if they settle every column but one of totals. */
static bool is_respelled(const line_index *rows, const grid_axis *columns, read_report *report)
{
    const grid_line *example = NULL;
    size_t matched = 0, unmatched = 0;

    for (size_t k = 0; k < columns->count; k++) {
        const grid_line *column = &columns->line[k];
        if (row_for(rows, column, true)) {
            example = column;
            matched++;
        } else {
            unmatched += !column->paired && *column->label && k + 1 < columns->count;
        }
    }
    if (!example || unmatched > 1 || (matched == 1 && (unmatched || is_number(example->label))))
        return false;
    report_note(report, "%zu column%s matched to rows with like labels, as \"%s\" to \"%s\"",
                matched, plural(matched), SHOWN(example->label),
                SHOWN(row_for(rows, example, true)->label));
    return true;
}

static bool pair_labels(grid *matrix, bool by_key, read_report *report)
{
    const grid_axis *rows = &matrix->axis[ROWS], *columns = &matrix->axis[COLUMNS];
    line_index index = {.line = input_allocate(rows->count, sizeof(grid_line *), report)};
    bool indexed = index.line != NULL;
    char key[KEY_SIZE];

    for (size_t k = 0; k < rows->count && indexed; k++) {
        grid_line *row = &rows->line[k];
        if (*row->label && !row->paired)
            indexed =
                index_add(&index, by_key ? label_key(key, row->label) : row->label, row, report);
    }
    if (indexed && (!by_key || is_respelled(&index, columns, report)))
        for (size_t k = 0; k < columns->count; k++) {
            grid_line *row = row_for(&index, &columns->line[k], by_key);
            if (row) {
                columns->line[k].label = row->label;
                columns->line[k].paired = row->paired = true;
            }
        }
    names_free(&index.texts);
    free(index.line);
    return indexed;
}

typedef struct {
    size_t numbers, words;
} cell_counts;

static void count_cell(const grid *matrix, cell_counts *counts, const char *text)
{
    if (is_number(text) || (matrix->marked && is_mark(text)))
        counts->numbers++;
    else
        counts->words += !is_missing(text);
}

/* Drops the columns of words, and those without a label and without numbers. Past the paired
 * columns, the first of the latter ends the matrix. */
static void drop_spare_columns(grid *matrix, read_report *report)
{
    grid_axis *columns = &matrix->axis[COLUMNS];
    const size_t end = csv_sample_end(matrix->cells, matrix->first);
    size_t kept = 0, last_paired = 0;
    bool noted = false;

    for (size_t k = 0; k < columns->count; k++)
        last_paired = columns->line[k].paired ? k : last_paired;
    for (size_t k = 0; k < columns->count; k++) {
        const grid_line column = columns->line[k];
        cell_counts counts = {0, 0};
        for (size_t r = matrix->first; r < end && !column.paired; r++)
            count_cell(matrix, &counts, csv_cell(matrix->cells, r, column.at));
        if (!*column.label && !counts.numbers && k > last_paired)
            break;
        if (counts.numbers || (*column.label && !counts.words))
            columns->line[kept++] = column;
        else if (*column.label && !noted)
            report_note(report, "the column \"%s\" has no numbers and is skipped",
                        SHOWN(column.label));
        noted |= *column.label && !counts.numbers && counts.words;
    }
    columns->count = kept;
}

/* Drops the rows that have no column and no number: a second header, units, a remark. */
static void drop_spare_rows(grid *matrix, read_report *report)
{
    const grid_axis *columns = &matrix->axis[COLUMNS];
    grid_axis *rows = &matrix->axis[ROWS];
    size_t kept = 0, first_dropped = NO_ROW;

    for (size_t k = 0; k < rows->count; k++) {
        const grid_line row = rows->line[k];
        const size_t filled = csv_filled(matrix->cells, row.at);
        cell_counts counts = {0, 0};
        size_t j = 0;
        for (; !row.paired && j < columns->count && columns->line[j].at < filled; j++)
            count_cell(matrix, &counts, csv_cell(matrix->cells, row.at, columns->line[j].at));
        if (row.paired || counts.numbers || (*row.label && j && !counts.words))
            rows->line[kept++] = row;
        else if (first_dropped == NO_ROW)
            first_dropped = row.at;
    }
    if (kept < rows->count)
        report_note(report, "%zu row%s without numbers skipped, from line %zu on",
                    rows->count - kept, plural(rows->count - kept),
                    csv_line(matrix->cells, first_dropped));
    rows->count = kept;
}

static void find_paired_end(grid_axis *axis)
{
    for (size_t k = 0; k < axis->count; k++)
        if (axis->line[k].paired && !is_bare_total(axis->line[k].label))
            axis->paired_end = k + 1;
}

bool guess_lines(grid *matrix, read_report *report)
{
    const csv_table *cells = matrix->cells;
    const size_t rows = matrix->end - matrix->first;
    const size_t width = csv_filled(cells, matrix->header) + matrix->shift;

    matrix->axis[ROWS].line = input_allocate(rows, sizeof(grid_line), report);
    matrix->axis[COLUMNS].line = input_allocate(rows + width + 1, sizeof(grid_line), report);
    if (report->status != READ_OK)
        return false;
    if (!grid_has_both_labels(matrix)) {
        list_square(matrix);
        return true;
    }
    for (size_t r = matrix->first; r < matrix->end; r++)
        add_line(&matrix->axis[ROWS], r, csv_cell(cells, r, matrix->label));
    /* One column past the header: totals may stand there, or the end of a row that is too long. */
    const bool labels_last = matrix->label > 0 && matrix->label + 1 >= width;
    for (size_t c = labels_last ? 0 : matrix->label + 1; c <= width; c++)
        if (c != matrix->label && c >= matrix->numbered)
            add_line(&matrix->axis[COLUMNS], c,
                     matrix->numbered && c < width
                         ? csv_cell(cells, matrix->first + c - matrix->numbered, 0)
                         : csv_cell(cells, matrix->header, c - matrix->shift));
    if (!pair_labels(matrix, false, report) ||
        (!matrix->literal && !pair_labels(matrix, true, report)))
        return false;
    drop_spare_columns(matrix, report);
    drop_spare_rows(matrix, report);
    find_paired_end(&matrix->axis[ROWS]);
    find_paired_end(&matrix->axis[COLUMNS]);
    return true;
}
