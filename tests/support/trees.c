#include "trees.h"

#include "check.h"
#include "tree/huffman.h"
#include "tree/lists.h"

#include <stdlib.h>
#include <string.h>

const ocn_instance *instance_of(const test_case *c, bool as_lists)
{
    if (!as_lists)
        return &c->instance;

    ocn_instance *lists = memset(check_alloc(sizeof *lists), 0, sizeof *lists);
    size_t *scratch = check_alloc(2 * c->problem.terminals * sizeof *scratch);
    CARVE(ocn_lists_carve(lists, &arena, &c->problem));
    CHECK(ocn_lists_load(lists, &c->problem, scratch) == OCN_OK);
    return lists;
}

ocn_gauge poor_tree(const ocn_instance *instance, uint64_t seed)
{
    const ocn_shape *shape = &instance->shape;
    double *weight = check_alloc(shape->n * sizeof *weight);
    ocn_random random = {seed};
    ocn_huffman huffman;
    ocn_gauge gauge;

    CARVE((ocn_huffman_carve(&huffman, &arena, shape), ocn_gauge_carve(&gauge, &arena, instance)));
    for (size_t i = 0; i < shape->n; i++)
        weight[i] = ocn_random_unit(&random);
    ocn_huffman_build(&huffman, shape, weight);
    gauge.tree = huffman.tree;
    ocn_gauge_measure(&gauge, instance);
    return gauge;
}

static double cost_by_climbing(const ocn_problem *problem, const ocn_tree *tree, size_t *depth)
{
    double cost = 0.0;

    memset(depth, 0, tree->size * sizeof *depth);
    for (size_t k = 0; k < tree->size; k++) {
        const size_t v = tree->order[k], above = k > 0 ? depth[tree->parent[v]] : 0;

        CHECK(k > 0 ? above > 0 : tree->parent[v] == OCN_NONE);
        depth[v] = above + 1;
    }
    for (const ocn_flow *f = problem->flows; f < problem->flows + problem->flow_count; f++) {
        for (size_t a = f->from, b = f->to; a != b; cost += f->amount) {
            size_t *deeper = depth[a] > depth[b] ? &a : &b;

            *deeper = tree->parent[*deeper];
        }
    }
    return cost;
}

double checked_cost(const test_case *c, const ocn_tree *tree)
{
    const size_t size = tree->size;
    size_t *memory = malloc(4 * size * sizeof *memory);
    ocn_edge *edges = malloc(size * sizeof *edges);
    double cost = -1.0;

    if (memory && edges) {
        ocn_tree copy = {0, memory + 2 * size, memory + 3 * size};

        ocn_tree_to_edges(tree, edges);
        if (CHECK(ocn_tree_from_edges(&copy, &c->instance.shape, edges, size - 1, memory))) {
            ocn_tree_drop_idle_hubs(&copy, c->instance.shape.n, memory);
            CHECK(copy.size == size);
            cost = cost_by_climbing(&c->problem, tree, memory);
        }
    }
    free(memory);
    free(edges);
    return cost;
}
