/* The limits on input, and memory for the readers. */
#ifndef IO_ALLOCATE_H
#define IO_ALLOCATE_H

#include "io/text/report.h"

enum {
    MEBIBYTE = 1 << 20,
    MOST_FILE_BYTES = 1024 * MEBIBYTE,
    MOST_LINE_BYTES = 16 * MEBIBYTE,
    MOST_NAME_BYTES = 4096,
    MOST_TERMINALS = 1000000
};

/* Zeroed memory for `count` items, to free(). NULL, with a report of the amount, if there is none.
 */
void *input_allocate(size_t count, size_t size, read_report *report);

/* Returns `items`, which has room for *room of them, with room for at least `count`. If that
 * fails, frees them, reports the amount and returns NULL. */
void *input_reallocate(void *items, size_t *room, size_t count, size_t size, read_report *report);

#endif
