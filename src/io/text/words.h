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
    WORD_COUNTED, /* what flows are counted in; weaker than a word for the flow itself */
    WORD_CODE,    /* a number that is a name */
    WORD_TIME,
    WORD_PERIOD,  /* a time, or the span of a flow, as in "trips a day" */
    WORD_MEASURE, /* neither a name nor a flow: a place, a distance */
    WORD_TRAIT,   /* hardly a flow, though it may be a name: a flag, an age, a price */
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
