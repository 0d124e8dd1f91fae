/* Links as rows of a table. */
#include "io/shapes/link_formats.h"

#include "io/flows/list_columns.h"
#include "io/text/csv_name.h"
#include "io/text/decimal.h"
#include "io/text/words.h"

enum { SAMPLE_COLUMNS = 64 };

typedef struct {
    csv_table cells;
    size_t header, first, width; /* the header may be NO_ROW */
    size_t end[2];               /* the two columns */
    size_t shift;                /* 1 if the header has no cell above the row numbers */
    bool has_index;              /* the first column numbers the rows */
    const name_table *terminals;
} link_reader;

static bool is_terminal(const link_reader *in, size_t row, size_t column)
{
    return names_find(in->terminals, cell_name(csv_cell(&in->cells, row, column))) != NO_NAME;
}

/* Whether a cell of the row is a terminal, or comes again below, as a hub's name does. */
static bool has_vertex(const link_reader *in, size_t row, const name_table *below)
{
    for (size_t c = 0; c < in->width; c++)
        if (is_terminal(in, row, c) || names_find(below, csv_cell(&in->cells, row, c)) != NO_NAME)
            return true;
    return false;
}

/* Whether the row has a word, not a terminal's name, above a number, as "load" is. */
static bool heads_numbers(const link_reader *in, size_t row)
{
    for (size_t c = 2; c < in->width; c++)
        if (*csv_cell(&in->cells, row, c) && !is_number(csv_cell(&in->cells, row, c)) &&
            is_number(csv_cell(&in->cells, row + 1, c)))
            return true;
    return false;
}

/* The links start at the first row that is wide enough and has a vertex, unless that row is plainly
 * a header. The header is the row above. */
static bool find_rows(link_reader *in, read_report *report)
{
    const csv_table *cells = &in->cells;
    name_table below = {0};

    in->first = cells->rows;
    for (size_t r = cells->rows; r-- > 0;) {
        if (csv_filled(cells, r) < 2)
            continue;
        const bool header = r < SAMPLE_ROWS && row_names_ends(cells, r, true) &&
                            (heads_numbers(in, r) || !has_vertex(in, r, &below));
        if (header)
            break;
        if (has_vertex(in, r, &below) && !(in->first == r + 1 && r == 0 && heads_numbers(in, r)))
            in->first = r;
        for (size_t c = 0; c < in->width; c++)
            if (*csv_cell(cells, r, c) && names_add(&below, csv_cell(cells, r, c)) == NO_NAME)
                report_no_memory(report);
    }
    names_free(&below);
    in->header = in->first && csv_filled(cells, in->first - 1) > 1 ? in->first - 1 : NO_ROW;
    if (in->first == cells->rows)
        report_error(report, 0,
                     "no row links a terminal of the flows to another name; write rows of from,to");
    return report->status == READ_OK;
}

/* The ends are the columns that the header names, or else the first two after any row numbers. */
static void find_columns(link_reader *in)
{
    const csv_table *cells = &in->cells;
    const size_t shift = in->width > 2 && csv_filled(cells, in->header) + 1 == in->width &&
                         has_row_numbers(cells, in->first);
    const char *corner = csv_cell(cells, in->header, 0);
    const bool has_index = in->header == NO_ROW ? has_row_numbers(cells, in->first) &&
                                                      !is_number(csv_cell(cells, in->first, 2))
                                                : shift || !*corner || is_word(corner, WORD_INDEX);

    in->shift = shift;
    in->has_index = has_index;
    in->end[0] = in->end[1] = NO_COLUMN;
    for (size_t c = in->width - shift; c-- > 0;)
        for (int side = 0; side < 2; side++)
            if (names_end(csv_cell(cells, in->header, c), side == 0))
                in->end[side] = c + shift;
    if (in->end[0] == NO_COLUMN || in->end[1] == NO_COLUMN) {
        in->end[0] = has_index && in->width > 2;
        in->end[1] = in->end[0] + 1;
    }
}

static bool is_totals_row(const link_reader *in, size_t row)
{
    const char *from = csv_cell(&in->cells, row, in->end[0]);

    return !*csv_cell(&in->cells, row, in->end[1]) && !is_terminal(in, row, in->end[0]) &&
           (!*from || is_total_label(from));
}

static bool add_link(const link_reader *in, size_t row, link_list *links, read_report *report)
{
    const size_t line = csv_line(&in->cells, row);
    const char *from = cell_name(csv_cell(&in->cells, row, in->end[0]));
    const char *to = cell_name(csv_cell(&in->cells, row, in->end[1]));

    if (!*from || !*to)
        return REFUSE(report, line, "the link has only one end; %s",
                      row + 1 == in->cells.rows ? "the file may be cut off" : "name the other");
    return links_add(links, from, to, line, report);
}

static bool add_links(const link_reader *in, link_list *links, read_report *report)
{
    const size_t end = csv_body_end(&in->cells, in->first, report);
    size_t width = 0;

    csv_note_title(&in->cells, in->header == NO_ROW ? in->first : in->header, report);
    if (!links_reserve(links, end, report))
        return false;
    for (size_t r = in->first; r < end; r++) {
        if (!is_totals_row(in, r) && !add_link(in, r, links, report))
            return false;
        width = csv_filled(&in->cells, r) > width ? csv_filled(&in->cells, r) : width;
    }
    for (size_t c = in->has_index; c < width && c < SAMPLE_COLUMNS; c++)
        if (c != in->end[0] && c != in->end[1])
            note_ignored_column(csv_cell(&in->cells, in->header, c - in->shift), c, report);
    return true;
}

bool links_table(const text_buffer *text, const name_table *terminals, link_list *links,
                 read_report *report)
{
    link_reader in = {.terminals = terminals};

    if (!csv_parse(text, CSV_OF_LINKS, terminals, &in.cells, report))
        return false;
    in.width = csv_usual_width(&in.cells);
    in.width = in.width < SAMPLE_COLUMNS ? in.width : SAMPLE_COLUMNS;
    bool read = find_rows(&in, report);
    if (read) {
        find_columns(&in);
        read = add_links(&in, links, report);
    }
    csv_free(&in.cells);
    return read;
}
