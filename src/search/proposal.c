#include "search/proposal.h"

enum { PARTNERS = OCN_TREES_ONLY ? 6 : 32, LONGEST_WALK = 6 };

void ocn_proposer_carve(ocn_proposer *proposer, ocn_arena *arena, const ocn_instance *instance)
{
    const size_t vertices = ocn_plus(ocn_shape_vertices(&instance->shape), 1);

    proposer->partners = OCN_TAKE(arena, ocn_times(instance->shape.n, PARTNERS), ocn_id);
    proposer->route = OCN_TAKE(arena, vertices, ocn_id);
    proposer->place = OCN_TAKE(arena, vertices, ocn_id);
    ocn_move_carve(&proposer->move, arena, vertices);
}

/* One partner comes from each of equal slices of a terminal's flow. A junction's are any. */
void ocn_proposer_start(ocn_proposer *proposer, const ocn_instance *instance, uint64_t seed)
{
    const size_t n = instance->shape.n;
    ocn_random *random = &proposer->random;

    random->state = seed;
    for (size_t v = 0; v <= ocn_shape_vertices(&instance->shape); v++)
        proposer->place[v] = 0;
    for (size_t i = 0; i < n; i++) {
        const ocn_flow_row row = ocn_row_of(instance, i);
        double total = 0.0, passed = 0.0;

        for (size_t j = 0; j < row.count; j++)
            total += row.amount[j];
        for (size_t k = 0, j = 0; k < PARTNERS; k++) {
            const double wanted = total * ((int)k + ocn_random_unit(random)) / PARTNERS;

            while (j < row.count && passed < wanted)
                passed += row.amount[j++];
            proposer->partners[i * PARTNERS + k] =
                (ocn_id)(j > 0 ? ocn_partner(row, j - 1) : ocn_random_below(random, n));
        }
    }
}

/* Climbs from a to the root, and then from b until it meets that climb. */
void ocn_propose_route_between(ocn_proposer *proposer, ocn_wiring *wiring, ocn_id a, ocn_id b)
{
    const ocn_id *up = wiring->up, *at = wiring->at;
    ocn_id *route = proposer->route, *back = proposer->move.path, *place = proposer->place;
    ocn_id length = 0, descent = 0;

    for (; up[a] != OCN_NO_ID; a = at[up[a] ^ 1]) {
        place[a] = length;
        route[length++] = up[a];
    }
    place[a] = length;
    route[length] = OCN_NO_ID;
    for (; place[b] > length || route[place[b]] != up[b]; b = at[up[b] ^ 1])
        back[descent++] = up[b] ^ 1;
    ocn_wiring_spend(wiring, 50 + 7 * (length + descent));
    for (length = place[b]; descent > 0;)
        route[length++] = back[--descent];
    proposer->length = length;
}

void ocn_propose_route(ocn_proposer *proposer, ocn_wiring *wiring)
{
    const size_t pick = ocn_random_below(&proposer->random, wiring->instance->shape.n * PARTNERS);

    ocn_propose_route_between(proposer, wiring, (ocn_id)(pick / PARTNERS),
                              proposer->partners[pick]);
}

/* Lengthens the path by random steps that never turn back, as far as they lead. */
static void walk_on(ocn_move *move, const ocn_wiring *wiring, size_t steps, uint32_t *dice)
{
    for (; steps > 0; steps--) {
        const ocn_id entry = move->path[move->length - 1] ^ 1, v = wiring->at[entry];
        const ocn_id *ends = ocn_ends_at(wiring, v), others = wiring->degree[v] - 1;

        if (others == 0)
            return;
        const ocn_id end = ends[ocn_roll(dice, others)];
        move->path[move->length++] = end == entry ? ends[others] : end;
    }
}

/* Of every 16 moves, so many swap terminals, insert, and move a branch. The rest swap branches. */
static ocn_move_kind draw_kind(const ocn_shape *shape, uint32_t *dice)
{
    const bool hubs = shape->hub_degree > 0;
    const uint32_t face = ocn_roll(dice, 16);
    const uint32_t swaps = hubs ? 0 : shape->exact ? 5 : 2, inserts = hubs ? 3 : 2;
    const uint32_t moves = shape->exact ? 0 : 4;

    return (ocn_move_kind)((face < swaps) + (face < swaps + inserts) +
                           (face < swaps + inserts + moves));
}

/* The path is a stretch of the route, and a walk on from there that goes a step further half of
 * the time. A swap of branches and an insertion need a first step off the route. */
void ocn_propose_move(ocn_proposer *proposer, const ocn_wiring *wiring)
{
    const ocn_id *route = proposer->route;
    ocn_move *move = &proposer->move;
    const uint64_t bits = ocn_random_bits(&proposer->random);
    uint32_t dice = (uint32_t)bits, more_dice = (uint32_t)(bits >> 32);
    const size_t i = ocn_roll(&dice, proposer->length), j = ocn_roll(&dice, proposer->length);
    size_t first = ocn_least(i, j), last = ocn_most(i, j), steps = 0;

    move->kind = draw_kind(&wiring->instance->shape, &more_dice);
    for (uint32_t coins = ocn_roll(&more_dice, 1 << LONGEST_WALK); coins & 1; coins /= 2)
        steps++;
    if (move->kind == OCN_SWAP_BRANCHES || move->kind == OCN_INSERT)
        steps++;
    if (steps > 0 && last > first && wiring->degree[wiring->at[route[last] ^ 1]] == 1)
        last--; /* no walk leads on from a leaf */
    if (move->kind == OCN_SWAP_BRANCHES && last - first + steps < 2)
        steps++;

    for (move->length = 0; first <= last; first++)
        move->path[move->length++] = route[first];
    walk_on(move, wiring, steps, &more_dice);
}

/* A branch moves along the whole route. The other kinds need one step more. */
void ocn_propose_link(ocn_proposer *proposer, const ocn_wiring *wiring)
{
    ocn_move *move = &proposer->move;
    uint32_t dice = (uint32_t)ocn_random_bits(&proposer->random);

    move->kind = draw_kind(&wiring->instance->shape, &dice);
    for (move->length = 0; move->length < proposer->length; move->length++)
        move->path[move->length] = proposer->route[move->length];
    walk_on(move, wiring, move->kind != OCN_MOVE_BRANCH, &dice);
}
