/* The caller's progress callback, and its wish to stop, and its runner of tasks. */
#ifndef OCN_WATCH_H
#define OCN_WATCH_H

#include "ocn.h"

#include <stdbool.h>

typedef struct {
    ocn_progress_fn *callback; /* or NULL */
    void *context;
    ocn_progress progress; /* whoever improves the tree or the bound updates this */
    double goal;           /* a gap in `progress` of at most this stops the run; 0: none does */
    bool stopped;
    ocn_run_fn *run; /* or NULL; base/tasks.h calls it */
    void *run_context;
} ocn_watch;

/* Reports progress. True once the goal is met or the caller has asked to stop, and ever after;
 * false for a NULL watch. Long loops call this every few milliseconds of work. */
bool ocn_should_stop(ocn_watch *watch);

#endif
