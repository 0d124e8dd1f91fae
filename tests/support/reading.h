/* Runs the readers on texts, and holds what they give against what a case wants. */
#ifndef READING_H
#define READING_H

#include "io/flows/flows.h"

typedef struct {
    const char *text;
    /* The flows in order, as "a>b=5 b>c=2", and then each terminal without any, as " +d".
     * NULL if the text must be refused. */
    const char *wanted;
    const char *said;    /* a part of the note or the error; "" for no note at all; NULL for any */
    const char *options; /* such as "flow=x flow=y format=list", or NULL */
} reading_case;

/* Decodes a string, as the file "f". */
bool decode_string(const char *string, text_buffer *text, read_report *report);

bool read_string(const char *string, const char *options, flow_table *table, read_report *report);

/* Whether a reader's result, or NULL for a refusal, and its report are as the case wants them.
 * Prints them if not. */
bool is_as_wanted(const reading_case *one, const char *result, const read_report *report);

/* The table in the form of `wanted`. The text lasts until the next call. */
const char *table_text(const flow_table *table);

/* Also follows the advice in each note and error: an option that it names must then work. */
void check_flow_cases(const reading_case *cases, size_t count);

#define CHECK_FLOW_CASES(cases) check_flow_cases(cases, sizeof(cases) / sizeof *(cases))

#endif
