/* False claims and proofs that only one condition, or one allowance for rounding, stands against.
 */
#include "paper/theorem.h"
#include "support/cases.h"
#include "support/check.h"
#include "support/proofs.h"

#include <float.h>
#include <math.h>

/* In doubles, each CRUMB that is added to 1 counts as a whole DBL_EPSILON. */
#define CRUMB (0.75 * DBL_EPSILON)
enum { CRUMBS = 1000 };

/* A path of three terminals, with a flow of 1 between each two. It costs 4. */
static const size_t path[] = {1, 2, 1};
static const ocn_flow ones[] = {{0, 1, 1.0}, {1, 2, 1.0}, {0, 2, 1.0}};
static const ocn_edge links[] = {{0, 1}, {1, 2}};
static const ocn_problem three = {3, ones, 3, OCN_SHAPE_DEGREES, path, 0, NULL};

static void a_claim_must_be_above_zero(void)
{
    const double bounds[] = {2.9, 0.0, -1.0, -HUGE_VAL};

    for (size_t k = 0; k < 4; k++) {
        const ocn_certificate claim = {links, 2, 4.0, bounds[k], OCN_BOUND_TRIVIAL, NULL, 0};

        CHECK(verdict_on(&three, &claim).finding == (k == 0 ? OCN_HOLDS : OCN_WRONG_BOUND));
    }
}

static void flows_that_round_up_prove_no_more_than_their_sum(void)
{
    const ocn_bound_method methods[] = {OCN_BOUND_TRIVIAL, OCN_BOUND_EXACT, OCN_BOUND_CUT_TREE};
    const double optimum = 1.0 + CRUMBS * CRUMB; /* with no rounding */
    ocn_flow *flows = check_alloc((CRUMBS + 1) * sizeof *flows);
    const ocn_problem pair = {2, flows, CRUMBS + 1, OCN_SHAPE_MAX_DEGREES, path, 0, NULL};

    for (size_t k = 0; k <= CRUMBS; k++)
        flows[k] = (ocn_flow){0, 1, k == 0 ? 1.0 : CRUMB};
    for (size_t k = 0; k < 3; k++) {
        const ocn_certificate below = {links, 1, optimum, 1.0 - 1e-11, methods[k], NULL, 0};
        const ocn_certificate above = {links,      1,    optimum, optimum + DBL_EPSILON,
                                       methods[k], NULL, 0};

        CHECK(verdict_on(&pair, &below).finding == OCN_HOLDS);
        CHECK(verdict_on(&pair, &above).finding == OCN_WRONG_BOUND);
    }
}

/* diag(alpha) + mu mu' - A is I / 100, and the bound is 3.985. */
static void the_papers_proof_needs_exact_degrees_and_whole_vectors(void)
{
    const double alpha[] = {-0.99, -0.99, -0.99, -0.99}, mu[] = {1.0, 1.0, 1.0, 1.0};
    const ocn_problem limited = {3, ones, 3, OCN_SHAPE_MAX_DEGREES, path, 0, NULL};

    for (size_t length = 2; length <= 4; length++) {
        const ocn_multipliers proof[] = {{"alpha", 1, 3, alpha}, {"mu", 1, length, mu}};
        const ocn_certificate claim = {links, 2, 4.0, 3.98, OCN_BOUND_PAPER, proof, 2};

        CHECK(verdict_on(&three, &claim).finding == (length == 3 ? OCN_HOLDS : OCN_WRONG_PROOF));
        CHECK(verdict_on(&limited, &claim).finding == OCN_WRONG_PROOF);
    }
}

/* The bound is (6 - 2^60 - 200) / 2, but the sum of alpha loses the 200. */
static void the_papers_bound_counts_what_its_sums_lose(void)
{
    const double alpha[] = {0x1p60, 100.0, 100.0}, mu[] = {0.0, 0.0, 0.0};
    const test_case c = load_case(three);
    ocn_theorem theorem;
    ocn_estimate bound = {0.0, 0.0};

    CARVE(ocn_theorem_carve(&theorem, &arena, &c.instance));
    CHECK(ocn_paper_check(&theorem, &c.instance, alpha, mu, &bound));
    CHECK_NEAR(bound.value + 0x1p59, -97.0, bound.error);
}

static void the_ledger_counts_its_own_errors_and_its_terms(void)
{
    ocn_ledger ledger = {.constant = {1.0, 0.0}};

    for (size_t k = 0; k < CRUMBS; k++)
        ocn_ledger_add(&ledger, CRUMB);
    CHECK_NEAR(ledger.constant.value, 1.0 + CRUMBS * CRUMB, ledger.constant.error);
    CHECK(ledger.constant.error < 1e-12);
    ocn_ledger_add_estimate(&ledger, (ocn_estimate){2.0, 0.5});
    CHECK(ocn_proven(ledger.constant) < 2.5 + 1e-12);
}

/* On a star, the second level of leaf 1 is undone by the rooted term. The multipliers cancel within
 * each price, which leaves the constant small and the flows rounded to their scale. */
static void cancellation_within_a_price_is_counted(void)
{
    const size_t star[] = {3, 1, 1, 1};
    const ocn_flow flows[] = {{0, 1, 0.7}, {1, 2, 0.1}, {1, 3, 0.3}};
    const test_case c = load_case((ocn_problem){4, flows, 3, OCN_SHAPE_DEGREES, star, 0, NULL});

    for (int power = 0; power < 50; power++) {
        test_proof proof = empty_proof(1.0, 2, 0);
        double *y = add_block(&proof, OCN_PART_LEVELS, 2, 4, 0.0, 0.0);
        double *charge = add_block(&proof, OCN_PART_ROOTED_A, 4, 4, 0.0, 0.0);
        double *credit = add_block(&proof, OCN_PART_ROOTED_C, 4, 4, 0.0, 0.0);
        ocn_ledger ledger;
        ocn_estimate bound = {0.0, 0.0};

        y[4 + 1] = ldexp(1.0, power);
        charge[2 * 4 + 1] = charge[3 * 4 + 1] = credit[1] = -y[4 + 1];
        CHECK(check_proof(&ledger, &c.instance, &proof, &bound));
        CHECK_NEAR(bound.value, 0.7 + 2.0 * (0.1 + 0.3), bound.error);
    }
}

static void the_base_of_parity_is_a_number_between_minus_one_and_one(void)
{
    const double bases[] = {-0.5, -1.5, 1.5, NAN};
    const test_case c = load_case(three);

    for (size_t k = 0; k < 4; k++) {
        test_proof proof = empty_proof(1.0, 2, k);
        ocn_proof read;
        ocn_ledger ledger;
        ocn_estimate bound;

        add_term(&proof, TERM_PARITY, &c.instance.shape, 1.0);
        proof.values[OCN_PART_PARITY_Q][0] = bases[k];
        CHECK(ocn_proof_read(&read, proof.blocks, proof.count) == (k < 3));
        CHECK(check_proof(&ledger, &c.instance, &proof, &bound) == (k == 0));
    }
}

int main(void)
{
    RUN(a_claim_must_be_above_zero);
    RUN(flows_that_round_up_prove_no_more_than_their_sum);
    RUN(the_papers_proof_needs_exact_degrees_and_whole_vectors);
    RUN(the_papers_bound_counts_what_its_sums_lose);
    RUN(the_ledger_counts_its_own_errors_and_its_terms);
    RUN(cancellation_within_a_price_is_counted);
    RUN(the_base_of_parity_is_a_number_between_minus_one_and_one);
    return check_status();
}
