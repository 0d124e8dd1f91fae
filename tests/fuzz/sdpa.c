/* Any text is refused, or is a problem as sparse.h promises. The solver survives the small ones. */
#include "fuzz.h"

#include "io/proofs/sdpa.h"

#include <math.h>

enum { SMALL_BYTES = 8192 };

static void solve_if_small(const ocn_sparse_problem *problem)
{
    ocn_arena arena = ocn_arena_on(NULL);
    ocn_sparse sparse;

    ocn_sparse_carve(&sparse, &arena, problem);
    void *buffer = ocn_arena_bytes(&arena) <= SMALL_BYTES ? malloc(ocn_arena_bytes(&arena)) : NULL;
    if (!buffer)
        return;
    arena = ocn_arena_on(buffer);
    ocn_sparse_carve(&sparse, &arena, problem);

    const ocn_conic_result result = ocn_sparse_solve(&sparse, 1e-6, NULL);
    REQUIRE(result.status != OCN_CONIC_OPTIMAL || isfinite(result.objective));
    free(buffer);
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    read_report report = {.file = "fuzz"};
    text_buffer text;
    sdpa_file file;

    if (!text_decode(data, size, &text, &report))
        return 0;

    const bool was_read = sdpa_read(&text, &file, &report);
    text_free(&text);
    if (!was_read) {
        REQUIRE(report.status != READ_OK && report.error[0]);
        return 0;
    }
    for (size_t k = 0; k < file.problem.entry_count; k++) {
        const ocn_sparse_entry *entry = &file.entries[k];

        REQUIRE(entry->cone < file.problem.cone_count && entry->matrix <= file.problem.variables);
        REQUIRE(entry->row <= entry->column && entry->column < file.cones[entry->cone].order);
        REQUIRE(k == 0 || entry[-1].cone < entry->cone ||
                (entry[-1].cone == entry->cone && (entry->matrix > 0 || entry[-1].matrix == 0)));
        REQUIRE(isfinite(entry->value));
    }
    solve_if_small(&file.problem);
    sdpa_free(&file);
    return 0;
}
