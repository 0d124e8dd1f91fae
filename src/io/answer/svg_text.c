#include "io/answer/svg_text.h"

#include "io/answer/label.h"

#include <ctype.h>
#include <string.h>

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

double text_width(const char *text)
{
    double ems = 0.0;

    for (; *text; text++)
        ems += ems_of((unsigned char)*text);
    return ems * FONT_SIZE;
}

void write_text(FILE *out, const char *text)
{
    static const char *const escapes[] = {"&lt;", "&gt;", "&amp;"};

    write_label(out, text, "<>&", escapes);
}
