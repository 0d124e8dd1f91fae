/* Splits separated text into cells, one at a time, and finds its separator. */
#ifndef IO_CSV_SPLIT_H
#define IO_CSV_SPLIT_H

#include "io/text/encoding.h"

/* Layouts are told from this many rows at the top. */
enum { SAMPLE_ROWS = 200 };

/* What the rows are expected to hold, which helps to find the separator. */
typedef enum {
    CSV_OF_LINKS,
    CSV_OF_DEGREES,
    CSV_OF_FLOWS,
    CSV_OF_LITERAL_FLOWS /* where a line that may be a row is one */
} csv_kind;

typedef struct {
    const char *at;
    size_t line;
    char separator; /* ' ' for runs of blanks */
} splitter;

typedef enum { SPLIT_MORE, SPLIT_ROW_END, SPLIT_OPEN_QUOTE } split_result;

/* A cell as it stands in the text, without its quotes and outer blanks. */
typedef struct {
    const char *start;
    size_t length;
    bool quoted; /* then two quotes in it stand for one */
} raw_cell;

/* Takes the next cell, and the separator or line end after it. Stays put at an open quote. */
split_result split_cell(splitter *text, raw_cell *cell);

/* Writes the cell as a string of at most cell->length bytes, and returns its length. */
size_t split_copy(const raw_cell *cell, char *out);

/* Whether the line at `at` starts like a comment, or like the fence of a block of code. */
bool split_at_comment(const char *at);

void split_skip_line(splitter *text);

/* A splitter at the first row, with the separator that the text names or that suits it best. */
splitter split_start(const text_buffer *text, csv_kind kind);

#endif
