#include "io/shapes/degrees.h"

#include "io/flows/builder.h"
#include "io/shapes/terminal_list.h"
#include "io/text/allocate.h"
#include "io/text/csv.h"
#include "io/text/csv_name.h"
#include "io/text/decimal.h"
#include "io/text/words.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

/* A higher limit binds no more than this one, and a higher degree is as wrong. */
enum { MOST_DEGREE = 1000000000, SAMPLE_COLUMNS = 64 };

typedef struct {
    csv_table cells;
    size_t header, first; /* the header may be NO_ROW */
    size_t shift;         /* 1 if the header has no cell above the row numbers */
    size_t width, name_column, degree_column;
    name_table listed;
    size_t *line, *degree; /* of each listed name */
    const char *word;      /* "degree" or "limit" */
    const name_table *terminals;
    read_report *report;
} degree_reader;

static const char *header_of(const degree_reader *in, size_t column)
{
    return column < in->shift ? "" : csv_cell(&in->cells, in->header, column - in->shift);
}

static bool is_terminal(const degree_reader *in, const char *cell)
{
    return names_find(in->terminals, cell_name(cell)) != NO_NAME;
}

/* A row of data has a name, and a number or a terminal. A header may share a terminal's name. */
static bool is_data(const degree_reader *in, size_t row)
{
    size_t cells = 0;
    bool number = false, terminal = false, degree_word = false;

    for (size_t c = 0; c < in->width; c++) {
        const char *text = csv_cell(&in->cells, row, c);
        cells += *text != '\0';
        number |= is_number(text);
        terminal |= is_terminal(in, text);
        degree_word |= has_word(text, WORD_DEGREE);
    }
    return number ? cells > 1 : terminal && !degree_word;
}

/* Finds the header: the first row of words that says "degree", or else the one above the data. */
static void find_rows(degree_reader *in)
{
    const csv_table *cells = &in->cells;
    const size_t end = csv_sample_end(cells, 0), usual = csv_usual_width(cells);

    in->width = usual < SAMPLE_COLUMNS ? usual : SAMPLE_COLUMNS;
    while (in->first < end && !is_data(in, in->first))
        in->first++;
    for (size_t r = in->first; r < end && r < in->first + 4; r++)
        if (!is_data(in, r) && csv_filled(cells, r) == usual &&
            is_word(csv_cell(cells, r, usual - 1), WORD_DEGREE) &&
            !is_terminal(in, csv_cell(cells, r - 1, 0)))
            in->first = r + 1; /* the rows above are a title with a number in it */
    in->header = NO_ROW;
    for (size_t r = 0; r < in->first; r++)
        if (csv_filled(cells, r) > 1 &&
            (in->header == NO_ROW || *csv_cell(cells, r, 0) || *csv_cell(cells, r, usual - 2)))
            in->header = r;
    in->shift = usual > 2 && csv_filled(cells, in->header) + 1 == usual;
}

/* How well a column suits the names: by its header, then by the distinct terminals in it. */
static size_t name_score(const degree_reader *in, size_t column, size_t *seen)
{
    const char *header = header_of(in, column);
    size_t score = 0;

    for (size_t r = in->first; r < in->cells.rows; r++) {
        const size_t i = names_find(in->terminals, cell_name(csv_cell(&in->cells, r, column)));
        if (i != NO_NAME && seen[i] != column + 1) {
            seen[i] = column + 1;
            score += 4;
        }
    }
    if (has_word(header, WORD_DEGREE) && !is_word(header, WORD_TERMINAL))
        return 0;
    return 1 + score + (*header != '\0') + has_word(header, WORD_TERMINAL);
}

/* How well a column suits the degrees: 0 not at all, and 3 if its header says so. */
static int degree_score(const degree_reader *in, size_t column)
{
    const char *header = header_of(in, column);

    if (has_word(header, WORD_DEGREE))
        return is_word(header, WORD_DEGREE) ? 3 : 2;
    if (in->width == 2)
        return 1;
    return is_number(csv_cell(&in->cells, in->first, column)) && !is_word(header, WORD_INDEX) &&
           (column > 0 || *header);
}

