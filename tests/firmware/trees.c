/* Finds a tree for 60 terminals with 300 flows and limits of 4, in a build for trees alone. */
#include "ocn.h"
#include "report.h"

enum { TERMINALS = 60, FLOWS = 300, LIMIT = 4 };
enum { BUFFER_BYTES = 32 * 1024, STACK_BYTES = 4 * 1024 };
#define EFFORT 0.05

static unsigned char buffer[BUFFER_BYTES];
static ocn_flow flows[FLOWS];
static size_t degree[TERMINALS];

static size_t draw_below(uint32_t *seed, size_t count)
{
    *seed = *seed * 1664525U + 1013904223U;
    return (*seed >> 16) % count;
}

/* Made-up flows: each terminal has five partners, one from each of ever wider ranges. */
static void make_flows(uint32_t seed)
{
    static const size_t range[] = {1, 3, 6, 11, 19, 30};

    board_print("from,to,flow\n");
    for (size_t k = 0; k < FLOWS; k++) {
        const size_t from = k % TERMINALS, *near = &range[k / TERMINALS];
        const size_t to = (from + near[0] + draw_below(&seed, near[1] - near[0])) % TERMINALS;
        const size_t amount = (1 + draw_below(&seed, 9)) * (1 + draw_below(&seed, 9));

        flows[k] = (ocn_flow){from, to, (double)amount};
        degree[from] = LIMIT;
        print_figure("t", from);
        print_figure(",t", to);
        print_figure(",", amount);
        board_print("\n");
    }
}

int main(void)
{
    const ocn_problem problem = {TERMINALS, flows, FLOWS, OCN_SHAPE_MAX_DEGREES, degree, 0, NULL};
    ocn_options options = ocn_default_options();
    ocn_result result = {0};
    size_t bytes = 0;
    double cost = 0.0;

    make_flows(1);
    bool well = report(ocn_solve_bytes(&problem, &options, &bytes) == OCN_ERROR_ARGUMENT,
                       "a build for trees alone refuses a matrix");
    options.storage = OCN_STORAGE_SPARSE;
    options.effort = EFFORT;
    well &= report(!ocn_solve_bytes(&problem, &options, &bytes) &&
                       !ocn_solve(&problem, &options, buffer, BUFFER_BYTES, &result),
                   "it solves in a buffer of 32 KiB");

    static unsigned char scratch[4096];
    const ocn_certificate *tree = &result.certificate;
    well &= report(
        !ocn_tree_cost(&problem, tree->edges, tree->edge_count, scratch, sizeof scratch, &cost) &&
            cost == tree->cost,
        "the tree keeps to the limits, and has its cost");
    print_figure("cost: ", (size_t)cost);
    print_figure("\nbuffer: ", bytes);
    print_figure(" bytes\nstack: ", board_stack_used());
    board_print(" bytes\n");
    well &= report(board_stack_used() <= STACK_BYTES, "the stack fits in 4 KiB");
    return !well;
}
