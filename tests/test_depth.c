/* The depth term and its regions, with random multipliers, against every tree of small shapes. */
#include "bound/prices.h"
#include "bound/regions.h"
#include "support/cases.h"
#include "support/check.h"
#include "support/enumerate.h"
#include "support/proofs.h"

#include <math.h>

#define NOISE 1e-9

static const ocn_shape_kind shapes[] = {OCN_SHAPE_DEGREES, OCN_SHAPE_MAX_DEGREES, OCN_SHAPE_HUBS};

/* How large the multipliers of each part are. */
typedef struct {
    double agreement, centre, counts, squares;
} part_sizes;

static size_t draw(test_proof *proof, size_t count)
{
    return ocn_random_below(&proof->random, count);
}

/* Where vertices go unseen, y falls as fast as it must, and no faster if `spare` is 0. */
static void make_counts_fall(double *y, size_t limit, size_t widest, double spare)
{
    for (size_t row = 0; row < (limit + 1) * limit; row++, y += limit) {
        const size_t l = row % limit;

        for (size_t b = limit - 1; b-- > l;)
            y[b] = spare * y[b] +
                   (1.0 + 1e-14) * (double)(widest - 1 + (b == 0) - (b == l)) * y[b + 1];
    }
}

static void add_regions(test_proof *proof, const ocn_instance *instance, size_t count, size_t size,
                        size_t limit, part_sizes of)
{
    const ocn_shape *shape = &instance->shape;
    const size_t members = count * size, slots = 1 + draw(proof, limit + 1),
                 cube = (limit + 1) * limit * limit;
    const bool unseen = shape->hub_degree > 0 || size < shape->n;
    double *member = add_block(proof, OCN_PART_REGIONS, count, size, 0.0, 0.0);
    double *slot = add_block(proof, OCN_PART_DEPTH_SLOTS, members, limit + 1, 0.0, 0.0);
    double *y = add_block(proof, OCN_PART_DEPTH_COUNTS, members, cube,
                          shape->exact && !unseen ? -of.counts : 0.0, of.counts);

    for (size_t r = 0; r < count; r++)
        for (size_t i = 0, first = draw(proof, shape->n); i < size; i++)
            member[r * size + i] = (double)((first + i) % shape->n);
    for (size_t k = 0; k < members * (limit + 1); k++)
        slot[k] = (double)draw(proof, slots);
    for (size_t i = 0; i < members && unseen; i++)
        make_counts_fall(y + i * cube, limit, instance->widest, (double)draw(proof, 2));
    add_block(proof, OCN_PART_DEPTH_LEVELS, 1, limit, 2.0, 2.0);
    add_block(proof, OCN_PART_DEPTH_WEIGHTS, count, size, 0.0, 1.0)[0] *=
        draw(proof, 2) ? 9.0 : 1.0;
    add_block(proof, OCN_PART_DEPTH_CENTRE, members, limit + 1, 0.0, of.centre);
    add_block(proof, OCN_PART_DEPTH_SQUARES, members * slots, 2 * limit, -of.squares, of.squares);
    add_block(proof, OCN_PART_DEPTH_AGREEMENT, members, size * (limit + 1), -of.agreement,
              of.agreement);
}

/* ---- The term in the true states ---- */

typedef struct {
    ocn_ledger *ledger;
    double lowest, highest;
} claims;

/* By the definition, for the weights of the first region. */
static bool is_root(const ocn_ledger *ledger, const listed_tree *tree, size_t root)
{
    const ocn_multipliers *w = &ledger->proof.part[OCN_PART_DEPTH_WEIGHTS];
    double cap = ocn_norm(w->columns, w->values) / 2.0;

    for (size_t i = 0; i < w->columns; i++)
        cap = fmax(cap, w->values[i]);
    for (size_t child = 0; child <= tree->edge_count; child++) {
        double branch = 0.0;

        for (size_t i = 0; i < w->columns && tree->hops[root][child] == 1; i++)
            if (tree->hops[child][ledger->region[i]] < tree->hops[root][ledger->region[i]])
                branch += w->values[i];
        if (branch > cap + 1e-12)
            return false;
    }
    return tree->degree[root] >= 2;
}

