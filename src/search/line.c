#include "search/line.h"

#include "base/number.h"

#include <math.h>

typedef struct {
    size_t low, high; /* its places */
    double width, load;
    double lean; /* its flow to the right, less that to the left */
    double turn; /* the change in cost if it turns round */
} segment;

typedef struct {
    bool rightwards, turned;
    size_t distance; /* in nodes */
    double change;
} slide;

/* Counted work between two polls of the watch. */
#define LINE_STAGE 1e6

void ocn_line_carve(ocn_line *line, ocn_arena *arena, const ocn_instance *instance)
{
    const size_t n = instance->shape.n;

    ocn_levels_carve(&line->levels, arena, instance);
    line->order = OCN_TAKE(arena, n, ocn_id);
    line->place = OCN_TAKE(arena, n, ocn_id);
    line->lean = OCN_TAKE(arena, n, double);
    line->moment = OCN_TAKE(arena, n, float);
}

/* Sets the leans of the nodes at places low to high - 1, and adds `sign` times their part in the
 * leans of all others. */
static void count_leans(ocn_line *line, size_t low, size_t high, double sign)
{
    ocn_levels *l = &line->levels;

    for (size_t k = low; k < high; k++) {
        const ocn_id u = line->order[k];
        double lean = 0.0;

        for (const ocn_arc *arc = l->arcs + l->first[u]; arc < l->arcs + l->first[u + 1]; arc++) {
            const size_t place = line->place[arc->to];
            const double amount = place > k ? arc->amount : -arc->amount;

            lean += amount;
            line->lean[arc->to] -= place - low < high - low ? 0.0 : sign * amount;
        }
        line->lean[u] = lean;
        line->work += 10.0 + 4.0 * (double)(l->first[u + 1] - l->first[u]);
    }
}

/* Also spreads the segment's flows over the sums and the moments of their other ends. */
static segment lift_segment(ocn_line *line, size_t low, size_t high)
{
    ocn_levels *l = &line->levels;
    segment s = {.low = low, .high = high};

    for (size_t k = low; k < high; k++)
        s.width += l->volume[line->order[k]];

    double passed = 0.0;
    for (size_t k = low; k < high; k++) {
        const ocn_id u = line->order[k];
        const double arm = 2.0 * passed + l->volume[u] - s.width;

        for (const ocn_arc *arc = l->arcs + l->first[u]; arc < l->arcs + l->first[u + 1]; arc++) {
            const size_t place = line->place[arc->to];
            const double amount = place - low < high - low ? 0.0 : arc->amount;
            const double lean = place < low ? -amount : amount;

            l->sum[arc->to] += (float)amount;
            line->moment[arc->to] += (float)(arm * amount);
            s.load += amount;
            s.lean += lean;
            s.turn += arm * lean;
        }
        passed += l->volume[u];
        line->work += 10.0 + 8.0 * (double)(l->first[u + 1] - l->first[u]);
    }
    return s;
}

static void drop_segment(ocn_line *line, const segment *s)
{
    ocn_levels *l = &line->levels;

    for (size_t k = s->low; k < s->high; k++)
        for (size_t e = l->first[line->order[k]]; e < l->first[line->order[k] + 1]; e++)
            l->sum[l->arcs[e].to] = line->moment[l->arcs[e].to] = 0.0F;
}

/* Each stop gets a random discount, of the temperature on average, and the cheapest wins. The
 * search for it ends at `reach`, or far uphill. */
static slide choose_slide(ocn_line *line, const segment *s, bool rightwards, size_t reach,
                          double temperature)
{
    ocn_levels *l = &line->levels;
    const double sign = rightwards ? 1.0 : -1.0, uphill = 30.0 * temperature + s->width * s->load;
    double change = 0.0, ahead = sign * s->lean, turn = s->turn, best = HUGE_VAL;
    slide chosen = {rightwards, false, 0, 0.0};

    for (size_t distance = 0; change < best + uphill; distance++) {
        const double price = turn < 0.0 ? change + turn : change;

        if (price < best + 5.0 * temperature) {
            const double score = price + temperature * logf((float)ocn_random_unit(&line->random));

            line->work += 15.0;
            if (score < best) {
                best = score;
                chosen = (slide){rightwards, turn < 0.0, distance, price};
            }
        }
        if (distance == reach)
            break;

        const ocn_id v = line->order[rightwards ? s->high + distance : s->low - 1 - distance];
        const double between = l->sum[v], moment = sign * line->moment[v];
        change += l->volume[v] * (between - ahead) + s->width * (sign * line->lean[v] + between);
        change += moment;
        ahead -= 2.0 * between;
        turn -= 2.0 * moment;
        line->work += 5.0;
    }
    return chosen;
}

