/* Random multipliers for the combined bound, which meet their conditions and no more. */
#ifndef PROOFS_H
#define PROOFS_H

#include "base/random.h"
#include "bound/combined.h"

typedef enum {
    TERM_LEVELS,
    TERM_KRAFT,
    TERM_ROOTED,
    TERM_HUFFMAN,
    TERM_SPREAD,
    TERM_BALANCE,
    TERM_EDGES,
    TERM_PARITY,
    TERM_TRIANGLE,
    TERM_CLUSTER,
    TERMS
} term_kind;

typedef struct {
    ocn_multipliers blocks[OCN_PARTS + 1];
    size_t count;
    double *values[OCN_PARTS]; /* of each part that is there, to be changed */
    size_t horizon;
    ocn_random random;
} test_proof;

/* A proof with no terms, in memory from check_alloc(). */
test_proof empty_proof(double unit, size_t horizon, uint64_t seed);

/* Adds a block of numbers between `low` and `high`. */
double *add_block(test_proof *proof, ocn_part part, size_t rows, size_t columns, double low,
                  double high);

bool term_suits(term_kind term, const ocn_shape *shape);

/* Adds multipliers of up to `size`, whether or not the term suits the shape. */
void add_term(test_proof *proof, term_kind term, const ocn_shape *shape, double size);

/* ocn_combined_check(), in a ledger from check_alloc(). */
bool check_proof(ocn_ledger *ledger, const ocn_instance *instance, const test_proof *proof,
                 ocn_estimate *bound);

/* Whether that takes the proof; and whether it does with one number changed. */
bool is_taken(const ocn_instance *instance, const test_proof *proof);
bool is_taken_with(const ocn_instance *instance, const test_proof *proof, ocn_part part, size_t at,
                   double value);

#endif
