/* Products, the Cholesky factorisation and the solves, against plain loops and identities. */
#include "base/random.h"
#include "linalg/cholesky.h"
#include "linalg/vector.h"
#include "support/check.h"

#include <float.h>
#include <math.h>
#include <string.h>

static const size_t orders[] = {1, 2, 3, 7, 15, 16, 17, 31, 33, 48, 65, 100, 147};
#define ORDERS (sizeof orders / sizeof *orders)

static ocn_random generator = {1};

/* Whole numbers from -8 to 8, so that sums of products are exact in any order. */
static double *whole_numbers(size_t count)
{
    double *const x = check_alloc(count * sizeof *x);

    for (size_t i = 0; i < count; i++)
        x[i] = (double)ocn_random_below(&generator, 17) - 8.0;
    return x;
}

static double *copy_of(size_t count, const double *x)
{
    return memcpy(check_alloc(count * sizeof *x), x, count * sizeof *x);
}

static ocn_linalg input_allocate(size_t n)
{
    ocn_linalg linalg;

    CARVE(ocn_linalg_carve(&linalg, &arena, n));
    return linalg;
}

static long double product_entry(size_t depth, ocn_view a, ocn_view b, size_t i, size_t j)
{
    long double sum = 0.0L;

    for (size_t k = 0; k < depth; k++)
        sum += (long double)*ocn_view_from(a, i, k).at * *ocn_view_from(b, k, j).at;
    return sum;
}

static void vectors_match_plain_loops(void)
{
    for (size_t n = 0; n < 80; n++) {
        const size_t rows = n % 11, stride = n + 2;
        const double *const a = whole_numbers((rows + 1) * stride), *const x =
                                                                        whole_numbers(n + 11);
        const ocn_view column = ocn_plain(x, 1);
        double *const y = whole_numbers(n + 11);

        CHECK(ocn_dot(n, a, x) == product_entry(n, ocn_plain(a, 0), column, 0, 0));
        ocn_matvec(rows, n, a, stride, x, y);
        for (size_t i = 0; i < rows; i++)
            CHECK(y[i] == product_entry(n, ocn_plain(a, stride), column, i, 0));
        ocn_matvec_transposed(rows, n, a, stride, x, y);
        for (size_t j = 0; j < n; j++)
            CHECK(y[j] == product_entry(rows, ocn_transposed(a, stride), column, j, 0));
        ocn_fill(n + 1, 5.0, y);
        ocn_axpy(n, 3.0, x, y);
        ocn_scale(n, -2.0, y);
        for (size_t j = 0; j <= n; j++)
            CHECK(y[j] == (j < n ? -10.0 - 6.0 * x[j] : 5.0));
    }
}

static void copies_keep_every_entry(void)
{
    for (size_t t = 0; t < ORDERS; t++) {
        const size_t n = orders[t];
        const double *const a = whole_numbers(n * n);
        double *const turned = whole_numbers(n * n), *const mirrored = copy_of(n * n, a);
        double *const cleared = copy_of(n * n, a);
        size_t wrong = 0;

        ocn_copy_matrix(n, n, ocn_transposed(a, n), turned, n);
        ocn_mirror_lower(n, mirrored);
        ocn_clear_upper(n, cleared);
        for (size_t i = 0; i < n; i++)
            for (size_t j = 0; j < n; j++)
                wrong += turned[i * n + j] != a[j * n + i] ||
                         mirrored[i * n + j] != a[j > i ? j * n + i : i * n + j] ||
                         cleared[i * n + j] != (j > i ? 0.0 : a[i * n + j]);
        CHECK(wrong == 0);
    }
}

static ocn_view random_operand(size_t rows, size_t columns)
{
    const size_t gap = ocn_random_below(&generator, 3);

    if (ocn_random_below(&generator, 2))
        return ocn_plain(whole_numbers(rows * (columns + gap) + 1), columns + gap);
    return ocn_transposed(whole_numbers(columns * (rows + gap) + 1), rows + gap);
}

static void check_product(size_t room, size_t rows, size_t columns, size_t depth, bool lower)
{
    const ocn_linalg linalg = input_allocate(room);
    const ocn_view a = random_operand(rows, depth), b = random_operand(depth, columns);
    const size_t stride = columns + 1;
    const double beta = (double)ocn_random_below(&generator, 3);
    const double *const old = whole_numbers(rows * stride + 1);
    double *const c = copy_of(rows * stride + 1, old);
    size_t wrong = 0;

    for (size_t i = 0; i < rows && beta == 0.0; i++)
        ocn_fill(lower ? i + 1 : columns, NAN, c + i * stride);
    if (lower)
        ocn_multiply_lower(&linalg, rows, depth, -0.5, a, b, beta, c, stride);
    else
        ocn_multiply(&linalg, rows, columns, depth, -0.5, a, b, beta, c, stride);
    for (size_t i = 0; i < rows; i++)
        for (size_t j = 0; j < stride; j++) {
            const size_t at = i * stride + j;
            double wanted = old[at];

            if (j < (lower ? i + 1 : columns))
                wanted = beta * wanted - 0.5 * (double)product_entry(depth, a, b, i, j);
            wrong += c[at] != wanted;
        }
    CHECK(wrong == 0);
    check_free();
}

static void products_are_exact_on_whole_numbers(void)
{
    for (size_t trial = 0; trial < 200; trial++) {
        const size_t rows = ocn_random_below(&generator, 50);
        const size_t columns = trial % 2 ? rows : ocn_random_below(&generator, 70);

        check_product(trial % 70, rows, columns, ocn_random_below(&generator, 40), trial % 2);
    }
    check_product(1000, 19, 531, 270, false);
    check_product(1000, 290, 290, 9, true);
}

