/* ocn conic: the interior-point solver on an SDPA file. */
#include "cli/commands.h"
#include "io/answer/json.h"
#include "io/proofs/sdpa.h"

#include <math.h>
#include <stdlib.h>

#define DEFAULT_TOLERANCE 1e-8

static const char *status_word(ocn_conic_status status)
{
    switch (status) {
    case OCN_CONIC_OPTIMAL:
        return "optimal";
    case OCN_CONIC_INACCURATE:
        return "inaccurate";
    case OCN_CONIC_PRIMAL_INFEASIBLE:
        return "primal_infeasible";
    case OCN_CONIC_DUAL_INFEASIBLE:
        return "dual_infeasible";
    case OCN_CONIC_STOPPED:
        break;
    }
    return "stopped";
}

static bool has_objective(const ocn_conic_result *result)
{
    return result->status != OCN_CONIC_PRIMAL_INFEASIBLE &&
           result->status != OCN_CONIC_DUAL_INFEASIBLE;
}

static void print_json(const ocn_conic_result *result)
{
    json_writer json = json_begin(stdout);

    json_string(&json, "status", status_word(result->status));
    json_number(&json, "objective", has_objective(result) ? result->objective : NAN);
    json_number(&json, "dual_objective", has_objective(result) ? result->dual_objective : NAN);
    json_number(&json, "error", has_objective(result) ? result->error : NAN);
    json_count(&json, "iterations", result->iterations);
    json_end(&json);
}

static void print_summary(const ocn_conic_result *result)
{
    printf("status          %s\n", status_word(result->status));
    if (has_objective(result))
        printf("objective       %.10g\ndual objective  %.10g\nerror           %.1e\n",
               result->objective, result->dual_objective, result->error);
    printf("iterations      %u\n", result->iterations);
}

static exit_status solve_and_print(const ocn_sparse_problem *problem, double tolerance, bool json)
{
    ocn_arena arena = ocn_arena_on(NULL);
    ocn_sparse sparse;
    void *buffer;

    ocn_sparse_carve(&sparse, &arena, problem);
    const exit_status status = allocate("this problem", ocn_arena_bytes(&arena), &buffer);
    if (status != STATUS_OK)
        return status;
    arena = ocn_arena_on(buffer);
    ocn_sparse_carve(&sparse, &arena, problem);

    const ocn_conic_result result = ocn_sparse_solve(&sparse, tolerance, NULL);
    free(buffer);
    if (json)
        print_json(&result);
    else
        print_summary(&result);
    return result.status == OCN_CONIC_STOPPED ? STATUS_UNPROVEN : STATUS_OK;
}

static exit_status run_conic(const arguments *args)
{
    double tolerance = DEFAULT_TOLERANCE;
    read_report report;
    text_buffer text;
    sdpa_file file;

    if (!option_number(args, "--tolerance", 1e-14, 1e-2, &tolerance))
        return STATUS_INPUT;
    if (!text_load(operand(args, 0), &text, &report))
        return relay(&report);

    const bool was_read = sdpa_read(&text, &file, &report);
    exit_status status = relay(&report);
    text_free(&text);
    if (was_read) {
        status = solve_and_print(&file.problem, tolerance, option_given(args, "--json"));
        sdpa_free(&file);
    }
    return status;
}

static const option conic_options[] = {
    {"--tolerance", "X", "the relative gap and residuals to reach (default 1e-8)"},
    {NULL, NULL, NULL},
};

const command conic_command = {
    .name = "conic",
    .usage = "FILE.dat-s [options]",
    .summary = "solve a semidefinite program in an SDPA file",
    .description =
        "Minimises c'x, where x_1 F_1 + ... + x_m F_m - F_0 is positive semidefinite,\n"
        "with the interior-point solver that the paper's method uses. The status is\n"
        "optimal, inaccurate (within the square root of the tolerance), primal_infeasible\n"
        "(no x is allowed), dual_infeasible (c'x has no floor, if any x is allowed) or\n"
        "stopped (no answer; exit code 1).",
    .least_operands = 1,
    .most_operands = 1,
    .groups = {{"Options", conic_options}},
    .run = run_conic,
};
