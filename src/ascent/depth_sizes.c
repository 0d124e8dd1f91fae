#include "ascent/depth_sizes.h"

#include <math.h>

/* Regions are no use unless they are much smaller than the whole. */
enum { LEAST_REGION = 64, LEAST_LOCAL = 160 };

/* More numbers would take a certificate over 100 MB. */
#define MOST_NUMBERS 1.35e7

/* The steps that the last round must afford: for one region of all terminals, for that where flows
 * are local and regions would do worse still, and for regions. */
#define STEPS_OF_ALL 450.0
#define STEPS_OF_ALL_LOCAL 180.0
#define STEPS_OF_REGIONS 250.0

double ocn_depth_step_work(const ocn_depth_sizes *sizes)
{
    const double depths = (double)sizes->limit + 1.0, tiles = ceil((double)sizes->size / OCN_WIDE);
    const double planes = (double)(sizes->slots * sizes->slots);
    double patch = 4e4 + 400.0 * depths * (depths + 0.5) * (depths + 1.0);

    for (size_t level = 0; level < OCN_LEVELS_MOST; level++)
        patch +=
            sizes->rows[level] > 0 ? planes * (500.0 + 40.0 * (double)sizes->rows[level]) : 0.0;
    return (double)sizes->count * tiles * (tiles + 1.5) / 2.0 * patch;
}

static double numbers_of(const ocn_depth_sizes *sizes)
{
    const double size = (double)sizes->size, limit = (double)sizes->limit;
    double each = (limit + 1.0) * (size + limit * limit / 2.0);

    for (size_t level = 0; level < OCN_LEVELS_MOST; level++)
        each += (double)(sizes->slots * sizes->rows[level]);
    return (double)sizes->count * size * each;
}

/* The depth of a full tree with so many members. Among hubs, trees are seldom that full. */
static size_t full_depth(const ocn_instance *instance, size_t size)
{
    const size_t leaves = instance->shape.hub_degree > 0 ? ocn_times(2, size) : size;
    size_t depth = 1;

    for (size_t room = instance->widest; room < leaves && depth < OCN_DEPTH_MOST; depth++)
        room = ocn_times(room, instance->widest - 1);
    return depth;
}

/* The top levels gain most from rows. */
static void deal_rows(ocn_depth_sizes *sizes, size_t levels, double top)
{
    for (size_t level = 0; level < levels; level++) {
        const double down = (double)level / (double)levels;

        sizes->rows[level] =
            OCN_PANEL * (size_t)ceil(top * (1.0 - down) * (1.0 - 0.3 * down) / OCN_PANEL);
    }
}

/* Whether terminals spread over so many depths that more slots pay, given steps enough. */
static bool spans_many_depths(const ocn_instance *instance, size_t size)
{
    return instance->widest == 3 || (instance->shape.hub_degree > 0 && size >= LEAST_LOCAL);
}

/* More steps and richer steps are both worth having. Local flows leave a terminal unsure of its
 * depth, so they need more slots. */
static ocn_depth_sizes sized(const ocn_instance *instance, double work, size_t count, size_t size,
                             ocn_sight sight)
{
    const size_t full = full_depth(instance, size);
    const size_t most = ocn_least(instance->shape.n / 2 + 2, OCN_DEPTH_MOST);
    ocn_depth_sizes sizes = {count, size, ocn_least(full + 2 + sight.deeper, most), OCN_BAND, {0}};
    const double bare_steps = work / ocn_depth_step_work(&sizes);

    /* Where degrees are free, so are thin paths down to the limit. */
    if (!instance->shape.exact || bare_steps > 4000.0)
        sizes.limit = ocn_least(sizes.limit + 1, most);
    if (sight.local || (spans_many_depths(instance, size) && bare_steps > 1000.0))
        sizes.slots += OCN_BAND;

    const double top =
        0.24 * sqrt(((double)size + 60.0) * bare_steps) * OCN_BAND / (double)sizes.slots;
    const size_t levels =
        ocn_least(ocn_least(OCN_LEVELS_MOST, sizes.limit - 1), full + 1 + sight.deeper / 2);
    deal_rows(&sizes, levels, fmin(4.0 + 1.3 * (double)size, top));
    return sizes;
}

static bool affords(const ocn_depth_sizes *sizes, double work, double steps)
{
    return work >= steps * ocn_depth_step_work(sizes) && numbers_of(sizes) <= MOST_NUMBERS;
}

static const ocn_sight flown_sight = {.local = true, .flown = true, .deeper = 1};

/* The largest regions that the work affords, with each terminal in about three of them. Only exact
 * degrees gain more from size than from steps. */
static ocn_depth_sizes regions_for(const ocn_instance *instance, double work, ocn_sight sight)
{
    const double n = (double)instance->shape.n;
    const double steps = instance->shape.exact ? STEPS_OF_REGIONS : 2.0 * STEPS_OF_REGIONS;
    size_t size =
        ocn_most(LEAST_REGION, ocn_least(instance->shape.n / 3, 256) / OCN_WIDE * OCN_WIDE);
    ocn_depth_sizes sizes;

    do {
        sizes = sized(instance, work, (size_t)ceil(3.0 * n / (double)size), size, sight);
        size -= OCN_WIDE;
    } while (size >= LEAST_REGION && !affords(&sizes, work, steps));
    while (sizes.count > 1 && !affords(&sizes, work, STEPS_OF_REGIONS / 2.0))
        sizes.count -= (sizes.count + 7) / 8;
    return sizes;
}

ocn_depth_sizes ocn_depth_sizes_for(const ocn_instance *instance, double work, double last_work,
                                    ocn_sight sight)
{
    const size_t n = instance->shape.n;
    const ocn_depth_sizes whole = sized(instance, last_work, 1, n, sight);

    if (n < LEAST_LOCAL ||
        (!sight.flown &&
         affords(&whole, last_work, sight.local ? STEPS_OF_ALL_LOCAL : STEPS_OF_ALL)))
        return sized(instance, work, 1, n, sight);
    return regions_for(instance, work, sight.flown ? sight : flown_sight);
}

/* Where little flow crosses the centre, the relaxation hangs whole branches on thin paths, below
 * the limit. A deeper limit makes that dearer, and a region has more flow across its centre. */
ocn_sight ocn_sight_after(const ocn_instance *instance, ocn_sight sight,
                          const ocn_depth_sizes *sizes, float deep)
{
    const size_t more = (size_t)(deep > 0.04f) + (size_t)(deep > 0.15f) + (size_t)(deep > 0.4f);

    if (sizes->size < instance->shape.n)
        return (ocn_sight){true, true, (sight.flown && sight.deeper > 1) || more > 1 ? 2 : 1};
    if (deep > 0.75f && sizes->size >= LEAST_LOCAL)
        return flown_sight;
    return (ocn_sight){sight.local || more > 1, false,
                       ocn_least(OCN_DEEPER_MOST, sight.deeper + more)};
}
