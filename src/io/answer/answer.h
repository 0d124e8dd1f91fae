/* A result as people see it: with names, hung from its centre, and beside the user's own tree. */
#ifndef IO_ANSWER_H
#define IO_ANSWER_H

#include "io/answer/outline.h"
#include "io/shapes/start.h"
#include "io/text/names.h"
#include "ocn.h"

#define NO_GAP (-1.0)

typedef struct {
    const ocn_problem *problem;
    const ocn_result *result;
    double wanted_gap; /* or NO_GAP */
    outline tree;
    const char **name;    /* of each vertex */
    bool *is_new;         /* each node's link to its parent is not in the start; NULL without one */
    size_t links_changed; /* how many are new */
    name_table made_up;   /* the names that no file gave */
} answer;

/* A hub keeps the name of its match in `start`, which may be NULL. The others become "hub 1" and so
 * on, past any name in use. The arguments must outlive *a. False if memory ran out; free *a even
 * then. */
bool answer_build(answer *a, const ocn_problem *problem, const ocn_result *result,
                  const name_table *terminals, const start_tree *start);

/* The name of node p of the outline, and whether it is a hub. */
const char *node_name(const answer *a, size_t p);
bool node_is_hub(const answer *a, size_t p);

/* The most that the start can cost above the optimum, as a share of that. */
double start_gap(const ocn_result *result);

bool is_gap_met(const answer *a);

double highest_load(const answer *a);

void answer_free(answer *a);

#endif
