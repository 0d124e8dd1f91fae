/* From the bytes of a file to text, whatever its encoding and line ends. */
#ifndef IO_ENCODING_H
#define IO_ENCODING_H

#include "io/text/report.h"

/* Valid UTF-8 with no byte-order mark and no NUL before the one at `size`. Lines end in LF. */
typedef struct {
    char *bytes;
    size_t size;
} text_buffer;

/* Decodes a copy of bytes that are in memory already: UTF-8, UTF-16, UTF-32 or Windows-1252. */
bool text_decode(const void *bytes, size_t size, text_buffer *text, read_report *report);

void text_free(text_buffer *text);

#endif
