#include "tree/rule_table.h"

#include <math.h>
#include <string.h>

enum { WORD_BITS = 32, UNLISTED = 8 };

static size_t words_for(size_t n)
{
    return n / WORD_BITS + 1;
}

ocn_rule_table *ocn_rule_table_carve(ocn_arena *arena, size_t n)
{
    ocn_rule_table *place = OCN_TAKE(arena, 1, ocn_rule_table), table = {.n = n};

    table.mark = OCN_TAKE(arena, ocn_times(n, n), unsigned char);
    table.price = OCN_TAKE(arena, ocn_times(n, n), double);
    table.hops = OCN_TAKE(arena, ocn_times(n, n), uint32_t);
    table.group = OCN_TAKE(arena, n, size_t);
    table.bits = OCN_TAKE(arena, ocn_times(ocn_plus(n, 1), words_for(n)), uint32_t);
    table.queue = OCN_TAKE(arena, n, size_t);
    table.nearest = OCN_TAKE(arena, n, double);
    if (place)
        *place = table;
    return place;
}

/* ---- What the rules say ---- */

static void set_marks(ocn_rule_table *table, size_t i, size_t j, unsigned mark)
{
    table->mark[i * table->n + j] = table->mark[j * table->n + i] = (unsigned char)mark;
}

static void set_rule(ocn_rule_table *table, ocn_link link)
{
    const size_t n = table->n, i = link.from, j = link.to;
    const double price = link.rule == OCN_LINK_PRICED ? link.price : 0.0;
    const unsigned mark = link.rule == OCN_LINK_KEEP    ? OCN_KEPT
                          : link.rule == OCN_LINK_NEVER ? OCN_BARRED
                                                        : 0;

    set_marks(table, i, j, (table->mark[i * n + j] & OCN_NEW) | mark);
    table->price[i * n + j] = table->price[j * n + i] = price;
}

static bool set_rules(ocn_rule_table *table, const ocn_rules *rules)
{
    const size_t n = table->n;
    const bool limited = ocn_rules_limit_changes(rules, n);

    table->max_changes = limited ? rules->max_changes : 0;
    memset(table->mark, limited ? UNLISTED | OCN_NEW : UNLISTED, n * n);
    for (size_t k = 0; k < rules->old_count; k++)
        set_marks(table, rules->old_links[k].from, rules->old_links[k].to, UNLISTED);
    for (size_t k = 0; k < rules->link_count; k++) {
        if (!(table->mark[rules->links[k].from * n + rules->links[k].to] & UNLISTED))
            return false;
        set_rule(table, rules->links[k]);
    }
    for (size_t i = 0; i < n; i++) {
        set_rule(table, (ocn_link){i, i, OCN_LINK_NEVER, 0.0});
        for (size_t j = 0; j < i; j++)
            if (table->mark[i * n + j] & UNLISTED)
                set_rule(table, (ocn_link){i, j, rules->other_rule, rules->other_price});
    }
    return true;
}

/* ---- What follows ---- */

/* Makes the graph for measure_hops(): the pairs whose marks, under the mask, are as wanted. */
static void choose_links(ocn_rule_table *table, unsigned mask, unsigned wanted)
{
    const size_t n = table->n, words = words_for(n);

    memset(table->bits, 0, n * words * sizeof *table->bits);
    for (size_t i = 0; i < n; i++)
        for (size_t j = 0; j < n; j++)
            if ((table->mark[i * n + j] & mask) == wanted)
                table->bits[i * words + j / WORD_BITS] |= (uint32_t)1 << j % WORD_BITS;
}

/* A breadth-first search. Sets the hops from `source` to the terminals that it reaches, lists those
 * in the queue, and returns their number. */
static size_t measure_hops(ocn_rule_table *table, size_t source)
{
    const size_t n = table->n, words = words_for(n);
    uint32_t *hops = table->hops + source * n, *seen = table->bits + n * words;
    size_t *queue = table->queue, count = 1;

    memset(seen, 0, words * sizeof *seen);
    seen[source / WORD_BITS] = (uint32_t)1 << source % WORD_BITS;
    queue[0] = source;
    hops[source] = 0;
    for (size_t k = 0; k < count && count < n; k++) {
        for (size_t w = 0; w < words; w++) {
            uint32_t fresh = table->bits[queue[k] * words + w] & ~seen[w];

            seen[w] |= fresh;
            for (size_t j = w * WORD_BITS; fresh > 0; fresh /= 2, j++) {
                if (fresh & 1) {
                    hops[j] = hops[queue[k]] + 1;
                    queue[count++] = j;
                }
            }
        }
    }
    return count;
}

