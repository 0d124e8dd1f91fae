/* The outline of a tree, the matching of hubs and folding, on seeded random trees. */
#include "base/random.h"
#include "io/answer/matching.h"
#include "io/answer/outline.h"
#include "support/check.h"

#include <math.h>

enum { MOST = 60 };

typedef struct {
    size_t terminals, count;
    ocn_edge edges[2 * MOST];
    double loads[2 * MOST];
} sample;

/* Each new vertex hangs from one of the last `reach`, so that small reaches give deep trees. */
static sample random_sample(ocn_random *random)
{
    const size_t reach = 1 + ocn_random_below(random, MOST);
    sample s = {.terminals = 2 + ocn_random_below(random, MOST - 1)};

    for (size_t v = 1; v < s.terminals; v++) {
        s.edges[s.count] = (ocn_edge){v, v - 1 - ocn_random_below(random, v < reach ? v : reach)};
        s.loads[s.count++] = (double)ocn_random_below(random, 5);
    }
    return s;
}

/* Each terminal joins a hub, or a new hub that splits an edge; so hubs have three links or more. */
static sample random_hubs(ocn_random *random)
{
    const size_t n = 3 + ocn_random_below(random, MOST - 2);
    sample s = {n, 3, {{n, 0}, {n, 1}, {n, 2}}, {0.0}};

    for (size_t v = 3, hubs = 1; v < n; v++) {
        size_t hub = n + ocn_random_below(random, hubs);

        if (ocn_random_below(random, 3) > 0) {
            ocn_edge *split = &s.edges[ocn_random_below(random, s.count)];

            hub = n + hubs++;
            s.edges[s.count++] = (ocn_edge){hub, split->to};
            split->to = hub;
        }
        s.edges[s.count++] = (ocn_edge){hub, v};
    }
    return s;
}

static outline outline_of(const sample *s)
{
    outline tree;

    CHECK(outline_build(&tree, s->terminals, s->edges, s->loads, s->count, CENTRE));
    return tree;
}

static void check_branch(const outline *tree, size_t p, size_t terminals)
{
    const outline_node *node = tree->node;
    size_t size = 1, under = 0;
    double load = HUGE_VAL;

    for (size_t c = p + 1; c < p + node[p].size; c += node[c].size) {
        CHECK(node[c].parent == p && node[c].depth == node[p].depth + 1 && node[c].load <= load);
        load = node[c].load;
        size += node[c].size;
        CHECK(outline_is_last(tree, c) == (size == node[p].size));
    }
    for (size_t q = p; q < p + size; q++)
        under += node[q].vertex < terminals;
    CHECK(size == node[p].size && tree->node_of[node[p].vertex] == p);
    CHECK(p == 0 ? under == terminals : 2 * under <= terminals);
}

static void outline_is_the_tree_from_its_centre(void)
{
    ocn_random random = {1};

    for (int trial = 0; trial < 300; trial++) {
        const sample s = trial % 2 ? random_sample(&random) : random_hubs(&random);
        outline tree = outline_of(&s);

        for (size_t k = 0; k < s.count; k++) {
            const size_t p = tree.node_of[s.edges[k].from], q = tree.node_of[s.edges[k].to];
            const outline_node *child = &tree.node[p > q ? p : q];

            CHECK(child->parent == (p > q ? q : p) && child->load == s.loads[k]);
        }
        for (size_t p = 0; p < tree.count; p++)
            check_branch(&tree, p, s.terminals);
        outline_free(&tree);
    }
}

static size_t links_changed(const sample *now, const sample *before)
{
    const old_links old = {before->edges, before->count, before->count + 1};
    outline tree = outline_of(now);
    size_t twin[2 * MOST], changed = now->count;

    CHECK(match_hubs(&tree, &old, now->terminals, twin));
    for (size_t k = 0; k < before->count; k++) {
        const size_t u = twin[before->edges[k].from], v = twin[before->edges[k].to];

        for (const ocn_edge *e = now->edges; e < now->edges + now->count; e++)
            changed -= (e->from == u && e->to == v) || (e->from == v && e->to == u);
    }
    for (size_t v = 0; v < old.vertices; v++)
        for (size_t u = 0; u < v; u++)
            CHECK(twin[v] == UNMATCHED || twin[v] != twin[u]);
    outline_free(&tree);
    return changed;
}

