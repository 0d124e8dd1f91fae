/* Good multipliers for the local bound: pulls, and the pieces that prove more than those. */
#ifndef OCN_LOCALITY_H
#define OCN_LOCALITY_H

#include "ascent/pulls.h"
#include "ascent/tiling.h"
#include "bound/piece.h"

typedef struct {
    ocn_own own;
    ocn_pulls pulls;
    double *values, *trial; /* the pulls of the proof, and those for the flows that pieces leave */

    size_t piece_size, piece_count; /* no pieces if the work is too little */
    ocn_tiling tiling;
    ocn_piece *lanes;    /* scratch for each task */
    ocn_estimate *least; /* by piece; 0 until it is solved */
    size_t sweep;        /* the one at hand */
    double *members;     /* of the pieces that are kept */

    ocn_multipliers *blocks; /* the best proof, */
    size_t count;
    double bound; /* and what may be claimed of it; 0 before the first */
} ocn_locality;

/* For a sparse instance of three terminals or more. Pieces get up to `work` nanoseconds. */
void ocn_locality_carve(ocn_locality *locality, ocn_arena *arena, const ocn_instance *instance,
                        double work);

/* The bound by pulls alone, in a few microseconds a flow. */
void ocn_locality_start(ocn_locality *locality, ocn_watch *watch);

/* Call once, after that has given a bound. A stop keeps the pieces that were solved. */
void ocn_locality_add_pieces(ocn_locality *locality, ocn_watch *watch);

#endif
