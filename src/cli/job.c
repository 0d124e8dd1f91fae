#include "cli/job.h"

#include "cli/input.h"
#include "io/shapes/degrees.h"
#include "io/text/figure.h"

#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

/* The first three are in the order of ocn_shape_kind. */
const option shape_options[] = {
    {"--degrees", "FILE", "each terminal has exactly the degree listed"},
    {"--max-degree", "K|FILE...",
     "each terminal has at most that many links;\ngiven both ways, the file has the exceptions to "
     "K"},
    {"--hub-degree", "K", "terminals are leaves, joined by hubs of up to K links"},
    {"--start", "TREE", "links to improve on; with no shape, keep their degrees"},
    {NULL, NULL, NULL}};

enum { SHAPES = 3 };

/* A limit so high never binds, and it fits the size_t of every build that verifies the answer. */
#define HIGHEST_LIMIT 1000000000

typedef struct {
    ocn_shape_kind kind;
    const char *option;
    const char *number, *file; /* its values; both NULL if only --start gives the shape */
} shape_choice;

static shape_choice shape_chosen(const arguments *args)
{
    shape_choice choice = {OCN_SHAPE_DEGREES, "--start", NULL, NULL};

    for (size_t k = 0; k < SHAPES && !choice.number && !choice.file; k++) {
        const char *value;

        for (size_t j = 0; (value = option_repeat(args, shape_options[k].name, j)); j++) {
            const bool is_file = value[strspn(value, "0123456789+-.")] || !strcmp(value, "-");

            choice.kind = (ocn_shape_kind)k;
            choice.option = shape_options[k].name;
            *(is_file && k != OCN_SHAPE_HUBS ? &choice.file : &choice.number) = value;
        }
    }
    return choice;
}

bool has_shape_option(const arguments *args)
{
    return option_given(args, shape_chosen(args).option);
}

size_t job_inputs(const arguments *args, const char *path[MOST_INPUTS])
{
    const char *const given[] = {operand(args, 0), shape_chosen(args).file,
                                 option_text(args, "--start"), option_text(args, "--links")};
    size_t count = 0;

    for (size_t k = 0; k < MOST_INPUTS; k++)
        if (given[k])
            path[count++] = given[k];
    return count;
}

static exit_status ask_for_shape(void)
{
    fail(STATUS_INPUT, "solve needs a shape, or --start TREE to keep that tree's degrees:");
    for (const option *o = shape_options; o < shape_options + SHAPES; o++)
        fprintf(stderr, "  %s %-*s%.*s\n", o->name, 23 - (int)strlen(o->name), o->value,
                (int)strcspn(o->help, ";"), o->help);
    return STATUS_INPUT;
}

exit_status check_shape(const arguments *args, ocn_method method)
{
    const shape_choice shape = shape_chosen(args);

    if (!shape.number && !shape.file)
        return option_given(args, "--start") ? STATUS_OK : ask_for_shape();
    for (size_t k = (size_t)shape.kind + 1; k < SHAPES; k++)
        if (option_given(args, shape_options[k].name))
            return fail(STATUS_INPUT, "%s and %s are two shapes; keep one", shape.option,
                        shape_options[k].name);
    if (option_repeat(args, shape.option, shape.number && shape.file ? 2 : 1))
        return fail(STATUS_INPUT,
                    "%s is given twice in the same way; keep one number and one file at most",
                    shape.option);
    if (shape.kind == OCN_SHAPE_DEGREES && shape.number)
        return fail(STATUS_INPUT,
                    "--degrees takes a file of terminal,degree; for one limit on all terminals, "
                    "use --max-degree %s",
                    shape.number);
    if (shape.number && shape.number[strspn(shape.number, "0123456789")] != '\0')
        return fail(STATUS_INPUT, "%s takes a whole number%s, not '%s'", shape.option,
                    shape.kind == OCN_SHAPE_HUBS ? "" : " or a file", shape.number);
    if (method == OCN_METHOD_PAPER && shape.kind != OCN_SHAPE_DEGREES)
        return fail(STATUS_INPUT,
                    "--method paper needs exact degrees; give --degrees FILE instead of %s, or "
                    "leave out --method paper",
                    shape.option);
    return STATUS_OK;
}

static size_t limit_typed(const char *number)
{
    uint64_t typed;

    return parse_whole(number, &typed) && typed < HIGHEST_LIMIT ? (size_t)typed : HIGHEST_LIMIT;
}

/* One limit, for every terminal or for every hub. */
static exit_status apply_limit(const shape_choice *shape, solve_job *job)
{
    const size_t n = job->table.names.count;
    const bool hubs = shape->kind == OCN_SHAPE_HUBS;
    const size_t least = (n > 2 ? 2U : 1U) + hubs;
    const size_t limit = limit_typed(shape->number);

    if (limit < least)
        return fail(STATUS_INPUT, "%s %zu cannot connect %s terminals; raise it to %zu or more",
                    shape->option, limit, ROUNDED((double)n), least);
    if (hubs) {
        job->problem.hub_degree = limit;
        return STATUS_OK;
    }
    job->degree = calloc(n, sizeof *job->degree);
    if (!job->degree)
        return out_of_memory();
    for (size_t i = 0; i < n; i++)
        job->degree[i] = limit;
    return STATUS_OK;
}

exit_status load_job(const arguments *args, solve_job *job)
{
    const shape_choice shape = shape_chosen(args);
    const char *start = option_text(args, "--start");
    ocn_problem *problem = &job->problem;
    read_report report;
    flow_table table;
    exit_status status = load_flows(args, operand(args, 0), &table);

    *job = (solve_job){.problem.shape = shape.kind};
    if (status != STATUS_OK)
        return status;
    job->table = table;

    if (shape.file) {
        const size_t usual = shape.number ? limit_typed(shape.number) : 0;

        if (shape.number && usual == 0)
            return fail(STATUS_INPUT, "--max-degree 0 allows no link; raise it to 1 or more");
        degrees_read(shape.file, shape.kind, usual, &job->table, &job->degree, &report);
        status = relay(&report);
    } else if (shape.number) {
        status = apply_limit(&shape, job);
    }
    problem->degree = job->degree;

    if (status == STATUS_OK && start) {
        const bool has_shape = shape.number || shape.file;
        start_tree tree;

        if (start_read(start, has_shape ? problem : NULL, &job->table, &tree, &report))
            job->start = tree;
        if (!has_shape)
            problem->degree = job->start.degree;
        status = relay(&report);
    }
    problem->terminals = job->table.names.count;
    problem->flows = job->table.flows;
    problem->flow_count = job->table.count;
    return status;
}

void free_job(solve_job *job)
{
    flows_free(&job->table);
    free(job->degree);
    start_free(&job->start);
    free_rules(&job->rules);
}
