#include "cli/generate_flows.h"

#include "cli/system.h"

#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { MOST_PLAIN_PLACES = 20 };

/* rnd^beta, cut to seven significant digits. */
static decimal random_power(double rnd, double beta)
{
    decimal power = {0, 6};
    double scaled = 1e6 * pow(rnd, beta);

    for (; scaled < 1e6; power.places++)
        scaled *= 10.0;
    power.digits = (uint64_t)scaled;
    return power;
}

static int heavier_first(const void *first, const void *second)
{
    const decimal *const a = first, *const b = second;

    if (a->places != b->places)
        return a->places - b->places;
    return (a->digits < b->digits) - (a->digits > b->digits);
}

void draw_weights(ocn_random *random, size_t n, double beta, decimal *weights)
{
    for (size_t i = 0; i < n; i++)
        weights[i] = random_power(ocn_random_unit(random), beta);
    qsort(weights, n, sizeof *weights, heavier_first);
}

/* Writes 0 < x <= 1 as 1, 0.025 or 25e-30. */
static void write_decimal(decimal x, char *text)
{
    for (; x.digits % 10 == 0; x.places--)
        x.digits /= 10;
    if (x.places == 0 || x.places > MOST_PLAIN_PLACES) {
        snprintf(text, AMOUNT_SIZE, "%llu", (unsigned long long)x.digits);
        if (x.places > 0)
            snprintf(text + strlen(text), 7, "e-%d", x.places % 1000);
        return;
    }
    text[0] = '0';
    text[1] = '.';
    text[x.places + 2] = '\0';
    for (; x.places > 0; x.places--, x.digits /= 10)
        text[x.places + 1] = (char)('0' + x.digits % 10);
}

static bool next_pair(flow_source *source)
{
    if (++source->to >= source->terminals)
        source->to = ++source->from + 1;
    return source->to < source->terminals;
}

bool next_flow(flow_source *source, char amount[AMOUNT_SIZE])
{
    while (!was_interrupted() && next_pair(source)) {
        if (source->weights) {
            const decimal a = source->weights[source->from], b = source->weights[source->to];

            write_decimal((decimal){a.digits * b.digits, a.places + b.places}, amount);
            return true;
        }

        /* Every pair takes two numbers, so a lower density only leaves flows out. */
        const double rnd = ocn_random_unit(&source->random);
        if (ocn_random_unit(&source->random) < source->density) {
            write_decimal(random_power(rnd, source->beta), amount);
            return true;
        }
    }
    return false;
}
