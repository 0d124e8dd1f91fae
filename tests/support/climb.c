#include "climb.h"

#include "check.h"
#include "rules.h"

#include <float.h>
#include <math.h>
#include <string.h>

enum { MOST_RUNS = 3, LONGEST_RUN = 64 };

/* Numbers at even distances in one block, which all move by the same multiple of the step. */
typedef struct {
    double *first, factor, before[LONGEST_RUN];
    size_t stride, length;
} number_run;

typedef struct {
    number_run run[MOST_RUNS];
    size_t runs;
} climb_move;

typedef struct {
    climber *c;
    const double *flow;
} contest;

static void enter_tree(const listed_tree *tree, void *context)
{
    const contest *entry = context;
    climber *c = entry->c;
    const ocn_rules *rules = c->problem.rules;
    const double cost = listed_tree_cost(tree, entry->flow) +
                        (rules ? price_of_edges(rules, tree->edges, tree->edge_count) : 0.0);

    if (cost < c->optimum) {
        c->optimum = cost;
        c->best_tree = *tree;
    }
}

/* Its claim is always too high, so that the verdict tells what the proof gives. */
climber *new_climber(const test_case *c, uint64_t seed)
{
    climber *made = check_alloc(sizeof *made);
    contest entry = {made, c->instance.flow};

    *made = (climber){.problem = c->problem, .optimum = HUGE_VAL, .random = {seed}};
    enumerate_trees(&c->instance.shape, enter_tree, &entry);
    made->claim = (ocn_certificate){.edges = made->best_tree.edges,
                                    .edge_count = made->best_tree.edge_count,
                                    .cost = made->optimum,
                                    .lower_bound = HUGE_VAL,
                                    .proof = made->blocks};
    return made;
}

void climb_with(climber *c, const ocn_multipliers *blocks, size_t count)
{
    for (size_t k = 0; k < count && CHECK(c->claim.proof_count < CLIMB_BLOCKS); k++) {
        const size_t bytes = blocks[k].rows * blocks[k].columns * sizeof(double);
        const size_t b = c->claim.proof_count;

        if (bytes == 0)
            continue;
        c->blocks[b] = blocks[k];
        c->blocks[b].values = c->values[b] = memcpy(check_alloc(bytes), blocks[k].values, bytes);
        c->claim.proof_count++;
    }
}

/* What the proof gives, or -HUGE_VAL if it is refused. */
static double proven_value(climber *c)
{
    ocn_verdict verdict = {.finding = OCN_HOLDS};

    c->calls++;
    CHECK(ocn_verify(&c->problem, &c->claim, c->buffer, c->bytes, &verdict) == OCN_OK);
    if (verdict.finding == OCN_WRONG_PROOF || !CHECK(verdict.finding == OCN_WRONG_BOUND))
        return -HUGE_VAL;
    CHECK(verdict.lower_bound <= c->optimum);
    c->highest = fmax(c->highest, verdict.lower_bound);
    return verdict.lower_bound;
}

static size_t below(climber *c, size_t count)
{
    return ocn_random_below(&c->random, count);
}

/* One number, a row, a column, or a stretch. A large block is picked more often. */
static number_run draw_run(climber *c, size_t *block, bool same_block)
{
    if (!same_block) {
        const size_t one = below(c, c->claim.proof_count), other = below(c, c->claim.proof_count);
        const ocn_multipliers *a = &c->blocks[one], *b = &c->blocks[other];

        *block = a->rows * a->columns > b->rows * b->columns ? one : other;
    }

    const size_t rows = c->blocks[*block].rows, columns = c->blocks[*block].columns;
    const size_t row = below(c, rows), column = below(c, columns), kind = below(c, 6);
    number_run run;

    run.first = c->values[*block] + (kind == 1 ? 0 : row * columns) + (kind == 0 ? 0 : column);
    run.stride = kind == 1 ? columns : 1;
    run.length = kind == 0 ? columns : kind == 1 ? rows : 1;
    if (kind == 2)
        run.length += below(c, ocn_least(columns - column, 8));
    run.length = ocn_least(run.length, LONGEST_RUN);
    run.factor = (below(c, 2) ? 1.0 : -1.0) * (below(c, 4) ? 1.0 : (double)(2 + below(c, 3)));
    return run;
}

static void make_move(climb_move *move, double step)
{
    for (number_run *run = move->run; run < move->run + move->runs; run++) {
        for (size_t k = 0; k < run->length; k++) {
            run->before[k] = run->first[k * run->stride];
            run->first[k * run->stride] += run->factor * step;
        }
    }
}

static void take_back(const climb_move *move)
{
    for (size_t r = move->runs; r-- > 0;)
        for (size_t k = 0; k < move->run[r].length; k++)
            move->run[r].first[k * move->run[r].stride] = move->run[r].before[k];
}

/* Keeps the move if it loses no more than `allowed`. True if it gains. */
static bool try_move(climber *c, climb_move *move, double step, double allowed)
{
    const double before = c->value;

    make_move(move, step);
    const double value = proven_value(c);
    if (value >= before - allowed)
        c->value = value;
    else
        take_back(move);
    return value > before;
}

/* The size of a step: 1 for numbers that name terminals, else near the number or the scale. */
static double draw_step(climber *c, const climb_move *move, double left)
{
    const size_t kind = below(c, 8);
    const double size = kind == 1 ? fabs(*move->run[0].first) : left;

    if (kind <= 1 && below(c, 2))
        return kind == 0 ? 1.0 : size;
    return size * ldexp(1.0 + ocn_random_unit(&c->random), -(int)below(c, kind == 1 ? 50 : 8));
}

/* A move that gains is made again, twice as long. One that may lose a little lets the climb round
 * the corners of a least price. A huge one that loses next to nothing for its size has cancelled.
 */
static void take_step(climber *c, double left, bool wild)
{
    climb_move move;
    size_t block = 0;

    move.runs = 1 + below(c, 2) * (1 + below(c, MOST_RUNS - 1));
    move.run[0] = draw_run(c, &block, false);
    for (size_t r = 1; r < move.runs; r++)
        move.run[r] = draw_run(c, &block, below(c, 2));
    if (wild && below(c, 2)) {
        const double step = ldexp(1.0, 20 + (int)below(c, below(c, 16) ? 45 : 390));

        (void)try_move(c, &move, step, below(c, 8) ? 0.0 : 1e-9 * step * c->optimum);
        return;
    }

    double step = draw_step(c, &move, left);
    bool gains = try_move(c, &move, step, 2e-4 * left * left * c->optimum);
    for (size_t k = 0; gains && k < 70; k++)
        gains = try_move(c, &move, step *= 2.0, 0.0);
}

bool climb(climber *c, ocn_bound_method method, size_t steps, bool wild)
{
    c->claim.bound_method = method;
    CHECK(ocn_verify_bytes(&c->problem, &c->claim, &c->bytes) == OCN_OK);
    c->buffer = check_alloc(c->bytes);
    c->value = proven_value(c);

    const bool started = c->value > -HUGE_VAL;
    for (size_t k = steps; started && c->claim.proof_count > 0 && k > 0; k--)
        take_step(c, (double)k / (double)steps, wild);
    c->claim.proof_count = 0;
    return started;
}
