/* ocn flows: shows what was read. */
#include "cli/commands.h"
#include "cli/input.h"
#include "cli/system.h"
#include "io/answer/json.h"
#include "io/answer/label.h"
#include "io/text/allocate.h"
#include "io/text/csv_name.h"
#include "io/text/figure.h"

#include <stdlib.h>
#include <string.h>

enum { MOST_SHOWN = 10 };

typedef struct {
    const flow_table *table;
    size_t busy; /* terminals with flow */
    ocn_flow largest[MOST_SHOWN + 1];
    size_t shown;
} overview;

/* Keeps the largest flows in falling order, and equal ones in the table's. */
static void find_largest(overview *view)
{
    for (size_t k = 0; k < view->table->count; k++) {
        const ocn_flow flow = view->table->flows[k];
        size_t place = view->shown;
        for (; place > 0 && view->largest[place - 1].amount < flow.amount; place--)
            view->largest[place] = view->largest[place - 1];
        view->largest[place] = flow;
        view->shown += view->shown < MOST_SHOWN;
    }
}

static void print_summary(const overview *view)
{
    const flow_table *table = view->table;
    size_t width = 0;

    printf("layout      %s\n", table->layout);
    printf("terminals   %s", ROUNDED((double)table->names.count));
    if (view->busy < table->names.count)
        printf(", of which %s have flow", ROUNDED((double)view->busy));
    printf("\nflows       %s\n", ROUNDED((double)table->count));
    printf("total flow  %s\n\nThe largest flows:\n", ROUNDED(table->total));
    for (size_t k = 0; k < view->shown; k++) {
        const size_t length = strlen(ROUNDED(view->largest[k].amount));
        width = length > width ? length : width;
    }
    for (size_t k = 0; k < view->shown; k++) {
        printf("  %*s  ", (int)width, ROUNDED(view->largest[k].amount));
        write_label(stdout, table->names.name[view->largest[k].from], "", NULL);
        fputs(" -> ", stdout);
        write_label(stdout, table->names.name[view->largest[k].to], "", NULL);
        putchar('\n');
    }
}

static void print_json(const overview *view)
{
    const flow_table *table = view->table;
    json_writer json = json_begin(stdout);

    json_string(&json, "input_format", table->format);
    json_count(&json, "terminals", table->names.count);
    json_count(&json, "terminals_with_flow", view->busy);
    json_count(&json, "flow_count", table->count);
    json_number(&json, "total_flow", table->total);
    json_open(&json, "largest", '[');
    for (size_t k = 0; k < view->shown; k++) {
        json_open(&json, NULL, '{');
        json_string(&json, "from", table->names.name[view->largest[k].from]);
        json_string(&json, "to", table->names.name[view->largest[k].to]);
        json_number(&json, "flow", view->largest[k].amount);
        json_close(&json, '}');
    }
    json_close(&json, ']');
    json_end(&json);
}

/* A terminal might obey a control character, so there it is shown as an escape. */
static void print_cell(const char *name, bool on_terminal)
{
    char safe[4 * MOST_NAME_BYTES + 1];

    cell_write(stdout, on_terminal ? safe_text(safe, sizeof safe, name) : name);
    putchar(',');
}

static void print_row(const flow_table *table, ocn_flow flow, bool on_terminal)
{
    print_cell(table->names.name[flow.from], on_terminal);
    print_cell(table->names.name[flow.to], on_terminal);
    printf("%s\n", EXACT(flow.amount));
}

/* A terminal without flow gets a row of 0, so that the list reads back as the same problem. */
static void print_csv(const flow_table *table, const bool *busy)
{
    const bool on_terminal = is_terminal(stdout);

    puts("origin,destination,flow");
    for (size_t k = 0; k < table->count; k++)
        print_row(table, table->flows[k], on_terminal);
    for (size_t i = 0; i < table->names.count; i++)
        if (!busy[i])
            print_row(table, (ocn_flow){i, table->flows[0].from, 0.0}, on_terminal);
}

static exit_status show(const arguments *args, const flow_table *table)
{
    bool *busy = malloc(table->names.count * sizeof *busy);

    if (!busy)
        return out_of_memory();
    overview view = {.table = table, .busy = flows_mark_busy(table, busy)};
    find_largest(&view);
    if (option_given(args, "--csv"))
        print_csv(table, busy);
    else if (option_given(args, "--json"))
        print_json(&view);
    else
        print_summary(&view);
    free(busy);
    return STATUS_OK;
}

static exit_status run_flows(const arguments *args)
{
    flow_table table;

    if (option_given(args, "--csv") && option_given(args, "--json"))
        return fail(STATUS_INPUT, "--csv and --json both write to standard output; choose one");
    exit_status status = load_flows(args, operand(args, 0), &table);
    if (status == STATUS_OK) {
        status = show(args, &table);
        flows_free(&table);
    }
    return status;
}

static const option flows_options[] = {
    {"--csv", NULL, "print every flow, as origin,destination,flow"}, {NULL, NULL, NULL}};

const command flows_command = {
    .name = "flows",
    .usage = "FLOWS [options]",
    .summary = "show what is read from a file of flows",
    .description = "Shows the layout of the file, its terminals, its total and its largest flows,\n"
                   "as the other commands read them. FLOWS is a list or a matrix in CSV, TSV or\n"
                   "blank-separated text, or a file in one of the formats of --format.",
    .least_operands = 1,
    .most_operands = 1,
    .groups = {{"Output", flows_options}, INPUT_OPTIONS},
    .run = run_flows};
