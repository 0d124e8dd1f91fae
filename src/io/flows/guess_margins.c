/* The totals of a matrix. They are known by their sums, so their label may be in any language. */
#include "io/flows/guess.h"
#include "io/text/decimal.h"
#include "io/text/words.h"

#include <math.h>
#include <string.h>

/* So many lines past the paired ones are tried, and the last. */
enum { TRIED_LINES = 4 };

static const char *const side_name[] = {"row", "column"};

static double value_at(const grid *matrix, int side, size_t k, size_t across)
{
    const size_t row = matrix->axis[ROWS].line[side == ROWS ? k : across].at;
    const size_t column = matrix->axis[COLUMNS].line[side == ROWS ? across : k].at;
    double value;

    return decimal_read(csv_cell(matrix->cells, row, column), matrix->mark, &value) ? value : 0.0;
}

static const char *label_of(const grid *matrix, int side, size_t k)
{
    const char *label = matrix->axis[side].line[k].label;

    return label ? label : "";
}

/* Whether line k is the sum of the other lines before `end`. Published cells are rounded, and small
 * ones left out, so the more a label says "total", the more its numbers may be off. */
static bool adds_up(const grid *matrix, int side, size_t k, size_t end)
{
    const grid_axis *other = &matrix->axis[1 - side];
    const char *label = label_of(matrix, side, k);
    const size_t length = other->paired_end ? other->paired_end : other->count;
    const double share = is_word(label, WORD_TOTAL) ? 0.25 : is_total_label(label) ? 0.02 : 0.002;
    double total = 0.0, error = 0.0;

    if (end - (k < end) < (is_bare_total(label) ? 1U : is_total_label(label) || !*label ? 2U : 3U))
        return false;
    for (size_t j = 0; j < length; j++)
        total += value_at(matrix, side, k, j);
    for (size_t j = 0; j < length && total > 0.0 && error <= share * total; j++) {
        double sum = 0.0;
        for (size_t i = 0; i < end; i++)
            sum += i == k ? 0.0 : value_at(matrix, side, i, j);
        error += fabs(sum - value_at(matrix, side, k, j));
    }
    return total > 0.0 && error <= share * total;
}

static void note_totals(const grid *matrix, int side, size_t k, read_report *report)
{
    if (*label_of(matrix, side, k))
        report_note(report, "the %s of totals \"%s\" is dropped", side_name[side],
                    SHOWN(label_of(matrix, side, k)));
    else
        report_note(report, "the last %s holds totals and is dropped", side_name[side]);
}

static void cut_at(grid *matrix, int side, size_t k, read_report *report)
{
    grid_axis *axis = &matrix->axis[side];

    note_totals(matrix, side, k, report);
    if (k + 1 < axis->count)
        report_note(report, "the %ss after it are skipped", side_name[side]);
    axis->count = k;
    axis->paired_end = axis->paired_end < k ? axis->paired_end : k;
}

/* Totals after the terminals end the matrix. */
static void drop_closing_totals(grid *matrix, int side, read_report *report)
{
    const grid_axis *axis = &matrix->axis[side];
    size_t start = axis->paired_end;

    /* If a line says that it is the total, those before it are not. */
    while (start < axis->count && !is_word(label_of(matrix, side, start), WORD_TOTAL))
        start++;
    if (start == axis->count)
        start = axis->paired_end;
    for (size_t k = start; k < axis->count; k++)
        if ((k < start + TRIED_LINES || k + 1 == axis->count) && adds_up(matrix, side, k, k))
            cut_at(matrix, side, k, report);
}

static void drop_opening_totals(grid *matrix, int side, read_report *report)
{
    grid_axis *axis = &matrix->axis[side];

    if (!axis->count || (axis->line[0].paired && !is_total_label(label_of(matrix, side, 0))) ||
        !adds_up(matrix, side, 0, axis->count))
        return;
    note_totals(matrix, side, 0, report);
    memmove(axis->line, axis->line + 1, --axis->count * sizeof *axis->line);
    axis->paired_end -= axis->paired_end > 0;
}

/* A last row and a last column with one label, or with none, are totals only if both add up. */
static void drop_paired_totals(grid *matrix, read_report *report)
{
    const size_t rows = matrix->axis[ROWS].paired_end, columns = matrix->axis[COLUMNS].paired_end;

    if (rows && columns &&
        strcmp(label_of(matrix, ROWS, rows - 1), label_of(matrix, COLUMNS, columns - 1)) == 0 &&
        (rows > 3 || is_total_label(label_of(matrix, ROWS, rows - 1))) &&
        adds_up(matrix, ROWS, rows - 1, rows - 1) &&
        adds_up(matrix, COLUMNS, columns - 1, columns - 1)) {
        cut_at(matrix, ROWS, rows - 1, report);
        cut_at(matrix, COLUMNS, columns - 1, report);
    }
}

/* A line that says "total" and is no sum may be a terminal, a subtotal or a stale total. */
static bool has_no_false_totals(const grid *matrix, int side, read_report *report)
{
    const grid_axis *axis = &matrix->axis[side];
    bool noted = side == COLUMNS;

    for (size_t k = 0; k < axis->count; k++) {
        const char *label = label_of(matrix, side, k);
        const bool at_edge = k == 0 || k + 1 == axis->count, says = has_word(label, WORD_TOTAL);
        if (says &&
            ((!axis->line[k].paired && !matrix->insisted) || (at_edge && is_bare_total(label))))
            return REFUSE(report,
                          csv_line(matrix->cells, side == ROWS ? axis->line[k].at : matrix->header),
                          "the %s \"%s\" is not the sum of the others; delete it if it holds "
                          "totals, or use --keep-names if it is a terminal",
                          side_name[side], SHOWN(label));
        if (!noted && (says || (at_edge && is_bare_total(label)))) {
            report_note(report, "\"%s\" is a terminal, as its row is not the sum of the others",
                        SHOWN(label));
            noted = true;
        }
    }
    return true;
}

/* Whether the last row and column, alone without a partner, meet in the row's largest cell. Such
 * lines are totals, though they do not add up. */
static bool ends_like_totals(const grid *matrix)
{
    const grid_axis *rows = &matrix->axis[ROWS], *columns = &matrix->axis[COLUMNS];
    const size_t last = rows->paired_end;
    size_t filled = 0;

    if (last < 3 || rows->count != last + 1 || columns->count != columns->paired_end + 1)
        return false;
    for (size_t j = 0; j < columns->paired_end; j++) {
        const double value = value_at(matrix, ROWS, last, j);
        if (value >= value_at(matrix, ROWS, last, columns->paired_end))
            return false;
        filled += value > 0.0;
    }
    return filled >= 3 && !rows->line[last].paired;
}

bool guess_margins(grid *matrix, read_report *report)
{
    drop_paired_totals(matrix, report);
    for (int side = ROWS; side <= COLUMNS; side++) {
        drop_closing_totals(matrix, side, report);
        if (grid_has_both_labels(matrix))
            drop_opening_totals(matrix, side, report);
    }
    if (!matrix->insisted && ends_like_totals(matrix))
        return REFUSE(
            report,
            csv_line(matrix->cells, matrix->axis[ROWS].line[matrix->axis[ROWS].count - 1].at),
            "the last row and column look like totals, but do not add up; delete them, "
            "or if they are terminals, use --keep-names");
    return has_no_false_totals(matrix, ROWS, report) &&
           has_no_false_totals(matrix, COLUMNS, report);
}
