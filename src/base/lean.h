/* -DOCN_LEAN saves flash. It leaves out the depth term, the ascent of triangles and clusters, the
 * search's windows and levels, Jacobi's eigensolver, the runner of tasks, flows held as lists,
 * rules on links, and mending. -DOCN_TREES_ONLY is lean too. Its ocn_solve() always holds the flows
 * as lists, and proves only the trivial bound. */
#ifndef OCN_LEAN_H
#define OCN_LEAN_H

#ifndef OCN_TREES_ONLY
#define OCN_TREES_ONLY 0
#endif

#ifndef OCN_LEAN
#define OCN_LEAN OCN_TREES_ONLY
#endif

/* Whether a solve can hold its flows as lists. */
#define OCN_HAS_SPARSE (!OCN_LEAN || OCN_TREES_ONLY)

#endif
