/* The last terminal is the root, and a set S of the others is a bit mask. F_k(S, c, p) is the least
 * cost of at most k trees on S that all hang on p, with at most c new links:
 *
 *     F_1(S, c, p) = cut(S) + min price(v, p) + F_d(v)-1(S - v, c - new(v, p), v)    over v in S
 *     F_k(S, c, p) = min F_1(T, a, p) + F_k-1(S - T, c - a, p)     over T that hold S's lowest
 *
 * The empty set costs 0. Exact degrees are limits with none to spare. A kept link that is not in a
 * tree crosses the cut of some other link. So v may hang on p only if no other kept link leaves S.
 *
 * Unlike exact.c, this must know where each tree hangs, which takes n times the time and memory. */
#include "tree/ruled_exact.h"

#include <math.h>

enum { SPLITS_PER_LOOK = 1 << 14 };

static ocn_ruled_exact ruled_sizes(size_t n, size_t widest, const ocn_rules *rules)
{
    return (ocn_ruled_exact){
        .n = n,
        .sets = (size_t)1 << (n - 1),
        .levels = ocn_most(widest, 2) - 1,
        .counts = ocn_rules_limit_changes(rules, n) ? rules->max_changes + 1 : 1,
    };
}

double ocn_ruled_exact_work(size_t n, size_t widest, const ocn_rules *rules)
{
    if (n > OCN_RULED_EXACT_MOST)
        return HUGE_VAL;

    const ocn_ruled_exact x = ruled_sizes(n, widest, rules);
    const double sums = (double)((x.levels - 1) * x.counts * (x.counts + 1)) / 2.0;
    double splits = 0.5;

    for (size_t i = 1; i < n; i++)
        splits *= 3.0;
    return (double)x.sets * (double)(n * n * (1 + x.counts)) +
           splits * sums * (4.0 + 0.5 * (double)n);
}

void ocn_ruled_exact_carve(ocn_ruled_exact *exact, ocn_arena *arena, const ocn_instance *instance)
{
    ocn_ruled_exact x = ruled_sizes(instance->shape.n, instance->widest, instance->rules);

    x.instance = instance;
    x.table = OCN_TAKE(arena, ocn_times(x.sets, x.levels * x.counts * x.n), double);
    *exact = x;
}

/* F_k(set, c, p) for every p, and k from 1 to the levels. */
static double *hung(const ocn_ruled_exact *x, size_t k, size_t set, size_t c)
{
    return x->table + (((k - 1) * x->sets + set) * x->counts + c) * x->n;
}

/* The same for one p, and also for a k of 0. */
static double hung_on(const ocn_ruled_exact *x, size_t k, size_t set, size_t c, size_t p)
{
    return k > 0 ? hung(x, k, set, c)[p] : set == 0 ? 0.0 : HUGE_VAL;
}

/* What leaves a set. */
typedef struct {
    double flow;
    size_t kept;
} border;

static border border_of(const ocn_ruled_exact *x, size_t set)
{
    border sum = {0.0, 0};

    for (size_t v = 0; v < x->n; v++) {
        for (size_t p = 0; set >> v & 1 && p < x->n; p++) {
            if (!(set >> p & 1)) {
                sum.flow += x->instance->flow[v * x->n + p];
                sum.kept += x->instance->links->mark[v * x->n + p] & OCN_KEPT;
            }
        }
    }
    return sum;
}

/* F_1(set, c, p), and in *top a v that attains it. */
static double best_single(const ocn_ruled_exact *x, size_t set, border out, size_t c, size_t p,
                          size_t *top)
{
    const ocn_rule_table *links = x->instance->links;
    double best = HUGE_VAL;

    for (size_t v = 0; set >> v > 0; v++) {
        const size_t mark = links->mark[p * x->n + v], is_new = (mark & OCN_NEW) != 0;

        if (!(set >> v & 1) || mark & OCN_BARRED || out.kept != (mark & OCN_KEPT) || c < is_new)
            continue;

        const size_t children = x->instance->shape.degree[v] - 1;
        const double cost =
            links->price[p * x->n + v] + hung_on(x, children, set ^ (size_t)1 << v, c - is_new, v);
        if (cost < best) {
            best = cost;
            *top = v;
        }
    }
    return out.flow + best;
}

static void lower_to_sums(size_t n, double *restrict least, const double *a, const double *b)
{
    for (size_t p = 0; p < n; p++)
        least[p] = a[p] + b[p] < least[p] ? a[p] + b[p] : least[p];
}

