#include "ascent/draft.h"

#include "ascent/region_draft.h"

#include <math.h>
#include <string.h>

size_t ocn_draft_numbers(const ocn_field *field, const ocn_sizes *room)
{
    const size_t cluster =
        room->cluster_size * (room->cluster_size + 1) / 2; /* members and pairs */
    size_t count = ocn_plus(3 + field->block[OCN_PART_CHANGES].room, ocn_times(4, room->triangles));

    for (size_t part = 0; part < OCN_PART_TRIANGLES; part++)
        count = ocn_plus(count, ocn_times(field->block[part].room, field->n));
    return ocn_plus(count, ocn_times(room->batches, OCN_WIDE * cluster));
}

/* Lists a block, whose numbers are in place, and returns where the next one goes. */
static double *list_block(ocn_draft *draft, ocn_part part, size_t rows, size_t columns,
                          double *values)
{
    if (rows > 0)
        draft->blocks[draft->count++] =
            (ocn_multipliers){ocn_part_name(part), rows, columns, values};
    return values + rows * columns;
}

static double *list_number(ocn_draft *draft, ocn_part part, double value, double *next)
{
    *next = value;
    return list_block(draft, part, 1, 1, next);
}

static double *start_draft(ocn_draft *draft, const ocn_field *field)
{
    draft->count = 0;
    return list_number(draft, OCN_PART_HORIZON, (double)field->horizon,
                       list_number(draft, OCN_PART_UNIT, field->unit, draft->numbers));
}

void ocn_draft_huffman(ocn_draft *draft, const ocn_field *field, const double *u)
{
    double *next = start_draft(draft, field);

    memcpy(next, u, field->n * sizeof *u);
    list_block(draft, OCN_PART_HUFFMAN, 1, field->n, next);
}

void ocn_draft_all(ocn_draft *draft, const ocn_field *field, const ocn_triangles *triangles,
                   const ocn_clusters *clusters, const ocn_regions *regions)
{
    double *const first = start_draft(draft, field);
    double *next = first;

    for (size_t part = 0; part < OCN_PART_TRIANGLES; part++) {
        const ocn_block *block = &field->block[part];
        const size_t columns = part == OCN_PART_EDGES ? 1 : field->n - (part == OCN_PART_SPREAD_B);

        for (size_t r = 0; r < block->rows; r++)
            for (size_t i = 0; i < columns; i++)
                next[r * columns + i] = block->value[r * block->stride + i];
        next = list_block(draft, (ocn_part)part, block->rows, columns, next);
    }
    if (OCN_CLIMBS_TRIANGLES)
        next = list_block(draft, OCN_PART_TRIANGLES, ocn_triangles_write(triangles, field, next), 4,
                          next);
    if (OCN_CLIMBS_CLUSTERS) {
        const size_t count = field->block[OCN_PART_CLUSTER_W].rows * OCN_WIDE;

        ocn_clusters_write(clusters, field, next, next + count * clusters->size);
        next = list_block(draft, OCN_PART_CLUSTERS, count, clusters->size, next);
        next = list_block(draft, OCN_PART_CLUSTER_W, count, clusters->pairs, next);
    }
    if (OCN_CLIMBS_LINKS && field->block[OCN_PART_CHANGES].rows > 0)
        next = list_number(draft, OCN_PART_CHANGES, field->block[OCN_PART_CHANGES].value[0], next);

    /* Six decimals are finer than the last steps, and keep a certificate short. */
    for (double *x = first; x < next; x++)
        *x = floor(*x * 1e6 + 0.5) / 1e6;
    if (OCN_CLIMBS_DEPTH && regions->sizes.count > 0)
        draft->count += ocn_region_draft(regions, draft->blocks + draft->count, next);
}
