/* The file of flows, for the commands that read one. */
#ifndef CLI_INPUT_H
#define CLI_INPUT_H

#include "cli/options.h"
#include "io/flows/flows.h"

/* --from, --to, --flow, --format and --decimal: put INPUT_OPTIONS among the command's groups. */
extern const option input_options[];
#define INPUT_OPTIONS                                                                              \
    {                                                                                              \
        "Reading the flows", input_options                                                         \
    }

/* Reads the flows as those options say, and prints the reader's note or error. On failure there is
 * nothing to free. */
exit_status load_flows(const arguments *args, const char *path, flow_table *table);

/* Refuses to take more than one of these files from standard input. */
exit_status check_inputs(const char *const *path, size_t count);

/* Says why the library would not take the flows of the first operand. */
exit_status refuse_flows(const arguments *args, ocn_error error);

#endif
