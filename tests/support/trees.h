/* A tree to search from, and checks of what becomes of it. */
#ifndef TREES_H
#define TREES_H

#include "cases.h"
#include "search/gauge.h"

/* The case's instance, or the same flows as lists. */
const ocn_instance *instance_of(const test_case *c, bool as_lists);

/* A poor tree, measured: the Huffman tree of random weights. */
ocn_gauge poor_tree(const ocn_instance *instance, uint64_t seed);

/* The cost of a tree, hop by hop from the problem's flows. Checks that it has the shape, no idle
 * hub, and parents before children. */
double checked_cost(const test_case *c, const ocn_tree *tree);

#endif
