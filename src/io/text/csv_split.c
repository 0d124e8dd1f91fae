#include "io/text/csv_split.h"

#include <string.h>

static bool is_blank(char c)
{
    return c == ' ' || c == '\t';
}

static bool ends_cell(char c, char separator)
{
    return c == separator || c == '\n' || c == '\0' || (separator == ' ' && c == '\t');
}

static const char *past_blanks(const char *at, char separator)
{
    while (*at == ' ' || (*at == '\t' && separator != '\t'))
        at++;
    return at;
}

/* Takes blanks, line ends and no-break spaces off both ends. */
static void trim(raw_cell *cell)
{
    const char *start = cell->start, *end = start + cell->length;

    while (start < end &&
           (is_blank(*start) || *start == '\n' || (start[0] == '\xC2' && start[1] == '\xA0')))
        start += *start == '\xC2' ? 2 : 1;
    while (start < end && (is_blank(end[-1]) || end[-1] == '\n' ||
                           (end[-1] == '\xA0' && end - start > 1 && end[-2] == '\xC2')))
        end -= end[-1] == '\xA0' ? 2 : 1;
    cell->start = start;
    cell->length = (size_t)(end - start);
}

/* The quote that closes the one at `open`, or NULL. */
static const char *closing_quote(const char *open)
{
    const char *at = open + 1;

    while (*at && (*at != '"' || at[1] == '"'))
        at += *at == '"' ? 2 : 1;
    return *at ? at : NULL;
}

/* Takes a cell in quotes, or leaves one whose quotes are part of its text, as in `"A" wing`.
 * Returns false if the quote is not closed where a cell ends. */
static bool take_quoted(splitter *text, const char *open, raw_cell *cell)
{
    const char *close = closing_quote(open);
    size_t lines = 0;
    bool spans_cells = false;

    if (!close)
        return false;
    for (const char *at = open; at < close; at++) {
        lines += *at == '\n';
        spans_cells |= ends_cell(*at, text->separator);
    }
    const char *after =
        text->separator == ' ' ? close + 1 : past_blanks(close + 1, text->separator);
    if (!ends_cell(*after, text->separator))
        return !spans_cells;
    *cell = (raw_cell){open + 1, (size_t)(close - open - 1), true};
    text->at = after;
    text->line += lines;
    return true;
}

split_result split_cell(splitter *text, raw_cell *cell)
{
    const char separator = text->separator;
    const char *start = past_blanks(text->at, separator);
    const char *open = start + (*start == '='); /* ="007" keeps its zeros in a spreadsheet */

    *cell = (raw_cell){start, 0, false};
    if (*open == '"' && !take_quoted(text, open, cell))
        return SPLIT_OPEN_QUOTE;
    const char *at = text->at;
    if (!cell->quoted) {
        for (at = start; !ends_cell(*at, separator);)
            at++;
        cell->length = (size_t)(at - start);
    }
    trim(cell);
    if (separator == ' ') {
        at = past_blanks(at, separator);
        if (at[0] == '#' && is_blank(at[1]))
            at += strcspn(at, "\n");
    }
    if (*at && *at != '\n') {
        text->at = at + (separator != ' ');
        return SPLIT_MORE;
    }
    text->at = at + (*at == '\n');
    text->line++;
    return SPLIT_ROW_END;
}

size_t split_copy(const raw_cell *cell, char *out)
{
    size_t length = 0;

    for (size_t k = 0; k < cell->length; k += cell->quoted && cell->start[k] == '"' ? 2 : 1)
        out[length++] = cell->start[k];
    out[length] = '\0';
    return length;
}

bool split_at_comment(const char *at)
{
    at = past_blanks(at, '\t');
    return *at == '#' || *at == '%' || strncmp(at, "```", 3) == 0;
}

void split_skip_line(splitter *text)
{
    text->at += strcspn(text->at, "\n");
    text->at += *text->at == '\n';
    text->line++;
}
