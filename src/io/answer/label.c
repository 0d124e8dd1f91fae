#include "io/answer/label.h"

#include "io/text/allocate.h"
#include "io/text/report.h"

#include <string.h>

enum { LABEL_SIZE = 4 * MOST_NAME_BYTES + 1 }; /* the longest name, all of it escaped */

void write_label(FILE *out, const char *name, const char *special, const char *const *escapes)
{
    char safe[LABEL_SIZE];

    for (const char *c = safe_text(safe, sizeof safe, name); *c; c++) {
        const char *found = strchr(special, *c);

        if (found) {
            fputs(escapes[found - special], out);
        } else if (strncmp(c, "\xef\xbf\xbe", 3) == 0 || strncmp(c, "\xef\xbf\xbf", 3) == 0) {
            fputs("\xef\xbf\xbd", out); /* XML has no U+FFFE or U+FFFF, so U+FFFD stands in */
            c += 2;
        } else {
            fputc(*c, out);
        }
    }
}
