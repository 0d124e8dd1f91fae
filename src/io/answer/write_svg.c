/* A picture of the tree. Each branch of the centre has a colour, and a link's width is its load. */
#include "io/answer/label.h"
#include "io/answer/placement.h"
#include "io/answer/writers.h"
#include "io/text/figure.h"
#include "io/text/vocabulary.h"

#include <ctype.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>

#define FONT_SIZE 12.0
#define PADDING 6.0
#define THINNEST 0.8
#define MARGIN 28.0
#define CAPTION_HEIGHT 76.0
#define LARGEST_SIDE 16000.0 /* viewers refuse pictures much larger, so those are scaled down */
#define INK "#1f2933"
#define GREY "#616e7c"
#define WHITE "#fff"

enum { LABEL_BYTES = 72, LINE_SIZE = 256 };

static const struct {
    const char *link, *box;
} colours[] = {{"#5b8fc7", "#e4edf7"}, {"#e59a4c", "#fbeedd"}, {"#5aab8b", "#e1f2eb"},
               {"#cf6f7b", "#f8e5e8"}, {"#9481c4", "#ece8f6"}, {"#b5a642", "#f4f1d9"},
               {"#55aebe", "#dff1f4"}, {"#a9826c", "#f1e9e4"}};

enum { COLOURS = sizeof colours / sizeof *colours };

/* The reader's font is not known, so these widths allow for wide ones. */
static double ems_of(unsigned char byte)
{
    if (byte >= 0xe0) /* the first byte of an East Asian character or a symbol */
        return byte < 0xf0 ? 1.1 : 1.4;
    if (byte >= 0xc0) /* of a Latin letter, or one of another alphabet */
        return byte < 0xc8 ? 0.75 : 0.85;
    if (byte >= 0x80)
        return 0.0;
    if (strchr("ijlI.,:;'|! ", byte))
        return 0.31;
    if (strchr("frt()[]-/\\", byte))
        return 0.41;
    if (strchr("mwMW@%", byte))
        return 0.98;
    return islower(byte) || isdigit(byte) ? 0.62 : 0.76;
}

static double text_width(const char *text)
{
    double ems = 0.0;

    for (; *text; text++)
        ems += ems_of((unsigned char)*text);
    return ems * FONT_SIZE;
}

/* A long name is cut, and is whole in the tooltip. */
#define LABEL(a, p) safe_text((char[LABEL_BYTES]){0}, LABEL_BYTES, node_name(a, p))

static void write_text(FILE *out, const char *text)
{
    static const char *const escapes[] = {"&lt;", "&gt;", "&amp;"};

    write_label(out, text, "<>&", escapes);
}

static double thickness(double share)
{
    return fmax(THINNEST, THICKEST * share);
}

/* A curve from the side of the parent's box to the side of the child's. */
static void write_link(FILE *out, const place *from, const place *to, double load)
{
    const double start = from->x + to->side * 0.5 * from->width;
    const double end = to->x - to->side * 0.5 * to->width;
    const double middle = 0.5 * (start + end), tuck = to->side * 4.0;
    const double y = from->y + to->port;

    fprintf(out,
            "<path d=\"M%.1f %.1fH%.1fC%.1f %.1f %.1f %.1f %.1f %.1fh%.0f\" stroke-width=\"%.2f\">"
            "<title>load %s</title></path>\n",
            start - tuck, y, start, middle, y, middle, to->y, end, to->y, tuck, to->thickness,
            ROUNDED(load));
}

/* The centre is dark, a hub is square and white, and a terminal is round and tinted. */
static void write_box(FILE *out, const answer *a, size_t p, const place *at, size_t colour)
{
    const bool hub = node_is_hub(a, p);
    const char *fill = hub ? WHITE : colours[colour].box, *ink = hub ? GREY : INK;

    fputs("<g><title>", out);
    write_text(out, node_name(a, p));
    fprintf(out,
            "</title><rect x=\"%.1f\" y=\"%.1f\" width=\"%.1f\" height=\"%.0f\" rx=\"%d\" "
            "fill=\"%s\" stroke=\"%s\"/><text x=\"%.1f\" y=\"%.1f\" fill=\"%s\">",
            at->x - 0.5 * at->width, at->y - 0.5 * BOX_HEIGHT, at->width, BOX_HEIGHT, hub ? 1 : 6,
            p > 0 ? fill : INK, p > 0 ? colours[colour].link : INK, at->x, at->y + 0.35 * FONT_SIZE,
            p > 0 ? ink : WHITE);
    write_text(out, LABEL(a, p));
    fputs("</text></g>\n", out);
}

