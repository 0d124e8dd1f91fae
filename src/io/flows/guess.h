/* Every guess about a table of cells, in the order in which they are made: the evidence on the
 * left, and the reading on the right. A reading needs evidence for it. A guess that could be wrong
 * leaves a note, and one that lacks evidence asks for an option. An option always wins.
 *
 * evidence.h and column_signs.h gather the evidence, with the words of text/words.c. Separators,
 * comments and decimal marks, which other files have too, are settled in text/. */
#ifndef IO_GUESS_H
#define IO_GUESS_H

#include "io/flows/builder.h"
#include "io/flows/list_columns.h"
#include "io/flows/matrix.h"

/* ==== A matrix ==== */

/* guess_labels.c. False, without a report, unless there are labels on both sides.
 *
 *   a header and a column share most labels     labels; numbers need a corner that is no number
 *     they are numbers that do not rise, and
 *     all is symmetric with an empty diagonal   ask
 *   n named rows under columns 1 to n           column k is row k */
bool guess_labels(grid *matrix, read_report *report);

/* guess_matrix.c. Tries guess_labels(), and then the shape. False, without a report, for a list.
 *
 *   a header names both ends                    a list, unless the rest is a hollow square
 *   other labels on the rows than on top        ask
 *   one column or row more than a square        labels, if words, rising, or by a hollow square
 *   a square of two, or of four and more        a matrix
 *   a square of three                           the same if hollow, symmetric or with fractions
 *   first row = first column, whole, distinct   labels; flows if the whole table is symmetric
 *   four columns of numbers, but no square      ask */
bool guess_matrix(const csv_table *cells, const flow_options *options, grid *matrix,
                  read_report *report);

/* guess_lines.c. Lists the rows and the columns. Free their lines, also on failure.
 *
 *   a row and a column have one label           one terminal
 *   like labels pair all columns but one        the header was respelled
 *   a line has no partner and no numbers        a remark */
bool guess_lines(grid *matrix, read_report *report);

/* guess_margins.c. Takes the totals out of the axes, and whatever stands beyond them.
 *
 *   a first or last line is the others' sum     totals; a plainer label may be further off
 *   it says or looks so, but is no sum          ask */
bool guess_margins(grid *matrix, read_report *report);

/* ==== A list ==== */

/* guess_header.c. Sets the fields from `cells` to `counted`.
 *
 *   a row has a cell that an option names       the header
 *   a row has words for both ends               the header
 *   a first row counts the names and the rows   a line of counts
 *   a full row above the first with a number    the header, unless its count is only missing
 *   no row has a number                         the first is the header, unless a name recurs */
void guess_header(const csv_table *cells, const flow_options *options, list_columns *list);

/* guess_columns.c. Sets the columns that the options have left open. First the ends:
 *
 *   one header for each                         those
 *   several                                     a pair like from_id and to_id, if all pairs agree
 *   two columns of text, or else the first two  those; among more, only if they share a name
 *   only two columns, under other headers       those, if the headers are like u,v or node1,node2
 *   times or an index before two that share     ask
 *
 * Then the flow, among the columns that are left:
 *
 *   none is left                                each row counts 1
 *   all are times, by two of these: the header,
 *     the cells, and pairs that repeat          each row counts 1
 *   one header is a word for a flow             that column
 *   one has numbers, and its header speaks of
 *   no time, code or distance:
 *     the header has a word for a flow          that column
 *     it seems a flag, a trait or a time        ask
 *     pairs repeat, as in a log                 ask, unless it is a short list without a header
 *     else                                      that column, with a note if it has a header
 *   else                                        ask */
bool guess_columns(list_columns *list, flow_builder *builder);

/* The part of that which waits for builder_merge(). Pairs repeat if 1 in 20 does. */
bool guess_fits_pairs(const list_columns *list, const flow_builder *builder);

/* guess_rows.c.
 *
 *   the header again, or no ends and no number  a remark
 *   "Total" for both ends, or beside none       a row of totals
 *   each origin once, and many empty            grouped: an empty origin is the one above it */
bool guess_is_remark(const list_columns *list, size_t row);
bool guess_is_total(const list_columns *list, size_t row);
bool guess_is_grouped(const list_columns *list);

/* guess_twins.c, before builder_merge(). `sides` has the columns that each name stands in. Twins
 * are an origin and a destination that differ by a habit of spelling which one column lacks.
 *
 *   two pairs of twins, or more                 each is one terminal
 *   one pair                                    the same if it differs by ".0", by a mark for a
 *                                               blank, or by zeros where the columns share a name
 *   a third spelling, or both in one column     they stay apart */
enum { AS_ORIGIN = 1, AS_DESTINATION = 2 };
bool guess_twins(flow_builder *builder, const unsigned char *sides);

/* guess_totals.c, after builder_merge(). Drops a name that stands for all terminals together.
 *
 *   a word like All, whose rows add up to all
 *     the others on each side that it is on     totals
 *   any name that is on one side only, and has
 *     the sums of three terminals' rows         totals, if those are most of its rows */
bool guess_totals(flow_builder *builder);

#endif
