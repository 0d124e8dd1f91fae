/* Each term of the combined bound, with random multipliers, against every tree of its shape. */
#include "support/cases.h"
#include "support/check.h"
#include "support/enumerate.h"
#include "support/proofs.h"

#include <math.h>

#define NOISE 1e-9

static const ocn_shape_kind shapes[] = {OCN_SHAPE_DEGREES, OCN_SHAPE_MAX_DEGREES, OCN_SHAPE_HUBS};

static bool (*const enter[TERMS])(ocn_ledger *) = {
    ocn_levels_term,  ocn_kraft_term, ocn_rooted_term, ocn_huffman_term,  ocn_spread_term,
    ocn_balance_term, ocn_edges_term, ocn_parity_term, ocn_triangle_term, ocn_cluster_term};

/* price_ij(hops), as bound/ledger.h defines it. */
static double price_at(const ocn_ledger *ledger, size_t i, size_t j, size_t hops)
{
    const size_t pair = ocn_pair(i, j);
    double price[OCN_HORIZON_MOST + 1] = {0.0};

    ocn_levels_price(ledger, i, j, price);
    ocn_levels_price(ledger, j, i, price);
    ocn_kraft_price(ledger, i, price);
    ocn_kraft_price(ledger, j, price);
    ocn_rooted_price(ledger, i, j, price);
    ocn_rooted_price(ledger, j, i, price);
    return price[hops] + (double)hops * ledger->hop[pair] - (hops == 1 ? ledger->edge[pair] : 0.0) +
           pow(ledger->q, (double)hops) * ledger->power[pair];
}

/* Leaves in the ledger what the proof's terms alone write there, without the flows. */
static bool enter_terms(ocn_ledger *ledger, const ocn_instance *instance, const test_proof *proof)
{
    ocn_estimate bound;
    bool entered = check_proof(ledger, instance, proof, &bound);

    for (size_t pair = 0; pair < ocn_pair(instance->shape.n, 0); pair++)
        ledger->hop[pair] = ledger->edge[pair] = ledger->power[pair] = 0.0;
    ledger->constant.value = 0.0;
    for (size_t term = 0; term < TERMS; term++)
        entered = entered && enter[term](ledger);
    return entered;
}

/* What the terms claim of a tree whose cost is 0: never above 0, and 0 if they are tight. */
static double claim_on(const ocn_ledger *ledger, const listed_tree *tree)
{
    double claim = ledger->constant.value;

    for (size_t i = 1; i < tree->n; i++)
        for (size_t j = 0; j < i; j++)
            claim += price_at(ledger, i, j, tree->hops[i][j]);
    return claim;
}

typedef struct {
    const ocn_ledger *ledger;
    double lowest, highest;
} claims;

static void note_claim(const listed_tree *tree, void *context)
{
    claims *seen = context;
    const double claim = claim_on(seen->ledger, tree);

    seen->lowest = fmin(seen->lowest, claim);
    seen->highest = fmax(seen->highest, claim);
}

static claims claims_of(const ocn_instance *instance, const test_proof *proof)
{
    ocn_ledger ledger;
    claims seen = {&ledger, HUGE_VAL, -HUGE_VAL};

    if (CHECK(enter_terms(&ledger, instance, proof)))
        enumerate_trees(&instance->shape, note_claim, &seen);
    seen.ledger = NULL;
    return seen;
}

static test_proof proof_for(const ocn_instance *instance, size_t index)
{
    return empty_proof(instance->total, 1 + index % ocn_shape_far(&instance->shape), index);
}

static void each_term_holds_in_every_tree(void)
{
    for (size_t index = 0; index < 90; index++) {
        const test_case c = nth_case(shapes[index % 3], 3, 5 + (index % 3 != 1), index / 3);
        const ocn_shape *shape = &c.instance.shape;

        for (term_kind term = 0; term < TERMS; term++) {
            test_proof proof = proof_for(&c.instance, index / 3 + term);

            if (!term_suits(term, shape))
                continue;
            add_term(&proof, term, shape, 1.0);

            const claims seen = claims_of(&c.instance, &proof);
            CHECK(seen.highest <= NOISE);
            if (term == TERM_BALANCE || term == TERM_EDGES || (term == TERM_LEVELS && shape->exact))
                CHECK(seen.lowest >= -NOISE); /* identities */
        }
        check_free();
    }
}

static void keep_tree(const listed_tree *tree, void *context)
{
    *(listed_tree *)context = *tree;
}

