/* The table over subsets and the cut tree, against enumeration and against each other. */
#include "support/cases.h"
#include "support/check.h"
#include "support/enumerate.h"
#include "tree/cost.h"
#include "tree/cut_tree.h"
#include "tree/exact.h"
#include "tree/huffman.h"

#include <math.h>

/* The cost of a tree, which must have the shape. */
static double checked_cost(const ocn_tree *tree, const ocn_instance *instance)
{
    ocn_edge *edges = check_alloc(tree->size * sizeof *edges);
    size_t *marks = check_alloc(tree->size * sizeof *marks);
    double *load = check_alloc(2 * tree->size * sizeof *load);
    ocn_tree copy;

    CARVE(ocn_tree_carve(&copy, &arena, tree->size));
    ocn_tree_to_edges(tree, edges);
    CHECK(ocn_tree_from_edges(&copy, &instance->shape, edges, tree->size - 1, marks));
    return ocn_tree_loads(tree, instance, load, load + tree->size);
}

/* The estimate holds the optimum, and is tight enough to prove it. */
static void check_estimate(ocn_estimate least, double optimum)
{
    CHECK_NEAR(least.value, optimum, least.error);
    CHECK(ocn_proven(least) <= optimum);
    CHECK(ocn_claimable(least) >= (1.0 - 1e-10) * optimum);
}

/* Solves by the table, and checks that its tree attains its value. */
static ocn_estimate table_optimum(const ocn_instance *instance)
{
    const ocn_shape *shape = &instance->shape;
    ocn_estimate least = {0.0, 0.0};
    ocn_exact exact;
    ocn_tree tree;

    CARVE(ocn_exact_carve(&exact, &arena, shape, instance->widest));
    CARVE(ocn_tree_carve(&tree, &arena, ocn_shape_vertices(shape)));
    CHECK(ocn_exact_solve(&exact, shape, instance->flow, 1.0, NULL, &least));
    ocn_exact_tree(&exact, shape, &tree);
    check_estimate(least, checked_cost(&tree, instance));
    return least;
}

static void table_equals_enumeration(void)
{
    for (size_t k = 0; k < 420; k++) {
        const test_case c = nth_case((ocn_shape_kind)(k % 3), 2, k % 3 == 0 ? 8 : 7, k / 3);

        check_estimate(table_optimum(&c.instance),
                       enumerate_optimum(&c.instance.shape, c.instance.flow));
        check_free();
    }
}

/* Past the reach of enumeration, flows u_i u_j with monotone u have the Huffman tree as optimum. */
static void table_equals_huffman_on_rank_one_flows(void)
{
    for (size_t k = 0; k < 36; k++) {
        const test_case c = make_case((ocn_shape_kind)(k % 3), 9 + k / 6, FLOWS_RANK_ONE, k);
        const size_t n = c.instance.shape.n;
        const double *a = c.instance.flow;
        double u[ENUMERATE_VERTICES];
        ocn_huffman huffman;

        for (size_t i = 0; i < n; i++)
            u[i] = sqrt(a[i * n + (i + 1) % n] * a[i * n + (i + 2) % n] /
                        a[(i + 1) % n * n + (i + 2) % n]);
        CARVE(ocn_huffman_carve(&huffman, &arena, &c.instance.shape));
        ocn_huffman_build(&huffman, &c.instance.shape, u);
        check_estimate(table_optimum(&c.instance), checked_cost(&huffman.tree, &c.instance));
    }
}

typedef struct {
    const double *weight;
    double stretch, least;
} stretched;

static void keep_least_stretched(const listed_tree *tree, void *context)
{
    stretched *s = context;
    double price = 0.0;

    for (size_t k = 0; k < tree->edge_count; k++) {
        const size_t *near = tree->hops[tree->edges[k].from], *far = tree->hops[tree->edges[k].to];
        double cut = 0.0;

        for (size_t i = 0; i < tree->n; i++)
            for (size_t j = 0; j < tree->n && near[i] < far[i]; j++)
                cut += near[j] > far[j] ? s->weight[i * tree->n + j] : 0.0;
        price += fmin(cut, s->stretch * cut);
    }
    s->least = fmin(s->least, price);
}

