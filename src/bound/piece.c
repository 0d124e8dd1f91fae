/* Keep the paths between the members, and replace each other vertex of two links by an edge. No
 * path grows. In the small tree that is left, no member is above its degree, and the other vertices
 * act as hubs of the widest degree. The table of tree/exact.c has the cheapest such tree. */
#include "bound/piece.h"

#include <string.h>

void ocn_piece_carve(ocn_piece *piece, ocn_arena *arena, const ocn_instance *whole, size_t size)
{
    piece->whole = whole;
    piece->degree = OCN_TAKE(arena, size, size_t);
    piece->flow = OCN_TAKE(arena, size * size, double);
    piece->shape = (ocn_shape){size, piece->degree, false, ocn_least(whole->widest, size)};
    ocn_exact_carve(&piece->exact, arena, &piece->shape, piece->shape.hub_degree);
}

double ocn_piece_work(size_t size, size_t widest)
{
    const ocn_shape shape = {size, NULL, false, 0};

    return ocn_exact_work(&shape, widest);
}

bool ocn_piece_cost(ocn_piece *piece, const size_t *member, ocn_watch *watch, ocn_estimate *least)
{
    const size_t size = piece->shape.n;

    memset(piece->flow, 0, size * size * sizeof *piece->flow);
    for (size_t a = 0; a < size; a++) {
        const ocn_flow_row row = ocn_row_of(piece->whole, member[a]);

        piece->degree[a] = ocn_least(piece->whole->shape.degree[member[a]], size - 1);
        for (size_t k = 0; k < row.count; k++)
            for (size_t b = 0; b < a; b++)
                if (member[b] == ocn_partner(row, k))
                    piece->flow[a * size + b] = piece->flow[b * size + a] = row.amount[k];
    }
    return ocn_exact_solve(&piece->exact, &piece->shape, piece->flow, 1.0, watch, least);
}
