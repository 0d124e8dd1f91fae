/* The evidence about each column of a list, as a set of signs. */
#ifndef IO_COLUMN_SIGNS_H
#define IO_COLUMN_SIGNS_H

#include "io/flows/list_columns.h"

enum {
    /* In its cells. */
    FILLED = 1 << 0,     /* there are some */
    NUMBERS = 1 << 1,    /* half of them or more are numbers, some above 0 */
    TEXT = 1 << 2,       /* more than half are not */
    MARKS = 1 << 3,      /* all are marks, such as x or TRUE */
    FLAG = 1 << 4,       /* the numbers are 0 and 1 */
    ONES = 1 << 5,       /* they are all 1 */
    RISING = 1 << 6,     /* they take four values or more, and never fall */
    TIME_CELLS = 1 << 7, /* they are all years, dates or times */
    NEGATIVE = 1 << 8,   /* one is below 0 */

    /* In its header. */
    ORIGIN = 1 << 9,
    DESTINATION = 1 << 10,
    FLOW_WORD = 1 << 11,   /* it is one word, for a flow */
    SAYS_FLOW = 1 << 12,   /* it has such a word, or one for what flows are counted in */
    SAYS_TIME = 1 << 13,   /* it speaks of a time, or the cells can be nothing else */
    SAYS_OTHER = 1 << 14,  /* it speaks of a code, a place or a distance */
    SAYS_TRAIT = 1 << 15,  /* it speaks of a flag, an age, a price or the like */
    NO_TERMINAL = 1 << 16, /* it cannot head names */

    /* In both. */
    PRESENT = 1 << 17,    /* it has a header or a cell */
    MAY_BE_FLOW = 1 << 18 /* FLOW_WORD, or NUMBERS without SAYS_TIME and SAYS_OTHER */
};

/* The signs of each of the list's columns, to free(). NULL, with a report, if memory is short. */
unsigned long *column_signs(const list_columns *list, read_report *report);

#endif
