/* Tasks all run, stops carry over, and no answer depends on the order in which they run. */
#include "base/tasks.h"
#include "support/cases.h"
#include "support/check.h"

#include <string.h>

enum { TASKS = 700 };

/* A runner that counts its calls. */
static void run_backwards(ocn_task_fn *task, void *batch, size_t count, void *context)
{
    ++*(size_t *)context;
    while (count > 0)
        task(batch, --count);
}

static void count_run(void *job, size_t index, ocn_watch *watch)
{
    ((size_t *)job)[index]++;
    if (watch) {
        CHECK(!watch->run);
        watch->progress.cost = -1.0;
        (void)ocn_should_stop(watch);
    }
}

static void each_task_runs_once_even_after_a_stop(void)
{
    for (size_t kind = 0; kind < 6; kind++) {
        size_t runs[TASKS] = {0}, batches = 0, polls_left = kind % 2 ? 300 : 2 * TASKS;
        ocn_watch watch = {.callback = stop_at_zero,
                           .context = &polls_left,
                           .run = kind < 2 ? run_backwards : NULL,
                           .run_context = &batches};

        ocn_run_tasks(kind < 4 ? &watch : NULL, count_run, runs, TASKS);
        for (size_t k = 0; k < TASKS; k++)
            CHECK(runs[k] == 1);
        CHECK(watch.stopped == (kind == 1 || kind == 3) && watch.progress.cost == 0.0);
        CHECK((batches > 0) == (kind < 2));
    }
}

static ocn_certificate solve_with(const ocn_problem *problem, const ocn_options *options)
{
    ocn_result result = {.gap = 0.0};
    size_t bytes = 0;

    CHECK(ocn_solve_bytes(problem, options, &bytes) == OCN_OK);
    CHECK(ocn_solve(problem, options, check_alloc(bytes), bytes, &result) == OCN_OK);
    return result.certificate;
}

static bool are_same_blocks(const ocn_multipliers *a, const ocn_multipliers *b)
{
    return strcmp(a->name, b->name) == 0 && a->rows == b->rows && a->columns == b->columns &&
           (a->rows == 0 || !memcmp(a->values, b->values, a->rows * a->columns * sizeof(double)));
}

static void the_order_of_tasks_changes_no_byte(void)
{
    for (size_t index = 0; index < 6; index++) {
        const bool lists = index >= 3;
        const test_case c =
            make_case((ocn_shape_kind)(index % 3), lists ? 400 : 120, FLOWS_SPARSE, 0);
        ocn_options options = ocn_default_options();
        size_t batches = 0;

        options.effort = lists ? 0.02 : 0.002;
        options.storage = lists ? OCN_STORAGE_SPARSE : OCN_STORAGE_DENSE;
        const ocn_certificate a = solve_with(&c.problem, &options);
        options.run = run_backwards;
        options.run_context = &batches;
        const ocn_certificate b = solve_with(&c.problem, &options);

        CHECK(a.cost == b.cost && a.lower_bound == b.lower_bound);
        if (!CHECK(a.edge_count == b.edge_count && a.proof_count == b.proof_count))
            continue;
        CHECK(memcmp(a.edges, b.edges, a.edge_count * sizeof *a.edges) == 0);
        for (size_t k = 0; k < a.proof_count; k++)
            CHECK(are_same_blocks(&a.proof[k], &b.proof[k]));
        check_free();
    }
}

int main(void)
{
    RUN(each_task_runs_once_even_after_a_stop);
    RUN(the_order_of_tasks_changes_no_byte);
    return check_status();
}
