/* Eigenvalues and eigenvectors of symmetric tridiagonal matrices, with the conventions of eigen.h.
 */
#ifndef OCN_TRIDIAGONAL_H
#define OCN_TRIDIAGONAL_H

#include "base/watch.h"

#include <stdbool.h>
#include <stddef.h>

/* Implicit QR on the tridiagonal matrix with `diagonal`, which becomes the eigenvalues, and the
 * n - 1 entries `beside` it, which are spoilt.
 *
 * `rows` is an n x columns matrix R, which becomes V R, where V has the eigenvectors as its rows.
 * The identity gives V. The last unit vector, as one column, gives each eigenvector's last entry,
 * which is what Lanczos needs. For the values alone, `columns` is 0 and `rows` may be NULL. */
bool ocn_tridiagonal_eigen(size_t n, double *diagonal, double *beside, size_t columns,
                           double *rows);

/* The same with room to put off its rotations, and several times faster when `rows` outgrows the
 * cache. `room` is n x n, or NULL. */
bool ocn_tridiagonal_qr(size_t n, double *diagonal, double *beside, size_t columns, double *rows,
                        double *room, ocn_watch *watch);

#endif
