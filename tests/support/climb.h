/* Climbs on the bound that ocn_verify() itself computes, over every number of a proof. It knows no
 * term and no condition: what the verifier takes is fair, and none of it may pass the optimum. */
#ifndef CLIMB_H
#define CLIMB_H

#include "cases.h"
#include "enumerate.h"

enum { CLIMB_BLOCKS = 96 };

typedef struct {
    ocn_problem problem;
    listed_tree best_tree; /* by enumeration */
    double optimum;        /* HUGE_VAL if no tree keeps the rules */
    ocn_random random;

    ocn_certificate claim;
    ocn_multipliers blocks[CLIMB_BLOCKS];
    double *values[CLIMB_BLOCKS];
    void *buffer;
    size_t bytes;
    double value, highest; /* of the proof as it stands, and of all so far */
    size_t calls;
} climber;

/* A climber with no proof yet. All its memory is from check_alloc(). */
climber *new_climber(const test_case *c, uint64_t seed);

/* Copies blocks to the end of the proof. */
void climb_with(climber *c, const ocn_multipliers *blocks, size_t count);

/* Takes so many steps from that proof, and then forgets it. A `wild` climb also moves far along
 * directions that cancel. False if the verifier refuses the start. */
bool climb(climber *c, ocn_bound_method method, size_t steps, bool wild);

#endif
