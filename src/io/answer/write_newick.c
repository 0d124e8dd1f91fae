/* Newick, without branch lengths: other tools take those for distances, which loads are not. */
#include "io/answer/label.h"
#include "io/answer/writers.h"

#include <string.h>

static void write_name(FILE *out, const char *name)
{
    static const char plain[] = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789.-";
    static const char *const escapes[] = {"''"};
    const char *quote = name[strspn(name, plain)] == '\0' ? "" : "'";

    fputs(quote, out);
    write_label(out, name, "'", escapes);
    fputs(quote, out);
}

bool write_newick(FILE *out, const answer *a)
{
    const outline_node *node = a->tree.node;

    for (size_t p = 0; p < a->tree.count; p++) {
        size_t closed = p;

        if (node[p].size > 1) {
            fputc('(', out);
            continue;
        }
        write_name(out, node_name(a, p));
        while (closed > 0 && outline_is_last(&a->tree, closed)) {
            closed = node[closed].parent;
            fputc(')', out);
            write_name(out, node_name(a, closed));
        }
        fputs(closed > 0 ? "," : ";\n", out);
    }
    return true;
}
