/* The prices of pairs by their hops, and the slopes that follow from the chances of those hops. */
#ifndef OCN_ASCENT_PRICES_H
#define OCN_ASCENT_PRICES_H

#include "ascent/field.h"

/* What the prices of all terminals, or of a region's, are made of. Rows are `width` long. */
typedef struct {
    size_t width, horizon;
    float far;
    float *onward;
    float *hop, *edge;    /* as in the field */
    float *levels;        /* y, with a last row of 0 */
    float *gradient;      /* of y */
    float *fewest, *most; /* as in the field */
} ocn_pairs;

ocn_pairs ocn_pairs_of(const ocn_field *field);

/* price[k - 1], for k = 1 .. K hops and for beyond, of the pairs of i with j and those after it. */
void ocn_pairs_list(const ocn_pairs *pairs, size_t i, size_t j, ocn_wide *restrict price);

/* For the same pairs, whose hops have the chances share times weight: writes the slopes over R
 * and E, and adds to the gradient of the levels. That of i goes to `own`, K long, ... */
void ocn_pairs_take_slopes(const ocn_pairs *pairs, size_t i, size_t j,
                           const ocn_wide *restrict weight, const float *restrict share,
                           ocn_wide *restrict own);

/* ... until this moves it to its place, and clears `own`. */
void ocn_pairs_settle(const ocn_pairs *pairs, size_t i, ocn_wide *own);

/* Kraft's inequality is priced as levels. This comes before any list. */
void ocn_levels_charge(ocn_field *field);

/* Lets each pair choose its hops alone, and takes the slopes. Uses 2 K + 1 of field->lanes. */
void ocn_price_pairs(ocn_field *field);

/* After the slopes are taken: climbs the levels, and makes the slopes symmetric. */
void ocn_levels_climb(ocn_field *field);

#endif
