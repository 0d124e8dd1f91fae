/* The tree as text for a terminal: a path as an order, and any other tree indented. */
#ifndef IO_LISTING_H
#define IO_LISTING_H

#include "io/answer/answer.h"

#include <stdio.h>

/* Past LISTED_WHOLE terminals or links, a terminal gets only LISTED_PART lines of them. */
enum { LISTED_WHOLE = 500, LISTED_PART = 60 };

/* False if memory ran out. */
bool write_listing(FILE *out, const answer *a);

#endif
