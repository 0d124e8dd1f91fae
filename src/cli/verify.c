/* ocn verify: number the flows as the certificate does, and let the library judge it. */
#include "cli/commands.h"
#include "cli/input.h"
#include "cli/job.h"
#include "cli/verify_limit.h"
#include "cli/verify_rules.h"
#include "io/answer/json.h"
#include "io/proofs/certificate.h"
#include "io/text/figure.h"
#include "io/text/vocabulary.h"
#include "ocn.h"

#include <math.h>
#include <stdint.h>
#include <stdlib.h>

typedef struct {
    char reason[4 * SHOWN_SIZE]; /* why the certificate does not hold; empty if it does */
    double cost, lower_bound;    /* NAN where they are not known */
    size_t idle;                 /* terminals of the certificate that have no flow */
} judgement;

static const option wanted_shape_options[] = {
    {"--degrees", "FILE", "the claim must be about exactly these degrees"},
    {"--max-degree", "K|FILE...", "or about these limits"},
    {"--hub-degree", "K", "or about hubs of up to K links"},
    {"--start", "TREE", "today's tree; with no shape, its degrees"},
    {NULL, NULL, NULL}};

/* A terminal's degree or limit, or that of the hubs, cut down to what could bind. */
static size_t links_of(const ocn_problem *problem, size_t i)
{
    const bool hubs = problem->shape == OCN_SHAPE_HUBS;
    const size_t links = hubs ? problem->hub_degree : problem->degree[i];
    const size_t most = problem->terminals - !hubs;

    return links < most ? links : most;
}

/* Finds a reason if the certificate is about other trees than those of the job. */
static void compare_shapes(const solve_job *job, const certificate_file *file, judgement *j)
{
    const ocn_problem *wanted = &job->problem;

    if (wanted->shape != file->problem.shape || wanted->terminals != file->problem.terminals ||
        (wanted->shape == OCN_SHAPE_HUBS && links_of(wanted, 0) != links_of(&file->problem, 0))) {
        snprintf(j->reason, sizeof j->reason, "it is not about %s", SHAPE_TEXT(wanted));
        return;
    }
    for (size_t i = 0; i < wanted->terminals && j->reason[0] == '\0'; i++) {
        const char *name = job->table.names.name[i];
        const size_t own = names_find(&file->names, name);

        if (own == NO_NAME)
            snprintf(j->reason, sizeof j->reason, "'%s' is not among its terminals", SHOWN(name));
        else if (links_of(&file->problem, own) != links_of(wanted, i))
            snprintf(j->reason, sizeof j->reason, "it allows '%s' %zu link%s, not %zu", SHOWN(name),
                     links_of(&file->problem, own), plural(links_of(&file->problem, own)),
                     links_of(wanted, i));
    }
}

/* Gives the flows the certificate's numbers, unless one has an end that is not in it. */
static void renumber_flows(flow_table *table, const name_table *names, bool *busy, judgement *j)
{
    j->idle = names->count;
    for (size_t k = 0; k < 2 * table->count; k++) {
        size_t *end = k % 2 ? &table->flows[k / 2].to : &table->flows[k / 2].from;
        const char *name = table->names.name[*end];

        *end = names_find(names, name);
        if (*end == NO_NAME) {
            snprintf(j->reason, sizeof j->reason,
                     "it is about other flows: '%s' has flow, and is not among its terminals",
                     SHOWN(name));
            j->idle = 0;
            return;
        }
        j->idle -= !busy[*end];
        busy[*end] = true;
    }
}

/* A terminal without flow could still carry the flows of others, so its absence matters. */
static void note_left_out(const name_table *named, const name_table *claimed)
{
    for (size_t i = 0; i < named->count; i++) {
        if (names_find(claimed, named->name[i]) == NO_NAME) {
            note("the claim is about trees without '%s', which has no flow", SHOWN(named->name[i]));
            return;
        }
    }
}

static void explain(const ocn_verdict *verdict, const ocn_certificate *claim, judgement *j)
{
    j->cost = verdict->cost > 0.0 ? verdict->cost : (double)NAN;
    j->lower_bound = verdict->lower_bound > 0.0 ? verdict->lower_bound : (double)NAN;
    switch (verdict->finding) {
    case OCN_HOLDS:
    case OCN_OVER_LIMIT:
    case OCN_UNFINISHED:
        break;
    case OCN_WRONG_TREE:
        snprintf(j->reason, sizeof j->reason,
                 "its edges are not a tree of its shape, or break a rule");
        break;
    case OCN_WRONG_COST:
        snprintf(j->reason, sizeof j->reason,
                 "under these flows its tree costs %s, not %s; the flows or the file have changed",
                 EXACT(verdict->cost), EXACT(claim->cost));
        break;
    case OCN_WRONG_PROOF:
        snprintf(j->reason, sizeof j->reason,
                 "its proof is not one that the %s bound takes for this shape and these flows",
                 bound_words[claim->bound_method]);
        break;
    case OCN_WRONG_BOUND:
        if (!(claim->lower_bound > 0.0))
            snprintf(j->reason, sizeof j->reason, "its bound is not above 0");
        else if (claim->lower_bound > verdict->cost)
            snprintf(j->reason, sizeof j->reason,
                     "no proof gives a bound of %s, since its own tree costs %s",
                     EXACT(claim->lower_bound), EXACT(verdict->cost));
        else
            snprintf(j->reason, sizeof j->reason, "its proof gives a bound of %s, not %s",
                     EXACT(verdict->lower_bound), EXACT(claim->lower_bound));
        break;
    }
}

