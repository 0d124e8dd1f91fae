/* What a pair would pay for each number of hops, once all terms have written in the ledger. */
#ifndef OCN_PRICES_H
#define OCN_PRICES_H

#include "bound/ledger.h"

/* Fills and returns ledger->price: price_ij(k) for k = 0 .. K, and at K + 1 no more than the price
 * of any hops beyond K. Hops that the pair cannot have get HUGE_VAL. */
double *ocn_list_prices(const ocn_ledger *ledger, size_t i, size_t j);

static inline double ocn_smaller(double a, double b)
{
    return a < b ? a : b;
}

#endif
