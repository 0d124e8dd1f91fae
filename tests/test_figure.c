/* Numbers as text, against the C library and against values worked out by hand. */
#include "base/random.h"
#include "io/text/figure.h"
#include "support/check.h"

#include <float.h>
#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static bool reads_back(double x)
{
    const volatile double wanted = x, read = strtod(EXACT(wanted), NULL);

    return read == wanted;
}

static void short_decimals_are_as_printf_has_them(void)
{
    ocn_random random = {1};

    for (int trial = 0; trial < 40000; trial++) {
        char text[64] = "-", wanted[64];
        double read;
        const size_t digits = 1 + ocn_random_below(&random, 15);

        for (size_t k = 1; k <= digits; k++)
            text[k] = (char)('0' + ocn_random_below(&random, 10));
        snprintf(text + 1 + digits, 16, "e%d", (int)ocn_random_below(&random, 50) - 35);

        const double x = strtod(text + trial % 2, NULL);
        snprintf(wanted, sizeof wanted, "%.15g", x);
        CHECK(strcmp(EXACT(x), wanted) == 0);
        CHECK(read_figure(wanted, &read) && read == x);
    }
}

static void every_double_reads_back(void)
{
    static const double edges[] = {0.0,  DBL_MIN, DBL_MAX, 1e15,  999999999999999.9, 1e14,
                                   1e22, 1e23,    1e-22,   1e-23, 0.1 + 0.2,         1.0 / 3.0};
    ocn_random random = {2};

    for (size_t k = 0; k < sizeof edges / sizeof *edges; k++)
        CHECK(reads_back(edges[k]) && reads_back(-edges[k]) && reads_back(edges[k] / 1024.0));
    for (int trial = 0; trial < 20000; trial++) {
        const double decimal = (double)(1 + ocn_random_below(&random, 100000)) / 1e4;

        CHECK(reads_back(ldexp(ocn_random_unit(&random), trial % 200 - 120)));
        CHECK(reads_back(nextafter(decimal, trial % 2 ? 0.0 : 100.0)));
    }
}

static void only_numbers_are_read(void)
{
    static const char *const others[] = {"", "-", ".", "-.", "1.2.3", "1,5", "--1", "1e999", "nan"};
    double x;

    for (size_t k = 0; k < sizeof others / sizeof *others; k++)
        CHECK(!read_figure(others[k], &x));
    CHECK(read_figure("-.5", &x) && x == -0.5);
    CHECK(read_figure("9007199254740993", &x) && x == 0x1p53);
}

static void figures_for_people(void)
{
    CHECK(strcmp(ROUNDED(999.0), "999") == 0);
    CHECK(strcmp(ROUNDED(1234.5678), "1,234.57") == 0);
    CHECK(strcmp(ROUNDED(-123456789.0), "-123,456,789") == 0);
    CHECK(strcmp(ROUNDED(1.5e-12), "1.5e-12") == 0);
    CHECK(strcmp(PERCENT(0.05521), "5.52%") == 0);
    CHECK(strcmp(PERCENT(12.0), "1200%") == 0);
    CHECK(strcmp(GAP(1e-13), "0%") == 0);
    CHECK(strcmp(BYTES(1000), "1000 bytes") == 0);
    CHECK(strcmp(BYTES(1024 * 1024 + 1), "1.1 MiB") == 0);
}

static void bounds_go_down_and_gaps_up(void)
{
    ocn_random random = {3};

    CHECK(strcmp(BOUND(200000.6), "200,000") == 0);
    CHECK(strcmp(BOUND(99999.97), "99,999.9") == 0);
    CHECK(strcmp(BOUND(9.9999999), "9.99999") == 0);
    CHECK(strcmp(BOUND(-1.0000001), "-1.00001") == 0);
    CHECK(strcmp(BOUND(1234.5), "1,234.5") == 0);
    CHECK(strcmp(BOUND(1.9999999e20), "1.99999e+20") == 0);
    CHECK(hops_below(2.0, 3.0) < 0.66661);
    CHECK(strcmp(GAP(0.05521), "5.53%") == 0);
    CHECK(strcmp(GAP(0.07), "7%") == 0);
    CHECK(strcmp(GAP(0.9991), "100%") == 0);
    CHECK(strcmp(GAP(12.001), "1201%") == 0);
    CHECK(strcmp(GAP(1.1), "110%") == 0);
    for (int trial = 0; trial < 5000; trial++) {
        const double x = ldexp(1.0 + ocn_random_unit(&random), trial % 34 - 25);
        const double bound = strtod(BOUND(x), NULL), gap = strtod(GAP(x), NULL) / 100.0;

        CHECK(bound <= x && bound > x * (1.0 - 1e-5));
        CHECK(gap >= x && gap < x * 1.01);
    }
}

int main(void)
{
    RUN(short_decimals_are_as_printf_has_them);
    RUN(every_double_reads_back);
    RUN(only_numbers_are_read);
    RUN(figures_for_people);
    RUN(bounds_go_down_and_gaps_up);
    return check_status();
}
