#include "ascent/depth_sizes.h"

#include <math.h>

/* Regions are no use unless they are much smaller than the whole. */
enum { REGION_SIZE = 128, LEAST_LOCAL = 3 * REGION_SIZE / 2 };

/* With more agreements, a certificate would be over 100 MB. */
#define MOST_AGREEMENTS 8e6
#define FEWEST_STEPS 50.0

static double patches_of(size_t size)
{
    const double tiles = ceil((double)size / OCN_WIDE);

    return tiles * (tiles + 1.0) / 2.0;
}

double ocn_depth_step_work(const ocn_depth_sizes *sizes)
{
    const double depths = (double)sizes->limit + 1.0;
    double patch = 5e4 + 400.0 * depths * (depths + 0.5) * (depths + 1.0);

    for (size_t level = 0; level < OCN_LEVELS_MOST; level++)
        patch += sizes->rows[level] > 0 ? 3000.0 + 400.0 * (double)sizes->rows[level] : 0.0;
    return (double)sizes->count * patches_of(sizes->size) * patch;
}

/* The depth of a full tree with so many leaves. */
static size_t full_depth(size_t leaves, size_t widest)
{
    size_t depth = 1;

    for (size_t room = widest; room < leaves && depth < OCN_DEPTH_MOST; depth++)
        room = ocn_times(room, widest - 1);
    return depth;
}

/* The top levels gain most from rows, and a level has no use for many more than it has members. */
static void deal_rows(ocn_depth_sizes *sizes, size_t widest, double top)
{
    const size_t levels = ocn_least(ocn_least(OCN_LEVELS_MOST, sizes->limit - 1),
                                    full_depth(sizes->size, widest) + 1);

    for (size_t level = 0; level < OCN_LEVELS_MOST; level++) {
        const double down = (double)level / (double)levels;

        sizes->rows[level] =
            level < levels
                ? OCN_PANEL * (size_t)ceil(top * (1.0 - down) * (1.0 - 0.3f * down) / OCN_PANEL)
                : 0;
    }
}

/* More steps and richer steps are both worth having. */
static ocn_depth_sizes sized(const ocn_instance *instance, double work, size_t size, size_t deeper)
{
    const size_t n = instance->shape.n, widest = instance->widest;
    const size_t limit =
        ocn_least(full_depth(size, widest) + 2 + deeper, ocn_least(n / 2 + 2, OCN_DEPTH_MOST));
    ocn_depth_sizes sizes = {1, size, limit, {0}};
    const double most = MOST_AGREEMENTS / ((double)size * (double)size * (double)(limit + 1));

    if (size < n) {
        const double once = (double)n / (double)size;
        const double cover = sqrt(work / (once * ocn_depth_step_work(&sizes)) / 150.0f);

        sizes.count = (size_t)fmin(ceil(once * fmax(1.0, fmin(cover, 8.0))), most);
    }

    const double bare_steps = work / ocn_depth_step_work(&sizes);
    deal_rows(&sizes, widest,
              fmin(4.0 + 1.5f * (double)size, 0.3f * sqrt((double)size * bare_steps)));
    if (most < 1.0 || work < FEWEST_STEPS * ocn_depth_step_work(&sizes))
        sizes.count = 0;
    return sizes;
}

ocn_depth_sizes ocn_depth_sizes_for(const ocn_instance *instance, double work, ocn_sight sight)
{
    const size_t n = instance->shape.n;
    const ocn_depth_sizes whole = sized(instance, work, n, sight.deeper);

    if (n < LEAST_LOCAL || (!sight.local && n <= 900))
        return whole;
    return sized(instance, work, 128, sight.deeper);
}

/* Where little flow crosses the centre, the relaxation hangs whole branches on thin paths, below
 * the limit. A deeper limit makes that dearer, and a region has more flow across its centre. */
ocn_sight ocn_sight_after(ocn_sight sight, const ocn_depth_sizes *sizes, float deep)
{
    if (deep > 0.5f && sizes->count == 1 && sizes->size >= LEAST_LOCAL)
        return (ocn_sight){true, 2};
    sight.deeper = ocn_least(OCN_DEEPER_MOST, sight.deeper + (deep > 0.02f) + (deep > 0.3f));
    return sight;
}