static double claim_from(const ocn_ledger *ledger, const listed_tree *tree, size_t root)
{
    ocn_depth_term *term = ledger->depth;
    const size_t *member = ledger->region, *depth = tree->hops[root], limit = term->limit;
    double claim = 0.0;

    for (size_t i = 0; i < term->size; i++) {
        const size_t a = depth[member[i]];

        ocn_depth_own(ledger, term, i);
        claim += term->own[ocn_least(a, limit)];
        for (size_t j = 0; j < i; j++) {
            const size_t b = depth[member[j]], l = (a + b - tree->hops[member[i]][member[j]]) / 2;

            ocn_depth_place(ledger, term, i, j);
            claim += term->place[ocn_least(a, limit)][ocn_least(b, limit)][ocn_least(l, limit)];
        }
    }
    return claim;
}

static void note_claims(const listed_tree *tree, void *context)
{
    claims *seen = context;
    size_t roots = 0;

    for (size_t root = 0; root <= tree->edge_count; root++) {
        if (is_root(seen->ledger, tree, root)) {
            const double claim = claim_from(seen->ledger, tree, root);

            seen->lowest = fmin(seen->lowest, claim);
            seen->highest = fmax(seen->highest, claim);
            roots++;
        }
    }
    CHECK(roots > 0);
}

/* The check leaves the proof's one region open. */
static claims claims_of(const ocn_instance *instance, const test_proof *proof)
{
    ocn_ledger ledger;
    ocn_estimate bound;
    claims seen = {&ledger, HUGE_VAL, -HUGE_VAL};

    if (CHECK(check_proof(&ledger, instance, proof, &bound)))
        enumerate_trees(&instance->shape, note_claims, &seen);
    seen.ledger = NULL;
    return seen;
}

static void each_part_holds_in_every_tree(void)
{
    const part_sizes parts[] = {{1, 0, 0, 0}, {0, 1, 0, 0}, {0, 0, 1, 0}, {0, 0, 0, 1}};

    for (size_t index = 0; index < 480; index++) {
        const size_t part = index / 3 % 4;
        const test_case c = nth_case(shapes[index % 3], 3, index % 3 == 0 ? 6 : 5, index / 12);
        const size_t n = c.instance.shape.n;
        test_proof proof = empty_proof(1.0, 1, index);
        const size_t size = draw(&proof, 2) ? n : 2 + draw(&proof, n - 1);

        add_regions(&proof, &c.instance, 1, size, 1 + draw(&proof, 4), parts[part]);

        const claims seen = claims_of(&c.instance, &proof);
        CHECK(seen.highest <= NOISE);
        if (part == 0 || (part == 2 && c.instance.shape.exact && size == n))
            CHECK(seen.lowest >= -NOISE); /* identities */
        check_free();
    }
}

static void fill(test_proof *proof, ocn_part part, double value)
{
    for (size_t b = 0; b < proof->count; b++)
        for (size_t k = 0; proof->blocks[b].values == proof->values[part] &&
                           k < proof->blocks[b].rows * proof->blocks[b].columns;
             k++)
            proof->values[part][k] = value;
}

