/* Restarts. A run anneals the whole tree with a table, or finds a whole path. A few go side by
 * side, each batch from the best tree so far. */
#ifndef OCN_RUNS_H
#define OCN_RUNS_H

#include "search/path.h"
#include "search/proposal.h"
#include "search/sweep.h"

enum { OCN_MOST_LANES = OCN_LEAN ? 1 : 4 };

/* What one run at a time needs, and its orders. */
typedef struct {
    ocn_gauge gauge; /* its result */
    ocn_wiring wiring;
    ocn_proposer proposer;
    size_t *scratch;
    ocn_sweeper sweeper;
    ocn_path path;
    float heat;
    uint64_t seed;
} ocn_lane;

typedef struct {
    const ocn_instance *instance;
    bool paths;
    size_t lane_count;
    ocn_lane lanes[OCN_MOST_LANES];
    const ocn_tree *start; /* of the batch under way */
    double work;           /* of each of its runs */
} ocn_runs;

void ocn_runs_carve(ocn_runs *runs, ocn_arena *arena, const ocn_instance *instance, bool paths,
                    bool frugal);

/* Runs with about `work` in all. */
void ocn_runs_round(ocn_runs *runs, double work, ocn_round *round);

#endif
