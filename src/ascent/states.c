#include "ascent/states.h"

/* The place in a list of prices of the state's hops. */
static size_t hops_at(const ocn_states *states, size_t a, size_t b, size_t l)
{
    return ocn_least(ocn_most(a + b - 2 * l, 1) - 1, states->horizon);
}

/* The place of the squares of the level at which the ends part, or else of the blank. */
static size_t parting(const ocn_states *states, size_t a, size_t b, size_t l)
{
    const size_t blank = states->regions->levels, slots = states->regions->sizes.slots;

    return ((l < ocn_least(a, b) ? ocn_least(l, blank) : blank) * slots + b % slots) * slots +
           a % slots;
}

/* What one end brings to a state: y(b) and y(b + 1) of its counts, and its children that count. */
typedef struct {
    ocn_wide here, next, children;
} state_end;

static inline void read_end(const ocn_states *states, size_t side, size_t a, size_t b, size_t l,
                            state_end *restrict end)
{
    const ocn_tile *tile = states->tile[side];
    const ocn_wide *y = states->bench->y[side] + ocn_count_at(states->limit, a, l, b);
    const float more = (float)((a == 0) - (a == l));
    const float as_leaf = a == l && a < states->limit ? OCN_NEVER : 0.0f;

    OCN_EACH (k) {
        end->here.at[k] = y[0].at[k] + as_leaf * ocn_higher(0.0f, 1.0f - tile->onward.at[k]);
        end->next.at[k] = y[1].at[k];
        end->children.at[k] = tile->onward.at[k] + more;
    }
}

/* `together` holds what the levels above have added. */
static void price_state(const state_end *restrict end, const float *restrict product,
                        float siblings, const float *restrict price, float *restrict together,
                        float *restrict least, float *restrict x)
{
    OCN_ROWS (i) {
        const float here = end[0].here.at[i], next = end[0].next.at[i],
                    children = end[0].children.at[i];

        OCN_EACH (j) {
            const size_t p = i * OCN_WIDE + j;
            const float counts = end[1].here.at[j] + here - end[1].children.at[j] * next -
                                 children * end[1].next.at[j];

            x[p] = together[p] + 2.0f * product[p] + price[p] + counts;
            least[p] = ocn_lower(least[p], x[p]);
            together[p] -= 2.0f * siblings * product[p];
        }
    }
}

static void price_centre(const ocn_states *states, size_t a, size_t b, float *restrict least,
                         float *restrict x)
{
    const float *zi = ocn_lanes_of(&states->tile[0]->centre)[a].at,
                *wi = states->tile[0]->weight.at;
    const float *zj = ocn_lanes_of(&states->tile[1]->centre)[b].at,
                *wj = states->tile[1]->weight.at;

    OCN_ROWS (i)
        OCN_EACH (j)
            least[i * OCN_WIDE + j] = x[i * OCN_WIDE + j] -= zi[i] * wj[j] + zj[j] * wi[i];
}

void ocn_states_price(const ocn_states *states, size_t a, size_t b, ocn_plane *weight)
{
    const ocn_bench *bench = states->bench;
    const size_t count = ocn_meetings(states, a, b), at = a * (states->limit + 1) + b;
    const ocn_plane *by_hops =
        a == states->limit || b == states->limit ? bench->onwards : bench->price;
    const float *cold = bench->cold->at, *heat = bench->heat->at;
    float *least = bench->cost[at].at, *total = bench->total[at].at, *together = bench->spare[0].at;
    state_end end[2];

    OCN_ALL (p)
        least[p] = OCN_NEVER, together[p] = 0.0f, total[p] = count > 1 ? 0.0f : 1.0f;
    for (size_t l = 0; l < count; l++) {
        read_end(states, 0, a, b, l, &end[0]);
        read_end(states, 1, b, a, l, &end[1]);
        price_state(end, bench->product[parting(states, a, b, l)].at,
                    ocn_siblings(states->regions, l), by_hops[hops_at(states, a, b, l)].at,
                    together, least, weight[l].at);
        if (l == 0)
            price_centre(states, a, b, least, weight[0].at);
    }
    if (count <= 1) {
        OCN_ALL (p)
            weight[0].at[p] = 1.0f;
        return;
    }
    for (size_t l = 0; l < count; l++) {
        OCN_ALL (p) {
            const float x = ocn_exp2((least[p] - weight[l].at[p]) * cold[p]);

            weight[l].at[p] = x;
            total[p] += x;
        }
    }
    OCN_ALL (p)
        least[p] -= heat[p] * ocn_log2(total[p]);
}

