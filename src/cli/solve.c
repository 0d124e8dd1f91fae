/* ocn solve: check the request, read the job, call the library, write the answer. */
#include "cli/commands.h"
#include "cli/input.h"
#include "cli/job.h"
#include "cli/progress.h"
#include "cli/saving.h"
#include "cli/system.h"
#include "cli/threads.h"
#include "io/answer/writers.h"
#include "io/text/figure.h"
#include "io/text/vocabulary.h"
#include "ocn.h"

#include <math.h>
#include <stdint.h>
#include <stdlib.h>

static const option work_options[] = {
    {"--method", "NAME", "best (default), or paper for the paper's method alone"},
    {"--effort", "N", "work, as a multiple of the default 1"},
    {"--gap", "X", "stop at a gap of X, such as 0.02; default effort 10"},
    {"--time", "SECONDS", "stop by then with the best so far, as Ctrl-C does"},
    {"--memory", "SIZE", "keep the solver within, say, 500M or 2G"},
    {"--threads", "N", "use up to N (default: all cores); same answer for any"},
    {"--seed", "N", "the same seed gives the same answer (default 1)"},
    {"--tolerance", "X", "the paper's delta, in mean hops (default 0.001)"},
    {NULL, NULL, NULL}};

/* What the command provides around the library. */
typedef struct {
    double time_limit;
    uint64_t threads;
} resources;

static exit_status read_settings(const arguments *args, ocn_options *options, resources *given)
{
    size_t method = options->method;

    if (option_given(args, "--gap"))
        options->effort = 10.0;
    if (!option_choice(args, "--method", method_words, &method) ||
        !option_positive(args, "--effort", &options->effort) ||
        !option_number(args, "--gap", 0.0, 1000.0, &options->gap) ||
        !option_positive(args, "--time", &given->time_limit) ||
        !option_bytes(args, "--memory", &options->memory_limit) ||
        !option_whole(args, "--threads", &given->threads) ||
        !option_whole(args, "--seed", &options->seed) ||
        !option_positive(args, "--tolerance", &options->tolerance))
        return STATUS_INPUT;
    if (given->threads == 0)
        return fail(STATUS_INPUT, "--threads takes 1 or more, not '0'");
    if (options->gap >= 1.0)
        note("--gap takes a share: %g is %s", options->gap, PERCENT(options->gap));
    options->method = (ocn_method)method;
    options->storage = OCN_STORAGE_AUTO;
    if (option_given(args, "--export-sdpa") && options->method != OCN_METHOD_PAPER)
        return fail(STATUS_INPUT,
                    "--export-sdpa writes the paper's subproblem; add --method paper");
    const exit_status status = check_rules(args, options->method);
    return status == STATUS_OK ? check_shape(args, options->method) : status;
}

static exit_status allocate_for(const ocn_problem *problem, const ocn_options *options,
                                void **buffer, size_t *bytes)
{
    const ocn_error error = ocn_solve_bytes(problem, options, bytes);

    if (error != OCN_OK && error != OCN_ERROR_MEMORY)
        return fail(STATUS_INPUT, "%s", ocn_error_message(error));
    if (error == OCN_ERROR_MEMORY && *bytes < SIZE_MAX)
        return fail(STATUS_SYSTEM, "this solve needs %zu bytes (%s) at least; raise --memory",
                    *bytes, BYTES(*bytes));
    if (allocate("this solve", *bytes, buffer) == STATUS_OK)
        return STATUS_OK;

    ocn_options thrifty = *options;
    size_t least;
    thrifty.memory_limit = 1;
    if (ocn_solve_bytes(problem, &thrifty, &least) == OCN_ERROR_MEMORY && least < *bytes)
        note("with --memory it can do with %s, at a cost in quality", BYTES(least));
    return STATUS_SYSTEM;
}

static exit_status find_root(const arguments *args, const name_table *terminals, size_t *root)
{
    const char *name = option_text(args, "--root");

    *root = name ? names_find(terminals, name) : CENTRE;
    if (!name || *root != NO_NAME)
        return STATUS_OK;

    const size_t near = names_near(terminals, name);
    if (near == NO_NAME)
        return fail(STATUS_INPUT, "--root: '%s' is not a terminal; name one, such as '%s'",
                    SHOWN(name), SHOWN(terminals->name[0]));
    return fail(STATUS_INPUT, "--root: '%s' is not a terminal; did you mean '%s'?", SHOWN(name),
                SHOWN(terminals->name[near]));
}

