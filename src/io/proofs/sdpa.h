/* Sparse SDPA files (.dat-s): minimise c'x subject to sum x_i F_i - F_0 being semidefinite. */
#ifndef IO_SDPA_H
#define IO_SDPA_H

#include "conic/sparse.h"
#include "io/text/text.h"

#include <stdio.h>

/* At either limit the solver needs some 20 GB. A block of order n holds n^2 numbers, or n if it is
 * diagonal. */
enum { SDPA_MOST_VARIABLES = 50000, SDPA_MOST_NUMBERS = 250000000 };

typedef struct {
    ocn_sparse_problem problem; /* it leads into the arrays below */
    double *cost;
    ocn_cone *cones;
    ocn_sparse_entry *entries;
} sdpa_file;

/* Its memory is linear in the size of the text. On failure there is nothing to free. */
bool sdpa_read(const text_buffer *text, sdpa_file *file, read_report *report);

void sdpa_free(sdpa_file *file);

/* Writes the sizes and c, and then each entry. No cone is of second order. */
void sdpa_write(FILE *out, const ocn_sparse_problem *problem);

/* Writes one more entry after those, unless it is zero. */
void sdpa_write_entry(FILE *out, ocn_sparse_entry entry);

#endif
