/* What the words in a header or a label mean. Letter case never matters. */
#ifndef IO_WORDS_H
#define IO_WORDS_H

#include <stdbool.h>

/* Whether the text is one of the lower-case words in a list that blanks divide. */
bool is_among(const char *text, const char *list);

typedef enum {
    WORD_FROM,
    WORD_TO,
    WORD_FLOW,
    WORD_CODE,    /* a number that is a name */
    WORD_MEASURE, /* neither a name nor a flow: a time, a place, a distance */
    WORD_INDEX,
    WORD_TERMINAL,
    WORD_DEGREE,
    WORD_TOTAL,
    WORD_SUM /* a total, or else a name: ALL and SUM are airports */
} word_kind;

/* Whether the text is one word of the kind. */
bool is_word(const char *text, word_kind kind);

/* Whether it has such a word: "homeZone" and "Origin (code)" do, for WORD_FROM. */
bool has_word(const char *text, word_kind kind);

/* Whether two headers differ in the word for their end alone, as "from_id" and "to_id" do. */
bool are_paired(const char *from, const char *to);

/* Whether a label speaks of a total: "All", "Grand Total", "North total". */
bool is_total_label(const char *text);

/* Whether it is such a word alone: "All" or "Grand Total", but not "All Saints". */
bool is_bare_total(const char *text);

#endif
