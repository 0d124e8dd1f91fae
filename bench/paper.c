/* Runs pieces of the paper's method that the command does not offer by themselves.
 *
 *     paper FLOWS DEGREES subproblem     prints the optimum of the first linearised subproblem
 *     paper FLOWS DEGREES both|mm|ad     prints the rounds so far and the bound, in mean hops, for
 *                                        each round of SolveRelaxed with these steps */
#include "paper/paper.h"
#include "io/shapes/degrees.h"
#include "paper/maximize.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { MOST_ROUNDS = 30 };

typedef struct {
    ocn_instance instance;
    ocn_paper paper;
    ocn_paper_report report;
    ocn_tree best;
    double bound[MOST_ROUNDS + 1]; /* the best while so many subproblems had been solved */
} trial;

static void carve(trial *t, ocn_arena *arena, const ocn_problem *problem)
{
    ocn_instance_carve(&t->instance, arena, problem);
    ocn_tree_carve(&t->best, arena, problem->terminals);
    ocn_paper_carve(&t->paper, arena, &t->instance, false);
}

static void print_subproblem(ocn_paper *paper)
{
    ocn_first_subproblem(paper);

    const ocn_conic_result result = ocn_solve_linearized(&paper->sdp, paper->nu, false, 1.0, 1e-7,
                                                         NULL, paper->alpha, paper->mu);
    printf("%.12g\n", result.objective);
}

static int record_bound(const ocn_progress *progress, void *context)
{
    trial *const t = context;

    (void)progress;
    if (t->report.iterations > MOST_ROUNDS)
        return 1;
    t->bound[t->report.iterations] = t->report.lower_bound;
    return 0;
}

static void print_rounds(trial *t, ocn_paper_steps steps)
{
    ocn_watch watch = {.callback = record_bound, .context = t};

    t->paper.steps = steps;
    ocn_paper_solve(&t->paper, ocn_default_options().tolerance, 1, &watch, &t->report, &t->best);
    record_bound(NULL, t);
    for (size_t k = 1; k <= t->report.iterations && k <= MOST_ROUNDS; k++)
        printf("%zu %.6f\n", k, t->bound[k] / t->instance.total);
}

static bool run(const ocn_problem *problem, const char *job)
{
    ocn_arena arena = ocn_arena_on(NULL);
    trial t = {0};

    carve(&t, &arena, problem);
    void *const buffer = malloc(ocn_arena_bytes(&arena));
    if (!buffer)
        return false;
    arena = ocn_arena_on(buffer);
    carve(&t, &arena, problem);

    bool done = ocn_instance_load(&t.instance, problem) == OCN_OK;
    if (done && strcmp(job, "subproblem") == 0)
        print_subproblem(&t.paper);
    else if (done && strcmp(job, "both") == 0)
        print_rounds(&t, OCN_STEPS_BOTH);
    else if (done && strcmp(job, "mm") == 0)
        print_rounds(&t, OCN_STEPS_MM);
    else if (done && strcmp(job, "ad") == 0)
        print_rounds(&t, OCN_STEPS_AD);
    else
        done = false;
    free(buffer);
    return done;
}

int main(int argc, char **argv)
{
    const flow_options reading = {0};
    read_report report;
    flow_table table;
    size_t *degree = NULL;
    bool done = false;

    if (argc == 4 && flows_read(argv[1], &reading, &table, &report)) {
        if (degrees_read(argv[2], OCN_SHAPE_DEGREES, 0, &table, &degree, &report)) {
            const ocn_problem problem = {.terminals = table.names.count,
                                         .flows = table.flows,
                                         .flow_count = table.count,
                                         .shape = OCN_SHAPE_DEGREES,
                                         .degree = degree};

            done = run(&problem, argv[3]);
        }
        free(degree);
        flows_free(&table);
    }
    if (!done)
        fputs("usage: paper FLOWS DEGREES subproblem|both|mm|ad, on files that ocn solve takes\n",
              stderr);
    return done ? EXIT_SUCCESS : EXIT_FAILURE;
}
