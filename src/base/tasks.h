/* Tasks that may run side by side, on threads that belong to the caller of the library.
 *
 * The core never learns how many threads there are. So that the answer cannot depend on them, the
 * problem alone fixes the number of tasks, each task has scratch of its own, and their results are
 * merged afterwards in the order of their indices. */
#ifndef OCN_TASKS_H
#define OCN_TASKS_H

#include "base/watch.h"

/* `watch` is the task's own copy. It can tell of a stop, but keeps no progress, and runs any
 * further tasks in order. */
typedef void ocn_job_fn(void *job, size_t index, ocn_watch *watch);

/* Calls task(job, k, ...) for every k below `count`, even after a stop, and returns when all are
 * done. They run in order if the watch is NULL or has no runner. */
void ocn_run_tasks(ocn_watch *watch, ocn_job_fn *task, void *job, size_t count);

#endif
