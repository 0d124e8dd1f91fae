/* Opens the ledger, lets each term write in it, and charges each pair its cheapest price. */
#include "bound/combined.h"

#include "bound/prices.h"
#include "bound/regions.h"
#include "bound/simple.h"

/* Covers every underflow, and all that later products make of it. */
#define COMBINED_UNDERFLOW 1e-120

void ocn_combined_carve(ocn_ledger *ledger, ocn_arena *arena, const ocn_instance *instance,
                        size_t cluster_size)
{
    const size_t n = instance->shape.n, pairs = ocn_pair_count(n);

    ledger->shape = &instance->shape;
    ledger->widest = instance->widest;
    ledger->hop = OCN_TAKE(arena, pairs, double);
    ledger->edge = OCN_TAKE(arena, pairs, double);
    ledger->power = OCN_TAKE(arena, pairs, double);
    ledger->price = OCN_TAKE(arena, OCN_HORIZON_MOST + 2, double);
    ledger->depth = NULL;
    ledger->vector = OCN_TAKE(arena, n, double);
    ocn_huffman_carve(&ledger->huffman, arena, &instance->shape);
    ocn_cluster_carve(ledger, arena, n > 2 ? cluster_size : 0);
}

size_t ocn_cluster_size_of(const ocn_multipliers *proof, size_t count)
{
    for (size_t k = 0; k < count; k++)
        if (proof[k].rows > 0 && ocn_is_named(&proof[k], ocn_part_name(OCN_PART_CLUSTERS)))
            return proof[k].columns;
    return 0;
}

/* R = A / unit, and all else 0. */
static void open_ledger(ocn_ledger *ledger, const ocn_instance *instance, double unit)
{
    const size_t n = instance->shape.n;

    for (size_t i = 1, p = 0; i < n; i++) {
        for (size_t j = 0; j < i; j++, p++) {
            ledger->hop[p] = instance->flow[i * n + j] / unit;
            ledger->edge[p] = ledger->power[p] = 0.0;
        }
    }
    ledger->far = (double)ocn_shape_far(&instance->shape);
    ledger->q = 0.0;
    ledger->links = ocn_has_rules(instance) ? instance->links : NULL;
    ledger->constant = (ocn_estimate){0.0, COMBINED_UNDERFLOW};
    ledger->mass = ledger->far * instance->total / unit;
    ledger->entries = 1.0;
}

static double cheapest_price(const ocn_ledger *ledger, size_t i, size_t j)
{
    const double *price = ocn_list_prices(ledger, i, j);
    double least = HUGE_VAL;

    for (size_t k = 1; k <= ledger->horizon + 1; k++)
        least = ocn_smaller(least, price[k]);
    return least;
}

/* Whether the proof has any block of the regions. */
static bool speaks_of_regions(const ocn_proof *proof)
{
    for (size_t part = OCN_PART_REGIONS; part < OCN_PARTS; part++)
        if (proof->part[part].rows > 0)
            return true;
    return false;
}

bool ocn_combined_check(ocn_ledger *ledger, const ocn_instance *instance,
                        const ocn_multipliers *proof, size_t count, ocn_watch *watch,
                        ocn_estimate *bound)
{
    const ocn_multipliers *part = ledger->proof.part;
    const size_t n = instance->shape.n;
    const size_t most_hops = ocn_least(OCN_HORIZON_MOST, ocn_shape_far(&instance->shape));

    if (n < 3 || !ocn_proof_read(&ledger->proof, proof, count) ||
        !ocn_has_size(&part[OCN_PART_UNIT], 1, 1) || !ocn_has_size(&part[OCN_PART_HORIZON], 1, 1))
        return false;

    const double unit = part[OCN_PART_UNIT].values[0];
    if (unit < 1.0 / OCN_PROOF_LIMIT ||
        !ocn_read_index(part[OCN_PART_HORIZON].values[0], most_hops + 1, &ledger->horizon) ||
        ledger->horizon == 0)
        return false;

    ledger->watch = watch;
    open_ledger(ledger, instance, unit);
    if (!ocn_levels_term(ledger) || !ocn_kraft_term(ledger) || !ocn_rooted_term(ledger) ||
        !ocn_huffman_term(ledger) || !ocn_spread_term(ledger) || !ocn_balance_term(ledger) ||
        !ocn_edges_term(ledger) || !ocn_parity_term(ledger) || !ocn_triangle_term(ledger) ||
        !ocn_cluster_term(ledger) || (!OCN_LEAN && !ocn_links_term(ledger, unit)))
        return false;
    if (speaks_of_regions(&ledger->proof) && (OCN_LEAN || !ocn_regions_charge(ledger)))
        return false;
    for (size_t i = 1; i < n && !ocn_should_stop(watch); i++)
        for (size_t j = 0; j < i; j++)
            if (OCN_LEAN || !ocn_in_region(ledger, i, j))
                ocn_ledger_add(ledger, cheapest_price(ledger, i, j));

    /* An entry is rounded once for each later one, K + 1 times by the powers, and 15 times else. */
    const double roundings = ledger->entries + (double)ledger->horizon + 16.0;
    const double error = ledger->constant.error + roundings * DBL_EPSILON * ledger->mass;
    *bound =
        ocn_with_flow_error((ocn_estimate){unit * ledger->constant.value, unit * error}, instance);
    return !ocn_should_stop(watch) && bound->error <= DBL_MAX;
}
