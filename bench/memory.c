/* Prints a Markdown table of the bytes that the library asks for, by the number of terminals.
 * Usage: memory */
#include "ocn.h"

#include <stdio.h>
#include <stdlib.h>

enum { MOST_TERMINALS = 5000, LIMIT = 5, HUB_DEGREE = 6 };

static const size_t sizes[] = {24, 100, 300, 1000, MOST_TERMINALS};

typedef struct {
    const char *title;
    ocn_shape_kind shape;
    ocn_method method;
    enum { SOLVE, SOLVE_IN_LEAST, VERIFY } task;
} job;

/* With exact degrees, half the terminals are leaves, and the others have three links. */
static ocn_problem problem_of(ocn_shape_kind shape, size_t n, size_t *degree)
{
    for (size_t i = 0; i < n; i++)
        degree[i] = shape == OCN_SHAPE_MAX_DEGREES ? LIMIT : i + 1 < n / 2 ? 3 : 1;
    return (ocn_problem){
        .terminals = n, .shape = shape, .degree = degree, .hub_degree = HUB_DEGREE};
}

static size_t solve_bytes(const ocn_problem *problem, const job *j)
{
    ocn_options options = ocn_default_options();
    size_t bytes = 0;

    options.method = j->method;
    options.memory_limit = j->task == SOLVE_IN_LEAST;
    (void)ocn_solve_bytes(problem, &options, &bytes); /* over the limit, it gives the least */
    return bytes;
}

/* The size depends on the edges' number and on which blocks there are, not on what they hold. */
static size_t verify_bytes(const ocn_problem *problem, const job *j)
{
    const ocn_edge edge = {0, 0};
    const double member = 0.0;
    const ocn_multipliers regions = {"regions", 1, 1, &member};
    const ocn_certificate certificate = {
        .edges = &edge,
        .edge_count = problem->terminals - 1,
        .bound_method = j->method == OCN_METHOD_PAPER ? OCN_BOUND_PAPER : OCN_BOUND_COMBINED,
        .proof = &regions,
        .proof_count = 1};
    size_t bytes = 0;

    (void)ocn_verify_bytes(problem, &certificate, &bytes);
    return bytes;
}

int main(void)
{
    static const job jobs[] = {{"degrees of 1 and 3", OCN_SHAPE_DEGREES, OCN_METHOD_BEST, SOLVE},
                               {"least", OCN_SHAPE_DEGREES, OCN_METHOD_BEST, SOLVE_IN_LEAST},
                               {"limits of 5", OCN_SHAPE_MAX_DEGREES, OCN_METHOD_BEST, SOLVE},
                               {"least", OCN_SHAPE_MAX_DEGREES, OCN_METHOD_BEST, SOLVE_IN_LEAST},
                               {"hubs of 6", OCN_SHAPE_HUBS, OCN_METHOD_BEST, SOLVE},
                               {"least", OCN_SHAPE_HUBS, OCN_METHOD_BEST, SOLVE_IN_LEAST},
                               {"paper", OCN_SHAPE_DEGREES, OCN_METHOD_PAPER, SOLVE},
                               {"least", OCN_SHAPE_DEGREES, OCN_METHOD_PAPER, SOLVE_IN_LEAST},
                               {"verify combined", OCN_SHAPE_DEGREES, OCN_METHOD_BEST, VERIFY},
                               {"verify paper", OCN_SHAPE_DEGREES, OCN_METHOD_PAPER, VERIFY}};
    static size_t degree[MOST_TERMINALS];
    const size_t columns = sizeof sizes / sizeof *sizes;

    printf("| n |");
    for (size_t k = 0; k < columns; k++)
        printf(" %zu |", sizes[k]);
    printf("\n|---|");
    for (size_t k = 0; k < columns; k++)
        printf("--:|");
    for (const job *j = jobs; j < jobs + sizeof jobs / sizeof *jobs; j++) {
        printf("\n| %s |", j->title);
        for (size_t k = 0; k < columns; k++) {
            const ocn_problem problem = problem_of(j->shape, sizes[k], degree);

            printf(" %zu |", (j->task == VERIFY ? verify_bytes : solve_bytes)(&problem, j));
        }
    }
    putchar('\n');
    return EXIT_SUCCESS;
}