/* A branch's boxes lie over its links, and the centre's over all. */
static void write_tree(FILE *out, const answer *a, const place *at)
{
    const outline_node *node = a->tree.node;
    size_t colour = 0;

    for (size_t c = 1; c < a->tree.count; c += node[c].size, colour = (colour + 1) % COLOURS) {
        fprintf(out, "<g fill=\"none\" stroke=\"%s\">\n", colours[colour].link);
        for (size_t p = c; p < c + node[c].size; p++)
            write_link(out, &at[node[p].parent], &at[p], node[p].load);
        fputs("</g>\n", out);
        for (size_t p = c; p < c + node[c].size; p++)
            write_box(out, a, p, &at[p], colour);
    }
    write_box(out, a, 0, &at[0], 0);
}

/* The largest of 1, 2 and 5 times a power of ten that is at most x. */
static double round_below(double x)
{
    const double power = pow(10.0, floor(log10(x)));

    return power * (x >= 5.0 * power ? 5.0 : x >= 2.0 * power ? 2.0 : 1.0);
}

/* Two links of round loads, at the right end of the caption. */
static void write_legend(FILE *out, double right, double highest)
{
    const double large = round_below(highest);

    for (int k = 0; k < 2; k++) {
        const double load = k == 0 ? large : large / 5.0, y = 22.0 + 20.0 * k;

        fprintf(out,
                "<path d=\"M%.1f %.0fh-44\" stroke=\"#9aa5b1\" stroke-width=\"%.2f\"/>"
                "<text x=\"%.1f\" y=\"%.0f\" text-anchor=\"end\" fill=\"" GREY "\">%s%s</text>\n",
                right, y, thickness(load / highest), right - 52.0, y + 4.0, k == 0 ? "load " : "",
                ROUNDED(load));
    }
}

typedef struct {
    char figures[LINE_SIZE], shape[LINE_SIZE];
    double width;
} caption;

static caption caption_of(const answer *a)
{
    const ocn_result *result = a->result;
    const bool optimal = result->outcome == OCN_OPTIMAL;
    caption c;

    snprintf(c.figures, LINE_SIZE, "Cost %s \xc2\xb7 lower bound %s \xc2\xb7 gap %s",
             ROUNDED(result->certificate.cost), ROUNDED(result->certificate.lower_bound),
             optimal ? "0% (optimal)" : PERCENT(result->gap));
    snprintf(c.shape, LINE_SIZE, "%s \xc2\xb7 %.2f hops on average", SHAPE_TEXT(a->problem),
             result->certificate.cost / result->total_flow);
    c.width = fmax(1.25 * text_width(c.figures), text_width(c.shape)) + 90.0 +
              text_width(ROUNDED(round_below(highest_load(a))));
    return c;
}

/* The caption grows with a large picture, so that it can be read when the whole is on one page. */
static void write_picture(FILE *out, const answer *a, const place *at, extent tree)
{
    const caption c = caption_of(a);
    const double inner = fmax(tree.width, c.width);
    const double zoom = fmax(1.0, fmin(fmin(inner / 1000.0, inner / c.width), 3.0));
    const double width = ceil(inner + 2.0 * MARGIN);
    const double height = ceil(tree.height + 1.5 * MARGIN + zoom * CAPTION_HEIGHT);
    const double scale = fmin(1.0, LARGEST_SIDE / fmax(width, height));

    fprintf(out,
            "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n"
            "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"%.0f\" height=\"%.0f\" "
            "viewBox=\"0 0 %.0f %.0f\" font-family=\"Helvetica, Arial, sans-serif\" "
            "font-size=\"%.0f\" fill=\"" INK "\">\n<title>%s</title>\n"
            "<rect width=\"100%%\" height=\"100%%\" fill=\"#fff\"/>\n"
            "<g transform=\"translate(%.1f %.0f)\" text-anchor=\"middle\">\n",
            ceil(scale * width), ceil(scale * height), width, height, FONT_SIZE, c.shape,
            0.5 * (width - tree.width), MARGIN);
    write_tree(out, a, at);
    fprintf(out,
            "</g>\n<g transform=\"translate(%.0f %.1f) scale(%.3f)\">\n"
            "<path d=\"M0 0H%.1f\" stroke=\"#d9dee3\"/>\n"
            "<text y=\"26\" font-size=\"14\" font-weight=\"bold\">%s</text>\n"
            "<text y=\"46\" fill=\"" GREY "\">%s</text>\n",
            MARGIN, tree.height + 1.75 * MARGIN, zoom, inner / zoom, c.figures, c.shape);
    write_legend(out, inner / zoom, highest_load(a));
    fputs("</g>\n</svg>\n", out);
}

bool write_svg(FILE *out, const answer *a)
{
    const double highest = highest_load(a);
    place *at = calloc(a->tree.count, sizeof *at);

    if (!at)
        return false;
    for (size_t p = 0; p < a->tree.count; p++) {
        at[p].width = text_width(LABEL(a, p)) + 2.0 * PADDING;
        at[p].thickness = thickness(a->tree.node[p].load / highest);
    }
    write_picture(out, a, at, lay_out(&a->tree, at));
    free(at);
    return true;
}
