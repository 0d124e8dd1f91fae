/* Seeded rules on links, and what they make of a listed tree, by none of the library's code. */
#ifndef TEST_RULES_H
#define TEST_RULES_H

#include "cases.h"
#include "enumerate.h"

/* The case with rules, in memory from check_alloc(). They are often impossible. Prices are of the
 * size of the flows, whole if those are, and now and then huge. */
test_case with_rules(test_case c, uint64_t seed);

/* The prices of the edges, or HUGE_VAL if they break a rule. */
double price_of_edges(const ocn_rules *rules, const ocn_edge *edges, size_t count);

/* The least cost of all trees that keep the rules, or HUGE_VAL. */
double optimum_under_rules(const test_case *c);

#endif
