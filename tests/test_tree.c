/* Shapes, instances, trees and their costs, and the enumeration that judges the rest. */
#include "support/cases.h"
#include "support/check.h"
#include "support/enumerate.h"
#include "tree/cost.h"
#include "tree/random_tree.h"

#include <float.h>
#include <math.h>
#include <string.h>

static const size_t ONES[] = {1, 1, 1, 1, 1, 1, 1}, SIXES[] = {6, 6, 6, 6, 6, 6, 6};

/* Cayley's formula, the multinomial count of Pruefer sequences, the (2 n - 5)!! binary trees,
 * Schroeder's fourth problem, and Greg trees. */
static void enumeration_has_the_known_counts(void)
{
    const size_t degree[] = {1, 3, 1, 2, 1, 3, 1};

    CHECK(enumerate_trees(&(ocn_shape){7, SIXES, false, 0}, NULL, NULL) == 16807);
    CHECK(enumerate_trees(&(ocn_shape){7, degree, true, 0}, NULL, NULL) == 30);
    CHECK(enumerate_trees(&(ocn_shape){7, ONES, false, 3}, NULL, NULL) == 945);
    CHECK(enumerate_trees(&(ocn_shape){7, ONES, false, 7}, NULL, NULL) == 2752);
    CHECK(enumerate_trees(&(ocn_shape){5, SIXES, false, 5}, NULL, NULL) == 396);
    CHECK(enumerate_trees(&(ocn_shape){2, ONES, false, 2}, NULL, NULL) == 1);
}

static ocn_error check_of(ocn_shape_kind kind, size_t n, const size_t *degree, size_t hub_degree)
{
    return ocn_shape_check(&(ocn_problem){n, NULL, 0, kind, degree, hub_degree, NULL});
}

static void impossible_shapes_are_refused(void)
{
    const size_t star[] = {1, 3, 1, 1}, zero[] = {0, 3, 2, 1}, huge[] = {SIZE_MAX, 5, 1, 1};

    CHECK(ocn_shape_check(NULL) == OCN_ERROR_ARGUMENT);
    CHECK(check_of(OCN_SHAPE_DEGREES, 1, ONES, 0) == OCN_ERROR_ARGUMENT);
    CHECK(check_of(OCN_SHAPE_DEGREES, 4, NULL, 0) == OCN_ERROR_ARGUMENT);
    CHECK(check_of((ocn_shape_kind)3, 4, star, 3) == OCN_ERROR_ARGUMENT);
    CHECK(check_of(OCN_SHAPE_DEGREES, 4, star, 0) == OCN_OK);
    CHECK(check_of(OCN_SHAPE_DEGREES, 3, star, 0) == OCN_ERROR_SHAPE);
    CHECK(check_of(OCN_SHAPE_DEGREES, 4, zero, 0) == OCN_ERROR_SHAPE);
    CHECK(check_of(OCN_SHAPE_DEGREES, 4, huge, 0) == OCN_ERROR_SHAPE);
    CHECK(check_of(OCN_SHAPE_MAX_DEGREES, 4, huge, 0) == OCN_OK);
    CHECK(check_of(OCN_SHAPE_MAX_DEGREES, 2, ONES, 0) == OCN_OK);
    CHECK(check_of(OCN_SHAPE_MAX_DEGREES, 3, ONES, 0) == OCN_ERROR_SHAPE);
    CHECK(check_of(OCN_SHAPE_HUBS, 2, NULL, 1) == OCN_ERROR_SHAPE);
    CHECK(check_of(OCN_SHAPE_HUBS, 2, NULL, 2) == OCN_OK);
    CHECK(check_of(OCN_SHAPE_HUBS, 3, NULL, 2) == OCN_ERROR_SHAPE);
    CHECK(check_of(OCN_SHAPE_HUBS, 9, NULL, 3) == OCN_OK);
}

