/* Windows, groups and lines: each step's own account of the cost against the tree's. */
#include "search/migration.h"
#include "search/multilevel.h"
#include "search/path.h"
#include "support/check.h"
#include "support/trees.h"
#include "tree/exact.h"

#include <math.h>

enum { MOST = 90 };

static const float *equal_masses(void)
{
    float *mass = check_alloc(MOST * sizeof *mass);

    for (size_t i = 0; i < MOST; i++)
        mass[i] = 1.0F;
    return mass;
}

static test_case any_case(size_t k)
{
    return nth_case((ocn_shape_kind)(k % 3), 2, MOST, 13 * (k / 3));
}

/* Solves the window at `top` exactly, and grafts it. Returns the change in cost. */
static double solve_piece(ocn_window *window, ocn_pieces *pieces, size_t top, ocn_exact *exact,
                          const ocn_instance *whole, const double *load)
{
    const ocn_instance *items = &window->instance;
    double loads[40];
    ocn_estimate least;

    ocn_window_open(window, pieces, top);
    ocn_window_fill(window, whole, load);

    const double before = ocn_tree_loads(&window->tree, items, loads, loads + 20);
    ocn_exact_solve(exact, &items->shape, items->flow, 1.0, NULL, &least);
    ocn_exact_tree(exact, &items->shape, &window->tree);
    ocn_window_graft(window, pieces);
    return least.value - before;
}

/* Any tree on a window's items, here the best, changes the whole by what it changes the window. */
static void windows_keep_the_shape_and_cost_their_price(void)
{
    size_t gains = 0, scratch[2 * MOST];
    double flows[100];

    for (size_t k = 0; k < 150; k++) {
        const test_case c = any_case(k);
        const ocn_instance *whole = instance_of(&c, k % 2 == 1);
        ocn_gauge g = poor_tree(whole, k);
        ocn_random random = {k};
        ocn_pieces pieces;
        ocn_window window;
        ocn_exact exact;

        CARVE(ocn_pieces_carve(&pieces, &arena, &whole->shape));
        CARVE(ocn_window_carve(&window, &arena, whole, 10));
        CARVE(ocn_exact_carve(&exact, &arena, &window.instance.shape, window.instance.widest));
        window.instance.flow = flows;
        for (size_t grain = 9; grain > 0; grain /= 3) {
            double cost = g.cost;

            ocn_pieces_list(&pieces, &g.tree, equal_masses());
            ocn_pieces_cut(&pieces, (float)grain, 10, 0.0, &random);
            for (size_t p = 0; p < pieces.count; p++)
                cost += solve_piece(&window, &pieces, pieces.tops[p], &exact, whole, g.load);
            ocn_pieces_join(&pieces, &g.tree, scratch);
            gains += cost < 0.999 * g.cost;
            CHECK_NEAR(checked_cost(&c, &g.tree), cost, 1e-9 * g.cost);
            ocn_gauge_measure(&g, whole);
        }
        check_free();
    }
    CHECK(gains > 100);
}

/* Hot enough for moves of every kind, so the loads must stay right through any run of them. */
static void migrations_keep_the_shape_and_cost_their_price(void)
{
    size_t changes = 0, scratch[2 * MOST], offset[2 * MOST];

    for (size_t k = 0; k < 300; k++) {
        const test_case c = any_case(k);
        const ocn_instance *whole = instance_of(&c, k % 2 == 1);
        ocn_gauge g = poor_tree(whole, k);
        ocn_arc *arcs = check_alloc(sizeof *arcs * 2 * MOST * MOST);
        const ocn_site_source source = {whole, g.load, arcs, offset};
        ocn_random random = {k};
        ocn_pieces pieces;
        ocn_sites sites;

        CARVE(ocn_pieces_carve(&pieces, &arena, &whole->shape));
        ocn_pieces_list(&pieces, &g.tree, equal_masses());
        ocn_pieces_cut(&pieces, k % 5 == 0 ? 4.0F : 0.0F, 3, k % 4 == 0 ? 0.4 : 1.0, &random);
        for (size_t place = 0; place < pieces.size; place++)
            offset[place] = place * MOST;
        for (size_t p = 0; p < pieces.count; p++) {
            CARVE(ocn_sites_carve(&sites, &arena, whole, pieces.items[pieces.tops[p]]));
            ocn_window_open(&sites.window, &pieces, pieces.tops[p]);
            ocn_sites_load(&sites, &source);

            const double change = ocn_migrate(&sites, 5.0, 5e5, random, NULL);
            g.cost += change * whole->total;
            changes += change != 0.0;
            ocn_sites_store(&sites);
            ocn_window_graft(&sites.window, &pieces);
        }
        ocn_pieces_join(&pieces, &g.tree, scratch);
        CHECK_NEAR(checked_cost(&c, &g.tree), g.cost, 1e-4 * whole->total);
        check_free();
    }
    CHECK(changes > 200);
}

