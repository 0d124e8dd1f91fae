#include "proofs.h"

#include "bound/regions.h"
#include "check.h"

double *add_block(test_proof *proof, ocn_part part, size_t rows, size_t columns, double low,
                  double high)
{
    double *values = check_alloc((rows * columns + 1) * sizeof *values);

    for (size_t k = 0; k < rows * columns; k++)
        values[k] = low + (high - low) * ocn_random_unit(&proof->random);
    proof->blocks[proof->count++] = (ocn_multipliers){ocn_part_name(part), rows, columns, values};
    proof->values[part] = values;
    return values;
}

test_proof empty_proof(double unit, size_t horizon, uint64_t seed)
{
    test_proof proof = {.horizon = horizon, .random = {seed}};

    add_block(&proof, OCN_PART_UNIT, 1, 1, unit, unit);
    add_block(&proof, OCN_PART_HORIZON, 1, 1, (double)horizon, (double)horizon);
    return proof;
}

bool term_suits(term_kind term, const ocn_shape *shape)
{
    if (term == TERM_LEVELS || term == TERM_ROOTED || term == TERM_EDGES)
        return shape->hub_degree == 0;
    if (term == TERM_KRAFT)
        return shape->hub_degree > 0;
    return term != TERM_BALANCE || shape->exact;
}

/* Writes `count` distinct terminals. */
static void pick_terminals(ocn_random *random, size_t n, size_t count, double *row)
{
    for (size_t k = 0; k < count;) {
        size_t same = 0;

        row[k] = (double)ocn_random_below(random, n);
        while (row[same] != row[k])
            same++;
        k += same == k;
    }
}

void add_term(test_proof *proof, term_kind term, const ocn_shape *shape, double size)
{
    const size_t n = shape->n, levels = proof->horizon - 1;
    const size_t members = 2 + ocn_random_below(&proof->random, n - 1);
    const double low = shape->exact ? -size : 0.0;
    double *rows;

    switch (term) {
    case TERM_LEVELS:
        add_block(proof, OCN_PART_LEVELS, proof->horizon, n, low, size);
        break;
    case TERM_KRAFT:
        add_block(proof, OCN_PART_KRAFT, 1, n, 0.0, size);
        break;
    case TERM_ROOTED:
        add_block(proof, OCN_PART_ROOTED_A, levels * n, n, -size, size);
        add_block(proof, OCN_PART_ROOTED_C, levels * n, n, low, size);
        break;
    case TERM_HUFFMAN:
        add_block(proof, OCN_PART_HUFFMAN, 2, n, 0.0, size);
        break;
    case TERM_SPREAD:
        add_block(proof, OCN_PART_SPREAD_B, 2, n - 1, -size, size);
        if (shape->hub_degree == 0)
            add_block(proof, OCN_PART_SPREAD_Z, 2, n, -size, size);
        break;
    case TERM_BALANCE:
        add_block(proof, OCN_PART_BALANCE, 1, n, -size, size);
        break;
    case TERM_EDGES:
        add_block(proof, OCN_PART_EDGES, 1, 1, -size, size);
        break;
    case TERM_PARITY:
        add_block(proof, OCN_PART_PARITY_Q, 1, 1, -0.99, 0.99);
        add_block(proof, OCN_PART_PARITY_C, 2, n, -size, size);
        add_block(proof, OCN_PART_PARITY_T, 2, n, -size, size);
        break;
    case TERM_TRIANGLE:
        rows = add_block(proof, OCN_PART_TRIANGLES, 2, 4, 0.0, size);
        pick_terminals(&proof->random, n, 3, rows);
        pick_terminals(&proof->random, n, 3, rows + 4);
        break;
    default:
        rows = add_block(proof, OCN_PART_CLUSTERS, 2, members, 0.0, 0.0);
        pick_terminals(&proof->random, n, members, rows);
        pick_terminals(&proof->random, n, members, rows + members);
        add_block(proof, OCN_PART_CLUSTER_W, 2, ocn_pair(members, 0), -size, size);
    }
}

bool check_proof(ocn_ledger *ledger, const ocn_instance *instance, const test_proof *proof,
                 ocn_estimate *bound)
{
    const size_t cluster_size = ocn_cluster_size_of(proof->blocks, proof->count);

    CARVE(ocn_combined_carve(ledger, &arena, instance, cluster_size));
    if (ocn_has_regions(proof->blocks, proof->count))
        CARVE(ocn_regions_carve(ledger, &arena));
    return ocn_combined_check(ledger, instance, proof->blocks, proof->count, NULL, bound);
}

bool is_taken(const ocn_instance *instance, const test_proof *proof)
{
    ocn_ledger ledger;
    ocn_estimate bound;

    return check_proof(&ledger, instance, proof, &bound);
}

bool is_taken_with(const ocn_instance *instance, const test_proof *proof, ocn_part part, size_t at,
                   double value)
{
    double *values = proof->values[part];

    if (!values)
        return false;

    const double old = values[at];
    values[at] = value;
    const bool taken = is_taken(instance, proof);
    values[at] = old;
    return taken;
}
