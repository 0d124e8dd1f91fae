/* Bounds on whole flows are rounded up, and a run stops at the gap that was asked for. */
#include "support/cases.h"
#include "support/check.h"
#include "support/enumerate.h"
#include "support/reading.h"

#include <float.h>
#include <math.h>

static ocn_result solved(const ocn_problem *problem, const ocn_options *options)
{
    ocn_result result = {0};
    size_t bytes = 0;

    if (CHECK(ocn_solve_bytes(problem, options, &bytes) == OCN_OK) &&
        CHECK(ocn_solve(problem, options, check_alloc(bytes), bytes, &result) == OCN_OK))
        CHECK(verdict_on(problem, &result.certificate).finding == OCN_HOLDS);
    return result;
}

/* The case, with each flow one of 0 to 3 times the unit. */
static test_case with_units(test_case c, double unit, uint64_t seed)
{
    ocn_flow *flows = check_alloc(c.problem.flow_count * sizeof *flows);
    ocn_random random = {seed};

    for (size_t k = 0; k < c.problem.flow_count; k++) {
        flows[k] = c.problem.flows[k];
        flows[k].amount =
            unit * (double)(flows[k].amount > 0.0 ? 1 + ocn_random_below(&random, 3) : 0);
    }
    c.problem.flows = flows;
    return load_case(c.problem);
}

/* Quarters add up exactly, so there is no tolerance. A low effort keeps the exact table out. */
static void no_rounded_bound_is_above_the_optimum(void)
{
    size_t methods[OCN_BOUND_CUT_TREE + 1] = {0};

    for (size_t k = 0; k < 360; k++) {
        const bool whole = k % 5 > 0;
        const test_case c =
            with_units(nth_case((ocn_shape_kind)(k % 3), 2, 7, k / 3), whole ? 1.0 : 0.25, k);
        const double optimum = enumerate_optimum(&c.instance.shape, c.instance.flow);
        ocn_options options = ocn_default_options();

        options.effort = k % 4 ? 1e-7 : 1.0;
        options.method = k % 6 == 3 ? OCN_METHOD_PAPER : OCN_METHOD_BEST;

        const ocn_result result = solved(&c.problem, &options);
        ocn_certificate claim = result.certificate;
        CHECK(claim.lower_bound <= optimum);
        if (whole) {
            methods[claim.bound_method]++;
            CHECK(claim.lower_bound == floor(claim.lower_bound));
            CHECK(result.outcome != OCN_OPTIMAL || claim.lower_bound == optimum);
        }
        claim.lower_bound = optimum * (1.0 + DBL_EPSILON);
        CHECK(verdict_on(&c.problem, &claim).finding == OCN_WRONG_BOUND);
        check_free();
    }
    for (size_t m = 0; m <= OCN_BOUND_CUT_TREE; m++)
        CHECK(methods[m] > 0);
}

static void the_papers_own_bound_is_not_rounded(void)
{
    const test_case c = with_units(make_case(OCN_SHAPE_DEGREES, 12, FLOWS_EQUAL, 0), 1.0, 1);
    ocn_options options = ocn_default_options();

    options.method = OCN_METHOD_PAPER;

    const ocn_result result = solved(&c.problem, &options);
    const double found = result.paper ? result.paper->lower_bound : 0.0;
    CHECK(found < result.certificate.lower_bound && ceil(found) == result.certificate.lower_bound);
}

/* Whether the trivial bound proves that these flows between two terminals cost `claim`. */
static bool proves(const ocn_flow *flows, size_t count, double claim)
{
    static const size_t ones[] = {1, 1};
    static const ocn_edge link = {0, 1};
    const ocn_problem pair = {.terminals = 2, .flows = flows, .flow_count = count, .degree = ones};
    const ocn_certificate certificate = {
        .edges = &link, .edge_count = 1, .cost = claim, .lower_bound = claim};
    const ocn_finding finding = verdict_on(&pair, &certificate).finding;

    CHECK(finding == OCN_HOLDS || finding == OCN_WRONG_BOUND);
    return finding == OCN_HOLDS;
}