/* Sets the one row of each multiplier to the values that make the term tight in this tree. */
static void add_tight_term(test_proof *proof, term_kind term, const listed_tree *tree)
{
    const size_t n = tree->n;

    if (term == TERM_SPREAD) { /* b = L z */
        const double *z = add_block(proof, OCN_PART_SPREAD_Z, 1, n, -1.0, 1.0);
        double *b = add_block(proof, OCN_PART_SPREAD_B, 1, n - 1, 0.0, 0.0);

        for (size_t i = 0; i + 1 < n; i++)
            for (size_t j = 0; j < n; j++)
                b[i] += tree->hops[i][j] == 1 ? z[i] - z[j] : 0.0;
    } else if (term == TERM_PARITY) { /* t = Q c */
        const double q = *add_block(proof, OCN_PART_PARITY_Q, 1, 1, -0.99, 0.99);
        const double *c = add_block(proof, OCN_PART_PARITY_C, 1, n, -1.0, 1.0);
        double *t = add_block(proof, OCN_PART_PARITY_T, 1, n, 0.0, 0.0);

        for (size_t i = 0; i < n; i++)
            for (size_t j = 0; j < n; j++)
                t[i] += pow(q, (double)tree->hops[i][j]) * c[j];
    } else { /* rooted: a charge only where the terminal is, and above every credit */
        const size_t levels = proof->horizon - 1;
        double *a = add_block(proof, OCN_PART_ROOTED_A, levels * n, n, 1.0, 2.0);

        add_block(proof, OCN_PART_ROOTED_C, levels * n, n, 0.5, 0.5);
        for (size_t at = 0; at < levels * n * n; at++) {
            const size_t i = at / n / levels, k = at / n % levels + 1, s = at % n;

            if (tree->hops[s][i] != k + 1)
                a[at] = 0.0;
            if (tree->hops[s][i] != k)
                proof->values[OCN_PART_ROOTED_C][at] = 9.0;
        }
    }
}

static void the_best_multipliers_leave_no_slack(void)
{
    const term_kind terms[] = {TERM_SPREAD, TERM_PARITY, TERM_ROOTED};

    for (size_t index = 0; index < 60; index++) {
        const test_case c = nth_case(OCN_SHAPE_DEGREES, 3, 6, index / 3);
        test_proof proof = empty_proof(1.0, ocn_shape_far(&c.instance.shape), index);
        listed_tree tree = {0};

        enumerate_trees(&c.instance.shape, keep_tree, &tree);
        add_tight_term(&proof, terms[index % 3], &tree);
        CHECK_NEAR(claims_of(&c.instance, &proof).highest, 0.0, NOISE);
        check_free();
    }
}

/* On one hub, or on two full ones, the terms for hubs are tight. */
static void hubs_leave_no_slack(void)
{
    const ocn_flow flow = {0, 1, 1.0};

    for (size_t degree = 3; degree <= 4; degree++) {
        const test_case star =
            load_case((ocn_problem){degree, &flow, 1, OCN_SHAPE_HUBS, NULL, degree, NULL});
        const test_case two =
            load_case((ocn_problem){2 * degree - 2, &flow, 1, OCN_SHAPE_HUBS, NULL, degree, NULL});
        test_proof spread = empty_proof(1.0, 2, degree), kraft = empty_proof(1.0, 3, degree);
        test_proof cluster = empty_proof(1.0, 2, degree), huffman = empty_proof(1.0, 2, degree);
        const size_t n = two.problem.terminals;
        double *members = add_block(&cluster, OCN_PART_CLUSTERS, 1, n, 0.0, 0.0);

        for (size_t i = 0; i < n; i++)
            members[i] = (double)(n - 1 - i);
        add_block(&cluster, OCN_PART_CLUSTER_W, 1, ocn_pair(n, 0), 0.0, 1.0);
        add_block(&huffman, OCN_PART_HUFFMAN, 1, n, 0.0, 1.0);
        add_term(&spread, TERM_SPREAD, &star.instance.shape, 1.0);
        add_term(&kraft, TERM_KRAFT, &two.instance.shape, 1.0);
        CHECK_NEAR(claims_of(&star.instance, &spread).highest, 0.0, NOISE);
        CHECK_NEAR(claims_of(&two.instance, &kraft).highest, 0.0, NOISE);
        CHECK_NEAR(claims_of(&two.instance, &cluster).highest, 0.0, NOISE);
        CHECK_NEAR(claims_of(&two.instance, &huffman).highest, 0.0, NOISE);
    }
}

