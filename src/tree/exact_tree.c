/* Reads an optimal tree back from the tables of exact.c. No bound rests on it. */
#include "tree/exact.h"

#include <math.h>

/* The top of the cheapest single tree on a set: a terminal, or n for a hub. */
static size_t best_top(const ocn_exact *exact, const ocn_shape *shape, size_t set)
{
    size_t top = shape->n, part;
    double best = ocn_exact_split(exact, set, ocn_most(shape->hub_degree, 1) - 1, &part);

    for (size_t v = 0; v + 1 < shape->n; v++) {
        const size_t rest = set ^ (size_t)1 << v;

        if (rest == 0)
            return v;
        if (rest < set && shape->degree[v] > 1 &&
            ocn_forests(exact, shape->degree[v] - 1)[rest] < best) {
            best = ocn_forests(exact, shape->degree[v] - 1)[rest];
            top = v;
        }
    }
    return top;
}

/* Forests still to be built are on a stack. Their sets are disjoint, so there are fewer than n. */
void ocn_exact_tree(const ocn_exact *exact, const ocn_shape *shape, ocn_tree *tree)
{
    struct forest {
        uint32_t set;
        uint8_t parent, trees;
        bool must_split; /* it hangs on a hub that has no other child yet */
    } stack[OCN_EXACT_MOST];
    const size_t n = shape->n;
    size_t depth = 1, hubs = 0;

    stack[0] = (struct forest){((uint32_t)1 << (n - 1)) - 1, (uint8_t)(n - 1),
                               (uint8_t)ocn_least(shape->degree[n - 1], n), false};
    tree->parent[n - 1] = OCN_NONE;
    tree->order[0] = n - 1;
    tree->size = 1;
    while (depth > 0) {
        struct forest *f = &stack[depth - 1];
        size_t part;
        const double split = ocn_exact_split(exact, f->set, f->trees, &part);

        if (shape->exact ? split < HUGE_VAL
                         : f->must_split || split < ocn_forests(exact, 1)[f->set]) {
            const uint8_t trees = shape->exact ? f->trees : 1;

            stack[depth++] = (struct forest){(uint32_t)part, f->parent, trees, false};
            *f =
                (struct forest){f->set ^ (uint32_t)part, f->parent, (uint8_t)(f->trees - 1), false};
            continue;
        }

        const size_t top = best_top(exact, shape, f->set), v = top < n ? top : n + hubs++;
        const size_t degree = top < n ? shape->degree[top] : shape->hub_degree;

        tree->parent[v] = f->parent;
        tree->order[tree->size++] = v;
        *f = (struct forest){f->set & ~((uint32_t)1 << top), (uint8_t)v,
                             (uint8_t)ocn_least(degree - 1, n), top == n};
        depth -= f->set == 0;
    }
}
