/* The optimiser of the combined bound: it climbs to good multipliers, and has them checked. */
#ifndef OCN_ASCENT_H
#define OCN_ASCENT_H

#include "ascent/depth_sizes.h"
#include "ascent/draft.h"
#include "ascent/regions.h"
#include "bound/combined.h"

typedef struct {
    ocn_sizes room;
    ocn_field field;
    ocn_triangles triangles;
    ocn_clusters clusters;
    ocn_regions regions;             /* none until they are opened */
    unsigned char *pool;             /* their memory */
    size_t pool_bytes, pool_numbers; /* the latter in a draft */
    ocn_sight sight;
    ocn_ledger ledger;
    ocn_draft best, trial;
    double bound;       /* claimable from `best` */
    double plain_bound; /* the last that was found without the depth term */
} ocn_ascent;

/* The room for rounds of up to so much work. */
ocn_sizes ocn_ascent_room(const ocn_instance *instance, double work);

void ocn_ascent_carve(ocn_ascent *ascent, ocn_arena *arena, const ocn_instance *instance,
                      const ocn_sizes *room);

/* Call once, after the flows are loaded. The instance has more than two terminals. */
void ocn_ascent_start(ocn_ascent *ascent, uint64_t seed, ocn_watch *watch);

/* If the flows are close to u_i u_j, writes u, certifies its Huffman term and returns true. */
bool ocn_ascent_rank_one(ocn_ascent *ascent, double *u);

/* Climbs on from where the last round ended, for roughly `work` nanoseconds, and certifies.
 * `cost` is that of the best tree known. After the watch has stopped, only `best` is of use. */
void ocn_ascent_round(ocn_ascent *ascent, double work, double cost);

/* ---- The parts of a round ---- */

/* Starts the depth term afresh. False if the memory has no room for these sizes. */
bool ocn_ascent_open_depth(ocn_ascent *ascent, const ocn_depth_sizes *sizes);

/* So many steps, whose rate and heat start at `boldness` times the usual; and then the check. */
void ocn_ascent_climb(ocn_ascent *ascent, const ocn_sizes *sizes, size_t steps, float boldness);

/* One step, at the field's rate and heat. */
void ocn_ascent_step(ocn_ascent *ascent);

/* Checks the trial, and makes it the best if it proves more. */
void ocn_ascent_certify(ocn_ascent *ascent);

#endif
