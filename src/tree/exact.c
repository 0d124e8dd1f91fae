/* The last terminal is the root, and a set S of the others is a bit mask. F_k(S) is the least price
 * of a forest on S with at most k trees, counting the edge above each, and G_k(S) is the same for
 * two trees or more:
 *
 *     G_k(S) = min F_1(T) + F_k-1(S - T)     over the T that hold one chosen member, but not all
 *     F_1(S) = price(S) + min(F_d(v)-1(S - v) for v in S,  G_hub_degree-1(S))
 *     F_k(S) = min(F_1(S), G_k(S))
 *
 * The minimum in F_1 is 0 for a single terminal. G_1, F_0 and the empty set's F are infinite.
 *
 * With exact degrees every forest on S has c(S) trees, the sum of 2 - d(v). So k says nothing, and
 * there is one table F: it is F_1(S) where c(S) = 1, and G_2(S) elsewhere.
 *
 * The tables hold F and nothing else. Each entry is written once, from those of smaller sets.
 * Nearly all the time goes into G. Sets that differ only in their lowest three bits form a block,
 * and two blocks are combined in one go, with 27 sums and no branch. */
#include "tree/exact.h"

#include <float.h>
#include <math.h>

enum { BLOCK_BITS = 3, BLOCK_SETS = 1 << BLOCK_BITS, SPLITS_PER_POLL = 1 << 16, FEW_TABLES = 7 };

/* What earlier blocks tell of the sets S = high + low, by low. */
typedef struct {
    size_t high, bits;        /* `bits` of the lowest three are terminals other than the root */
    size_t trees;             /* c(high), modulo the range of size_t */
    double cut[BLOCK_SETS];   /* the weight between S and the rest */
    double under[BLOCK_SETS]; /* the least F_d(v)-1(S - v) for v in high */
    double *split;            /* G_k(S) over the T that part high, at split_row(k) + low */
} set_block;

static size_t split_row(size_t k)
{
    return (k - 2) * BLOCK_SETS;
}

static double lesser(double a, double b)
{
    return a < b ? a : b;
}

/* With limits, k goes up to the most children of a vertex other than the root. */
static size_t table_count(const ocn_shape *shape, size_t widest)
{
    return shape->exact ? 1 : ocn_most(ocn_least(widest, shape->n), 2) - 1;
}

/* The last k for which G_k is needed. */
static size_t last_split(const ocn_shape *shape, size_t tables)
{
    return shape->exact ? 2 : tables;
}

void ocn_exact_carve(ocn_exact *exact, ocn_arena *arena, const ocn_shape *shape, size_t widest)
{
    const size_t sets = shape->n <= OCN_EXACT_MOST ? (size_t)1 << (shape->n - 1) : SIZE_MAX;
    const size_t tables = table_count(shape, widest);

    exact->entries = OCN_TAKE(arena, ocn_times(tables, sets), double);
    exact->splits =
        tables > FEW_TABLES ? OCN_TAKE(arena, ocn_times(tables, BLOCK_SETS), double) : NULL;
}

double ocn_exact_work(const ocn_shape *shape, size_t widest)
{
    const size_t passes = last_split(shape, table_count(shape, widest)) - 1;
    double sets = 1.0, splits = 0.5 / 27.0; /* of blocks */

    for (size_t i = 1; i < shape->n; i++) {
        sets *= 2.0;
        splits *= 3.0;
    }
    return 200.0 + 14.0 * sets + (double)passes * (13.0 * sets + 20.0 * splits);
}

/* The sum of row[v] over the members of a set from `first` to `end` - 1. */
static double weight_to(const double *row, size_t set, size_t first, size_t end)
{
    double sum = 0.0;

    for (size_t v = first; v < end; v++)
        sum += (double)(int)(set >> v & 1) * row[v];
    return sum;
}

