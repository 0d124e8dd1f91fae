#include "io/answer/svg_caption.h"

#include "io/answer/places.h"
#include "io/answer/svg_text.h"
#include "io/text/figure.h"
#include "io/text/vocabulary.h"

#include <math.h>

#define FIRST_LINE 26.0
#define LINE_HEIGHT 20.0

/* The largest of 1, 2 and 5 times a power of ten that is at most x. */
static double round_below(double x)
{
    const double power = pow(10.0, floor(log10(x)));

    return power * (x >= 5.0 * power ? 5.0 : x >= 2.0 * power ? 2.0 : 1.0);
}

caption caption_of(const answer *a, bool folded)
{
    const double highest = highest_load(a);
    caption c = {.key_load = round_below(highest), .has_new_links = a->added.count > 0};

    figures_text(c.line[c.lines++], a);
    snprintf(c.line[c.lines++], PHRASE_SIZE, "%s; %.2f hops on average", SHAPE_TEXT(a->problem),
             mean_hops(a));
    if (*RULES_TEXT(a->problem))
        snprintf(c.line[c.lines++], PHRASE_SIZE, "Rules: %s", RULES_TEXT(a->problem));
    if (a->asked.start)
        snprintf(c.line[c.lines++], PHRASE_SIZE, "%s", CHANGE_TEXT(a));
    if (folded)
        snprintf(c.line[c.lines++], PHRASE_SIZE, FOLDED_NOTE);
    for (size_t k = 0; k < c.lines; k++)
        c.width = fmax(c.width, (k == 0 ? 1.25 : 1.0) * text_width(c.line[k]));
    c.width += 100.0 + text_width(ROUNDED(c.key_load));
    c.height = FIRST_LINE + LINE_HEIGHT * ((double)c.lines + 0.5);
    c.key_share = c.key_load / highest;
    return c;
}

/* Writes all but the end of one entry of the key, which is its text and "</text>". */
static void open_key(FILE *out, double right, int line, const char *colour, double thickness)
{
    const double y = FIRST_LINE + LINE_HEIGHT * line;

    fprintf(out,
            "<path d=\"M%.1f %.0fh-44\" stroke=\"%s\" stroke-width=\"%.2f\"/>"
            "<text x=\"%.1f\" y=\"%.0f\" text-anchor=\"end\" fill=\"" GREY "\">",
            right, y - 4.0, colour, thickness, right - 52.0, y);
}

void write_caption(FILE *out, const caption *c, double width, double thickest)
{
    fprintf(out, "<path d=\"M0 0H%.1f\" stroke=\"#d9dee3\"/>\n", width);
    for (size_t k = 0; k < c->lines; k++)
        fprintf(out, "<text y=\"%.0f\" %s>%s</text>\n", FIRST_LINE + LINE_HEIGHT * (double)k,
                k == 0 ? "font-size=\"14\" font-weight=\"bold\"" : "fill=\"" GREY "\"", c->line[k]);
    open_key(out, width, 0, "#9aa5b1", link_thickness(thickest, c->key_share));
    fprintf(out, "load %s</text>\n", ROUNDED(c->key_load));
    open_key(out, width, 1, "#9aa5b1", link_thickness(thickest, c->key_share / 5.0));
    fprintf(out, "%s</text>\n", ROUNDED(c->key_load / 5.0));
    if (c->has_new_links) {
        open_key(out, width, 2, NEW_LINK, 3.0);
        fputs("new link</text>\n", out);
    }
}