static void flows_add_up_and_bad_ones_are_refused(void)
{
    ocn_flow flows[] = {{0, 1, 2.0}, {1, 0, 3.0}, {2, 2, 9.0}, {0, 1, 1.0}, {2, 1, 4.0}};
    const double wanted[] = {0, 6, 0, 6, 0, 4, 0, 4, 0}, bad[] = {-1.0, NAN, HUGE_VAL};
    test_case c = load_case((ocn_problem){3, flows, 5, OCN_SHAPE_HUBS, NULL, 99, NULL});

    for (size_t k = 0; k < 9; k++)
        CHECK(c.instance.flow[k] == wanted[k]);
    CHECK(c.instance.total == 10.0 && c.instance.widest == 3 && c.instance.shape.hub_degree == 3);
    CHECK(c.instance.flow_error == 9.0 * DBL_EPSILON);
    for (size_t k = 0; k < 3; k++) {
        flows[2].amount = bad[k];
        CHECK(ocn_instance_load(&c.instance, &c.problem) == OCN_ERROR_FLOW);
    }
    flows[2] = (ocn_flow){3, 0, 1.0};
    CHECK(ocn_instance_load(&c.instance, &c.problem) == OCN_ERROR_FLOW);
    /* cppcheck-suppress [redundantAssignment, unreadVariable] ; c.problem points to the flows */
    flows[2] = (ocn_flow){2, 0, 1e101};
    CHECK(ocn_instance_load(&c.instance, &c.problem) == OCN_ERROR_TOTAL);
    c.problem.flows = NULL;
    CHECK(ocn_instance_load(&c.instance, &c.problem) == OCN_ERROR_ARGUMENT);
    c.problem.flow_count = 0;
    CHECK(ocn_instance_load(&c.instance, &c.problem) == OCN_ERROR_TOTAL);
}

typedef struct {
    const ocn_instance *instance;
    ocn_tree tree;
    size_t far, vertices; /* the most seen */
} survey;

static void check_loads(const listed_tree *listed, const survey *s)
{
    const size_t n = listed->n;
    const double error = 4.0 * (double)s->tree.size * DBL_EPSILON;
    double load[ENUMERATE_VERTICES], scratch[ENUMERATE_VERTICES];
    const double cost = ocn_tree_loads(&s->tree, s->instance, load, scratch);

    CHECK_NEAR(cost, listed_tree_cost(listed, s->instance->flow), error * cost);
    CHECK(load[s->tree.order[0]] == 0.0);
    for (size_t k = 1; k < s->tree.size; k++) {
        const size_t v = s->tree.order[k];
        const size_t *near = listed->hops[v], *far = listed->hops[s->tree.parent[v]];
        double across = 0.0;

        for (size_t i = 0; i < n; i++)
            for (size_t j = 0; j < n; j++)
                across += near[i] < far[i] && near[j] > far[j] ? s->instance->flow[i * n + j] : 0.0;
        CHECK_NEAR(load[v], across, error * across);
    }
}

static void check_wiener_index(const listed_tree *listed, const ocn_tree *tree)
{
    double below[ENUMERATE_VERTICES], product[ENUMERATE_VERTICES], twice = 0.0;

    for (size_t v = 0; v < tree->size; v++)
        below[v] = (double)(v * v + 1);

    const double index = ocn_wiener_index(tree, below);
    ocn_distance_product(tree, below, product);
    for (size_t u = 0; u < tree->size; u++) {
        double sum = 0.0;

        for (size_t v = 0; v < tree->size; v++)
            sum += (double)(listed->hops[u][v] * (v * v + 1));
        CHECK(product[u] == sum);
        twice += (double)(u * u + 1) * sum;
    }
    CHECK(2.0 * index == twice);
}

static void survey_tree(const listed_tree *listed, void *context)
{
    survey *s = context;
    size_t scratch[ENUMERATE_VERTICES];

    if (!CHECK(ocn_tree_from_edges(&s->tree, &s->instance->shape, listed->edges, listed->edge_count,
                                   scratch)))
        return;
    check_loads(listed, s);
    ocn_tree_order(&s->tree, scratch);
    check_wiener_index(listed, &s->tree);
    s->vertices = ocn_most(s->vertices, s->tree.size);
    for (size_t i = 0; i < listed->n; i++)
        for (size_t j = 0; j < i; j++)
            s->far = ocn_most(s->far, listed->hops[i][j]);
}

static void every_tree_has_the_loads_of_its_hops(void)
{
    for (size_t k = 0; k < 150; k++) {
        const test_case c = nth_case((ocn_shape_kind)(k % 3), 2, 6, k / 3);
        survey s = {.instance = &c.instance};

        CARVE(ocn_tree_carve(&s.tree, &arena, ocn_shape_vertices(&c.instance.shape)));
        enumerate_trees(&c.instance.shape, survey_tree, &s);
        CHECK(s.far == ocn_shape_far(&c.instance.shape));
        CHECK(s.vertices == ocn_shape_vertices(&c.instance.shape));
    }
}

