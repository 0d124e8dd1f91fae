/* What ocn_verify_within() refuses cheaply, what it lets through, and where nothing is proven. */
#include "support/cases.h"
#include "support/check.h"
#include "support/proofs.h"

#include <fenv.h>
#include <math.h>

static const ocn_verify_options usual = {.limit = 0.0};

typedef struct {
    ocn_problem problem;
    ocn_certificate claim;
} path_claim;

/* A flow of 1 from end to end of a path, with limits that never bind. The claim is true. */
static path_claim claim_on_path(size_t n, ocn_bound_method method)
{
    size_t *degree = check_alloc(n * sizeof *degree);
    ocn_edge *edges = check_alloc(n * sizeof *edges);
    ocn_flow *flow = check_alloc(sizeof *flow);

    for (size_t i = 0; i < n; i++) {
        degree[i] = n;
        edges[i] = (ocn_edge){i, i + 1};
    }
    *flow = (ocn_flow){0, n - 1, 1.0};
    return (path_claim){{.terminals = n,
                         .flows = flow,
                         .flow_count = 1,
                         .shape = OCN_SHAPE_MAX_DEGREES,
                         .degree = degree},
                        {.edges = edges,
                         .edge_count = n - 1,
                         .cost = (double)(n - 1),
                         .lower_bound = 0.5,
                         .bound_method = method}};
}

/* The verdict in a buffer for the tree alone. OCN_UNFINISHED means that the rest would follow. */
static ocn_verdict screened(const path_claim *p, const ocn_verify_options *options)
{
    const size_t bytes = ocn_tree_bytes(p->claim.edge_count + 1);
    ocn_verdict verdict = {.finding = OCN_HOLDS};
    const ocn_error error =
        ocn_verify_within(&p->problem, &p->claim, options, check_alloc(bytes), bytes, &verdict);

    CHECK(error == (verdict.finding == OCN_UNFINISHED ? OCN_ERROR_MEMORY : OCN_OK));
    return verdict;
}

static ocn_verdict checked(const ocn_problem *problem, const ocn_certificate *claim,
                           const ocn_verify_options *options)
{
    ocn_verdict verdict = {.finding = OCN_WRONG_PROOF};
    size_t bytes = 0;

    CHECK(ocn_verify_bytes(problem, claim, &bytes) == OCN_OK);
    bytes = ocn_most(bytes, ocn_tree_bytes(claim->edge_count + 1));
    CHECK(ocn_verify_within(problem, claim, options, check_alloc(bytes), bytes, &verdict) ==
          OCN_OK);
    return verdict;
}

static void plain_faults_are_found_without_the_large_buffer(void)
{
    const path_claim largest = claim_on_path(26, OCN_BOUND_EXACT);
    path_claim p = largest;

    CHECK(screened(&p, &usual).finding == OCN_UNFINISHED);
    CHECK(screened(&p, &usual).seconds > 1000.0);
    p.claim.lower_bound = 25.001;
    CHECK(screened(&p, &usual).finding == OCN_WRONG_BOUND);
    p.claim.cost = 25.001;
    CHECK(screened(&p, &usual).finding == OCN_WRONG_COST);
    CHECK_NEAR(screened(&p, &usual).cost, 25.0, 0.0);
    p.claim.edges = NULL;
    p.claim.edge_count = 0;
    CHECK(screened(&p, &usual).finding == OCN_WRONG_TREE);

    p = claim_on_path(27, OCN_BOUND_EXACT);
    CHECK(screened(&p, &usual).finding == OCN_WRONG_PROOF);
    p = claim_on_path(20000, OCN_BOUND_PAPER);
    CHECK(screened(&p, &usual).finding == OCN_WRONG_PROOF);
    p.claim.bound_method = OCN_BOUND_COMBINED;
    CHECK(screened(&p, &usual).finding == OCN_WRONG_PROOF);
}

static void add_clusters(test_proof *proof, size_t rows, size_t size)
{
    add_block(proof, OCN_PART_CLUSTERS, rows, size, 0.0, 0.0);
    add_block(proof, OCN_PART_CLUSTER_W, rows, ocn_pair(size, 0), 0.0, 0.0);
}

