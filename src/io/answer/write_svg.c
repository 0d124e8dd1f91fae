/* A picture of the tree. A link's width is its load. Each main branch has a colour, unless there
 * are new links: then those alone have one. */
#include "io/answer/placement.h"
#include "io/answer/svg_caption.h"
#include "io/answer/svg_text.h"
#include "io/answer/writers.h"
#include "io/text/figure.h"
#include "io/text/vocabulary.h"

#include <math.h>
#include <stdlib.h>

#define PADDING 5.0
#define MARGIN 28.0
#define LARGEST_SIDE 16000.0 /* viewers refuse pictures much larger, so those are scaled down */
#define WHITE "#fff"

enum {
    CROWD = 600,        /* among more nodes, hubs are dots */
    DRAWN_WHOLE = 2000, /* of more terminals, only the top is drawn: */
    DRAWN_PART = 300,   /* so many nodes */
    LABEL_BYTES = 72
};

static const struct {
    const char *link, *box;
} colours[] = {{"#9aa5b1", "#eef1f4"}, {"#5b8fc7", "#e4edf7"}, {"#e59a4c", "#fbeedd"},
               {"#5aab8b", "#e1f2eb"}, {"#cf6f7b", "#f8e5e8"}, {"#9481c4", "#ece8f6"},
               {"#b5a642", "#f4f1d9"}, {"#55aebe", "#dff1f4"}, {"#a9826c", "#f1e9e4"}};

enum { COLOURS = sizeof colours / sizeof *colours - 1 }; /* after the grey */

typedef struct {
    const answer *a;
    const outline *tree; /* the answer's, or its top */
    place *at;
    size_t *colour;
    drawing all;
} picture;

/* A long name is cut, and is whole in the tooltip. */
#define LABEL(a, node) safe_text((char[LABEL_BYTES]){0}, LABEL_BYTES, (a)->name[(node)->vertex])

/* A colour starts wherever a node forks that has over half of the tree, or of a crowd, under it. */
static void deal_colours(const picture *pic)
{
    const outline_node *node = pic->tree->node;
    size_t dealt = 0;

    for (size_t p = 1; p < pic->tree->count && pic->a->added.count == 0; p++) {
        const size_t q = node[p].parent;
        const bool large = 2 * node[q].size > node[0].size || 2 * node[q].size > CROWD;
        const bool forks = large && node[p].size + 1 < node[q].size;

        pic->colour[p] = q == 0 || forks ? 1 + dealt++ % COLOURS : pic->colour[q];
    }
}

/* Draws the link of node p, from its point `first` on. */
static void write_link(FILE *out, const picture *pic, size_t p, size_t first, const char *colour,
                       double thinnest)
{
    const place *at = &pic->at[p];

    fprintf(out, "<path d=\"M%.1f %.1f%c", at->link[first].x, at->link[first].y,
            pic->all.curved ? 'C' : 'L');
    for (size_t k = first + 1; k < 4; k++)
        fprintf(out, "%.1f %.1f%s", at->link[k].x, at->link[k].y, k < 3 ? " " : "");
    fprintf(out, "\" stroke=\"%s\" stroke-width=\"%.2f\"><title>%sload %s</title></path>\n", colour,
            fmax(thinnest, link_thickness(pic->all.thickest, at->share)),
            thinnest > 0.0 ? "new link, " : "", ROUNDED(pic->tree->node[p].load));
}

/* On a rail, the heavier links lie over the lighter, and only the stub of a new one is marked. */
static void write_links(FILE *out, const picture *pic)
{
    const outline_node *node = pic->tree->node;

    fputs("<g fill=\"none\" stroke-linejoin=\"round\">\n", out);
    for (size_t p = pic->tree->count; p-- > 1;)
        if (!node[p].is_new || pic->at[p].shares_rail)
            write_link(out, pic, p, 0, colours[pic->colour[p]].link, 0.0);
    for (size_t p = 1; p < pic->tree->count; p++)
        if (node[p].is_new)
            write_link(out, pic, p, pic->at[p].shares_rail ? 2 : 0, NEW_LINK, 2.0);
    fputs("</g>\n", out);
}

static bool is_dot(const picture *pic, size_t p)
{
    const outline_node *node = &pic->tree->node[p];

    return pic->tree->count > CROWD && p > 0 && node->vertex >= pic->a->problem->terminals &&
           node->size > 1;
}

