/* The whole method: trees, search, bounds, result. */
#include "api/plan.h"
#include "bound/simple.h"
#include "bound/whole.h"
#include "paper/perron.h"
#include "tree/cost.h"
#include "tree/lists.h"

static double gap_of(const ocn_certificate *answer)
{
    return (answer->cost - answer->lower_bound) / answer->lower_bound;
}

static bool is_closed(const ocn_solver *s)
{
    return gap_of(&s->answer) <= 1e-9;
}

/* Under rules the best tree so far may yet break them, at a cost of HUGE_VAL. */
static bool has_tree(const ocn_solver *s)
{
    return !ocn_has_rules(&s->instance) || s->answer.cost < HUGE_VAL;
}

static bool is_over(ocn_solver *s)
{
    s->watch.progress.cost = has_tree(s) ? s->answer.cost : 0.0;
    s->watch.progress.lower_bound = s->answer.lower_bound;
    return is_closed(s) || ocn_should_stop(&s->watch);
}

static bool holds_lists(const ocn_solver *s)
{
    return OCN_TREES_ONLY || (OCN_HAS_SPARSE && s->plan.sparse);
}

/* Leaves the loads in s->load. */
static double cost_of(ocn_solver *s, const ocn_tree *tree)
{
    if (holds_lists(s))
        return ocn_graph_loads(tree, &s->instance.graph, s->load, &s->ladder);
    const double cost = ocn_tree_loads(tree, &s->instance, s->load, s->scratch);
    return ocn_has_rules(&s->instance) ? cost + ocn_link_cost(tree, &s->instance, s->marks) : cost;
}

/* Keeps the tree if it is the first or the cheapest. */
static void offer_tree(ocn_solver *s, const ocn_tree *tree)
{
    const double cost = cost_of(s, tree);

    if (s->answer.cost == 0.0 || cost < s->answer.cost) {
        s->answer.cost = cost;
        ocn_tree_copy(&s->best, tree);
    }
}

/* Keeps the bound if it is the highest. */
static void offer_bound(ocn_solver *s, double bound, ocn_bound_method method,
                        const ocn_multipliers *proof, size_t proof_count)
{
    bound = ocn_rounded_up(bound, s->whole);
    if (bound > s->answer.lower_bound) {
        s->answer.lower_bound = bound;
        s->answer.bound_method = method;
        s->answer.proof = proof;
        s->answer.proof_count = proof_count;
    }
}

/* Leaves *cost alone if the start breaks a rule. False if it is no tree of the shape. */
static bool offer_start(ocn_solver *s, const ocn_options *options, double *cost)
{
    const ocn_shape *shape = &s->instance.shape;

    if (!ocn_tree_from_edges(&s->trial, shape, options->start, options->start_count, s->marks))
        return false;
    if (!ocn_has_rules(&s->instance) ||
        ocn_link_cost(&s->trial, &s->instance, s->marks) < HUGE_VAL) {
        *cost = cost_of(s, &s->trial);
        ocn_tree_drop_idle_hubs(&s->trial, shape->n, s->marks);
        offer_tree(s, &s->trial);
    }
    return true;
}

/* The start as it is, or else mended. Rules need a mended tree even without a start. */
static ocn_error offer_first_tree(ocn_solver *s, const ocn_options *options, double *start_cost)
{
    if (options->start && !offer_start(s, options, start_cost) &&
        (OCN_LEAN || !options->mend_start))
        return OCN_ERROR_TREE;
    if (ocn_has_rules(&s->instance) && s->instance.links->impossible)
        return OCN_ERROR_NO_TREE;
    if (OCN_LEAN || *start_cost > 0.0 || !(options->start || s->instance.rules))
        return OCN_OK;
    if (!ocn_mend(&s->ruled->mender))
        return OCN_ERROR_TREE;
    offer_tree(s, &s->ruled->mender.tree);
    return OCN_OK;
}

static void run_paper(ocn_solver *s, const ocn_options *options)
{
    const size_t n = s->instance.shape.n;
    ocn_paper_report *report = &s->kept->report;

    s->watch.progress.stage = "paper";
    ocn_paper_solve(&s->bound.paper, options->tolerance, options->seed, &s->watch, report,
                    &s->trial);
    offer_tree(s, &s->trial);
    s->kept->proof[0] = (ocn_multipliers){"alpha", 1, n, report->alpha};
    s->kept->proof[1] = (ocn_multipliers){"mu", 1, n, report->mu};
    offer_bound(s, report->lower_bound, OCN_BOUND_PAPER, s->kept->proof, 2);
}

static void offer_tree_of_weights(ocn_solver *s)
{
    ocn_huffman_build(&s->huffman, &s->instance.shape, s->weight);
    offer_tree(s, &s->huffman.tree);
}

