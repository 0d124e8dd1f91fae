/* Tells a matrix from a list, by its labels or else by its shape. */
#include "io/flows/amounts.h"
#include "io/flows/guess.h"

#include <math.h>
#include <string.h>

/* From this size on, a first row and column that both count up are hardly flows by chance. */
enum { LARGE_SQUARE = 9 };

/* Whether a row starts with a label, as the next one does. */
static bool is_named(const csv_table *cells, size_t row)
{
    const char *first = csv_cell(cells, row, 0), *next = csv_cell(cells, row + 1, 0);

    return !is_value(first) && !is_number(next) &&
           !(is_mark(first) && is_entry(next) && !has_number(cells, row));
}

/* Three rows of three are a matrix if their diagonal is empty, if they are symmetric, or if one of
 * the first two columns has what is no name. */
static bool looks_square(const csv_table *cells, size_t row, size_t column)
{
    bool nameless = false;

    for (size_t k = 0; k < 9; k++) {
        const char *text = csv_cell(cells, row + k / 3, column + k % 3);
        if (!is_entry(text))
            return false;
        nameless |= k % 3 < 2 && (!*text || value_of(text) != floor(value_of(text)));
    }
    return nameless || is_symmetric(cells, row, column, 3) || is_hollow(cells, row, column, 3);
}

/* Whether the first row, past the corner, holds distinct whole numbers, and the first column the
 * same. */
static bool may_be_labels(const grid *matrix, read_report *report)
{
    const size_t size = matrix->end - matrix->first;
    name_table seen = {0};

    for (size_t k = 1; k < size && seen.count + 1 == k; k++) {
        const char *top = csv_cell(matrix->cells, matrix->first, k);
        const char *left = csv_cell(matrix->cells, matrix->first + k, 0);
        if (is_number(top) && is_number(left) && value_of(top) == floor(value_of(left)) &&
            value_of(top) == value_of(left) && names_add(&seen, top) == NO_NAME)
            report_no_memory(report);
    }
    const bool all = seen.count + 1 == size;
    names_free(&seen);
    return all;
}

/* A small matrix looks like a list. Notes the choice between them, and returns it. */
static bool note_choice(grid *matrix, bool is_matrix, read_report *report)
{
    report_note(report, "so few rows could be a list or a matrix, and are read as a %s",
                is_matrix ? "matrix" : "list");
    matrix->in_doubt = true;
    return is_matrix;
}

/* Labels that are numbers could have been flows. Notes the choice, and returns true. */
static bool note_labels(const char *line, read_report *report)
{
    report_note(report, "the numbers in the first %s are read as labels", line);
    return true;
}

/* A square whose first row and column may be labels, around a corner that holds a number. */
static bool settle_corner(grid *matrix, size_t size, read_report *report)
{
    if (!is_symmetric(matrix->cells, matrix->first, 0, size)) {
        matrix->header = matrix->first++;
        matrix->label = 0;
        return note_labels("row and column", report);
    }
    if (!matrix->insisted && size >= LARGE_SQUARE && counts_up(matrix->cells, matrix->first, 1))
        return REFUSE(report, csv_line(matrix->cells, matrix->first),
                      "the first row and column may be labels or flows; empty the corner cell "
                      "for labels, or use --format matrix for flows");
    if (size > 3)
        report_note(report, "the first row and column are flows (for labels, empty the corner)");
    return true;
}

/* A square of numbers, with labels on one side at most. */
static bool find_square(grid *matrix, size_t width, read_report *report)
{
    const csv_table *cells = matrix->cells;
    const size_t first = matrix->first, rows = matrix->end - first;
    const bool named = is_named(cells, first), insist = matrix->insisted;

    const bool one_wider = width == rows + 1 ||
                           (width == rows && cells->row[first].width > rows &&
                            !is_hollow(cells, first, 0, rows) && is_hollow(cells, first, 1, rows));

    if (one_wider && (named || has_row_numbers(cells, first) || is_hollow(cells, first, 1, rows))) {
        matrix->header = NO_ROW;
        matrix->label = 0;
        if (named)
            return insist || rows >= 3;
        if (insist || rows > 3)
            return note_labels("column", report);
        return rows > 1 && note_choice(matrix, rows == 3 && looks_square(cells, first, 1), report);
    }
    if (rows == width + 1 && matrix->header == NO_ROW &&
        (counts_up(cells, first, 0) || (width > 3 && is_hollow(cells, first + 1, 0, width)))) {
        matrix->header = matrix->first++;
        if (insist || width > 3)
            return note_labels("row", report);
        return note_choice(matrix, width == 3 && looks_square(cells, first + 1, 0), report);
    }
    if (rows > width && width > 1 && matrix->header == NO_ROW && cells->row[first].width >= rows)
        return is_hollow(cells, first, 0, rows); /* its last columns are empty */
    if (rows != width || named)
        return false;
    if (!insist && width <= 3 &&
        !note_choice(matrix, width < 3 || looks_square(cells, first, 0), report))
        return false;
    return matrix->header != NO_ROW || width < 3 || !may_be_labels(matrix, report) ||
           settle_corner(matrix, width, report);
}