static void reverse_places(ocn_line *line, size_t low, size_t high)
{
    for (size_t i = low, j = high; i < j--; i++) {
        const ocn_id u = line->order[i];

        line->place[line->order[i] = line->order[j]] = (ocn_id)i;
        line->place[line->order[j] = u] = (ocn_id)j;
    }
}

/* Two neighbouring stretches change places when each is reversed, and then both together. */
static void make_slide(ocn_line *line, const segment *s, slide move)
{
    const size_t low = move.rightwards ? s->low : s->low - move.distance;
    const size_t high = move.rightwards ? s->high + move.distance : s->high;
    const size_t start = move.rightwards ? s->low + move.distance : low;

    count_leans(line, s->low, s->high, -1.0);
    if (!move.turned)
        reverse_places(line, s->low, s->high);
    reverse_places(line, low, s->low);
    reverse_places(line, s->high, high);
    reverse_places(line, low, high);
    count_leans(line, start, start + s->high - s->low, 1.0);
    line->work += 50.0 + 3.0 * (double)move.distance;
}

/* The place, from `first` to `last`, with the least flow across the gap on its left. */
static size_t narrowest_gap(const ocn_line *line, size_t first, size_t last)
{
    double cut = 0.0, least = 0.0;
    size_t place = first;

    for (size_t k = first; k < last; k++) {
        cut += line->lean[line->order[k]];
        if (cut < least) {
            least = cut;
            place = k + 1;
        }
    }
    return place;
}

/* Tries a segment around place k, with its ends at narrow gaps. A length of x or more has a chance
 * of 1 / x, so that all scales get the same work. Returns the change in cost. */
static double try_segment(ocn_line *line, size_t k, size_t low, size_t high, double temperature)
{
    const size_t length = (size_t)fmin(1.0 / ocn_random_unit(&line->random), (double)(high - k));
    const uint64_t bits = ocn_random_bits(&line->random);
    const bool rightwards = bits & 1;
    const size_t reach = ocn_times(length, (size_t)8 << (bits & 2 ? bits >> 2 & 7 : 0));
    const segment s = lift_segment(line, narrowest_gap(line, k - ocn_least(k - low, length / 2), k),
                                   narrowest_gap(line, k + 1 + length / 4, k + length));
    const size_t room = rightwards ? high - s.high : s.low - low;
    const slide move = choose_slide(line, &s, rightwards, ocn_least(reach, room), temperature);

    drop_segment(line, &s);
    line->work += 100.0 + 2.0 * (double)length;
    if (move.distance > 0 || move.turned)
        make_slide(line, &s, move);
    return move.change;
}

double ocn_line_anneal(ocn_line *line, size_t low, size_t high, double heat, double work,
                       ocn_watch *watch)
{
    ocn_levels *l = &line->levels;
    const double count = (double)l->count;
    double hottest = 0.0, change = 0.0;

    for (ocn_id k = 0; k < l->count; k++) {
        hottest += heat * l->load[k] / count * (double)l->instance->shape.n / count;
        line->place[line->order[k]] = k;
        line->lean[k] = line->moment[k] = 0.0F;
    }
    line->work = 0.0;
    count_leans(line, 0, l->count, 0.0);
    for (size_t k = low; low < high && line->work < work && !ocn_should_stop(watch);) {
        for (const double until = fmin(line->work + LINE_STAGE, work); line->work < until;) {
            change += try_segment(line, k, low, high, hottest * (1.0 - line->work / work));
            k = k + 1 < high ? k + 1 : low;
        }
    }
    return change;
}
