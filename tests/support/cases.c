#include "cases.h"

#include "check.h"

#include <math.h>
#include <stdio.h>
#include <stdlib.h>

/* Deals out the n - 2 links beyond each terminal's first, in lots of the sizes of one style. */
static void draw_degrees(size_t *degree, size_t n, ocn_random *random)
{
    enum { PATH, STAR, NO_THREES, STYLES = 8 };
    const size_t style = ocn_random_below(random, STYLES);

    for (size_t i = 0; i < n; i++)
        degree[i] = 1;
    for (size_t spare = n - 2; spare > 0;) {
        const size_t i = ocn_random_below(random, n);
        size_t lot = 1 + ocn_random_below(random, 3);

        if (style == PATH || style == STAR)
            lot = style == PATH ? 1 : spare;
        if (style == NO_THREES)
            lot = lot == 1 || spare < 3 ? 1 : 3;
        if (degree[i] == 1 && lot <= spare) {
            degree[i] += lot;
            spare -= lot;
        }
    }
}

static void loosen_degrees(size_t *degree, size_t n, ocn_random *random)
{
    enum { EQUAL, NEVER_BINDING, TIGHT, STYLES = 8 };
    const size_t style = ocn_random_below(random, STYLES), limit = 2 + ocn_random_below(random, 3);

    for (size_t i = 0; i < n; i++) {
        if (style == EQUAL || style == NEVER_BINDING)
            degree[i] = style == EQUAL ? limit : n + limit;
        else if (style != TIGHT && ocn_random_below(random, 2) == 0)
            degree[i] += 1 + ocn_random_below(random, 2);
    }
}

static double draw_flow(flow_family family, size_t n, size_t i, size_t j, const double *u,
                        ocn_random *random)
{
    const double x = ocn_random_unit(random), amount = 100.0 * x * x * x;

    switch (family) {
    case FLOWS_SPARSE:
        return ocn_random_below(random, n) < 3 ? amount : 0.0;
    case FLOWS_DISCONNECTED:
        return (i + j) % 2 == 0 ? amount : 0.0;
    case FLOWS_EQUAL:
        return 1.0;
    case FLOWS_RANK_ONE:
        return u[i] * u[j];
    case FLOWS_TINY:
        return 1e-12 * x;
    case FLOWS_HUGE:
        return 1e12 * x;
    case FLOWS_WIDE:
        return pow(10.0, 12.0 * x - 6.0);
    case FLOWS_JUNCTIONS:
        return i % 3 == 2 || j % 3 == 2 ? 0.0 : amount;
    case FLOWS_ONE_PAIR:
        return 0.0;
    default:
        return amount;
    }
}

test_case make_case(ocn_shape_kind shape, size_t n, flow_family family, uint64_t seed)
{
    ocn_random random = {seed};
    size_t *degree = check_alloc(n * sizeof *degree), count = 0;
    double *u = check_alloc(n * sizeof *u);
    ocn_flow *flows = check_alloc(n * (n - 1) / 2 * sizeof *flows);

    draw_degrees(degree, n, &random);
    if (shape == OCN_SHAPE_MAX_DEGREES)
        loosen_degrees(degree, n, &random);
    for (size_t i = 0; i < n; i++)
        u[i] = (double)degree[i] - ocn_random_unit(&random);
    for (size_t i = 0; i < n; i++) {
        for (size_t j = 0; j < i; j++) {
            const double amount = draw_flow(family, n, i, j, u, &random);

            if (amount > 0.0)
                flows[count++] = (i + j) % 3 ? (ocn_flow){i, j, amount} : (ocn_flow){j, i, amount};
        }
    }
    if (count == 0)
        flows[count++] = (ocn_flow){0, 1 + ocn_random_below(&random, n - 1), 7.0};

    const bool hubs = shape == OCN_SHAPE_HUBS;
    return load_case((ocn_problem){n, flows, count, shape, hubs ? NULL : degree,
                                   hubs ? 3 + ocn_random_below(&random, 4) : 0, NULL});
}

test_case nth_case(ocn_shape_kind shape, size_t fewest, size_t most, size_t index)
{
    const size_t n = fewest + (index / FLOW_FAMILIES + index % FLOW_FAMILIES) % (most - fewest + 1);

    return make_case(shape, n, (flow_family)(index % FLOW_FAMILIES), index);
}

test_case load_case(ocn_problem problem)
{
    const bool shaped = ocn_shape_check(&problem) == OCN_OK;
    test_case c = {.problem = problem};

    if (shaped)
        CARVE(ocn_instance_carve(&c.instance, &arena, &problem));
    if (!shaped || ocn_instance_load(&c.instance, &problem) != OCN_OK) {
        printf("FAIL the test's problem is not valid\n");
        exit(EXIT_FAILURE);
    }
    return c;
}

ocn_verdict verdict_on(const ocn_problem *problem, const ocn_certificate *certificate)
{
    ocn_verdict verdict = {.finding = OCN_WRONG_PROOF};
    size_t bytes = 0;

    if (CHECK(ocn_verify_bytes(problem, certificate, &bytes) == OCN_OK)) {
        void *buffer = check_alloc(bytes);

        CHECK(ocn_verify(problem, certificate, buffer, bytes - 1, &verdict) == OCN_ERROR_MEMORY);
        CHECK(ocn_verify(problem, certificate, buffer, bytes, &verdict) == OCN_OK);
    }
    return verdict;
}
