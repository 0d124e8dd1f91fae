/* Numbers as text. Each macro gives a string that lasts to the end of the enclosing block. */
#ifndef IO_FIGURE_H
#define IO_FIGURE_H

#include <stdbool.h>
#include <stddef.h>

enum { FIGURE_SIZE = 32 };

/* For programs: as "%.15g" prints it, or with 16 or 17 digits if it takes them to read back. */
#define EXACT(x) exact_figure((char[FIGURE_SIZE]){0}, x)
const char *exact_figure(char *text, double x);

/* Whether the whole text is a finite number, as strtod() reads it into *x. */
bool read_figure(const char *text, double *x);

/* For people: whole numbers in full, others to six digits, and thousands grouped: 1,234.57. */
#define ROUNDED(x) rounded_figure((char[FIGURE_SIZE]){0}, x)
const char *rounded_figure(char *text, double x);

/* The same for a lower bound, which is rounded down. */
#define BOUND(x) bound_figure((char[FIGURE_SIZE]){0}, x)
const char *bound_figure(char *text, double x);

/* A lower bound in mean hops, rounded down to the four places that "%.4f" shows. */
double hops_below(double bound, double total_flow);

/* A share as a percentage, to three digits: 5.52%. */
#define PERCENT(share) percent_figure((char[FIGURE_SIZE]){0}, share)
const char *percent_figure(char *text, double share);

/* The same for a gap, which is rounded up. One of 1e-9 or less is closed, and shows as 0%. */
#define GAP(share) gap_figure((char[FIGURE_SIZE]){0}, share)
const char *gap_figure(char *text, double share);
bool is_closed_gap(double gap);

/* An amount of memory, rounded up: 1.5 GiB. */
#define BYTES(bytes) bytes_figure((char[FIGURE_SIZE]){0}, bytes)
const char *bytes_figure(char *text, size_t bytes);

#endif
