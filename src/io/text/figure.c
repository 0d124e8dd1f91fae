#include "io/text/figure.h"

#include <float.h>
#include <math.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { SAFE_DIGITS = 15, MOST_PLACES = 22 };

/* Fifteen digits and ten to the 22nd are exact in a double, so their rounded quotient is what
 * strtod() gives; but not where it is first rounded to a longer type. */
#if defined(FLT_EVAL_METHOD) && FLT_EVAL_METHOD == 0
#define QUOTIENTS_ARE_EXACT true
#else
#define QUOTIENTS_ARE_EXACT false
#endif

/* Finds x = *whole / 10^*places, with 15 digits at most and the fewest places. */
static bool is_short_decimal(double x, uint64_t *whole, int *places)
{
    double power = 1.0;

    for (*places = 0; *places < MOST_PLACES && x > 0.0 && x * power < 1e14; ++*places)
        power *= 10.0;

    const double scaled = floor(x * power + 0.5);
    if (!(QUOTIENTS_ARE_EXACT && scaled < 1e15 && scaled / power == x))
        return false;
    for (*whole = (uint64_t)scaled; *places >= 4 && *whole % 10000 == 0; *places -= 4)
        *whole /= 10000;
    for (; *places > 0 && *whole % 10 == 0; --*places)
        *whole /= 10;
    return true;
}

/* Writes whole / 10^places as "%.15g" would. */
static void write_decimal(char *text, uint64_t whole, int places)
{
    char digit[FIGURE_SIZE]; /* the lowest first */
    int count = 0, exponent = 0;

    for (; whole > 0; whole /= 10)
        digit[count++] = (char)('0' + whole % 10);
    if (places - count >= 4) {
        exponent = places - count + 1;
        places = count - 1;
    }
    while (count <= places)
        digit[count++] = '0';
    while (count-- > 0) {
        *text++ = digit[count];
        if (count == places && count > 0)
            *text++ = '.';
    }
    if (exponent > 0) {
        *text++ = 'e';
        *text++ = '-';
        *text++ = (char)('0' + exponent / 10);
        *text++ = (char)('0' + exponent % 10);
    }
    *text = '\0';
}

/* A certificate holds millions of short decimals, so those do without printf() and strtod(). */
const char *exact_figure(char *text, double x)
{
    const volatile double wanted = x; /* volatile drops any extended precision */
    uint64_t whole;
    int places;

    if (is_short_decimal(fabs(x), &whole, &places)) {
        text[0] = '-';
        write_decimal(text + (signbit(x) != 0), whole, places);
        return text;
    }
    for (int digits = SAFE_DIGITS; digits <= 17; digits++) {
        snprintf(text, FIGURE_SIZE, "%.*g", digits, wanted);
        const volatile double read = strtod(text, NULL);
        if (read == wanted)
            break;
    }
    return text;
}

bool read_figure(const char *text, double *x)
{
    const char *const first = text + (*text == '-'), *c = first, *point = NULL;
    double whole = 0.0, power = 1.0;
    char *end;

    for (; c - first < SAFE_DIGITS && ((*c >= '0' && *c <= '9') || (*c == '.' && !point)); c++) {
        if (point)
            power *= 10.0;
        if (*c == '.')
            point = c;
        else
            whole = 10.0 * whole + (*c - '0');
    }
    if (QUOTIENTS_ARE_EXACT && *c == '\0' && c - first > (point != NULL)) {
        *x = (*text == '-' ? -whole : whole) / power;
        return true;
    }
    *x = strtod(text, &end);
    return end > text && *end == '\0' && isfinite(*x);
}

/* The nearest number of so many digits that is not above x if `way` is -1, or not below it if 1. */
static double rounded_towards(double x, int digits, int way)
{
    const volatile double wanted = x;
    char text[FIGURE_SIZE];

    snprintf(text, sizeof text, "%.*e", digits - 1, wanted);

    const volatile double nearest = strtod(text, NULL);
    if (!(way * (wanted - nearest) > 0.0))
        return nearest;
    snprintf(text, sizeof text, "%.17e", wanted); /* x's own exponent: 9.996 rounds to 1.00e+01 */
    return nearest + way * pow(10.0, strtod(strchr(text, 'e') + 1, NULL) - (digits - 1));
}

static bool is_shown_whole(double x)
{
    return fabs(x) >= 1e5 && fabs(x) < 1e15;
}

const char *rounded_figure(char *text, double x)
{
    snprintf(text, FIGURE_SIZE, is_shown_whole(x) ? "%.0f" : "%.6g", x);

    char *digits = text + (*text == '-');
    for (size_t end = strspn(digits, "0123456789"); end > 3; end -= 3) {
        memmove(digits + end - 2, digits + end - 3, strlen(digits + end - 3) + 1);
        digits[end - 3] = ',';
    }
    return text;
}

const char *bound_figure(char *text, double x)
{
    return rounded_figure(text, is_shown_whole(x) ? floor(x) : rounded_towards(x, 6, -1));
}

double hops_below(double bound, double total_flow)
{
    return floor(1e4 * bound / total_flow) / 1e4;
}

const char *percent_figure(char *text, double share)
{
    snprintf(text, FIGURE_SIZE, share >= 1.0 && share < 1e9 ? "%.0f%%" : "%.3g%%", 100.0 * share);
    return text;
}

/* A share of 0.07 is 7%, though 100 times its double is a little more than 7. */
const char *gap_figure(char *text, double share)
{
    const double whole = round(100.0 * share);
    const volatile double nearest = whole / 100.0, wanted = share;

    if (share >= 1.0 && share < 1e9)
        return percent_figure(text, (whole + (nearest < wanted)) / 100.0);
    return percent_figure(text, is_closed_gap(share) ? 0.0 : rounded_towards(share, 3, 1));
}

bool is_closed_gap(double gap)
{
    return gap <= 1e-9;
}

const char *bytes_figure(char *text, size_t bytes)
{
    static const char *const units[] = {"bytes", "KiB", "MiB", "GiB", "TiB", "PiB", "EiB"};
    double amount = (double)bytes;
    size_t unit = 0;

    for (; amount >= 1024.0; unit++)
        amount /= 1024.0;
    snprintf(text, FIGURE_SIZE, "%g %s", ceil(10.0 * amount) / 10.0, units[unit]);
    return text;
}
