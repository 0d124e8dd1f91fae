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

typedef struct {
    const ocn_instance *instance;
    ocn_sweep_room room;
    ocn_pieces pieces;
    size_t *scratch;
    unsigned char *benches, *pool; /* for windows with a table, and for those with lists */
    size_t bench_bytes, pool_bytes;
    unsigned char **shares; /* of the pool, one for each window */
    ocn_arc *arcs;
    size_t *offset;
} ocn_sweeper;

typedef struct {
    const float *mass; /* this and the next three: as for the pieces */
    float grain;
    size_t items;
    double share;
    double heat; /* about what annealing starts from */
    double work; /* for annealing, in all; the rest is about that of reading the flows */
} ocn_sweep_plan;

void ocn_sweeper_carve(ocn_sweeper *sweeper, ocn_arena *arena, const ocn_instance *instance,
                       ocn_sweep_room room);

/* Rebuilds a measured tree with no hub of two links, and measures it again.
 * Only windows with lists can make it dearer. A stop by the watch leaves a true tree. */
void ocn_sweep(ocn_sweeper *sweeper, ocn_sweep_plan plan, ocn_gauge *gauge, ocn_random *random,
               ocn_watch *watch);

#endif
