/* The four parts of the depth term. Each adds up to 0 or less, in the true states of any tree. H is
 * the widest degree, so a vertex at depth t has at most c_t children: H at the root, else H - 1.
 *
 * AGREEMENT. Each pair of i gains m_ij(a), and i itself loses them all.
 *
 * CENTRE. Unless i is the root, the members that meet it at l = 0 are those outside its branch:
 *
 *     z_i(a) (outside - sum of their w_j) <= 0,        z >= 0
 *
 * COUNTS. Of the vertices that meet i at depth l, just one lies at depth l: its ancestor, or i
 * itself. Those at depth b + 1 are the children of those at depth b, less the child that leads to
 * i. The multiplier y_i(a, l, b) goes with the line that counts depth b, and is 0 at b = T. With
 * limits these lines say "at most", so y >= 0 for b > l. Hubs, and terminals that are no members,
 * go unseen. That does no harm if even one of H links would add no less than 0.
 *
 * SQUARES. At a vertex of depth u - 1, let f be the sum of v over the subtree of a child. By
 * Cauchy and Schwarz, (sum of f)^2 - c (sum of f^2) <= 0. A member's v may depend on its depth:
 * it has a few rows of them, and names the slot that each depth takes. */
#include "bound/term_depth.h"

#include "linalg/vector.h"

#include <math.h>

typedef struct {
    double onward, weight; /* d - 1, and w */
    const double *agreement, *centre, *counts, *slot, *squares;
} depth_member;

static depth_member member_at(const ocn_ledger *ledger, const ocn_depth_term *term, size_t i)
{
    const ocn_multipliers *part = ledger->proof.part;
    const size_t row = term->first + i;

    return (depth_member){ocn_onward(ledger, ledger->region[i]),
                          part[OCN_PART_DEPTH_WEIGHTS].values[row],
                          ocn_row(&part[OCN_PART_DEPTH_AGREEMENT], row),
                          ocn_row(&part[OCN_PART_DEPTH_CENTRE], row),
                          ocn_row(&part[OCN_PART_DEPTH_COUNTS], row),
                          ocn_row(&part[OCN_PART_DEPTH_SLOTS], row),
                          ocn_row(&part[OCN_PART_DEPTH_SQUARES], row * term->slots)};
}

/* y(a, l, b) */
static inline double count_at(size_t limit, const double *y, size_t a, size_t l, size_t b)
{
    return b < limit ? y[(a * limit + l) * limit + b] : 0.0;
}

/* What a vertex of onward + 1 links adds to the counts, if it lies at depth b and meets i at l. */
static inline double counted(size_t limit, const double *y, size_t a, size_t l, size_t b,
                             double onward)
{
    const double children = onward + (b == 0) - (b == l);

    return count_at(limit, y, a, l, b) - children * count_at(limit, y, a, l, b + 1);
}

/* c_(u-1) - 1 */
static double siblings(const ocn_ledger *ledger, size_t u)
{
    return (double)ledger->widest - (u == 1 ? 1.0 : 2.0);
}

/* The product of two rows of squares, over the columns of level u. */
static double level_product(const ocn_depth_term *term, size_t u, const double *x, const double *y)
{
    const size_t start = term->level_end[u - 1], count = term->level_end[u] - start;

    return count > 0 ? ocn_dot(count, x + start, y + start) : 0.0;
}

void ocn_depth_own(const ocn_ledger *ledger, ocn_depth_term *term, size_t i)
{
    const depth_member me = member_at(ledger, term, i);
    const size_t limit = term->limit;

    for (size_t a = 0; a <= limit; a++) {
        const double *v = me.squares + (size_t)me.slot[a] * term->level_end[limit];
        double own = a > 0 ? me.centre[a] * term->outside : 0.0;

        for (size_t j = 0; j < term->size; j++)
            own -= j != i ? me.agreement[j * (limit + 1) + a] : 0.0;
        for (size_t l = 0; l < a; l++)
            own -= count_at(limit, me.counts, a, l, l);
        own -= (me.onward + (a == 0)) * count_at(limit, me.counts, a, a, a + 1);
        for (size_t u = 1; u <= a; u++)
            own -= siblings(ledger, u) * level_product(term, u, v, v);
        term->own[a] = a == 0 && me.onward == 0.0 ? HUGE_VAL : own;
    }
}

void ocn_depth_place(const ocn_ledger *ledger, ocn_depth_term *term, size_t i, size_t j)
{
    const depth_member me = member_at(ledger, term, i), you = member_at(ledger, term, j);
    const size_t limit = term->limit, columns = term->level_end[limit];

    for (size_t s = 0; s < term->slots; s++)
        for (size_t t = 0; t < term->slots; t++)
            for (size_t u = 1; u <= limit; u++)
                term->product[s][t][u] =
                    level_product(term, u, me.squares + s * columns, you.squares + t * columns);

    for (size_t a = 0; a <= limit; a++) {
        for (size_t b = 0; b <= limit; b++) {
            const double *product = term->product[(size_t)me.slot[a]][(size_t)you.slot[b]];
            const size_t last = ocn_least(a, b);
            double *place = term->place[a][b];
            double both = me.agreement[j * (limit + 1) + a] + you.agreement[i * (limit + 1) + b];

            for (size_t l = 0; l <= last; l++) {
                place[l] = both + counted(limit, me.counts, a, l, b, you.onward) +
                           counted(limit, you.counts, b, l, a, me.onward);
                if (l < last) { /* they part at level l + 1, or else are together there */
                    place[l] += 2.0 * product[l + 1];
                    both -= 2.0 * siblings(ledger, l + 1) * product[l + 1];
                }
            }
            place[0] -= (a > 0 ? me.centre[a] * you.weight : 0.0) +
                        (b > 0 ? you.centre[b] * me.weight : 0.0);

            /* Above the limit, l = last puts the higher end over the lower. */
            if (last < limit && (a == b || (a < b ? me.onward : you.onward) == 0.0))
                place[last] = HUGE_VAL;
        }
    }
}