/* Three full hubs round a fourth, with equal v, leave no slack in the squares or the counts. */
static void full_hubs_leave_no_slack(void)
{
    const ocn_flow flow = {0, 1, 1.0};
    const test_case c = load_case((ocn_problem){6, &flow, 1, OCN_SHAPE_HUBS, NULL, 3, NULL});
    test_proof squares = empty_proof(1.0, 1, 1), counts = empty_proof(1.0, 1, 2);

    add_regions(&squares, &c.instance, 1, 6, 3, (part_sizes){0, 0, 0, 0});
    add_regions(&counts, &c.instance, 1, 6, 3, (part_sizes){0, 0, 0, 0});
    fill(&squares, OCN_PART_DEPTH_WEIGHTS, 1.0);
    fill(&counts, OCN_PART_DEPTH_WEIGHTS, 1.0);
    fill(&squares, OCN_PART_DEPTH_SQUARES, 0.7);
    fill(&counts, OCN_PART_DEPTH_COUNTS, 0.3);
    for (size_t i = 0; i < 6; i++)
        make_counts_fall(counts.values[OCN_PART_DEPTH_COUNTS] + i * 36, 3, 3, 0.0);
    CHECK_NEAR(claims_of(&c.instance, &squares).highest, 0.0, NOISE);
    CHECK_NEAR(claims_of(&c.instance, &counts).highest, 0.0, NOISE);
}

/* A branch can weigh just the half, or just as much as a member who outweighs all the others. */
static void the_centre_leaves_no_slack(void)
{
    const size_t degree[] = {1, 2, 2, 1};
    const ocn_flow flow = {0, 1, 1.0};
    const test_case c = load_case((ocn_problem){4, &flow, 1, OCN_SHAPE_DEGREES, degree, 0, NULL});

    for (size_t heavy = 0; heavy < 2; heavy++) {
        test_proof proof = empty_proof(1.0, 1, 1);

        add_regions(&proof, &c.instance, 1, 4, 2, (part_sizes){0, 0, 0, 0});
        fill(&proof, OCN_PART_DEPTH_WEIGHTS, 1.0);
        for (size_t i = 0; i < 4; i++)
            proof.values[OCN_PART_REGIONS][i] = (double)i;
        proof.values[OCN_PART_DEPTH_WEIGHTS][0] = heavy ? 9.0 : 1.0;
        proof.values[OCN_PART_DEPTH_CENTRE][heavy ? 1 : 2] = 1.0;
        CHECK_NEAR(claims_of(&c.instance, &proof).highest, 0.0, NOISE);
    }
}

/* ---- The bound ---- */

/* A pair's cheapest state in the open region, by trying every number of hops. */
static double cheapest_by_trial(const ocn_ledger *ledger, size_t i, size_t j, double part)
{
    const size_t limit = ledger->depth->limit, far = (size_t)ledger->far;
    const double *price = ocn_list_prices(ledger, ledger->region[i], ledger->region[j]);
    double least = HUGE_VAL;

    ocn_depth_place(ledger, ledger->depth, i, j);
    for (size_t a = 0; a <= limit; a++)
        for (size_t b = 0; b <= limit; b++)
            for (size_t l = 0; l <= ocn_least(a, b); l++)
                for (size_t k = 1; k <= far; k++)
                    if ((k == a + b - 2 * l || (k > a + b - 2 * l && ocn_most(a, b) == limit)) &&
                        price[k] < HUGE_VAL)
                        least = fmin(least, ledger->depth->place[a][b][l] + part * price[k]);
    return least;
}

static double bound_by_trial(ocn_ledger *ledger, const test_proof *proof, size_t count)
{
    const size_t n = ledger->shape->n, size = ledger->depth->size, pairs = ocn_pair(size, 0);
    const double *member = proof->values[OCN_PART_REGIONS],
                 *share = proof->values[OCN_PART_REGION_SHARES];
    double shares[64] = {0.0}, sum = 0.0;

    for (size_t r = 0; r < count; r++)
        for (size_t i = 0; i < size; i++)
            for (size_t j = 0; j < i; j++)
                shares[ocn_pair((size_t)member[r * size + i], (size_t)member[r * size + j])] +=
                    share[r * pairs + ocn_pair(i, j)];
    for (size_t r = 0; r < count; r++) {
        for (size_t i = 0; i < size; i++)
            ledger->region[i] = (size_t)member[r * size + i];
        CHECK(ocn_depth_open(ledger, ledger->depth, r));
        for (size_t i = 0; i < size; i++) {
            double own = HUGE_VAL;

            ocn_depth_own(ledger, ledger->depth, i);
            for (size_t a = 0; a <= ledger->depth->limit; a++)
                own = fmin(own, ledger->depth->own[a]);
            sum += own;
            for (size_t j = 0; j < i; j++)
                sum += cheapest_by_trial(
                    ledger, i, j,
                    share[r * pairs + ocn_pair(i, j)] /
                        fmax(1e-300, shares[ocn_pair(ledger->region[i], ledger->region[j])]));
        }
    }
    for (size_t i = 0; i < n; i++) {
        for (size_t j = 0; j < i; j++) {
            const double *price = ocn_list_prices(ledger, i, j);
            double least = HUGE_VAL;

            for (size_t k = 1; k <= ledger->horizon; k++)
                least = fmin(least, price[k]);
            sum += shares[ocn_pair(i, j)] > 0.0 ? 0.0 : least;
        }
    }
    return sum;
}

