/* What the examples print. */
#ifndef REPORT_H
#define REPORT_H

#include "board.h"

#include <stdbool.h>

static inline void print_figure(const char *label, size_t figure)
{
    char text[24], *first = text + sizeof text;

    *--first = '\0';
    do
        *--first = (char)('0' + figure % 10);
    while ((figure /= 10) > 0);
    board_print(label);
    board_print(first);
}

static inline bool report(bool holds, const char *claim)
{
    board_print(holds ? "ok " : "FAIL ");
    board_print(claim);
    board_print("\n");
    return holds;
}

#endif