/* The bound is the constant plus each pair's cheapest price, found here by trying every hop. */
static void each_pair_pays_its_cheapest_price(void)
{
    for (size_t index = 0; index < 300; index++) {
        const test_case c = nth_case(shapes[index % 3], 3, 9, index / 3);
        const ocn_shape *shape = &c.instance.shape;
        const size_t far = ocn_shape_far(shape);
        test_proof proof = proof_for(&c.instance, index / 3);
        ocn_ledger ledger;
        ocn_estimate bound;

        for (term_kind term = 0; term < TERMS; term++)
            if (term_suits(term, shape) && ocn_random_below(&proof.random, 2))
                add_term(&proof, term, shape, 0.3);
        if (!CHECK(check_proof(&ledger, &c.instance, &proof, &bound)) ||
            !CHECK(enter_terms(&ledger, &c.instance, &proof)))
            return;

        double sum = ledger.constant.value;
        for (size_t i = 1; i < shape->n; i++) {
            for (size_t j = 0; j < i; j++) {
                const double flow = c.instance.flow[i * shape->n + j] / c.instance.total;
                double least = HUGE_VAL;

                for (size_t k = shape->degree[i] + shape->degree[j] == 2 ? 2 : 1; k <= far; k++)
                    least = fmin(least, (double)k * flow + price_at(&ledger, i, j, k));
                sum += least;
            }
        }
        CHECK(bound.value / c.instance.total <= sum + NOISE);
        if (proof.horizon == far || !proof.values[OCN_PART_PARITY_Q])
            CHECK_NEAR(bound.value / c.instance.total, sum, NOISE);
        check_free();
    }
}

/* Multipliers so small that only rounding is left, and so large that they swamp the flows. */
static void no_multipliers_prove_more_than_the_optimum(void)
{
    const double sizes[] = {1e-17, 1e-3, 0.3, 1e9, 1e100};

    for (size_t index = 0; index < 150; index++) {
        const test_case c = nth_case(shapes[index % 3], 3, 5, index / 3);
        const double optimum = enumerate_optimum(&c.instance.shape, c.instance.flow);

        for (term_kind term = 0; term < TERMS; term++) {
            test_proof proof = proof_for(&c.instance, index + term);
            ocn_ledger ledger;
            ocn_estimate bound;

            if (!term_suits(term, &c.instance.shape))
                continue;
            add_term(&proof, term, &c.instance.shape, sizes[(index / 3 + term) % 5]);
            CHECK(check_proof(&ledger, &c.instance, &proof, &bound) &&
                  ocn_proven(bound) <= optimum);
        }
        check_free();
    }
}

/* In a star, these huge multipliers cancel exactly. All that is left of them is rounding. */
static void cancellation_is_counted(void)
{
    const size_t degree[] = {3, 1, 1, 1};
    const ocn_flow flows[] = {{0, 1, 0.7}, {0, 2, 0.1}, {0, 3, 0.3}};
    const test_case c = load_case((ocn_problem){4, flows, 3, OCN_SHAPE_DEGREES, degree, 0, NULL});
    double size = 1e6;

    for (size_t index = 0; index < 200; index++, size *= 1.1) {
        test_proof proof = empty_proof(1.0, 2, index);
        ocn_ledger ledger;
        ocn_estimate bound;

        if (index % 2 == 0) {
            add_block(&proof, OCN_PART_EDGES, 1, 1, size, 2.0 * size);
        } else { /* b = L z, where z is far from 0 */
            const double *z = add_block(&proof, OCN_PART_SPREAD_Z, 1, 4, size, size + 0.1);
            double *b = add_block(&proof, OCN_PART_SPREAD_B, 1, 3, 0.0, 0.0);

            b[1] = z[1] - z[0];
            b[2] = z[2] - z[0];
            b[0] = -b[1] - b[2] - (z[3] - z[0]);
        }
        CHECK(check_proof(&ledger, &c.instance, &proof, &bound));
        CHECK(ocn_proven(bound) <= c.instance.total);
    }
}

static test_proof full_proof(const ocn_instance *instance)
{
    test_proof proof = empty_proof(1.0, 2, 7);

    for (term_kind term = 0; term < TERMS; term++)
        if (term_suits(term, &instance->shape))
            add_term(&proof, term, &instance->shape, 1.0);
    return proof;
}

