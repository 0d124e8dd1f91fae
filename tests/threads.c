/* Two solves at once, in two POSIX threads, give the answers that each gives alone. The command's
 * threads run each task once. */
#include "cli/threads.h"
#include "ocn.h"
#include "support/check.h"

#include <pthread.h>
#include <stdlib.h>
#include <string.h>

enum { TERMINALS = 26, PAIRS = TERMINALS * (TERMINALS - 1) / 2 };

/* The two threads wait for each other at their first progress report, so that they do overlap. */
typedef struct {
    pthread_mutex_t lock;
    pthread_cond_t changed;
    int arrivals;
} meeting;

typedef struct {
    ocn_problem problem;
    ocn_options options;
    size_t bytes;
    void *buffer;
    meeting *meeting; /* NULL once it is past, or if there is none */
    ocn_error error;
    ocn_result result;
} job;

static int meet(const ocn_progress *progress, void *context)
{
    job *const self = context;
    meeting *const m = self->meeting;

    (void)progress;
    if (!m)
        return 0;
    pthread_mutex_lock(&m->lock);
    m->arrivals++;
    pthread_cond_broadcast(&m->changed);
    while (m->arrivals < 2)
        pthread_cond_wait(&m->changed, &m->lock);
    pthread_mutex_unlock(&m->lock);
    self->meeting = NULL;
    return 0;
}

static void *solve(void *context)
{
    job *const self = context;

    self->options.progress = meet;
    self->options.context = self;
    self->error =
        ocn_solve(&self->problem, &self->options, self->buffer, self->bytes, &self->result);
    meet(NULL, self); /* a solve that failed must not leave the other waiting */
    return NULL;
}

static job job_of(const ocn_problem *problem, ocn_method method, uint64_t seed, meeting *m)
{
    job made = {.problem = *problem, .options = ocn_default_options(), .meeting = m};

    made.options.method = method;
    made.options.effort = 0.003;
    made.options.seed = seed;
    CHECK(ocn_solve_bytes(problem, &made.options, &made.bytes) == OCN_OK);
    made.buffer = check_alloc(made.bytes);
    return made;
}

static void check_same(const ocn_certificate *a, const ocn_certificate *b)
{
    CHECK(a->cost == b->cost && a->lower_bound == b->lower_bound);
    CHECK(a->bound_method == b->bound_method && a->proof_count == b->proof_count);
    CHECK(a->edge_count == b->edge_count &&
          memcmp(a->edges, b->edges, a->edge_count * sizeof *a->edges) == 0);
}

/* The threads share the flows and the degrees, and differ in their seeds. */
static void check_together(ocn_shape_kind shape, ocn_method method)
{
    meeting m = {PTHREAD_MUTEX_INITIALIZER, PTHREAD_COND_INITIALIZER, 0};
    ocn_flow flows[PAIRS];
    size_t degree[TERMINALS];
    job together[2];
    pthread_t threads[2];

    for (size_t i = 0, k = 0; i < TERMINALS; i++) {
        degree[i] = shape != OCN_SHAPE_DEGREES || i < TERMINALS / 2 - 1 ? 3 : 1;
        for (size_t j = 0; j < i; j++)
            flows[k++] = (ocn_flow){i, j, (double)((i * i + 7 * j) % 11) / (double)(i - j)};
    }

    const ocn_problem problem = {TERMINALS, flows, PAIRS, shape, degree, 3, NULL};
    for (size_t t = 0; t < 2; t++)
        together[t] = job_of(&problem, method, t + 1, &m);
    for (size_t t = 0; t < 2; t++)
        if (!CHECK(pthread_create(&threads[t], NULL, solve, &together[t]) == 0))
            exit(EXIT_FAILURE);
    for (size_t t = 0; t < 2; t++)
        pthread_join(threads[t], NULL);

    for (size_t t = 0; t < 2; t++) {
        job alone = job_of(&problem, method, t + 1, NULL);

        solve(&alone);
        if (CHECK(alone.error == OCN_OK && together[t].error == OCN_OK))
            check_same(&alone.result.certificate, &together[t].result.certificate);
    }
}

static void the_papers_method_runs_twice_at_once(void)
{
    check_together(OCN_SHAPE_DEGREES, OCN_METHOD_PAPER);
}

static void the_default_method_runs_twice_at_once(void)
{
    check_together(OCN_SHAPE_DEGREES, OCN_METHOD_BEST);
    check_together(OCN_SHAPE_MAX_DEGREES, OCN_METHOD_BEST);
    check_together(OCN_SHAPE_HUBS, OCN_METHOD_BEST);
}

static void add_index(void *batch, size_t index)
{
    ((size_t *)batch)[index] += index + 1;
}

static void the_pool_runs_each_task_once(void)
{
    for (uint64_t threads = 2; threads < 6; threads++) {
        ocn_options options = ocn_default_options();

        start_threads(threads, &options);
        for (size_t round = 0; round < 2000; round++) {
            size_t sums[32] = {0};

            options.run(add_index, sums, round % 33, options.run_context);
            for (size_t k = 0; k < 32; k++)
                CHECK(sums[k] == (k < round % 33 ? k + 1 : 0));
        }
        stop_threads();
    }
}

int main(void)
{
    RUN(the_papers_method_runs_twice_at_once);
    RUN(the_default_method_runs_twice_at_once);
    RUN(the_pool_runs_each_task_once);
    return check_status();
}