/* Files come first, since a reader of standard output may end the program by leaving. */
static exit_status present(const arguments *args, const solve_job *job, const ocn_result *result,
                           question asked)
{
    answer_writer *print = option_given(args, "--json") ? write_json : write_summary;
    exit_status status;
    answer a;

    if (answer_build(&a, &job->problem, result, asked)) {
        status = save_answer(args, &a);
        if (!print(stdout, &a))
            status = out_of_memory();
    } else {
        status = out_of_memory();
    }
    answer_free(&a);
    return status;
}

/* From a stop to the last file: as the pairs, or if there are many of those, as the flows. On a
 * slow or busy machine, the time that the reading took is the better guide. */
static double seconds_to_wind_up(const ocn_problem *problem)
{
    const double n = (double)problem->terminals;
    const double steps = fmin(n * n, 4e6 + 30.0 * (n + (double)problem->flow_count));

    return 0.02 + fmax(1e-7 * steps, 3.0 * seconds_running());
}

static exit_status solve(const arguments *args, const solve_job *job, ocn_options options,
                         resources given)
{
    question asked = {&job->table.names, job->start.edges ? &job->start : NULL, CENTRE,
                      option_given(args, "--gap") ? options.gap : NO_GAP};
    void *buffer = NULL;
    size_t bytes;
    watcher w;

    options.start = job->start.edges;
    options.start_count = job->start.count;
    options.mend_start = job->start.needs_mending;
    options.progress = watch_progress;
    options.context = &w;

    exit_status status = find_root(args, asked.terminals, &asked.root);
    if (status == STATUS_OK)
        status = allocate_for(&job->problem, &options, &buffer, &bytes);
    if (status != STATUS_OK)
        return status;

    ocn_result result;
    w = start_watching(given.time_limit, seconds_to_wind_up(&job->problem),
                       option_given(args, "--quiet"));
    w.has_rules = job->problem.rules != NULL;
    start_threads(given.threads, &options);
    const ocn_error error = ocn_solve(&job->problem, &options, buffer, bytes, &result);
    stop_threads();
    stop_watching(&w);
    if (error == OCN_ERROR_NO_TREE || error == OCN_ERROR_NOT_FOUND)
        status = report_no_tree(error);
    else
        status = error == OCN_OK ? present(args, job, &result, asked) : refuse_flows(args, error);
    free(buffer);
    return status;
}

static exit_status run_solve(const arguments *args)
{
    ocn_options options = ocn_default_options();
    resources given = {HUGE_VAL, machine_cores()};
    const char *input[MOST_INPUTS];
    const size_t inputs = job_inputs(args, input);
    exit_status status = read_settings(args, &options, &given);
    solve_job job;

    if (status == STATUS_OK)
        status = check_inputs(input, inputs);
    if (status == STATUS_OK)
        status = check_outputs(args);
    if (status != STATUS_OK)
        return status;

    status = load_job(args, &job);
    if (status == STATUS_OK)
        status = load_rules(args, &job.table.names, &job.start, &job.table.names, &job.rules);
    if (status == STATUS_OK)
        status = apply_rules(args, &job.rules, &job.table.names, &job.problem);
    catch_interrupts();
    if (status == STATUS_OK)
        status = save_subproblem(args, &job.problem);
    if (status == STATUS_OK)
        status = solve(args, &job, options, given);
    free_job(&job);
    return status;
}

const command solve_command = {
    .name = "solve",
    .usage = "FLOWS SHAPE [options]",
    .summary = "find a tree and prove how good it is",
    .description = "Finds a tree of the shape in which the flows take few hops, and a lower bound\n"
                   "that no tree of the shape can beat. FLOWS is a list or a matrix of flows\n"
                   "between terminals; - is standard input.",
    .least_operands = 1,
    .most_operands = 1,
    .groups = {{"Shape", shape_options},
               {"Rules on links", rule_options},
               {"Work", work_options},
               {"The answer", saving_options},
               INPUT_OPTIONS},
    .run = run_solve};