/* The paper's trees that need no SDP: the BFS tree and Heuristics1. */
static void offer_huffman_trees(ocn_solver *s)
{
    for (size_t i = 0; i < s->instance.shape.n; i++)
        s->weight[i] = 1.0;
    offer_tree_of_weights(s);
    ocn_perron_vector(&s->instance, s->weight, s->perron_scratch);
    offer_tree_of_weights(s);
}

static void run_exact(ocn_solver *s)
{
    const ocn_instance *instance = &s->instance;
    ocn_estimate least;

    s->watch.progress.stage = "exact table";
    if (ocn_has_rules(instance)) {
        if (!ocn_ruled_exact_solve(&s->ruled->exact, &s->watch, &least))
            return;
        instance->links->impossible = least.value == HUGE_VAL;
        if (instance->links->impossible)
            return;
        ocn_ruled_exact_tree(&s->ruled->exact, &s->trial);
    } else {
        if (!ocn_exact_solve(&s->exact, &instance->shape, instance->flow, 1.0, &s->watch, &least))
            return;
        ocn_exact_tree(&s->exact, &instance->shape, &s->trial);
    }
    offer_tree(s, &s->trial);
    offer_bound(s, ocn_claimable(ocn_with_flow_error(least, instance)), OCN_BOUND_EXACT, NULL, 0);
}

/* The cut tree is the optimum if it keeps to the limits. It costs no more than a star, so less
 * than twice the total flow. It is dear on dense flows, so it waits for a sign that it may fit. */
static bool may_be_cut_tree(const ocn_solver *s, double optimum)
{
    return ocn_shape_has_limits(&s->instance.shape) && !s->has_cut &&
           optimum < 2.0 * s->instance.total;
}

static void run_cut_tree(ocn_solver *s)
{
    const ocn_instance *instance = &s->instance;
    const ocn_shape *shape = &instance->shape;
    ocn_estimate least;

    s->watch.progress.stage = "cut tree";
    s->has_cut = true;
    if (!ocn_cut_tree_solve(&s->cuts, instance, &s->watch, &least))
        return;
    ocn_tree_to_edges(&s->cuts.tree, s->edges);
    if (ocn_tree_from_edges(&s->trial, shape, s->edges, shape->n - 1, s->marks))
        offer_tree(s, &s->trial);
    offer_bound(s, ocn_claimable(ocn_with_flow_error(least, instance)), OCN_BOUND_CUT_TREE, NULL,
                0);
}

static void offer_combined_bound(ocn_solver *s)
{
    const ocn_draft *proof = &s->bound.ascent.best;

    offer_bound(s, s->bound.ascent.bound, OCN_BOUND_COMBINED, proof->blocks, proof->count);
}

static void start_ascent(ocn_solver *s, uint64_t seed)
{
    ocn_ascent_start(&s->bound.ascent, seed, &s->watch);
    if (ocn_ascent_rank_one(&s->bound.ascent, s->weight)) {
        offer_tree_of_weights(s);
        offer_combined_bound(s);
    }
}

static void run_round(ocn_solver *s, double work)
{
    s->watch.progress.stage = "search";
    if (ocn_has_rules(&s->instance))
        ocn_ruled_round(&s->ruled->search, (has_tree(s) ? OCN_SEARCH_SHARE : 1.0) * work, &s->watch,
                        &s->best, &s->answer.cost);
    else
        ocn_search_round(&s->search, OCN_SEARCH_SHARE * work, &s->watch, &s->best, &s->answer.cost);
    if (s->plan.room_work > 0.0 && has_tree(s) && !is_over(s)) {
        s->watch.progress.stage = "bound";
        ocn_ascent_round(&s->bound.ascent, (1.0 - OCN_SEARCH_SHARE) * work, s->answer.cost);
        offer_combined_bound(s);
    }
}

/* Rounds of growing size, so that a stop at any time finds a good tree and a good bound. */
static void run_best(ocn_solver *s, uint64_t seed)
{
    const double n = (double)s->instance.shape.n;
    double work = s->plan.last_work;
    unsigned rounds = 1;

    for (; work > 2e7 + 1e3 * n * n; rounds++)
        work /= OCN_ROUND_GROWTH;

    offer_huffman_trees(s);
    if (ocn_has_rules(&s->instance))
        ocn_ruled_start(&s->ruled->search, seed);
    else
        ocn_search_start(&s->search, seed);
    if (s->plan.room_work > 0.0)
        start_ascent(s, seed);
    for (unsigned round = 0; round < rounds && !is_over(s); round++) {
        run_round(s, work);
        if (may_be_cut_tree(s, s->answer.cost) && !is_over(s))
            run_cut_tree(s);
        work *= OCN_ROUND_GROWTH;
    }
    if (may_be_cut_tree(s, s->answer.lower_bound) && !is_over(s))
        run_cut_tree(s);
    if (s->plan.exact_work > 0.0 && !is_over(s))
        run_exact(s);
}

