/* Text in a picture. */
#ifndef IO_SVG_TEXT_H
#define IO_SVG_TEXT_H

#include <stdio.h>

#define FONT_SIZE 12.0
#define INK "#1f2933"
#define GREY "#616e7c"
#define NEW_LINK "#e8450a"

/* The reader's font is not known, so this allows for wide ones. */
double text_width(const char *text);

/* Writes the text safe for XML. */
void write_text(FILE *out, const char *text);

#endif