static exit_status examine(const arguments *args, const certificate_file *file, judgement *j)
{
    size_t bytes = SIZE_MAX;
    ocn_error error = ocn_verify_bytes(&file->problem, &file->claim, &bytes);
    ocn_verdict verdict;

    if (error != OCN_OK && error != OCN_ERROR_MEMORY) {
        snprintf(j->reason, sizeof j->reason, "%s", ocn_error_message(error));
        return STATUS_OK;
    }
    if (decide(args, file, bytes, &verdict, &error) != STATUS_OK)
        return STATUS_SYSTEM;
    if (error == OCN_ERROR_RULE)
        snprintf(j->reason, sizeof j->reason, "it lists a pair with two rules");
    else if (error != OCN_OK)
        return refuse_flows(args, error);
    else
        explain(&verdict, &file->claim, j);
    return STATUS_OK;
}

static double gap_of(const judgement *j)
{
    return (j->cost - j->lower_bound) / j->lower_bound;
}

static void print_json(const certificate_file *file, const judgement *j)
{
    json_writer json = json_begin(stdout);

    json_bool(&json, "valid", j->reason[0] == '\0');
    if (j->reason[0] != '\0')
        json_string(&json, "reason", j->reason);
    json_string(&json, "shape", shape_words[file->problem.shape]);
    json_count(&json, "terminals", file->problem.terminals);
    json_number(&json, "cost", j->cost);
    json_number(&json, "lower_bound", j->lower_bound);
    json_number(&json, "gap", gap_of(j));
    json_string(&json, "bound_method", bound_words[file->claim.bound_method]);
    print_rules_json(&json, file);
    json_end(&json);
}

static void print_text(const certificate_file *file, const judgement *j)
{
    if (j->reason[0] != '\0')
        printf("The certificate does not hold: %s.\n", j->reason);
    else
        puts("The certificate holds.");
    printf("  shape        %s", SHAPE_TEXT(&file->problem));
    if (j->idle > 0)
        printf("; %zu of the terminals ha%s no flow", j->idle, j->idle == 1 ? "s" : "ve");
    putchar('\n');
    print_rules(file);
    if (j->reason[0] == '\0' && is_closed_gap(gap_of(j)))
        printf("  cost         %s\n  optimum      %s (%s)\n  gap          0%%\n", ROUNDED(j->cost),
               ROUNDED(j->cost), bound_words[file->claim.bound_method]);
    else if (j->reason[0] == '\0')
        printf("  cost         %s\n  lower bound  %s (%s)\n  gap          %s\n", ROUNDED(j->cost),
               BOUND(j->lower_bound), bound_words[file->claim.bound_method], GAP(gap_of(j)));
}

static exit_status judge(const arguments *args, solve_job *job, certificate_file *file)
{
    flow_table *table = &job->table;
    judgement j = {"", NAN, NAN, 0};
    bool *busy = calloc(file->names.count, sizeof *busy);

    if (!busy)
        return out_of_memory();
    renumber_flows(table, &file->names, busy, &j);
    free(busy);
    if (j.reason[0] == '\0' && has_shape_option(args))
        compare_shapes(job, file, &j);
    else if (j.reason[0] == '\0')
        note_left_out(&table->names, &file->names);
    if (j.reason[0] == '\0' && (has_shape_option(args) || rule_option_given(args))) {
        const exit_status status =
            load_rules(args, &file->names, &job->start, &table->names, &job->rules);

        if (status != STATUS_OK)
            return status;
        compare_rules(&job->rules, file, j.reason, sizeof j.reason);
    }
    file->problem.flows = table->flows;
    file->problem.flow_count = table->count;

    if (j.reason[0] == '\0') {
        const exit_status status = examine(args, file, &j);

        if (status != STATUS_OK)
            return status;
    }
    (option_given(args, "--json") ? print_json : print_text)(file, &j);
    return j.reason[0] == '\0' ? STATUS_OK : STATUS_UNPROVEN;
}

static exit_status run_verify(const arguments *args)
{
    const char *path[MOST_INPUTS + 1] = {operand(args, 1)};
    certificate_file file;
    read_report report;
    solve_job job;
    exit_status status = has_shape_option(args) ? check_shape(args, OCN_METHOD_BEST) : STATUS_OK;

    if (status == STATUS_OK)
        status = check_rules(args, OCN_METHOD_BEST);
    if (status == STATUS_OK)
        status = check_inputs(path, 1 + job_inputs(args, path + 1));
    if (status != STATUS_OK)
        return status;
    certificate_read(path[0], &file, &report);
    status = relay(&report);
    if (status != STATUS_OK)
        return status;
    status = load_job(args, &job);
    if (status == STATUS_OK)
        status = judge(args, &job, &file);
    free_job(&job);
    certificate_free(&file);
    return status;
}

const command verify_command = {
    .name = "verify",
    .usage = "FLOWS CERTIFICATE [SHAPE] [options]",
    .summary = "recompute the cost and the bound that a certificate claims",
    .description =
        "Recomputes the cost and the bound that a certificate of ocn solve claims, with\n"
        "no optimiser and no search. Exits with 1, and says why, if they do not hold.",
    .least_operands = 2,
    .most_operands = 2,
    .groups = {{"Shape (default: the certificate's own)", wanted_shape_options},
               {"Rules (with a shape or any of these, all must match)", rule_options},
               {"Work", limit_options},
               INPUT_OPTIONS},
    .run = run_verify};
