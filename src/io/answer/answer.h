/* A result as people see it: with names, hung from a root, and beside the user's own tree. */
#ifndef IO_ANSWER_H
#define IO_ANSWER_H

#include "io/answer/outline.h"
#include "io/shapes/start.h"
#include "io/text/names.h"
#include "ocn.h"

#define NO_GAP (-1.0)

typedef struct {
    const name_table *terminals;
    const start_tree *start; /* or NULL */
    size_t root;             /* a terminal, or CENTRE */
    double gap;              /* to stop at, or NO_GAP */
} question;

typedef struct {
    const char *from, *to;
} named_link;

typedef struct {
    named_link *link;
    size_t count;
} link_list;

typedef struct {
    const ocn_problem *problem;
    const ocn_result *result;
    question asked;
    outline tree;
    const char **name;        /* of each vertex */
    link_list removed, added; /* what turns the start into this tree */
    name_table made_up;       /* the names that no file gave */
} answer;

/* A hub keeps the name of its match in the start. The others become "hub 1" and so on, past any
 * name in use, and the same from any root. What the arguments point to must outlive *a. False if
 * memory ran out; free *a even then. */
bool answer_build(answer *a, const ocn_problem *problem, const ocn_result *result, question asked);

/* The name of node p of the outline, and whether it is a hub. */
const char *node_name(const answer *a, size_t p);
bool node_is_hub(const answer *a, size_t p);

/* Whether there is a start, and it keeps the shape and the rules. */
bool is_start_priced(const answer *a);

/* The most that such a start can cost above the optimum, as a share of that. */
double start_gap(const ocn_result *result);

bool is_gap_met(const answer *a);

/* Of the flows alone, whatever the links cost. */
double mean_hops(const answer *a);

double highest_load(const answer *a);

void answer_free(answer *a);

#endif
