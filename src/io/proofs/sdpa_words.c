#include "io/proofs/sdpa_words.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

#define BLANKS " \t\f\v,(){}"
#define LARGEST ((double)1e100) /* the cast drops extended precision */

bool sdpa_word_on_line(sdpa_words *words)
{
    words->at += strspn(words->at, BLANKS);
    return *words->at != '\0' && *words->at != '\n';
}

static bool is_digit(char c)
{
    return c >= '0' && c <= '9';
}

static bool is_comment(const char *word)
{
    return *word == '"' || *word == '*';
}

bool sdpa_word_in_file(sdpa_words *words)
{
    while (!sdpa_word_on_line(words) || is_comment(words->at)) {
        words->at += strcspn(words->at, "\n");
        if (words->at[0] == '\0' || words->at[1] == '\0')
            return false;
        words->at++;
        words->line++;
    }
    return true;
}

bool sdpa_end_line(sdpa_words *words, const char *what)
{
    if (sdpa_word_on_line(words) && is_digit(words->at[strspn(words->at, "+-.")]))
        return REFUSE(words->report, words->line, "the line has a number too many, after %s", what);
    words->at += strcspn(words->at, "\n");
    return true;
}

/* With `loose`, any text may follow the number at once. */
static bool take_number(sdpa_words *words, const char *what, bool loose, double *value)
{
    char word[SHOWN_SIZE], *end;

    if (!sdpa_word_on_line(words))
        return REFUSE(words->report, words->line, "%s is missing; is the file cut off?", what);

    const size_t length = 1 + strcspn(words->at + 1, BLANKS "=\n");
    *value = strtod(words->at, &end);
    const size_t taken = (size_t)(end - words->at);
    if ((loose ? taken > 0 : taken == length) && strspn(words->at, "0123456789+-.eE") >= taken &&
        fabs(*value) <= LARGEST) {
        words->at = end;
        return true;
    }

    const size_t shown = length < sizeof word ? length : sizeof word - 1;
    memcpy(word, words->at, shown);
    word[shown] = '\0';
    return REFUSE(words->report, words->line, "%s is '%s', not a number within %g of zero", what,
                  SHOWN(word), LARGEST);
}

bool sdpa_number(sdpa_words *words, const char *what, double *value)
{
    return take_number(words, what, false, value);
}

static bool take_count(sdpa_words *words, const char *what, bool loose, size_t most, size_t *value)
{
    double number;

    if (!take_number(words, what, loose, &number))
        return false;
    if (number < 1.0 || number > (double)most || number != floor(number))
        return REFUSE(words->report, words->line, "%s is %.15g, not a whole number from 1 to %zu",
                      what, number, most);
    *value = (size_t)number;
    return true;
}

bool sdpa_count(sdpa_words *words, const char *what, size_t most, size_t *value)
{
    return take_count(words, what, false, most, value);
}

bool sdpa_count_line(sdpa_words *words, const char *what, size_t most, size_t *value)
{
    sdpa_word_in_file(words);
    const bool read = take_count(words, what, true, most, value);
    words->at += strcspn(words->at, "\n");
    return read;
}
