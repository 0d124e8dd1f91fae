/* The optimiser of the combined bound: its gradients, and the bounds that it reaches.
 * With a number as argument, it runs that many small cases of each shape, with the depth term. */
#include "ascent/ascent.h"
#include "bound/regions.h"
#include "support/cases.h"
#include "support/check.h"
#include "support/enumerate.h"

#include <math.h>
#include <stdio.h>
#include <stdlib.h>

static const ocn_shape_kind shapes[] = {OCN_SHAPE_DEGREES, OCN_SHAPE_MAX_DEGREES, OCN_SHAPE_HUBS};
static size_t small_cases = 10;
static const double small_work = 2e7;

static void start_ascent(ocn_ascent *ascent, const ocn_instance *instance, const ocn_sizes *room)
{
    CARVE(ocn_ascent_carve(ascent, &arena, instance, room));
    ocn_ascent_start(ascent, 1, NULL);
}

/* With memory of its own, since these are not the sizes that the ascent would choose. */
static void force_depth(ocn_ascent *ascent, const ocn_depth_sizes *sizes)
{
    ascent->pool_bytes = 3000000;
    ascent->pool = check_alloc(ascent->pool_bytes);
    ascent->pool_numbers = 30000;
    ascent->trial.numbers = check_alloc(2 * ascent->pool_numbers * sizeof(double));
    CHECK(ocn_ascent_open_depth(ascent, sizes));
}

/* Random multipliers of every kind. Positive cluster weights keep the optimiser's table exact. */
static void scatter(ocn_ascent *ascent)
{
    ocn_field *field = &ascent->field;

    ocn_vectors_grow(field, ascent->room.huffman, ascent->room.spread);
    for (size_t k = 0; k < field->n * field->width; k++)
        field->usual_hop[k] = 1.0f + 5.0f * ocn_noise(field);
    ocn_triangles_renew(&ascent->triangles, field, ascent->room.triangles);
    ocn_clusters_renew(&ascent->clusters, field, ascent->room.batches);
    for (size_t part = 0; part < OCN_PART_REGIONS; part++) {
        const ocn_block *block = &field->block[part];
        const bool by_terminal = part < OCN_PART_TRIANGLES, centred = part == OCN_PART_SPREAD_B;
        const float size = by_terminal ? 0.3f : 0.05f;

        for (size_t r = 0; r < block->rows; r++) {
            float *row = block->value + r * block->stride, sum = 0.0f;

            for (size_t k = 0; k < (by_terminal ? field->n : block->stride); k++) {
                if (fabsf(row[k]) < OCN_DEAR)
                    row[k] = size * (ocn_noise(field) + (centred ? -0.5f : 0.01f));
                sum += row[k];
            }
            if (centred)
                row[0] -= sum;
        }
    }
}

static double trial_value(ocn_ascent *ascent)
{
    ocn_estimate bound = {0.0, 0.0};

    CHECK(ocn_combined_check(&ascent->ledger, ascent->field.instance, ascent->trial.blocks,
                             ascent->trial.count, NULL, &bound));
    return bound.value / ascent->field.unit;
}

/* The optimiser's slope along one number of the proof, or NaN if that is no multiplier. */
static double slope_of(const ocn_ascent *ascent, ocn_part part, size_t row, size_t column)
{
    const ocn_block *block = &ascent->field.block[part];

    if (block->rows == 0 || (part == OCN_PART_TRIANGLES && column < 3))
        return NAN;
    if (part == OCN_PART_TRIANGLES)
        return block->mean[row];
    if (part == OCN_PART_CLUSTER_W)
        return block->mean[row / OCN_WIDE * block->stride + column * OCN_WIDE + row % OCN_WIDE];

    const float *mean = block->mean + row * block->stride;
    return mean[column] - (part == OCN_PART_SPREAD_B ? mean[ascent->field.n - 1] : 0.0f);
}