/* D (B B' + n I) D with a graded diagonal D, and NaN above the diagonal. */
static double *definite_matrix(size_t n, double grade)
{
    const double *const b = whole_numbers(n * n);
    double *const a = whole_numbers(n * n);

    ocn_fill(n * n, NAN, a);
    for (size_t i = 0; i < n; i++)
        for (size_t j = 0; j <= i; j++) {
            const double sum =
                (double)product_entry(n, ocn_plain(b, n), ocn_transposed(b, n), i, j);

            a[i * n + j] = (sum + (i == j ? (double)n : 0.0)) * pow(grade, (double)(i + j));
        }
    return a;
}

static void cholesky_keeps_its_rounding_contract(void)
{
    for (size_t t = 0; t < 2 * ORDERS; t++) {
        const size_t n = orders[t / 2];
        const ocn_linalg linalg = input_allocate(t % 3 ? n : 1);
        const double *const a = definite_matrix(n, t % 2 ? 0.3 : 1.0);
        double *const l = copy_of(n * n, a);
        const double g = (double)(n + 1) * 0.5 * (DBL_EPSILON + (double)LDBL_EPSILON);
        size_t wrong = 0;

        CHECK(ocn_cholesky(&linalg, n, l));
        for (size_t i = 0; i < n; i++)
            for (size_t j = 0; j <= i; j++) {
                const long double sum =
                    product_entry(j + 1, ocn_plain(l, n), ocn_transposed(l, n), i, j);
                double size = 0.0;

                for (size_t k = 0; k <= j; k++)
                    size += fabs(l[i * n + k] * l[j * n + k]);
                wrong += (fabsl(a[i * n + j] - sum) <= g * size) ? 0U : 1U;
                wrong += j < i && !isnan(l[j * n + i]);
            }
        CHECK(wrong == 0);
    }
}

static void cholesky_refuses_what_is_not_definite(void)
{
    const size_t n = 37;
    const double bad[] = {0.0, -1.0, NAN, INFINITY, -INFINITY};
    const ocn_linalg linalg = input_allocate(n);
    const double *const good = definite_matrix(n, 1.0);

    for (size_t i = 0; i < n; i++)
        for (size_t k = 0; k < sizeof bad / sizeof *bad; k++) {
            double *a = copy_of(n * n, good);

            a[i * n + i] = bad[k];
            CHECK(!ocn_cholesky(&linalg, n, a));
            a = copy_of(n * n, good);
            a[i * n + i / 2] = bad[k] - 1e200;
            CHECK(!ocn_cholesky(&linalg, n, a));
        }
}

/* The largest entry of T X - B, with n rows each. */
static double residual(size_t n, size_t columns, ocn_view t, ocn_view x, ocn_view b)
{
    double largest = 0.0;

    for (size_t i = 0; i < n; i++)
        for (size_t j = 0; j < columns; j++) {
            const double size =
                fabs((double)product_entry(n, t, x, i, j) - *ocn_view_from(b, i, j).at);

            if (size > largest || isnan(size))
                largest = size;
        }
    return largest;
}

static void solves_undo_products(void)
{
    for (size_t t = 0; t < ORDERS; t++) {
        const size_t n = orders[t];
        const ocn_linalg linalg = input_allocate(n);
        const ocn_view b = ocn_plain(whole_numbers(n), 1);
        double *const a = definite_matrix(n, 1.0), *const l = copy_of(n * n, a);
        double *const lower = copy_of(n, b.at), *const upper = copy_of(n, b.at);
        double *const x = copy_of(n, b.at), *const inverse = copy_of(n * n, a);
        double *const identity = copy_of(n * n, a);

        CHECK(ocn_cholesky(&linalg, n, l));
        ocn_solve_lower(n, l, lower);
        ocn_solve_upper(n, l, upper);
        ocn_cholesky_solve(n, l, x);
        ocn_cholesky_inverse(&linalg, n, l, inverse);
        ocn_clear_upper(n, l);
        ocn_mirror_lower(n, a);
        ocn_identity(n, 1.0, identity);
        CHECK(residual(n, 1, ocn_plain(l, n), ocn_plain(lower, 1), b) < 1e-12);
        CHECK(residual(n, 1, ocn_transposed(l, n), ocn_plain(upper, 1), b) < 1e-12);
        CHECK(residual(n, 1, ocn_plain(a, n), ocn_plain(x, 1), b) < 1e-12);
        CHECK(residual(n, n, ocn_plain(a, n), ocn_plain(inverse, n), ocn_plain(identity, n)) <
              1e-13);
    }
}

static void a_large_factorisation_can_be_stopped(void)
{
    const size_t n = 600;
    size_t calls_left = 1;
    ocn_watch watch = {.callback = stop_at_zero, .context = &calls_left};
    ocn_linalg linalg = input_allocate(n);
    double *const a = check_alloc(n * n * sizeof *a);

    linalg.watch = &watch;
    ocn_identity(n, 2.0, a);
    CHECK(!ocn_cholesky(&linalg, n, a));
    CHECK(watch.stopped);
}

int main(void)
{
    RUN(vectors_match_plain_loops);
    RUN(copies_keep_every_entry);
    RUN(products_are_exact_on_whole_numbers);
    RUN(cholesky_keeps_its_rounding_contract);
    RUN(cholesky_refuses_what_is_not_definite);
    RUN(solves_undo_products);
    RUN(a_large_factorisation_can_be_stopped);
    return check_status();
}
