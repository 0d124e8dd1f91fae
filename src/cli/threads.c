#if (defined(__unix__) || defined(__APPLE__)) && !defined(OCN_ISO_ONLY)
#define _GNU_SOURCE /* NOLINT(bugprone-reserved-identifier) */
#include <unistd.h>
#endif

#include "cli/threads.h"

#if defined(_POSIX_THREADS) && _POSIX_THREADS > 0

#include "cli/system.h"

#include <pthread.h>
#include <sched.h>

enum { MOST_WORKERS = 255, STACK_BYTES = 1 << 20, LOCK_TRIES = 200 };

/* Waking a thread takes tens of microseconds, as long as many a task. So a thread that has to wait
 * first looks on for a while. That while halves each time it was in vain, as on a busy machine. */
#define LONGEST_LOOK 2e-4
#define SHORTEST_LOOK 2e-6

/* NOLINTBEGIN(misc-include-cleaner) */
static struct {
    pthread_mutex_t lock, progress_lock;
    pthread_cond_t posted, finished;
    pthread_t worker[MOST_WORKERS];
    size_t workers, most_workers;
    double patience; /* the caller's, in seconds */
    bool closing;

    ocn_task_fn *task;
    void *batch;
    size_t count, begun, done;

    ocn_progress_fn *progress;
} pool = {.lock = PTHREAD_MUTEX_INITIALIZER,
          .progress_lock = PTHREAD_MUTEX_INITIALIZER,
          .posted = PTHREAD_COND_INITIALIZER,
          .finished = PTHREAD_COND_INITIALIZER};

size_t machine_cores(void)
{
#ifdef CPU_COUNT
    cpu_set_t allowed;

    if (sched_getaffinity(0, sizeof allowed, &allowed) == 0)
        return (size_t)CPU_COUNT(&allowed);
#endif
#ifdef _SC_NPROCESSORS_ONLN
    const long online = sysconf(_SC_NPROCESSORS_ONLN);

    if (online > 0)
        return (size_t)online;
#endif
    return 1;
}

/* The lock is held for a few instructions at a time, which are not worth a sleep. */
static void lock_pool(void)
{
    for (unsigned k = 0; k < LOCK_TRIES; k++)
        if (pthread_mutex_trylock(&pool.lock) == 0)
            return;
    pthread_mutex_lock(&pool.lock);
}

static bool has_work(void)
{
    return pool.begun < pool.count || pool.closing;
}

static bool is_finished(void)
{
    return pool.done == pool.count;
}

/* This and the next are called with the lock, and return with it. */
static void wait_until(bool (*ready)(void), pthread_cond_t *changed, double *patience)
{
    if (ready())
        return;

    const double start = seconds_running();
    for (double now = start; !ready() && now < start + *patience;) {
        const double next = now + SHORTEST_LOOK / 2.0;

        pthread_mutex_unlock(&pool.lock);
        while (now < next)
            now = seconds_running();
        lock_pool();
    }
    while (!ready())
        pthread_cond_wait(changed, &pool.lock);
    if (seconds_running() < start + LONGEST_LOOK)
        *patience = LONGEST_LOOK;
    else if (*patience > SHORTEST_LOOK)
        *patience /= 2.0;
}

static void take_tasks(void)
{
    while (pool.begun < pool.count) {
        const size_t index = pool.begun++;

        if (pool.begun < pool.count) /* each thread wakes the next, so none wakes for nothing */
            pthread_cond_signal(&pool.posted);
        pthread_mutex_unlock(&pool.lock);
        pool.task(pool.batch, index);
        lock_pool();
        if (++pool.done == pool.count)
            pthread_cond_signal(&pool.finished);
    }
}

static void *serve(void *unused)
{
    double patience = LONGEST_LOOK;

    lock_pool();
    while (!pool.closing) {
        take_tasks();
        wait_until(has_work, &pool.posted, &patience);
    }
    pthread_mutex_unlock(&pool.lock);
    return unused;
}

static bool add_worker(void)
{
    pthread_attr_t attributes;

    if (pthread_attr_init(&attributes) != 0)
        return false;

    const bool added = pthread_attr_setstacksize(&attributes, STACK_BYTES) == 0 &&
                       pthread_create(&pool.worker[pool.workers], &attributes, serve, NULL) == 0;
    pthread_attr_destroy(&attributes);
    pool.workers += added;
    return added;
}

/* The caller takes tasks too, so it never waits for a worker that has not begun one. */
static void run_on_threads(ocn_task_fn *task, void *batch, size_t count, void *context)
{
    (void)context;
    while (pool.workers < pool.most_workers && pool.workers + 1 < count)
        if (!add_worker())
            pool.most_workers = pool.workers;

    lock_pool();
    pool.task = task;
    pool.batch = batch;
    pool.count = count;
    pool.begun = pool.done = 0;
    take_tasks();
    wait_until(is_finished, &pool.finished, &pool.patience);
    pthread_mutex_unlock(&pool.lock);
}

static int report_alone(const ocn_progress *progress, void *context)
{
    pthread_mutex_lock(&pool.progress_lock);
    const int stop = pool.progress(progress, context);
    pthread_mutex_unlock(&pool.progress_lock);
    return stop;
}

void start_threads(uint64_t count, ocn_options *options)
{
    if (count < 2)
        return;
    pool.most_workers = count - 1 < MOST_WORKERS ? (size_t)count - 1 : MOST_WORKERS;
    pool.patience = LONGEST_LOOK;
    pool.progress = options->progress;
    options->progress = options->progress ? report_alone : NULL;
    options->run = run_on_threads;
}

void stop_threads(void)
{
    lock_pool();
    pool.closing = true;
    pthread_cond_broadcast(&pool.posted);
    pthread_mutex_unlock(&pool.lock);
    while (pool.workers > 0)
        pthread_join(pool.worker[--pool.workers], NULL);
    pool.closing = false;
}
/* NOLINTEND(misc-include-cleaner) */

#else

size_t machine_cores(void)
{
    return 1;
}

void start_threads(uint64_t count, ocn_options *options)
{
    (void)count;
    (void)options;
}

void stop_threads(void)
{
}

#endif
