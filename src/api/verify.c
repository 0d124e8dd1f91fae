/* Checks a certificate: its tree, its cost, and its bound by the method that it names. */
#include "api/verify.h"

#include "bound/combined.h"
#include "bound/local.h"
#include "bound/regions.h"
#include "bound/simple.h"
#include "bound/whole.h"
#include "paper/theorem.h"
#include "tree/cost.h"
#include "tree/cut_tree.h"
#include "tree/exact.h"
#include "tree/ladder.h"
#include "tree/lists.h"
#include "tree/ruled_exact.h"

typedef struct {
    ocn_instance instance;
    bool whole; /* every tree costs a whole number */
    ocn_watch *watch;
    ocn_tree tree;
    size_t *marks;
    double *load, *scratch; /* for the cost on a matrix, */
    ocn_ladder ladder;      /* and on lists */
    union {
        ocn_theorem theorem;
        ocn_ledger ledger;
        ocn_exact exact;
        ocn_ruled_exact ruled;
        ocn_cut_tree cuts;
        ocn_local local;
    } by;
} verifier;

static bool has_table(const ocn_problem *problem)
{
    return problem->terminals <=
           (!OCN_LEAN && problem->rules ? (size_t)OCN_RULED_EXACT_MOST : (size_t)OCN_EXACT_MOST);
}

bool ocn_takes_lists(const ocn_problem *problem, const ocn_certificate *certificate)
{
    const ocn_bound_method method = certificate->bound_method;

    return !OCN_LEAN && !problem->rules &&
           (method == OCN_BOUND_LOCAL ||
            ((method == OCN_BOUND_TRIVIAL || method == OCN_BOUND_CUT_TREE) &&
             problem->terminals > OCN_MATRIX_MOST));
}

static size_t carve_verifier(verifier *v, void *buffer, const ocn_problem *problem,
                             const ocn_certificate *certificate)
{
    const size_t vertices = ocn_plus(certificate->edge_count, 1);
    const ocn_shape *shape = &v->instance.shape;
    ocn_arena arena = ocn_arena_on(buffer);

    ocn_tree_carve(&v->tree, &arena, vertices);
    if (!OCN_LEAN && ocn_takes_lists(problem, certificate)) {
        ocn_lists_carve(&v->instance, &arena, problem);
        v->marks = OCN_TAKE(&arena, ocn_most(vertices, ocn_times(2, shape->n)), size_t);
        ocn_ladder_carve(&v->ladder, &arena, vertices);
        if (certificate->bound_method == OCN_BOUND_CUT_TREE)
            ocn_cut_tree_carve(&v->by.cuts, &arena, &v->instance);
        if (certificate->bound_method == OCN_BOUND_LOCAL)
            ocn_local_carve(&v->by.local, &arena, &v->instance,
                            ocn_piece_size_of(certificate->proof, certificate->proof_count));
        return ocn_arena_bytes(&arena);
    }
    ocn_instance_carve(&v->instance, &arena, problem);
    v->marks = OCN_TAKE(&arena, vertices, size_t);
    v->load = OCN_TAKE(&arena, vertices, double);
    v->scratch = OCN_TAKE(&arena, vertices, double);

    if (certificate->bound_method == OCN_BOUND_PAPER && shape->exact)
        ocn_theorem_carve(&v->by.theorem, &arena, &v->instance);
    if (certificate->bound_method == OCN_BOUND_COMBINED) {
        ocn_combined_carve(&v->by.ledger, &arena, &v->instance,
                           ocn_cluster_size_of(certificate->proof, certificate->proof_count));
        if (!OCN_LEAN && ocn_has_regions(certificate->proof, certificate->proof_count))
            ocn_regions_carve(&v->by.ledger, &arena);
    }
    if (certificate->bound_method == OCN_BOUND_EXACT && has_table(problem)) {
        if (ocn_has_rules(&v->instance))
            ocn_ruled_exact_carve(&v->by.ruled, &arena, &v->instance);
        else
            ocn_exact_carve(&v->by.exact, &arena, shape, v->instance.widest);
    }
    if (certificate->bound_method == OCN_BOUND_CUT_TREE)
        ocn_cut_tree_carve(&v->by.cuts, &arena, &v->instance);
    return ocn_arena_bytes(&arena);
}

static bool is_vector_named(const ocn_multipliers *block, const char *name, size_t length)
{
    return ocn_is_named(block, name) && ocn_has_size(block, 1, length);
}