static bool counts_suit(const ocn_ledger *ledger, const ocn_depth_term *term, const double *y)
{
    const ocn_shape *shape = ledger->shape;
    const bool unseen = shape->hub_degree > 0 || term->size < shape->n;
    const size_t limit = term->limit;

    for (size_t a = 0; a <= limit; a++) {
        for (size_t l = 0; l <= a; l++) {
            for (size_t b = l < a ? l : l + 1; b < limit; b++) {
                if (unseen && counted(limit, y, a, l, b, (double)ledger->widest - 1.0) < 0.0)
                    return false;
                if (!shape->exact && b > l && count_at(limit, y, a, l, b) < 0.0)
                    return false;
            }
        }
    }
    return true;
}

/* The absolute values of the region's squares, over all pairs and members, add up to no more. */
static double mass_of_squares(const ocn_ledger *ledger, const ocn_depth_term *term)
{
    const ocn_multipliers *v = &ledger->proof.part[OCN_PART_DEPTH_SQUARES];
    double mass = 0.0;

    for (size_t column = 0; column < v->columns; column++) {
        double norm = 0.0;

        for (size_t r = 0; r < term->size * term->slots; r++)
            norm += fabs(ocn_row(v, term->first * term->slots + r)[column]);
        mass += (double)ledger->widest * norm * norm;
    }
    return mass;
}

bool ocn_depth_open(ocn_ledger *ledger, ocn_depth_term *term, size_t region)
{
    const size_t size = term->size, limit = term->limit;
    const double *w = ocn_row(&ledger->proof.part[OCN_PART_DEPTH_WEIGHTS], region);
    const double total = ocn_norm(size, w);
    /* Fewer than 2 n vertices are counted, seen or not, and each takes y up to H + 1 times. */
    const double counters = 2.0 * (double)ledger->shape->n * (double)(ledger->widest + 1);
    size_t slot;

    term->first = region * size;
    term->outside = total / 2.0;
    for (size_t i = 0; i < size; i++) {
        const depth_member me = member_at(ledger, term, i);

        term->outside = total - w[i] < term->outside ? total - w[i] : term->outside;
        for (size_t a = 0; a <= limit; a++)
            if (!ocn_read_index(me.slot[a], term->slots, &slot))
                return false;
        if (!counts_suit(ledger, term, me.counts))
            return false;
        ledger->mass += 2.0 * ocn_norm(size * (limit + 1), me.agreement) +
                        2.0 * total * ocn_norm(limit + 1, me.centre) +
                        counters * ocn_norm((limit + 1) * limit * limit, me.counts);
    }
    ledger->mass += mass_of_squares(ledger, term);
    return true;
}

bool ocn_depth_read(const ocn_ledger *ledger, ocn_depth_term *term)
{
    const ocn_multipliers *part = ledger->proof.part, *levels = &part[OCN_PART_DEPTH_LEVELS];
    const ocn_multipliers *squares = &part[OCN_PART_DEPTH_SQUARES];
    const size_t regions = part[OCN_PART_REGIONS].rows, size = part[OCN_PART_REGIONS].columns;
    const size_t members = regions * size, limit = levels->columns;
    size_t count;

    if (regions == 0 || size < 2 || size > ledger->shape->n || levels->rows != 1 || limit < 1 ||
        limit > OCN_DEPTH_MOST)
        return false;
    term->size = size;
    term->limit = limit;
    term->slots = squares->rows / members;
    term->level_end[0] = 0;
    for (size_t u = 1; u <= limit; u++) {
        if (!ocn_read_index(levels->values[u - 1], squares->columns + 1, &count))
            return false;
        term->level_end[u] = ocn_plus(term->level_end[u - 1], count);
    }
    return term->slots >= 1 && term->slots <= limit + 1 && squares->columns > 0 &&
           ocn_has_size(squares, members * term->slots, term->level_end[limit]) &&
           ocn_has_size(&part[OCN_PART_DEPTH_SLOTS], members, limit + 1) &&
           ocn_has_size(&part[OCN_PART_DEPTH_AGREEMENT], members, size * (limit + 1)) &&
           ocn_has_size(&part[OCN_PART_DEPTH_COUNTS], members, (limit + 1) * limit * limit) &&
           ocn_has_size(&part[OCN_PART_DEPTH_CENTRE], members, limit + 1) &&
           ocn_has_size(&part[OCN_PART_DEPTH_WEIGHTS], regions, size) &&
           !ocn_has_negative(&part[OCN_PART_DEPTH_CENTRE]) &&
           !ocn_has_negative(&part[OCN_PART_DEPTH_WEIGHTS]);
}
