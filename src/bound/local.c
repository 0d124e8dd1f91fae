#include "bound/local.h"

#include "bound/proof.h"
#include "bound/simple.h"

size_t ocn_piece_size_of(const ocn_multipliers *proof, size_t count)
{
    const size_t size =
        count == 2 && ocn_is_named(&proof[1], OCN_PIECES_NAME) ? proof[1].columns : 0;

    return size >= OCN_PIECE_LEAST && size <= OCN_PIECE_MOST ? size : 0;
}

void ocn_local_carve(ocn_local *local, ocn_arena *arena, const ocn_instance *instance,
                     size_t piece_size)
{
    ocn_own_carve(&local->own, arena, instance);
    if (piece_size > 0)
        ocn_piece_carve(&local->piece, arena, instance, piece_size);
}

static bool read_pulls(ocn_own *own, const ocn_multipliers *block)
{
    const size_t n = own->instance->shape.n;

    if (!ocn_is_named(block, OCN_PULLS_NAME) || !ocn_has_size(block, 1, n + 1))
        return false;
    own->pull = block->values;
    own->price = block->values[n];
    for (size_t i = 0; i < n; i++)
        if (!(own->pull[i] >= OCN_PULL_LEAST && own->pull[i] <= OCN_PULL_MOST))
            return false;
    return own->price >= 0.0 && own->price <= OCN_PRICE_MOST;
}

/* Takes the flows inside the pieces from the pulls, and adds their least cost to *sum. */
static bool charge_pieces(ocn_local *local, const ocn_multipliers *pieces, ocn_watch *watch,
                          ocn_estimate *sum)
{
    size_t member[OCN_PIECE_MOST], *piece_of = local->own.piece;
    ocn_estimate least;

    for (size_t p = 0; p < pieces->rows; p++) {
        for (size_t a = 0; a < pieces->columns; a++) {
            if (!ocn_read_index(ocn_row(pieces, p)[a], local->own.instance->shape.n, &member[a]) ||
                piece_of[member[a]] != OCN_NONE)
                return false;
            piece_of[member[a]] = p;
        }
        if (ocn_should_stop(watch) || !ocn_piece_cost(&local->piece, member, watch, &least))
            return false;
        *sum = ocn_estimate_sum(*sum, least);
    }
    return true;
}

bool ocn_local_check(ocn_local *local, const ocn_multipliers *proof, size_t count, ocn_watch *watch,
                     ocn_estimate *bound)
{
    ocn_own *own = &local->own;
    const size_t n = own->instance->shape.n;
    const bool has_pieces = ocn_piece_size_of(proof, count) > 0;
    ocn_estimate pieces = {0.0, 0.0};
    double sum = 0.0;

    if (n < 3 || count != (has_pieces ? 2U : 1U) || !read_pulls(own, proof))
        return false;
    ocn_own_start(own);
    if (has_pieces && !charge_pieces(local, &proof[1], watch, &pieces))
        return false;
    for (size_t i = 0; i < n; i++) {
        if (i % 4096 == 0 && ocn_should_stop(watch))
            return false;
        sum += ocn_own_cost(own, i);
    }
    *bound = ocn_with_flow_error(ocn_estimate_sum(pieces, ocn_own_bound(own, sum)), own->instance);
    return true;
}
