/* Rules on links, in the library: against all trees of a few terminals, and the table for more. */
#include "support/check.h"
#include "support/rules.h"

#include "ascent/ascent.h"
#include "search/mend.h"
#include "search/ruled.h"
#include "tree/cost.h"
#include "tree/ruled_exact.h"

#include <math.h>

static test_case nth_ruled(size_t fewest, size_t most, size_t index)
{
    const ocn_shape_kind shape = index % 3 ? OCN_SHAPE_MAX_DEGREES : OCN_SHAPE_DEGREES;

    return with_rules(nth_case(shape, fewest, most, index), index);
}

static ocn_error solve(const ocn_problem *problem, const ocn_options *options, ocn_result *result)
{
    size_t bytes;
    const ocn_error error = ocn_solve_bytes(problem, options, &bytes);

    return error ? error : ocn_solve(problem, options, check_alloc(bytes), bytes, result);
}

static ocn_error tree_cost(const ocn_problem *problem, const ocn_edge *edges, size_t count,
                           double *cost)
{
    const size_t bytes = ocn_tree_bytes(count + 1);

    return ocn_tree_cost(problem, edges, count, check_alloc(bytes), bytes, cost);
}

static double table_optimum(const test_case *c)
{
    ocn_ruled_exact exact;
    ocn_estimate least;

    CARVE(ocn_ruled_exact_carve(&exact, &arena, &c->instance));
    CHECK(ocn_ruled_exact_solve(&exact, NULL, &least));
    return least.value;
}

static void check_answer(const test_case *c, const ocn_result *result, double optimum)
{
    const ocn_certificate *claim = &result->certificate;
    double loads = 0.0;

    for (size_t k = 0; k < claim->edge_count; k++)
        loads += result->loads[k];
    CHECK_NEAR(result->link_cost, price_of_edges(c->problem.rules, claim->edges, claim->edge_count),
               1e-12 * claim->cost);
    CHECK_NEAR(claim->cost, loads + result->link_cost, 1e-12 * claim->cost);
    CHECK(claim->lower_bound <= optimum && claim->cost >= optimum * (1.0 - 1e-12));
    CHECK(verdict_on(&c->problem, claim).finding == OCN_HOLDS);
}

static void answers_are_the_best_of_all_trees(void)
{
    const ocn_options options = ocn_default_options();
    size_t possible = 0;

    for (size_t index = 0; index < 500; index++, check_free()) {
        const test_case c = nth_ruled(2, index % 8 ? 6 : 7, index);
        const double optimum = optimum_under_rules(&c), tabled = table_optimum(&c);
        ocn_result result;
        const ocn_error error = solve(&c.problem, &options, &result);

        CHECK(tabled == optimum || fabs(tabled - optimum) <= 1e-12 * fmin(tabled, optimum));
        if (!CHECK(error == (optimum < HUGE_VAL ? OCN_OK : OCN_ERROR_NO_TREE)) || error)
            continue;
        possible++;
        check_answer(&c, &result, optimum);
        CHECK(result.outcome == OCN_OPTIMAL);
        CHECK(ocn_proven(ocn_rule_table_bound(c.instance.links, c.instance.flow)) <= optimum);
    }
    CHECK(possible > 200 && possible < 450);
}

/* Each tree is priced or refused as the rules say, and has the hops that the table allows. */
static void check_listed_tree(const listed_tree *tree, void *context)
{
    const test_case *c = context;
    const ocn_rule_table *table = c->instance.links;
    const double price = price_of_edges(c->problem.rules, tree->edges, tree->edge_count);
    ocn_certificate claim = {
        tree->edges, tree->edge_count, 0.0, 1e-200, OCN_BOUND_TRIVIAL, NULL, 0};

    if (price == HUGE_VAL) {
        CHECK(tree_cost(&c->problem, tree->edges, tree->edge_count, &claim.cost) == OCN_ERROR_TREE);
        CHECK(verdict_on(&c->problem, &claim).finding == OCN_WRONG_TREE);
        return;
    }
    CHECK(tree_cost(&c->problem, tree->edges, tree->edge_count, &claim.cost) == OCN_OK);
    CHECK_NEAR(claim.cost, price + listed_tree_cost(tree, c->instance.flow), 1e-12 * claim.cost);
    CHECK(verdict_on(&c->problem, &claim).finding == OCN_HOLDS);
    CHECK(!table->impossible && table->least_price <= price * (1.0 + 1e-12));
    for (size_t i = 0; i < tree->n; i++)
        for (size_t j = 0; j < i; j++)
            CHECK(table->hops[i * tree->n + j] <= tree->hops[i][j] &&
                  tree->hops[i][j] <= ocn_most_hops(table, i, j, tree->n));
}

static void every_tree_is_judged_rightly(void)
{
    for (size_t index = 0; index < 150; index++, check_free()) {
        test_case c = nth_ruled(3, 5, index);

        enumerate_trees(&c.instance.shape, check_listed_tree, &c);
    }
}

