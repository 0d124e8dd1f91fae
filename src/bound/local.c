#include "bound/local.h"

#include "bound/proof.h"
#include "bound/simple.h"

static bool read_pulls(ocn_own *own, const ocn_multipliers *block)
{
    const size_t n = own->instance->shape.n;

    if (!ocn_is_named(block, OCN_PULLS_NAME) || !ocn_has_size(block, 1, n + 1))
        return false;
    own->pull = block->values;
    own->price = block->values[n];
    for (size_t i = 0; i < n; i++)
        if (!(own->pull[i] >= OCN_PULL_LEAST && own->pull[i] <= OCN_PULL_MOST))
            return false;
    return own->price >= 0.0 && own->price <= OCN_PRICE_MOST;
}

bool ocn_local_check(ocn_own *own, const ocn_multipliers *proof, size_t count, ocn_watch *watch,
                     ocn_estimate *bound)
{
    const size_t n = own->instance->shape.n;
    double sum = 0.0;

    if (n < 3 || count != 1 || !read_pulls(own, proof))
        return false;
    ocn_own_start(own);
    for (size_t i = 0; i < n; i++) {
        if (i % 4096 == 0 && ocn_should_stop(watch))
            return false;
        sum += ocn_own_cost(own, i);
    }
    *bound = ocn_with_flow_error(ocn_own_bound(own, sum), own->instance);
    return true;
}