/* The root is dark, a hub is square and white, and a terminal is round and tinted. */
static void write_box(FILE *out, const picture *pic, size_t p)
{
    const outline_node *node = &pic->tree->node[p];
    const place *at = &pic->at[p];
    const bool hub = node->vertex >= pic->a->problem->terminals;
    const char *fill = hub ? WHITE : colours[pic->colour[p]].box, *ink = hub ? GREY : INK;
    const char *edge = node->is_new && at->shares_rail ? NEW_LINK : colours[pic->colour[p]].link;
    const double height = is_dot(pic, p) ? DOT : pic->all.box_height;

    fputs("<g><title>", out);
    write_text(out, pic->a->name[node->vertex]);
    fprintf(out,
            "</title><rect x=\"%.1f\" y=\"%.1f\" width=\"%.1f\" height=\"%.0f\" rx=\"%d\" "
            "fill=\"%s\" stroke=\"%s\"/>",
            at->middle.x - 0.5 * at->width, at->middle.y - 0.5 * height, at->width, height,
            hub ? 1 : 6, p > 0 ? fill : INK, p > 0 ? edge : INK);
    if (!is_dot(pic, p)) {
        fprintf(out, "<text x=\"%.1f\" y=\"%.1f\" fill=\"%s\">", at->middle.x,
                at->middle.y + 0.35 * FONT_SIZE, p > 0 ? ink : WHITE);
        write_text(out, LABEL(pic->a, node));
        write_text(out, FOLDED_TEXT(pic->a, node));
        fputs("</text>", out);
    }
    fputs("</g>\n", out);
}

/* The caption grows with a large picture, so that it can be read when the whole is on one page. */
static void write_picture(FILE *out, const picture *pic)
{
    const drawing *all = &pic->all;
    const caption c = caption_of(pic->a, pic->tree != &pic->a->tree);
    const double inner = fmax(all->width, c.width);
    const double zoom = fmax(1.0, fmin(fmin(inner / 1000.0, inner / c.width), 3.0));
    const double width = ceil(inner + 2.0 * MARGIN);
    const double height = ceil(all->height + 1.5 * MARGIN + zoom * c.height);
    const double scale = fmin(1.0, LARGEST_SIDE / fmax(width, height));

    fprintf(out,
            "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n"
            "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"%.0f\" height=\"%.0f\" "
            "viewBox=\"0 0 %.0f %.0f\" font-family=\"Helvetica, Arial, sans-serif\" "
            "font-size=\"%.0f\" fill=\"" INK "\">\n<title>%s</title>\n"
            "<rect width=\"100%%\" height=\"100%%\" fill=\"#fff\"/>\n"
            "<g transform=\"translate(%.1f %.0f)\" text-anchor=\"middle\">\n",
            ceil(scale * width), ceil(scale * height), width, height, FONT_SIZE,
            SHAPE_TEXT(pic->a->problem), 0.5 * (width - all->width), MARGIN);
    write_links(out, pic);
    for (size_t p = 0; p < pic->tree->count; p++)
        write_box(out, pic, p);
    fprintf(out, "</g>\n<g transform=\"translate(%.0f %.1f) scale(%.3f)\">\n", MARGIN,
            all->height + 1.75 * MARGIN, zoom);
    write_caption(out, &c, inner / zoom, all->thickest / zoom);
    fputs("</g>\n</svg>\n", out);
}

static bool draw(FILE *out, const answer *a, const outline *tree)
{
    const double highest = highest_load(a);
    picture pic = {.a = a,
                   .tree = tree,
                   .at = calloc(tree->count, sizeof(place)),
                   .colour = calloc(tree->count, sizeof(size_t))};

    for (size_t p = 0; pic.at && p < tree->count; p++) {
        const outline_node *node = &tree->node[p];
        const double text = text_width(LABEL(a, node)) + text_width(FOLDED_TEXT(a, node));

        pic.at[p].width = is_dot(&pic, p) ? DOT : text + 2.0 * PADDING;
        pic.at[p].share = node->load / highest;
    }

    const bool placed = pic.at && pic.colour && place_tree(tree, pic.at, &pic.all);
    if (placed) {
        deal_colours(&pic);
        write_picture(out, &pic);
    }
    free(pic.at);
    free(pic.colour);
    return placed;
}

bool write_svg(FILE *out, const answer *a)
{
    const size_t n = a->problem->terminals;
    outline top;

    if (n <= DRAWN_WHOLE)
        return draw(out, a, &a->tree);

    const bool drawn = outline_fold(&top, &a->tree, n, DRAWN_PART) && draw(out, a, &top);
    outline_free(&top);
    return drawn;
}
