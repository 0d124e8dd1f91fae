/* A pair's price is split among the regions that hold it, in proportion to their shares >= 0. Each
 * region adds its depth term, which is at most 0, and is charged its cheapest states:
 *
 *     sum over i of min own_i(a) + sum over i < j of min (place_ij(a, b, l) + part price_ij(hops))
 *
 * The hops are those of the whole tree: a + b - 2 l, or at least that if an end is at the limit. */
#include "bound/regions.h"

#include "bound/prices.h"
#include "linalg/vector.h"

#include <math.h>

void ocn_regions_carve(ocn_ledger *ledger, ocn_arena *arena)
{
    const size_t n = ledger->shape->n;

    ledger->shares = OCN_TAKE(arena, ocn_pair_count(n), double);
    ledger->depth = OCN_TAKE(arena, 1, ocn_depth_term);
    ledger->region = OCN_TAKE(arena, n, size_t);
}

bool ocn_has_regions(const ocn_multipliers *proof, size_t count)
{
    for (size_t k = 0; k < count; k++)
        if (proof[k].rows > 0 && ocn_is_named(&proof[k], ocn_part_name(OCN_PART_REGIONS)))
            return true;
    return false;
}

/* False unless the region's members are distinct terminals. */
static bool read_members(ocn_ledger *ledger, size_t region)
{
    const ocn_multipliers *regions = &ledger->proof.part[OCN_PART_REGIONS];
    size_t *member = ledger->region;

    for (size_t i = 0; i < regions->columns; i++) {
        if (!ocn_read_index(ocn_row(regions, region)[i], ledger->shape->n, &member[i]))
            return false;
        for (size_t j = 0; j < i; j++)
            if (member[i] == member[j])
                return false;
    }
    return true;
}

static double share_of(const ocn_ledger *ledger, size_t region, size_t i, size_t j)
{
    const ocn_multipliers *shares = &ledger->proof.part[OCN_PART_REGION_SHARES];

    return shares->rows > 0 ? ocn_row(shares, region)[ocn_pair(i, j)] : 1.0;
}

static bool add_up_shares(ocn_ledger *ledger)
{
    const ocn_multipliers *regions = &ledger->proof.part[OCN_PART_REGIONS];
    const ocn_multipliers *shares = &ledger->proof.part[OCN_PART_REGION_SHARES];
    const size_t *member = ledger->region;

    if (shares->rows > 0 && (!ocn_has_size(shares, regions->rows, ocn_pair(regions->columns, 0)) ||
                             ocn_has_negative(shares)))
        return false;
    ocn_fill(ocn_pair(ledger->shape->n, 0), 0.0, ledger->shares);
    for (size_t r = 0; r < regions->rows; r++) {
        if (!read_members(ledger, r))
            return false;
        for (size_t i = 1; i < regions->columns; i++)
            for (size_t j = 0; j < i; j++)
                ledger->shares[ocn_pair(member[i], member[j])] += share_of(ledger, r, i, j);
    }
    return true;
}

static double cheapest_depth(const ocn_ledger *ledger, size_t i)
{
    ocn_depth_term *term = ledger->depth;
    double least = HUGE_VAL;

    ocn_depth_own(ledger, term, i);
    for (size_t a = 0; a <= term->limit; a++)
        least = ocn_smaller(least, term->own[a]);
    return least;
}

static double cheapest_state(const ocn_ledger *ledger, size_t region, size_t i, size_t j)
{
    ocn_depth_term *term = ledger->depth;
    const size_t *member = ledger->region, limit = term->limit, beyond = ledger->horizon + 1;
    const double share = share_of(ledger, region, i, j);
    const double part = share > 0.0 ? share / ledger->shares[ocn_pair(member[i], member[j])] : 0.0;
    double *price = ocn_list_prices(ledger, member[i], member[j]);
    double onwards[OCN_HORIZON_MOST + 2] = {0.0}, from_here = HUGE_VAL, least = HUGE_VAL;

    for (size_t k = beyond + 1; k-- > 0;) {
        price[k] = price[k] < HUGE_VAL ? part * price[k] : HUGE_VAL;
        onwards[k] = from_here = ocn_smaller(from_here, price[k]);
    }
    ocn_depth_place(ledger, term, i, j);
    for (size_t a = 0; a <= limit; a++) {
        for (size_t b = 0; b <= limit; b++) {
            const double *by_hops = a == limit || b == limit ? onwards : price;
            double cheapest = HUGE_VAL;

            for (size_t l = 0; l <= a && l <= b; l++)
                cheapest = ocn_smaller(cheapest, term->place[a][b][l] +
                                                     by_hops[ocn_least(a + b - 2 * l, beyond)]);
            least = ocn_smaller(least, cheapest);
        }
    }
    return least;
}

bool ocn_regions_charge(ocn_ledger *ledger)
{
    const size_t regions = ledger->proof.part[OCN_PART_REGIONS].rows;
    ocn_depth_term *term = ledger->depth;

    if (!term || !ocn_depth_read(ledger, term) || !add_up_shares(ledger))
        return false;
    for (size_t r = 0; r < regions; r++) {
        if (!read_members(ledger, r) || !ocn_depth_open(ledger, term, r))
            return false;
        for (size_t i = 0; i < term->size && !ocn_should_stop(ledger->watch); i++) {
            ocn_ledger_add(ledger, cheapest_depth(ledger, i));
            for (size_t j = 0; j < i; j++)
                ocn_ledger_add(ledger, cheapest_state(ledger, r, i, j));
        }
    }
    /* The sums over regions, weights, agreements, columns of squares, and levels. */
    ledger->entries +=
        (double)(regions + 2 * term->size + term->level_end[term->limit] + 2 * term->limit + 8);
    return true;
}
