/* The plan and the memory of one solve. */
#ifndef OCN_PLAN_H
#define OCN_PLAN_H

#include "ascent/ascent.h"
#include "ascent/locality.h"
#include "paper/paper.h"
#include "search/mend.h"
#include "search/ruled.h"
#include "search/search.h"
#include "tree/cut_tree.h"
#include "tree/exact.h"
#include "tree/huffman.h"
#include "tree/ladder.h"
#include "tree/ruled_exact.h"

/* Each round does so many times the work of the one before. The search has a share of it. */
#define OCN_ROUND_GROWTH 3.0
#define OCN_SEARCH_SHARE 0.23

/* On lists, the pieces of the bound get this much for each unit of the search's work. */
#define OCN_PIECES_SHARE 0.035

/* What will run. Work is in rough nanoseconds on a 2 GHz core, and is counted, never timed. */
typedef struct {
    double last_work;  /* of the last and largest round */
    double list_work;  /* of the search, if sparse; it has one round */
    double exact_work; /* of the table over subsets; 0 if it will not run */
    bool frugal;       /* the search, or the paper's method, takes its least memory */
    double room_work;  /* the ascent has the room that suits so much work; 0 if it will not run */
    bool sparse;       /* the flows are held as lists */
    bool cuts_lists;   /* and the cut tree may be tried on them */
} ocn_plan;

/* What the result points to, apart from arrays. It must outlive the call, so it is carved too. */
typedef struct {
    ocn_paper_report report;
    ocn_multipliers proof[2];
} ocn_keepsakes;

/* What only rules or a start to mend need. It is carved, to spare the stack of a lean build. */
typedef struct {
    ocn_mender mender;
    ocn_ruled_search search;
    ocn_ruled_exact exact;
} ocn_ruled;

typedef struct {
    ocn_plan plan;
    ocn_instance instance;
    ocn_watch watch;
    ocn_certificate answer; /* the best cost and bound so far */
    bool whole;             /* every tree costs a whole number */
    ocn_tree best;
    ocn_edge *edges;
    ocn_keepsakes *kept;
    double *load, *scratch; /* a value for each vertex */

    ocn_tree trial;
    size_t *marks;     /* two for each vertex */
    ocn_ladder ladder; /* if sparse */

    union { /* each method has one optimiser, and a small stack has no room for both */
        ocn_paper paper;
        ocn_ascent ascent;
        ocn_locality locality; /* if sparse */
    } bound;

    ocn_huffman huffman;
    double *weight, *perron_scratch;
    ocn_search search;
    ocn_cut_tree cuts;
    bool has_cut; /* the cut tree has been tried */
    ocn_exact exact;
    ocn_ruled *ruled; /* or NULL */
} ocn_solver;

/* Checks the arguments but for the flows, clears the solver, and sets its plan and the bytes. */
ocn_error ocn_solver_plan(ocn_solver *solver, const ocn_problem *problem,
                          const ocn_options *options, size_t *bytes);

/* Carves the memory of solver->plan from `buffer`, or measures if that is NULL. Returns the bytes.
 */
size_t ocn_solver_carve(ocn_solver *solver, void *buffer, const ocn_problem *problem,
                        const ocn_options *options);

#endif
