/* The rules on links: their prices, the hops that they allow, and the limit on changes. */
#include "ascent/terms.h"

void ocn_links_carve(ocn_field *field, ocn_arena *arena)
{
    const size_t square = ocn_times(field->width, field->width);

    field->fewest = OCN_TAKE(arena, square, float);
    field->most = OCN_TAKE(arena, square, float);
}

/* Prices add to the size of the multipliers as flows do, and w starts at that of a mean link. */
void ocn_links_start(ocn_field *field)
{
    const ocn_rule_table *links = field->instance->links;
    const size_t n = field->n, width = field->width;

    field->unit *= 1.0 + 0.3 * links->least_price / field->instance->total;
    for (size_t i = 0; i < width; i++) {
        for (size_t j = 0; j < width; j++) {
            const bool is_pair = i < n && j < n && i != j;

            field->fewest[i * width + j] = is_pair ? (float)links->hops[i * n + j] : 1.0f;
            field->most[i * width + j] =
                is_pair ? (float)ocn_most_hops(links, i, j, (size_t)field->far) : field->far;
        }
    }
    field->block[OCN_PART_EDGES].rows = 1;
    field->block[OCN_PART_EDGES].value[0] =
        (float)(links->least_price / field->unit / (double)(n - 1));
    field->block[OCN_PART_CHANGES].rows = links->max_changes > 0;
}

void ocn_links_charge(ocn_field *field)
{
    const ocn_rule_table *links = field->instance->links;
    const size_t n = field->n;
    const double per_unit = 1.0 / field->unit;
    const float change = field->block[OCN_PART_CHANGES].value[0];

    for (size_t i = 1; i < n; i++) {
        float *edge = field->edge + i * field->width;

        for (size_t j = 0; j < i; j++) {
            const double price = links->price[i * n + j] * per_unit;

            edge[j] -= (price < OCN_DEAR ? (float)price : OCN_DEAR) +
                       (links->mark[i * n + j] & OCN_NEW ? change : 0.0f);
        }
    }
}

/* The gradient is the chances of the new links, less the most allowed. */
void ocn_links_climb(ocn_field *field)
{
    const ocn_rule_table *links = field->instance->links;
    const size_t n = field->n;
    const float scale = (float)n;
    float gradient = -(float)links->max_changes;

    if (field->block[OCN_PART_CHANGES].rows == 0)
        return;
    for (size_t i = 1; i < n; i++)
        for (size_t j = 0; j < i; j++)
            gradient += links->mark[i * n + j] & OCN_NEW ? field->edge[i * field->width + j] : 0.0f;
    ocn_block_climb(&field->block[OCN_PART_CHANGES], 0, 1, &gradient, &scale, 0.3f * field->rate,
                    0.0f);
}

/* A kept link ties two depths together, so its agreements lag behind their chances. That biases
 * faint gradients, and Adam would follow them without end: the further, the more steps it has. */
float ocn_links_faint(const ocn_field *field, size_t steps)
{
    const size_t *group = field->instance->links->group;

    for (size_t i = 0; i < field->n; i++)
        if (group[i] != i)
            return ocn_higher(0.1f, (float)steps / 5000.0f);
    return OCN_FAINT;
}
