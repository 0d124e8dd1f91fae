/* Names in outputs that people read, where a control character has no place. */
#ifndef IO_LABEL_H
#define IO_LABEL_H

#include <stdio.h>

/* Writes the name as safe_text() shows it, with each character of `special` replaced by the entry
 * of `escapes` in the same position. */
void write_label(FILE *out, const char *name, const char *special, const char *const *escapes);

#endif
