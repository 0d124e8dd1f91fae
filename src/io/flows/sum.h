/* Kahan's sum. For amounts that are not negative it is off by about two roundings, however many
 * they are. The bounds allow for that much in each flow that a reader hands over, and no more. */
#ifndef IO_SUM_H
#define IO_SUM_H

#include <float.h>

/* Start from {0}. */
typedef struct {
    double value, excess;
} running_sum;

/* Returns the sum so far. */
static inline double sum_add(running_sum *sum, double amount)
{
    const double term = amount - sum->excess, value = sum->value + term;

    sum->excess = value <= DBL_MAX ? (value - sum->value) - term : 0.0;
    sum->value = value;
    return value;
}

#endif
