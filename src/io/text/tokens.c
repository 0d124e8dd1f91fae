#include "io/text/tokens.h"

#include <string.h>

static bool is_space(char c)
{
    return c == ' ' || (c >= '\t' && c <= '\r');
}

static bool is_one_of(char c, const char *set)
{
    while (*set && *set != c)
        set++;
    return *set != '\0';
}

token_reader tokens_start(const char *text, const char *comments, const char *marks)
{
    token_reader in = {.at = text, .line = 1, .comments = comments, .marks = marks};

    tokens_next(&in);
    return in;
}

void tokens_next(token_reader *in)
{
    const char *at = in->at;
    size_t lines = 0, length = 0;

    while (is_space(*at) || is_one_of(*at, in->comments)) {
        lines += *at == '\n';
        in->comment_lines += !is_space(*at) && (lines || !in->word[0]);
        at += is_space(*at) ? 1 : strcspn(at, "\n");
    }
    in->line += *at ? lines : 0;
    if (is_one_of(*at, in->marks))
        in->word[length++] = *at++;
    else
        for (; *at && !is_space(*at) && !is_one_of(*at, in->marks) && !is_one_of(*at, in->comments);
             at++)
            if (length + 1 < TOKEN_SIZE)
                in->word[length++] = *at;
    in->word[length] = '\0';
    in->at = at;
}