/* Kept links fix the hops within each group. Its name is its last terminal. */
static void measure_groups(ocn_rule_table *table)
{
    choose_links(table, OCN_KEPT, OCN_KEPT);
    for (size_t i = 0; i < table->n; i++)
        for (size_t k = measure_hops(table, i); k-- > 0;)
            table->group[table->queue[k]] = i;
}

/* Bars the links that the kept ones leave no room for: within a group, at a terminal that they
 * fill, and new ones once they use up the changes. False if they break a limit, or form a loop. */
static bool bar_crowded_links(ocn_rule_table *table, const ocn_shape *shape)
{
    const size_t n = table->n;
    size_t *kept = table->queue, ends = 0, new_ends = 0, groups = 0;

    measure_groups(table);
    for (size_t i = 0; i < n; i++) {
        kept[i] = 0;
        for (size_t j = 0; j < n; j++) {
            kept[i] += table->mark[i * n + j] & OCN_KEPT;
            new_ends += table->mark[i * n + j] == (OCN_KEPT | OCN_NEW);
        }
        if (kept[i] > shape->degree[i])
            return false;
        ends += kept[i];
        groups += table->group[i] == i;
    }
    for (size_t i = 0; i < n; i++) {
        for (size_t j = 0; j < n; j++) {
            unsigned char *mark = &table->mark[i * n + j];
            const bool full = kept[i] == shape->degree[i] || kept[j] == shape->degree[j];
            const bool spent = *mark & OCN_NEW && new_ends == 2 * table->max_changes;

            if (!(*mark & OCN_KEPT) && (table->group[i] == table->group[j] || full || spent))
                *mark |= OCN_BARRED;
        }
    }
    return ends == 2 * (n - groups);
}

/* The least price, or the fewest changes, of a tree that has all kept links and no barred one,
 * whatever its degrees. HUGE_VAL if there is none. Prim's method: kept links weigh less than any
 * other, and the changes among them are counted apart. */
static double least_spanning(ocn_rule_table *table, bool of_changes)
{
    const size_t n = table->n;
    size_t *outside = table->queue, v = n - 1;
    double *nearest = table->nearest, sum = 0.0;

    for (size_t i = 0; i < n; i++) {
        outside[i] = i;
        nearest[i] = HUGE_VAL;
    }
    for (size_t left = n - 1; left > 0; left--) {
        size_t best = 0;

        for (size_t k = 0; k < left; k++) {
            const size_t j = outside[k], mark = table->mark[v * n + j];
            const double weight = of_changes ? (mark & OCN_NEW) != 0 : table->price[v * n + j];

            if (mark & OCN_KEPT)
                sum += weight;
            if (!(mark & OCN_BARRED))
                nearest[j] = fmin(nearest[j], mark & OCN_KEPT ? -1.0 : weight);
            best = nearest[j] < nearest[outside[best]] ? k : best;
        }
        v = outside[best];
        outside[best] = outside[left - 1];
        sum += fmax(nearest[v], 0.0);
    }
    return sum;
}

bool ocn_rule_table_load(ocn_rule_table *table, const ocn_rules *rules, const ocn_shape *shape)
{
    if (!set_rules(table, rules))
        return false;
    table->impossible = !bar_crowded_links(table, shape) ||
                        least_spanning(table, true) > (double)table->max_changes;
    if (table->impossible)
        return true;
    table->least_price = least_spanning(table, false);
    choose_links(table, OCN_BARRED, 0);
    for (size_t i = 0; i < table->n; i++)
        measure_hops(table, i);
    measure_groups(table); /* no way round is open to a pair that kept links join */
    return true;
}

/* Rounding: no term is negative, and each passes through one product and under 2 n additions. */
ocn_estimate ocn_rule_table_bound(const ocn_rule_table *table, const double *flow)
{
    const size_t n = table->n;
    double sum = table->least_price;

    for (size_t i = 1; i < n; i++) {
        double row = 0.0;

        for (size_t j = 0; j < i; j++)
            row += flow[i * n + j] * table->hops[i * n + j];
        sum += row;
    }
    return (ocn_estimate){sum, 2.0 * (double)n * DBL_EPSILON * sum};
}
