/* Solves and verifies 24 terminals by both methods, with no heap and one static buffer. */
#include "ocn.h"
#include "report.h"

enum { TERMINALS = 24, PAIRS = TERMINALS * (TERMINALS - 1) / 2 };
enum { BUFFER_BYTES = 128 * 1024, VERIFY_BYTES = 16 * 1024, STACK_BYTES = 4 * 1024 };
#define EFFORT 0.005

/* The answer lies in the solver's part of the buffer, so the verifier has the rest. */
static unsigned char buffer[BUFFER_BYTES];
static ocn_flow flows[PAIRS];
static const size_t degree[TERMINALS] = {5, 4, 4, 3, 3, 3, 2, 2, 2, 2, 2, 2,
                                         1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1};
static const ocn_problem problem = {TERMINALS, flows, PAIRS, OCN_SHAPE_DEGREES, degree, 0, NULL};

/* Made-up flows: heavier between busy terminals, and within each of four districts. */
static void make_flows(uint32_t seed)
{
    for (size_t i = 0, k = 0; i < TERMINALS; i++) {
        for (size_t j = 0; j < i; j++) {
            seed = seed * 1664525U + 1013904223U;
            const size_t amount = (seed >> 28) * degree[i] * degree[j] * (i % 4 == j % 4 ? 4 : 1);
            flows[k++] = (ocn_flow){i, j, (double)amount};
        }
    }
}

/* Whether the verifier runs in the buffer from `start` on, and has this finding. */
static bool finds(ocn_finding finding, const ocn_certificate *certificate, size_t start)
{
    ocn_verdict verdict;

    return !ocn_verify(&problem, certificate, buffer + start, BUFFER_BYTES - start, &verdict) &&
           verdict.finding == finding;
}

/* Whether the method proves a bound of this kind, which the verifier takes, but no higher one. */
static bool solves(ocn_method method, ocn_bound_method kind, ocn_result *result)
{
    ocn_options options = ocn_default_options();
    size_t solving, verifying;

    options.method = method;
    options.effort = EFFORT;
    options.memory_limit = BUFFER_BYTES - VERIFY_BYTES;
    if (ocn_solve_bytes(&problem, &options, &solving) ||
        ocn_solve(&problem, &options, buffer, solving, result) ||
        ocn_verify_bytes(&problem, &result->certificate, &verifying))
        return false;

    board_print(method == OCN_METHOD_PAPER ? "paper: " : "best: ");
    print_figure("cost ", (size_t)result->certificate.cost);
    print_figure(", lower bound ", (size_t)result->certificate.lower_bound);
    print_figure(", buffer ", solving);
    print_figure(" + ", verifying);
    board_print(" bytes to solve and verify\n");

    ocn_certificate raised = result->certificate;
    raised.lower_bound *= 1.0001;
    return result->certificate.bound_method == kind &&
           finds(OCN_HOLDS, &result->certificate, solving) &&
           finds(OCN_WRONG_BOUND, &raised, solving);
}

int main(void)
{
    static ocn_result paper, best;
    bool well = true;

    make_flows(1);
    well &= report(solves(OCN_METHOD_PAPER, OCN_BOUND_PAPER, &paper), "the paper's method holds");
    well &= report(solves(OCN_METHOD_BEST, OCN_BOUND_COMBINED, &best), "the default method holds");
    well &= report(paper.certificate.lower_bound <= best.certificate.cost &&
                       best.certificate.cost <= paper.certificate.cost,
                   "the default method's tree lies between the paper's bound and tree");

    const size_t stack = board_stack_used();
    print_figure("stack: ", stack);
    board_print(" bytes\n");
    well &= report(stack <= STACK_BYTES, "the stack fits in 4 KiB");
    return !well;
}