static void offer_local_bound(ocn_solver *s)
{
    const ocn_locality *locality = &s->bound.locality;

    offer_bound(s, locality->bound, OCN_BOUND_LOCAL, locality->blocks, locality->count);
}

static void run_pieces(ocn_solver *s)
{
    if (OCN_LEAN || s->plan.room_work == 0.0 || is_over(s))
        return;
    s->watch.progress.stage = "bound";
    ocn_locality_add_pieces(&s->bound.locality, &s->watch);
    offer_local_bound(s);
}

/* On lists, the first tree is the Huffman tree of each terminal's flow. What is quick of the bound
 * comes before the search, so that a stop finds both. */
static void run_sparse(ocn_solver *s, uint64_t seed)
{
    const ocn_graph *graph = &s->instance.graph;
    const bool has_quick_pieces = !OCN_LEAN && s->bound.locality.piece_size <= 12;

    for (size_t i = 0; i < graph->n; i++) {
        s->weight[i] = 0.0;
        for (size_t e = graph->first[i]; e < graph->first[i + 1]; e++)
            s->weight[i] += graph->amount[e];
    }
    offer_tree_of_weights(s);
    if (!OCN_LEAN && s->plan.room_work > 0.0 && !is_over(s)) {
        s->watch.progress.stage = "bound";
        ocn_locality_start(&s->bound.locality, &s->watch);
        offer_local_bound(s);
    }
    if (has_quick_pieces)
        run_pieces(s);
    if (!is_over(s)) {
        s->watch.progress.stage = "search";
        ocn_search_start(&s->search, seed);
        ocn_search_round(&s->search, s->plan.list_work, &s->watch, &s->best, &s->answer.cost);
    }
    if (!has_quick_pieces)
        run_pieces(s);
    if (!OCN_LEAN && s->plan.cuts_lists && may_be_cut_tree(s, s->answer.lower_bound) && !is_over(s))
        run_cut_tree(s);
}

static void write_result(ocn_solver *s, ocn_result *result)
{
    s->answer.cost = cost_of(s, &s->best);
    s->answer.edges = s->edges;
    s->answer.edge_count = s->best.size - 1;
    ocn_tree_to_edges(&s->best, s->edges);
    for (size_t k = 0; k < s->answer.edge_count; k++)
        s->scratch[k] = s->load[s->edges[k].to];

    const bool cut_short = s->watch.stopped && gap_of(&s->answer) > s->watch.goal;
    result->outcome = is_closed(s) ? OCN_OPTIMAL : cut_short ? OCN_STOPPED : OCN_BOUNDED;
    result->certificate = s->answer;
    result->loads = s->scratch;
    result->total_flow = s->instance.total;
    result->link_cost = ocn_link_cost(&s->best, &s->instance, s->marks);
    result->gap = gap_of(&s->answer);
}

ocn_error ocn_solve(const ocn_problem *problem, const ocn_options *options, void *buffer,
                    size_t bytes, ocn_result *result)
{
    ocn_solver solver, *s = &solver;
    double start_cost = 0.0;
    size_t needed;
    ocn_error error = ocn_solver_plan(s, problem, options, &needed);

    if (error)
        return error;
    if (!buffer || !result)
        return OCN_ERROR_ARGUMENT;
    if (bytes < needed)
        return OCN_ERROR_MEMORY;
    if (!ocn_arithmetic_is_sound())
        return OCN_ERROR_ARITHMETIC;
    ocn_solver_carve(s, buffer, problem, options);
    error = holds_lists(s) ? ocn_lists_load(&s->instance, problem, s->marks)
                           : ocn_instance_load(&s->instance, problem);
    if (!error)
        error = offer_first_tree(s, options, &start_cost);
    if (error)
        return error;

    s->whole = ocn_has_whole_costs(problem);
    offer_bound(s, ocn_claimable(ocn_trivial_bound(&s->instance)), OCN_BOUND_TRIVIAL, NULL, 0);
    s->watch.callback = options->progress;
    s->watch.context = options->context;
    s->watch.goal = options->gap;
    s->watch.run = options->run;
    s->watch.run_context = options->run_context;
    s->watch.progress = (ocn_progress){"start", s->instance.total,
                                       has_tree(s) ? s->answer.cost : 0.0, s->answer.lower_bound};
    if (holds_lists(s))
        run_sparse(s, options->seed);
    else if (options->method == OCN_METHOD_PAPER)
        run_paper(s, options);
    else
        run_best(s, options->seed);

    if (!has_tree(s))
        return s->instance.links->impossible ? OCN_ERROR_NO_TREE : OCN_ERROR_NOT_FOUND;
    write_result(s, result);
    result->start_cost = start_cost;
    result->paper = options->method == OCN_METHOD_PAPER ? &s->kept->report : NULL;
    return OCN_OK;
}
