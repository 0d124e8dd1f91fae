/* The header of a list, below any title, or its line of counts. */
#include "io/flows/amounts.h"
#include "io/flows/guess.h"
#include "io/text/words.h"

#include <math.h>
#include <string.h>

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

/* Whether a row without numbers is a flow like the one below: it leads from a terminal to itself,
 * or has a terminal's name and says that its counts are missing. */
static bool lacks_its_count(const csv_table *cells, size_t row, size_t model)
{
    const char *first = csv_cell(cells, row, 0);
    const bool to_itself = strcmp(first, csv_cell(cells, row, 1)) == 0;
    bool named = false;

    for (size_t c = 0; c < csv_filled(cells, model); c++) {
        const char *text = csv_cell(cells, row, c);
        if (is_number(csv_cell(cells, model, c)) &&
            (!*text || !(to_itself ? is_entry(text) : is_withheld(text))))
            return false;
    }
    for (size_t r = model; r < csv_sample_end(cells, model) && *first; r++)
        named |=
            strcmp(first, csv_cell(cells, r, 0)) == 0 || strcmp(first, csv_cell(cells, r, 1)) == 0;
    return named;
}

/* The first row that is wide enough, and has a number if the rows below have any. */
static size_t first_data_row(const csv_table *cells, size_t usual)
{
    const size_t end = csv_sample_end(cells, 0), least = usual > 2 ? 3 : usual;
    size_t first_wide = NO_ROW;

    for (size_t r = 0; r < end; r++) {
        if (cells->row[r].filled < least || is_numbered_header(cells, r))
            continue;
        if (has_number(cells, r)) {
            size_t first = r;
            while (first > 0 && lacks_its_count(cells, first - 1, r))
                first--;
            return first;
        }
        if (first_wide == NO_ROW && csv_filled(cells, r) >= usual)
            first_wide = r;
    }
    if (first_wide == NO_ROW)
        return 0;
    return first_wide + !(comes_again(cells, first_wide, 0) || comes_again(cells, first_wide, 1));
}

/* Whether the first row is "terminals rows", "rows terminals" or "height width rows". A list of
 * both directions has twice the rows. Unless the line is narrower than they are, it could be one of
 * them, so then no end may be a greater number than it allows, and a short list must name most
 * terminals. */
static bool is_count_line(const csv_table *cells, size_t usual, bool insisted)
{
    const size_t width = csv_filled(cells, 0);
    const double rows = (double)(csv_body_end(cells, 1, &(read_report){0}) - 1);
    double count[3] = {0.0}, most[2] = {0.0, 0.0};

    for (size_t c = 0; c < width; c++)
        if (c == 3 || !whole_read(csv_cell(cells, 0, c), &count[c]))
            return false;
    if (width == 2 && usual > 2)
        return count[1] == rows || count[0] == rows || 2.0 * count[1] == rows;
    if (width < 2 || count[width - 1] != rows || rows < 2.0 || count[0] < 2.0 ||
        (insisted && width == usual))
        return false;
    for (size_t r = 1; r < cells->rows; r++)
        for (size_t c = 0; c < 2; c++)
            most[c] = fmax(most[c], value_of(csv_cell(cells, r, c)));
    if (width == 2 && cells->rows < SAMPLE_ROWS) {
        const column_overlap ends = overlap_of(cells, 1, cells->rows, 0, 1, &(read_report){0});
        if (2.0 * (double)(ends.in_first + ends.in_second - ends.common) <= count[0])
            return false;
    }
    return most[0] <= count[0] && most[1] <= count[width - 2];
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

/* Whether a cell that names an end comes again, as a terminal's name would. */
static bool ends_recur(const csv_table *cells, size_t row)
{
    for (size_t c = 0, tried = 0; c < csv_filled(cells, row) && tried < 2; c++) {
        const char *text = csv_cell(cells, row, c);
        if (!is_word(text, WORD_FROM) && !is_word(text, WORD_TO))
            continue;
        if (comes_again(cells, row, c))
            return true;
        tried++;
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

void guess_header(const csv_table *cells, const flow_options *options, list_columns *list)
{
    const size_t usual = csv_usual_width(cells);
    size_t data = first_data_row(cells, usual), header = row_with(cells, options->from, usual);

    if (header == NO_ROW)
        header = row_with(cells, options->to, usual);
    if (header == NO_ROW && options->flow_count)
        header = row_with(cells, options->flow[0], usual);
    if (header == NO_ROW)
        header = row_by_words(cells, data, usual);
    *list = (list_columns){.cells = cells, .end = cells->rows, .sure = header != NO_ROW};
    list->counted = !list->sure && is_count_line(cells, usual, options->format != NULL);
    if (list->counted)
        data = 1;
    else if (header == NO_ROW && data > 0 && !csv_is_heading(cells, data - 1) &&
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
