#include "cli/verify_limit.h"

#include "cli/progress.h"
#include "cli/system.h"
#include "io/text/figure.h"

#include <math.h>
#include <stdlib.h>

const option limit_options[] = {
    {"--no-limit", NULL,
     "check even what would take far longer than any\ncertificate of ocn solve"},
    {NULL, NULL, NULL}};

/* The library's stage has no words on how long it may last. */
typedef struct {
    watcher watcher;
    char stage[2 * FIGURE_SIZE];
} check_watcher;

static int watch_check(const ocn_progress *progress, void *context)
{
    check_watcher *w = context;
    ocn_progress shown = *progress;

    shown.stage = w->stage;
    return watch_progress(&shown, &w->watcher);
}

/* One call of the library, in a buffer of so many bytes. *verdict holds that of the last call. */
static exit_status verify_in(size_t bytes, const arguments *args, const certificate_file *file,
                             ocn_verdict *verdict, ocn_error *error)
{
    check_watcher w = {start_watching(HUGE_VAL, 0, option_given(args, "--quiet")), ""};
    const ocn_verify_options options = {.limit = option_given(args, "--no-limit") ? HUGE_VAL : 0.0,
                                        .progress = watch_check,
                                        .context = &w};
    void *buffer;

    if (allocate("this check", bytes, &buffer) != STATUS_OK)
        return STATUS_SYSTEM;
    snprintf(w.stage, sizeof w.stage, "checking, for roughly %s s",
             ROUNDED(ceil(verdict->seconds)));
    *error = ocn_verify_within(&file->problem, &file->claim, &options, buffer, bytes, verdict);
    stop_watching(&w.watcher);
    free(buffer);
    return STATUS_OK;
}

exit_status decide(const arguments *args, const certificate_file *file, size_t bytes,
                   ocn_verdict *verdict, ocn_error *error)
{
    *verdict = (ocn_verdict){.finding = OCN_UNFINISHED};
    catch_interrupts();
    exit_status status =
        verify_in(ocn_tree_bytes(file->claim.edge_count + 1), args, file, verdict, error);
    if (status == STATUS_OK && *error == OCN_ERROR_MEMORY)
        status = verify_in(bytes, args, file, verdict, error);
    if (status != STATUS_OK || *error != OCN_OK)
        return status;
    if (verdict->finding == OCN_OVER_LIMIT)
        return fail(STATUS_SYSTEM,
                    "%s: checking its proof would take roughly %s seconds, and the limit for %zu "
                    "terminals is %s; ocn solve writes no such proof, but --no-limit checks it",
                    operand(args, 1), ROUNDED(ceil(verdict->seconds)), file->problem.terminals,
                    ROUNDED(floor(verdict->limit)));
    if (verdict->finding == OCN_UNFINISHED)
        return fail(STATUS_SYSTEM, "%s: the check was stopped, and has decided nothing",
                    operand(args, 1));
    return STATUS_OK;
}
