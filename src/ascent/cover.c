#include "ascent/cover.h"

#include <math.h>
#include <string.h>

/* The flow of a pair, as far as it is still wanted. */
static float wanted_flow(const ocn_field *field, size_t i, size_t j)
{
    const float taken = field->shares[i * field->width + j];
    const float hops = 0.0f > 0 ? powf(field->usual_hop[i * field->width + j] + 0.01f, 0.0f) : 1.0f;

    return hops * (float)(field->instance->flow[i * field->n + j] / field->unit) *
           (taken > 0.0f ? 0.2f / taken : 1.0f);
}

static void pull(const ocn_field *field, size_t i, float sign, float *attraction)
{
    for (size_t j = 0; j < field->n; j++)
        attraction[j] += sign * wanted_flow(field, i, j);
}

void ocn_cover_next(ocn_field *field, size_t size, size_t *member)
{
    const size_t n = field->n;
    float *attraction = field->spare, *lightness = attraction + n, *inside = lightness + n,
          most = -1.0f;
    size_t next = 0;

    for (size_t i = 0; i < n; i++) {
        float wanted = 0.0f, all = 1e-6f;

        for (size_t j = 0; j < n; j++) {
            wanted += wanted_flow(field, i, j);
            all += (float)(field->instance->flow[i * n + j] / field->unit);
        }
        attraction[i] = inside[i] = 0.0f;
        lightness[i] = powf(all, -0.6f);
        wanted *= powf(wanted / all, 0.0f);
        next = wanted > most ? i : next;
        most = ocn_higher(most, wanted);
    }
    for (size_t k = 0; k < size + (size_t)(1.0f * (float)size) * (size < n); k++) {
        size_t at = k;
        if (k >= size) {
            at = 0;
            for (size_t a = 1; a < size; a++)
                if (attraction[member[a]] * lightness[member[a]] <
                    attraction[member[at]] * lightness[member[at]])
                    at = a;
            inside[member[at]] = 0.0f;
            pull(field, member[at], -1.0f, attraction);
        }
        member[at] = next;
        inside[next] = 1.0f;
        pull(field, next, 1.0f, attraction);
        most = -OCN_DEAR;
        for (size_t j = 0; j < n; j++) {
            if (inside[j] == 0.0f && attraction[j] * lightness[j] > most) {
                most = attraction[j] * lightness[j];
                next = j;
            }
        }
    }
    for (size_t a = 0; a < size; a++)
        for (size_t b = 0; b < size; b++)
            field->shares[member[a] * field->width + member[b]] += 1.0f;
}