static void sums_that_only_round_to_whole_numbers_prove_less(void)
{
    const double below_one = 1.0 - DBL_EPSILON / 2.0;
    ocn_flow huge[11] = {{0, 1, 3.0}};

    CHECK(proves((ocn_flow[]){{0, 1, 100.0}, {1, 0, 1.0}, {1, 1, 0.5}}, 3, 101.0));
    CHECK(!proves((ocn_flow[]){{0, 1, 100.0}, {1, 0, below_one}}, 2, 101.0));
    CHECK(!proves((ocn_flow[]){{0, 1, below_one}, {1, 0, 100.0}}, 2, 101.0));
    for (size_t k = 1; k < 11; k++)
        huge[k] = (ocn_flow){0, 1, 1e15};
    CHECK(!proves(huge, 11, 1e16 + 4.0));
    CHECK(!proves((ocn_flow[]){{0, 1, 0x1p53}, {0, 1, 3.0}}, 2, 0x1p53 + 4.0));
}

static void decimals_that_only_round_to_whole_numbers_prove_less(void)
{
    static const struct {
        const char *text;
        bool is_three;
    } files[] = {{"from,to,flow\na,b,3\n", true},
                 {"from,to,flow\na,b,3.000000000000000000e+00\n", true},
                 {"from,to,flow\na,b,300000000000000000000e-20\n", true},
                 {"from,to,flow\na,b,0.3e1\n", true},
                 {"from,to,flow\na,b,2.3\na,b,0.7\n", true},
                 {"from,to,flow\na,b,2.99999999999999999999\n", false},
                 {"from;to;flow\na;b;2,99999999999999999999\n", false},
                 {"from,to,flow\na,b,299999999999999999999e-20\n", false},
                 {"from,to,flow\na,b,2\na,b,0.9999999999999999\n", false},
                 {"from,to,flow\na,b,2.5\na,b,0.49999999999999999999\n", false}};

    for (size_t k = 0; k < sizeof files / sizeof *files; k++) {
        read_report report;
        flow_table table;

        if (CHECK(read_string(files[k].text, NULL, &table, &report))) {
            CHECK(proves(table.flows, table.count, 3.0) == files[k].is_three);
            flows_free(&table);
        }
    }
}

static int count_calls(const ocn_progress *progress, void *calls)
{
    (void)progress;
    ++*(size_t *)calls;
    return 0;
}

/* A gap that the first trees meet, one that takes some of the work, and one that is out of reach.
 */
static void a_run_stops_at_the_gap_asked_for(void)
{
    for (size_t k = 0; k < 4; k++) {
        const test_case c = make_case((ocn_shape_kind)(k % 3), 30, FLOWS_DENSE, 0);
        ocn_options options = ocn_default_options();
        size_t calls = 0;

        options.method = k == 3 ? OCN_METHOD_PAPER : OCN_METHOD_BEST;
        options.effort = 0.01;
        options.progress = count_calls;
        options.context = &calls;

        const ocn_result full = solved(&c.problem, &options);
        const double gaps[] = {100.0, 3.0 * full.gap, 0.5 * full.gap};
        const size_t all_calls = calls;
        for (size_t g = 0; g < 3 && CHECK(full.outcome == OCN_BOUNDED); g++) {
            calls = 0;
            options.gap = gaps[g];

            const ocn_result result = solved(&c.problem, &options);
            CHECK(result.outcome == OCN_BOUNDED && (result.gap <= gaps[g]) == (g < 2));
            CHECK(g == 0 || (g == 1 && k == 3) ? calls < all_calls : calls <= all_calls);
        }
    }
}

static void a_gap_is_a_number_from_zero_up(void)
{
    const double gaps[] = {-0.01, NAN, HUGE_VAL};
    const test_case c = make_case(OCN_SHAPE_HUBS, 5, FLOWS_DENSE, 0);
    ocn_options options = ocn_default_options();
    size_t bytes;

    for (size_t k = 0; k < 3; k++) {
        options.gap = gaps[k];
        CHECK(ocn_solve_bytes(&c.problem, &options, &bytes) == OCN_ERROR_ARGUMENT);
    }
}

int main(void)
{
    RUN(no_rounded_bound_is_above_the_optimum);
    RUN(the_papers_own_bound_is_not_rounded);
    RUN(sums_that_only_round_to_whole_numbers_prove_less);
    RUN(decimals_that_only_round_to_whole_numbers_prove_less);
    RUN(a_run_stops_at_the_gap_asked_for);
    RUN(a_gap_is_a_number_from_zero_up);
    return check_status();
}