/* At a rate of 0 the running mean becomes the gradient, and without heat that is the true one. */
static void gradients_equal_differences_of_the_check(void)
{
    for (size_t index = 0; index < 6; index++) {
        const test_case c = make_case(shapes[index % 3], 9 + index / 3 * 9, FLOWS_DENSE, index);
        const ocn_sizes room = {5, 4, 4, 30, 1, 6, 0.0};
        ocn_ascent ascent;

        start_ascent(&ascent, &c.instance, &room);
        scatter(&ascent);
        ascent.field.rate = 0.0f;
        ascent.field.heat = 1e-6f;
        for (int step = 0; step < 120; step++)
            ocn_ascent_step(&ascent);
        ocn_draft_all(&ascent.trial, &ascent.field, &ascent.triangles, &ascent.clusters,
                      &ascent.regions);

        const double value = trial_value(&ascent), h = 1e-7;
        const ocn_proof proof = ascent.ledger.proof;
        for (ocn_part part = 0; part < OCN_PART_REGIONS; part++) {
            const ocn_multipliers *block = &proof.part[part];

            for (int probe = 0; probe < 16 && block->rows > 0; probe++) {
                const size_t at =
                    ocn_random_below(&ascent.field.random, block->rows * block->columns);
                const double slope =
                    slope_of(&ascent, part, at / block->columns, at % block->columns);
                double *x = ascent.trial.numbers + (block->values - ascent.trial.numbers) + at;

                if (isnan(slope))
                    continue;
                *x += h;
                if (!CHECK_NEAR((trial_value(&ascent) - value) / h, slope, 0.01))
                    printf("in %s, case %zu\n", block->name, index);
                *x -= h;
            }
        }
        check_free();
    }
}

/* The optimiser's table in lanes finds trees as cheap as the trusted table's. */
static void small_trees_are_optimal(void)
{
    ocn_random random = {3};

    for (size_t index = 0; index < 30; index++) {
        const size_t size = 3 + index % 6, widest = 2 + index / 6;
        ocn_wide weight[28];
        unsigned char hops[28 * OCN_WIDE];
        size_t degree[OCN_WIDE][8];
        ocn_small_trees trees;

        CARVE(ocn_small_trees_carve(&trees, &arena, size, widest));
        trees.stretch = 3.0f;
        for (size_t l = 0; l < OCN_WIDE; l++) {
            for (size_t a = 0; a < size; a++) {
                degree[l][a] = widest == 2 && a > 1 ? 2 : 1 + ocn_random_below(&random, widest);
                ocn_small_trees_limit(&trees, l, a, degree[l][a]);
                degree[l][a] = ocn_least(degree[l][a], size - 1);
            }
            for (size_t p = 0; p < ocn_pair(size, 0); p++)
                weight[p].at[l] = (float)ocn_random_unit(&random) - 0.4f;
        }
        ocn_small_trees_solve(&trees, weight);
        for (size_t l = 0; l < OCN_WIDE; l++) {
            const ocn_shape shape = {size, degree[l], false, ocn_least(widest, size)};
            double matrix[64] = {0.0}, cost = 0.0;
            ocn_exact exact;
            ocn_estimate least;

            ocn_small_tree_hops(&trees, l, hops + l);
            for (size_t a = 1; a < size; a++) {
                for (size_t b = 0; b < a; b++) {
                    matrix[a * size + b] = matrix[b * size + a] = weight[ocn_pair(a, b)].at[l];
                    cost += matrix[a * size + b] * hops[ocn_pair(a, b) * OCN_WIDE + l];
                }
            }
            CARVE(ocn_exact_carve(&exact, &arena, &shape, widest));
            CHECK(ocn_exact_solve(&exact, &shape, matrix, 3.0, NULL, &least));
            CHECK_NEAR(cost, least.value, 1e-3);
        }
        check_free();
    }
}

static int by_value(const void *a, const void *b)
{
    const double x = *(const double *)a, y = *(const double *)b;

    return (x > y) - (x < y);
}

/* The least cost, by enumeration while that is quick, and then by the table that it vouches for. */
static double optimum_of(const ocn_instance *instance)
{
    ocn_exact exact;
    ocn_estimate least = {0.0, 0.0};

    if (instance->shape.n <= 6)
        return enumerate_optimum(&instance->shape, instance->flow);
    CARVE(ocn_exact_carve(&exact, &arena, &instance->shape, instance->widest));
    ocn_exact_solve(&exact, &instance->shape, instance->flow, 1.0, NULL, &least);
    return least.value;
}

