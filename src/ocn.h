/* ocn: the connecting tree with the fewest flow-weighted hops, and a proven bound on the optimum.
 *
 * The library never allocates, prints, reads a clock, starts a thread or keeps state between calls.
 * Ask how many bytes a job needs, and hand over a buffer of any alignment. Calls with separate
 * buffers may run at the same time.
 *
 * Source code that works with one release works with every later one, once it is compiled again.
 * Compiled code may not: releases add fields at the end of structs, and values at the end of enums.
 * So start options from ocn_default_options(), and other structs from an initialiser that zeroes
 * the rest. */
#ifndef OCN_H
#define OCN_H

#include <stddef.h>
#include <stdint.h>

#ifdef __cplusplus
extern "C" {
#endif

#define OCN_VERSION "0.1.0"

/* Why a call did nothing. */
typedef enum {
    OCN_OK,
    OCN_ERROR_ARGUMENT,  /* a null pointer, fewer than two terminals, an option out of range */
    OCN_ERROR_FLOW,      /* a flow is negative or not finite, or names no terminal */
    OCN_ERROR_TOTAL,     /* there is no flow, or the total is outside 1e-100 to 1e100 */
    OCN_ERROR_SHAPE,     /* no tree has these degrees */
    OCN_ERROR_TREE,      /* the edges are not a tree of the shape */
    OCN_ERROR_METHOD,    /* the paper's method needs exact degrees */
    OCN_ERROR_MEMORY,    /* the buffer or the memory limit is too small, or size_t overflows */
    OCN_ERROR_RULE,      /* a rule is not as ocn_rules says, or cannot apply to this job */
    OCN_ERROR_NO_TREE,   /* it is proven that no tree keeps the rules */
    OCN_ERROR_NOT_FOUND, /* the search found no tree that keeps the rules; there may be one */
    OCN_ERROR_ARITHMETIC /* nothing can be proven: sums are reordered, subnormals flushed, ... */
} ocn_error;

/* ---- The problem ---- */

/* Terminals are numbered from 0. Repeated pairs add up; a flow to oneself is ignored. Amounts are
 * taken as exact: if all are whole numbers, up to 1e15, bounds are rounded up to whole numbers. */
typedef struct {
    size_t from, to;
    double amount;
} ocn_flow;

/* In a tree on n terminals, the vertices from n up are hubs, numbered without gaps. */
typedef struct {
    size_t from, to;
} ocn_edge;

typedef enum {
    OCN_SHAPE_DEGREES,     /* terminal i has exactly degree[i] links */
    OCN_SHAPE_MAX_DEGREES, /* terminal i has at most degree[i] links */
    OCN_SHAPE_HUBS         /* terminals are leaves; any number of hubs have 2 to hub_degree links */
} ocn_shape_kind;

typedef enum {
    OCN_LINK_PRICED, /* a tree that has the link pays its price */
    OCN_LINK_KEEP,   /* every tree must have it, at no price */
    OCN_LINK_NEVER   /* no tree may */
} ocn_link_rule;

typedef struct {
    size_t from, to; /* two terminals, in either order */
    ocn_link_rule rule;
    double price; /* 0 to 1e100, in the units of the cost; read for OCN_LINK_PRICED alone */
} ocn_link;

/* With these, "the shape" means its trees that keep the rules, and every cost and bound includes
 * the prices of a tree's links. They are not for hubs, the paper's method, or -DOCN_LEAN. */
typedef struct {
    const ocn_link *links; /* each pair at most once */
    size_t link_count;
    ocn_link_rule other_rule; /* for the pairs that are not listed; not OCN_LINK_KEEP */
    double other_price;
    const ocn_edge *old_links; /* or NULL, for no limit on changes; they need not be a tree */
    size_t old_count;
    size_t max_changes; /* the most links of a tree that are not among the old ones */
} ocn_rules;

typedef struct {
    size_t terminals;
    const ocn_flow *flows;
    size_t flow_count;
    ocn_shape_kind shape;
    const size_t *degree;   /* one per terminal; not read for OCN_SHAPE_HUBS */
    size_t hub_degree;      /* read for OCN_SHAPE_HUBS alone */
    const ocn_rules *rules; /* or NULL */
} ocn_problem;

/* ---- How to solve it ---- */

typedef enum {
    OCN_METHOD_BEST, /* everything that helps */
    OCN_METHOD_PAPER /* the method of Goubko and Kuznetsov alone */
} ocn_method;

typedef struct {
    const char *stage;  /* a word or two for people, on what is running */
    double total_flow;  /* divide by this for mean hops */
    double cost;        /* of the best tree so far; 0 before the first */
    double lower_bound; /* the best proven so far */
} ocn_progress;

/* Called many times a second. Return non-zero to stop with the best answer so far. With options.run
 * it is also called from tasks, so by several threads at once. */
typedef int ocn_progress_fn(const ocn_progress *progress, void *context);

/* A runner calls task(batch, k) once for each k below `count`, on any threads and in any order, and
 * returns when all have returned. A solve makes one such call at a time, from its own thread, and
 * up to thousands a second. Its answer and its bytes are the same with any runner, or with none. */
typedef void ocn_task_fn(void *batch, size_t index);
typedef void ocn_run_fn(ocn_task_fn *task, void *batch, size_t count, void *context);

/* How the flows are held. Rules, and the paper's method, always take a matrix. */
typedef enum {
    OCN_STORAGE_DENSE, /* as a matrix: memory grows as terminals squared */
    OCN_STORAGE_AUTO,  /* as lists, for over 2,048 terminals with flows on few of their pairs */
    OCN_STORAGE_SPARSE /* as lists: it grows as terminals plus flows, but the bound is weaker */
} ocn_storage;

typedef struct {
    ocn_method method;
    double effort;         /* work, as a multiple of the default 1; above 0 */
    double tolerance;      /* the paper's delta, in mean hops; above 0 */
    uint64_t seed;         /* the same build, problem and options give the same answer */
    const ocn_edge *start; /* a tree of the shape to improve on, or NULL */
    size_t start_count;    /* its number of edges */
    size_t memory_limit;   /* ask for no more bytes than this, at a cost in quality; 0: no limit */
    ocn_progress_fn *progress; /* or NULL */
    void *context;             /* handed to `progress` */
    ocn_run_fn *run;           /* runs tasks side by side, or NULL */
    void *run_context;         /* handed to `run` */
    ocn_storage storage;
    double gap; /* stop once the gap is at most this, a share such as 0.02; 0: work to the end */
    int mend_start; /* if non-zero, a start that is no tree of the shape is mended, not refused */
} ocn_options;

/* ---- The answer ---- */

typedef enum {
    OCN_BOUND_TRIVIAL,  /* every flow takes one hop, or two among hubs */
    OCN_BOUND_PAPER,    /* Theorem 2 of the paper */
    OCN_BOUND_COMBINED, /* a weighted sum of inequalities that hold in every tree of the shape */
    OCN_BOUND_EXACT,    /* a table over all subsets of the terminals */
    OCN_BOUND_CUT_TREE, /* the optimum with no limit on the degrees */
    OCN_BOUND_LOCAL     /* on lists: what flows must cost nearby; often far below the optimum */
} ocn_bound_method;

/* One named matrix of a proof, row after row. To store a proof, store these as they are. */
typedef struct {
    const char *name; /* lower-case letters and underscores */
    size_t rows, columns;
    const double *values;
} ocn_multipliers;

/* A tree, two claims, and what ocn_verify() needs to check them. */
typedef struct {
    const ocn_edge *edges;
    size_t edge_count;
    double cost;        /* each flow times its hops in the tree, summed */
    double lower_bound; /* no tree of the shape costs less, rounding included */
    ocn_bound_method bound_method;
    const ocn_multipliers *proof;
    size_t proof_count;
} ocn_certificate;

typedef struct {
    double lower_bound;       /* as found: not rounded up, even below the trivial bound */
    double heuristic1;        /* cost of the Huffman tree of the flows' Perron vector */
    double heuristic2;        /* cost of the Huffman tree of mu */
    double bfs;               /* cost of the Huffman tree of equal weights */
    double random_mean;       /* mean cost of 100 uniform random trees */
    size_t trees;             /* Huffman trees that became constraints */
    size_t iterations;        /* linearised subproblems solved */
    const double *alpha, *mu; /* one per terminal */
} ocn_paper_report;

typedef enum {
    OCN_OPTIMAL, /* the gap is at most 1e-9 */
    OCN_BOUNDED, /* the work is done or options.gap is met, and a gap is left */
    OCN_STOPPED  /* the callback asked to stop; the tree and the bound are valid */
} ocn_outcome;

/* The pointers lead into the buffer of the solve, and last as long as it is left alone. */
typedef struct {
    ocn_outcome outcome;
    ocn_certificate certificate;
    const double *loads;           /* the flow across each of certificate.edges */
    double total_flow;             /* the sum of the loads over this is the mean number of hops */
    double gap;                    /* (cost - lower_bound) / lower_bound */
    double start_cost;             /* of options.start; 0 if there is none, or it was mended */
    const ocn_paper_report *paper; /* NULL unless the paper's method ran */
    double link_cost; /* the part of the cost that is prices; the loads add up to the rest */
} ocn_result;

typedef enum {
    OCN_HOLDS,
    OCN_WRONG_TREE,  /* the edges are not a tree of the shape */
    OCN_WRONG_COST,  /* the tree has another cost under these flows */
    OCN_WRONG_PROOF, /* the multipliers are unknown, of the wrong size, or break their conditions */
    OCN_WRONG_BOUND, /* the proof gives less than the claim */
    OCN_OVER_LIMIT,  /* from ocn_verify_within() alone: undecided, as it would take too long */
    OCN_UNFINISHED   /* likewise, as the callback asked to stop */
} ocn_finding;

typedef struct {
    ocn_finding finding;
    double cost;           /* as recomputed; 0 if there is no tree */
    double lower_bound;    /* the claim if it holds; else what the proof gives, or 0 */
    double seconds, limit; /* from ocn_verify_within(): its estimate, and the limit on that; or 0 */
} ocn_verdict;

/* Time is in rough seconds of a desktop, worked out from sizes and never measured. The usual limit
 * for n terminals is 10 + n^3 / 10^7, or 10 + n / 20 for OCN_BOUND_LOCAL: far above what any
 * certificate of ocn_solve() needs. OCN_BOUND_EXACT has none, but takes at most 26 terminals: up to
 * two hours and 6 GiB, or more under rules. */
typedef struct {
    double limit;              /* 0: the usual one; HUGE_VAL: none */
    ocn_progress_fn *progress; /* or NULL; it is told the total flow and the tree's cost */
    void *context;             /* handed to `progress` */
} ocn_verify_options;

/* ---- Functions ---- */

ocn_options ocn_default_options(void);

/* Sets *bytes to the buffer that ocn_solve() needs. It depends on the shape, the number of
 * terminals, the rules and the options. It never depends on the flows, but for flow_count if the
 * storage is not the default OCN_STORAGE_DENSE. If options->memory_limit cannot be met, returns
 * OCN_ERROR_MEMORY with *bytes the least that would do, or SIZE_MAX if size_t overflows. */
ocn_error ocn_solve_bytes(const ocn_problem *problem, const ocn_options *options, size_t *bytes);

/* Finds a tree and a bound. *result is written only on OCN_OK. */
ocn_error ocn_solve(const ocn_problem *problem, const ocn_options *options, void *buffer,
                    size_t bytes, ocn_result *result);

/* Sets *bytes to the buffer that ocn_verify() needs. */
ocn_error ocn_verify_bytes(const ocn_problem *problem, const ocn_certificate *certificate,
                           size_t *bytes);

/* Recomputes both claims, with no optimiser and no search. A false certificate is a finding in
 * *verdict, not an error. The buffer must not be the one that holds the certificate. */
ocn_error ocn_verify(const ocn_problem *problem, const ocn_certificate *certificate, void *buffer,
                     size_t bytes, ocn_verdict *verdict);

/* ocn_verify() for certificates from others. It first checks the tree, its cost, and that the bound
 * is not above that, and then holds the rest against a limit. Those steps need only
 * ocn_tree_bytes(edge_count + 1). So try with that much: OCN_ERROR_MEMORY then means that they
 * passed, and sets verdict->seconds; call again with ocn_verify_bytes(). Under OCN_LEAN it
 * has none of those steps, and refuses a limit of the caller's own. */
ocn_error ocn_verify_within(const ocn_problem *problem, const ocn_certificate *certificate,
                            const ocn_verify_options *options, void *buffer, size_t bytes,
                            ocn_verdict *verdict);

/* The buffer that either of the next two functions needs, for a tree with so many vertices: linear
 * in their number. SIZE_MAX if size_t overflows. */
size_t ocn_tree_bytes(size_t vertices);

/* Sets *cost to the cost of a tree of the problem's shape, which has edge_count + 1 vertices. */
ocn_error ocn_tree_cost(const ocn_problem *problem, const ocn_edge *edges, size_t edge_count,
                        void *buffer, size_t bytes, double *cost);

/* Writes the terminals - 1 edges of the generalised Huffman tree, in O(n log n). It has the least
 * sum of weight[i] weight[j] hops(i, j) among the trees with exactly these degrees, if no terminal
 * of degree 2 or more outweighs one of a higher degree. Weights are finite and not negative. */
ocn_error ocn_huffman_tree(size_t terminals, const double *weight, const size_t *degree,
                           void *buffer, size_t bytes, ocn_edge *edges);

/* A sentence for people, without a full stop. */
const char *ocn_error_message(ocn_error error);

/* The OCN_VERSION that the library was built with. */
const char *ocn_version(void);

#ifdef __cplusplus
}
#endif
#endif
