/* The figures for work are nanoseconds. What takes time in proportion to the certificate's own size
 * is left out. */
#include "api/verify_work.h"

#include "api/verify.h"
#include "bound/ledger.h"
#include "bound/local.h"
#include "tree/ruled_exact.h"

#include <math.h>

static double cluster_work(size_t size, size_t widest)
{
    const ocn_shape shape = {ocn_least(size, OCN_CLUSTER_MOST), NULL, false, 0};

    return ocn_exact_work(&shape, widest);
}

static double rows_in(const ocn_proof *proof, ocn_part part)
{
    return (double)proof->part[part].rows;
}

/* Each pair of members multiplies its rows of squares, slot by slot, and goes through its states.
 */
static double regions_work(const ocn_proof *proof)
{
    const double regions = rows_in(proof, OCN_PART_REGIONS);
    const double size = (double)proof->part[OCN_PART_REGIONS].columns;
    const double depths = (double)proof->part[OCN_PART_DEPTH_LEVELS].columns + 1.0;
    const double columns = (double)proof->part[OCN_PART_DEPTH_SQUARES].columns;
    const double slots = rows_in(proof, OCN_PART_DEPTH_SQUARES) / fmax(regions * size, 1.0);
    const double each_pair =
        200.0 + slots * slots * (0.2 * columns + 8.0 * depths) + 2.0 * depths * depths * depths;

    return 0.5 * regions * size * size * each_pair;
}

static double combined_work(const ocn_multipliers *blocks, size_t count, double n, size_t widest)
{
    ocn_proof proof;

    (void)ocn_proof_read(&proof, blocks, count);

    const double outer = rows_in(&proof, OCN_PART_HUFFMAN) +
                         2.0 * rows_in(&proof, OCN_PART_SPREAD_B) +
                         2.0 * rows_in(&proof, OCN_PART_PARITY_C);
    const double rooted = rows_in(&proof, OCN_PART_ROOTED_A); /* n for each level */
    const double each_pair = 100.0 + 0.5 * outer + (rooted > 0.0 ? n + rooted : 0.0);

    return 0.5 * n * n * each_pair + regions_work(&proof) +
           rows_in(&proof, OCN_PART_CLUSTERS) *
               cluster_work(proof.part[OCN_PART_CLUSTERS].columns, widest);
}

static double pieces_work(const ocn_multipliers *proof, size_t count, size_t widest)
{
    const size_t size = ocn_piece_size_of(proof, count);

    return size > 0 ? (double)proof[1].rows * ocn_piece_work(size, widest) : 0.0;
}

static double method_work(const ocn_problem *problem, const ocn_certificate *certificate)
{
    const ocn_shape shape = ocn_shape_of(problem, NULL);
    const size_t widest = ocn_shape_widest(problem);
    const double n = (double)shape.n;

    switch (certificate->bound_method) {
    case OCN_BOUND_PAPER:
        return 0.02 * n * n * n;
    case OCN_BOUND_COMBINED:
        return combined_work(certificate->proof, certificate->proof_count, n, widest);
    case OCN_BOUND_EXACT:
        return problem->rules ? ocn_ruled_exact_work(shape.n, widest, problem->rules)
                              : ocn_exact_work(&shape, widest);
    case OCN_BOUND_CUT_TREE:
        return 20.0 * n * fmin((double)problem->flow_count, 0.5 * n * n);
    case OCN_BOUND_LOCAL:
        return pieces_work(certificate->proof, certificate->proof_count, widest);
    default:
        return 0.0;
    }
}

double ocn_verify_seconds(const ocn_problem *problem, const ocn_certificate *certificate)
{
    const double n = (double)problem->terminals;
    const double pair = problem->rules ? 10.0 + n / 32.0 : 10.0;
    const double loading = ocn_takes_lists(problem, certificate) ? 0.0 : pair * n * n;

    return 1e-9 * (loading + method_work(problem, certificate));
}

double ocn_usual_limit(const ocn_problem *problem, const ocn_certificate *certificate)
{
    const double n = (double)problem->terminals;

    if (certificate->bound_method == OCN_BOUND_EXACT)
        return HUGE_VAL;
    return 10.0 + (certificate->bound_method == OCN_BOUND_LOCAL ? n / 20.0 : 1e-7 * n * n * n);
}