static void the_bound_is_close_below_the_optimum(void)
{
    double *share = malloc(small_cases * sizeof *share);

    for (size_t kind = 0; kind < 3 && CHECK(share); kind++) {
        for (size_t index = 0; index < small_cases; index++) {
            const test_case c = nth_case(shapes[kind], 5, 9, index);
            const ocn_sizes room = ocn_ascent_room(&c.instance, small_work);
            const double optimum = optimum_of(&c.instance);
            ocn_ascent ascent;

            start_ascent(&ascent, &c.instance, &room);
            ocn_ascent_round(&ascent, small_work / 3.0, optimum);
            ocn_ascent_round(&ascent, small_work, optimum);
            CHECK(ascent.bound <= optimum);
            share[index] = ascent.bound / optimum;
            check_free();
        }
        qsort(share, small_cases, sizeof *share, by_value);
        printf("shape %zu, bound / optimum: least %.6f, median %.6f, most %.12f\n", kind, share[0],
               share[small_cases / 2], share[small_cases - 1]);
        CHECK(share[small_cases / 2] >= 0.999);
    }
    free(share);
}

/* The depth term forced on: on all terminals or on regions, and with limits that make some deep. */
static void the_depth_term_stays_below_the_optimum(void)
{
    for (size_t kind = 0; kind < 3; kind++) {
        double most = 0.0, sum = 0.0;

        for (size_t index = 0; index < small_cases; index++) {
            const test_case c = nth_case(shapes[kind], 5, small_cases > 10 ? 12 : 9, index);
            const size_t n = c.instance.shape.n, count = index % 2 == 0 ? 1 : 1 + index / 2 % 3;
            const ocn_depth_sizes depth = {
                count, index % 2 == 0 ? n : n - 1 - index / 6 % 2, 2 + index / 2 % 3, 3, {8, 4}};
            const ocn_sizes room = {8, 4, 4, 0, 0, 0, 1e12};
            const double optimum = optimum_of(&c.instance);
            ocn_ascent ascent;

            start_ascent(&ascent, &c.instance, &room);
            force_depth(&ascent, &depth);
            ocn_ascent_climb(&ascent, &room, 80, 1.0f);
            CHECK(ascent.bound > 0.0 && ascent.bound <= optimum);
            CHECK(ocn_has_regions(ascent.best.blocks, ascent.best.count));
            most = fmax(most, ascent.bound / optimum);
            sum += ascent.bound / optimum;
            check_free();
        }
        printf("shape %zu, with depth: mean %.6f, most %.12f\n", kind, sum / (double)small_cases,
               most);
        CHECK(sum >= 0.95 * (double)small_cases);
    }
}

/* On flows along a ring, which the other terms fit badly; with two tiles, the second part empty. */
static void the_depth_term_proves_more(void)
{
    enum { N = 21 };
    ocn_flow flows[2 * N];
    size_t degree[N];

    for (size_t i = 0; i < N; i++) {
        flows[2 * i] = (ocn_flow){i, (i + 1) % N, 3.0};
        flows[2 * i + 1] = (ocn_flow){i, (i + 5) % N, 2.0};
        degree[i] = i < 7 ? 3 : i < 12 ? 2 : 1;
    }
    for (size_t kind = 0; kind < 3; kind++) {
        const test_case c =
            load_case((ocn_problem){N, flows, 2 * (size_t)N, shapes[kind], degree, 4, NULL});
        const ocn_depth_sizes depth[] = {{1, N, 6, 6, {12, 12, 8, 4}}, {2, 18, 5, 6, {4, 4}}};
        const ocn_sizes room = {9, 0, 0, 0, 0, 0, 1e12};
        double bound[3];

        for (size_t k = 0; k < 3; k++) {
            ocn_ascent ascent;

            start_ascent(&ascent, &c.instance, &room);
            if (k > 0)
                force_depth(&ascent, &depth[k - 1]);
            ocn_ascent_climb(&ascent, &room, 100, 1.0f);
            bound[k] = ascent.bound;
        }
        CHECK(bound[1] > 1.03 * bound[0] && bound[2] > 1.03 * bound[0]);
        check_free();
    }
}

