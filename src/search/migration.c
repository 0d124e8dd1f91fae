#include "search/migration.h"

#include <math.h>

typedef enum {
    TRADE_BRANCHES, /* the branches at x and y change places */
    TRADE_ITEMS,    /* the items at x and y do, and all else stays */
    JOIN_PORT,      /* the branch at x goes to a free port of y */
    JOIN_EDGE       /* or to a new hub in the edge above y */
} trip_kind;

typedef struct {
    trip_kind kind;
    ocn_id x, y;
    float allowed; /* the largest change in cost that is accepted */
    float change;
} trip;

enum { MOST_SIBLINGS = 32 };

/* ---- Pricing ---- */

/* The change in cost when something goes along the path from step `first` to step `last`. */
static float price_of_shift(const float *pull, size_t first, size_t last)
{
    float price = 0.0F, farther = (float)(last - first);

    for (size_t k = first; k <= last; k++) {
        price += pull[k] * farther;
        farther -= 2.0F;
    }
    return price;
}

/* Whether the site above x is a hub that x would leave with two links, so that it goes. */
static bool closes_hub(const ocn_sites *s, ocn_id x)
{
    const ocn_site *above = &s->sites[s->up[x]];

    return above->item == OCN_NO_ID && above->free + 3 == s->window.instance.shape.hub_degree;
}

static bool price_join(ocn_sites *s, trip *t)
{
    const ocn_site *site = s->sites;
    const ocn_id from = s->up[t->x];

    if (s->length < 2 || s->summit == 0 || (t->kind == JOIN_EDGE && s->summit == s->length))
        return false;
    t->change = t->kind == JOIN_EDGE ? (float)site[t->y].load : 0.0F;
    if (closes_hub(s, t->x)) {
        const ocn_id other = site[from].child == t->x ? site[t->x].sibling : site[from].child;

        if (s->up[from] == OCN_NO_ID || (t->kind == JOIN_EDGE && other == t->y))
            return false;
        t->change -= (float)site[s->summit == 1 ? from : other].load;
    }
    ocn_sites_find_pull(s, 0, true);
    t->change += price_of_shift(s->pull[0], 1, s->length);
    return true;
}

static float flow_between(const ocn_sites *s, ocn_id a, ocn_id b)
{
    for (const ocn_arc *arc = s->lists[a].first; arc < s->lists[a].end; arc++)
        if (arc->to == b)
            return arc->amount;
    return 0.0F;
}

/* The flow between the two keeps its hops. One of them loses at most half of what is allowed, and
 * the trade is drawn from its side too, so a first half that loses more is not worth a second. */
static bool price_trade(ocn_sites *s, trip *t)
{
    const bool branches = t->kind == TRADE_BRANCHES;
    const size_t first = branches, last = s->length - branches;
    const float between =
        branches ? 0.0F : flow_between(s, s->sites[t->x].item, s->sites[t->y].item);

    if (branches && (s->length < 3 || s->summit == 0 || s->summit == s->length))
        return false;
    ocn_sites_find_pull(s, 0, branches);
    s->pull[0][last] -= between;
    t->change = price_of_shift(s->pull[0], first, last);
    if (2.0F * t->change > t->allowed)
        return false;
    ocn_sites_find_pull(s, 1, branches);
    s->pull[1][first] -= between;
    t->change -= price_of_shift(s->pull[1], first, last);
    return true;
}

/* ---- Making a move ---- */

/* The loads and bulks follow what goes from step `first` to step `last`, or from end 1 back. */
static void shift_loads(ocn_sites *s, size_t end, size_t first, size_t last, uint64_t bulk)
{
    const float *pull = s->pull[end];
    double behind = 0.0; /* the pull of the steps passed, less that of the others */

    for (size_t k = first; k <= last; k++)
        behind -= pull[k];
    for (size_t k = first; k < last; k++) {
        ocn_site *below = &s->sites[s->path[k < s->summit ? k : k + 1]];

        behind += 2.0 * pull[k];
        below->load += end ? -behind : behind;
        below->bulk = (k < s->summit) == (end == 0) ? below->bulk - bulk : below->bulk + bulk;
    }
    s->work += 80.0;
}