/* Some terms whose constant is 0, so that prices need not rise with the hops. */
static void each_pair_pays_its_cheapest_states(void)
{
    for (size_t index = 0; index < 300; index++) {
        const test_case c = nth_case(shapes[index % 3], 3, 8, index / 3);
        const ocn_shape *shape = &c.instance.shape;
        test_proof proof = empty_proof(c.instance.total, ocn_shape_far(shape), index);
        const size_t count = 1 + draw(&proof, 3), size = 2 + draw(&proof, shape->n - 1);
        ocn_ledger ledger;
        ocn_estimate bound;

        add_term(&proof, TERM_TRIANGLE, shape, 0.5);
        add_regions(&proof, &c.instance, count, size, 1 + draw(&proof, 3),
                    (part_sizes){0.1, 0.1, 0.01, 0.1});
        add_block(&proof, OCN_PART_REGION_SHARES, count, ocn_pair(size, 0), 0.0, 3.0)[0] = 0.0;
        if (CHECK(check_proof(&ledger, &c.instance, &proof, &bound)))
            CHECK_NEAR(bound.value / c.instance.total, bound_by_trial(&ledger, &proof, count),
                       NOISE);
        check_free();
    }
}

/* Huge multipliers of a part that is an identity cancel, and leave only their rounding. */
static void no_multipliers_prove_more_than_the_optimum(void)
{
    const double sizes[] = {1e-17, 1e-3, 0.3, 1e9, 1e17, 1e100};

    for (size_t index = 0; index < 900; index++) {
        const test_case c = nth_case(shapes[index % 3], 3, 5, index / 3);
        const size_t n = c.instance.shape.n;
        const double x = sizes[index / 3 % 6];
        test_proof proof = empty_proof(c.instance.total, 1 + index % 2, index);
        const size_t part = draw(&proof, 5), size = draw(&proof, 2) ? n : 2 + draw(&proof, n - 1);
        ocn_ledger ledger;
        ocn_estimate bound;

        add_regions(
            &proof, &c.instance, 1 + draw(&proof, 2), size, 1 + draw(&proof, 3),
            (part_sizes){x * (part == 0), x * (part == 1), x * (part == 2), x * (part == 3)});
        CHECK(check_proof(&ledger, &c.instance, &proof, &bound) &&
              ocn_proven(bound) <= enumerate_optimum(&c.instance.shape, c.instance.flow));
        check_free();
    }
}

/* The limit on the error is at least a rounding of the largest number that is added. */
static void every_part_counts_in_the_rounding(void)
{
    const part_sizes parts[] = {{1e9, 0, 0, 0}, {0, 1e9, 0, 0}, {0, 0, 1e9, 0}, {0, 0, 0, 1e5}};
    const test_case c = make_case(OCN_SHAPE_DEGREES, 6, FLOWS_DENSE, 1);

    for (size_t part = 0; part < 4; part++) {
        test_proof proof = empty_proof(c.instance.total, 2, part);
        ocn_ledger ledger;
        ocn_estimate bound;

        add_regions(&proof, &c.instance, 1, 6, 2, parts[part]);
        CHECK(check_proof(&ledger, &c.instance, &proof, &bound) && ledger.mass > 1e9 &&
              ledger.entries > 12.0);
    }
}

