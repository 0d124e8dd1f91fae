/* Each flow is shared between its ends, in proportion to their pulls: terminal i has the share
 * w_ij = A_ij s_i / (s_i + s_j). The links of a tree without hubs add up to 2 (n - 1), so
 *
 *     cost = sum over i of (sum over j of w_ij D_ij + lambda (links_i - 1)) - lambda (n - 2)
 *
 * Each terminal's part is at least g_i, its least in a tree that is built for it alone. */
#include "bound/own.h"

#include <string.h>

/* Covers every share that underflows, times its hops. */
#define OWN_UNDERFLOW 1e-200

void ocn_own_carve(ocn_own *own, ocn_arena *arena, const ocn_instance *instance)
{
    const size_t n = instance->shape.n, items = ocn_times(2, n);

    own->instance = instance;
    own->piece = OCN_TAKE(arena, n, size_t);
    own->reach = OCN_TAKE(arena, n, size_t);
    own->share = OCN_TAKE(arena, n, double);
    own->hops = OCN_TAKE(arena, items, double);
    own->heap = (ocn_heap){OCN_TAKE(arena, n, ocn_heap_entry), 0};
    own->item = OCN_TAKE(arena, items, size_t);
    own->sum = OCN_TAKE(arena, n, double);
}

void ocn_own_start(ocn_own *own)
{
    const ocn_shape *shape = &own->instance->shape;
    size_t *holders = memset(own->item, 0, shape->n * sizeof *holders); /* of each degree */

    for (size_t i = 0; i < shape->n; i++) {
        own->piece[i] = OCN_NONE;
        holders[shape->degree[i]]++;
    }
    own->reach[0] = 0;
    for (size_t t = 1, degree = shape->n - 1; t < shape->n; t++) {
        while (holders[degree] == 0)
            degree--;
        holders[degree]--;
        own->reach[t] = ocn_least(own->reach[t - 1] + degree - 1, shape->n);
    }
}

/* Among hubs of H links, the ways to the partners are a prefix code of H - 1 letters, after one hop
 * to the first hub. Huffman's code is the cheapest. Only its first hub may have links to spare. */
static double cost_among_hubs(ocn_own *own, size_t count)
{
    const size_t letters = own->instance->shape.hub_degree - 1;
    size_t *above = own->item, hub = count;
    double cost = 0.0;

    for (; own->heap.size > 0; hub++) {
        const size_t left = own->heap.size;
        double below = 0.0;

        for (size_t k = left < 2 ? 1 : 2 + (left - 2) % (letters - 1); k > 0; k--) {
            below += own->heap.entries[0].key;
            above[ocn_heap_pop(&own->heap)] = hub;
        }
        if (own->heap.size > 0)
            ocn_heap_push(&own->heap, below, hub, hub);
        cost += own->heap.size > 0 ? below : 2.0 * below;
    }
    for (size_t v = hub; v-- > 0;)
        own->hops[v] = v + 1 == hub ? 1.0 : own->hops[above[v]] + 1.0;
    return cost;
}

/* Without hubs, at most N_k terminals are within k hops of one that has so many links: N_0 = 0, and
 * N_k+1 = links + reach[N_k]. So hop k + 1 is taken by all shares but the N_k heaviest, at least.
 * sum[t] is what all but the t heaviest add up to. */
static double cost_with_links(const ocn_own *own, size_t count, size_t links)
{
    double cost = own->price * (double)(links - 1);

    for (size_t near = 0; near < count; near = links + own->reach[near])
        cost += own->sum[near];
    return cost;
}

/* More links than partners gain nothing. */
static double cost_without_hubs(ocn_own *own, size_t count, size_t degree)
{
    size_t *heaviest = own->item;

    own->sum[count] = 0.0;
    for (size_t t = count; t-- > 0;) {
        heaviest[t] = ocn_heap_pop(&own->heap);
        own->sum[t] = own->sum[t + 1] + own->share[heaviest[t]];
    }
    own->links = ocn_least(degree, ocn_most(count, 1));

    double least = cost_with_links(own, count, own->links);
    for (size_t links = own->price > 0.0 ? own->links - 1 : 0; links > 0; links--) {
        const double cost = cost_with_links(own, count, links);

        if (cost < least) {
            least = cost;
            own->links = links;
        }
    }
    for (size_t t = 0, near = 0, hops = 0; t < count; t++) {
        if (t == near) {
            near = own->links + own->reach[near];
            hops++;
        }
        own->hops[heaviest[t]] = (double)hops;
    }
    return least;
}

double ocn_own_cost(ocn_own *own, size_t i)
{
    const ocn_shape *shape = &own->instance->shape;
    const ocn_flow_row row = ocn_row_of(own->instance, i);
    const double *pull = own->pull;

    for (size_t k = 0; k < row.count; k++) {
        const size_t j = ocn_partner(row, k);
        const bool inside = own->piece[i] != OCN_NONE && own->piece[i] == own->piece[j];

        own->share[k] = inside ? 0.0 : row.amount[k] * (pull[i] / (pull[i] + pull[j]));
        ocn_heap_push(&own->heap, own->share[k], k, k);
    }
    own->links = 1;
    return shape->hub_degree > 0 ? cost_among_hubs(own, row.count)
                                 : cost_without_hubs(own, row.count, shape->degree[i]);
}

/* Rounding: no g_i falls when a weight rises, and it scales with the weights. So a rounding in a
 * share, or in the weight of a hub, moves it by no larger a fraction, even if it changes the tree.
 * Nothing is subtracted. A share has 3 roundings, and then there are fewer than 2 n in making the
 * hubs or the sums, n + 2 in adding them up, and n in the sum over i. */
ocn_estimate ocn_own_bound(const ocn_own *own, double sum)
{
    const double n = (double)own->instance->shape.n, refund = own->price * (n - 2.0);

    return (ocn_estimate){sum - refund,
                          (4.0 * n + 8.0) * DBL_EPSILON * (sum + refund) + OWN_UNDERFLOW};
}
