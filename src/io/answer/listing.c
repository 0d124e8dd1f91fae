#include "io/answer/listing.h"

#include "io/answer/label.h"
#include "io/answer/phrases.h"
#include "io/text/figure.h"

#include <string.h>

/* Deeper nodes are indented no further and show their depth. */
enum { DEEPEST_INDENT = 24, STEP = 3 };

static int widest_load(const outline *tree)
{
    size_t widest = strlen("load");

    for (size_t p = 1; p < tree->count; p++) {
        const size_t width = strlen(ROUNDED(tree->node[p].load));

        widest = width > widest ? width : widest;
    }
    return (int)widest;
}

static void end_line(FILE *out, const answer *a, const outline_node *node, bool is_new)
{
    write_label(out, a->name[node->vertex], "", NULL);
    fprintf(out, "%s%s\n", FOLDED_TEXT(a, node), is_new ? "  (new link)" : "");
}

static void write_hierarchy(FILE *out, const answer *a, const outline *tree)
{
    const int width = widest_load(tree);
    char rails[STEP * DEEPEST_INDENT];

    fprintf(out, "%*s  ", width, "load");
    for (size_t p = 0; p < tree->count; p++) {
        const outline_node *node = &tree->node[p];
        const bool last = outline_is_last(tree, p);

        if (node->depth > DEEPEST_INDENT) {
            fprintf(out, "%*s  %.*s[depth %zu] ", width, ROUNDED(node->load), (int)sizeof rails,
                    rails, node->depth);
        } else if (p > 0) {
            const size_t indent = STEP * (node->depth - 1);

            memset(rails + indent, ' ', STEP);
            rails[indent] = last ? ' ' : '|';
            fprintf(out, "%*s  %.*s%s ", width, ROUNDED(node->load), (int)indent, rails,
                    last ? "`-" : "|-");
        }
        end_line(out, a, node, node->is_new);
    }
}

/* Each line has the load of the link to the line above. A long path shows its two ends. */
static void write_order(FILE *out, const answer *a)
{
    const outline *tree = &a->tree;
    const size_t left_out = tree->count > LISTED_WHOLE ? tree->count - LISTED_PART : 0;
    const int width = widest_load(tree), digits = snprintf(NULL, 0, "%zu", tree->count);

    for (size_t k = 0; k < tree->count; k++) {
        if (k == LISTED_PART / 2 && left_out > 0) {
            fprintf(out, "%*s  ... %s more; -o FILE writes them all\n", width, "",
                    ROUNDED((double)left_out));
            k += left_out;
        }

        const size_t p = outline_along_path(tree, k), above = outline_along_path(tree, k - (k > 0));
        const outline_node *link = &tree->node[p > above ? p : above];
        fprintf(out, "%*s  %*zu. ", width, k > 0 ? ROUNDED(link->load) : "load", digits, k + 1);
        end_line(out, a, &tree->node[p], k > 0 && link->is_new);
    }
}

bool write_listing(FILE *out, const answer *a)
{
    const size_t n = a->problem->terminals, root = a->asked.root;
    outline top;

    if (outline_is_path(&a->tree) && (root == CENTRE || outline_along_path(&a->tree, 0) == 0)) {
        write_order(out, a);
    } else if (n <= LISTED_WHOLE) {
        write_hierarchy(out, a, &a->tree);
    } else {
        if (!outline_fold(&top, &a->tree, n, LISTED_PART))
            return false;
        write_hierarchy(out, a, &top);
        fputs("\n" FOLDED_NOTE ". -o FILE.md writes all.\n", out);
        outline_free(&top);
    }
    return true;
}
