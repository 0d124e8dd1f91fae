/* A list: one row for each flow. */
#include "io/flows/amounts.h"
#include "io/flows/formats.h"
#include "io/flows/guess.h"
#include "io/flows/sum.h"
#include "io/text/allocate.h"
#include "io/text/csv_name.h"
#include "io/text/words.h"

#include <stdio.h>
#include <stdlib.h>

typedef struct {
    list_columns list;
    flow_builder *builder;
    amount_reader amounts;
    unsigned char *sides; /* for each name, the columns that it stands in */
    bool grouped;         /* an origin is written once, for the rows below it */
    size_t empty_cells, total_rows, other_rows;
} list_reader;

static const char *cell_at(const list_reader *in, size_t row, size_t column)
{
    return csv_cell(in->list.cells, row, column);
}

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

/* NaN is no missing count here, but a sum gone wrong. */
static bool row_amount(list_reader *in, size_t row, bool to_itself, double *amount)
{
    const size_t line = csv_line(in->list.cells, row);
    running_sum sum = {0};

    *amount = in->list.flow_count ? 0.0 : 1.0;
    for (size_t k = 0; k < in->list.flow_count; k++) {
        const char *text = cell_at(in, row, in->list.flow[k]);
        double part;
        if (!to_itself && *text > '9' && is_among(text, "nan"))
            return amount_read(text, in->builder->mark, line, &part, in->builder->report);
        if (!amounts_read(&in->amounts, text, line, to_itself, &part)) {
            if (in->list.guessed && in->list.condition == PAIRS_DIFFER)
                report_advice(in->builder->report, "if the column is no flow, use --flow rows");
            return false;
        }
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
    if (*terminal == NO_NAME)
        return false;
    in->sides[*terminal] |= column == in->list.from ? AS_ORIGIN : AS_DESTINATION;
    return true;
}

static bool add_rows(list_reader *in)
{
    const list_columns *list = &in->list;
    size_t from = NO_NAME, to = NO_NAME;

    for (size_t r = list->first; r < list->end; r++) {
        const bool same_origin = in->grouped && from != NO_NAME && !*cell_at(in, r, list->from);
        double amount;
        if (guess_is_remark(list, r)) {
            in->other_rows++;
            continue;
        }
        if (!has_its_cells(in, r))
            return false;
        if (guess_is_total(list, r))
            in->total_rows++;
        else if (!(same_origin || end_of(in, r, list->from, &from)) ||
                 !end_of(in, r, list->to, &to) || !row_amount(in, r, from == to, &amount) ||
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

    for (size_t r = list->counted; r < list->first; r++) {
        if ((r == list->header && trusted) || csv_filled(list->cells, r) < 2 ||
            !(is_terminal(in, r, list->from) || is_terminal(in, r, list->to)))
            continue;
        if (is_number(cell_at(in, r, 0)) && is_number(cell_at(in, r, 1)) && r != list->header)
            return REFUSE(in->builder->report, csv_line(list->cells, r),
                          "the row has no flow, nor does it count the %zu rows below; the file "
                          "may be cut off, and else correct the row or delete it",
                          list->end - list->first);
        return REFUSE(in->builder->report, csv_line(list->cells, r),
                      "the row names a terminal, but has no number for a flow; correct it%s",
                      r == list->header ? ", or if it is the header, give its words to --from, "
                                          "--to and --flow"
                                        : ", or start it with #");
    }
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
    snprintf(table->layout, sizeof table->layout, "a list with %s: %s%s",
             csv_separators(list->cells), used, list->flow_count ? "" : ", each row counts 1");
    if (list->counted)
        report_note(report, "line %zu counts the terminals and the rows, and is no flow%s",
                    csv_line(list->cells, 0),
                    csv_filled(list->cells, 0) == list->width ? " (or use --format list)" : "");
    else
        csv_note_title(list->cells, list->header == NO_ROW ? list->first : list->header, report);
    if (list->guessed || (list->header != NO_ROW && !list->sure && !list->flow_count))
        report_note(report, "read as %s", table->layout);
    if (list->header == NO_ROW && !list->counted && first_row_stands_alone(in))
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
    amounts_note(&in->amounts);
}

static bool read_rows(list_reader *in)
{
    flow_builder *builder = in->builder;
    const bool keep = builder->options->keep_names;

    in->grouped = guess_is_grouped(&in->list);
    if (!add_rows(in) || !skipped_no_flow(in))
        return false;
    describe(in);
    return (keep || guess_twins(builder, in->sides)) && builder_merge(builder) &&
           guess_fits_pairs(&in->list, builder) &&
           (keep || !in->list.flow_count || guess_totals(builder));
}

bool list_read(const csv_table *cells, flow_builder *builder)
{
    list_reader in = {.builder = builder, .amounts = {.builder = builder}};

    guess_header(cells, builder->options, &in.list);
    if (in.list.width < 2)
        return REFUSE(builder->report, csv_line(cells, 0),
                      "no row has more than one cell; write rows of origin,destination,flow");
    if (in.list.first >= cells->rows)
        return REFUSE(builder->report, csv_line(cells, cells->rows - 1),
                      "no row has a flow; write rows of origin,destination,flow");
    in.list.end = csv_body_end(cells, in.list.first, builder->report);
    if (!columns_take_options(&in.list, builder->options, builder->report) ||
        !guess_columns(&in.list, builder) || !settle_mark(&in))
        return false;
    in.sides = input_allocate(cells->rows, 2, builder->report);
    const bool read = in.sides && read_rows(&in);
    free(in.sides);
    return read;
}
