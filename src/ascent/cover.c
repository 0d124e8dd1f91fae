#include "ascent/cover.h"

#include <math.h>

/* Arrays by terminal. */
typedef struct {
    const ocn_field *field;
    float *flow, *wanted; /* all its flow, and that which is still wanted */
    float *attraction;    /* its wanted flow with the members so far */
    float *appeal;        /* what that counts for; negative for a member */
} cover_state;

/* With exact degrees, a region that lacks the busiest terminals gets their many links for nothing,
 * as unseen vertices. So there it pays to take them, and their flows, again and again. */
static float flow_still_wanted(const ocn_field *field, size_t i, size_t j)
{
    const float taken = field->shares[i * field->width + j],
                again = field->instance->shape.exact ? 0.5f : 0.25f;

    return ocn_flow_at(field, i, j) * (taken > 0.0f ? again / taken : 1.0f);
}

static float appeal_of(const cover_state *cover, size_t i)
{
    return 1.0f / (cover->field->instance->shape.exact ? sqrtf(sqrtf(sqrtf(cover->flow[i])))
                                                       : sqrtf(cover->flow[i]));
}

/* Takes a terminal in, or lets a member go. */
static void toggle_member(const cover_state *cover, size_t i)
{
    const float sign = cover->appeal[i] > 0.0f ? 1.0f : -1.0f;

    cover->appeal[i] = -cover->appeal[i];
    for (size_t j = 0; j < cover->field->n; j++)
        cover->attraction[j] += sign * flow_still_wanted(cover->field, i, j);
}

/* The most attracted outsider; or the least attracted member. */
static size_t best_change(const cover_state *cover, bool of_members)
{
    size_t best = OCN_NONE;

    for (size_t i = 0; i < cover->field->n; i++)
        if ((cover->appeal[i] < 0.0f) == of_members &&
            (best == OCN_NONE || cover->attraction[i] * cover->appeal[i] >
                                     cover->attraction[best] * cover->appeal[best]))
            best = i;
    return best;
}

/* Grows a region from the most neglected terminal, and then lets it drift to a better place. */
static void choose_region(const cover_state *cover, size_t size, size_t *member)
{
    const size_t n = cover->field->n;
    const float *wanted = cover->wanted, *flow = cover->flow;
    size_t seed = 0;

    for (size_t i = 0; i < n; i++) {
        cover->attraction[i] = 0.0f;
        cover->appeal[i] = appeal_of(cover, i);
        if (wanted[i] / flow[i] * wanted[i] > wanted[seed] / flow[seed] * wanted[seed])
            seed = i;
    }
    toggle_member(cover, seed);
    for (size_t k = 1; k < (size < n ? 2 * size : size); k++) {
        toggle_member(cover, best_change(cover, false));
        if (k >= size)
            toggle_member(cover, best_change(cover, true));
    }
    for (size_t i = 0; i < n; i++)
        if (cover->appeal[i] < 0.0f)
            *member++ = i;
}

void ocn_cover(const ocn_regions *regions)
{
    const ocn_field *field = regions->field;
    const size_t n = field->n, size = regions->sizes.size;
    const cover_state cover = {field, field->spare, field->spare + n, field->spare + 2 * n,
                               field->spare + 3 * n};

    for (size_t i = 0; i < n; i++) {
        cover.flow[i] = 1e-6f;
        for (size_t j = 0; j < n; j++)
            cover.flow[i] += ocn_flow_at(field, i, j);
        cover.wanted[i] = cover.flow[i];
    }
    for (size_t r = 0; r < regions->sizes.count; r++) {
        size_t *member = regions->region[r].member;

        choose_region(&cover, size, member);
        for (size_t a = 0; a < size; a++) {
            for (size_t b = 0; b < size; b++) {
                cover.wanted[member[a]] -= flow_still_wanted(field, member[a], member[b]);
                field->shares[member[a] * field->width + member[b]] += 1.0f;
                cover.wanted[member[a]] += flow_still_wanted(field, member[a], member[b]);
            }
        }
    }
}
