#include "cli/message.h"

#include "cli/system.h"
#include "io/text/figure.h"

#include <stdarg.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>

static bool silent;

REPORT_FORMAT(2, 0) static void say(const char *prefix, const char *format, va_list values)
{
    char text[2 * REPORT_SIZE], safe[2 * REPORT_SIZE];

    /* NOLINTNEXTLINE(clang-analyzer-valist.Uninitialized): the callers start it */
    vsnprintf(text, sizeof text, format, values);
    fprintf(stderr, "%s%s\n", prefix, safe_text(safe, sizeof safe, text));
}

exit_status fail(exit_status status, const char *format, ...)
{
    va_list values;

    va_start(values, format);
    say("ocn: ", format, values);
    va_end(values);
    return status;
}

void note(const char *format, ...)
{
    va_list values;

    va_start(values, format);
    if (!silent)
        say("ocn: note: ", format, values);
    va_end(values);
}

void silence_notes(void)
{
    silent = true;
}

exit_status relay(const read_report *report)
{
    if (report->status != READ_OK) {
        fprintf(stderr, "ocn: %s\n", report->error);
        return report->status == READ_NO_MEMORY ? STATUS_SYSTEM : STATUS_INPUT;
    }
    if (report->note[0] != '\0' && !silent)
        fprintf(stderr, "ocn: note: %s\n", report->note);
    return STATUS_OK;
}

exit_status out_of_memory(void)
{
    return fail(STATUS_SYSTEM, "out of memory");
}

exit_status allocate(const char *job, size_t bytes, void **buffer)
{
    const size_t there_is = machine_memory();

    /* A system that overcommits would grant more than it has, and kill the program later. */
    *buffer = bytes < there_is ? malloc(bytes > 0 ? bytes : 1) : NULL;
    if (*buffer)
        return STATUS_OK;
    if (bytes == SIZE_MAX)
        return fail(STATUS_SYSTEM, "%s needs more memory than this build can address", job);
    if (bytes >= there_is)
        return fail(STATUS_SYSTEM, "%s needs %zu bytes (%s) of memory, and this machine has %s",
                    job, bytes, BYTES(bytes), BYTES(there_is));
    return fail(STATUS_SYSTEM, "%s needs %zu bytes (%s) of memory, which the system refused", job,
                bytes, BYTES(bytes));
}
