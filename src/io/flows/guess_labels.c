/* Finds a matrix by its labels: a header and a column that name the same terminals. */
#include "io/flows/amounts.h"
#include "io/flows/guess.h"
#include "io/text/words.h"

#include <math.h>
#include <string.h>

/* The header is among the first rows; the labels are in one of the first columns, or the last. */
enum { HEADER_ROWS = 40, LABEL_COLUMNS = 3, TESTED_ROWS = 8 };

/* How the labels of a header compare with those of the rows below it. */
typedef struct {
    name_table rows;        /* the keys of their labels */
    size_t distinct;        /* the rows at the top before one with an old label, or with none */
    size_t columns, shared; /* labels in the header, and those that a row has too */
    size_t values, words; /* the top cells under the shared labels, but for words on the diagonal */
    size_t marks;         /* those of the values that are marks */
    bool shared_word;     /* a shared label is no number */
    bool lone_number;     /* a label that is not shared is one */
} overlap;

static bool is_row_label(const overlap *found, const char *text)
{
    char key[KEY_SIZE];

    return *text && names_find(&found->rows, label_key(key, text)) != NO_NAME;
}

static void survey_rows(const grid *matrix, overlap *found, read_report *report)
{
    name_table labels = {0};
    char key[KEY_SIZE];

    for (size_t r = matrix->first; r < csv_sample_end(matrix->cells, matrix->first); r++) {
        const char *text = csv_cell(matrix->cells, r, matrix->label);
        if (*text && (names_add(&found->rows, label_key(key, text)) == NO_NAME ||
                      names_add(&labels, text) == NO_NAME))
            report_no_memory(report);
        if (labels.count == r - matrix->first + 1)
            found->distinct++;
    }
    names_free(&labels);
}

/* Unless the corner is empty, the table may be a list, with names on the diagonal, and such as X.
 */
static void survey_cells(const grid *matrix, size_t column, const char *label, overlap *found)
{
    const csv_table *cells = matrix->cells;
    const bool cornered = !*csv_cell(cells, matrix->header, matrix->label);

    for (size_t r = matrix->first; r < matrix->first + TESTED_ROWS && r < cells->rows; r++) {
        const char *text = csv_cell(cells, r, column);
        const bool diagonal = strcmp(label, csv_cell(cells, r, matrix->label)) == 0;
        if (is_value(text) || (is_entry(text) && (cornered || !is_row_label(found, text))))
            found->values++;
        else if (!(cornered && diagonal))
            found->words++;
        found->marks += is_mark(text) && !diagonal;
    }
}

static void survey_header(const grid *matrix, overlap *found)
{
    const csv_table *cells = matrix->cells;

    for (size_t c = matrix->shift; c < csv_filled(cells, matrix->header) + matrix->shift; c++) {
        const char *text = csv_cell(cells, matrix->header, c - matrix->shift);
        if (c == matrix->label || !*text)
            continue;
        found->columns++;
        if (!is_row_label(found, text)) {
            found->lone_number |= is_number(text);
            continue;
        }
        found->shared++;
        found->shared_word |= !is_value(text);
        survey_cells(matrix, c, text, found);
    }
}

/* Whether the cell above the labels is one that no row of a list starts with. */
static bool is_corner(const char *text)
{
    return !*text || strpbrk(text, "/\\") || has_word(text, WORD_FROM) || has_word(text, WORD_TO) ||
           has_word(text, WORD_TERMINAL) || has_word(text, WORD_INDEX);
}

/* Labels that are numbers, or few, meet by chance. Then the header must be above all other
 * numbers, and the rows' labels must not repeat, as they do in a list. */
static bool is_no_chance(const grid *matrix, const overlap *found)
{
    const csv_table *cells = matrix->cells;
    const size_t rows = csv_sample_end(cells, matrix->first) - matrix->first;
    const size_t above = matrix->header - 1, filled = csv_filled(cells, above);

    if (filled > 2 && (has_values(cells, above) || (filled == 3 && found->columns == 2)))
        return false;
    return found->distinct >= (rows < found->columns + 2 ? rows : found->columns + 2) - (rows > 3);
}

