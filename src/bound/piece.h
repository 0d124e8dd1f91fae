/* A piece is a set of terminals. The flows inside it make a small problem, on a matrix, whose
 * optimum is no more than what they cost in any tree of the whole. */
#ifndef OCN_PIECE_H
#define OCN_PIECE_H

#include "tree/instance.h"

typedef struct {
    ocn_instance instance; /* the members come first */
    size_t members;
    size_t *degree;
} ocn_piece;

/* Room for a piece of exactly so many members, from 3 to all. Sets the sizes of its shape. */
void ocn_piece_carve(ocn_piece *piece, ocn_arena *arena, const ocn_instance *whole, size_t members);

/* `place` has a number for each terminal of the whole, and place[member[a]] is a. False if there is
 * next to no flow inside the piece. */
bool ocn_piece_load(ocn_piece *piece, const ocn_instance *whole, const size_t *member,
                    const size_t *place);

#endif
