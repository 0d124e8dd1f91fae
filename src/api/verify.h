/* What ocn_verify() shares with ocn_verify_within(). */
#ifndef OCN_VERIFY_H
#define OCN_VERIFY_H

#include "base/watch.h"

/* Whether the method takes such a shape and such blocks, as far as shows without a buffer. Both
 * arguments have passed ocn_verify_bytes(). */
bool ocn_proof_suits(const ocn_problem *problem, const ocn_certificate *certificate);

/* ocn_verify(), which finds OCN_UNFINISHED if the watch stops it. */
ocn_error ocn_verify_watched(const ocn_problem *problem, const ocn_certificate *certificate,
                             ocn_watch *watch, void *buffer, size_t bytes, ocn_verdict *verdict);

/* Whether the check holds the flows as lists. The local bound needs that; two others allow it. */
bool ocn_takes_lists(const ocn_problem *problem, const ocn_certificate *certificate);

#endif
