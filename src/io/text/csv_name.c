#include "io/text/csv_name.h"

#include <stdbool.h>
#include <string.h>

/* Whether the text starts a formula, behind any number of apostrophes. */
static bool is_formula(const char *text)
{
    text += strspn(text, "'");
    return *text && strchr("=+-@\t\r", *text);
}

void cell_write(FILE *out, const char *name)
{
    const bool quoted = strpbrk(name, ",;|\"\t\r\n") || (*name && strchr("#%`<[{", *name));

    if (quoted)
        putc('"', out);
    if (is_formula(name))
        putc('\'', out);
    for (; *name; name++) {
        if (*name == '"')
            putc('"', out);
        putc(*name, out);
    }
    if (quoted)
        putc('"', out);
}

const char *cell_name(const char *cell)
{
    return *cell == '\'' && is_formula(cell) ? cell + 1 : cell;
}
