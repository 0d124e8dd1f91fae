/* What it costs to recompute a bound, from sizes alone. No bound rests on this. */
#ifndef OCN_VERIFY_WORK_H
#define OCN_VERIFY_WORK_H

#include "ocn.h"

/* Roughly the seconds on a desktop, for a certificate that has passed ocn_proof_suits(). */
double ocn_verify_seconds(const ocn_problem *problem, const ocn_certificate *certificate);

/* The limit that ocn.h states. */
double ocn_usual_limit(const ocn_problem *problem, const ocn_certificate *certificate);

#endif
