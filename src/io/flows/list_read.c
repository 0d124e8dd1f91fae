/* A list: one row for each flow. */
#include "io/flows/formats.h"
#include "io/flows/list_rows.h"
#include "io/flows/sum.h"
#include "io/text/csv_name.h"
#include "io/text/decimal.h"
#include "io/text/words.h"

#include <stdio.h>

static bool settle_mark(const list_reader *in)
{
    const list_columns *list = &in->list;
    decimal_signs signs = {0};

    for (size_t r = list->first; r < list->end; r++)
        for (size_t k = 0; k < list->flow_count; k++)
            decimal_observe(&signs, cell_at(in, r, list->flow[k]), csv_line(list->cells, r));
    return decimal_mark(&signs, list->cells->separator, &in->builder->mark, in->builder->report);
}

/* A row with too many cells has a stray separator. One with too few has lost a cell, which matters
 * if the cell is needed, if the others may have moved, or if the file ends there. */
static bool has_its_cells(const list_reader *in, size_t row)
{
    const list_columns *list = &in->list;
    const csv_table *cells = list->cells;
    const csv_row *own = &cells->row[row];
    const csv_row *model = &cells->row[list->header == NO_ROW ? list->first : list->header];
    const bool last = row + 1 == cells->rows;
    size_t needed = list->from > list->to ? list->from : list->to;

    for (size_t k = 0; k < list->flow_count; k++)
        needed = list->flow[k] > needed ? list->flow[k] : needed;
    if (own->filled > list->width &&
        (own->width > model->width + list->shift || list->header == NO_ROW))
        return REFUSE(in->builder->report, own->line,
                      "the row has %zu cells, not %zu; put quotes around a name or a number that "
                      "holds %s",
                      (size_t)own->filled, list->width, csv_separators(cells));
    if (own->width <= needed ||
        (own->width < list->width && (cells->separator == ' ' || (last && cells->unended))))
        return REFUSE(in->builder->report, own->line, "the row has %zu cell%s, not %zu; %s",
                      (size_t)own->width, plural(own->width), list->width,
                      last ? "the file may be cut off" : "complete it, or start it with #");
    if (last && cells->unended && own->width == needed + 1 && own->filled <= needed &&
        !in->empty_cells)
        return REFUSE(in->builder->report, own->line,
                      "the file ends before the row's last cell; it may be cut off");
    return true;
}

static bool row_amount(list_reader *in, size_t row, double *amount)
{
    running_sum sum = {0};

    *amount = in->list.flow_count ? 0.0 : 1.0;
    for (size_t k = 0; k < in->list.flow_count; k++) {
        const char *text = cell_at(in, row, in->list.flow[k]);
        double part = 0.0;
        if (*text && !amount_read(text, in->builder->mark, csv_line(in->list.cells, row), &part,
                                  in->builder->report))
            return false;
        in->empty_cells += !*text;
        *amount = sum_add(&sum, part);
    }
    return true;
}

/* Sets *terminal to the one that a cell names. */
static bool end_of(const list_reader *in, size_t row, size_t column, size_t *terminal)
{
    const char *name = cell_name(cell_at(in, row, column));
    const size_t line = csv_line(in->list.cells, row);

    if (!*name)
        return REFUSE(in->builder->report, line, "the row has no %s; name it, or delete the row",
                      column == in->list.from ? "origin" : "destination");
    *terminal = name_number(&in->builder->table->names, name, line, in->builder->report);
    return *terminal != NO_NAME;
}

static bool add_rows(list_reader *in)
{
    const list_columns *list = &in->list;
    size_t from = NO_NAME, to = NO_NAME;

    for (size_t r = list->first; r < list->end; r++) {
        const bool same_origin = in->grouped && from != NO_NAME && !*cell_at(in, r, list->from);
        double amount;
        if (list_is_remark(in, r)) {
            in->other_rows++;
            continue;
        }
        if (!has_its_cells(in, r))
            return false;
        if (list_is_totals_row(in, r))
            in->total_rows++;
        else if (!(same_origin || end_of(in, r, list->from, &from)) ||
                 !end_of(in, r, list->to, &to) || !row_amount(in, r, &amount) ||
                 !builder_add(in->builder, from, to, amount))
            return false;
    }
    return true;
}

