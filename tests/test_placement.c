/* The ways to place a tree, on seeded random trees from paths to stars. */
#include "base/random.h"
#include "io/answer/placement.h"
#include "support/check.h"

#include <math.h>

typedef struct {
    outline tree;
    place *at;
    drawing all;
} scene;

/* Each vertex hangs from one of the last `reach`; from one of the first, if that is negative. */
static scene random_scene(ocn_random *random, size_t count, int reach, bool dots)
{
    ocn_edge *edges = check_alloc(count * sizeof *edges);
    scene s = {.at = check_alloc(count * sizeof(place))};

    for (size_t v = 1; v < count; v++) {
        const size_t most = (size_t)(reach < 0 ? -reach : reach);
        const size_t k = ocn_random_below(random, v < most ? v : most);

        edges[v - 1] = (ocn_edge){v, reach < 0 ? k : v - 1 - k};
    }
    CHECK(outline_build(&s.tree, count, edges, NULL, count - 1, count % 4 ? CENTRE : count / 3));
    for (size_t p = 0; p < count; p++) {
        const bool dot = dots && p > 0 && s.tree.node[p].size > 1;

        s.at[p] = (place){.width = dot ? DOT : 30.0 + 90.0 * ocn_random_unit(random),
                          .share = ocn_random_unit(random)};
    }
    return s;
}

/* Whether the box of node p meets the rectangle between two points. */
static bool meets(const scene *s, size_t p, point a, point b)
{
    const place *at = &s->at[p];
    const double across = 0.5 * at->width + 1e-3;
    const double down = 0.5 * (at->width > DOT ? s->all.box_height : DOT);

    return fmin(a.x, b.x) < at->middle.x + across && fmax(a.x, b.x) > at->middle.x - across &&
           fmin(a.y, b.y) < at->middle.y + down && fmax(a.y, b.y) > at->middle.y - down;
}

static bool is_on_page(const scene *s, point a)
{
    return a.x > -0.01 && a.x < s->all.width + 0.01 && a.y > -0.01 && a.y < s->all.height + 0.01;
}

/* Whether a link starts at its parent, or on the link of an earlier sibling. */
static bool is_attached(const scene *s, size_t p)
{
    const size_t parent = s->tree.node[p].parent;
    const point start = s->at[p].link[0];
    bool attached = meets(s, parent, start, start);

    for (size_t c = parent + 1; c < p; c += s->tree.node[c].size) {
        const point *link = s->at[c].link;

        attached |= start.x == link[1].x && start.y >= link[1].y && start.y <= link[2].y;
    }
    return attached;
}

static void check_node(const scene *s, size_t p)
{
    const place *at = &s->at[p];
    const double down = 0.5 * (at->width > DOT ? s->all.box_height : DOT);
    const point low = {at->middle.x - 0.5 * at->width, at->middle.y - down};
    const point high = {at->middle.x + 0.5 * at->width, at->middle.y + down};
    bool clear = true;

    CHECK(is_on_page(s, low) && is_on_page(s, high));
    CHECK(p == 0 || (is_attached(s, p) && meets(s, p, at->link[3], at->link[3])));
    for (size_t q = 0; q < s->tree.count; q++) {
        const bool stranger = p > 0 && q != p && q != s->tree.node[p].parent;

        clear = clear && (q == p || !meets(s, q, low, high));
        for (size_t k = 0; k < 3 && stranger; k++)
            clear = clear && !meets(s, q, at->link[k], at->link[k + 1]);
    }
    CHECK(clear);
}

static void no_box_meets_another_or_a_stranger_s_link(void)
{
    tree_placer *const placers[] = {place_wings, place_blocks, place_snake};
    const int reaches[] = {1, 2, 5, 100, -1, -4, -12};
    ocn_random random = {3};

    for (size_t trial = 0; trial < 420; trial++) {
        const size_t count = 2 + ocn_random_below(&random, 90);
        scene s = random_scene(&random, count, reaches[trial % 7], trial % 3 > 0 && trial % 5 == 0);

        CHECK(placers[trial % 3](&s.tree, s.at, &s.all));
        for (size_t p = 0; p < count; p++)
            check_node(&s, p);
        outline_free(&s.tree);
        check_free();
    }
}

/* A page is at most twice as long as wide, and boxes cover a good part of it. */
static void a_large_tree_fills_a_page(void)
{
    const int reaches[] = {1, 2, 5, 2000, -1, -100};
    ocn_random random = {4};

    for (size_t trial = 0; trial < 12; trial++) {
        const size_t count = trial < 6 ? 301 : 1701;
        scene s = random_scene(&random, count, reaches[trial % 6], false);

        CHECK(place_tree(&s.tree, s.at, &s.all));
        CHECK(s.all.width < 2.0 * s.all.height && s.all.height < 2.0 * s.all.width);
        CHECK(75.0 * LIST_BOX * (double)count > 0.1 * s.all.width * s.all.height);
        outline_free(&s.tree);
    }
}

int main(void)
{
    RUN(no_box_meets_another_or_a_stranger_s_link);
    RUN(a_large_tree_fills_a_page);
    return check_status();
}
