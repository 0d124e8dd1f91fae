#include "base/tasks.h"

#include "base/lean.h"
#include "base/number.h"

enum { BATCH_MOST = 256 };

typedef struct {
    const ocn_watch *watch;
    ocn_job_fn *task;
    void *job;
    size_t first;
    bool stopped[BATCH_MOST];
} task_batch;

/* True if the task learnt of a stop. */
static bool run_one_task(const ocn_watch *watch, ocn_job_fn *task, void *job, size_t index)
{
    ocn_watch own = *watch;

    own.run = NULL;
    task(job, index, &own);
    return own.stopped;
}

static void run_task_of_batch(void *batch, size_t index)
{
    task_batch *b = batch;

    b->stopped[index] = run_one_task(b->watch, b->task, b->job, b->first + index);
}

static void run_batches(ocn_watch *watch, ocn_job_fn *task, void *job, size_t count)
{
    task_batch batch = {watch, task, job, 0, {false}};

    for (; batch.first < count; batch.first += BATCH_MOST) {
        const size_t size = ocn_least(count - batch.first, BATCH_MOST);

        watch->run(run_task_of_batch, &batch, size, watch->run_context);
        for (size_t k = 0; k < size; k++)
            watch->stopped = watch->stopped || batch.stopped[k];
    }
}

void ocn_run_tasks(ocn_watch *watch, ocn_job_fn *task, void *job, size_t count)
{
    if (!OCN_LEAN && watch && watch->run && count > 1) {
        run_batches(watch, task, job, count);
        return;
    }
    for (size_t k = 0; k < count; k++) {
        if (watch)
            watch->stopped = run_one_task(watch, task, job, k);
        else
            task(job, k, NULL);
    }
}
