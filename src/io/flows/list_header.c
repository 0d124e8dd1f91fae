/* Finds the header of a list, below any title. */
#include "io/flows/list_columns.h"
#include "io/text/decimal.h"
#include "io/text/words.h"

#include <string.h>

/* A header is sought in so many columns. */
enum { SAMPLE_COLUMNS = 256 };

static size_t sampled_columns(const csv_table *cells, size_t row)
{
    return csv_filled(cells, row) < SAMPLE_COLUMNS ? csv_filled(cells, row) : SAMPLE_COLUMNS;
}

bool names_end(const char *header, bool is_from)
{
    return has_word(header, is_from ? WORD_FROM : WORD_TO) &&
           !has_word(header, is_from ? WORD_TO : WORD_FROM) && !has_word(header, WORD_MEASURE) &&
           !has_word(header, WORD_FLOW);
}

bool row_names_ends(const csv_table *cells, size_t row, bool bare)
{
    bool from = false, to = false;

    for (size_t c = 0; c < sampled_columns(cells, row); c++) {
        const char *text = csv_cell(cells, row, c);
        from |= bare ? is_word(text, WORD_FROM) : names_end(text, true);
        to |= bare ? is_word(text, WORD_TO) : names_end(text, false);
    }
    return from && to;
}

bool has_row_numbers(const csv_table *cells, size_t first)
{
    double before = -1.0;

    for (size_t r = first; r < csv_sample_end(cells, first); r++) {
        double number;
        if (!whole_read(csv_cell(cells, r, 0), &number) || number <= before)
            return false;
        before = number;
    }
    return true;
}

static bool has_number(const csv_table *cells, size_t row)
{
    for (size_t c = 0; c < sampled_columns(cells, row); c++)
        if (is_number(csv_cell(cells, row, c)))
            return true;
    return false;
}

/* Whether the row is 0,1,2 above names, or has an empty cell first: pandas writes such a header
 * for columns without names. */
static bool is_numbered_header(const csv_table *cells, size_t row)
{
    const size_t filled = csv_filled(cells, row);
    size_t c = 0;

    while (!*csv_cell(cells, row, c))
        c++;
    if (c == 0 && (row + 1 == cells->rows || is_number(csv_cell(cells, row + 1, 0)) ||
                   is_number(csv_cell(cells, row + 1, 1))))
        return false;
    for (size_t k = 0; c + k < filled; k++) {
        double number;
        if (!whole_read(csv_cell(cells, row, c + k), &number) || number != (double)k)
            return false;
    }
    return true;
}

/* The first row that is wide enough, and has a number if the rows below have any. */
static size_t first_data_row(const csv_table *cells, size_t usual)
{
    const size_t end = csv_sample_end(cells, 0), least = usual > 2 ? 3 : usual;
    size_t first_wide = NO_ROW;

    for (size_t r = 0; r < end; r++) {
        if (cells->row[r].filled < least || is_numbered_header(cells, r))
            continue;
        if (has_number(cells, r))
            return r;
        if (first_wide == NO_ROW && csv_filled(cells, r) >= usual)
            first_wide = r;
    }
    return first_wide == NO_ROW ? 0 : first_wide + 1;
}

/* The first row with a cell that an option names, or NO_ROW. A small number names no cell. */
static size_t row_with(const csv_table *cells, const char *option, size_t usual)
{
    double number;

    if (!option || (whole_read(option, &number) && number <= (double)usual))
        return NO_ROW;
    for (size_t r = 0; r < csv_sample_end(cells, 0); r++)
        for (size_t c = 0; c < csv_filled(cells, r) && csv_filled(cells, r) + 1 >= usual; c++)
            if (csv_filled(cells, r) > 1 && *csv_cell(cells, r, c) &&
                strcmp(KEY_OF(csv_cell(cells, r, c)), KEY_OF(option)) == 0)
                return r;
    return NO_ROW;
}

/* Whether a cell that names an end comes again in a later row, as a terminal's name would. */
static bool ends_recur(const csv_table *cells, size_t row)
{
    for (size_t c = 0, tried = 0; c < sampled_columns(cells, row) && tried < 2; c++) {
        const char *text = csv_cell(cells, row, c);
        if (!is_word(text, WORD_FROM) && !is_word(text, WORD_TO))
            continue;
        tried++;
        for (size_t r = row + 1; r < cells->rows; r++)
            for (size_t k = 0; k < csv_filled(cells, r); k++)
                if (strcmp(csv_cell(cells, r, k), text) == 0)
                    return true;
    }
    return false;
}

/* The row whose words name both ends, or NO_ROW. It is the last above the data, unless it has
 * numbers for headers, as in "from,to,2019", or stands below a title that has numbers. */
static size_t row_by_words(const csv_table *cells, size_t data, size_t usual)
{
    for (size_t r = data; r-- > 0;)
        if (csv_filled(cells, r) + 1 >= usual && row_names_ends(cells, r, false))
            return r;
    for (size_t r = data; r < csv_sample_end(cells, 0); r++)
        if (csv_filled(cells, r) >= 3 && row_names_ends(cells, r, true) && !has_number(cells, r))
            return r;
    return row_names_ends(cells, data, true) && !ends_recur(cells, data) ? data : NO_ROW;
}

void header_find(const csv_table *cells, const flow_options *options, list_columns *list)
{
    const size_t usual = csv_usual_width(cells), data = first_data_row(cells, usual);
    size_t header = row_with(cells, options->from, usual);

    if (header == NO_ROW)
        header = row_with(cells, options->to, usual);
    if (header == NO_ROW && options->flow_count)
        header = row_with(cells, options->flow[0], usual);
    if (header == NO_ROW)
        header = row_by_words(cells, data, usual);
    *list = (list_columns){.cells = cells, .end = cells->rows, .sure = header != NO_ROW};
    if (header == NO_ROW && data > 0 && !csv_is_heading(cells, data - 1) &&
        csv_filled(cells, data - 1) + (usual > 3) >= usual)
        header = data - 1;
    list->header = header;
    list->first = header == NO_ROW ? data : header + 1;
    list->width = header == NO_ROW ? usual : csv_filled(cells, header);
    if (header != NO_ROW && list->width + 1 == usual) {
        list->shift =
            usual > 3 && *csv_cell(cells, header, 0) && has_row_numbers(cells, header + 1);
        list->width += list->shift || usual == 3;
    }
}
