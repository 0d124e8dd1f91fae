/* The tree's spine winds down the page, to the right and then to the left. What else hangs from a
 * node of the spine is an indented list under it. */
#include "io/answer/places.h"

#include <stdlib.h>

#define NARROWEST 560.0
#define BEND 12.0 /* at each side, for the links from row to row */

typedef struct {
    size_t node;
    double width, height; /* with its list */
} bead;

typedef struct {
    const outline_node *node;
    place *at;
    bool *on_spine;
    bead *bead; /* from one end of the spine to the other */
    size_t count;
    double gap; /* the least between two beads */
} snake;

/* The child with the largest branch that is not on the spine yet, or 0. */
static size_t largest_child(const snake *s, size_t p)
{
    size_t largest = 0;

    for (size_t c = p + 1; c < p + s->node[p].size; c += s->node[c].size)
        if (!s->on_spine[c] && (largest == 0 || s->node[c].size > s->node[largest].size))
            largest = c;
    return largest;
}

/* Sets a bead's box with its top left at the corner, and its list. Returns it with its size. */
static bead place_bead(const snake *s, size_t p, point corner)
{
    bead b = {p, s->at[p].width, LIST_ROW};

    s->at[p].middle = (point){corner.x + 0.5 * b.width, corner.y + 0.5 * LIST_ROW};
    for (size_t q = p + 1; q < p + s->node[p].size; q += s->on_spine[q] ? s->node[q].size : 1) {
        if (!s->on_spine[q]) {
            const point rail = rail_under(&s->at[s->node[q].parent]);

            hang_on_rail(&s->at[q], rail, rail, corner.y + b.height);
            b.width = fmax(b.width, rail.x + STUB + s->at[q].width - corner.x);
            b.height += LIST_ROW;
        }
    }
    return b;
}

static void add_arm(snake *s)
{
    for (size_t p = largest_child(s, 0); p > 0; p = largest_child(s, p)) {
        s->on_spine[p] = true;
        s->bead[s->count++].node = p;
    }
}

static void reverse_beads(snake *s)
{
    for (size_t i = 0, j = s->count - 1; i < j; i++, j--) {
        const bead first = s->bead[i];

        s->bead[i] = s->bead[j];
        s->bead[j] = first;
    }
}

/* The spine runs through the root's two largest branches. It starts as outline_along_path() does.
 */
static void thread_beads(snake *s)
{
    add_arm(s);
    reverse_beads(s);
    s->bead[s->count++].node = 0;
    add_arm(s);

    const size_t first = s->bead[0].node, last = s->bead[s->count - 1].node;
    if (last == 0 || s->node[last].vertex < s->node[first].vertex)
        reverse_beads(s);
    for (size_t k = 0; k < s->count; k++)
        s->bead[k] = place_bead(s, s->bead[k].node, (point){0.0, 0.0});
}

/* Links bead k to the one before it, by way of `x`. The link belongs to the lower of the nodes. */
static void link_beads(const snake *s, size_t k, double x)
{
    const size_t p = s->bead[k - 1].node, q = s->bead[k].node;
    const point from = s->at[p < q ? p : q].middle;
    place *to = &s->at[p < q ? q : p];

    to->link[0] = from;
    to->link[1] = (point){x, from.y};
    to->link[2] = (point){x, to->middle.y};
    to->link[3] = to->middle;
    to->shares_rail = false;
}

/* Spreads the beads from `first` to before `end` over a row, with `gap` between them. */
static void place_row(const snake *s, size_t first, size_t end, double gap, const drawing *so_far,
                      bool leftwards)
{
    double used = BEND;

    for (size_t k = first; k < end; used += s->bead[k++].width + gap) {
        const double left = leftwards ? so_far->width - used - s->bead[k].width : used;

        place_bead(s, s->bead[k].node, (point){left, so_far->height});
        if (k > first)
            link_beads(s, k, left);
        else if (k > 0)
            link_beads(s, k, leftwards ? so_far->width : 0.0);
    }
}

/* `width` has room for the widest bead. */
static drawing wind(const snake *s, double width)
{
    drawing all = {width, 0.0, LIST_BOX, LIST_THICKEST, false};
    bool leftwards = false;

    for (size_t first = 0, end = 0; first < s->count; first = end, leftwards = !leftwards) {
        double spare = width - 2.0 * BEND + s->gap, tallest = 0.0;

        do {
            spare -= s->bead[end].width + s->gap;
            tallest = fmax(tallest, s->bead[end].height);
        } while (++end < s->count && s->bead[end].width + s->gap <= spare);

        const bool full = end < s->count && end > first + 1;
        place_row(s, first, end, s->gap + (full ? spare / (double)(end - first - 1) : 0.0), &all,
                  leftwards);
        all.height += tallest + (end < s->count ? 0.8 * s->gap : 0.0);
    }
    return all;
}

/* Small trees get longer links. The page is the narrowest that the snake fits. */
bool place_snake(const outline *tree, place *at, drawing *all)
{
    snake s = {.node = tree->node,
               .at = at,
               .on_spine = calloc(tree->count, sizeof(bool)),
               .bead = calloc(tree->count, sizeof(bead)),
               .gap = 8.0 + 240.0 / sqrt((double)tree->count + 8.0)};
    const bool ready = s.on_spine && s.bead;

    if (ready) {
        double width = NARROWEST;

        thread_beads(&s);
        for (size_t k = 0; k < s.count; k++)
            width = fmax(width, s.bead[k].width + 2.0 * BEND);
        for (*all = wind(&s, width); page_width(all->width, all->height) > all->width;)
            *all = wind(&s, 1.02 * all->width);
    }
    free(s.on_spine);
    free(s.bead);
    return ready;
}
