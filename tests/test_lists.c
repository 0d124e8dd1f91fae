/* Flows held as lists give what the matrix gives, and the ladder what a walk gives. */
#include "support/cases.h"
#include "support/check.h"
#include "tree/cost.h"
#include "tree/ladder.h"
#include "tree/lists.h"

#include <math.h>
#include <string.h>

static ocn_error load_lists(ocn_instance *lists, const ocn_problem *problem)
{
    CARVE(ocn_lists_carve(lists, &arena, problem));
    return ocn_lists_load(lists, problem, check_alloc(2 * problem->terminals * sizeof(size_t)));
}

static void check_holds_matrix(const ocn_graph *graph, const double *matrix)
{
    const size_t n = graph->n;
    size_t entries = 0;

    for (size_t k = 0; k < n * n; k++)
        entries += matrix[k] > 0.0;
    CHECK(graph->first[0] == 0 && graph->first[n] == entries);

    double *seen = memset(check_alloc(n * n * sizeof *seen), 0, n * n * sizeof *seen);
    for (size_t i = 0; i < n; i++)
        for (size_t e = graph->first[i]; e < graph->first[i + 1]; e++)
            seen[i * n + graph->other[e]] = graph->amount[e];
    for (size_t k = 0; k < n * n; k++)
        CHECK(seen[k] == matrix[k]);
}

/* Repeats, both directions, flows to oneself and flows of 0. */
static void lists_hold_what_the_matrix_holds(void)
{
    for (uint64_t seed = 0; seed < 200; seed++) {
        ocn_random random = {seed};
        const size_t n = 2 + (size_t)seed % 13, count = 1 + ocn_random_below(&random, 4 * n);
        ocn_flow *flows = check_alloc(count * sizeof *flows);
        ocn_instance lists;
        ocn_graph graph;

        flows[0] = (ocn_flow){1, 0, 0.1};
        for (size_t k = 1; k < count; k++)
            flows[k] = (ocn_flow){ocn_random_below(&random, n), ocn_random_below(&random, n),
                                  k % 5 ? ocn_random_unit(&random) : 0.0};

        const test_case c = load_case((ocn_problem){.terminals = n,
                                                    .flows = flows,
                                                    .flow_count = count,
                                                    .shape = OCN_SHAPE_HUBS,
                                                    .hub_degree = 3});
        CHECK(load_lists(&lists, &c.problem) == OCN_OK);
        check_holds_matrix(&lists.graph, c.instance.flow);
        CHECK(lists.flow_error == c.instance.flow_error);
        CHECK_NEAR(lists.total, c.instance.total, lists.flow_error * lists.total);

        CARVE(ocn_graph_carve(&graph, &arena, n, n * (n - 1)));
        ocn_graph_of_matrix(&graph, c.instance.flow);
        check_holds_matrix(&graph, c.instance.flow);
        check_free();
    }
}

static void lists_refuse_what_the_matrix_refuses(void)
{
    const ocn_flow bad[] = {{0, 3, 1.0},      {3, 0, 1.0}, {0, 1, -1.0}, {0, 1, NAN},
                            {1, 1, HUGE_VAL}, {1, 1, 1.0}, {0, 1, 0.0},  {0, 1, 1e101}};
    ocn_problem problem = {
        .terminals = 3, .flow_count = 1, .shape = OCN_SHAPE_HUBS, .hub_degree = 3};
    ocn_instance lists;

    CHECK(load_lists(&lists, &problem) == OCN_ERROR_ARGUMENT);
    for (size_t k = 0; k < sizeof bad / sizeof *bad; k++) {
        problem.flows = &bad[k];
        CHECK(load_lists(&lists, &problem) == (k < 5 ? OCN_ERROR_FLOW : OCN_ERROR_TOTAL));
    }
}

/* Each vertex hangs on one of the `reach` before it, in a shuffled order: paths to bushes. */
static ocn_tree random_tree(size_t size, size_t reach, ocn_random *random)
{
    ocn_tree tree;

    CARVE(ocn_tree_carve(&tree, &arena, size));
    tree.size = size;
    for (size_t k = 0; k < size; k++) {
        const size_t place = ocn_random_below(random, k + 1);

        tree.order[k] = tree.order[place];
        tree.order[place] = k;
    }
    tree.parent[tree.order[0]] = OCN_NONE;
    for (size_t k = 1; k < size; k++)
        tree.parent[tree.order[k]] =
            tree.order[k - 1 - ocn_random_below(random, ocn_least(k, reach))];
    return tree;
}

static void loads_are_those_of_the_matrix(void)
{
    for (size_t index = 0; index < 150; index++) {
        const test_case c = nth_case(OCN_SHAPE_HUBS, 2, 70, 7 * index);
        ocn_random random = {index};
        const size_t size = c.problem.terminals + index % 40;
        const ocn_tree tree = random_tree(size, 1 + index % 3 * (index % 11), &random);
        double *load = check_alloc(3 * size * sizeof *load), *wanted = load + size;
        const double cost = ocn_tree_loads(&tree, &c.instance, wanted, wanted + size);
        ocn_instance lists;
        ocn_ladder ladder;

        CHECK(load_lists(&lists, &c.problem) == OCN_OK);
        CARVE(ocn_ladder_carve(&ladder, &arena, size));
        CHECK_NEAR(ocn_graph_loads(&tree, &lists.graph, NULL, &ladder), cost, 1e-13 * cost);
        CHECK_NEAR(ocn_graph_loads(&tree, &lists.graph, load, &ladder), cost, 1e-13 * cost);
        for (size_t v = 0; v < size; v++)
            CHECK_NEAR(load[v], wanted[v], 1e-13 * wanted[v]);
        check_free();
    }
}

static void hops_on_a_long_path_are_differences(void)
{
    enum { SIZE = 100000 };
    ocn_random random = {1};
    const ocn_tree path = random_tree(SIZE, 1, &random);
    ocn_ladder ladder;

    CARVE(ocn_ladder_carve(&ladder, &arena, SIZE));
    ocn_ladder_build(&ladder, &path);
    for (size_t k = 0; k < SIZE; k += 7) {
        const size_t j = ocn_random_below(&random, SIZE);

        CHECK(ocn_ladder_hops(&ladder, path.order[k], path.order[j]) == (k > j ? k - j : j - k));
    }
}

int main(void)
{
    RUN(lists_hold_what_the_matrix_holds);
    RUN(lists_refuse_what_the_matrix_refuses);
    RUN(loads_are_those_of_the_matrix);
    RUN(hops_on_a_long_path_are_differences);
    return check_status();
}
