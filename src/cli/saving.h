/* The files that `ocn solve` writes. */
#ifndef CLI_SAVING_H
#define CLI_SAVING_H

#include "cli/options.h"
#include "io/answer/answer.h"

extern const option saving_options[];

/* Refuses a file that has no known ending, is an input or another output, or cannot be written. */
exit_status check_outputs(const arguments *args);

/* Writes --export-sdpa, which needs no answer. */
exit_status save_subproblem(const arguments *args, const ocn_problem *problem);

/* Writes each -o and the certificate. One that fails does not keep the rest from being written. */
exit_status save_answer(const arguments *args, const answer *a);

#endif