static void broken_conditions_are_refused(void)
{
    for (size_t kind = 0; kind < 3; kind++) {
        const test_case c = make_case(shapes[kind], 6, FLOWS_DENSE, 1);
        const ocn_instance *in = &c.instance;
        const test_proof proof = full_proof(in);
        const double *corners = proof.values[OCN_PART_TRIANGLES];

        CHECK(is_taken(in, &proof));
        CHECK(is_taken_with(in, &proof, OCN_PART_LEVELS, 11, -1e-9) == in->shape.exact);
        CHECK(is_taken_with(in, &proof, OCN_PART_ROOTED_C, 35, -1e-9) == in->shape.exact);
        CHECK(!is_taken_with(in, &proof, OCN_PART_KRAFT, 5, -1e-9));
        CHECK(!is_taken_with(in, &proof, OCN_PART_HUFFMAN, 11, -1e-9));
        CHECK(!is_taken_with(in, &proof, OCN_PART_TRIANGLES, 7, -1e-9));
        for (size_t at = 0; at < 3; at++) {
            CHECK(!is_taken_with(in, &proof, OCN_PART_TRIANGLES, at, 6.0));
            CHECK(!is_taken_with(in, &proof, OCN_PART_TRIANGLES, at, corners[at] + 0.5));
            CHECK(!is_taken_with(in, &proof, OCN_PART_TRIANGLES, at, corners[(at + 1) % 3]));
        }
        CHECK(!is_taken_with(in, &proof, OCN_PART_CLUSTERS, 0, proof.values[OCN_PART_CLUSTERS][1]));
        CHECK(!is_taken_with(in, &proof, OCN_PART_CLUSTERS, 0, -1.0));
        CHECK(!is_taken_with(in, &proof, OCN_PART_PARITY_Q, 0, -1.0));
        CHECK(!is_taken_with(in, &proof, OCN_PART_PARITY_Q, 0, 1.5));
        CHECK(!is_taken_with(in, &proof, OCN_PART_UNIT, 0, -1.0));
        CHECK(!is_taken_with(in, &proof, OCN_PART_SPREAD_B, 0, 1e121));
        CHECK(!is_taken_with(in, &proof, OCN_PART_SPREAD_B, 0, NAN));
    }
}

static void wrong_blocks_are_refused(void)
{
    for (size_t kind = 0; kind < 3; kind++) {
        const test_case c = make_case(shapes[kind], 6, FLOWS_DENSE, 1);
        const ocn_instance *in = &c.instance;
        const test_proof proof = full_proof(in);
        const size_t far = ocn_shape_far(&in->shape);

        for (size_t b = 0; b < proof.count; b++) {
            test_proof narrow = proof, twice = proof, unknown = proof;

            narrow.blocks[b].columns--;
            twice.blocks[twice.count++] = proof.blocks[b];
            unknown.blocks[b].name = "level";
            CHECK(!is_taken(in, &narrow) && !is_taken(in, &twice) && !is_taken(in, &unknown));
        }
        for (term_kind term = 0; term < TERMS; term++) {
            test_proof alone = empty_proof(1.0, 2, 7);

            add_term(&alone, term, &in->shape, 1.0);
            CHECK(is_taken(in, &alone) == term_suits(term, &in->shape));
            if (alone.count > 3) { /* its blocks belong together */
                alone.count--;
                CHECK(!is_taken(in, &alone));
            }
        }
        for (size_t horizon = 0; horizon <= far + 1; horizon++) {
            const test_proof bare = empty_proof(1.0, horizon, 7);

            CHECK(is_taken(in, &bare) == (horizon >= 1 && horizon <= far));
        }

        test_proof deep = empty_proof(1.0, 2, 7);
        deep.horizon = 3; /* as many rooted levels as the horizon that the proof states */
        add_term(&deep, TERM_ROOTED, &in->shape, 1.0);
        CHECK(!is_taken(in, &deep));
    }
}

int main(void)
{
    RUN(each_term_holds_in_every_tree);
    RUN(the_best_multipliers_leave_no_slack);
    RUN(hubs_leave_no_slack);
    RUN(each_pair_pays_its_cheapest_price);
    RUN(no_multipliers_prove_more_than_the_optimum);
    RUN(cancellation_is_counted);
    RUN(broken_conditions_are_refused);
    RUN(wrong_blocks_are_refused);
    return check_status();
}
