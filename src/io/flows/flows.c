/* Checks the options, tells the format from the content, and hands over to its reader. */
#include "io/flows/flows.h"

#include "io/flows/formats.h"
#include "io/text/words.h"

#include <stdlib.h>
#include <string.h>

typedef struct {
    const char *name;
    bool (*looks_like)(const text_buffer *text);
    bool (*read)(const text_buffer *text, flow_builder *builder);
    bool takes_flow; /* --flow has a meaning */
} text_format;

/* The formats that are no tables of cells. */
static const text_format text_formats[] = {{"market", looks_like_market, market_read, false},
                                           {"tntp", looks_like_tntp, tntp_read, false},
                                           {"qaplib", looks_like_qaplib, qaplib_read, true}};

static bool refuse_columns(const char *format, const flow_builder *builder)
{
    const flow_options *options = builder->options;

    return REFUSE(builder->report, 0,
                  "%s chooses a column of a list, but the format is %s; leave it out",
                  options->from ? "--from"
                  : options->to ? "--to"
                                : "--flow",
                  format);
}

static bool read_cells(const text_buffer *text, flow_builder *builder)
{
    const flow_options *options = builder->options;
    const bool columns = options->from || options->to || options->flow_count;
    const bool insist = options->format && is_among(options->format, "matrix");
    csv_table cells;
    grid matrix;

    if (insist && columns)
        return refuse_columns("matrix", builder);
    if (!csv_parse(text, CSV_OF_FLOWS, NULL, &cells, builder->report))
        return false;
    const bool is_matrix = (insist || (!options->format && !columns)) &&
                           grid_find(&cells, insist, &matrix, builder->report);
    const bool read = builder->report->status == READ_OK &&
                      (is_matrix ? matrix_read(&matrix, builder) : list_read(&cells, builder));
    csv_free(&cells);
    return read;
}

static bool read_any(const text_buffer *text, flow_builder *builder)
{
    const flow_options *options = builder->options;

    for (size_t k = 0; k < sizeof text_formats / sizeof *text_formats; k++) {
        const text_format *format = &text_formats[k];
        if (options->format ? !is_among(options->format, format->name) : !format->looks_like(text))
            continue;
        if (options->from || options->to || (options->flow_count && !format->takes_flow))
            return refuse_columns(format->name, builder);
        if (!builder->mark)
            builder->mark = '.';
        return format->read(text, builder);
    }
    if (options->format && !is_among(options->format, "list matrix"))
        return REFUSE(builder->report, 0,
                      "--format is list, matrix, tntp, market or qaplib, not \"%s\"",
                      SHOWN(options->format));
    return read_cells(text, builder);
}

static bool take_decimal(const char *option, flow_builder *builder)
{
    if (option && is_among(option, "point ."))
        builder->mark = '.';
    else if (option && is_among(option, "comma ,"))
        builder->mark = ',';
    else if (option)
        return REFUSE(builder->report, 0, "--decimal is point or comma, not \"%s\"", SHOWN(option));
    return true;
}

bool flows_parse(const text_buffer *text, const flow_options *options, flow_table *table,
                 read_report *report)
{
    flow_builder builder = {.options = options, .table = table, .report = report};

    *table = (flow_table){0};
    if (take_decimal(options->decimal, &builder) && read_any(text, &builder) &&
        builder_finish(&builder))
        return true;
    flows_free(table);
    return false;
}

bool flows_read(const char *path, const flow_options *options, flow_table *table,
                read_report *report)
{
    text_buffer text;

    *table = (flow_table){0};
    const bool read = text_load(path, &text, report) && flows_parse(&text, options, table, report);
    text_free(&text);
    return read;
}

size_t flows_mark_busy(const flow_table *table, bool *busy)
{
    size_t count = 0;

    for (size_t i = 0; i < table->names.count; i++)
        busy[i] = false;
    for (size_t k = 0; k < table->count; k++)
        busy[table->flows[k].from] = busy[table->flows[k].to] = true;
    for (size_t i = 0; i < table->names.count; i++)
        count += busy[i];
    return count;
}

void flows_free(flow_table *table)
{
    names_free(&table->names);
    free(table->flows);
    *table = (flow_table){0};
}