static void many_large_clusters_are_over_the_limit(void)
{
    const ocn_verify_options none = {.limit = HUGE_VAL}, hour = {.limit = 3600.0};
    path_claim p = claim_on_path(20, OCN_BOUND_COMBINED);
    test_proof proof = empty_proof(1.0, 2, 0);

    add_clusters(&proof, 1000, 16);
    p.claim.proof = proof.blocks;
    p.claim.proof_count = proof.count;
    CHECK(screened(&p, &usual).finding == OCN_OVER_LIMIT);
    CHECK_NEAR(screened(&p, &usual).limit, 10.0008, 1e-9);
    CHECK(screened(&p, &hour).finding == OCN_UNFINISHED);
    CHECK(screened(&p, &none).finding == OCN_UNFINISHED);
}

static void so_are_deep_regions_and_many_large_pieces(void)
{
    path_claim p = claim_on_path(100, OCN_BOUND_COMBINED);
    test_proof proof = empty_proof(1.0, 2, 0), piece = empty_proof(1.0, 2, 0);

    add_block(&proof, OCN_PART_REGIONS, 100, 100, 0.0, 0.0);
    add_block(&proof, OCN_PART_DEPTH_LEVELS, 1, 20, 0.0, 0.0);
    add_block(&proof, OCN_PART_DEPTH_SQUARES, (size_t)21 * 100 * 100, 1, 0.0, 0.0);
    p.claim.proof = proof.blocks;
    p.claim.proof_count = proof.count;
    CHECK(screened(&p, &usual).finding == OCN_OVER_LIMIT);

    piece.blocks[0].name = "pulls";
    piece.blocks[1] = (ocn_multipliers){"pieces", 100000, 20, proof.values[OCN_PART_REGIONS]};
    p = claim_on_path(3000, OCN_BOUND_LOCAL);
    p.claim.proof = piece.blocks;
    p.claim.proof_count = piece.count;
    CHECK(screened(&p, &usual).finding == OCN_OVER_LIMIT);
    CHECK_NEAR(screened(&p, &usual).limit, 160.0, 0.0);
}

/* These sizes are past the most that any effort gave the terms of release 0.1.0. */
static void stored_proofs_are_well_within_the_limit(void)
{
    for (size_t n = 12; n < 500; n *= 2) {
        path_claim p = claim_on_path(n, OCN_BOUND_COMBINED);
        test_proof proof = empty_proof(1.0, 2, 0);

        add_clusters(&proof, 32 * n, 10);
        add_block(&proof, OCN_PART_ROOTED_A, 4 * n, n, 0.0, 0.0);
        add_block(&proof, OCN_PART_HUFFMAN, n + 16, n, 0.0, 0.0);
        add_block(&proof, OCN_PART_SPREAD_B, n + 16, n - 1, 0.0, 0.0);
        add_block(&proof, OCN_PART_PARITY_C, n + 16, n, 0.0, 0.0);
        p.claim.proof = proof.blocks;
        p.claim.proof_count = proof.count;

        const ocn_verdict verdict = screened(&p, &usual);
        CHECK(verdict.seconds > 0.0 && 5.0 * verdict.seconds < verdict.limit);
        check_free();
    }
}

static ocn_certificate solved(const ocn_problem *problem, ocn_method method, double effort)
{
    ocn_options options = ocn_default_options();
    ocn_result result = {.outcome = OCN_STOPPED};
    size_t bytes = 0;

    options.method = method;
    options.effort = effort;
    CHECK(ocn_solve_bytes(problem, &options, &bytes) == OCN_OK);
    CHECK(ocn_solve(problem, &options, check_alloc(bytes), bytes, &result) == OCN_OK);
    return result.certificate;
}

