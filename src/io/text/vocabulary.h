/* The words for the library's enums, in JSON and in certificates, and a shape in plain English. */
#ifndef IO_VOCABULARY_H
#define IO_VOCABULARY_H

#include "ocn.h"

/* Each is indexed by its enum, and ends in NULL. */
extern const char *const shape_words[];   /* ocn_shape_kind */
extern const char *const method_words[];  /* ocn_method */
extern const char *const bound_words[];   /* ocn_bound_method */
extern const char *const outcome_words[]; /* ocn_outcome */

enum { SHAPE_TEXT_SIZE = 128 };

/* "50 terminals with at most 4 links each". It lasts to the end of the enclosing block. */
#define SHAPE_TEXT(problem) shape_text((char[SHAPE_TEXT_SIZE]){0}, problem)
const char *shape_text(char *text, const ocn_problem *problem);

#endif
