/* A plane holds one number for each pair of two tiles of OCN_WIDE terminals: a row for each i of
 * the first, and a lane for each j of the second. Loops over whole planes vectorise well. */
#ifndef OCN_PLANE_H
#define OCN_PLANE_H

#include "ascent/field.h"

#include <string.h>

enum { OCN_AREA = OCN_WIDE * OCN_WIDE };

typedef struct {
    float at[OCN_AREA];
} ocn_plane;

#define OCN_ALL(k) OCN_WIDE_HINT for (size_t k = 0; (k) < OCN_AREA; (k)++)
#define OCN_ROWS(i) for (size_t i = 0; (i) < OCN_WIDE; (i)++)

/* The bits of an IEEE float are nearly its logarithm. In these two, a parabola mends the rest to
 * 0.5%. With other floats they give a poor bound, but a true one. */

/* 2^x for x up to 0, but no less than 2^-30. */
static inline float ocn_exp2(float x)
{
    const int32_t bits = (int32_t)((ocn_higher(x, -30.0f) + 127.0f) * 0x1p23f);
    const int32_t fraction = (bits & 0x7fffff) | 0x3f800000, whole = bits & 0x7f800000;
    float f, scale;

    memcpy(&f, &fraction, sizeof f);
    memcpy(&scale, &whole, sizeof scale);
    return scale * (0.68f + f * (-0.02f + f * 0.34f));
}

/* log2 x, for x >= 1. */
static inline float ocn_log2(float x)
{
    int32_t bits;
    float f;

    memcpy(&bits, &x, sizeof bits);
    const int32_t fraction = (bits & 0x7fffff) | 0x3f800000;
    memcpy(&f, &fraction, sizeof f);
    return (float)bits * 0x1p-23f - 127.0f + 0.345f * (f - 1.0f) * (2.0f - f);
}

/* The sum of each row if `side` is 0, and of each lane if it is 1. */
void ocn_side_sums(size_t side, const ocn_plane *restrict plane, ocn_wide *restrict sums);

/* A row of squares is `slots` lanes of a tile, one after the other. A product of two tiles' rows is
 * a plane for each slot t of the second tile and each slot s of the first, at t slots + s. Rows
 * come in multiples of OCN_PANEL, and slots in multiples of OCN_BAND. */
enum { OCN_PANEL = 4, OCN_BAND = 3 };

/* product(t, s, i, j) = sum over r < rows of x(r, s, i) y(r, t, j) */
void ocn_planes_of_rows(size_t rows, size_t slots, const float *x, const float *y,
                        ocn_plane *product);

/* y(r, t, j) += sum over s and i of x(r, s, i) planes(t, s, i, j) */
void ocn_rows_times_planes(size_t rows, size_t slots, const float *x, const ocn_plane *planes,
                           float *y);

/* Lets the two tiles change places. */
void ocn_transpose(size_t slots, const ocn_plane *restrict from, ocn_plane *restrict to);

#endif