/* Fills every F_k(set), from those of smaller sets. Returns the splits that it tried. */
static size_t fill_set(const ocn_ruled_exact *x, size_t set)
{
    const border out = border_of(x, set);
    const size_t others = set & (set - 1);
    size_t top, splits = 0;

    for (size_t c = 0; c < x->counts; c++) {
        for (size_t p = 0; p < x->n; p++) {
            const double single = set >> p & 1 ? HUGE_VAL : best_single(x, set, out, c, p, &top);

            for (size_t k = 1; k <= x->levels; k++)
                hung(x, k, set, c)[p] = set == 0 ? 0.0 : single;
        }
    }
    for (size_t k = 2; k <= x->levels; k++)
        for (size_t rest = others; rest > 0; rest = (rest - 1) & others, splits++)
            for (size_t c = 0; c < x->counts; c++)
                for (size_t a = 0; a <= c; a++)
                    lower_to_sums(x->n, hung(x, k, set, c), hung(x, 1, set ^ rest, a),
                                  hung(x, k - 1, rest, c - a));
    return splits;
}

/* At most so many trees on a set, with at most so many new links, that hang on `parent`. */
typedef struct {
    size_t trees, set, changes, parent;
} grove;

/* F_k of a grove that is not empty, even for a k one above the levels. Sets *first to a T and an a
 * that attain it. */
static double best_first_tree(const ocn_ruled_exact *x, grove g, grove *first)
{
    const size_t others = g.set & (g.set - 1);
    double best = hung(x, 1, g.set, g.changes)[g.parent];

    *first = (grove){1, g.set, g.changes, g.parent};
    for (size_t rest = others; rest > 0; rest = (rest - 1) & others) {
        for (size_t a = 0; a <= g.changes; a++) {
            const double cost = hung(x, 1, g.set ^ rest, a)[g.parent] +
                                hung_on(x, g.trees - 1, rest, g.changes - a, g.parent);

            if (cost < best) {
                best = cost;
                *first = (grove){1, g.set ^ rest, a, g.parent};
            }
        }
    }
    return best;
}

static grove below_root(const ocn_ruled_exact *x)
{
    return (grove){x->instance->shape.degree[x->n - 1], x->sets - 1, x->counts - 1, x->n - 1};
}

/* Rounding: the result is the least of the computed costs of all trees. Each is a sum of terms that
 * are not negative, and no term passes through more than n^2 / 4 + 3 n additions. */
bool ocn_ruled_exact_solve(ocn_ruled_exact *exact, ocn_watch *watch, ocn_estimate *least)
{
    const size_t n = exact->n;
    grove first;

    for (size_t set = 0, splits = 0; set < exact->sets; set++) {
        splits += n * n + fill_set(exact, set);
        if (splits >= SPLITS_PER_LOOK) {
            splits = 0;
            if (ocn_should_stop(watch))
                return false;
        }
    }
    least->value = best_first_tree(exact, below_root(exact), &first);
    least->error = (double)(n * n + 3 * n) * DBL_EPSILON * least->value;
    return true;
}

/* Groves still to be built are on a stack. Their sets are disjoint, so there are fewer than n. */
void ocn_ruled_exact_tree(const ocn_ruled_exact *exact, ocn_tree *tree)
{
    const ocn_ruled_exact *x = exact;
    grove stack[OCN_RULED_EXACT_MOST] = {below_root(x)};

    tree->size = 1;
    tree->order[0] = x->n - 1;
    tree->parent[x->n - 1] = OCN_NONE;
    for (size_t depth = 1; depth > 0;) {
        const grove g = stack[--depth];
        grove first;
        size_t v = 0;

        best_first_tree(x, g, &first);
        best_single(x, first.set, border_of(x, first.set), first.changes, g.parent, &v);
        tree->parent[v] = g.parent;
        tree->order[tree->size++] = v;

        const size_t is_new = (x->instance->links->mark[g.parent * x->n + v] & OCN_NEW) != 0;
        const grove siblings = {g.trees - 1, g.set ^ first.set, g.changes - first.changes,
                                g.parent};
        const grove children = {x->instance->shape.degree[v] - 1, first.set ^ (size_t)1 << v,
                                first.changes - is_new, v};
        if (siblings.set > 0)
            stack[depth++] = siblings;
        if (children.set > 0)
            stack[depth++] = children;
    }
}
