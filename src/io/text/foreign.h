/* The kinds of file that are not read, known by their first bytes. */
#ifndef IO_FOREIGN_H
#define IO_FOREIGN_H

#include <stddef.h>

/* Each gives what the file is and how to convert it, to follow "the file is "; or NULL. */
const char *foreign_bytes(const void *bytes, size_t size);
const char *foreign_text(const char *text);

#endif