/* One table, carved for the largest, serves limits and hubs together at every smaller size. */
static void table_takes_signed_weights_and_mixed_shapes(void)
{
    ocn_random random = {3};
    ocn_exact exact;

    CARVE(ocn_exact_carve(&exact, &arena, &(ocn_shape){7, NULL, false, 9}, 9));
    for (size_t k = 0; k < 120; k++) {
        const size_t n = 2 + k % 6;
        size_t degree[7];
        double weight[49];
        const ocn_shape shape = {n, degree, false, 3 + ocn_random_below(&random, 7)};
        stretched s = {weight, (double)(1 + k % 5 * 4), HUGE_VAL};
        ocn_estimate least;

        for (size_t i = 0; i < n; i++) {
            /* cppcheck-suppress unreadVariable ; it is read through the shape */
            degree[i] = 1 + ocn_random_below(&random, n < 7 ? 9 : 2);
            for (size_t j = 0; j <= i; j++)
                weight[i * n + j] = weight[j * n + i] =
                    i == j ? 0.0 : ocn_random_unit(&random) - 0.1 * (double)(k % 7);
        }
        enumerate_trees(&shape, keep_least_stretched, &s);
        CHECK(ocn_exact_solve(&exact, &shape, weight, s.stretch, NULL, &least));
        CHECK_NEAR(least.value, s.least, least.error);
        CHECK(least.error < 1e-10);
    }
}

static test_case unlimited_case(size_t fewest, size_t most, size_t index)
{
    ocn_problem problem = nth_case(OCN_SHAPE_MAX_DEGREES, fewest, most, index).problem;
    size_t *degree = check_alloc(problem.terminals * sizeof *degree);

    for (size_t i = 0; i < problem.terminals; i++)
        degree[i] = SIZE_MAX;
    problem.degree = degree;
    return load_case(problem);
}

/* A bound that a tree attains proves both right, so the large cases need no oracle. */
static void cut_tree_is_the_optimum_without_limits(void)
{
    for (size_t k = 0; k < 130; k++) {
        const test_case c = k < 100 ? unlimited_case(2, 11, k) : unlimited_case(40, 70, k);
        const size_t n = c.instance.shape.n;
        ocn_estimate least = {0.0, 0.0};
        ocn_cut_tree cuts;

        CARVE(ocn_cut_tree_carve(&cuts, &arena, &c.instance));
        CHECK(ocn_cut_tree_solve(&cuts, &c.instance, NULL, &least));
        CHECK_NEAR(checked_cost(&cuts.tree, &c.instance), least.value, 1e-13 * least.value);
        if (n <= 6)
            check_estimate(least, enumerate_optimum(&c.instance.shape, c.instance.flow));
        else if (n <= 11)
            check_estimate(table_optimum(&c.instance), least.value);
        CHECK(least.error < 1e-12 * least.value);
        check_free();
    }
}

static void both_stop_when_asked(void)
{
    const test_case c = make_case(OCN_SHAPE_DEGREES, 17, FLOWS_DENSE, 1);
    const ocn_shape *shape = &c.instance.shape;
    ocn_watch watch = {.stopped = true};
    ocn_estimate least;
    ocn_cut_tree cuts;
    ocn_exact exact;

    CARVE(ocn_cut_tree_carve(&cuts, &arena, &c.instance));
    CARVE(ocn_exact_carve(&exact, &arena, shape, c.instance.widest));
    CHECK(!ocn_cut_tree_solve(&cuts, &c.instance, &watch, &least));
    CHECK(!ocn_exact_solve(&exact, shape, c.instance.flow, 1.0, &watch, &least));
}

static void work_grows_with_the_terminals_and_the_limits(void)
{
    const double base = ocn_exact_work(&(ocn_shape){22, NULL, true, 0}, 5);

    CHECK_NEAR(ocn_exact_work(&(ocn_shape){23, NULL, true, 0}, 5) / base, 3.0, 0.3);
    CHECK_NEAR(ocn_exact_work(&(ocn_shape){22, NULL, false, 0}, 5) / base, 3.0, 1.0);
}

/* With no binding limit, the best tree for flows from one terminal alone is a star. */
static void wide_degrees_have_room_for_their_splits(void)
{
    enum { MOST = 12 };
    size_t degree[MOST];

    for (size_t n = 7; n <= MOST; n++) {
        const ocn_shape shape = {n, degree, false, 0};
        double weight[MOST * MOST] = {0.0};
        ocn_estimate least = {0.0, 0.0};
        ocn_exact exact;

        for (size_t i = 0; i < n; i++) {
            degree[i] = n - 1;
            weight[i] = weight[i * n] = (double)i;
        }
        CARVE(ocn_exact_carve(&exact, &arena, &shape, n - 1));
        CHECK(ocn_exact_solve(&exact, &shape, weight, 1.0, NULL, &least));
        CHECK_NEAR(least.value, (double)(n * (n - 1)) / 2.0, 0.0);
    }
}

int main(void)
{
    RUN(table_equals_enumeration);
    RUN(table_equals_huffman_on_rank_one_flows);
    RUN(table_takes_signed_weights_and_mixed_shapes);
    RUN(cut_tree_is_the_optimum_without_limits);
    RUN(both_stop_when_asked);
    RUN(work_grows_with_the_terminals_and_the_limits);
    RUN(wide_degrees_have_room_for_their_splits);
    return check_status();
}
