/* Watches a solve: keeps a line up to date on a terminal, and stops it on time or on Ctrl-C. */
#ifndef CLI_PROGRESS_H
#define CLI_PROGRESS_H

#include "ocn.h"

#include <stdbool.h>

typedef struct {
    double time_limit;    /* in seconds from the program's start; HUGE_VAL for none */
    double winding_up;    /* the seconds allowed for what follows the stop */
    double last_call;     /* 0 before the first */
    double longest_pause; /* between two calls */
    double next_line;     /* when the line is due again; HUGE_VAL for never */
    int line_length;
    bool has_rules; /* so a cost may hold prices, and tells no hops */
} watcher;

watcher start_watching(double time_limit, double winding_up, bool quiet);

/* The context is the watcher. */
ocn_progress_fn watch_progress;

/* Wipes the line. */
void stop_watching(const watcher *w);

#endif
