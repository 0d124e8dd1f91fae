#include "ascent/outer.h"

#include <string.h>

enum { STRIP_DEPTH = 256 };

size_t ocn_product_lanes(size_t width)
{
    return ocn_least(width, STRIP_DEPTH);
}

static inline void add_lanes(float x, const float *restrict strip, float *restrict sum)
{
    OCN_EACH (l)
        sum[l] += x * strip[l];
}

/* C += A B for OCN_TILE rows of C, which stay in registers. */
static void add_tile(size_t depth, const float *a, size_t down, size_t across,
                     const ocn_wide *strip, float *c, size_t stride)
{
    float sum0[OCN_WIDE] = {0.0f}, sum1[OCN_WIDE] = {0.0f};
    float sum2[OCN_WIDE] = {0.0f}, sum3[OCN_WIDE] = {0.0f};

    for (size_t p = 0; p < depth; p++, a += across) {
        add_lanes(a[0], strip[p].at, sum0);
        add_lanes(a[down], strip[p].at, sum1);
        add_lanes(a[2 * down], strip[p].at, sum2);
        add_lanes(a[3 * down], strip[p].at, sum3);
    }
    add_lanes(1.0f, sum0, c);
    add_lanes(1.0f, sum1, c + stride);
    add_lanes(1.0f, sum2, c + 2 * stride);
    add_lanes(1.0f, sum3, c + 3 * stride);
}

/* C += factor A B, where A(i, p) is a[i down + p across]. If A is read downwards, then it is B's
 * transpose, and only the lower triangle of C is wanted. */
static void add_product(ocn_field *field, size_t rows, size_t depth, const float *a, size_t down,
                        size_t across, float factor, const float *b, float *c)
{
    const size_t width = field->width, most = ocn_product_lanes(width);
    ocn_wide *strip = field->lanes;

    for (size_t first = 0; first < depth && !ocn_should_stop(field->watch); first += most) {
        const size_t count = ocn_least(most, depth - first);

        for (size_t j = 0; j < width; j += OCN_WIDE) {
            for (size_t p = 0; p < count; p++)
                OCN_EACH (l)
                    strip[p].at[l] = factor * b[(first + p) * width + j + l];
            for (size_t i = down == 1 ? j : 0; i < rows; i += OCN_TILE)
                add_tile(count, a + i * down + first * across, down, across, strip,
                         c + i * width + j, width);
        }
    }
}

void ocn_add_gram(ocn_field *field, const ocn_block *v, float factor, float *m)
{
    add_product(field, field->n, v->rows, v->value, 1, field->width, factor, v->value, m);
}

void ocn_times_matrix(ocn_field *field, const ocn_block *v, float factor, const float *m)
{
    memset(field->gradient, 0, v->rows * field->width * sizeof(float));
    if (v->rows > 0)
        add_product(field, v->rows, field->n, v->value, field->width, 1, factor, m,
                    field->gradient);
}

void ocn_times_edges(ocn_field *field, const ocn_block *v, float factor)
{
    const size_t n = field->n, width = field->width, rows = v->rows;
    float *by_terminal = field->spare, *sum = by_terminal + n * rows;

    for (size_t r = 0; r < rows; r++)
        for (size_t i = 0; i < n; i++)
            by_terminal[i * rows + r] = factor * v->value[r * width + i];
    memset(field->gradient, 0, rows * width * sizeof(float));
    for (size_t i = 0; i < n && rows > 0; i++) {
        const float *chance = field->edge + i * width;

        memset(sum, 0, rows * sizeof(float));
        for (size_t j = 0; j < n; j++)
            if (chance[j] > 0.0f)
                ocn_add_scaled(rows, chance[j], by_terminal + j * rows, sum);
        for (size_t r = 0; r < rows; r++)
            field->gradient[r * width + i] = sum[r];
    }
}

void ocn_mirror(const ocn_field *field, float *m)
{
    const size_t width = field->width;

    memset(m + field->n * width, 0, (width - field->n) * width * sizeof(float));
    for (size_t first = 0; first < width; first += OCN_WIDE)
        for (size_t j = 0; j < first + OCN_WIDE; j++)
            for (size_t i = ocn_most(first, j + 1); i < first + OCN_WIDE; i++)
                m[j * width + i] = m[i * width + j];
}
