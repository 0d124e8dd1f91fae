/* Small helpers for sizes, and for numbers that carry a limit on their rounding error. */
#ifndef OCN_NUMBER_H
#define OCN_NUMBER_H

#include <float.h>
#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

/* What the compiler reveals of its arithmetic. ocn_arithmetic_is_sound() looks for the rest. */
#if DBL_MANT_DIG != 53 || defined(__FAST_MATH__) || defined(__ASSOCIATIVE_MATH__) ||               \
    defined(__RECIPROCAL_MATH__) || defined(_M_FP_FAST) ||                                         \
    (defined(__FINITE_MATH_ONLY__) && __FINITE_MATH_ONLY__)
#error "ocn's proofs need IEEE doubles: build it without -ffast-math, -Ofast and their parts"
#endif
typedef char ocn_constants_must_be_doubles[sizeof 0.1 == sizeof(double) ? 1 : -1];

/* Whether this build, and the processor as it is now set, round as the proofs assume. */
bool ocn_arithmetic_is_sound(void);

/* No vertex, no index. */
#define OCN_NONE SIZE_MAX

static inline size_t ocn_least(size_t a, size_t b)
{
    return a < b ? a : b;
}

static inline size_t ocn_most(size_t a, size_t b)
{
    return a > b ? a : b;
}

/* A computed value, within `error` of the one that exact arithmetic gives. The limit holds in any
 * build: with fused multiply-adds, extended precision, underflow and any order of summation. It
 * has room for the subtractions below. */
typedef struct {
    double value, error;
} ocn_estimate;

/* Certainly no more than the exact value. */
static inline double ocn_proven(ocn_estimate x)
{
    return x.value - x.error;
}

/* No more than ocn_proven() in any other build, whose value may lie two errors lower. */
static inline double ocn_claimable(ocn_estimate x)
{
    return x.value - 4.0 * x.error;
}

#endif
