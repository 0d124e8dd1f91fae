/* Checks the options, tells the format from the content, and hands over to its reader. */
#include "io/flows/flows.h"

#include "io/flows/formats.h"
#include "io/flows/guess.h"
#include "io/text/words.h"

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
                                           {"sndlib", looks_like_sndlib, sndlib_read, false},
                                           {"visum", looks_like_visum, visum_read, false},
                                           {"metis", looks_like_metis, metis_read, false},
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
    grid matrix = {0};

    if (insist && columns)
        return refuse_columns("matrix", builder);
    if (!csv_parse(text, options->keep_names ? CSV_OF_LITERAL_FLOWS : CSV_OF_FLOWS, NULL, &cells,
                   builder->report))
        return false;
    const bool is_matrix = (insist || (!options->format && !columns)) &&
                           guess_matrix(&cells, options, &matrix, builder->report);
    builder->in_doubt = matrix.in_doubt;
    builder->table->format = is_matrix ? "matrix" : "list";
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
        builder->table->format = format->name;
        return format->read(text, builder);
    }
    if (options->format && !is_among(options->format, "list matrix"))
        return REFUSE(builder->report, 0,
                      "--format is list, matrix, tntp, market, qaplib, metis, sndlib or visum, "
                      "not \"%s\"",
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

static bool build(const text_buffer *text, flow_builder *builder)
{
    *builder->table = (flow_table){0};
    if (take_decimal(builder->options->decimal, builder) && read_any(text, builder) &&
        builder_finish(builder))
        return true;
    flows_free(builder->table);
    return false;
}

/* Advises the formats, other than the one `found`, that the text can be read in. Each is tried. */
static void offer_formats(const text_buffer *text, const flow_options *options, const char *found,
                          read_report *report)
{
    static const char *const formats[] = {"matrix", "list"};

    for (size_t k = 0; k < sizeof formats / sizeof *formats; k++) {
        flow_options other = *options;
        read_report unheard = {0};
        flow_table table = {0};
        other.format = formats[k];
        if (!(found && is_among(found, formats[k])) &&
            build(text, &(flow_builder){.options = &other, .table = &table, .report = &unheard}))
            report_advice(report, "if it is a %s, use --format %s", formats[k], formats[k]);
        flows_free(&table);
    }
}

bool flows_parse(const text_buffer *text, const flow_options *options, flow_table *table,
                 read_report *report)
{
    flow_builder builder = {.options = options, .table = table, .report = report};
    const bool read = build(text, &builder);

    if (builder.in_doubt && !options->format)
        offer_formats(text, options, table->format, report);
    return read;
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