/* For each terminal of one side, takes from `sums` the plane's pairs, each times the other's
 * factor. */
static void take_weighed(const ocn_states *states, size_t side, const float *restrict plane,
                         const float *restrict factor, ocn_wide *sums)
{
    float *restrict weighed = states->bench->spare[3].at;
    ocn_wide part;

    OCN_ROWS (i) {
        if (side == 0)
            OCN_EACH (j)
                weighed[i * OCN_WIDE + j] = plane[i * OCN_WIDE + j] * factor[j];
        else
            OCN_EACH (j)
                weighed[i * OCN_WIDE + j] = plane[i * OCN_WIDE + j] * factor[i];
    }
    ocn_side_sums(side, &states->bench->spare[3], &part);
    OCN_EACH (k)
        sums->at[k] -= part.at[k];
}

/* Adds to the gradient of the counts of one side, which lies at depth a. */
static inline void count_state(const ocn_states *states, size_t side, size_t a, size_t b, size_t l,
                               const ocn_plane *chance)
{
    ocn_wide *gradient = states->bench->y_gradient[side] + ocn_count_at(states->limit, a, l, b);
    const ocn_tile *other = states->tile[!side];
    const float more = (float)((b == 0) - (b == l)) + (other->even ? other->onward.at[0] : 0.0f);

    ocn_wide pairs;

    if (b == states->limit)
        return;
    ocn_side_sums(side, chance, &pairs);
    OCN_EACH (k) {
        gradient[0].at[k] += pairs.at[k];
        gradient[1].at[k] -= more * pairs.at[k];
    }
    if (!other->even)
        take_weighed(states, side, chance->at, other->onward.at, &gradient[1]);
}

void ocn_states_take(const ocn_states *states, size_t a, size_t b, const ocn_plane *weight)
{
    const ocn_bench *bench = states->bench;
    const size_t count = ocn_meetings(states, a, b), at = a * (states->limit + 1) + b;
    ocn_plane *by_hops =
        a == states->limit || b == states->limit ? bench->deep_chance : bench->chance;
    ocn_plane *chance = &bench->spare[0];
    float *lower = bench->spare[1].at, *scale = bench->spare[2].at;

    if (count == 0)
        return;
    OCN_ALL (p)
        scale[p] = bench->joint[at].at[p] / bench->total[at].at[p], lower[p] = 0.0f;
    for (size_t l = count; l-- > 0;) {
        float *slope = bench->slope[parting(states, a, b, l)].at;
        float *hops = by_hops[hops_at(states, a, b, l)].at;
        const float siblings = ocn_siblings(states->regions, l);

        OCN_ALL (p) {
            const float x = weight[l].at[p] * scale[p], below = lower[p];

            chance->at[p] = x;
            hops[p] += x;
            slope[p] += x - siblings * below;
            lower[p] = below + x;
        }
        count_state(states, 0, a, b, l, chance);
        count_state(states, 1, b, a, l, chance);
    }
    take_weighed(states, 0, chance->at, states->tile[1]->weight.at,
                 &states->tile[0]->centre.gradient[a]);
    take_weighed(states, 1, chance->at, states->tile[0]->weight.at,
                 &states->tile[1]->centre.gradient[b]);
}
