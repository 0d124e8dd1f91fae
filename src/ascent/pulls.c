/* A flow is best given to the end that must send it further. So each pull grows by the hops that
 * its terminal has for its flows, less those that their other ends have. The price of a link rises
 * while the terminals want more links than a tree has. */
#include "ascent/pulls.h"

#include <math.h>
#include <string.h>

void ocn_pulls_carve(ocn_pulls *pulls, ocn_arena *arena, size_t n)
{
    pulls->pull = OCN_TAKE(arena, n, double);
    pulls->slope = OCN_TAKE(arena, n, double);
    pulls->stiffness = OCN_TAKE(arena, n, double);
}

/* The sum of all g_i, or -1 after a stop. Sets its slopes in the logarithms of the pulls, and
 * *links to the links that the terminals want. */
static double measure_pulls(ocn_pulls *p, ocn_own *own, ocn_watch *watch, size_t *links)
{
    const size_t n = own->instance->shape.n;
    double sum = 0.0;

    *links = 0;
    memset(p->slope, 0, n * sizeof *p->slope);
    for (size_t i = 0; i < n; i++) {
        const ocn_flow_row row = ocn_row_of(own->instance, i);

        if (i % 4096 == 0 && ocn_should_stop(watch))
            return -1.0;
        sum += ocn_own_cost(own, i);
        *links += own->links;
        p->stiffness[i] = 0.0;
        for (size_t k = 0; k < row.count; k++) {
            const size_t j = ocn_partner(row, k);
            const double moved = own->share[k] * (p->pull[j] / (p->pull[i] + p->pull[j]));

            p->slope[i] += moved * own->hops[k];
            p->slope[j] -= moved * own->hops[k];
            p->stiffness[i] += moved;
        }
    }
    return sum;
}

static double within(double x, double least, double most)
{
    return x < least ? least : x > most ? most : x;
}

bool ocn_pulls_climb(ocn_pulls *pulls, ocn_own *own, unsigned steps, ocn_watch *watch, double *best,
                     ocn_estimate *bound)
{
    const ocn_instance *instance = own->instance;
    const size_t n = instance->shape.n;
    double *pull = pulls->pull;

    for (size_t i = 0; i < n; i++)
        pull[i] = 1.0 + (double)ocn_row_of(instance, i).count;
    own->pull = pull;
    own->price = ocn_shape_has_limits(&instance->shape) ? 0.1 * instance->total / (double)n : 0.0;
    for (unsigned step = 0; step < steps; step++) {
        const double pace = 1.2 * exp(-4.0 * step / steps);
        size_t links;
        const double sum = measure_pulls(pulls, own, watch, &links);

        if (sum < 0.0)
            return step > 0;
        if (step == 0 || ocn_own_bound(own, sum).value > bound->value) {
            *bound = ocn_own_bound(own, sum);
            memcpy(best, pull, n * sizeof *best);
            best[n] = own->price;
        }
        for (size_t i = 0; i < n; i++) {
            const double hops = pulls->slope[i] / (pulls->stiffness[i] + DBL_MIN);

            pull[i] = within(pull[i] * exp(pace * within(hops, -1.0, 1.0)), OCN_PULL_LEAST,
                             OCN_PULL_MOST);
        }
        own->price = fmin(own->price * exp(links > 2 * (n - 1) ? pace : -pace), OCN_PRICE_MOST);
    }
    return true;
}
