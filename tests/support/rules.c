#include "rules.h"

#include "check.h"

#include <math.h>

static bool joins(ocn_edge edge, size_t a, size_t b)
{
    return (edge.from == a && edge.to == b) || (edge.from == b && edge.to == a);
}

static bool has_edge(const ocn_edge *edges, size_t count, size_t a, size_t b)
{
    for (size_t k = 0; k < count; k++)
        if (joins(edges[k], a, b))
            return true;
    return false;
}

/* A tree of the shape, from a Pruefer code, less a link or so. Returns how many are left. */
static size_t draw_old_links(const ocn_shape *shape, ocn_random *random, ocn_edge *edges)
{
    const size_t n = shape->n;
    size_t *code = check_alloc(n * sizeof *code), *left = check_alloc(n * sizeof *left);

    for (size_t i = 0; i < n; i++)
        left[i] = 1;
    for (size_t k = 0; k + 2 < n; k++) {
        do
            code[k] = ocn_random_below(random, n);
        while (left[code[k]] == shape->degree[code[k]]);
        left[code[k]]++;
    }
    for (size_t k = 0; k + 1 < n; k++) {
        size_t leaf = 0;

        while (left[leaf] != 1)
            leaf++;
        edges[k] = (ocn_edge){leaf, k + 2 < n ? code[k] : n - 1};
        left[leaf]--;
        left[edges[k].to]--;
    }
    return n - 1 - (ocn_random_below(random, 5) == 0);
}

static double draw_price(const test_case *c, ocn_random *random)
{
    const double size = c->instance.total / (double)c->problem.terminals;

    if (ocn_random_below(random, 12) == 0)
        return 1e14 * size;
    return size == floor(size) ? (double)ocn_random_below(random, 9) / (1.0 + fmod(size, 2.0))
                               : 2.0 * size * ocn_random_unit(random);
}

test_case with_rules(test_case c, uint64_t seed)
{
    const size_t n = c.problem.terminals;
    ocn_random random = {seed};
    ocn_rules *rules = check_alloc(sizeof *rules);
    ocn_link *links = check_alloc(n * n * sizeof *links);
    ocn_edge *old = check_alloc(n * sizeof *old);
    const size_t old_count = draw_old_links(&c.instance.shape, &random, old);
    const double listed = ocn_random_unit(&random);

    *rules = (ocn_rules){.links = links};
    for (size_t i = 0; i < n; i++) {
        for (size_t j = 0; j < i; j++) {
            const size_t face = ocn_random_below(&random, 12 * n), flip = face % 2;
            const bool is_old = has_edge(old, old_count, i, j);
            const ocn_link_rule rule = face < (is_old ? 5 * n : 2)     ? OCN_LINK_KEEP
                                       : face >= (is_old ? 11 : 7) * n ? OCN_LINK_NEVER
                                                                       : OCN_LINK_PRICED;

            if (ocn_random_unit(&random) < listed)
                links[rules->link_count++] =
                    (ocn_link){flip ? i : j, flip ? j : i, rule, draw_price(&c, &random)};
        }
    }
    rules->other_rule =
        listed > 0.5 && ocn_random_below(&random, 2) ? OCN_LINK_NEVER : OCN_LINK_PRICED;
    rules->other_price = ocn_random_below(&random, 2) ? draw_price(&c, &random) : 0.0;
    if (ocn_random_below(&random, 2)) {
        rules->old_links = old;
        rules->old_count = old_count;
        rules->max_changes = ocn_random_below(&random, 5);
    }
    c.problem.rules = rules;
    return load_case(c.problem);
}

double price_of_edges(const ocn_rules *rules, const ocn_edge *edges, size_t count)
{
    size_t changes = 0;
    double sum = 0.0;

    for (size_t k = 0; k < rules->link_count; k++)
        if (rules->links[k].rule == OCN_LINK_KEEP &&
            !has_edge(edges, count, rules->links[k].from, rules->links[k].to))
            return HUGE_VAL;
    for (size_t e = 0; e < count; e++) {
        ocn_link link = {0, 0, rules->other_rule, rules->other_price};

        for (size_t k = 0; k < rules->link_count; k++)
            if (joins(edges[e], rules->links[k].from, rules->links[k].to))
                link = rules->links[k];
        sum += link.rule == OCN_LINK_NEVER  ? HUGE_VAL
               : link.rule == OCN_LINK_KEEP ? 0.0
                                            : link.price;
        changes += !has_edge(rules->old_links, rules->old_count, edges[e].from, edges[e].to);
    }
    return rules->old_links && changes > rules->max_changes ? HUGE_VAL : sum;
}

typedef struct {
    const test_case *c;
    double least;
} contest;

static void enter_tree(const listed_tree *tree, void *context)
{
    contest *best = context;
    const double price = price_of_edges(best->c->problem.rules, tree->edges, tree->edge_count);

    best->least = fmin(best->least, price + listed_tree_cost(tree, best->c->instance.flow));
}

double optimum_under_rules(const test_case *c)
{
    contest best = {c, HUGE_VAL};

    enumerate_trees(&c->instance.shape, enter_tree, &best);
    return best.least;
}
