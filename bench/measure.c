/* Runs a command with a limit on its processor time, and its output in a log. Prints the processor
 * seconds, the peak memory in MiB, the exit code or "limit" or "signal", and the seconds elapsed.
 *
 * Usage: measure SECONDS LOG COMMAND [ARGUMENT...] */
#define _XOPEN_SOURCE 600 /* NOLINT(bugprone-reserved-identifier): POSIX asks for this name */

#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/resource.h>
#include <sys/time.h>
#include <sys/wait.h>
#include <unistd.h>

#ifdef __APPLE__
#define RSS_PER_MIB 1048576.0
#else
#define RSS_PER_MIB 1024.0
#endif

static void become(rlim_t seconds, const char *log, char *const *command)
{
    const struct rlimit processor = {seconds, seconds + 5}, no_core = {0, 0};

    if (setrlimit(RLIMIT_CPU, &processor) == 0 && setrlimit(RLIMIT_CORE, &no_core) == 0 &&
        freopen(log, "w", stdout) && dup2(fileno(stdout), STDERR_FILENO) >= 0)
        execvp(command[0], command);
    perror(command[0]);
    _exit(127);
}

static double seconds_of(struct timeval time)
{
    return (double)time.tv_sec + 1e-6 * (double)time.tv_usec;
}

static double now(void)
{
    struct timeval time = {0, 0};

    gettimeofday(&time, NULL);
    return seconds_of(time);
}

int main(int argc, char **argv)
{
    struct rusage usage;
    int status;

    if (argc < 4) {
        fputs("usage: measure SECONDS LOG COMMAND [ARGUMENT...]\n", stderr);
        return EXIT_FAILURE;
    }

    const double start = now();
    const pid_t child = fork();
    if (child == 0)
        become(strtoul(argv[1], NULL, 10), argv[2], argv + 3);
    if (child < 0 || waitpid(child, &status, 0) < 0 || getrusage(RUSAGE_CHILDREN, &usage) != 0) {
        perror("measure");
        return EXIT_FAILURE;
    }
    printf("%.4f %.1f ", seconds_of(usage.ru_utime) + seconds_of(usage.ru_stime),
           (double)usage.ru_maxrss / RSS_PER_MIB);
    if (WIFEXITED(status))
        printf("%d", WEXITSTATUS(status));
    else
        fputs(WTERMSIG(status) == SIGXCPU ? "limit" : "signal", stdout);
    printf(" %.1f\n", now() - start);
    return EXIT_SUCCESS;
}