/* Whether the numbers have labels on both sides, though not the same ones. */
static bool has_other_labels(const grid *matrix, size_t width)
{
    const csv_table *cells = matrix->cells;
    const size_t above = csv_filled(cells, matrix->first - 1);
    const bool named = is_named(cells, matrix->first);
    const bool cornered = above == width && !*csv_cell(cells, matrix->first - 1, 0);

    if (!matrix->insisted)
        return named && cornered && above > 2 && has_values(cells, matrix->first + 1);
    return above > 1 && above + 1 >= width && (named || cornered || above < width);
}

/* A matrix whose labels, if it has any, do not agree. */
static bool find_by_numbers(grid *matrix, read_report *report)
{
    const csv_table *cells = matrix->cells;
    const size_t first = matrix->first, rows = matrix->end - first;
    const size_t above = csv_is_heading(cells, first - 1) ? 0 : csv_filled(cells, first - 1);
    const bool named = is_named(cells, first);
    size_t width = 0;

    for (size_t r = first; r < matrix->end; r++)
        width = csv_filled(cells, r) > width ? csv_filled(cells, r) : width;
    if (!matrix->insisted && above > 1 && row_names_ends(cells, first - 1, false) &&
        !(width > 3 && rows == width && is_hollow(cells, first, 0, rows)))
        return false;
    if (!matrix->insisted && first > 1 && above == width && csv_filled(cells, first - 2) == width)
        return false; /* the rows above are those of a list */
    if (has_other_labels(matrix, width)) {
        matrix->header = first - 1;
        matrix->label = 0;
        matrix->shift = above < width;
        matrix->end = cells->rows;
        return matrix->insisted ||
               REFUSE(report, csv_line(cells, first - 1),
                      "the rows and the columns have few labels in common, or none; if they are "
                      "different terminals, use --format matrix");
    }
    if (above == width)
        matrix->header = first - 1;
    if (!(above >= width && named) && find_square(matrix, width, report))
        return true;
    if (matrix->insisted ||
        (width > 3 && above < 2 && !named && has_values(cells, matrix->end - 2)))
        report_error(report, csv_line(cells, matrix->end - 1),
                     "%zu row%s of %zu numbers are no square matrix%s; for a list, %schoose the "
                     "columns with --from, --to and --flow",
                     rows, plural(rows), width, rows <= width ? ", so the file may be cut off" : "",
                     matrix->insisted ? "leave out --format and " : "");
    return false;
}

bool guess_matrix(const csv_table *cells, const flow_options *options, grid *matrix,
                  read_report *report)
{
    const bool insist = options->format != NULL;
    read_report unheard = {0};
    size_t first = 0;

    *matrix = (grid){
        .cells = cells, .end = cells->rows, .insisted = insist, .literal = options->keep_names};
    if (guess_labels(matrix, report) || report->status != READ_OK)
        return report->status == READ_OK;
    while (first < csv_sample_end(cells, 0) && !has_values(cells, first))
        first++;
    if (first == csv_sample_end(cells, 0))
        return insist && REFUSE(report, 0, "no row has the numbers of a matrix");
    if (!*csv_cell(cells, first, 0) && !is_value(csv_cell(cells, first + 1, 0)))
        first++; /* that was a header of numbers */
    matrix->header = NO_ROW;
    matrix->label = NO_COLUMN;
    matrix->shift = 0;
    matrix->marked = false;
    matrix->first = first;
    matrix->end = csv_body_end(cells, first, &unheard);
    return find_by_numbers(matrix, report);
}
