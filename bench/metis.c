/* The tree that METIS gives: its recursive partition splits the terminals among a hub's ports, and
 * again within each part. Prints the terminals and the mean hops. Usage: metis FLOWS HUB_DEGREE */
#include "io/flows/flows.h"
#include "tree/lists.h"

#include <stdio.h>
#include <stdlib.h>

/* As in metis.h, for its usual build with 32-bit numbers. */
int METIS_PartGraphRecursive(int32_t *vertices, int32_t *constraints, int32_t *first,
                             int32_t *other, int32_t *vertex_weights, int32_t *vertex_sizes,
                             int32_t *weights, int32_t *parts, float *shares, float *imbalances,
                             int32_t *options, int32_t *cut, int32_t *part);

/* The terminals under a hub are order[low] to order[high - 1]. */
typedef struct {
    size_t low, high;
} range;

typedef struct {
    ocn_instance instance;
    size_t *order, *place, *scratch;
    range *hubs; /* those still to split, as a stack */
    size_t hub_count;
    int32_t *first, *other, *weights, *part; /* of the hub at hand */
} splitter;

static void carve(splitter *s, ocn_arena *arena, const ocn_problem *problem)
{
    const size_t n = problem->terminals;

    ocn_lists_carve(&s->instance, arena, problem);
    s->order = OCN_TAKE(arena, n, size_t);
    s->place = OCN_TAKE(arena, n, size_t);
    s->scratch = OCN_TAKE(arena, 2 * n, size_t);
    s->hubs = OCN_TAKE(arena, n, range);
    s->first = OCN_TAKE(arena, n + 1, int32_t);
    s->other = OCN_TAKE(arena, s->instance.graph.room, int32_t);
    s->weights = OCN_TAKE(arena, s->instance.graph.room, int32_t);
    s->part = OCN_TAKE(arena, n, int32_t);
}

/* Lists the flows within the range, and returns the flow that leaves it. */
static double list_flows(splitter *s, range r)
{
    const ocn_graph *g = &s->instance.graph;
    double load = 0.0;
    int32_t count = s->first[0] = 0;

    for (size_t k = r.low; k < r.high; k++) {
        for (size_t e = g->first[s->order[k]]; e < g->first[s->order[k] + 1]; e++) {
            const size_t place = s->place[g->other[e]];

            if (place < r.low || place >= r.high) {
                load += g->amount[e];
            } else {
                s->other[count] = (int32_t)(place - r.low);
                s->weights[count++] = 1 + (int32_t)(1e8 * g->amount[e] / s->instance.total);
            }
        }
        s->first[k - r.low + 1] = count;
    }
    return load;
}

/* Takes the fewest parts whose terminals could all be leaves of one hub, or else all the ports. */
static void split(splitter *s, range r, size_t ports)
{
    const size_t count = r.high - r.low, leaves = s->instance.shape.hub_degree - 1;
    const size_t enough = (count + leaves - 1) / leaves;
    int32_t vertices = (int32_t)count, parts = (int32_t)(enough < ports ? enough : ports);
    int32_t one = 1, cut;

    METIS_PartGraphRecursive(&vertices, &one, s->first, s->other, NULL, NULL, s->weights, &parts,
                             NULL, NULL, NULL, &cut, s->part);
    for (size_t k = 0; k < count; k++)
        s->scratch[k] = s->order[r.low + k];
    for (int32_t part = 0; part < parts; part++) {
        const size_t low = r.low;

        for (size_t k = 0; k < count; k++) {
            if (s->part[k] == part) {
                s->order[r.low] = s->scratch[k];
                s->place[s->scratch[k]] = r.low++;
            }
        }
        if (r.low - low > 1)
            s->hubs[s->hub_count++] = (range){low, r.low};
    }
}

/* Each flow takes two hops to the leaves, and one for each hub that it leaves. */
static double mean_hops(splitter *s)
{
    const size_t n = s->instance.shape.n;
    double cost = 2.0 * s->instance.total;

    for (size_t i = 0; i < n; i++)
        s->order[i] = s->place[i] = i;
    s->hubs[0] = (range){0, n};
    for (s->hub_count = 1; s->hub_count > 0;) {
        const range r = s->hubs[--s->hub_count];
        const size_t ports = s->instance.shape.hub_degree - (r.high - r.low < n);

        cost += list_flows(s, r);
        if (r.high - r.low > ports)
            split(s, r, ports);
    }
    return cost / s->instance.total;
}

int main(int argc, char **argv)
{
    const size_t hub_degree = argc == 3 ? strtoul(argv[2], NULL, 10) : 0;
    static read_report report;
    flow_table table;
    splitter s = {0};

    if (hub_degree < 3 || !flows_read(argv[1], &(flow_options){0}, &table, &report)) {
        fputs("usage: metis FLOWS HUB_DEGREE, with flows that ocn reads\n", stderr);
        return EXIT_FAILURE;
    }

    const ocn_problem problem = {table.names.count, table.flows, table.count, OCN_SHAPE_HUBS, NULL,
                                 hub_degree,        NULL};
    ocn_arena arena = ocn_arena_on(NULL);
    carve(&s, &arena, &problem);

    void *buffer = malloc(ocn_arena_bytes(&arena));
    arena = ocn_arena_on(buffer);
    carve(&s, &arena, &problem);

    const bool loaded = buffer && ocn_lists_load(&s.instance, &problem, s.scratch) == OCN_OK;
    if (loaded)
        printf("%zu %.6f\n", problem.terminals, mean_hops(&s));
    free(buffer);
    flows_free(&table);
    return loaded ? EXIT_SUCCESS : EXIT_FAILURE;
}
