/* Making a move: the ends change vertices, and the products follow. */
#include "search/move.h"

#include <string.h>

static void add_signed_row(int32_t *to, ocn_id end, const int32_t *row, size_t count)
{
    if (end & 1)
        for (size_t e = 0; e < count; e++)
            to[e] -= row[e];
    else
        for (size_t e = 0; e < count; e++)
            to[e] += row[e];
}

/* Takes z, whose products with all edges are in `with`, out of the sides along the path: first in
 * the rows, and then in the columns, where sparse flows leave little to do. */
static void shift_products(const ocn_move *move, ocn_wiring *wiring)
{
    int32_t *with = move->with;
    ocn_id *touched = move->touched;
    const size_t edges = wiring->edges, hops = move->last - move->first;
    const ocn_id *path = move->path + move->first;
    size_t count = 0;

    for (size_t k = 0; k < hops; k++)
        add_signed_row(ocn_products_of(wiring, path[k]), path[k] ^ 1, with, edges);
    for (size_t k = 0; k < hops; k++)
        with[path[k] / 2] =
            (int32_t)(with[path[k] / 2] + (path[k] & 1 ? move->square : -move->square));
    for (size_t e = 0; e < edges; e++) {
        touched[count] = (ocn_id)e;
        count += with[e] != 0;
    }
    for (size_t j = 0, stride = wiring->stride; j < count; j++) {
        int32_t *row = wiring->product + touched[j] * stride;
        const int32_t amount[] = {with[touched[j]], -with[touched[j]]};

        for (size_t k = 0; k < hops; k++)
            row[path[k] / 2] -= amount[path[k] & 1];
    }
    ocn_wiring_spend(wiring, 300 + edges * (6 + hops + move->term_count) / 3 + 4 * count * hops);
}

static void make_root(ocn_wiring *wiring, ocn_id v)
{
    for (ocn_id up = OCN_NO_ID;;) {
        const ocn_id old = wiring->up[v];

        wiring->up[v] = up;
        if (old == OCN_NO_ID)
            return;
        up = old ^ 1;
        v = wiring->at[up];
    }
}

/* Puts the vertex of `loose`, whose edge leads nowhere, into the last edge of the path. The loose
 * edge becomes the nearer half, and the path's last. */
static void split_last_edge(ocn_move *move, ocn_wiring *wiring, ocn_id loose)
{
    const ocn_id old = move->path[move->length - 1], half = loose ^ 1, v = wiring->at[loose];
    const int32_t *from = ocn_products_of(wiring, old);
    int32_t *row = ocn_products_of(wiring, half);

    for (size_t e = 0; e < wiring->edges; e++)
        if (e != half / 2)
            row[e] = wiring->product[e * wiring->stride + half / 2] =
                ocn_signed_by(old ^ half, from[e]);
    row[half / 2] = from[old / 2];
    move->with[half / 2] = ocn_signed_by(old ^ half, move->with[old / 2]);
    ocn_wiring_spend(wiring, 6 * wiring->edges);

    const ocn_id above = wiring->at[old];
    ocn_wiring_attach(wiring, old, v);
    ocn_wiring_attach(wiring, half, above);
    wiring->up[v] = loose;
    move->path[move->length - 1] = half;
}

/* Takes the root out from between two of its ends. The edge of `loose` then leads nowhere. */
static void bypass_root(ocn_wiring *wiring, ocn_id loose, ocn_id other)
{
    const ocn_id next = wiring->at[loose ^ 1];

    ocn_wiring_attach(wiring, loose ^ 1, OCN_NO_ID);
    ocn_wiring_attach(wiring, other, next);
    wiring->up[next] = OCN_NO_ID;
}

/* Each of the ends, all at a or b, goes to the other of the two. */
static void exchange_ends(ocn_wiring *wiring, const ocn_id *ends, size_t count, ocn_id a, ocn_id b)
{
    size_t from_a = 0;

    for (size_t k = 0; k < count; k++) {
        from_a += wiring->at[ends[k]] == a;
        ocn_wiring_attach(wiring, ends[k], OCN_NO_ID);
    }
    for (size_t k = 0; k < count; k++)
        ocn_wiring_attach(wiring, ends[k], k < from_a ? b : a);
}

/* The terms are the ends that stay in place, those of v flipped. They change terminals. */
static void swap_terminals(ocn_move *move, ocn_wiring *wiring, ocn_id finish)
{
    const ocn_id u = wiring->at[move->path[0]], v = wiring->at[finish];
    size_t t = move->term_count;

    do
        move->terms[--t] ^= 1;
    while (move->terms[t] != finish);
    exchange_ends(wiring, move->terms, move->term_count, u, v);
    wiring->up[u] = finish;
    wiring->up[v] = OCN_NO_ID;
}

/* The branch leaves the root for `target`, or for a new hub. A hub left with two links goes. */
static void move_branch(ocn_move *move, ocn_wiring *wiring, ocn_id target)
{
    const ocn_id stem = move->path[0] ^ 1, root = wiring->at[stem];
    ocn_id loose;

    if (move->kind == OCN_INSERT) {
        target = ocn_wiring_take_hub(wiring, &loose);
        ocn_wiring_attach(wiring, loose, target);
        split_last_edge(move, wiring, loose);
    }
    ocn_wiring_attach(wiring, stem, target);
    if (root >= wiring->instance->shape.n && wiring->degree[root] == 2) {
        loose = ocn_ends_at(wiring, root)[0];
        bypass_root(wiring, loose, ocn_ends_at(wiring, root)[1]);
        ocn_wiring_drop_hub(wiring, root, loose);
    }
}

/* The root first goes to where the move begins. Then all that moves hangs below it, and keeps its
 * way up. */
void ocn_move_make(ocn_move *move, ocn_wiring *wiring)
{
    const ocn_id start = move->path[0], end = move->path[move->length - 1];
    const bool inserts_terminal = move->kind == OCN_INSERT && move->term_count == 2;
    const bool moves_terminal = inserts_terminal || move->kind == OCN_SWAP_TERMINALS;
    const ocn_id root = wiring->at[moves_terminal ? start : start ^ 1];

    memset(move->with, 0, wiring->edges * sizeof *move->with);
    for (size_t t = 0; t < move->term_count; t++)
        add_signed_row(move->with, move->terms[t], ocn_products_of(wiring, move->terms[t]),
                       wiring->edges);

    make_root(wiring, root);
    if (move->kind == OCN_SWAP_BRANCHES) {
        exchange_ends(wiring, (ocn_id[]){start ^ 1, end}, 2, root, wiring->at[end]);
    } else if (move->kind == OCN_SWAP_TERMINALS) {
        swap_terminals(move, wiring, end ^ 1);
    } else if (inserts_terminal) {
        bypass_root(wiring, start, move->terms[1]);
        split_last_edge(move, wiring, start);
    } else {
        move_branch(move, wiring, wiring->at[end ^ 1]);
    }
    shift_products(move, wiring);
    wiring->cost += move->change;
}
