/* What can be seen in a table of cells. guess.h says which reading follows from it. */
#ifndef IO_EVIDENCE_H
#define IO_EVIDENCE_H

#include "io/text/csv.h"

/* ---- In a cell ---- */

/* Whether a header has no word for a flow, a time or a measure. */
bool may_name_terminals(const char *header);

/* Whether a header may name the origins, or else the destinations. */
bool names_end(const char *header, bool is_from);

/* The key of a label, without the X or V that R puts before a number. */
const char *label_key(char key[KEY_SIZE], const char *label);

/* The number, with either decimal mark; 0 if it is none. */
double value_of(const char *text);

/* Whether it can stand for a flow: a number, a mark, or a count that is missing. */
bool is_entry(const char *text);

/* Whether its text stands in a later row too, as a terminal's name would. */
bool comes_again(const csv_table *cells, size_t row, size_t column);

/* ---- In a row ---- */

/* Whether it has a header for each end. With `bare`, each must be one word. */
bool row_names_ends(const csv_table *cells, size_t row, bool bare);

bool has_number(const csv_table *cells, size_t row);

/* Whether it has numbers, or else marks, after its first cell. A word among numbers is a slip if
 * there are more numbers, and one below it. */
bool has_values(const csv_table *cells, size_t row);

/* Whether it is 0,1,2,... or 1,2,3,... or V1,V2,V3,... from a column on. */
bool counts_up(const csv_table *cells, size_t row, size_t column);

/* ---- In columns ---- */

/* Whether the first column, from a row down, holds rising whole numbers. */
bool has_row_numbers(const csv_table *cells, size_t first);

/* The distinct cells of two columns, in the rows from `first` up to `end`. */
typedef struct {
    size_t in_first, in_second, common;
} column_overlap;

column_overlap overlap_of(const csv_table *cells, size_t first, size_t end, size_t a, size_t b,
                          read_report *report);

/* ---- In a square, given by its top left cell and its size ---- */

/* Whether its diagonal holds only zeros, marks and missing counts. */
bool is_hollow(const csv_table *cells, size_t row, size_t column, size_t size);

bool is_symmetric(const csv_table *cells, size_t row, size_t column, size_t size);

#endif
