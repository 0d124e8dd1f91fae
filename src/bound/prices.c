#include "bound/prices.h"

#include <math.h>

double *ocn_list_prices(const ocn_ledger *ledger, size_t i, size_t j)
{
    const size_t pair = ocn_pair(i, j), horizon = ledger->horizon;
    const size_t *degree = ledger->shape->degree;
    const double hop = ledger->hop[pair];
    double *price = ledger->price, power = ledger->power[pair];

    price[0] = HUGE_VAL;
    for (size_t k = 1; k <= horizon; k++) {
        power *= ledger->q;
        price[k] = (double)k * hop + power;
    }
    price[1] -= ledger->edge[pair];
    ocn_levels_price(ledger, i, j, price);
    ocn_levels_price(ledger, j, i, price);
    ocn_kraft_price(ledger, i, price);
    ocn_kraft_price(ledger, j, price);
    ocn_rooted_price(ledger, i, j, price);
    ocn_rooted_price(ledger, j, i, price);

    /* From K + 1 to `far` hops, only R and G are left. K is at most `far`. */
    const double beyond = (hop < 0.0 ? ledger->far : (double)(horizon + 1)) * hop;
    price[horizon + 1] =
        (double)horizon < ledger->far ? beyond - fabs(power * ledger->q) : HUGE_VAL;
    if (!OCN_LEAN && ledger->links)
        ocn_links_price(ledger, i, j, price, fabs(power * ledger->q));

    /* Two leaves are never neighbours, among more than two terminals. */
    if (degree[i] == 1 && degree[j] == 1)
        price[1] = HUGE_VAL;
    return price;
}
