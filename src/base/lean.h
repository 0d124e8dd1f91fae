/* -DOCN_LEAN saves flash. It leaves out the ascent of the rooted, triangle and cluster terms, the
 * search's windows, Jacobi's eigensolver, the runner of tasks, flows held as lists, rules on links,
 * and mending. */
#ifndef OCN_LEAN_H
#define OCN_LEAN_H

#ifndef OCN_LEAN
#define OCN_LEAN 0
#endif

/* Whether a solve can hold its flows as lists. */
#define OCN_HAS_SPARSE (!OCN_LEAN)

#endif