static bool is_convincing(const grid *matrix, const overlap *found)
{
    const char *start = csv_cell(matrix->cells, matrix->header, matrix->label);
    const char *corner = matrix->shift ? "" : start;
    const size_t fewer = found->rows.count < found->columns ? found->rows.count : found->columns;

    if (found->columns < 2 || found->shared < (matrix->label ? 2U : 1U) ||
        2 * found->shared < fewer || found->values < 3 * found->words ||
        (matrix->shift && !is_row_label(found, start)))
        return false;
    if (!found->shared_word && (*corner ? is_value(corner) : matrix->label > 0))
        return false;
    if ((!found->shared_word || (found->columns == 2 && *corner)) && !is_no_chance(matrix, found))
        return false;
    if (is_number(corner))
        return !found->lone_number && matrix->label == 0;
    return is_corner(corner) || found->columns > 3 ||
           (!found->lone_number && !is_row_label(found, corner));
}

static bool labels_agree(grid *matrix, size_t label, size_t shift, read_report *report)
{
    overlap found = {0};

    matrix->label = label;
    matrix->shift = shift;
    survey_rows(matrix, &found, report);
    survey_header(matrix, &found);
    const bool agree = is_convincing(matrix, &found);
    matrix->marked = found.marks > 0;
    names_free(&found.rows);
    return agree;
}

/* A symmetric matrix without labels, if its diagonal is empty, seems to have them. Labels that are
 * numbers are whole, and tend to rise. */
static bool may_be_flows(const grid *matrix)
{
    const csv_table *cells = matrix->cells;
    const size_t top = matrix->header, size = csv_filled(cells, top);
    bool rising = true;

    for (size_t c = 1; c < size; c++) {
        const double number = value_of(csv_cell(cells, top, c));
        if (!is_number(csv_cell(cells, top, c)) || *csv_cell(cells, top + c, c))
            return false;
        rising &=
            number == floor(number) && (c == 1 || number > value_of(csv_cell(cells, top, c - 1)));
    }
    return !rising && !*csv_cell(cells, top, 0) && is_symmetric(cells, top, 0, size);
}

/* Whether the header numbers the columns from `start` on, one for each row, and the rows have
 * names. Between the names and the cells, the rows may have their numbers. */
static bool numbers_its_rows(const grid *matrix, size_t start)
{
    const csv_table *cells = matrix->cells;
    const size_t first = matrix->first, size = csv_filled(cells, matrix->header) - start;
    size_t names = 0;

    if (csv_filled(cells, matrix->header) < start + 3 || first + size > cells->rows ||
        !counts_up(cells, matrix->header, start) || has_values(cells, first + size) ||
        is_number(csv_cell(cells, matrix->header, 0)))
        return false;
    for (size_t k = 0; k < size; k++) {
        const char *number = csv_cell(cells, matrix->header, start + k);
        if (start > 1 ? strcmp(csv_cell(cells, first + k, 1), number) != 0
                      : k > 0 && !is_entry(csv_cell(cells, first + k, 1)))
            return false;
        names += !is_value(csv_cell(cells, first + k, 0));
    }
    return 2 * names > size &&
           (!matrix->insisted || start > 1 || is_hollow(cells, first, start, size));
}

static bool is_numbered(grid *matrix, read_report *report)
{
    for (size_t start = 1; start <= 2 && !matrix->literal; start++)
        if (numbers_its_rows(matrix, start)) {
            matrix->label = matrix->shift = 0;
            matrix->numbered = start;
            report_note(report,
                        "the numbered columns are read as the rows' terminals, in their order");
            return true;
        }
    return false;
}

static bool is_header(grid *matrix, size_t row, read_report *report)
{
    const csv_row *own = &matrix->cells->row[row];

    matrix->header = row;
    matrix->first = row + 1;
    if (own->filled < 2)
        return false;
    if (own[1].width > own->width && labels_agree(matrix, 0, 1, report))
        return true;
    for (size_t c = 0; c < own->width && c <= own->filled; c++)
        if ((c < LABEL_COLUMNS || c + 1 >= own->filled) && labels_agree(matrix, c, 0, report))
            return true;
    return is_numbered(matrix, report);
}

bool guess_labels(grid *matrix, read_report *report)
{
    const csv_table *cells = matrix->cells;

    for (size_t r = 0; r + 1 < cells->rows && r < HEADER_ROWS; r++) {
        if (is_header(matrix, r, report))
            return matrix->insisted || !may_be_flows(matrix) ||
                   REFUSE(report, csv_line(cells, r),
                          "the first row and column may be labels or flows; use --format matrix "
                          "for labels, or write 0 on the diagonal for flows");
        if (csv_filled(cells, r) > 2 && csv_filled(cells, r + 1) <= csv_filled(cells, r) + 1 &&
            row_names_ends(cells, r, true))
            break; /* the header of a list */
    }
    return false;
}
