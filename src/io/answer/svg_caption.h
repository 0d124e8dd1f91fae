/* What stands under a picture: the figures at the left, and a key to the links at the right. */
#ifndef IO_SVG_CAPTION_H
#define IO_SVG_CAPTION_H

#include "io/answer/answer.h"
#include "io/answer/phrases.h"

#include <stdio.h>

typedef struct {
    char line[5][PHRASE_SIZE]; /* the first is bold */
    size_t lines;
    double key_load, key_share; /* a round load, and what it is of the highest */
    bool has_new_links;
    double width, height; /* the least that it takes */
} caption;

caption caption_of(const answer *a, bool folded);

/* Draws it down from (0, 0), over this width, for a picture whose highest load is so thick. */
void write_caption(FILE *out, const caption *c, double width, double thickest);

#endif
