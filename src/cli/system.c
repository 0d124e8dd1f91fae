#if (defined(__unix__) || defined(__APPLE__)) && !defined(OCN_ISO_ONLY)
#define _XOPEN_SOURCE 700    /* NOLINT(bugprone-reserved-identifier) */
#define _FILE_OFFSET_BITS 64 /* NOLINT(bugprone-reserved-identifier) */
#define HAS_POSIX
#endif

#include "cli/system.h"

#include <signal.h>
#include <stdint.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>

static volatile sig_atomic_t interrupted;

bool was_interrupted(void)
{
    return interrupted;
}

/* The first `length` bytes of `text`, from malloc(). */
static char *copy_of(const char *text, size_t length)
{
    char *copy = malloc(length + 1);

    if (copy) {
        memcpy(copy, text, length);
        copy[length] = '\0';
    }
    return copy;
}

const char *last_part(const char *path)
{
    const char *slash = strrchr(path, '/');

    return slash ? slash + 1 : path;
}

#ifdef HAS_POSIX

#include <errno.h>
#include <fcntl.h>
#include <sys/stat.h>
#include <unistd.h>

static double now(void)
{
    struct timespec time = {0, 0};

    clock_gettime(CLOCK_MONOTONIC, &time); /* NOLINT(misc-include-cleaner) */
    return (double)time.tv_sec + 1e-9 * (double)time.tv_nsec;
}

bool is_terminal(FILE *stream)
{
    return isatty(fileno(stream));
}

size_t machine_memory(void)
{
#ifdef _SC_PHYS_PAGES
    const long pages = sysconf(_SC_PHYS_PAGES), page = sysconf(_SC_PAGESIZE);

    if (pages > 0 && page > 0 && (size_t)pages <= SIZE_MAX / (size_t)page)
        return (size_t)pages * (size_t)page;
#endif
    return SIZE_MAX;
}

static bool identify(const char *path, struct stat *file)
{
    return (strcmp(path, "-") == 0 ? fstat(STDIN_FILENO, file) : stat(path, file)) == 0;
}

static bool identify_folder(const char *path, struct stat *folder)
{
    char *name = copy_of(path, (size_t)(last_part(path) - path));
    const bool found = name && stat(*name ? name : ".", folder) == 0;

    free(name);
    return found;
}

bool same_file(const char *a, const char *b)
{
    struct stat x, y;
    const bool found =
        (identify(a, &x) && identify(b, &y)) || (strcmp(last_part(a), last_part(b)) == 0 &&
                                                 identify_folder(a, &x) && identify_folder(b, &y));

    return found && x.st_dev == y.st_dev && x.st_ino == y.st_ino;
}

path_kind kind_of_path(const char *path)
{
    struct stat file;

    if (stat(path, &file) != 0 || S_ISREG(file.st_mode))
        return PATH_FILE;
    return S_ISDIR(file.st_mode) ? PATH_FOLDER : PATH_STREAM;
}

char *path_behind_links(const char *path)
{
    char *real = realpath(path, NULL);

    return real ? real : copy_of(path, strlen(path));
}

FILE *create_new_file(const char *path, const char *model, bool *taken)
{
    const int descriptor = open(path, O_WRONLY | O_CREAT | O_EXCL, 0666);
    struct stat old;

    *taken = descriptor < 0 && errno == EEXIST;
    if (descriptor < 0)
        return NULL;
    if (stat(model, &old) == 0)
        fchmod(descriptor, old.st_mode & (S_IRWXU | S_IRWXG | S_IRWXO));

    FILE *file = fdopen(descriptor, "wb");
    if (!file) {
        close(descriptor);
        remove(path);
    }
    return file;
}

static void on_interrupt(int number)
{
    interrupted = number;
}

void catch_interrupts(void)
{
    struct sigaction action = {.sa_flags = SA_RESTART};

    action.sa_handler = on_interrupt;
    sigemptyset(&action.sa_mask);
    sigaction(SIGINT, &action, NULL);
}

void survive_failed_writes(void)
{
    signal(SIGXFSZ, SIG_IGN);
}

#else

/* Processor time, which a solve that has a processor to itself spends at the rate of the clock. */
static double now(void)
{
    return (double)clock() / CLOCKS_PER_SEC;
}

bool is_terminal(FILE *stream)
{
    (void)stream;
    return false;
}

size_t machine_memory(void)
{
    return SIZE_MAX;
}

bool same_file(const char *a, const char *b)
{
    return strcmp(a, b) == 0;
}

path_kind kind_of_path(const char *path)
{
    (void)path;
    return PATH_FILE;
}

char *path_behind_links(const char *path)
{
    return copy_of(path, strlen(path));
}

FILE *create_new_file(const char *path, const char *model, bool *taken)
{
    FILE *old = fopen(path, "rb");

    (void)model;
    *taken = old != NULL;
    if (old)
        fclose(old);
    return *taken ? NULL : fopen(path, "wb");
}

static void on_interrupt(int number)
{
    signal(number, on_interrupt); /* a signal may reset its handler */
    interrupted = number;
}

void catch_interrupts(void)
{
    signal(SIGINT, on_interrupt);
}

void survive_failed_writes(void)
{
}

#endif

double seconds_running(void)
{
    static bool started;
    static double start;

    if (!started) {
        start = now();
        started = true;
    }
    return now() - start;
}
