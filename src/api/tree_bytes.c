/* The public ocn_tree_bytes(). Its own file, so that either user links without the other. */
#include "api/walk.h"
#include "tree/huffman.h"

size_t ocn_tree_bytes(size_t vertices)
{
    const ocn_shape shape = {ocn_most(vertices, 2), NULL, true, 0};
    ocn_arena arena = ocn_arena_on(NULL);
    ocn_huffman huffman;
    ocn_walk walk;

    ocn_huffman_carve(&huffman, &arena, &shape);
    arena.used = 0;
    ocn_walk_carve(&walk, &arena, vertices);
    return ocn_arena_bytes(&arena);
}