static void twelve_terminals_are_proven(void)
{
    const ocn_options options = ocn_default_options();
    size_t possible = 0;

    for (size_t index = 0; index < 6; index++, check_free()) {
        const test_case c = nth_ruled(12, 12, index);
        ocn_result result;
        const ocn_error error = solve(&c.problem, &options, &result);

        possible += error == OCN_OK;
        CHECK(error == OCN_ERROR_NO_TREE || (error == OCN_OK && result.outcome == OCN_OPTIMAL));
    }
    CHECK(possible >= 2);
}

static void the_search_alone_finds_the_optimum(void)
{
    size_t possible = 0, hits = 0;

    for (size_t index = 0; index < 90; index++, check_free()) {
        const test_case c = nth_ruled(8, 10, index);
        const double optimum = table_optimum(&c);
        ocn_ruled_search search;
        ocn_mender mender;
        ocn_edge edges[10];
        double cost = HUGE_VAL, recomputed;

        if (c.instance.links->impossible)
            continue;
        CARVE((ocn_ruled_carve(&search, &arena, &c.instance),
               ocn_mend_carve(&mender, &arena, &c.instance, NULL, 0)));
        CHECK(ocn_mend(&mender));
        ocn_tree_to_edges(&mender.tree, edges);
        tree_cost(&c.problem, edges, mender.tree.size - 1, &cost);
        ocn_ruled_start(&search, index);
        ocn_ruled_round(&search, 4e6, NULL, &mender.tree, &cost);
        if (!CHECK((cost < HUGE_VAL) == (optimum < HUGE_VAL)) || cost == HUGE_VAL)
            continue;
        ocn_tree_to_edges(&mender.tree, edges);
        CHECK(tree_cost(&c.problem, edges, mender.tree.size - 1, &recomputed) == OCN_OK);
        CHECK_NEAR(cost, recomputed, 1e-12 * cost);
        possible++;
        hits += cost <= optimum * (1.0 + 1e-6);
    }
    CHECK(possible > 30 && hits + 2 >= possible);
}

/* The ascent seeks out any slack in the terms, the depth term's too. */
static void climbed_bounds_come_close_and_stay_under(void)
{
    size_t climbs = 0, close = 0, deep = 0;

    for (size_t index = 0; index < 60; index++, check_free()) {
        const test_case c = nth_ruled(6, 10, index);
        const double optimum = table_optimum(&c), work = 3e7;
        const ocn_sizes room = index % 4 > 0 ? ocn_ascent_room(&c.instance, work)
                                             : ocn_sizes_for(&c.instance, work, 0.0, NULL);
        ocn_ascent ascent;

        if (optimum == HUGE_VAL)
            continue;
        CARVE(ocn_ascent_carve(&ascent, &arena, &c.instance, &room));
        ocn_ascent_start(&ascent, index, NULL);
        ocn_ascent_round(&ascent, work, optimum);
        CHECK(ascent.bound <= optimum);
        climbs++;
        close += ascent.bound >= 0.9 * optimum;
        deep += ascent.regions.sizes.count > 0;
    }
    CHECK(climbs > 20 && 2 * close > climbs && 2 * deep > climbs);
}

enum { LARGE = 40 };

static test_case large_case(ocn_edge *path, size_t limit)
{
    test_case c = make_case(OCN_SHAPE_MAX_DEGREES, LARGE, FLOWS_DENSE, 1);
    size_t *degree = check_alloc(LARGE * sizeof *degree);

    for (size_t i = 0; i < LARGE; i++) {
        degree[i] = limit;
        path[i] = (ocn_edge){i * 7 % LARGE, (i + 1) * 7 % LARGE};
    }
    c.problem.degree = degree;
    return c;
}

static void no_change_is_proven_and_one_is_the_best(void)
{
    ocn_edge path[LARGE], changed[LARGE];
    test_case c = large_case(path, 3);
    ocn_rules rules = {.old_links = path, .old_count = LARGE - 1};
    ocn_options options = ocn_default_options();
    ocn_result result;
    double least = HUGE_VAL, cost;
    const size_t bytes = ocn_tree_bytes(LARGE);
    void *buffer = check_alloc(bytes);

    for (size_t cut = 0; cut + 1 < LARGE; cut++) {
        for (size_t k = 0; k < LARGE; k++)
            changed[k] = path[k];
        for (size_t a = 0; a <= cut; a++) {
            for (size_t b = cut + 1; b < LARGE; b++) {
                changed[cut] = (ocn_edge){path[a].from, path[b].from};
                if (ocn_tree_cost(&c.problem, changed, LARGE - 1, buffer, bytes, &cost) == OCN_OK)
                    least = fmin(least, cost);
            }
        }
    }
    c.problem.rules = &rules;
    options.effort = 0.02;
    options.start = path;
    options.start_count = LARGE - 1;
    if (CHECK(solve(&c.problem, &options, &result) == OCN_OK))
        CHECK(result.outcome == OCN_OPTIMAL && result.certificate.cost == result.start_cost);
    rules.max_changes = 1;
    if (CHECK(solve(&c.problem, &options, &result) == OCN_OK)) {
        check_answer(&c, &result, least);
        CHECK_NEAR(result.certificate.cost, least, 1e-9 * least);
    }
}

