/* The numbers of an SDPA file, one at a time. */
#ifndef IO_SDPA_WORDS_H
#define IO_SDPA_WORDS_H

#include "io/text/report.h"

typedef struct {
    const char *at;
    size_t line;
    read_report *report;
} sdpa_words;

/* Moves past blanks. False if the line has no more words. */
bool sdpa_word_on_line(sdpa_words *words);

/* Moves past blanks, line ends and comments. False at the end of the file. */
bool sdpa_word_in_file(sdpa_words *words);

/* Moves past a label, as in "2 -1 = bLOCKsTRUCT", to the end of the line. One more number is
 * refused. */
bool sdpa_end_line(sdpa_words *words, const char *what);

/* Each reads the next word on the line. `what` names it in a refusal. */
bool sdpa_number(sdpa_words *words, const char *what, double *value);
bool sdpa_count(sdpa_words *words, const char *what, size_t most, size_t *value); /* from 1 */

/* Reads a count that starts the next line. The rest of that line may hold anything. */
bool sdpa_count_line(sdpa_words *words, const char *what, size_t most, size_t *value);

#endif