/* Sets block->cut, by additions alone. Each pair is looked at from its lower end v. */
static void cut_block(set_block *block, size_t n, const double *weight)
{
    const size_t high = block->high, bits = block->bits;

    block->cut[0] = 0.0;
    for (size_t v = bits; v < n; v++)
        block->cut[0] += weight_to(weight + v * n, high >> v & 1 ? ~high : high, v + 1, n);
    for (size_t v = bits; v-- > 0;) {
        const double *row = weight + v * n;
        const double inside = weight_to(row, high, bits, n);
        const double outside = weight_to(row, ~high, bits, n);
        const size_t bit = (size_t)1 << v;

        for (size_t low = 0; low >> bits == 0; low += 2 * bit) { /* v joins, or stays out */
            block->cut[low + bit] = block->cut[low] + outside + weight_to(row, ~low, v + 1, bits);
            block->cut[low] += inside + weight_to(row, low, v + 1, bits);
        }
    }
}

/* Sets block->under and block->trees. */
static void hang_block(set_block *block, const ocn_exact *exact, const ocn_shape *shape)
{
    block->trees = 0;
    for (size_t low = 0; low < BLOCK_SETS; low++)
        block->under[low] = HUGE_VAL;
    for (size_t v = BLOCK_BITS; block->high >> v > 0; v++) {
        if (!(block->high >> v & 1))
            continue;
        block->trees += 2 - shape->degree[v];
        if (shape->degree[v] > 1) {
            const double *children = ocn_forests(exact, shape->degree[v] - 1);
            const size_t rest = block->high ^ (size_t)1 << v;

            for (size_t low = 0; low < BLOCK_SETS; low++)
                block->under[low] = lesser(block->under[low], children[rest + low]);
        }
    }
}

/* least[S] falls to a[T] + b[S - T] for each T in S, over the four sets of two bits. */
static inline void combine_two_bits(const double *a, const double *b, double *least)
{
    least[0] = lesser(least[0], a[0] + b[0]);
    least[1] = lesser(least[1], lesser(a[0] + b[1], a[1] + b[0]));
    least[2] = lesser(least[2], lesser(a[0] + b[2], a[2] + b[0]));
    least[3] = lesser(least[3],
                      lesser(lesser(a[0] + b[3], a[3] + b[0]), lesser(a[1] + b[2], a[2] + b[1])));
}

/* split[L] = min first[T] + second[S - T] for each S = high + L of a block, over the T that hold
 * the lowest member of `high` but not all of it. Returns the pairs of blocks that it combined. */
static size_t split_high(const double *first, const double *second, size_t high, double *split)
{
    const size_t others = high & (high - 1);
    double least[BLOCK_SETS];
    size_t pairs = 0;

    for (size_t low = 0; low < BLOCK_SETS; low++)
        least[low] = HUGE_VAL;
    for (size_t rest = others; rest > 0; rest = (rest - 1) & others, pairs++) {
        const double *a = first + (high ^ rest), *b = second + rest;

        combine_two_bits(a, b, least);
        combine_two_bits(a + 4, b, least + 4);
        combine_two_bits(a, b + 4, least + 4);
    }
    for (size_t low = 0; low < BLOCK_SETS; low++)
        split[low] = least[low];
    return pairs;
}

/* G_k(high + low). Still to be tried are the T that hold all of `high`, or if that is empty the
 * lowest member. */
static double split_of(const set_block *block, const ocn_exact *exact, size_t low, size_t k)
{
    const double *single = ocn_forests(exact, 1), *fewer = ocn_forests(exact, k - 1);
    const size_t others = block->high > 0 ? low : low & (low - 1);
    double split = block->split[split_row(k) + low];

    for (size_t rest = others; rest > 0; rest = (rest - 1) & others)
        split = lesser(split, single[block->high + (low ^ rest)] + fewer[rest]);
    return split;
}

