/* The paper's random degree sequences. */
#ifndef CLI_GENERATE_DEGREES_H
#define CLI_GENERATE_DEGREES_H

#include "base/random.h"
#include "io/flows/flows.h"

#include <stdbool.h>
#include <stddef.h>

typedef struct {
    size_t terminal, degree;
    double flow; /* in and out */
} ranked_terminal;

/* Lists the terminals that have flow, the busiest first, and returns how many there are. `ranked`
 * has room for every name in the table. */
size_t rank_terminals(const flow_table *table, ranked_terminal *ranked);

/* Gives the n >= 2 terminals the degrees of a tree, from high to low unless they are `shuffled`.
 * Internal degrees are uniform on 2 to 5; the last one drawn is cut to fit. */
void draw_degrees(ocn_random *random, size_t n, bool shuffled, ranked_terminal *ranked);

#endif
