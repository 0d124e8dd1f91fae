/* Checks a certificate: its tree, its cost, and its bound by the method that it names. */
#include "bound/combined.h"
#include "bound/simple.h"
#include "bound/whole.h"
#include "paper/theorem.h"
#include "tree/cost.h"
#include "tree/cut_tree.h"
#include "tree/exact.h"
#include "tree/ruled_exact.h"

typedef struct {
    ocn_instance instance;
    bool whole; /* every tree costs a whole number */
    ocn_tree tree;
    size_t *marks;
    double *load, *scratch;
    union {
        ocn_theorem theorem;
        ocn_ledger ledger;
        ocn_exact exact;
        ocn_ruled_exact ruled;
        ocn_cut_tree cuts;
    } by;
} verifier;

static bool has_table(const ocn_instance *instance)
{
    return instance->shape.n <=
           (ocn_has_rules(instance) ? (size_t)OCN_RULED_EXACT_MOST : (size_t)OCN_EXACT_MOST);
}

static size_t carve_verifier(verifier *v, void *buffer, const ocn_problem *problem,
                             const ocn_certificate *certificate)
{
    const size_t vertices = ocn_plus(certificate->edge_count, 1);
    const ocn_shape *shape = &v->instance.shape;
    ocn_arena arena = ocn_arena_on(buffer);

    ocn_instance_carve(&v->instance, &arena, problem);
    ocn_tree_carve(&v->tree, &arena, vertices);
    v->marks = OCN_TAKE(&arena, vertices, size_t);
    v->load = OCN_TAKE(&arena, vertices, double);
    v->scratch = OCN_TAKE(&arena, vertices, double);

    if (certificate->bound_method == OCN_BOUND_PAPER && shape->exact)
        ocn_theorem_carve(&v->by.theorem, &arena, &v->instance);
    if (certificate->bound_method == OCN_BOUND_COMBINED)
        ocn_combined_carve(&v->by.ledger, &arena, &v->instance,
                           ocn_cluster_size_of(certificate->proof, certificate->proof_count));
    if (certificate->bound_method == OCN_BOUND_EXACT && has_table(&v->instance)) {
        if (ocn_has_rules(&v->instance))
            ocn_ruled_exact_carve(&v->by.ruled, &arena, &v->instance);
        else
            ocn_exact_carve(&v->by.exact, &arena, shape, v->instance.widest);
    }
    if (certificate->bound_method == OCN_BOUND_CUT_TREE)
        ocn_cut_tree_carve(&v->by.cuts, &arena, shape->n);
    return ocn_arena_bytes(&arena);
}

static bool is_vector_named(const ocn_multipliers *block, const char *name, size_t length)
{
    return ocn_is_named(block, name) && ocn_has_size(block, 1, length);
}

/* Recomputes the bound. False if the proof is not one that the method takes for this shape. */
static bool recompute_bound(verifier *v, const ocn_certificate *certificate, ocn_estimate *bound)
{
    const ocn_instance *instance = &v->instance;
    const ocn_shape *shape = &instance->shape;
    const ocn_multipliers *proof = certificate->proof;
    const size_t count = certificate->proof_count;

    switch (certificate->bound_method) {
    case OCN_BOUND_TRIVIAL:
        *bound = ocn_trivial_bound(instance);
        return count == 0;
    case OCN_BOUND_PAPER:
        return shape->exact && count == 2 && is_vector_named(&proof[0], "alpha", shape->n) &&
               is_vector_named(&proof[1], "mu", shape->n) &&
               ocn_paper_check(&v->by.theorem, instance, proof[0].values, proof[1].values, bound);
    case OCN_BOUND_COMBINED:
        return ocn_combined_check(&v->by.ledger, instance, proof, count, NULL, bound);
    case OCN_BOUND_EXACT:
        if (count > 0 || !has_table(instance))
            return false;
        if (ocn_has_rules(instance))
            ocn_ruled_exact_solve(&v->by.ruled, NULL, bound);
        else
            ocn_exact_solve(&v->by.exact, shape, instance->flow, 1.0, NULL, bound);
        *bound = ocn_with_flow_error(*bound, instance);
        return true;
    case OCN_BOUND_CUT_TREE:
        if (count > 0 || shape->hub_degree > 0) /* hubs might do better than any cut tree */
            return false;
        ocn_cut_tree_solve(&v->by.cuts, instance, NULL, bound);
        *bound = ocn_with_flow_error(*bound, instance);
        return true;
    }
    return false;
}

static ocn_finding examine(verifier *v, const ocn_certificate *certificate, ocn_verdict *verdict)
{
    ocn_estimate bound;

    if (!ocn_tree_from_edges(&v->tree, &v->instance.shape, certificate->edges,
                             certificate->edge_count, v->marks))
        return OCN_WRONG_TREE;

    const double price = ocn_link_cost(&v->tree, &v->instance, v->marks);
    if (price == HUGE_VAL)
        return OCN_WRONG_TREE;

    /* Two builds may each be off by the error that ocn_tree_loads() states. */
    const double error = v->instance.flow_error + 4.0 * (double)v->tree.size * DBL_EPSILON;
    verdict->cost = ocn_tree_loads(&v->tree, &v->instance, v->load, v->scratch);
    if (ocn_has_rules(&v->instance))
        verdict->cost += price;
    if (!(fabs(certificate->cost - verdict->cost) <= 2.0 * error * verdict->cost))
        return OCN_WRONG_COST;

    if (!recompute_bound(v, certificate, &bound))
        return OCN_WRONG_PROOF;
    verdict->lower_bound = ocn_rounded_up(ocn_proven(bound), v->whole);
    if (!(certificate->lower_bound > 0.0 && certificate->lower_bound <= verdict->lower_bound))
        return OCN_WRONG_BOUND;
    verdict->lower_bound = certificate->lower_bound;
    return OCN_HOLDS;
}

ocn_error ocn_verify_bytes(const ocn_problem *problem, const ocn_certificate *certificate,
                           size_t *bytes)
{
    const ocn_error error = ocn_problem_check(problem);
    verifier v;

    if (error)
        return error;
    if (!certificate || !bytes || (certificate->edge_count > 0 && !certificate->edges) ||
        (certificate->proof_count > 0 && !certificate->proof))
        return OCN_ERROR_ARGUMENT;
    for (size_t k = 0; k < certificate->proof_count; k++) {
        const ocn_multipliers *block = &certificate->proof[k];
        const size_t size = ocn_times(ocn_times(block->rows, block->columns), sizeof(double));

        if (!block->name || size == SIZE_MAX || (size > 0 && !block->values))
            return OCN_ERROR_ARGUMENT;
    }
    *bytes = carve_verifier(&v, NULL, problem, certificate);
    return *bytes < SIZE_MAX ? OCN_OK : OCN_ERROR_MEMORY;
}

ocn_error ocn_verify(const ocn_problem *problem, const ocn_certificate *certificate, void *buffer,
                     size_t bytes, ocn_verdict *verdict)
{
    size_t needed;
    ocn_error error = ocn_verify_bytes(problem, certificate, &needed);
    verifier v;

    if (error)
        return error;
    if (!buffer || !verdict)
        return OCN_ERROR_ARGUMENT;
    if (bytes < needed)
        return OCN_ERROR_MEMORY;

    carve_verifier(&v, buffer, problem, certificate);
    error = ocn_instance_load(&v.instance, problem);
    if (error)
        return error;
    v.whole = ocn_has_whole_costs(problem);
    verdict->cost = verdict->lower_bound = 0.0;
    verdict->finding = examine(&v, certificate, verdict);
    return OCN_OK;
}
