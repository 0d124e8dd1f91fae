/* Mending a start that is no tree of the shape. */
#include "support/cases.h"
#include "support/check.h"

#include "search/mend.h"

/* Checks that the result is a tree of the shape, and returns how many of its links are new. */
static size_t mend(const test_case *c, const ocn_edge *start, size_t count)
{
    const ocn_shape *shape = &c->instance.shape;
    ocn_mender mender;
    ocn_tree tree;

    CARVE((ocn_mend_carve(&mender, &arena, &c->instance, start, count),
           ocn_tree_carve(&tree, &arena, mender.vertices)));
    if (!CHECK(ocn_mend(&mender) && mender.tree.size <= ocn_shape_vertices(shape)))
        return SIZE_MAX;

    size_t changes = mender.tree.size - 1;
    ocn_tree_to_edges(&mender.tree, mender.edges);
    CHECK(ocn_tree_from_edges(&tree, shape, mender.edges, changes, mender.counts));
    for (size_t k = 0; k < count; k++) {
        const size_t a = start[k].from, b = start[k].to;

        changes -= ocn_most(a, b) < tree.size && (tree.parent[a] == b || tree.parent[b] == a);
    }
    return changes;
}

static void any_links_become_a_tree_of_the_shape(void)
{
    for (size_t index = 0; index < 1500; index++, check_free()) {
        const test_case c = nth_case((ocn_shape_kind)(index % 3), 2, 14, index / 3);
        ocn_random random = {index};
        ocn_edge start[30];
        const size_t count = ocn_random_below(&random, 30);
        const size_t hubs =
            c.problem.shape == OCN_SHAPE_HUBS ? ocn_random_below(&random, count + 1) : 0;

        for (size_t k = 0; k < count; k++) {
            start[k].from = ocn_random_below(&random, c.problem.terminals + hubs);
            start[k].to = ocn_random_below(&random, c.problem.terminals + hubs);
        }
        mend(&c, start, count);
    }
}

static void few_links_change(void)
{
    static const size_t degree[] = {3, 3, 3, 3, 3, 3, 3, 3};
    static const ocn_flow flow = {0, 1, 1.0};
    static const ocn_edge two_stars[] = {{0, 1}, {0, 2}, {0, 3}, {0, 4}, {1, 5}, {1, 6}, {1, 7}};
    static const ocn_edge hubs[] = {{6, 0}, {6, 1}, {6, 2}, {6, 3}, {6, 7}, {7, 4}, {7, 5}};
    ocn_problem problem = {8, &flow, 1, OCN_SHAPE_MAX_DEGREES, degree, 4, NULL};
    test_case c = load_case(problem);

    CHECK(mend(&c, two_stars, 7) == 1);     /* both are overfull, and their own link goes */
    CHECK(mend(&c, two_stars + 1, 6) == 1); /* two parts */
    CHECK(mend(&c, two_stars + 1, 5) == 2); /* and a terminal is missing */
    problem.terminals = 6;
    problem.shape = OCN_SHAPE_HUBS;
    c = load_case(problem);
    CHECK(mend(&c, hubs, 7) == 1);
}

static void a_solve_mends_only_if_asked(void)
{
    const test_case c = make_case(OCN_SHAPE_DEGREES, 6, FLOWS_DENSE, 1);
    ocn_edge start[] = {{0, 1}, {2, 3}};
    ocn_options options = ocn_default_options();
    ocn_result result;
    size_t bytes;

    options.start = start;
    options.start_count = 2;
    options.mend_start = 1;
    CHECK(ocn_solve_bytes(&c.problem, &options, &bytes) == OCN_OK);

    void *buffer = check_alloc(bytes);
    if (CHECK(ocn_solve(&c.problem, &options, buffer, bytes, &result) == OCN_OK))
        CHECK(result.start_cost == 0.0 && result.outcome == OCN_OPTIMAL);
    options.mend_start = 0;
    CHECK(ocn_solve(&c.problem, &options, buffer, bytes, &result) == OCN_ERROR_TREE);
    options.mend_start = 1;
    start[1].to = 6;
    CHECK(ocn_solve(&c.problem, &options, buffer, bytes, &result) == OCN_ERROR_TREE);
}

int main(void)
{
    RUN(any_links_become_a_tree_of_the_shape);
    RUN(few_links_change);
    RUN(a_solve_mends_only_if_asked);
    return check_status();
}
