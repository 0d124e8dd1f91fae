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
    {"--max-degree", "K|FILE", "each terminal has at most that many links"},
    {"--hub-degree", "K", "terminals are leaves, joined by hubs of up to K links"},
    {"--start", "TREE", "links to improve on; with no shape, keep their degrees"},
    {NULL, NULL, NULL}};

enum { SHAPES = 3 };

/* A limit so high never binds, and it fits the size_t of every build that verifies the answer. */
#define HIGHEST_LIMIT 1000000000

typedef struct {
    ocn_shape_kind kind;
    const char *option;
    const char *value; /* NULL if only --start gives the shape */
    bool is_file;
} shape_choice;

static shape_choice shape_chosen(const arguments *args)
{
    shape_choice choice = {OCN_SHAPE_DEGREES, "--start", NULL, false};

    for (size_t k = 0; k < SHAPES && !choice.value; k++) {
        const char *value = option_text(args, shape_options[k].name);

        if (value)
            choice = (shape_choice){(ocn_shape_kind)k, shape_options[k].name, value,
                                    value[strspn(value, "0123456789+-.")] || !strcmp(value, "-")};
    }
    return choice;
}

bool has_shape_option(const arguments *args)
{
    return shape_chosen(args).value != NULL;
}

size_t job_inputs(const arguments *args, const char *path[MOST_INPUTS])
{
    const shape_choice shape = shape_chosen(args);
    size_t count = 0;

    path[count++] = operand(args, 0);
    if (shape.is_file)
        path[count++] = shape.value;
    if (option_given(args, "--start"))
        path[count++] = option_text(args, "--start");
    return count;
}

static exit_status ask_for_shape(void)
{
    fail(STATUS_INPUT, "solve needs a shape, or --start TREE to keep that tree's degrees:");
    for (const option *o = shape_options; o < shape_options + SHAPES; o++)
        fprintf(stderr, "  %s %-*s%s\n", o->name, 21 - (int)strlen(o->name), o->value, o->help);
    return STATUS_INPUT;
}

exit_status check_shape(const arguments *args, ocn_method method)
{
    const shape_choice shape = shape_chosen(args);

    if (!shape.value)
        return option_given(args, "--start") ? STATUS_OK : ask_for_shape();
    for (size_t k = (size_t)shape.kind + 1; k < SHAPES; k++)
        if (option_given(args, shape_options[k].name))
            return fail(STATUS_INPUT, "%s and %s are two shapes; keep one", shape.option,
                        shape_options[k].name);
    if (shape.kind == OCN_SHAPE_DEGREES && !shape.is_file)
        return fail(STATUS_INPUT,
                    "--degrees takes a file of terminal,degree; for one limit on all terminals, "
                    "use --max-degree %s",
                    shape.value);
    if ((shape.kind == OCN_SHAPE_HUBS || !shape.is_file) &&
        shape.value[strspn(shape.value, "0123456789")] != '\0')
        return fail(STATUS_INPUT, "%s takes a whole number%s, not '%s'", shape.option,
                    shape.kind == OCN_SHAPE_HUBS ? "" : " or a file", shape.value);
    if (method == OCN_METHOD_PAPER && shape.kind != OCN_SHAPE_DEGREES)
        return fail(STATUS_INPUT,
                    "--method paper needs exact degrees; give --degrees FILE instead of %s, or "
                    "leave out --method paper",
                    shape.option);
    return STATUS_OK;
}

/* One limit, for every terminal or for every hub. */
static exit_status apply_limit(const shape_choice *shape, solve_job *job)
{
    const size_t n = job->table.names.count;
    const bool hubs = shape->kind == OCN_SHAPE_HUBS;
    const size_t least = (n > 2 ? 2U : 1U) + hubs;
    uint64_t typed;
    const size_t limit =
        parse_whole(shape->value, &typed) && typed < HIGHEST_LIMIT ? (size_t)typed : HIGHEST_LIMIT;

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

    if (shape.is_file) {
        degrees_read(shape.value, shape.kind, &job->table, &job->degree, &report);
        status = relay(&report);
    } else if (shape.value) {
        status = apply_limit(&shape, job);
    }
    problem->degree = job->degree;

    if (status == STATUS_OK && start) {
        start_tree tree;

        if (start_read(start, shape.value ? problem : NULL, &job->table, &tree, &report))
            job->start = tree;
        if (!shape.value)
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
}
