/* The words for the library's enums, in JSON and in certificates, and a shape in plain English. */
#ifndef IO_VOCABULARY_H
#define IO_VOCABULARY_H

#include "io/text/figure.h"
#include "ocn.h"

/* Each is indexed by its enum, and ends in NULL. */
extern const char *const shape_words[];   /* ocn_shape_kind */
extern const char *const method_words[];  /* ocn_method */
extern const char *const bound_words[];   /* ocn_bound_method */
extern const char *const outcome_words[]; /* ocn_outcome */

enum { SHAPE_TEXT_SIZE = 128, RULES_TEXT_SIZE = 256 };

/* "50 terminals with at most 4 links each". It lasts to the end of the enclosing block. */
#define SHAPE_TEXT(problem) shape_text((char[SHAPE_TEXT_SIZE]){0}, problem)
const char *shape_text(char *text, const ocn_problem *problem);

/* "2 links kept, 3 barred, at most 4 changes", or "" if there are no rules. It lasts as long. */
#define RULES_TEXT(problem) rules_text((char[RULES_TEXT_SIZE]){0}, (problem)->rules)
const char *rules_text(char *text, const ocn_rules *rules);

/* "keep", "never", or the price, exactly. It lasts as long. */
#define RULE_WORD(rule, price)                                                                     \
    ((rule) == OCN_LINK_PRICED ? EXACT(price) : (rule) == OCN_LINK_KEEP ? "keep" : "never")

#endif
