/* No proof that the verifier takes is above the optimum, however it is pushed. A new block needs
 * only a start of the right size here. Usage: test_climb [SECONDS [SEED]], for a long run. */
#include "ascent/ascent.h"
#include "support/check.h"
#include "support/climb.h"
#include "support/proofs.h"
#include "support/rules.h"

#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <time.h>

typedef bool start_fn(climber *c, const test_case *on, size_t steps, bool wild);

static size_t draw(test_proof *proof, size_t count)
{
    return ocn_random_below(&proof->random, count);
}

/* Regions of all terminals or of some, with a low limit, so that terminals are deep. */
static void add_regions(test_proof *proof, size_t n)
{
    const size_t regions = 1 + draw(proof, 2), size = draw(proof, 2) ? n : 2 + draw(proof, n - 1);
    const size_t limit = 1 + draw(proof, 3), slots = 1 + draw(proof, limit + 1);
    const size_t members = regions * size, states = limit + 1;
    double *member = add_block(proof, OCN_PART_REGIONS, regions, size, 0.0, 0.0);
    double *slot = add_block(proof, OCN_PART_DEPTH_SLOTS, members, states, 0.0, 0.0);

    for (size_t k = 0, first = draw(proof, n); k < members; k++)
        member[k] = (double)((first + k) % n);
    for (size_t k = 0; k < members * states; k++)
        slot[k] = (double)draw(proof, slots);
    if (draw(proof, 2))
        add_block(proof, OCN_PART_REGION_SHARES, regions, ocn_pair(size, 0), 0.0, 1.0);
    add_block(proof, OCN_PART_DEPTH_LEVELS, 1, limit, 1.0, 1.0);
    add_block(proof, OCN_PART_DEPTH_WEIGHTS, regions, size, 0.0, 1.0);
    add_block(proof, OCN_PART_DEPTH_CENTRE, members, states, 0.0, 0.0);
    add_block(proof, OCN_PART_DEPTH_COUNTS, members, states * limit * limit, 0.0, 0.0);
    add_block(proof, OCN_PART_DEPTH_SQUARES, members * slots, limit, -0.1, 0.1);
    add_block(proof, OCN_PART_DEPTH_AGREEMENT, members, size * states, 0.0, 0.0);
}

/* One term or a few, whether or not they suit the shape. */
static void start_terms(climber *c, const ocn_shape *shape, double total, bool regions)
{
    const size_t horizon = 1 + ocn_random_below(&c->random, shape->n - 1);
    test_proof proof = empty_proof(total / (double)shape->n, horizon, ocn_random_bits(&c->random));
    const size_t chosen = regions ? TERMS : draw(&proof, TERMS), odds = draw(&proof, 2) ? 4 : 40;

    for (size_t term = 0; term < TERMS; term++)
        if (term == chosen || (draw(&proof, odds) == 0 && term_suits((term_kind)term, shape)))
            add_term(&proof, (term_kind)term, shape, 0.1);
    if (c->problem.rules)
        add_block(&proof, OCN_PART_CHANGES, 1, 1, 0.0, 0.1);
    if (regions)
        add_regions(&proof, shape->n);
    climb_with(c, proof.blocks, proof.count);
}

static bool from_terms(climber *c, const test_case *on, size_t steps, bool wild)
{
    start_terms(c, &on->instance.shape, on->instance.total, false);
    return climb(c, OCN_BOUND_COMBINED, steps, wild);
}

static bool from_regions(climber *c, const test_case *on, size_t steps, bool wild)
{
    start_terms(c, &on->instance.shape, on->instance.total, true);
    return climb(c, OCN_BOUND_COMBINED, steps, wild);
}

/* Equal pulls, and mostly a piece. */
static bool from_pulls(climber *c, const test_case *on, size_t steps, bool wild)
{
    const size_t n = on->problem.terminals, size = 2 + ocn_random_below(&c->random, n - 1);
    double pulls[ENUMERATE_MOST + 1] = {0.0}, members[ENUMERATE_MOST];
    const ocn_multipliers blocks[] = {{"pulls", 1, n + 1, pulls}, {"pieces", 1, size, members}};

    for (size_t i = 0; i < n; i++) {
        pulls[i] = 1.0;
        members[i] = (double)i;
    }
    climb_with(c, blocks, size > 2 ? 2 : 1);
    return climb(c, OCN_BOUND_LOCAL, steps, wild);
}

