#include "ascent/plane.h"

/* As many lanes as a vector register holds. It changes only the order of sums. */
#if defined(__AVX512F__)
enum { REGISTER = 16 };
#elif defined(__AVX__)
enum { REGISTER = 8 };
#else
enum { REGISTER = 4 };
#endif

static inline void add_neighbours(size_t count, const float *restrict from, float *restrict to)
{
    for (size_t k = 0; k < count; k++)
        to[k] = from[2 * k] + from[2 * k + 1];
}

static inline void add_halves(size_t count, const float *restrict from, float *restrict to)
{
    OCN_WIDE_HINT for (size_t k = 0; k < count; k++) to[k] = from[k] + from[count + k];
}

/* Four sums for each row. Only the widest registers pair neighbours cheaply. */
static inline void shorten_rows(const float *restrict x, float *restrict halves,
                                float *restrict quarters)
{
    if (REGISTER == 16) {
        add_neighbours(OCN_AREA / 2, x, halves);
        add_neighbours(OCN_AREA / 4, halves, quarters);
        return;
    }
    for (size_t i = 0; i < OCN_WIDE; i++, x += OCN_WIDE)
        OCN_WIDE_HINT for (size_t k = 0; k < 4; k++) quarters[4 * i + k] =
            (x[k] + x[k + 8]) + (x[k + 4] + x[k + 12]);
}

void ocn_side_sums(size_t side, const ocn_plane *restrict plane, ocn_wide *restrict sums)
{
    float halves[OCN_AREA / 2], quarters[OCN_AREA / 4];

    if (side == 0) {
        shorten_rows(plane->at, halves, quarters);
        add_neighbours(OCN_AREA / 8, quarters, halves);
        add_neighbours(OCN_WIDE, halves, sums->at);
    } else {
        add_halves(OCN_AREA / 2, plane->at, halves);
        add_halves(OCN_AREA / 4, halves, quarters);
        add_halves(OCN_AREA / 8, quarters, halves);
        add_halves(OCN_WIDE, halves, sums->at);
    }
}

void ocn_transpose(size_t slots, const ocn_plane *restrict from, ocn_plane *restrict to)
{
    for (size_t t = 0; t < slots; t++)
        for (size_t s = 0; s < slots; s++)
            OCN_EACH (i)
                OCN_UNROLL OCN_ROWS (j) to[s * slots + t].at[j * OCN_WIDE + i] =
                    from[t * slots + s].at[i * OCN_WIDE + j];
}

/* The distances between the entries of a matrix, along its two ways. */
typedef struct {
    size_t down, across;
} strides;

static inline void add_times(float x, const float *restrict y, float *restrict sum)
{
    OCN_NARROW_HINT for (size_t l = 0; l < REGISTER; l++) sum[l] += x * y[l];
}

/* Adding 0 makes GCC keep the lanes in a register, where it would load them for each use. Narrow
 * registers are too few for that. */
static inline const float *held(const float *restrict lanes, float *restrict copy)
{
    if (REGISTER < 16)
        return lanes;
    OCN_WIDE_HINT for (size_t l = 0; l < REGISTER; l++) copy[l] = lanes[l] + 0.0f;
    return copy;
}

/* C += A B, where C is OCN_PANEL by OCN_BAND and stays in registers. Each entry of B and of C is
 * OCN_WIDE lanes. */
static inline void add_panel(size_t depth, const float *a, strides of_a, const float *b,
                             strides of_b, float *c, strides of_c)
{
    for (size_t lane = 0; lane < OCN_WIDE; lane += REGISTER) {
        float sum[OCN_PANEL][OCN_BAND][REGISTER] = {{{0.0f}}};

        for (size_t k = 0; k < depth; k++) {
            float copy[OCN_BAND][REGISTER];
            const float *row[OCN_BAND];

            OCN_UNROLL for (size_t t = 0; t < OCN_BAND; t++) row[t] =
                held(b + k * of_b.down + t * of_b.across + lane, copy[t]);
            OCN_UNROLL for (size_t p = 0; p < OCN_PANEL; p++)
                OCN_UNROLL for (size_t t = 0; t < OCN_BAND; t++)
                    add_times(a[p * of_a.down + k * of_a.across], row[t], sum[p][t]);
        }
        OCN_UNROLL for (size_t p = 0; p < OCN_PANEL; p++)
            OCN_UNROLL for (size_t t = 0; t < OCN_BAND; t++)
                add_times(1.0f, sum[p][t], c + p * of_c.down + t * of_c.across + lane);
    }
}

/* So many rows of both tiles stay in the first cache. */
enum { STRIP = 48 };
enum { BAND_LANES = OCN_BAND * OCN_WIDE };

void ocn_planes_of_rows(size_t rows, size_t slots, const float *x, const float *y,
                        ocn_plane *product)
{
    const size_t row = slots * OCN_WIDE;

    memset(product, 0, slots * slots * sizeof *product);
    for (size_t r = 0; r < rows; r += STRIP)
        for (size_t t = 0; t < row; t += BAND_LANES)
            for (size_t i = 0; i < row; i += OCN_PANEL)
                add_panel(ocn_least(STRIP, rows - r), x + r * row + i, (strides){1, row},
                          y + r * row + t, (strides){row, OCN_WIDE},
                          (float *)product + t * row + i * OCN_WIDE,
                          (strides){OCN_WIDE, row * OCN_WIDE});
}

void ocn_rows_times_planes(size_t rows, size_t slots, const float *x, const ocn_plane *planes,
                           float *y)
{
    const size_t row = slots * OCN_WIDE;

    for (size_t t = 0; t < row; t += BAND_LANES)
        for (size_t r = 0; r < rows; r += OCN_PANEL)
            add_panel(row, x + r * row, (strides){row, 1}, (const float *)planes + t * row,
                      (strides){OCN_WIDE, row * OCN_WIDE}, y + r * row + t,
                      (strides){row, OCN_WIDE});
}