static bool is_terminal(const list_reader *in, size_t row, size_t column)
{
    return names_find(&in->builder->table->names, cell_name(cell_at(in, row, column))) != NO_NAME;
}

/* Refuses a title or header that names a terminal where the rows do: it is a row gone wrong. */
static bool skipped_no_flow(const list_reader *in)
{
    const list_columns *list = &in->list;
    const char *flow = list->flow_count ? column_header(list, list->flow[0]) : "";
    const bool trusted = list->shift || (list->sure && list->flow_count) ||
                         has_word(flow, WORD_FLOW) || (*flow >= 'A' && !flow[1]);

    for (size_t r = 0; r < list->first; r++)
        if (!(r == list->header && trusted) && csv_filled(list->cells, r) > 1 &&
            (is_terminal(in, r, list->from) || is_terminal(in, r, list->to)))
            return REFUSE(in->builder->report, csv_line(list->cells, r),
                          "the row names a terminal, but has no number for a flow; correct it, or "
                          "if it is the header, name its columns with --from, --to and --flow");
    return true;
}

/* Whether the first row's ends are in no other row, as those of a header with a year in it. */
static bool first_row_stands_alone(const list_reader *in)
{
    const flow_table *table = in->builder->table;

    for (size_t k = 1; k < table->count; k++)
        if (table->flows[k].from < 2 || table->flows[k].to < 2)
            return false;
    return table->count > 2;
}

static void describe(const list_reader *in)
{
    const list_columns *list = &in->list;
    flow_table *table = in->builder->table;
    read_report *report = in->builder->report;
    char used[sizeof table->layout - 64] = "";

    column_append(used, sizeof used, "origin ", list, list->from);
    column_append(used, sizeof used, ", destination ", list, list->to);
    for (size_t k = 0; k < list->flow_count; k++)
        column_append(used, sizeof used, k ? " + " : ", flow ", list, list->flow[k]);
    table->format = "list";
    snprintf(table->layout, sizeof table->layout, "a list with %s: %s%s",
             csv_separators(list->cells), used, list->flow_count ? "" : ", each row counts 1");
    csv_note_title(list->cells, list->header == NO_ROW ? list->first : list->header, report);
    if (list->guessed)
        report_note(report, "read as %s", table->layout);
    if (list->header == NO_ROW && first_row_stands_alone(in))
        report_note(report, "line %zu is read as a flow, not as a header",
                    csv_line(list->cells, list->first));
    if (in->grouped)
        report_note(report, "an empty origin is the one above it");
    if (in->total_rows)
        report_note(report, "%zu row%s of totals dropped", in->total_rows, plural(in->total_rows));
    if (in->other_rows)
        report_note(report, "%zu row%s of headers or remarks skipped", in->other_rows,
                    plural(in->other_rows));
    if (in->empty_cells)
        report_note(report, "%zu empty cell%s read as 0", in->empty_cells, plural(in->empty_cells));
}

bool list_read(const csv_table *cells, flow_builder *builder)
{
    list_reader in = {.builder = builder};

    header_find(cells, builder->options, &in.list);
    if (in.list.width < 2)
        return REFUSE(builder->report, csv_line(cells, 0),
                      "no row has more than one cell; write rows of origin,destination,flow");
    if (in.list.first >= cells->rows)
        return REFUSE(builder->report, csv_line(cells, cells->rows - 1),
                      "no row has a flow; write rows of origin,destination,flow");
    in.list.end = csv_body_end(cells, in.list.first, builder->report);
    if (!columns_choose(&in.list, builder->options, builder->report) || !settle_mark(&in))
        return false;
    list_survey(&in);
    if (!add_rows(&in) || !skipped_no_flow(&in))
        return false;
    describe(&in);
    return true;
}