static void rehang(ocn_sites *s, ocn_id site, ocn_id up)
{
    ocn_sites_unlink(s, site);
    ocn_sites_link(s, site, up);
}

static void make_join(ocn_sites *s, const trip *t)
{
    ocn_site *site = s->sites;
    const ocn_id from = s->up[t->x];
    const bool closes = closes_hub(s, t->x);

    if (t->kind == JOIN_EDGE) {
        const ocn_id hub = s->path[s->length] = s->spare;

        s->spare = site[hub].sibling;
        site[hub].bulk = site[t->y].bulk;
        site[hub].load = site[t->y].load;
        ocn_sites_link(s, hub, s->up[t->y]);
        rehang(s, t->y, hub);
    }
    shift_loads(s, 0, 1, s->length, site[t->x].bulk);
    rehang(s, t->x, s->path[s->length]);
    if (closes) {
        rehang(s, site[from].child, s->up[from]);
        ocn_sites_unlink(s, from);
        site[from].sibling = s->spare;
        s->spare = from;
    }
}

static void make_trade(ocn_sites *s, const trip *t)
{
    ocn_site *x = &s->sites[t->x], *y = &s->sites[t->y];

    if (t->kind == TRADE_BRANCHES) {
        shift_loads(s, 0, 1, s->length - 1, x->bulk);
        shift_loads(s, 1, 1, s->length - 1, y->bulk);
        rehang(s, t->x, s->path[s->length - 1]);
        rehang(s, t->y, s->path[1]);
        return;
    }

    const ocn_id a = x->item, b = y->item;
    shift_loads(s, 0, 0, s->length, s->lists[a].bulk);
    shift_loads(s, 1, 0, s->length, s->lists[b].bulk);
    x->free += (ocn_id)(s->window.degree[b] - s->window.degree[a]);
    y->free += (ocn_id)(s->window.degree[a] - s->window.degree[b]);
    s->site[x->item = b] = t->x;
    s->site[y->item = a] = t->y;
}

/* ---- Drawing a move ---- */

/* True for so many of every 16 rolls. The dice are stirred, so that they last. */
static bool is_among(uint32_t *dice, uint32_t faces)
{
    *dice = *dice * 1664525U + 1013904223U;
    return *dice >> 28 < faces;
}

static ocn_id site_above(const ocn_sites *s, ocn_id site)
{
    return s->up[site] == OCN_NO_ID ? site : s->up[site];
}

/* One of the site's first children, or with `itself` perhaps the site. */
static ocn_id draw_child(const ocn_sites *s, ocn_id site, bool itself, uint32_t dice)
{
    const ocn_site *at = &s->sites[site];
    const size_t ports =
        at->item == OCN_NO_ID ? s->window.instance.shape.hub_degree : s->window.degree[at->item];
    const size_t children = ocn_least(ports - at->free - (s->up[site] != OCN_NO_ID), MOST_SIBLINGS);
    size_t k = ocn_roll(&dice, children + itself);

    if (k < children)
        for (site = at->child; k > 0; k--)
            site = s->sites[site].sibling;
    return site;
}