/* From groups, whatever the degrees, and with no tree to beat. */
static void cycles_keep_the_shape(void)
{
    for (size_t k = 0; k < 120; k++) {
        const test_case c = nth_case((ocn_shape_kind)(k % 3), 3, 200, 17 * (k / 3));
        const ocn_instance *instance = instance_of(&c, k % 2 == 1);
        ocn_tree best = poor_tree(instance, k).tree;
        ocn_random random = {k};
        ocn_round round = {&best, HUGE_VAL, &random, NULL};
        ocn_multilevel m;

        CARVE(ocn_multilevel_carve(&m, &arena, instance, k % 5 > 0, k % 7 == 0));
        ocn_multilevel_round(&m, true, 1e6, &round);
        CHECK_NEAR(checked_cost(&c, &best), round.cost, 1e-9 * round.cost);
        CHECK_NEAR(checked_cost(&c, &m.gauge.tree), m.gauge.cost, 1e-9 * round.cost);
        check_free();
    }
}

/* A path with 0, 1 or 2 terminals that must be its ends. */
static test_case path_case(size_t k, size_t most)
{
    test_case c = nth_case(OCN_SHAPE_MAX_DEGREES, 2, most, 7 * k);
    const size_t n = c.problem.terminals;
    size_t *degree = check_alloc(n * sizeof *degree);

    for (size_t i = 0; i < n; i++)
        degree[i] = (i + k) % n < k % 3 ? 1 : 2;
    c.problem.degree = degree;
    return load_case(c.problem);
}

/* Each flow between two nodes, times the distance between their middles. */
static double cost_of_order(const ocn_line *line)
{
    const ocn_levels *l = &line->levels;
    double middle[MOST], left = 0.0, cost = 0.0;

    for (size_t k = 0; k < l->count; k++) {
        middle[line->order[k]] = left + 0.5 * l->volume[line->order[k]];
        left += l->volume[line->order[k]];
    }
    for (size_t u = 0; u < l->count; u++)
        for (size_t e = l->first[u]; e < l->first[u + 1]; e++)
            cost += 0.5 * l->arcs[e].amount * fabs(middle[u] - middle[l->arcs[e].to]);
    return cost;
}

static void slides_cost_their_price(void)
{
    for (size_t k = 0; k < 60; k++) {
        const test_case c = path_case(k, MOST);
        ocn_path path;
        ocn_line *line = &path.line;
        ocn_levels *levels = &line->levels;

        CARVE(ocn_path_carve(&path, &arena, instance_of(&c, k % 2 == 1)));
        line->random.state = k;
        ocn_levels_clear(levels);
        for (ocn_levels_visit(levels, 0); levels->count > 1;
             ocn_levels_visit(levels, levels->top)) {
            for (ocn_id u = 0; u < levels->count; u++)
                line->order[u] = u;

            const double before = cost_of_order(line);
            const double change = ocn_line_anneal(line, 0, levels->count, 5.0, 3e5, NULL);
            CHECK_NEAR(cost_of_order(line), before + change, 1e-3);
            ocn_group_level(&path.grouper, levels, 2, &line->random);
        }
        check_free();
    }
}

static void paths_reach_the_optimum_between_their_ends(void)
{
    for (size_t k = 0; k < 60; k++) {
        const test_case c = path_case(k, 12);
        ocn_tree tree = poor_tree(&c.instance, k).tree;
        double best = HUGE_VAL;
        ocn_path path;
        ocn_exact exact;
        ocn_estimate least;

        CARVE(ocn_path_carve(&path, &arena, &c.instance));
        CARVE(ocn_exact_carve(&exact, &arena, &c.instance.shape, 2));
        ocn_exact_solve(&exact, &c.instance.shape, c.instance.flow, 1.0, NULL, &least);
        for (uint64_t seed = 0; seed < 50 && best > least.value * (1.0 + 1e-6); seed++) {
            CHECK(ocn_path_find(&path, seed % 4 == 0 ? &tree : NULL, 2e5, seed, NULL, &tree));
            best = fmin(best, checked_cost(&c, &tree));
        }
        CHECK_NEAR(best, least.value, 1e-6 * least.value);
        check_free();
    }
}

int main(void)
{
    RUN(windows_keep_the_shape_and_cost_their_price);
    RUN(migrations_keep_the_shape_and_cost_their_price);
    RUN(cycles_keep_the_shape);
    RUN(slides_cost_their_price);
    RUN(paths_reach_the_optimum_between_their_ends);
    return check_status();
}