/* Of all lists of three edges on four vertices and one beyond, the trees are 16 * 3! * 2^3. */
static void only_trees_of_the_shape_are_read(void)
{
    const size_t path[] = {1, 2, 2, 1};
    const ocn_shape shapes[] = {{4, SIXES, false, 0}, {4, path, true, 0},  {3, ONES, false, 3},
                                {3, SIXES, false, 0}, {3, ONES, false, 2}, {2, ONES, false, 2},
                                {5, SIXES, false, 0}};
    const size_t trees[] = {16, 2, 1, 0, 0, 2, 0};
    size_t scratch[4];
    ocn_tree tree;

    CARVE(ocn_tree_carve(&tree, &arena, 4));
    for (size_t s = 0; s < 7; s++) {
        size_t count = 0;

        for (size_t k = 0; k < 15625; k++) {
            const ocn_edge edges[] = {
                {k % 5, k / 5 % 5}, {k / 25 % 5, k / 125 % 5}, {k / 625 % 5, k / 3125}};
            count += ocn_tree_from_edges(&tree, &shapes[s], edges, 3, scratch);
        }
        CHECK(count == 48 * trees[s]);
    }
}

/* Hubs 4, 6, 7 and 9 have two links. The tree is rooted at each vertex in turn. */
static void idle_hubs_are_dropped(void)
{
    const size_t parent[] = {OCN_NONE, 5, 8, 9, 0, 4, 5, 6, 7, 8};
    size_t scratch[20];
    ocn_tree tree;

    CARVE(ocn_tree_carve(&tree, &arena, 10));
    for (size_t root = 0; root < 10; root++) {
        listed_tree listed = {.n = 4, .edge_count = 5};

        tree.size = 10;
        memcpy(tree.parent, parent, sizeof parent);
        for (size_t v = root, child = OCN_NONE; v != OCN_NONE; child = v, v = parent[v])
            tree.parent[v] = child;
        ocn_tree_order(&tree, scratch);
        ocn_tree_drop_idle_hubs(&tree, 4, scratch);
        if (!CHECK(tree.size == 6 && tree.parent[tree.order[0]] == OCN_NONE))
            continue;
        ocn_tree_to_edges(&tree, listed.edges);
        listed_tree_measure(&listed);
        CHECK(listed.hops[0][1] == 2 && listed.hops[2][3] == 2 && listed.hops[0][3] == 3);
    }
}

/* There are 30 such trees. With 29 degrees of freedom, chi-square passes 67 once in 10,000. */
static void random_trees_are_uniform(void)
{
    enum { TREES = 30, DRAWS = 30000 };
    const size_t degree[] = {1, 3, 1, 2, 1, 1, 3};
    const ocn_shape shape = {7, degree, true, 0};
    size_t code[TREES + 1] = {0}, count[TREES + 1] = {0}, scratch[14];
    ocn_random random = {1};
    ocn_tree tree, copy;
    double chi_square = 0.0;

    CARVE((ocn_tree_carve(&tree, &arena, 7), ocn_tree_carve(&copy, &arena, 7)));
    for (size_t draw = 0; draw < DRAWS; draw++) {
        size_t number = 1, k = 0;
        ocn_edge edges[6];

        ocn_random_tree(&tree, &shape, &random, scratch);
        ocn_tree_to_edges(&tree, edges);
        CHECK(ocn_tree_from_edges(&copy, &shape, edges, 6, scratch));
        for (size_t v = 1; v < 7; v++)
            number = 7 * number + copy.parent[v];
        while (k < TREES && code[k] != 0 && code[k] != number)
            k++;
        code[k] = number;
        count[k]++;
    }
    for (size_t k = 0; k < TREES; k++)
        chi_square += ((double)count[k] - 1000.0) * ((double)count[k] - 1000.0) / 1000.0;
    CHECK(count[TREES] == 0 && chi_square < 67.0);
}

int main(void)
{
    RUN(enumeration_has_the_known_counts);
    RUN(impossible_shapes_are_refused);
    RUN(flows_add_up_and_bad_ones_are_refused);
    RUN(every_tree_has_the_loads_of_its_hops);
    RUN(only_trees_of_the_shape_are_read);
    RUN(idle_hubs_are_dropped);
    RUN(random_trees_are_uniform);
    return check_status();
}
