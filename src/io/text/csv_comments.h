/* Tells a comment from a row whose first name starts with # or %. */
#ifndef IO_CSV_COMMENTS_H
#define IO_CSV_COMMENTS_H

#include "io/text/csv_split.h"
#include "io/text/names.h"

/* Start from {known, report}, and free `marked`. */
typedef struct {
    const name_table *known; /* or NULL */
    read_report *report;
    name_table marked;    /* the names that the text shows to start like a comment */
    size_t doubtful_line; /* the first comment that looks like a row, or 0 */
} comment_rule;

/* Each takes `scratch`, with room for the rest of the text. */

/* Marks the names that start like a comment and stand outside the first column. */
bool comments_mark_names(comment_rule *rule, splitter text, char *scratch);

bool comments_has_line(comment_rule *rule, splitter text, char *scratch);

/* Looks again at the comments that have the `width` cells of a row, a name for the second and a
 * number for the last. `names` are the table's. One that is a known name behind a # is a row
 * that was commented out. Of the others, marks those like #1, and refuses those that lead to a
 * known name, unless told to keep them. */
bool comments_mark_rows(comment_rule *rule, splitter text, char *scratch, size_t width,
                        const name_table *names, bool keep);

#endif