/* A path among few possible links is found. With three terminals that have one each, there is none,
 * but that is not proven. */
static void a_hidden_path_is_found_or_said_to_be_missing(void)
{
    ocn_edge path[LARGE];
    ocn_link links[2 * LARGE];
    test_case c = large_case(path, 2);
    ocn_rules rules = {.links = links, .other_rule = OCN_LINK_NEVER};
    ocn_options options = ocn_default_options();
    ocn_result result;

    for (size_t i = 0; i + 1 < LARGE; i++)
        links[rules.link_count++] = (ocn_link){path[i].from, path[i].to, OCN_LINK_PRICED, 0.0};
    for (size_t i = 1; i + 12 < LARGE; i++)
        links[rules.link_count++] =
            (ocn_link){path[i].from, path[i + 11].from, OCN_LINK_PRICED, 0.0};
    c.problem.rules = &rules;
    options.effort = 0.005;
    if (CHECK(solve(&c.problem, &options, &result) == OCN_OK))
        check_answer(&c, &result, result.certificate.cost);
    links[0].to = path[3].from;
    links[1].rule = links[LARGE - 1].rule = OCN_LINK_NEVER;
    links[rules.link_count++] = (ocn_link){path[1].from, path[9].from, OCN_LINK_PRICED, 0.0};
    CHECK(solve(&c.problem, &options, &result) == OCN_ERROR_NOT_FOUND);
}

static void wrong_rules_are_refused(void)
{
    static const ocn_link wrong[] = {{0, 4, OCN_LINK_KEEP, 0.0},    {1, 1, OCN_LINK_NEVER, 0.0},
                                     {0, 2, OCN_LINK_PRICED, -1.0}, {0, 2, OCN_LINK_PRICED, 1e101},
                                     {0, 2, (ocn_link_rule)3, 0.0}, {1, 0, OCN_LINK_PRICED, 1.0}};
    static const size_t degree[] = {2, 2, 2, 2};
    const ocn_flow flow = {0, 3, 1.0};
    const ocn_edge path[] = {{0, 1}, {1, 2}, {2, 3}, {3, 4}};
    ocn_link links[] = {{0, 1, OCN_LINK_PRICED, 2.0}, {0, 0, OCN_LINK_KEEP, 0.0}};
    ocn_rules rules = {.links = links, .link_count = 2};
    ocn_problem problem = {4, &flow, 1, OCN_SHAPE_MAX_DEGREES, degree, 3, &rules};
    ocn_options options = ocn_default_options();
    ocn_result result;
    double cost;

    for (size_t k = 0; k < sizeof wrong / sizeof *wrong; k++) {
        links[1] = wrong[k];
        CHECK(solve(&problem, &options, &result) == OCN_ERROR_RULE);
        CHECK(tree_cost(&problem, path, 3, &cost) == OCN_ERROR_RULE);
    }
    rules = (ocn_rules){.other_rule = OCN_LINK_KEEP};
    CHECK(solve(&problem, &options, &result) == OCN_ERROR_RULE);
    rules = (ocn_rules){.other_price = NAN};
    CHECK(solve(&problem, &options, &result) == OCN_ERROR_RULE);
    rules = (ocn_rules){.old_links = path, .old_count = 4};
    CHECK(solve(&problem, &options, &result) == OCN_ERROR_RULE);
    rules = (ocn_rules){.link_count = 1};
    CHECK(solve(&problem, &options, &result) == OCN_ERROR_ARGUMENT);

    rules = (ocn_rules){.other_price = 0.5};
    options.storage = OCN_STORAGE_SPARSE;
    if (CHECK(solve(&problem, &options, &result) == OCN_OK))
        CHECK(result.certificate.cost == 2.5 && result.certificate.lower_bound <= 2.5);
    problem.shape = OCN_SHAPE_HUBS;
    CHECK(solve(&problem, &options, &result) == OCN_ERROR_RULE);
    problem.shape = OCN_SHAPE_DEGREES;
    problem.degree = (const size_t[]){1, 2, 2, 1};
    options.method = OCN_METHOD_PAPER;
    CHECK(solve(&problem, &options, &result) == OCN_ERROR_RULE);
}

int main(void)
{
    RUN(answers_are_the_best_of_all_trees);
    RUN(every_tree_is_judged_rightly);
    RUN(twelve_terminals_are_proven);
    RUN(the_search_alone_finds_the_optimum);
    RUN(climbed_bounds_come_close_and_stay_under);
    RUN(no_change_is_proven_and_one_is_the_best);
    RUN(a_hidden_path_is_found_or_said_to_be_missing);
    RUN(wrong_rules_are_refused);
    return check_status();
}
