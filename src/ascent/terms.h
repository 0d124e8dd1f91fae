/* The optimiser's side of each term. field.h has the phases, and bound/term_*.c the formulas. */
#ifndef OCN_TERMS_H
#define OCN_TERMS_H

#include "ascent/field.h"

/* The terms that are vectors: Huffman, spread and edges. Growing adds rows. */
void ocn_vectors_grow(ocn_field *field, size_t huffman, size_t spread);
void ocn_vectors_charge(ocn_field *field);
void ocn_vectors_climb(ocn_field *field);

/* For an instance with rules. The start comes once all blocks are clear, and changes the unit. The
 * charge comes after that of the vectors. */
void ocn_links_carve(ocn_field *field, ocn_arena *arena);
void ocn_links_start(ocn_field *field);
void ocn_links_charge(ocn_field *field);
void ocn_links_climb(ocn_field *field);

/* field->faint, for a round of so many steps. */
float ocn_links_faint(const ocn_field *field, size_t steps);

typedef struct {
    size_t ik, ij, jk; /* places of its pairs */
} ocn_triangle;

typedef struct {
    ocn_triangle *at;
    float *scale, *gradient;
} ocn_triangles;

void ocn_triangles_carve(ocn_triangles *triangles, ocn_field *field, ocn_arena *arena, size_t room);

/* Drops those that are slack, and adds violated ones, up to `count` in all. */
void ocn_triangles_renew(ocn_triangles *triangles, ocn_field *field, size_t count);
void ocn_triangles_charge(const ocn_triangles *triangles, ocn_field *field);
void ocn_triangles_climb(const ocn_triangles *triangles, ocn_field *field);

/* Writes rows of the proof's `triangles`, and returns how many. */
size_t ocn_triangles_write(const ocn_triangles *triangles, const ocn_field *field, double *rows);

#endif
