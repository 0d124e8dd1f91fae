/* How a command ends, and what it says on standard error. */
#ifndef CLI_MESSAGE_H
#define CLI_MESSAGE_H

#include "io/text/report.h"

#include <stddef.h>

typedef enum {
    STATUS_OK = 0,
    STATUS_UNPROVEN = 1, /* a false certificate, no tree within the rules, a conic solve stopped */
    STATUS_INPUT = 2,    /* bad usage or input */
    STATUS_SYSTEM = 3    /* out of memory, or a file could not be written */
} exit_status;

/* Prints "ocn: " and the message, made safe for a terminal, and returns `status`. */
REPORT_FORMAT(2, 3) exit_status fail(exit_status status, const char *format, ...);

/* Prints "ocn: note: " and the message, until silence_notes() is called. */
REPORT_FORMAT(1, 2) void note(const char *format, ...);
void silence_notes(void);

/* Prints a reader's error or note, and returns the status that goes with it. */
exit_status relay(const read_report *report);

exit_status out_of_memory(void);

/* Sets *buffer to `bytes` from malloc(), or says how much `job` needs and how much there is. */
exit_status allocate(const char *job, size_t bytes, void **buffer);

#endif
