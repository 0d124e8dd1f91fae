/* The price of a move. */
#include "search/move.h"

void ocn_move_carve(ocn_move *move, ocn_arena *arena, size_t edges)
{
    move->path = OCN_TAKE(arena, edges, ocn_id);
    move->with = OCN_TAKE(arena, edges, int32_t);
    move->touched = OCN_TAKE(arena, edges, ocn_id);
}

/* Adds as a term the vertex of `along`, with all but `count` of its other branches: the side of
 * `along` and of `count` more of its ends, from a random one on. A flip of 1 subtracts them. */
static void add_terms(ocn_move *move, const ocn_wiring *wiring, ocn_id along, size_t count,
                      ocn_id flip, ocn_random *random)
{
    const ocn_id v = wiring->at[along], *ends = ocn_ends_at(wiring, v);
    const size_t degree = wiring->degree[v], last = move->term_count + count;

    move->terms[move->term_count++] = along ^ flip;
    for (size_t k = ocn_random_below(random, degree); move->term_count <= last;) {
        move->terms[move->term_count] = ends[k] ^ flip;
        move->term_count += ends[k] != along;
        k = k + 1 < degree ? k + 1 : 0;
    }
}

/* A hub that is left with two links goes, and so does the load of one of them. */
static int32_t saved_by_leaving(const ocn_move *move, const ocn_wiring *wiring)
{
    const ocn_id hub = wiring->at[move->path[1]], *ends = ocn_ends_at(wiring, hub);

    if (hub < wiring->instance->shape.n || wiring->degree[hub] > 3)
        return 0;
    return ocn_load_at(wiring, ends[0] ^ ends[1] ^ ends[2] ^ move->path[0] ^ 1 ^ move->path[1]);
}

/* Sets the terms, the edges that they cross, and the change from edges that come or go. */
static bool plan_move(ocn_move *move, const ocn_wiring *wiring, ocn_random *random)
{
    const size_t length = move->length, n = wiring->instance->shape.n;
    const ocn_id start = move->path[0], finish = move->path[length - 1] ^ 1;
    const ocn_id u = wiring->at[start], v = wiring->at[finish];
    const bool hubs = wiring->instance->shape.hub_degree > 0;

    move->terms[0] = start;
    move->term_count = move->first = 1;
    move->last = length;
    move->change = 0;
    if (move->kind == OCN_SWAP_BRANCHES) {
        move->terms[move->term_count++] = finish ^ 1;
        move->last--;
        return length > 2;
    }
    if (move->kind == OCN_SWAP_TERMINALS) {
        const size_t left_by_u = ocn_least(wiring->degree[u], ocn_port_limit(wiring, v)) - 1;
        const size_t left_by_v = ocn_least(wiring->degree[v], ocn_port_limit(wiring, u)) - 1;

        if (u >= n || v >= n || left_by_u + left_by_v == 0 ||
            left_by_u + left_by_v + 2 > OCN_MOST_TERMS)
            return false;
        move->term_count = move->first = 0;
        add_terms(move, wiring, start, left_by_u, 0, random);
        add_terms(move, wiring, finish, left_by_v, 1, random);
        return true;
    }
    if (length < 2)
        return false;
    if (move->kind == OCN_MOVE_BRANCH) {
        move->change -= saved_by_leaving(move, wiring);
        return wiring->degree[v] < ocn_port_limit(wiring, v);
    }
    move->change = ocn_load_at(wiring, finish); /* that edge becomes two */
    if (hubs) {
        move->change -= saved_by_leaving(move, wiring);
        return true;
    }
    if (wiring->degree[u] < 2)
        return false;
    move->change -= ocn_load_at(wiring, start);
    move->term_count = 0;
    add_terms(move, wiring, start, 1, 0, random);
    return true;
}

/* When z leaves the side s of an edge, its load s' L s changes by z' L z - 2 z' L s. */
bool ocn_move_price(ocn_move *move, ocn_wiring *wiring, ocn_random *random)
{
    int64_t square = 0, across = 0;

    if (!plan_move(move, wiring, random))
        return false;
    for (size_t t = 0; t < move->term_count; t++) {
        const ocn_id term = move->terms[t];

        square += ocn_load_at(wiring, term);
        for (size_t k = 0; k < t; k++)
            square += 2 * (int64_t)ocn_end_product(wiring, term, move->terms[k]);
        for (size_t k = move->first; k < move->last; k++)
            across += ocn_end_product(wiring, term, move->path[k]);
    }
    ocn_wiring_spend(wiring, 60 + 5 * move->term_count * (move->term_count + move->length));
    move->square = square;
    move->change += (int64_t)(move->last - move->first) * square - 2 * across;
    return true;
}