static bool find_columns(degree_reader *in)
{
    size_t *seen = input_allocate(in->terminals->count, sizeof *seen, in->report);
    size_t best_name = 0, ties = 0;
    int best_degree = 0;

    if (!seen)
        return false;
    for (size_t c = 0; c < in->width; c++) {
        const size_t score = name_score(in, c, seen);
        if (score > best_name) {
            best_name = score;
            in->name_column = c;
        }
    }
    free(seen);
    for (size_t c = 0; c < in->width; c++) {
        const int score = c == in->name_column ? 0 : degree_score(in, c);
        ties += score == best_degree;
        if (score > best_degree) {
            best_degree = score;
            in->degree_column = c;
            ties = 0;
        }
    }
    if (!best_degree || ties || is_word(header_of(in, in->name_column), WORD_FROM))
        return REFUSE(in->report, csv_line(&in->cells, in->header == NO_ROW ? 0 : in->header),
                      "it is not clear which column holds the %ss; write rows of terminal,degree "
                      "under that header",
                      in->word);
    return true;
}

static bool degree_of(const degree_reader *in, size_t row, const char *name, size_t *degree)
{
    const char *text = csv_cell(&in->cells, row, in->degree_column);
    const size_t line = csv_line(&in->cells, row);
    double value = 0.0;

    if (!*text)
        return REFUSE(in->report, line, "\"%s\" has no %s; %s", SHOWN(name), in->word,
                      row + 1 == in->cells.rows ? "the file may be cut off" : "write one after it");
    const char mark = strchr(text, ',') && !strchr(text, '.') ? ',' : '.';
    if (!decimal_read(text, mark, &value) || !isfinite(value) || value != floor(value) || value < 1)
        return REFUSE(in->report, line,
                      "the %s of \"%s\" is \"%s\"; write a whole number, 1 or more", in->word,
                      SHOWN(name), SHOWN(text));
    if (mark == ',' && strlen(strchr(text, ',')) == 4)
        return REFUSE(in->report, line, "the %s \"%s\" has two readings; write it in bare digits",
                      in->word, SHOWN(text));
    *degree = value < MOST_DEGREE ? (size_t)value : MOST_DEGREE;
    return true;
}

static bool add_row(degree_reader *in, size_t row)
{
    const char *name = cell_name(csv_cell(&in->cells, row, in->name_column));
    const size_t line = csv_line(&in->cells, row), count = in->listed.count;
    const size_t named = csv_filled(&in->cells, in->header) + in->shift;

    if (csv_filled(&in->cells, row) > (named > in->width ? named : in->width) &&
        in->width < SAMPLE_COLUMNS && in->cells.row[row].width > in->cells.row[0].width)
        return REFUSE(in->report, line,
                      "the row has more cells than the others; put quotes around a name that "
                      "holds %s",
                      csv_separators(&in->cells));
    if (!*name)
        return REFUSE(in->report, line, "the row has no terminal; name it, or delete the row");
    const size_t number = name_number(&in->listed, name, line, in->report);
    if (number == NO_NAME)
        return false;
    if (number < count)
        return REFUSE(in->report, line,
                      "\"%s\" is listed on line %zu already; delete one of the two", SHOWN(name),
                      in->line[number]);
    in->line[number] = line;
    return degree_of(in, row, name, &in->degree[number]);
}

/* Whether the last row is no terminal's, and holds the sum of the degrees above it. */
static bool is_totals_row(const degree_reader *in, size_t row)
{
    const char *name = csv_cell(&in->cells, row, in->name_column);
    double sum = 0.0, stated;

    if (is_terminal(in, name) || (*name && !is_total_label(name)))
        return false;
    for (size_t i = 0; i < in->listed.count; i++)
        sum += (double)in->degree[i];
    return decimal_read(csv_cell(&in->cells, row, in->degree_column), '.', &stated) &&
           stated == sum && stated > (double)in->listed.count;
}

static bool add_rows(degree_reader *in)
{
    const size_t end = csv_body_end(&in->cells, in->first, in->report);

    csv_note_title(&in->cells, in->header == NO_ROW ? in->first : in->header, in->report);
    in->line = input_allocate(end + in->terminals->count, sizeof *in->line, in->report);
    in->degree = input_allocate(end + in->terminals->count, sizeof *in->degree, in->report);
    if (!in->line || !in->degree)
        return false;
    for (size_t r = in->first; r < end; r++)
        if (r + 1 == end && is_totals_row(in, r))
            report_note(in->report, "the row of totals is dropped");
        else if (!add_row(in, r))
            return false;
    return true;
}

