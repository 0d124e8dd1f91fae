#include "io/answer/label.h"
#include "io/answer/writers.h"

#include <string.h>

/* Deeper nodes are indented no further and show their depth, or a path would take n^2 blanks. */
enum { DEEPEST_ITEM = 50 };

/* Escapes markup, and a start that would open a list of its own or a block of code. */
static void write_item(FILE *out, const char *name)
{
    static const char *const escapes[] = {"\\\\", "\\`", "\\*", "\\_", "\\[", "\\]",
                                          "\\<",  "\\>", "\\#", "\\&", "\\~", "\\$"};
    const size_t digits = strspn(name, "0123456789");
    const char *rest = name + digits;

    fwrite(name, 1, digits, out);
    if (digits == 0 && *rest == ' ') {
        fputs("&#32;", out);
        rest++;
    } else if (digits == 0 ? *rest == '-' || *rest == '+'
                           : (*rest == '.' || *rest == ')') && (!rest[1] || rest[1] == ' ')) {
        fputc('\\', out);
    }
    write_label(out, rest, "\\`*_[]<>#&~$", escapes);
}

bool write_markdown(FILE *out, const answer *a)
{
    for (size_t p = 0; p < a->tree.count; p++) {
        const size_t depth = a->tree.node[p].depth;

        if (depth > DEEPEST_ITEM)
            fprintf(out, "%*s- [depth %zu] ", 2 * DEEPEST_ITEM, "", depth);
        else
            fprintf(out, "%*s- ", 2 * (int)depth, "");
        write_item(out, node_name(a, p));
        fputc('\n', out);
    }
    return true;
}
