/* Eigenvalues and eigenvectors of symmetric matrices.
 *
 * Matrices are row-major, with no gap between rows. Eigenvalues come in ascending order, and the
 * unit eigenvector of the k-th is ROW k. Each routine returns false if it did not converge, which
 * takes an entry that is not finite, or if its watch has stopped. */
#ifndef OCN_EIGEN_H
#define OCN_EIGEN_H

#include "base/watch.h"
#include "linalg/multiply.h"
#include "linalg/tridiagonal.h"

#include <stdbool.h>
#include <stddef.h>

/* The doubles of `work` that ocn_eigen() needs: O(n). SIZE_MAX on overflow. */
size_t ocn_eigen_work(size_t n);

/* Householder reduction and implicit QR. Reads the lower triangle of the n x n matrix A, and spoils
 * all of A. `vectors` is another n x n matrix, or NULL for the values alone. */
bool ocn_eigen(const ocn_linalg *linalg, size_t n, double *a, double *values, double *vectors,
               double *work);

/* Cyclic Jacobi. It is several times slower than ocn_eigen() except on small matrices, but finds
 * even the tiny eigenvalues of a graded positive definite matrix to full relative accuracy. A and
 * `vectors` are as for ocn_eigen(). */
bool ocn_jacobi(size_t n, double *a, double *values, double *vectors);

#endif
