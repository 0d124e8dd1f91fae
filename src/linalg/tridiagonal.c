#include "linalg/tridiagonal.h"

#include "base/number.h"
#include "linalg/spectrum.h"
#include "linalg/vector.h"

#include <float.h>
#include <math.h>

enum { SWEEPS_PER_VALUE = 30, MOST_WAITING_SWEEPS = 16 };

/* The rows to rotate, and the sweeps that wait to be applied to them. */
typedef struct {
    size_t n, columns;
    double *rows;
    double *turns; /* for each sweep, n pairs of a cosine and a sine; NULL to rotate at once */
    size_t waiting;
} rotation_queue;

/* (x, y) = (c x + s y, c y - s x) */
static void rotate_rows(size_t n, double c, double s, double *restrict x, double *restrict y)
{
    for (size_t i = 0; i < n; i++) {
        const double first = x[i], second = y[i];

        x[i] = c * first + s * second;
        y[i] = c * second - s * first;
    }
}

static void rotate_neighbours(const rotation_queue *queue, size_t k, double c, double s)
{
    double *const row = queue->rows + k * queue->columns;

    rotate_rows(queue->columns, c, s, row, row + queue->columns);
}

/* Each sweep runs one row behind the one before it, so all of them use a row while it is cached. */
static void apply_waiting_sweeps(rotation_queue *queue)
{
    const size_t n = queue->n;

    for (size_t front = 0; front < n + queue->waiting; front++)
        for (size_t sweep = 0; sweep < queue->waiting && sweep <= front; sweep++) {
            const size_t k = front - sweep, at = 2 * (sweep * n + k);

            if (k < n && (queue->turns[at] != 0.0 || queue->turns[at + 1] != 0.0))
                rotate_neighbours(queue, k, queue->turns[at], queue->turns[at + 1]);
        }
    queue->waiting = 0;
}

/* One QR step with Wilkinson's shift on rows first to last, by chasing the bulge z down. */
static void qr_sweep(size_t first, size_t last, double *d, double *e, rotation_queue *queue)
{
    const double half = 0.5 * (d[last - 1] - d[last]), corner = e[last - 1] * e[last - 1];
    const double root = sqrt(half * half + corner);
    double x = d[first] - d[last] + corner / (half < 0.0 ? half - root : half + root);
    double z = e[first], *turns = NULL;

    if (queue->turns) {
        turns = queue->turns + 2 * queue->n * queue->waiting++;
        ocn_fill(2 * queue->n, 0.0, turns); /* a pair of zeros stands for no rotation */
    }
    for (size_t k = first; k < last; k++) {
        const double r = sqrt(x * x + z * z);
        const double c = r > 0x1p-500 ? x / r : 1.0, s = r > 0x1p-500 ? z / r : 0.0;
        const double t = s * (d[k + 1] - d[k]) + 2.0 * c * e[k];

        if (k > first)
            e[k - 1] = r;
        d[k] += s * t;
        d[k + 1] -= s * t;
        x = e[k] = c * t - e[k];
        if (k + 1 < last) {
            z = s * e[k + 1];
            e[k + 1] *= c;
        }
        if (turns) {
            turns[2 * k] = c;
            turns[2 * k + 1] = s;
        } else if (queue->columns > 0) {
            rotate_neighbours(queue, k, c, s);
        }
    }
}

bool ocn_tridiagonal_qr(size_t n, double *diagonal, double *beside, size_t columns, double *rows,
                        double *room, ocn_watch *watch)
{
    if (n == 0)
        return true;

    const double size = ocn_largest_size(n, diagonal, ocn_largest_size(n - 1, beside, 0.0));
    const double scale = ocn_unit_scale(size), tiny = 0.5 * DBL_EPSILON * (size * scale);
    rotation_queue queue = {n, columns, rows, NULL, 0};
    size_t sweeps = 0;

    if (size > DBL_MAX)
        return false;
    queue.turns = room;
    ocn_scale(n, scale, diagonal);
    ocn_scale(n - 1, scale, beside);
    for (size_t last = n - 1; last > 0;) {
        size_t first = last;

        while (first > 0 && fabs(beside[first - 1]) > tiny)
            first--;
        if (first > 0)
            beside[first - 1] = 0.0;
        if (first == last) {
            last--;
            continue;
        }
        if (sweeps++ == SWEEPS_PER_VALUE * n)
            return false;
        qr_sweep(first, last, diagonal, beside, &queue);
        if (queue.waiting == ocn_least(MOST_WAITING_SWEEPS, n / 2)) {
            apply_waiting_sweeps(&queue);
            if (ocn_should_stop(watch))
                return false;
        }
    }
    apply_waiting_sweeps(&queue);
    ocn_scale(n, 1.0 / scale, diagonal);
    ocn_sort_spectrum(n, diagonal, columns, rows);
    return true;
}

bool ocn_tridiagonal_eigen(size_t n, double *diagonal, double *beside, size_t columns, double *rows)
{
    return ocn_tridiagonal_qr(n, diagonal, beside, columns, rows, NULL, NULL);
}
