/* Which terminals make the clusters: those that are usually close, as long as they earn weight. */
#include "ascent/clusters.h"

#include <math.h>
#include <string.h>

static float weight_of_cluster(const ocn_clusters *clusters, const ocn_field *field, size_t cluster)
{
    const float *w = field->block[OCN_PART_CLUSTER_W].value + ocn_first_weight(clusters, cluster);
    float sum = 0.0f;

    for (size_t p = 0; p < clusters->pairs; p++)
        sum += fabsf(w[p * OCN_WIDE]);
    return sum;
}

/* A random terminal, with a chance in proportion to its size. */
static size_t terminal_by_size(ocn_field *field)
{
    float left = 0.0f;
    size_t i;

    for (i = 0; i < field->n; i++)
        left += field->size[i];
    left *= ocn_noise(field);
    for (i = 0; i + 1 < field->n && left > field->size[i]; i++)
        left -= field->size[i];
    return i;
}

/* Each next member has the least mean hops to those before, less a draw from `luck`, 2 n long. */
static void choose_members(ocn_field *field, size_t size, const float *luck, size_t *member)
{
    const size_t n = field->n;
    float *total = field->spare + 2 * n;

    memset(total, 0, n * sizeof *total);
    member[0] = terminal_by_size(field);
    for (size_t count = 1; count < size; count++) {
        const float *draw = luck + ocn_random_below(&field->random, n);
        float least = HUGE_VALF;

        ocn_add_scaled(n, 1.0f, field->usual_hop + member[count - 1] * field->width, total);
        total[member[count - 1]] = OCN_DEAR;
        for (size_t i = 0; i < n; i++) {
            const float score = total[i] - (float)count * draw[i];

            if (score < least) {
                least = score;
                member[count] = i;
            }
        }
    }
}

static void start_cluster(ocn_clusters *clusters, ocn_field *field, const float *luck,
                          size_t cluster)
{
    size_t *member = clusters->member + cluster * clusters->size;
    unsigned *used = clusters->used + cluster / OCN_WIDE * OCN_TREES_KEPT * OCN_WIDE;
    size_t k = ocn_first_weight(clusters, cluster);

    choose_members(field, clusters->size, luck, member);
    for (size_t a = 1; a < clusters->size; a++) {
        for (size_t b = 0; b < a; b++, k += OCN_WIDE) {
            clusters->at[k] = ocn_below(field, member[a], member[b]);
            ocn_block_clear(&field->block[OCN_PART_CLUSTER_W], k, 1);
        }
    }
    for (size_t t = 0; t < OCN_TREES_KEPT; t++)
        used[t * OCN_WIDE + cluster % OCN_WIDE] = 0;
}

/* Clusters that share a pair move it together, so each takes smaller steps. */
static void scale_clusters(ocn_clusters *clusters, const ocn_field *field, size_t count)
{
    const size_t *at = clusters->at;
    float *sharers = field->edge; /* free between steps */

    for (size_t k = 0; k < count; k++)
        sharers[at[k]] = 0.0f;
    for (size_t k = 0; k < count; k++)
        sharers[at[k]] += 1.0f;
    for (size_t k = 0; k < count; k++)
        clusters->scale[k] = ocn_pair_size(field, at[k] / field->width, at[k] % field->width) /
                             sqrtf(sharers[at[k]]);
}

void ocn_clusters_renew(ocn_clusters *clusters, ocn_field *field, size_t batches)
{
    ocn_block *block = &field->block[OCN_PART_CLUSTER_W];
    const size_t old = block->rows * OCN_WIDE;
    float *luck = field->spare, total = 0.0f;

    for (size_t i = 0; i < 2 * field->n; i++) /* a constant, plus nearly exponential noise of 0.2 */
        luck[i] = 1.6f / sqrtf(sqrtf(sqrtf(ocn_noise(field))));
    for (size_t c = 0; c < old; c++)
        total += weight_of_cluster(clusters, field, c);
    block->rows = ocn_most(block->rows, batches);
    for (size_t c = 0; c < block->rows * OCN_WIDE; c++) {
        if (ocn_should_stop(field->watch))
            return;
        if (c >= old || weight_of_cluster(clusters, field, c) * (float)old <= 0.7f * total)
            start_cluster(clusters, field, luck, c);
    }
    scale_clusters(clusters, field, block->rows * block->stride);
}
