#include "io/proofs/sdpa.h"

#include "base/number.h"
#include "io/text/figure.h"

void sdpa_write(FILE *out, const ocn_sparse_problem *problem)
{
    fprintf(out, "%zu\n%zu\n", problem->variables, problem->cone_count);
    for (size_t k = 0; k < problem->cone_count; k++)
        fprintf(out, "%s%zu%c", problem->cones[k].kind == OCN_NONNEGATIVE ? "-" : "",
                problem->cones[k].order, k + 1 < problem->cone_count ? ' ' : '\n');
    for (size_t i = 0; i < problem->variables; i++)
        fprintf(out, "%s%c", EXACT(problem->cost[i]), i + 1 < problem->variables ? ' ' : '\n');
    for (size_t k = 0; k < problem->entry_count; k++)
        sdpa_write_entry(out, problem->entries[k]);
}

void sdpa_write_entry(FILE *out, ocn_sparse_entry entry)
{
    if (entry.value != 0.0)
        fprintf(out, "%zu %zu %zu %zu %s\n", entry.matrix, entry.cone + 1,
                ocn_least(entry.row, entry.column) + 1, ocn_most(entry.row, entry.column) + 1,
                EXACT(entry.value));
}
