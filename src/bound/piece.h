/* What the flows inside a piece, a set of a few terminals, must cost in any tree of the whole. */
#ifndef OCN_PIECE_H
#define OCN_PIECE_H

#include "tree/exact.h"
#include "tree/instance.h"

enum { OCN_PIECE_LEAST = 3, OCN_PIECE_MOST = 20 };

typedef struct {
    const ocn_instance *whole;
    ocn_shape shape;
    size_t *degree;
    double *flow;
    ocn_exact exact;
} ocn_piece;

/* Room for pieces of so many members. */
void ocn_piece_carve(ocn_piece *piece, ocn_arena *arena, const ocn_instance *whole, size_t size);

/* Roughly the nanoseconds that one takes. */
double ocn_piece_work(size_t size, size_t widest);

/* The members are distinct. The error takes the whole's flows as exact. False if the watch stopped
 * it. */
bool ocn_piece_cost(ocn_piece *piece, const size_t *member, ocn_watch *watch, ocn_estimate *least);

#endif
