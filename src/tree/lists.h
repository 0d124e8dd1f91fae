/* An instance that holds its flows as lists, in time and memory of O(terminals + flows). */
#ifndef OCN_LISTS_H
#define OCN_LISTS_H

#include "tree/instance.h"

/* Up to so many terminals, a matrix is affordable whatever the flows. */
enum { OCN_MATRIX_MOST = 2048 };

/* As ocn_instance_carve(), with room for problem->flow_count flows. */
void ocn_lists_carve(ocn_instance *instance, ocn_arena *arena, const ocn_problem *problem);

/* As ocn_instance_load(), with the same sums and the same flow_error. `scratch` is 2 n long. */
ocn_error ocn_lists_load(ocn_instance *instance, const ocn_problem *problem, size_t *scratch);

#endif
