/* The words of a text that blanks divide, for the formats that are no tables of cells. */
#ifndef IO_TOKENS_H
#define IO_TOKENS_H

#include <stdbool.h>
#include <stddef.h>

enum { TOKEN_SIZE = 512 };

typedef struct {
    const char *at;
    size_t line;           /* that of `word` */
    size_t comment_lines;  /* the lines above it that hold only a comment */
    const char *comments;  /* the characters that start a comment, up to the end of its line */
    const char *marks;     /* the characters that are words of their own */
    char word[TOKEN_SIZE]; /* cut if it is longer, and then too long for a number; "" at the end */
} token_reader;

/* A reader at the first word. */
token_reader tokens_start(const char *text, const char *comments, const char *marks);

void tokens_next(token_reader *in);

/* Whether there is a word, and it stands on that line. */
static inline bool tokens_on_line(const token_reader *in, size_t line)
{
    return in->word[0] && in->line == line;
}

#endif
