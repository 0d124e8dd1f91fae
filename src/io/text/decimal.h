/* Numbers as people write them, with a decimal point or comma and with thousands marked. */
#ifndef IO_DECIMAL_H
#define IO_DECIMAL_H

#include "io/text/report.h"

/* Sets *value if the whole text is a number whose decimal mark is `mark`, '.' or ','. */
bool decimal_read(const char *text, char mark, double *value);

/* Whether the text is a number with one mark or the other. */
bool is_number(const char *text);

/* Whether the text is a few digits and nothing else; if so, sets *value. */
bool whole_read(const char *text, double *value);

/* Whether a cell is empty, or says that it is: NA, NaN, a dash and the like. */
bool is_missing(const char *text);

/* Whether a cell can stand for a flow in a matrix: it is a number, or missing. */
bool is_value(const char *text);

typedef struct {
    const char *text; /* NULL until one is seen */
    size_t line;
} decimal_sample;

/* What the numbers of a file show about their decimal mark. Start from {0}. */
typedef struct {
    decimal_sample point, comma;           /* 1.5 and 1,5 can only be decimals */
    decimal_sample open_point, open_comma; /* 1.012 and 1,012 can be either */
    size_t open;                           /* how many can be either */
    size_t small, large;                   /* those in bare digits: 1 to 999, and from 1000 up */
} decimal_signs;

/* The text must last until decimal_mark(). */
void decimal_observe(decimal_signs *signs, const char *text, size_t line);

/* Settles *mark from the signs and the separator of the cells, unless it is set already. */
bool decimal_mark(const decimal_signs *signs, char separator, char *mark, read_report *report);

/* Reads a flow, which is a finite number and not negative, or refuses the text. */
bool amount_read(const char *text, char mark, size_t line, double *amount, read_report *report);

#endif
