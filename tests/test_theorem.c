/* The check of Theorem 2, and the Perron vector. */
#include "support/cases.h"
#include "support/check.h"
#include "support/enumerate.h"

#include "linalg/eigen.h"
#include "paper/perron.h"
#include "paper/theorem.h"

#include <math.h>

enum { MOST = 40 };

static bool passes(const ocn_instance *instance, const double *alpha, const double *mu,
                   ocn_estimate *bound)
{
    ocn_theorem theorem;

    CARVE(ocn_theorem_carve(&theorem, &arena, instance));
    return ocn_paper_check(&theorem, instance, alpha, mu, bound);
}

/* The largest eigenvalue of A - mu mu'. */
static double top_eigenvalue(const ocn_instance *instance, const double *mu)
{
    const size_t n = instance->shape.n;
    double *matrix = check_alloc(n * n * sizeof *matrix), values[MOST];

    for (size_t k = 0; k < n * n; k++)
        matrix[k] = instance->flow[k] - mu[k / n] * mu[k % n];
    CHECK(ocn_jacobi(n, matrix, values, NULL));
    return values[n - 1];
}

/* With any monotone mu, a constant alpha passes just above that eigenvalue and fails just below.
 * The bound is the paper's formula, with its Huffman tree found by enumeration. */
static void bound_is_the_formula_and_below_every_tree(void)
{
    for (size_t index = 0; index < 300; index++) {
        const ocn_instance instance = nth_case(OCN_SHAPE_DEGREES, 2, 7, index).instance;
        const size_t n = instance.shape.n;
        const double total = instance.total, unit = sqrt(total) / (double)(2 * n);
        double alpha[7] = {0.0}, mu[7], outer[7 * 7], weight = 0.0;
        ocn_random random = {index};
        ocn_estimate bound = {0.0, 0.0};

        for (size_t i = 0; i < n; i++) {
            const size_t degree = instance.shape.degree[i];

            mu[i] = unit * (degree > 1 ? (double)degree + ocn_random_unit(&random)
                                       : 5.0 * ocn_random_unit(&random));
            weight += mu[i];
        }
        for (size_t i = 0; i < n; i++)
            for (size_t j = 0; j < n; j++)
                outer[i * n + j] = mu[i] * mu[j];

        const double top = top_eigenvalue(&instance, mu);
        for (size_t i = 0; i < n; i++)
            alpha[i] = top - 1e-11 * total;
        CHECK(!passes(&instance, alpha, mu, &bound));
        for (size_t i = 0; i < n; i++)
            alpha[i] = top + 1e-11 * total;
        CHECK(passes(&instance, alpha, mu, &bound));

        const double formula =
            (double)(n - 1) / 4.0 * (2.0 * total - (double)n * alpha[0] - weight * weight) +
            enumerate_optimum(&instance.shape, outer);
        CHECK_NEAR(bound.value, formula, bound.error);
        CHECK(bound.error > 0.0 && bound.error < 1e-11 * total);
        CHECK(ocn_proven(bound) <= enumerate_optimum(&instance.shape, instance.flow));
        check_free();
    }
}

/* Degrees 5, 3, 2, 2 and six leaves: no terminal has degree 4. */
static void broken_conditions_are_refused(void)
{
    const size_t degree[] = {5, 3, 2, 2, 1, 1, 1, 1, 1, 1};
    const ocn_flow flow = {0, 9, 1.0};
    const ocn_problem problem = {10, &flow, 1, OCN_SHAPE_DEGREES, degree, 0, NULL};
    const ocn_instance instance = load_case(problem).instance;
    double alpha[] = {9, 9, 9, 9, 9, 9, 9, 9, 9, 9}, mu[] = {3, 3, 1, 2, 7, 0, 1, 1, 1, 1};
    const struct {
        double *place, value;
    } breaks[] = {{&mu[1], 3.000001}, {&mu[3], 3.5},     {&mu[0], 2.5},        {&mu[5], -1e-300},
                  {&mu[5], NAN},      {&mu[4], 1e200},   {&mu[4], HUGE_VAL},   {&alpha[2], NAN},
                  {&alpha[2], 1e300}, {&alpha[5], -1.0}, {&alpha[2], HUGE_VAL}};
    ocn_estimate bound;

    for (size_t k = 0; k < sizeof breaks / sizeof *breaks; k++) {
        const double kept = *breaks[k].place;

        CHECK(passes(&instance, alpha, mu, &bound));
        *breaks[k].place = breaks[k].value;
        CHECK(!passes(&instance, alpha, mu, &bound));
        *breaks[k].place = kept;
    }
}

/* For equal flows and mu = 0, alpha = n - 1 gives a singular matrix with no rounding at all. A
 * factorisation without the shift passes some that are a last digit short of it. */
static void rounding_never_passes_an_indefinite_matrix(void)
{
    for (size_t n = 2; n <= MOST; n++) {
        ocn_instance instance = make_case(OCN_SHAPE_DEGREES, n, FLOWS_EQUAL, n).instance;
        const double edge = (double)(n - 1) * instance.flow[1];
        double alpha[MOST], mu[MOST] = {0.0};
        ocn_estimate bound;

        for (size_t i = 0; i < n; i++)
            alpha[i] = i == 0 ? nextafter(edge, 0.0) : edge;
        CHECK(!passes(&instance, alpha, mu, &bound));
        for (size_t i = 0; i < n; i++)
            alpha[i] = edge + 3.0 * ocn_paper_shift(&instance, i, edge, 0.0);
        CHECK(passes(&instance, alpha, mu, &bound));

        /* Flows that may be a little larger than they seem could break the same matrix. */
        instance.flow_error = 1e-6;
        CHECK(!passes(&instance, alpha, mu, &bound));
        for (size_t i = 0; i < n; i++)
            alpha[i] = 2.0 * edge;
        CHECK(passes(&instance, alpha, mu, &bound));
        CHECK(bound.error >= 1e-6 * (double)(n - 1) / 2.0 * instance.total);
        check_free();
    }
}

/* The families hold disconnected flows, and bipartite ones: a single pair, and sparse forests. */
static void perron_vector_is_the_leading_eigenvector(void)
{
    for (size_t index = 0; index < 120; index++) {
        const ocn_instance instance = nth_case(OCN_SHAPE_DEGREES, 2, 24, index).instance;
        const size_t n = instance.shape.n;
        double x[MOST] = {0.0}, scratch[4 * MOST], square = 0.0;
        const double top = top_eigenvalue(&instance, x);

        ocn_perron_vector(&instance, x, scratch);
        for (size_t i = 0; i < n; i++) {
            double product = 0.0;

            for (size_t j = 0; j < n; j++)
                product += instance.flow[i * n + j] * x[j];
            CHECK(x[i] >= 0.0);
            CHECK_NEAR(product, top * x[i], 1e-9 * top);
            square += x[i] * x[i];
        }
        CHECK_NEAR(square, 1.0, 1e-12);
        check_free();
    }
}

int main(void)
{
    RUN(bound_is_the_formula_and_below_every_tree);
    RUN(broken_conditions_are_refused);
    RUN(rounding_never_passes_an_indefinite_matrix);
    RUN(perron_vector_is_the_leading_eigenvector);
    return check_status();
}
