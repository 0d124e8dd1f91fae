#include "bound/local.h"

#include "bound/combined.h"
#include "bound/piece.h"
#include "bound/regions.h"
#include "bound/simple.h"

#include <string.h>

size_t ocn_piece_blocks(const ocn_multipliers *proof, size_t count, size_t first)
{
    size_t end = first + 1;

    while (end < count && !ocn_is_named(&proof[end], OCN_PIECE_NAME))
        end++;
    return end - first;
}

/* False, with nothing carved, unless the first of these blocks can list a piece. */
static bool carve_piece(ocn_piece *piece, ocn_ledger *ledger, ocn_arena *arena,
                        const ocn_instance *whole, const ocn_multipliers *blocks, size_t count)
{
    if (!ocn_is_named(blocks, OCN_PIECE_NAME) || blocks->rows != 1 || blocks->columns < 3 ||
        blocks->columns > whole->shape.n)
        return false;
    ocn_piece_carve(piece, arena, whole, blocks->columns);
    ocn_combined_carve(ledger, arena, &piece->instance, ocn_cluster_size_of(blocks, count));
    if (ocn_has_regions(blocks, count))
        ocn_regions_carve(ledger, arena);
    return true;
}

void ocn_local_carve(ocn_local *local, ocn_arena *arena, const ocn_instance *instance,
                     const ocn_multipliers *proof, size_t count)
{
    ocn_piece piece;
    ocn_ledger ledger;

    ocn_own_carve(&local->own, arena, instance);
    local->member = OCN_TAKE(arena, instance->shape.n, size_t);
    local->place = OCN_TAKE(arena, instance->shape.n, size_t);
    local->room = *arena;
    for (size_t k = 1, blocks; k < count; k += blocks) {
        blocks = ocn_piece_blocks(proof, count, k);
        arena->used = local->room.used;
        (void)carve_piece(&piece, &ledger, arena, instance, proof + k, blocks);
    }
    arena->used = arena->peak;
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

/* False unless they are terminals, and in no piece yet. */
static bool take_members(ocn_local *local, const ocn_multipliers *block, size_t number)
{
    for (size_t a = 0, i; a < block->columns; a++) {
        if (!ocn_read_index(block->values[a], local->own.instance->shape.n, &i) ||
            local->own.piece[i] != OCN_NONE)
            return false;
        local->own.piece[i] = number;
        local->member[a] = i;
        local->place[i] = a;
    }
    return true;
}

static bool check_piece(ocn_local *local, const ocn_multipliers *blocks, size_t count,
                        size_t number, ocn_watch *watch, ocn_estimate *bound)
{
    const ocn_instance *whole = local->own.instance;
    ocn_arena arena = local->room;
    ocn_piece piece;
    ocn_ledger ledger;

    return carve_piece(&piece, &ledger, &arena, whole, blocks, count) &&
           take_members(local, blocks, number) &&
           ocn_piece_load(&piece, whole, local->member, local->place) &&
           ocn_combined_check(&ledger, &piece.instance, blocks + 1, count - 1, watch, bound);
}

bool ocn_local_check(ocn_local *local, const ocn_multipliers *proof, size_t count, ocn_watch *watch,
                     ocn_estimate *bound)
{
    ocn_own *own = &local->own;
    const size_t n = own->instance->shape.n;
    ocn_estimate pieces = {0.0, 0.0}, piece;
    double sum = 0.0;

    if (n < 3 || count == 0 || !read_pulls(own, proof))
        return false;
    ocn_own_start(own);
    memset(local->place, 0, n * sizeof *local->place);
    for (size_t k = 1, blocks; k < count; k += blocks) {
        blocks = ocn_piece_blocks(proof, count, k);
        if (!check_piece(local, proof + k, blocks, k, watch, &piece))
            return false;
        pieces = ocn_estimate_sum(pieces, piece);
    }
    for (size_t i = 0; i < n; i++) {
        if (i % 4096 == 0 && ocn_should_stop(watch))
            return false;
        sum += ocn_own_cost(own, i);
    }
    *bound = ocn_with_flow_error(ocn_estimate_sum(pieces, ocn_own_bound(own, sum)), own->instance);
    return bound->error <= DBL_MAX;
}
