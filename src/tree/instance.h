/* A problem as the solver sees it: a shape, and symmetric flows, as a matrix or as lists. */
#ifndef OCN_INSTANCE_H
#define OCN_INSTANCE_H

#include "base/arena.h"
#include "base/lean.h"
#include "tree/graph.h"
#include "tree/rule_table.h"

#include <float.h>

typedef struct {
    ocn_shape shape;   /* while measuring, shape.degree is NULL */
    size_t widest;     /* the largest degree of a terminal or hub */
    double *flow;      /* A, n by n: A_ij = f_ij + f_ji, with a zero diagonal; NULL if sparse */
    double total;      /* the sum of A_ij over i < j */
    double flow_error; /* limits the relative rounding error of each A_ij, and of the total */
    bool sparse;       /* known while measuring too */
    ocn_graph graph;   /* A, if sparse */
    const ocn_rules *rules; /* the problem's, or NULL; known while measuring too */
    ocn_rule_table *links;  /* the same by pair */
} ocn_instance;

static inline bool ocn_has_rules(const ocn_instance *instance)
{
    return !OCN_LEAN && instance->rules;
}

/* The flows of one terminal: amount[k] goes to ocn_partner(row, k), and may be 0. */
typedef struct {
    size_t count;
    const uint32_t *other; /* NULL for a row of the matrix */
    const double *amount;
} ocn_flow_row;

static inline ocn_flow_row ocn_row_of(const ocn_instance *instance, size_t i)
{
    const ocn_graph *g = &instance->graph;

    if (OCN_HAS_SPARSE && instance->sparse)
        return (ocn_flow_row){ocn_partners(g, i), g->other + g->first[i], g->amount + g->first[i]};
    return (ocn_flow_row){instance->shape.n, NULL, instance->flow + i * instance->shape.n};
}

static inline size_t ocn_partner(ocn_flow_row row, size_t k)
{
    return row.other ? row.other[k] : k;
}

/* A matrix, for a problem that passed ocn_problem_check(). Sets `shape` and `widest` too. */
void ocn_instance_carve(ocn_instance *instance, ocn_arena *arena, const ocn_problem *problem);

/* Checks the flows, and adds them up. Loads any rules. */
ocn_error ocn_instance_load(ocn_instance *instance, const ocn_problem *problem);

/* What that shares with the loader of lists. */
static inline bool ocn_flow_is_valid(const ocn_flow *flow, size_t n)
{
    return flow->from < n && flow->to < n && flow->amount >= 0.0 && flow->amount <= DBL_MAX;
}

static inline bool ocn_flow_counts(const ocn_flow *flow)
{
    return flow->from != flow->to && flow->amount > 0.0;
}

/* Rounding: an entry is a sum of at most `repeats` amounts, and the total adds fewer than 2 n
 * roundings to that. No term is negative, so each rounding is a relative DBL_EPSILON at most.
 * It is in fact about half that, which leaves room for amounts that came with five roundings. */
static inline ocn_error ocn_instance_total(ocn_instance *instance, double total, double repeats)
{
    instance->total = total;
    instance->flow_error = (repeats + 2.0 * (double)instance->shape.n) * DBL_EPSILON;
    return total >= 1e-100 && total <= 1e100 ? OCN_OK : OCN_ERROR_TOTAL;
}

#endif