/* Lists the other terminals with the usual limit. A junction whose name is near one of theirs is
 * more likely a slip, which would lose an exception. */
static bool add_unlisted(degree_reader *in, size_t usual)
{
    const size_t listed = in->listed.count;

    for (size_t k = 0; k < listed; k++) {
        const char *name = in->listed.name[k];
        const size_t near =
            names_find(in->terminals, name) == NO_NAME ? names_near(in->terminals, name) : NO_NAME;

        if (near != NO_NAME && names_find(&in->listed, in->terminals->name[near]) == NO_NAME)
            return REFUSE(
                in->report, in->line[k],
                "\"%s\" is not in the flows; did you mean \"%s\"? If it is a junction, list both",
                SHOWN(name), SHOWN(in->terminals->name[near]));
    }
    for (size_t i = 0; i < in->terminals->count; i++) {
        const size_t k = names_add(&in->listed, in->terminals->name[i]);

        if (k == NO_NAME)
            return NO_MEMORY(in->report);
        if (k >= listed)
            in->degree[k] = usual;
    }
    return true;
}

/* A tree on n terminals has degrees that add up to 2 (n - 1), and any such degrees have a tree. */
static bool some_tree_fits(const degree_reader *in, ocn_shape_kind shape)
{
    const size_t n = in->listed.count;
    const double needed = 2.0 * (double)(n - 1);
    double sum = 0.0;

    for (size_t i = 0; i < n; i++) {
        if (shape == OCN_SHAPE_DEGREES && in->degree[i] >= n)
            return REFUSE(in->report, in->line[i],
                          "the degree of \"%s\" is %zu, but a tree on %zu terminals allows at most "
                          "%zu; lower it, or give the file as limits with --max-degree",
                          SHOWN(in->listed.name[i]), in->degree[i], n, n - 1);
        sum += (double)in->degree[i];
    }
    if (sum == needed || (sum > needed && shape != OCN_SHAPE_DEGREES))
        return true;
    return REFUSE(in->report, 0,
                  "the %ss add up to %.0f, but a tree on %zu terminals needs %.0f; %s them by %.0f "
                  "in all",
                  in->word, sum, n, needed, sum < needed ? "raise" : "lower", fabs(sum - needed));
}

bool degrees_parse(const text_buffer *text, ocn_shape_kind shape, size_t usual, flow_table *table,
                   size_t **degree, read_report *report)
{
    const bool exact = shape == OCN_SHAPE_DEGREES;
    degree_reader in = {
        .word = exact ? "degree" : "limit", .terminals = &table->names, .report = report};

    *degree = NULL;
    if (!csv_parse(text, CSV_OF_DEGREES, &table->names, &in.cells, report))
        return false;
    find_rows(&in);
    if (in.first == in.cells.rows || in.width < 2)
        report_error(report, 0, "no row has a terminal and its %s; write rows of terminal,degree",
                     in.word);
    else if (find_columns(&in) && add_rows(&in) && (usual == 0 || add_unlisted(&in, usual)) &&
             terminal_list_apply(table, &in.listed, in.line,
                                 exact ? "has no degree" : "has no limit", report) &&
             some_tree_fits(&in, shape))
        *degree = input_allocate(table->names.count, sizeof **degree, report);
    for (size_t i = 0; *degree && i < table->names.count; i++)
        (*degree)[i] = in.degree[names_find(&in.listed, table->names.name[i])];
    csv_free(&in.cells);
    names_free(&in.listed);
    free(in.line);
    free(in.degree);
    return *degree != NULL;
}

bool degrees_read(const char *path, ocn_shape_kind shape, size_t usual, flow_table *table,
                  size_t **degree, read_report *report)
{
    text_buffer text;

    *degree = NULL;
    const bool read =
        text_load(path, &text, report) && degrees_parse(&text, shape, usual, table, degree, report);
    text_free(&text);
    return read;
}
