/* The rules in the combined bound, with random multipliers, against every tree that keeps them. */
#include "support/check.h"
#include "support/proofs.h"
#include "support/rules.h"

#include "bound/prices.h"

#include <math.h>

typedef struct {
    const test_case *c;
    const ocn_ledger *ledger;
    double unit, least, least_slack;
} audit;

/* The ledger's constant holds each pair's cheapest price. A tree pays its own hops instead. */
static void audit_tree(const listed_tree *tree, void *context)
{
    audit *a = context;
    const double price = price_of_edges(a->c->problem.rules, tree->edges, tree->edge_count);
    const double cost = price + listed_tree_cost(tree, a->c->instance.flow);
    const size_t beyond = a->ledger->horizon + 1;
    double charge = a->ledger->constant.value;

    if (price == HUGE_VAL)
        return;
    for (size_t i = 0; i < tree->n; i++) {
        for (size_t j = 0; j < i; j++) {
            const double *prices = ocn_list_prices(a->ledger, i, j);
            double cheapest = HUGE_VAL;

            for (size_t k = 1; k <= beyond; k++)
                cheapest = fmin(cheapest, prices[k]);
            charge += prices[ocn_least(tree->hops[i][j], beyond)] - cheapest;
        }
    }
    a->least = fmin(a->least, cost);
    a->least_slack = fmin(a->least_slack, 1.0 - a->unit * charge / cost);
}

static void no_tree_pays_more_than_it_costs(void)
{
    size_t audited = 0;

    for (size_t index = 0; index < 900; index++, check_free()) {
        const ocn_shape_kind kind = index % 2 ? OCN_SHAPE_MAX_DEGREES : OCN_SHAPE_DEGREES;
        const test_case c = with_rules(nth_case(kind, 3, 6, index / 2), index);
        const ocn_shape *shape = &c.instance.shape;
        const double unit = c.instance.total / (double)shape->n;
        const size_t far = ocn_shape_far(shape), horizon = 1 + index / 2 % far;
        const term_kind term = (term_kind)(index / 6 % (TERMS + 4));
        test_proof proof = empty_proof(unit, horizon, index);
        ocn_ledger ledger;
        ocn_estimate bound;
        audit a = {&c, &ledger, unit, HUGE_VAL, HUGE_VAL};

        if (optimum_under_rules(&c) == HUGE_VAL)
            continue;
        if (term < TERMS && term_suits(term, shape))
            add_term(&proof, term, shape, 1.0);
        if (index % 3 == 0)
            add_block(&proof, OCN_PART_CHANGES, 1, 1, 0.0, 2.0);
        if (!CHECK(check_proof(&ledger, &c.instance, &proof, &bound)))
            continue;
        enumerate_trees(shape, audit_tree, &a);
        CHECK(ocn_proven(bound) <= a.least && a.least_slack >= -1e-9);
        CHECK(bound.error <= 1e-9 * a.least); /* a huge price that is not paid does no harm */
        if (proof.count == 2 && horizon == far)
            CHECK(a.least_slack <= 1e-9);
        audited++;
    }
    CHECK(audited > 400);
}

static void empty_rules_change_nothing(void)
{
    for (size_t index = 0; index < 40; index++, check_free()) {
        test_case c = nth_case(OCN_SHAPE_MAX_DEGREES, 5, 8, index);
        test_proof proof = empty_proof(c.instance.total, 1 + index % 2, index);
        ocn_ledger ledger;
        ocn_estimate plain, ruled;

        add_term(&proof, TERM_PARITY, &c.instance.shape, 1.0);
        add_term(&proof, TERM_HUFFMAN, &c.instance.shape, 1.0);
        CHECK(check_proof(&ledger, &c.instance, &proof, &plain));
        c.problem.rules = &(ocn_rules){0};
        c = load_case(c.problem);
        CHECK(check_proof(&ledger, &c.instance, &proof, &ruled));
        CHECK_NEAR(ruled.value, plain.value, plain.error);
    }
}

static const ocn_flow flows[] = {{0, 1, 1.0}, {0, 2, 5.0}, {0, 3, 5.0}, {1, 3, 2.0}};
static const size_t limits[] = {3, 3, 3, 3};
static const ocn_edge path[] = {{0, 1}, {1, 2}, {2, 3}};

static double bound_under(const ocn_rules *rules, size_t horizon, double changes)
{
    const test_case c =
        load_case((ocn_problem){4, flows, 4, OCN_SHAPE_MAX_DEGREES, limits, 0, rules});
    test_proof proof = empty_proof(1.0, horizon, 1);
    ocn_ledger ledger;
    ocn_estimate bound;

    add_block(&proof, OCN_PART_CHANGES, 1, 1, changes, changes);
    return check_proof(&ledger, &c.instance, &proof, &bound) ? bound.value : -1.0;
}

static void each_rule_raises_the_bound(void)
{
    const ocn_link kept[] = {
        {0, 1, OCN_LINK_KEEP, 0.0}, {1, 2, OCN_LINK_KEEP, 0.0}, {2, 3, OCN_LINK_KEEP, 0.0}};
    const ocn_link others[] = {{0, 2, OCN_LINK_NEVER, 0.0}, {0, 3, OCN_LINK_PRICED, 3.0}};
    const ocn_rules one_change = {.old_links = path, .old_count = 3, .max_changes = 1};

    for (size_t horizon = 1; horizon <= 3; horizon++) {
        CHECK_NEAR(bound_under(&(ocn_rules){.links = kept, .link_count = 3}, horizon, 0.0), 30.0,
                   1e-9);
        CHECK_NEAR(bound_under(&(ocn_rules){.links = others, .link_count = 2}, horizon, 0.0), 21.0,
                   1e-9);
        CHECK_NEAR(bound_under(&one_change, horizon, 5.0), 20.0, 1e-9);
    }
    CHECK(bound_under(&one_change, 2, -1.0) == -1.0);
    CHECK(bound_under(NULL, 2, 1.0) == -1.0);
}

int main(void)
{
    RUN(no_tree_pays_more_than_it_costs);
    RUN(empty_rules_change_nothing);
    RUN(each_rule_raises_the_bound);
    return check_status();
}
