/* What `ocn solve` or `ocn verify` is asked: flows, shape, rules and the tree to start from. */
#ifndef CLI_JOB_H
#define CLI_JOB_H

#include "cli/rules.h"
#include "io/flows/flows.h"
#include "io/shapes/start.h"
#include "ocn.h"

extern const option shape_options[];

typedef struct {
    flow_table table;
    ocn_problem problem;
    size_t *degree;   /* from the shape's option, or NULL */
    start_tree start; /* its edges are NULL without --start */
    rule_set rules;   /* load_job() leaves these to load_rules() */
} solve_job;

enum { MOST_INPUTS = 4 };

/* Lists the files that load_job() reads, and returns how many they are. */
size_t job_inputs(const arguments *args, const char *path[MOST_INPUTS]);

/* A start tree gives a shape too. */
bool has_shape_option(const arguments *args);

/* Refuses what is wrong with the shape's options before any file is read. */
exit_status check_shape(const arguments *args, ocn_method method);

/* Reads the files. Free the job even if this fails. */
exit_status load_job(const arguments *args, solve_job *job);

void free_job(solve_job *job);

#endif