static void renumbered_hubs_change_no_link(void)
{
    ocn_random random = {2};

    for (int trial = 0; trial < 300; trial++) {
        const sample s = random_hubs(&random);
        sample mirror = s;

        for (size_t k = 0; k < s.count; k++) {
            const ocn_edge e = s.edges[k];

            mirror.edges[k].from = s.terminals + s.count - e.from;
            mirror.edges[k].to = e.to < s.terminals ? e.to : s.terminals + s.count - e.to;
        }
        CHECK(links_changed(&mirror, &s) == 0);
    }
}

static void a_moved_terminal_changes_one_link(void)
{
    const sample before = {
        7, 8, {{7, 0}, {7, 1}, {7, 2}, {7, 3}, {8, 4}, {8, 5}, {8, 6}, {7, 8}}, {0.0}};
    const sample after = {
        7, 8, {{8, 0}, {8, 1}, {8, 2}, {7, 3}, {7, 4}, {7, 5}, {7, 6}, {7, 8}}, {0.0}};
    const sample star = {7, 7, {{7, 0}, {7, 1}, {7, 2}, {7, 3}, {7, 4}, {7, 5}, {7, 6}}, {0.0}};

    CHECK(links_changed(&after, &before) == 1);
    CHECK(links_changed(&star, &before) == 3);
    CHECK(links_changed(&before, &star) == 4);
}

static void a_fold_keeps_the_largest_branches_and_counts_the_rest(void)
{
    ocn_random random = {4};

    for (int trial = 0; trial < 300; trial++) {
        const sample s = trial % 2 ? random_sample(&random) : random_hubs(&random);
        const size_t most = 1 + ocn_random_below(&random, MOST);
        outline tree = outline_of(&s), top;
        size_t least = tree.count, larger = 0;

        CHECK(outline_fold(&top, &tree, s.terminals, most));
        CHECK(top.count == (most < tree.count ? most : tree.count));
        for (size_t p = 0; p < top.count; p++) {
            const outline_node *whole = &tree.node[tree.node_of[top.node[p].vertex]];
            size_t shown = 0, under = 0;

            CHECK(top.node[top.node[p].parent].vertex == tree.node[whole->parent].vertex);
            for (size_t q = p; q < p + top.node[p].size; q++)
                shown += (top.node[q].vertex < s.terminals) + top.node[q].folded;
            for (size_t q = 0; q < whole->size; q++)
                under += whole[q].vertex < s.terminals;
            CHECK(shown == under);
            least = whole->size < least ? whole->size : least;
        }
        for (size_t p = 0; p < tree.count; p++)
            larger += tree.node[p].size > least;
        CHECK(larger < top.count);
        outline_free(&top);
        outline_free(&tree);
    }
}

static void a_path_is_in_order_from_any_root(void)
{
    const ocn_edge edges[] = {{3, 4}, {0, 1}, {2, 3}, {1, 2}, {2, 5}};

    for (size_t root = 0; root < 5; root++) {
        outline tree;

        CHECK(outline_build(&tree, 5, edges, NULL, 4, root) && outline_is_path(&tree));
        for (size_t k = 0; k < 5; k++)
            CHECK(tree.node[outline_along_path(&tree, k)].vertex == (root == 4 ? 4 - k : k));
        outline_free(&tree);
        CHECK(outline_build(&tree, 6, edges, NULL, 5, root) && !outline_is_path(&tree));
        CHECK(tree.node[0].vertex == root);
        outline_free(&tree);
    }
}

int main(void)
{
    RUN(outline_is_the_tree_from_its_centre);
    RUN(renumbered_hubs_change_no_link);
    RUN(a_moved_terminal_changes_one_link);
    RUN(a_fold_keeps_the_largest_branches_and_counts_the_rest);
    RUN(a_path_is_in_order_from_any_root);
    return check_status();
}