/* Writes each F_k(high + low), for a set that is not empty. */
static void write_set(const ocn_exact *exact, const ocn_shape *shape, const set_block *block,
                      size_t low, double stretch)
{
    const size_t set = block->high + low;
    double under = (set & (set - 1)) != 0 ? block->under[low] : 0.0;
    size_t trees = block->trees;

    for (size_t v = 0; low >> v > 0; v++) {
        if (!(low >> v & 1))
            continue;
        trees += 2 - shape->degree[v];
        if (shape->degree[v] > 1)
            under = lesser(under, ocn_forests(exact, shape->degree[v] - 1)[set ^ (size_t)1 << v]);
    }
    const size_t hub_children = ocn_least(ocn_most(shape->hub_degree, 1) - 1, exact->tables);
    if (hub_children >= 2)
        under = lesser(under, split_of(block, exact, low, hub_children));

    const double single = lesser(block->cut[low], stretch * block->cut[low]) + under;
    ocn_forests(exact, 1)[set] =
        shape->exact && trees != 1 ? split_of(block, exact, low, 2) : single;
    for (size_t k = 2; k <= exact->tables; k++)
        ocn_forests(exact, k)[set] = lesser(single, split_of(block, exact, low, k));
}

static bool fill_tables(const ocn_exact *exact, const ocn_shape *shape, const double *weight,
                        double stretch, ocn_watch *watch)
{
    double few[FEW_TABLES * BLOCK_SETS];
    set_block block;
    size_t splits = 0;

    for (size_t k = 1; k <= exact->tables; k++)
        ocn_forests(exact, k)[0] = HUGE_VAL;
    block.split = exact->tables > FEW_TABLES ? exact->splits : few;
    block.bits = ocn_least(shape->n - 1, BLOCK_BITS);
    for (block.high = 0; block.high < exact->sets; block.high += BLOCK_SETS) {
        cut_block(&block, shape->n, weight);
        hang_block(&block, exact, shape);
        for (size_t k = 2; k <= last_split(shape, exact->tables); k++) {
            splits += split_high(ocn_forests(exact, 1), ocn_forests(exact, k - 1), block.high,
                                 block.split + split_row(k));
            if (splits >= SPLITS_PER_POLL) {
                splits = 0;
                if (ocn_should_stop(watch))
                    return false;
            }
        }
        for (size_t low = block.high == 0; low >> block.bits == 0; low++)
            write_set(exact, shape, &block, low, stretch);
    }
    return true;
}

double ocn_exact_split(const ocn_exact *exact, size_t set, size_t k, size_t *part)
{
    const size_t others = k > 1 ? set & (set - 1) : 0;
    double best = HUGE_VAL;

    *part = set;
    for (size_t rest = others; rest > 0; rest = (rest - 1) & others) {
        const double split = ocn_forests(exact, 1)[set ^ rest] + ocn_forests(exact, k - 1)[rest];

        if (split < best) {
            best = split;
            *part = set ^ rest;
        }
    }
    return best;
}

/* Rounding: the result is the least of the computed prices of all trees, so it is enough to limit
 * the error of each. A weight passes through at most 2 n additions into a cut, one product, and
 * 4 n additions into the price, each good to little over DBL_EPSILON / 2. It lies on at most n - 1
 * edges, and min(c, stretch c) magnifies an error by at most 1 + stretch. DBL_MIN is for products
 * that underflow. Flows cost at least their total, so for them this is a small relative error. */
static double exact_error(size_t n, const double *weight, double stretch)
{
    double total = 0.0;

    for (size_t i = 0; i < n; i++)
        for (size_t j = 0; j < i; j++)
            total += fabs(weight[i * n + j]);
    return 4.0 * (double)(n * n) * (DBL_EPSILON * (1.0 + fabs(stretch)) * total + DBL_MIN);
}

bool ocn_exact_solve(ocn_exact *exact, const ocn_shape *shape, const double *weight, double stretch,
                     ocn_watch *watch, ocn_estimate *least)
{
    const size_t n = shape->n, all = ((size_t)1 << (n - 1)) - 1;
    size_t widest = shape->hub_degree, part;

    for (size_t i = 0; i < n; i++)
        widest = ocn_most(widest, shape->degree[i]);
    exact->sets = all + 1;
    exact->tables = table_count(shape, widest);
    if (!fill_tables(exact, shape, weight, stretch, watch))
        return false;
    least->value = lesser(ocn_forests(exact, 1)[all],
                          ocn_exact_split(exact, all, shape->degree[n - 1], &part));
    least->error = exact_error(n, weight, stretch);
    return true;
}
