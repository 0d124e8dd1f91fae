/* Places a tree in the way that suits it. */
#ifndef IO_PLACEMENT_H
#define IO_PLACEMENT_H

#include "io/answer/places.h"

/* Wings while they fit a page at a legible size. Otherwise whichever of blocks and a snake takes
 * the smaller page. A path is always a snake. */
tree_placer place_tree;

#endif
