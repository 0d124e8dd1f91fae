/* Every guess about a table of cells, in the order in which they are made: which evidence leads to
 * which reading. A reading needs evidence for it. A guess that could be wrong leaves a note, and
 * one that lacks evidence asks for an option. An option given always wins.
 *
 * The evidence is gathered by evidence.h and column_signs.h, with the words of text/words.c. The
 * readers guess nothing. Separators and decimal marks, which all files have, are settled in text/.
 */
#ifndef IO_GUESS_H
#define IO_GUESS_H

#include "io/flows/builder.h"
#include "io/flows/list_columns.h"
#include "io/flows/matrix.h"

/* ==== A matrix ==== */

/* guess_labels.c. False, without a report, if there are no labels on both sides.
 *   a header and a column share most labels    labels; numbers or a few need a corner that suits
 *     but all is symmetric, the diagonal empty   ask, if the labels are numbers that do not rise
 *   n named rows under columns 1 to n          column k is row k */
bool guess_labels(grid *matrix, read_report *report);

/* guess_matrix.c. Tries guess_labels(), and then the shape. False, without a report, for a list.
 *   a header names both ends                   a list, unless the rest is square and hollow
 *   other labels on the rows than on top       ask
 *   one column or row more than a square       labels, if words, rising, or beside a hollow square
 *   first row = first column, whole, distinct  labels; flows if the whole table is symmetric
 *   a square of four or more, or of two        a matrix
 *   a square of three                          a matrix if hollow, symmetric or with fractions
 *   four columns of numbers, but no square     ask */
bool guess_matrix(const csv_table *cells, const flow_options *options, grid *matrix,
                  read_report *report);

/* guess_margins.c. Takes the totals out of the axes, and whatever stands beyond them.
 *   a first or last line is the others' sum    totals; the plainer its label, the more it may be
 * off it says or looks so, but is no sum         refuse, or ask */
bool guess_margins(grid *matrix, read_report *report);

/* ==== A list ==== */

/* guess_header.c. Sets the fields from `cells` to `counted`.
 *   a row has a cell that an option names      the header
 *   a row has words for both ends              the header
 *   a first row of numbers, one of which
 *     counts the rows, and the rest the names  a line of counts
 *   a full row above the first with a number   the header, unless it is a row whose count is
 * missing there are no numbers                       the first row is the header, unless a name
 * recurs */
void guess_header(const csv_table *cells, const flow_options *options, list_columns *list);

/* guess_columns.c. Sets the columns that the options have left open. The ends:
 *   one header for each                        those
 *   several                                    a pair such as from_id and to_id, if all pairs agree
 *   two columns of text, or else the first two those; among more columns, only if they share a name
 *   only two columns, under other headers      those, if the headers are u,v or as alike as
 * node1,node2 a rising column before two that share      ask The flow, among the columns that are
 * left: one header is a word for a flow            that column none is left each row counts 1 all
 * are times, by two of: the header, the cells, and pairs that repeat         each row counts 1 one
 * has numbers, and is no time, code or distance by its header the header has a word for a flow that
 * column it is a flag, a trait or a time          ask pairs repeat, as in a log                ask
 *     else                                     that column, with a note if it has a header
 *   else                                       ask */
bool guess_columns(list_columns *list, flow_builder *builder);

/* The part of that which waits for builder_merge(). Pairs repeat if 1 in 20 does. */
bool guess_fits_pairs(const list_columns *list, const flow_builder *builder);

/* guess_rows.c.
 *   the header again, or no ends and no number a remark
 *   "Total" for both ends, or beside none      totals */
bool guess_is_remark(const list_columns *list, size_t row);
bool guess_is_total(const list_columns *list, size_t row);

/*   each origin once, and many empty           an empty origin is the one above it */
bool guess_is_grouped(const list_columns *list);

/* guess_twins.c. Before builder_merge(). `sides` has the columns that each name stands in.
 *   a habit of spelling that one column has and the other lacks, such as blanks or leading zeros,
 *   is all that parts an origin from a destination: one terminal, if two pairs show it, or one
 *   that is hardly chance */
enum { AS_ORIGIN = 1, AS_DESTINATION = 2 };
bool guess_twins(flow_builder *builder, const unsigned char *sides);

/* guess_totals.c. After builder_merge(). Drops a name that stands for all terminals together.
 *   it is a word such as All, and its rows add up to all the others, on each side that it has
 *   it stands on one side only, and holds the sum of two rows or more for three terminals or more
 */
bool guess_totals(flow_builder *builder);

#endif