/* x and y start at the two ends of a flow. Both may climb, and then x goes to y, or beside it. */
static void draw_trip(const ocn_sites *s, trip *t, uint32_t dice)
{
    const bool hubs = s->window.instance.shape.hub_degree > 0;
    const bool items = !hubs && is_among(&dice, 6);

    while (!items && is_among(&dice, 2)) {
        t->x = site_above(s, t->x);
        t->y = is_among(&dice, 12) ? site_above(s, t->y) : t->y;
    }
    while (is_among(&dice, 2))
        t->y = site_above(s, t->y);
    if (hubs && is_among(&dice, 1) && s->spare != OCN_NO_ID) {
        t->kind = JOIN_EDGE;
        return;
    }

    const ocn_site *y = &s->sites[t->y];
    if ((y->child == OCN_NO_ID && y->free == 0) || is_among(&dice, 10))
        y = &s->sites[t->y = site_above(s, t->y)];
    if (!items && y->free > 0 && (y->child == OCN_NO_ID || is_among(&dice, 10))) {
        t->kind = JOIN_PORT;
        return;
    }
    t->kind = items ? TRADE_ITEMS : TRADE_BRANCHES;
    t->y = !items && t->y == s->up[t->x] ? t->x : draw_child(s, t->y, items, dice << 4);
}

/* What has more than `bulk` is too dear to price this time. Items must fit each other's links. */
static bool is_worth_pricing(const ocn_sites *s, const trip *t, uint64_t bulk)
{
    const ocn_site *x = &s->sites[t->x], *y = &s->sites[t->y];
    const size_t *degree = s->window.degree;

    if (x == y)
        return false;
    if (t->kind != TRADE_ITEMS)
        return x->bulk <= bulk && s->up[t->x] != OCN_NO_ID &&
               (t->kind != TRADE_BRANCHES || y->bulk <= bulk);
    return degree[x->item] + y->free >= degree[y->item] &&
           degree[y->item] + x->free >= degree[x->item] && s->lists[x->item].bulk <= bulk &&
           s->lists[y->item].bulk <= bulk;
}

/* Tries a move along the heavier of two of the item's flows, and returns the change in cost. The
 * chance to price it falls as its bulk grows, so that all sizes get about the same work. */
static float try_trip(ocn_sites *s, ocn_id item, float temperature, ocn_random *random)
{
    const ocn_arc *arcs = s->lists[item].first;
    const size_t count = (size_t)(s->lists[item].end - arcs);

    s->work += 50.0;
    if (count == 0)
        return 0.0F;

    const uint64_t bits = ocn_random_bits(random), more = ocn_random_bits(random);
    uint32_t dice = (uint32_t)bits;
    const ocn_arc *arc = &arcs[ocn_roll(&dice, count)], *rival = &arcs[ocn_roll(&dice, count)];
    const double luck = 1024.0 / (double)(1 + (bits >> 54));
    trip t = {.x = s->site[item], .y = s->site[(rival->amount > arc->amount ? rival : arc)->to]};

    draw_trip(s, &t, (uint32_t)more);
    if (!is_worth_pricing(s, &t, (uint64_t)(1.5 * luck * s->usual_bulk)))
        return 0.0F;
    t.allowed = -temperature * logf((float)(1 + (more >> 40)) * 0x1p-24F);
    ocn_sites_trace(s, t.x, t.y);

    const bool joins = t.kind == JOIN_PORT || t.kind == JOIN_EDGE;
    const bool is_priced = joins ? price_join(s, &t) : price_trade(s, &t);
    ocn_sites_erase(s);
    if (!is_priced || t.change > t.allowed)
        return 0.0F;
    (joins ? make_join : make_trade)(s, &t);
    return t.change;
}

double ocn_migrate(ocn_sites *sites, double heat, double work, ocn_random random, ocn_watch *watch)
{
    const size_t n = sites->window.instance.shape.n;
    const double end = sites->work + work, stage = fmin(work / 64.0, 1e6);
    double change = 0.0;

    for (size_t item = 0; sites->work < end && !ocn_should_stop(watch);) {
        const double temperature = heat * sites->usual_load / 2.0 * (end - sites->work) / work;
        const double until = sites->work + stage;

        do {
            change += try_trip(sites, (ocn_id)item, (float)temperature, &random);
            item = item + 1 < n ? item + 1 : 0;
        } while (sites->work < until);
    }
    return change;
}