static void it_finds_what_the_plain_verifier_finds(void)
{
    for (size_t k = 0; k < 90; k++) {
        const test_case c = nth_case((ocn_shape_kind)(k % 3), 2, 9, k / 3);
        const ocn_certificate claim =
            solved(&c.problem, k % 6 == 0 ? OCN_METHOD_PAPER : OCN_METHOD_BEST, k % 2 ? 1.0 : 0.5);

        for (int power = -53; power < 0; power += 4) {
            ocn_certificate dearer = claim, higher = claim;

            dearer.cost *= 1.0 + ldexp(1.0, power);
            higher.lower_bound *= 1.0 + ldexp(1.0, power);
            CHECK(checked(&c.problem, &dearer, &usual).finding ==
                  verdict_on(&c.problem, &dearer).finding);
            CHECK(checked(&c.problem, &higher, &usual).finding ==
                  verdict_on(&c.problem, &higher).finding);
        }
        CHECK(checked(&c.problem, &claim, &usual).finding == OCN_HOLDS);
        check_free();
    }
}

static void check_that_it_stops(const ocn_problem *problem, const ocn_certificate *claim)
{
    size_t calls = 1;
    const ocn_verify_options options = {.progress = stop_at_zero, .context = &calls};
    const ocn_verdict verdict = checked(problem, claim, &options);

    CHECK(verdict.finding == OCN_UNFINISHED && verdict.lower_bound == 0.0);
}

static void a_stopped_check_decides_nothing(void)
{
    enum { LARGE = 500 };
    const test_proof proof = empty_proof(1.0, 2, 0);
    path_claim p = claim_on_path(20, OCN_BOUND_EXACT);
    double *alpha = check_alloc(LARGE * sizeof *alpha);
    size_t *degree = check_alloc(LARGE * sizeof *degree);
    const ocn_multipliers paper[] = {{"alpha", 1, LARGE, alpha}, {"mu", 1, LARGE, alpha}};

    check_that_it_stops(&p.problem, &p.claim);
    p = claim_on_path(LARGE, OCN_BOUND_CUT_TREE);
    check_that_it_stops(&p.problem, &p.claim);
    p.claim.bound_method = OCN_BOUND_COMBINED;
    p.claim.proof = proof.blocks;
    p.claim.proof_count = proof.count;
    check_that_it_stops(&p.problem, &p.claim);

    for (size_t i = 0; i < LARGE; i++) {
        degree[i] = i % (LARGE - 1) == 0 ? 1 : 2;
        alpha[i] = 2.0;
    }
    p.problem.shape = OCN_SHAPE_DEGREES;
    p.problem.degree = degree;
    p.claim.bound_method = OCN_BOUND_PAPER;
    p.claim.proof = paper;
    p.claim.proof_count = 2;
    check_that_it_stops(&p.problem, &p.claim);
}

/* tests/unsafe.sh has the flags of compilers. */
static void directed_rounding_proves_nothing(void)
{
    CHECK(ocn_arithmetic_is_sound());
#if defined(FE_UPWARD) && defined(FE_DOWNWARD) && defined(FE_TOWARDZERO)
    const int modes[] = {FE_UPWARD, FE_DOWNWARD, FE_TOWARDZERO};
    const path_claim p = claim_on_path(3, OCN_BOUND_TRIVIAL);
    const ocn_options options = ocn_default_options();
    const size_t bytes = (size_t)1 << 24;
    void *buffer = check_alloc(bytes);

    for (size_t k = 0; k < 3 && fesetround(modes[k]) == 0; k++) {
        ocn_result result;
        ocn_verdict verdict;

        CHECK(ocn_solve(&p.problem, &options, buffer, bytes, &result) == OCN_ERROR_ARITHMETIC);
        CHECK(ocn_verify(&p.problem, &p.claim, buffer, bytes, &verdict) == OCN_ERROR_ARITHMETIC);
        CHECK(ocn_verify_within(&p.problem, &p.claim, &usual, buffer, bytes, &verdict) ==
              OCN_ERROR_ARITHMETIC);
    }
    fesetround(FE_TONEAREST);
#endif
}

int main(void)
{
    RUN(plain_faults_are_found_without_the_large_buffer);
    RUN(many_large_clusters_are_over_the_limit);
    RUN(so_are_deep_regions_and_many_large_pieces);
    RUN(stored_proofs_are_well_within_the_limit);
    RUN(it_finds_what_the_plain_verifier_finds);
    RUN(a_stopped_check_decides_nothing);
    RUN(directed_rounding_proves_nothing);
    return check_status();
}
