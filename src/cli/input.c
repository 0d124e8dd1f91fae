#include "cli/input.h"

#include <string.h>

const option input_options[] = {
    {"--from", "COLUMN", "the column of origins, by name or number"},
    {"--to", "COLUMN", "the column of destinations"},
    {"--flow", "COLUMN...",
     "the column of amounts; if repeated, they add up;\n\"rows\" counts rows; in a QAPLIB file, "
     "matrix 1 or 2"},
    {"--format", "NAME",
     "list, matrix, tntp, market, qaplib, metis, sndlib\nor visum (default: found from the "
     "content)"},
    {"--decimal", "MARK", "point or comma (default: found from the content)"},
    {"--keep-names", NULL, "take no name for a total, or for another respelled"},
    {NULL, NULL, NULL}};

exit_status load_flows(const arguments *args, const char *path, flow_table *table)
{
    flow_options options = {.from = option_text(args, "--from"),
                            .to = option_text(args, "--to"),
                            .format = option_text(args, "--format"),
                            .decimal = option_text(args, "--decimal"),
                            .keep_names = option_given(args, "--keep-names")};
    read_report report;

    for (const char *column; (column = option_repeat(args, "--flow", options.flow_count));) {
        if (options.flow_count == MOST_FLOW_COLUMNS)
            return fail(STATUS_INPUT, "--flow may be given %d times at most", MOST_FLOW_COLUMNS);
        options.flow[options.flow_count++] = column;
    }
    flows_read(path, &options, table, &report);
    return relay(&report);
}

exit_status check_inputs(const char *const *path, size_t count)
{
    size_t piped = 0;

    for (size_t k = 0; k < count; k++)
        piped += strcmp(path[k], "-") == 0;
    if (piped > 1)
        return fail(STATUS_INPUT, "only one file can come from standard input; name the others");
    return STATUS_OK;
}

exit_status refuse_flows(const arguments *args, ocn_error error)
{
    if (error == OCN_ERROR_ARITHMETIC)
        return fail(STATUS_SYSTEM, "%s; build ocn again without -ffast-math and its parts",
                    ocn_error_message(error));
    return fail(STATUS_INPUT, "%s: %s%s", operand(args, 0), ocn_error_message(error),
                error == OCN_ERROR_TOTAL ? "; give them in another unit" : "");
}