/* The solver's proofs lie close under the optimum, where a small fault shows. */
static bool from_solver(climber *c, const test_case *on, size_t steps, bool wild)
{
    ocn_options options = ocn_default_options();
    ocn_result result;
    size_t bytes;

    options.method = on->instance.shape.exact ? OCN_METHOD_PAPER : OCN_METHOD_BEST;
    options.storage = OCN_STORAGE_SPARSE;
    options.effort = 1e-4;
    if (ocn_solve_bytes(&on->problem, &options, &bytes) != OCN_OK ||
        ocn_solve(&on->problem, &options, check_alloc(bytes), bytes, &result) != OCN_OK)
        return false;
    climb_with(c, result.certificate.proof, result.certificate.proof_count);
    return CHECK(climb(c, result.certificate.bound_method, steps, wild));
}

static bool from_ascent(climber *c, const test_case *on, size_t steps, bool wild)
{
    const double work = 4e4 * (double)steps;
    const ocn_sizes room = ocn_ascent_room(&on->instance, work);
    ocn_ascent ascent;

    CARVE(ocn_ascent_carve(&ascent, &arena, &on->instance, &room));
    ocn_ascent_start(&ascent, ocn_random_bits(&c->random), NULL);
    ocn_ascent_round(&ascent, work, c->optimum);
    if (!(ascent.bound > 0.0))
        return false;
    climb_with(c, ascent.best.blocks, ascent.best.count);
    return CHECK(climb(c, OCN_BOUND_COMBINED, steps / 4, wild));
}

static bool without_multipliers(climber *c, const test_case *on, size_t steps, bool wild)
{
    (void)on;
    (void)climb(c, OCN_BOUND_CUT_TREE, steps, wild);
    return CHECK(climb(c, OCN_BOUND_TRIVIAL, steps, wild) &&
                 climb(c, OCN_BOUND_EXACT, steps, wild));
}

static start_fn *const starts[] = {from_terms,  from_regions, from_pulls,
                                   from_solver, from_ascent,  without_multipliers};
enum { STARTS = sizeof starts / sizeof *starts };

static struct {
    size_t calls, problems, climbs[STARTS], close[STARTS];
} tally;

/* One case in four that has no hubs has rules. A third of the climbs are wild. */
static void audit_case(size_t index, size_t most_terminals, size_t steps)
{
    test_case on = nth_case((ocn_shape_kind)(index % 3), 3, most_terminals, index / 3);

    if (on.problem.shape != OCN_SHAPE_HUBS && index / 7 % 4 == 0)
        on = with_rules(on, index);

    climber *c = new_climber(&on, index);
    for (size_t k = 0; k < STARTS && c->optimum < HUGE_VAL; k++) {
        bool started = false;

        c->highest = 0.0;
        for (size_t tries = 0; tries < 10 && !started; tries++)
            started = starts[k](c, &on, steps, ocn_random_below(&c->random, 3) == 0);
        tally.climbs[k] += started;
        tally.close[k] += c->highest > 0.99 * c->optimum;
        if (c->highest > c->optimum)
            printf("  case %zu, start %zu: %.17g is above %.17g\n", index, k, c->highest,
                   c->optimum);
    }
    tally.calls += c->calls;
    tally.problems += c->calls > 0;
    check_free();
}

static double long_seconds;
static size_t first_case;

static void no_climb_passes_the_optimum(void)
{
    for (size_t k = 0; k < 120; k++)
        audit_case(first_case + k, 5, 400);
    for (size_t k = 120; (double)clock() < long_seconds * CLOCKS_PER_SEC; k++)
        audit_case(first_case + k, 7, (size_t)500 << k / 11 % 5);

    /* The climbs are worth something only if they start, and often get near. */
    for (size_t k = 0; k < STARTS; k++) {
        printf("  start %zu: %zu climbs, %zu within 1%% of the optimum\n", k, tally.climbs[k],
               tally.close[k]);
        CHECK(2 * tally.climbs[k] > tally.problems && 5 * tally.close[k] > tally.climbs[k]);
    }
    printf("  %zu calls of the verifier, on %zu problems\n", tally.calls, tally.problems);
}

int main(int argc, char **argv)
{
    long_seconds = argc > 1 ? strtod(argv[1], NULL) : 0.0;
    first_case = argc > 2 ? 1000003 * strtoul(argv[2], NULL, 10) : 0;
    RUN(no_climb_passes_the_optimum);
    return check_status();
}
