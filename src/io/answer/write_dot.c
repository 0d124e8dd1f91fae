#include "io/answer/label.h"
#include "io/answer/writers.h"
#include "io/text/figure.h"
#include "io/text/vocabulary.h"

/* Graphviz reads backslash sequences and HTML entities within a label. */
static void write_node(FILE *out, const answer *a, size_t p)
{
    static const char *const escapes[] = {"\\\"", "\\\\", "&amp;"};

    fprintf(out, "  n%zu [label=\"", p);
    write_label(out, node_name(a, p), "\"\\&", escapes);
    fputs(node_is_hub(a, p) ? "\", style=filled, fillcolor=gray90];\n" : "\"];\n", out);
}

bool write_dot(FILE *out, const answer *a)
{
    const ocn_certificate *claim = &a->result->certificate;
    const double highest = highest_load(a);

    fprintf(out, "graph tree {\n  label=\"%s\\ncost %s, lower bound %s, gap %s\";\n",
            SHAPE_TEXT(a->problem), ROUNDED(claim->cost), ROUNDED(claim->lower_bound),
            GAP(a->result->gap));
    fputs("  rankdir=LR;\n  overlap=false;\n  root=n0;\n"
          "  node [shape=box, style=rounded];\n  edge [color=gray50];\n",
          out);
    for (size_t p = 0; p < a->tree.count; p++)
        write_node(out, a, p);
    for (size_t p = 1; p < a->tree.count; p++) {
        const outline_node *node = &a->tree.node[p];

        fprintf(out, "  n%zu -- n%zu [load=\"%s\", penwidth=%.2f];\n", node->parent, p,
                EXACT(node->load), 1.0 + 7.0 * node->load / highest);
    }
    fputs("}\n", out);
    return true;
}