bool ocn_proof_suits(const ocn_problem *problem, const ocn_certificate *certificate)
{
    const ocn_multipliers *proof = certificate->proof;
    const size_t count = certificate->proof_count, n = problem->terminals;
    ocn_proof parts;

    switch (certificate->bound_method) {
    case OCN_BOUND_TRIVIAL:
        return count == 0;
    case OCN_BOUND_PAPER:
        return problem->shape == OCN_SHAPE_DEGREES && count == 2 &&
               is_vector_named(&proof[0], "alpha", n) && is_vector_named(&proof[1], "mu", n);
    case OCN_BOUND_COMBINED:
        return ocn_proof_read(&parts, proof, count) && parts.part[OCN_PART_UNIT].rows > 0;
    case OCN_BOUND_EXACT:
        return count == 0 && has_table(problem);
    case OCN_BOUND_CUT_TREE: /* hubs might do better than any cut tree */
        return count == 0 && problem->shape != OCN_SHAPE_HUBS;
    case OCN_BOUND_LOCAL:
        return !OCN_LEAN && count > 0 && ocn_takes_lists(problem, certificate);
    }
    return false;
}

/* For a proof that suits. False if it breaks a condition, or if the watch has stopped. */
static bool recompute_bound(verifier *v, const ocn_certificate *certificate, ocn_estimate *bound)
{
    const ocn_instance *instance = &v->instance;
    const ocn_multipliers *proof = certificate->proof;
    bool solved = false;

    switch (certificate->bound_method) {
    case OCN_BOUND_TRIVIAL:
        *bound = ocn_trivial_bound(instance);
        return true;
    case OCN_BOUND_PAPER:
        v->by.theorem.linalg.watch = v->watch;
        return ocn_paper_check(&v->by.theorem, instance, proof[0].values, proof[1].values, bound);
    case OCN_BOUND_COMBINED:
        return ocn_combined_check(&v->by.ledger, instance, proof, certificate->proof_count,
                                  v->watch, bound);
    case OCN_BOUND_EXACT:
        solved = ocn_has_rules(instance) ? ocn_ruled_exact_solve(&v->by.ruled, v->watch, bound)
                                         : ocn_exact_solve(&v->by.exact, &instance->shape,
                                                           instance->flow, 1.0, v->watch, bound);
        break;
    case OCN_BOUND_CUT_TREE:
        solved = ocn_cut_tree_solve(&v->by.cuts, instance, v->watch, bound);
        break;
    case OCN_BOUND_LOCAL:
        return !OCN_LEAN &&
               ocn_local_check(&v->by.local, proof, certificate->proof_count, v->watch, bound);
    }
    if (solved)
        *bound = ocn_with_flow_error(*bound, instance);
    return solved;
}

static ocn_finding examine(verifier *v, const ocn_problem *problem,
                           const ocn_certificate *certificate, ocn_verdict *verdict)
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
    verdict->cost = !OCN_LEAN && ocn_takes_lists(problem, certificate)
                        ? ocn_graph_loads(&v->tree, &v->instance.graph, NULL, &v->ladder)
                        : ocn_tree_loads(&v->tree, &v->instance, v->load, v->scratch);
    if (ocn_has_rules(&v->instance))
        verdict->cost += price;
    if (!(fabs(certificate->cost - verdict->cost) <= 2.0 * error * verdict->cost))
        return OCN_WRONG_COST;

    v->watch->progress =
        (ocn_progress){.stage = "verify", .total_flow = v->instance.total, .cost = verdict->cost};
    const bool proven =
        ocn_proof_suits(problem, certificate) && recompute_bound(v, certificate, &bound);
    if (v->watch->stopped)
        return OCN_UNFINISHED;
    if (!proven)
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

ocn_error ocn_verify_watched(const ocn_problem *problem, const ocn_certificate *certificate,
                             ocn_watch *watch, void *buffer, size_t bytes, ocn_verdict *verdict)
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
    if (!ocn_arithmetic_is_sound())
        return OCN_ERROR_ARITHMETIC;

    carve_verifier(&v, buffer, problem, certificate);
    error = !OCN_LEAN && ocn_takes_lists(problem, certificate)
                ? ocn_lists_load(&v.instance, problem, v.marks)
                : ocn_instance_load(&v.instance, problem);
    if (error)
        return error;
    v.whole = ocn_has_whole_costs(problem);
    v.watch = watch;
    verdict->cost = verdict->lower_bound = 0.0;
    verdict->finding = examine(&v, problem, certificate, verdict);
    return OCN_OK;
}

ocn_error ocn_verify(const ocn_problem *problem, const ocn_certificate *certificate, void *buffer,
                     size_t bytes, ocn_verdict *verdict)
{
    ocn_watch watch = {.callback = NULL};

    if (verdict)
        verdict->seconds = verdict->limit = 0.0;
    return ocn_verify_watched(problem, certificate, &watch, buffer, bytes, verdict);
}
