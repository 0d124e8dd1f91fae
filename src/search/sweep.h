/* A sweep cuts a tree into windows, and improves them side by side. The smallest are solved
 * exactly, larger ones are annealed with a table, and the largest from lists. */
#ifndef OCN_SWEEP_H
#define OCN_SWEEP_H

#include "base/random.h"
#include "search/gauge.h"
#include "search/pieces.h"
#include "search/sites.h"

typedef struct {
    size_t exact_items, table_items; /* the most in a window of either kind */
    bool lists;                      /* whether there may be larger ones */
    size_t tasks;                    /* that share the others */
} ocn_sweep_room;

/* The memory of one task, and the work that it did. */
typedef struct {
    unsigned char *memory;
    double work;
} ocn_sweep_task;

typedef struct {
    const ocn_instance *instance;
    ocn_sweep_room room;
    ocn_pieces pieces;
    size_t *scratch;
    ocn_sweep_task *tasks;
    unsigned char *benches, *pool; /* for windows with a table, and for those with lists */
    size_t bench_bytes, pool_bytes;
    ocn_arc *arcs;
    size_t *offset;
} ocn_sweeper;

typedef struct {
    size_t grain, items; /* as for ocn_pieces_cut(), and so is the share */
    double share;
    double heat; /* about what annealing starts from */
    double work; /* for annealing, in all */
} ocn_sweep_plan;

void ocn_sweeper_carve(ocn_sweeper *sweeper, ocn_arena *arena, const ocn_instance *instance,
                       ocn_sweep_room room);

/* Rebuilds a measured tree with no hub of two links, measures it again, and returns the work done.
 * Only windows with lists can make it dearer. A stop by the watch leaves a true tree. */
double ocn_sweep(ocn_sweeper *sweeper, ocn_sweep_plan plan, ocn_gauge *gauge, ocn_random *random,
                 ocn_watch *watch);

#endif
