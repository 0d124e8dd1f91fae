/* Links: what the rules add. A link's price is paid at one hop. A pair cannot have fewer hops than
 * its shortest way over possible links, nor other hops than those that kept links give it. And with
 * a multiplier x >= 0, a limit of C changes says
 *
 *     C - (the pairs at one hop that are not old links) >= 0 */
#include "bound/ledger.h"

#include <math.h>

bool ocn_links_term(ocn_ledger *ledger, double unit)
{
    const ocn_multipliers *x = &ledger->proof.part[OCN_PART_CHANGES];
    const ocn_rule_table *links = ledger->links;
    const size_t n = ledger->shape->n, regions = ledger->proof.part[OCN_PART_REGIONS].rows;

    /* A price is lowered by more than all later roundings can raise it. So it need not count in the
     * mass, where one that is huge, and never paid, would ruin the bound. */
    ledger->per_price = (1.0 - ((double)regions + 16.0) * DBL_EPSILON) / unit;
    if (x->rows == 0)
        return true;
    if (!links || !ocn_has_size(x, 1, 1) || ocn_has_negative(x))
        return false;
    ocn_ledger_add(ledger, -(double)links->max_changes * x->values[0]);
    for (size_t i = 1; i < n; i++)
        for (size_t j = 0; j < i; j++)
            if (links->mark[i * n + j] & OCN_NEW)
                ledger->edge[ocn_pair(i, j)] -= x->values[0];
    ocn_ledger_count(ledger, (double)ocn_pair(n, 0) * x->values[0]);
    return true;
}

void ocn_links_price(const ocn_ledger *ledger, size_t i, size_t j, double *price, double swing)
{
    const ocn_rule_table *links = ledger->links;
    const size_t horizon = ledger->horizon, fewest = links->hops[i * links->n + j];
    const size_t most = ocn_most_hops(links, i, j, (size_t)ledger->far);
    const size_t first_beyond = ocn_most(horizon + 1, fewest);
    const double hop = ledger->hop[ocn_pair(i, j)];

    price[1] += ledger->per_price * links->price[i * links->n + j];
    for (size_t k = 1; k <= horizon; k++)
        if (k < fewest || k > most)
            price[k] = HUGE_VAL;
    price[horizon + 1] =
        first_beyond <= most ? (double)(hop < 0.0 ? most : first_beyond) * hop - swing : HUGE_VAL;
}
