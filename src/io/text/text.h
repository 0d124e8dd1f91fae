/* A file as text, loaded within the limits. Every parser reads one of these. */
#ifndef IO_TEXT_H
#define IO_TEXT_H

#include "io/text/encoding.h"

/* Loads a file, or standard input for "-". Starts *report afresh, under the file's name. On
 * failure there is nothing to free. */
bool text_load(const char *path, text_buffer *text, read_report *report);

#endif
