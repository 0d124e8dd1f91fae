/* What a reader has to say: why it failed, and which readings it chose. */
#ifndef IO_REPORT_H
#define IO_REPORT_H

#include <stdbool.h>
#include <stddef.h>

typedef enum { READ_OK, READ_BAD_INPUT, READ_NO_MEMORY } read_status;

enum { REPORT_SIZE = 2048, SHOWN_SIZE = 128 };

/* Start from {.file = "name"}; one report serves one file. Both texts are safe on a terminal. */
typedef struct {
    const char *file;
    read_status status;
    double places;           /* the most decimal places that a flow has needed */
    char error[REPORT_SIZE]; /* "FILE:LINE: cause; mend", once the status is not READ_OK */
    char note[REPORT_SIZE];  /* "FILE: one reading; another", or empty */
} read_report;

#ifdef __GNUC__
#define REPORT_FORMAT(format, first) __attribute__((__format__(__printf__, format, first)))
#else
#define REPORT_FORMAT(format, first)
#endif

/* Record a failure, unless there is one already. Line 0 stands for the whole file. */
REPORT_FORMAT(3, 4) void report_error(read_report *report, size_t line, const char *format, ...);
void report_no_memory(read_report *report);

/* The same, as expressions that are false: `return REFUSE(report, line, "...", ...);` */
#define REFUSE(...) (report_error(__VA_ARGS__), false)
#define NO_MEMORY(report) (report_no_memory(report), false)

/* Adds a clause to the error, or else to the note, which must not be empty then. */
REPORT_FORMAT(2, 3) void report_advice(read_report *report, const char *format, ...);

/* Adds a clause to the note. */
REPORT_FORMAT(2, 3) void report_note(read_report *report, const char *format, ...);

/* Copies `text` with control characters, direction overrides and bytes that are not UTF-8 escaped.
 * What does not fit in `size` bytes, at least 4, is cut and ends in "...". Returns `out`. */
const char *safe_text(char *out, size_t size, const char *text);

/* A name for a message: safe and short. It lasts to the end of the enclosing block. */
#define SHOWN(text) safe_text((char[SHOWN_SIZE]){0}, SHOWN_SIZE, text)

/* "s" unless the count is one. */
const char *plural(size_t count);

#endif
