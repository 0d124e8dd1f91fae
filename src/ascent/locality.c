#include "ascent/locality.h"

#include "bound/local.h"
#include "bound/simple.h"

enum { PULL_STEPS = 30 };

void ocn_locality_carve(ocn_locality *locality, ocn_arena *arena, const ocn_instance *instance)
{
    ocn_locality *l = locality;
    const size_t n = instance->shape.n;

    ocn_own_carve(&l->own, arena, instance);
    ocn_pulls_carve(&l->pulls, arena, n);
    l->values = OCN_TAKE(arena, ocn_plus(n, 1), double);
    l->blocks = OCN_TAKE(arena, 1, ocn_multipliers);
}

void ocn_locality_start(ocn_locality *locality, ocn_watch *watch)
{
    ocn_locality *l = locality;
    const ocn_instance *instance = l->own.instance;
    ocn_estimate bound;

    l->blocks[0] = (ocn_multipliers){OCN_PULLS_NAME, 1, instance->shape.n + 1, l->values};
    l->count = 1;
    l->bound = 0.0;
    ocn_own_start(&l->own);
    if (ocn_pulls_climb(&l->pulls, &l->own, PULL_STEPS, watch, l->values, &bound))
        l->bound = ocn_claimable(ocn_with_flow_error(bound, instance));
}
