#include "base/watch.h"

static bool meets_goal(const ocn_watch *watch)
{
    const double cost = watch->progress.cost, bound = watch->progress.lower_bound;

    return watch->goal > 0.0 && cost > 0.0 && (cost - bound) / bound <= watch->goal;
}

bool ocn_should_stop(ocn_watch *watch)
{
    if (!watch)
        return false;
    watch->stopped = watch->stopped || meets_goal(watch);
    if (!watch->stopped && watch->callback)
        watch->stopped = watch->callback(&watch->progress, watch->context) != 0;
    return watch->stopped;
}
