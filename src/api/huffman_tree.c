/* The public ocn_huffman_tree(). */
#include "ocn.h"
#include "tree/huffman.h"

#include <float.h>

ocn_error ocn_huffman_tree(size_t terminals, const double *weight, const size_t *degree,
                           void *buffer, size_t bytes, ocn_edge *edges)
{
    const ocn_problem problem = {terminals, NULL, 0, OCN_SHAPE_DEGREES, degree, 0, NULL};
    const ocn_shape shape = {terminals, degree, true, 0};
    const ocn_error error = ocn_shape_check(&problem);
    const size_t needed = ocn_tree_bytes(terminals);
    ocn_arena arena = ocn_arena_on(buffer);
    ocn_huffman huffman;

    if (error)
        return error;
    if (!weight || !buffer || !edges)
        return OCN_ERROR_ARGUMENT;
    for (size_t i = 0; i < terminals; i++)
        if (!(weight[i] >= 0.0 && weight[i] <= DBL_MAX))
            return OCN_ERROR_ARGUMENT;
    if (!ocn_fits(needed, bytes))
        return OCN_ERROR_MEMORY;

    ocn_huffman_carve(&huffman, &arena, &shape);
    ocn_huffman_build(&huffman, &shape, weight);
    ocn_tree_to_edges(&huffman.tree, edges);
    return OCN_OK;
}
