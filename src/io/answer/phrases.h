/* What the summary and the pictures all say of an answer. Each macro gives a string that lasts to
 * the end of the enclosing block. */
#ifndef IO_PHRASES_H
#define IO_PHRASES_H

#include "io/answer/answer.h"

enum { PHRASE_SIZE = 320 };

/* "Cost 210, lower bound 200, gap 5%", or "Cost 200, the optimum". */
#define FIGURES_TEXT(a) figures_text((char[PHRASE_SIZE]){0}, a)
const char *figures_text(char *text, const answer *a);

/* With a start: "This tree saves 36 (39.6%), and 4 of its 5 links are new". */
#define CHANGE_TEXT(a) change_text((char[PHRASE_SIZE]){0}, a)
const char *change_text(char *text, const answer *a);

/* " +1,234" after the name of a node under which so many terminals are folded; "" for none. A
 * hub's name says little, so it also gets the busiest of them: " +1,234 (Oslo)". */
#define FOLDED_TEXT(a, node) folded_text((char[PHRASE_SIZE]){0}, a, node)
const char *folded_text(char *text, const answer *a, const outline_node *node);

#define FOLDED_NOTE "Only the top is shown: +N counts the terminals folded under a name"

#endif
