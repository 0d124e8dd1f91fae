/* ocn generate: the paper's random inputs. */
#include "cli/commands.h"
#include "cli/generate_write.h"
#include "cli/input.h"
#include "cli/system.h"

#include <signal.h>
#include <stdlib.h>
#include <string.h>

enum { MOST_TERMINALS = 10000000 };

/* Ctrl-C still ends the program, but only once the unfinished file is gone. */
static exit_status save(const char *path, const generated *input)
{
    if (kind_of_path(path) == PATH_FILE)
        catch_interrupts();

    const exit_status status = write_output(path, write_generated_csv, input);
    signal(SIGINT, SIG_DFL);
    if (was_interrupted())
        raise(SIGINT);
    return status;
}

static exit_status deliver(const arguments *args, const generated *input)
{
    const char *const path = option_text(args, "-o");
    const exit_status status = path ? save(path, input) : STATUS_OK;

    if (status == STATUS_OK && option_given(args, "--json"))
        write_generated_json(stdout, input);
    else if (!path)
        return write_generated_csv(stdout, input);
    return status;
}

static exit_status generate_random(const arguments *args, const generated *input)
{
    flow_source probe = input->source;
    char amount[AMOUNT_SIZE];

    if (!next_flow(&probe, amount))
        return fail(STATUS_INPUT, "no pair has a flow at this density; raise --density");
    return deliver(args, input);
}

static exit_status generate_rank_one(const arguments *args, generated input)
{
    decimal *const weights = calloc(input.source.terminals, sizeof *weights);

    if (!weights)
        return out_of_memory();
    draw_weights(&input.source.random, input.source.terminals, input.source.beta, weights);
    input.source.weights = weights;

    const exit_status status = deliver(args, &input);
    free(weights);
    return status;
}

/* For the terminals of the table, or for so many if it is NULL. */
static exit_status generate_degrees(const arguments *args, generated input, const flow_table *table)
{
    const size_t room = table ? table->names.count : input.source.terminals;
    ranked_terminal *const ranked = calloc(room, sizeof *ranked);

    if (!ranked)
        return out_of_memory();
    for (size_t i = 0; i < room; i++)
        ranked[i].terminal = i;
    if (table) {
        input.source.terminals = rank_terminals(table, ranked);
        input.names = &table->names;
    }
    draw_degrees(&input.source.random, input.source.terminals, option_given(args, "--shuffle"),
                 ranked);
    input.ranked = ranked;

    const exit_status status = deliver(args, &input);
    free(ranked);
    return status;
}

/* False, with an error, if the option was given where it has no meaning. */
static bool in_place(const arguments *args, const char *name, bool applies, const char *home)
{
    if (applies || !option_given(args, name))
        return true;
    fail(STATUS_INPUT, "%s is only for %s; leave it out", name, home);
    return false;
}

static bool read_options(const arguments *args, bool sized, generated *input)
{
    for (const option *reading = input_options; reading->name; reading++)
        if (!in_place(args, reading->name, !sized, "the degrees of a file of flows"))
            return false;
    return in_place(args, "--beta", input->kind != DEGREES, "flows") &&
           in_place(args, "--density", input->kind == RANDOM, "random flows") &&
           in_place(args, "--shuffle", input->kind == DEGREES, "degrees") &&
           option_number(args, "--beta", 0.0, MOST_BETA, &input->source.beta) &&
           option_number(args, "--density", 0.0, 1.0, &input->source.density) &&
           option_whole(args, "--seed", &input->source.random.state);
}

static exit_status run_generate(const arguments *args)
{
    const char *const subject = operand(args, 1);
    generated input = {.source = {.beta = 1.0, .density = 1.0, .random = {1}}};
    uint64_t size = 0;
    flow_table table;

    while (strcmp(operand(args, 0), kind_names[input.kind]) != 0)
        if (++input.kind == KINDS)
            return fail(STATUS_INPUT, "'%s' is not a kind; choose rank-one, random or degrees",
                        operand(args, 0));

    const bool sized = input.kind != DEGREES || subject[strspn(subject, "0123456789")] == '\0';
    if (sized && !(parse_whole(subject, &size) && size >= 2 && size <= MOST_TERMINALS))
        return fail(STATUS_INPUT, "'%s' is not a number of terminals from 2 to %d", subject,
                    MOST_TERMINALS);
    if (!read_options(args, sized, &input))
        return STATUS_INPUT;
    input.source.terminals = (size_t)size;

    if (sized && input.kind == RANDOM)
        return generate_random(args, &input);
    if (sized && input.kind == RANK_ONE)
        return generate_rank_one(args, input);

    /* Degrees must not depend on the flows that were drawn from the same seed. */
    input.source.random.state = ocn_random_bits(&input.source.random);
    if (sized)
        return generate_degrees(args, input, NULL);

    exit_status status = load_flows(args, subject, &table);
    if (status == STATUS_OK) {
        status = generate_degrees(args, input, &table);
        flows_free(&table);
    }
    return status;
}

static const option generate_options[] = {
    {"--beta", "X", "diversity of the flows, from 0 (all equal) to 10;\nthe default is 1"},
    {"--density", "X", "random: the chance that a pair has a flow;\nthe default is 1"},
    {"--shuffle", NULL, "degrees: give them to the terminals at random"},
    {"--seed", "N", "the random seed; the default is 1"},
    {"-o", "FILE", "write the CSV there, and not to standard output"},
    {NULL, NULL, NULL},
};

const command generate_command = {
    "generate",
    "KIND SIZE [options]",
    "make the paper's random flows and degrees",
    "Writes CSV for ocn solve, on the terminals t1, t2 and so on. Below, rnd is\n"
    "uniform between 0 and 1.\n"
    "\n"
    "  rank-one SIZE   flows w_i w_j, for weights rnd^beta that fall from t1 on\n"
    "  random SIZE     flows rnd^beta, each kept with the chance --density\n"
    "  degrees SIZE    degrees of a tree, the internal ones uniform on 2 to 5; they\n"
    "                  fall from t1 on, so the weights of rank-one are monotone\n"
    "  degrees FLOWS   the same for the terminals that have flow in a file; the\n"
    "                  busiest get the highest\n",
    2,
    2,
    {{"Options", generate_options}, INPUT_OPTIONS},
    run_generate,
};
