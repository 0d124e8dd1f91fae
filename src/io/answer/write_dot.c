#include "io/answer/label.h"
#include "io/answer/phrases.h"
#include "io/answer/writers.h"
#include "io/text/figure.h"
#include "io/text/vocabulary.h"

#include <string.h>

/* Graphviz takes no string of over 16,384 bytes, but joins shorter ones. An escape makes at most
 * five bytes of one. */
enum { PIECE_BYTES = 2000 };

/* Graphviz reads backslash sequences and HTML entities within a label. */
static void write_string(FILE *out, const char *name)
{
    static const char *const escapes[] = {"\\\"", "\\\\", "&amp;"};
    char piece[PIECE_BYTES + 1];

    do {
        size_t length = strlen(name) < PIECE_BYTES ? strlen(name) : PIECE_BYTES;

        while (length > PIECE_BYTES - 4 && (name[length] & 0xc0) == 0x80) /* within a character */
            length--;
        memcpy(piece, name, length);
        piece[length] = '\0';
        name += length;
        fputc('"', out);
        write_label(out, piece, "\"\\&", escapes);
        fputs(*name ? "\" + " : "\"", out);
    } while (*name);
}

bool write_dot(FILE *out, const answer *a)
{
    const double highest = highest_load(a);

    fprintf(out, "graph tree {\n  label=\"%s\\n%s", SHAPE_TEXT(a->problem), FIGURES_TEXT(a));
    if (*RULES_TEXT(a->problem))
        fprintf(out, "\\nRules: %s", RULES_TEXT(a->problem));
    if (a->asked.start)
        fprintf(out, "\\n%s", CHANGE_TEXT(a));
    fputs("\";\n  rankdir=LR;\n  overlap=false;\n  root=n0;\n"
          "  node [shape=box, style=rounded];\n  edge [color=gray50];\n",
          out);
    for (size_t p = 0; p < a->tree.count; p++) {
        fprintf(out, "  n%zu [label=", p);
        write_string(out, node_name(a, p));
        fputs(node_is_hub(a, p) ? ", style=filled, fillcolor=gray90];\n" : "];\n", out);
    }
    for (size_t p = 1; p < a->tree.count; p++) {
        const outline_node *node = &a->tree.node[p];

        fprintf(out, "  n%zu -- n%zu [load=\"%s\", penwidth=%.2f%s];\n", node->parent, p,
                EXACT(node->load), 1.0 + 7.0 * node->load / highest,
                node->is_new ? ", color=orangered" : "");
    }
    fputs("}\n", out);
    return true;
}