static void run_backwards(ocn_task_fn *task, void *batch, size_t count, void *context)
{
    (void)context;
    while (count-- > 0)
        task(batch, count);
}

static void the_order_of_tasks_does_not_matter(void)
{
    const test_case c = make_case(OCN_SHAPE_MAX_DEGREES, 40, FLOWS_SPARSE, 1);
    const ocn_depth_sizes depth[] = {{1, 40, 3, 3, {4, 4}}, {5, 17, 3, 3, {4}}};
    const ocn_sizes room = {7, 0, 0, 0, 0, 0, 1e10};
    ocn_watch watch = {.run = run_backwards};

    for (size_t k = 0; k < 2; k++) {
        ocn_ascent ascent[2];

        for (size_t backwards = 0; backwards < 2; backwards++) {
            start_ascent(&ascent[backwards], &c.instance, &room);
            ascent[backwards].field.watch = backwards ? &watch : NULL;
            force_depth(&ascent[backwards], &depth[k]);
            ocn_ascent_climb(&ascent[backwards], &room, 12, 1.0f);
        }
        CHECK(ascent[0].bound > 0.0 && ascent[0].bound == ascent[1].bound);
    }
}

/* Whatever the ascent sees, the sizes that it then asks for fit the memory that it was given. */
static void every_sight_has_its_room(void)
{
    const float deep[] = {0.0f, 0.1f, 0.2f, 0.5f, 0.9f};

    for (size_t index = 0; index < 15; index++) {
        const size_t n = 170;
        const test_case c = make_case(shapes[index % 3], n, FLOWS_SPARSE, 0);
        const ocn_sizes room = ocn_ascent_room(&c.instance, 5e10);
        const ocn_depth_sizes first = ocn_depth_sizes_for(&c.instance, 5e10, 5e10, (ocn_sight){0});
        const ocn_sight sight =
            ocn_sight_after(&c.instance, (ocn_sight){0}, &first, deep[index / 3]);
        const ocn_depth_sizes next = ocn_depth_sizes_for(&c.instance, 5e10, 5e10, sight);
        ocn_ascent ascent;

        start_ascent(&ascent, &c.instance, &room);
        CHECK(first.size == n && ocn_ascent_open_depth(&ascent, &next));
        CHECK(index < 3 ? next.limit == first.limit : next.limit > first.limit || next.size < n);
        CHECK(index < 12 ||
              (next.size < n && ocn_sight_after(&c.instance, sight, &next, 0.0f).flown));
        check_free();
    }
}

static void rank_one_flows_need_no_ascent(void)
{
    for (size_t index = 0; index < 12; index++) {
        const test_case c = make_case(shapes[index % 3], 4 + index / 3 * 2, FLOWS_RANK_ONE, index);
        const test_case other = make_case(shapes[index % 3], 12, FLOWS_SPARSE, index);
        const ocn_sizes room = ocn_ascent_room(&c.instance, 0.0);
        const double optimum = optimum_of(&c.instance);
        double u[12];
        ocn_ascent ascent;

        start_ascent(&ascent, &c.instance, &room);
        CHECK(ocn_ascent_rank_one(&ascent, u));
        CHECK(ascent.bound <= optimum && ascent.bound >= (1.0 - 1e-9) * optimum);
        start_ascent(&ascent, &other.instance, &room);
        CHECK(!ocn_ascent_rank_one(&ascent, u));
    }
}

int main(int argc, char **argv)
{
    if (argc > 1) {
        small_cases = (size_t)strtoul(argv[1], NULL, 10);
        RUN(the_depth_term_stays_below_the_optimum);
        return check_status();
    }
    RUN(gradients_equal_differences_of_the_check);
    RUN(small_trees_are_optimal);
    RUN(the_bound_is_close_below_the_optimum);
    RUN(the_depth_term_stays_below_the_optimum);
    RUN(the_depth_term_proves_more);
    RUN(the_order_of_tasks_does_not_matter);
    RUN(every_sight_has_its_room);
    RUN(rank_one_flows_need_no_ascent);
    return check_status();
}
