/* What a cell means as a flow: a number, a mark, or a count that is missing. */
#ifndef IO_AMOUNTS_H
#define IO_AMOUNTS_H

#include "io/flows/builder.h"
#include "io/text/decimal.h"

/* Whether the cell is a mark of a dependency matrix, such as x or TRUE, or its opposite. */
bool is_mark(const char *text);

/* Whether it says that a count is missing or withheld, as NA, N and (D) do, or is empty. */
bool is_withheld(const char *text);

/* The cells of one table. Start from {builder}. */
typedef struct {
    const flow_builder *builder;
    decimal_sample mark, missing; /* the first of each */
    size_t missing_count, unread_diagonal;
    bool has_numbers;
} amount_reader;

/* Sets *amount. A mark is 1, unless the table has numbers too. The diagonal may hold anything. */
bool amounts_read(amount_reader *in, const char *text, size_t line, bool on_diagonal,
                  double *amount);

/* Says which cells were no numbers. */
void amounts_note(const amount_reader *in);

/* Reads a flow as programs write it: without thousands marks, and perhaps as Fortran's 1.5D+01. */
bool plain_amount_read(const flow_builder *builder, const char *text, size_t line, double *amount);

/* The same for a flow times a factor, both words of tokens.h. They are multiplied as decimals, so
 * the product is rounded once, as the bounds assume of every flow. */
bool scaled_amount_read(const flow_builder *builder, const char *text, const char *factor,
                        size_t line, double *amount);

#endif
