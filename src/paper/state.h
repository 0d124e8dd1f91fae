/* The memory of the paper's method, which its parts share. */
#ifndef OCN_PAPER_STATE_H
#define OCN_PAPER_STATE_H

#include "base/watch.h"
#include "paper/adjust.h"
#include "paper/linearized.h"
#include "paper/theorem.h"
#include "tree/instance.h"
#include "tree/tree.h"

/* What one round of SolveRelaxed does. The last two are for comparison. */
typedef enum {
    OCN_STEPS_BOTH, /* SolveLinearized, then AdjustMu */
    OCN_STEPS_MM,   /* SolveLinearized alone */
    OCN_STEPS_AD    /* the best alpha for a fixed mu, then AdjustMu */
} ocn_paper_steps;

typedef struct {
    const ocn_instance *instance;
    ocn_paper_steps steps; /* carving sets OCN_STEPS_BOTH; the caller may then change it */
    ocn_watch *watch;
    ocn_paper_report *report;

    double *alpha, *mu;               /* the iterate, for the flows over their sum */
    double *proven_alpha, *proven_mu; /* the best that passed the check, for the flows themselves */
    double *nu, *last_mu;             /* the point to linearise at, and the mu before */
    double *scratch;                  /* 4 n */
    ocn_constraints set;
    ocn_huffman huffman;

    /* These take turns in the same memory. */
    ocn_linearized sdp;
    ocn_adjust socp;
    ocn_theorem theorem;
    size_t *marks;
} ocn_paper;

#endif
