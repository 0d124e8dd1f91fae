/* The threads that run the library's tasks. Without POSIX threads, the caller's runs them all. */
#ifndef CLI_THREADS_H
#define CLI_THREADS_H

#include "ocn.h"

/* The processors that this program may use; 1 if that is unknown. */
size_t machine_cores(void);

/* Lets a solve with these options use up to `count` threads, the caller's included, and keeps its
 * calls of options->progress from overlapping. A thread that the system refuses is done without. */
void start_threads(uint64_t count, ocn_options *options);

void stop_threads(void);

#endif