/* ---- Conditions ---- */

static void broken_conditions_are_refused(void)
{
    const size_t degree[] = {3, 1, 3, 1, 1, 1};
    const ocn_flow flow = {0, 1, 1.0};

    for (size_t index = 0; index < 6; index++) {
        const test_case c =
            load_case((ocn_problem){6, &flow, 1, shapes[index % 3], degree, 3, NULL});
        const ocn_instance *in = &c.instance;
        const size_t size = index < 3 ? 6 : 5, y = 18; /* y(2, 0, 0), with T = 3 */
        test_proof proof = empty_proof(1.0, 2, index);

        add_regions(&proof, in, 2, size, 3, (part_sizes){1, 1, 0, 1});
        add_block(&proof, OCN_PART_REGION_SHARES, 2, ocn_pair(size, 0), 0.0, 1.0);
        CHECK(is_taken(in, &proof) && is_taken_with(in, &proof, OCN_PART_DEPTH_COUNTS, y, 1.0));
        CHECK(is_taken_with(in, &proof, OCN_PART_DEPTH_COUNTS, y, -1e-9) == (index < 2));
        CHECK(is_taken_with(in, &proof, OCN_PART_DEPTH_COUNTS, y + 2, 1e-9) == (index < 2));
        CHECK(is_taken_with(in, &proof, OCN_PART_DEPTH_COUNTS, y + 2, -1e-9) == (index == 0));
        CHECK(is_taken_with(in, &proof, OCN_PART_DEPTH_COUNTS, 1, -1e-9) == (index == 0));
        proof.values[OCN_PART_DEPTH_COUNTS][y] = 2.0; /* the root has two other branches */
        CHECK(is_taken_with(in, &proof, OCN_PART_DEPTH_COUNTS, y + 1, 1.0));
        CHECK(is_taken_with(in, &proof, OCN_PART_DEPTH_COUNTS, y + 1, 1.001) == (index < 2));
        CHECK(!is_taken_with(in, &proof, OCN_PART_DEPTH_CENTRE, 1, -1e-9));
        CHECK(!is_taken_with(in, &proof, OCN_PART_DEPTH_WEIGHTS, 1, -1e-9));
        CHECK(!is_taken_with(in, &proof, OCN_PART_REGION_SHARES, 1, -1e-9));
        CHECK(!is_taken_with(in, &proof, OCN_PART_DEPTH_SLOTS, 3, 4.0));
        CHECK(!is_taken_with(in, &proof, OCN_PART_DEPTH_LEVELS, 1, 3.0));
        CHECK(!is_taken_with(in, &proof, OCN_PART_DEPTH_LEVELS, 1, 1.5));
        CHECK(!is_taken_with(in, &proof, OCN_PART_REGIONS, size, 6.0));
        CHECK(!is_taken_with(in, &proof, OCN_PART_REGIONS, size,
                             proof.values[OCN_PART_REGIONS][size + 1]));
        for (size_t b = 2; b < proof.count; b++) {
            test_proof narrow = proof, short_of_a_row = proof, without = proof;

            narrow.blocks[b].columns--;
            short_of_a_row.blocks[b].rows--;
            without.blocks[b] = without.blocks[--without.count];
            CHECK(!is_taken(in, &narrow) && !is_taken(in, &short_of_a_row));
            CHECK(is_taken(in, &without) == (b == without.count)); /* only the shares may go */
        }
    }
}

int main(void)
{
    RUN(each_part_holds_in_every_tree);
    RUN(full_hubs_leave_no_slack);
    RUN(the_centre_leaves_no_slack);
    RUN(each_pair_pays_its_cheapest_states);
    RUN(no_multipliers_prove_more_than_the_optimum);
    RUN(every_part_counts_in_the_rounding);
    RUN(broken_conditions_are_refused);
    return check_status();
}
