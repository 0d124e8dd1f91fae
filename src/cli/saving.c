#include "cli/saving.h"

#include "cli/job.h"
#include "cli/output.h"
#include "cli/subproblem.h"
#include "cli/system.h"
#include "io/answer/writers.h"
#include "io/proofs/certificate.h"

#include <ctype.h>
#include <string.h>

const option saving_options[] = {
    {"--root", "NAME", "show and write the tree from this terminal"},
    {"-o", "FILE...", "write it as .csv, .json, .dot, .nwk, .md or .svg"},
    {"--certificate", "FILE", "write the tree and the proof, for ocn verify"},
    {"--export-sdpa", "FILE", "with --method paper: write its first subproblem"},
    {NULL, NULL, NULL}};

static const struct {
    const char *ending;
    answer_writer *write;
} formats[] = {{".csv", write_csv},    {".json", write_json},   {".dot", write_dot},
               {".nwk", write_newick}, {".md", write_markdown}, {".svg", write_svg}};

/* By the ending, in any letter case; NULL if there is none for it. */
static answer_writer *writer_for(const char *path)
{
    const char *ending = strrchr(path, '.');

    for (size_t f = 0; ending && f < sizeof formats / sizeof *formats; f++)
        for (size_t k = 0; tolower((unsigned char)ending[k]) == formats[f].ending[k]; k++)
            if (ending[k] == '\0')
                return formats[f].write;
    return NULL;
}

/* The outputs of the options after --root, counted from 0; NULL past the last. */
static const char *output_path(const arguments *args, size_t index)
{
    for (const option *o = saving_options + 1; o->name; o++)
        for (size_t k = 0; option_repeat(args, o->name, k); k++)
            if (index-- == 0)
                return option_repeat(args, o->name, k);
    return NULL;
}

static exit_status check_clashes(const arguments *args, size_t index)
{
    const char *path = output_path(args, index);
    const char *input[MOST_INPUTS];
    const size_t inputs = job_inputs(args, input);

    if (strcmp(path, "-") == 0)
        return fail(STATUS_INPUT, "'-' is standard input; name a file to write");
    for (size_t k = 0; k < inputs; k++)
        if (same_file(path, input[k]))
            return fail(STATUS_INPUT, "%s: this is an input; choose another name to write", path);
    for (size_t k = 0; k < index; k++)
        if (same_file(path, output_path(args, k)))
            return fail(STATUS_INPUT, "%s: two outputs would go to this file; rename one", path);
    return STATUS_OK;
}

exit_status check_outputs(const arguments *args)
{
    exit_status status = STATUS_OK;
    const char *path;

    for (size_t k = 0; (path = option_repeat(args, "-o", k)); k++)
        if (!writer_for(path))
            return fail(
                STATUS_INPUT,
                "-o %s: the ending names no format; use .csv, .json, .dot, .nwk, .md or .svg",
                path);
    for (size_t k = 0; status == STATUS_OK && (path = output_path(args, k)); k++) {
        status = check_clashes(args, k);
        if (status == STATUS_OK)
            status = check_output(path);
    }
    return status;
}

static exit_status subproblem_content(FILE *out, const void *problem)
{
    const ocn_error error = write_first_subproblem(out, problem);

    if (error == OCN_OK)
        return STATUS_OK;
    return fail(error == OCN_ERROR_MEMORY ? STATUS_SYSTEM : STATUS_INPUT, "--export-sdpa: %s",
                ocn_error_message(error));
}

exit_status save_subproblem(const arguments *args, const ocn_problem *problem)
{
    const char *path = option_text(args, "--export-sdpa");

    return path ? write_output(path, subproblem_content, problem) : STATUS_OK;
}

typedef struct {
    answer_writer *write;
    const answer *answer;
} formatted;

static exit_status tree_content(FILE *out, const void *content)
{
    const formatted *tree = content;

    return tree->write(out, tree->answer) ? STATUS_OK : out_of_memory();
}

static exit_status certificate_content(FILE *out, const void *content)
{
    const answer *a = content;

    certificate_write(out, a->problem, a->name, &a->result->certificate);
    return STATUS_OK;
}

exit_status save_answer(const arguments *args, const answer *a)
{
    exit_status status = STATUS_OK;
    const char *path;

    for (size_t k = 0; (path = option_repeat(args, "-o", k)); k++)
        if (write_output(path, tree_content, &(formatted){writer_for(path), a}) != STATUS_OK)
            status = STATUS_SYSTEM;
    path = option_text(args, "--certificate");
    if (path && write_output(path, certificate_content, a) != STATUS_OK)
        status = STATUS_SYSTEM;
    return status;
}
