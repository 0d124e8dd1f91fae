/* Finds the separator of a text, by trying each on the rows at its top. */
#include "io/text/csv_split.h"
#include "io/text/decimal.h"
#include "io/text/words.h"

#include <string.h>

static bool holds_any(const char *start, const char *end, const char *marks)
{
    for (; start < end; start++)
        if (strchr(marks, *start))
            return true;
    return false;
}

/* How much the next row looks like data, from 0 to 5: it splits, has a number, and is wide enough.
 * Blanks get nothing for a row in which another separator stands next to text. A header that names
 * both ends outweighs all rows. */
static size_t row_score(splitter *text, csv_kind kind)
{
    const char *start = text->at;
    size_t width = 0;
    bool number = false, word = false, other = false, from = false, to = false;
    split_result result;
    raw_cell cell;

    do {
        result = split_cell(text, &cell);
        width++;
        char copy[64] = "";
        if (cell.length < sizeof copy)
            split_copy(&cell, copy);
        from |= width < 8 && is_word(copy, WORD_FROM);
        to |= width < 8 && is_word(copy, WORD_TO);
        if (is_number(copy)) {
            number = true;
        } else if (!cell.quoted) {
            word = true;
            other |= holds_any(cell.start, cell.start + cell.length, ",;|");
        }
    } while (result == SPLIT_MORE);
    if (result == SPLIT_OPEN_QUOTE) {
        split_skip_line(text);
        return 0;
    }
    if (width < 2 ||
        (text->separator == ' ' && (other || (word && holds_any(start, text->at, "\t")))))
        return 0;
    if (from && to && !number && text->separator != ' ')
        return 5 * (size_t)SAMPLE_ROWS;
    if (!number || kind == CSV_OF_LINKS)
        return 1;
    return kind >= CSV_OF_FLOWS && width == 2 ? 3 : 5;
}

/* Comments count only if there is nothing else, as when every name starts with #. */
static size_t text_score(splitter text, csv_kind kind, bool with_comments)
{
    size_t score = 0;

    for (size_t rows = 0; *text.at && rows < SAMPLE_ROWS;) {
        if (*text.at == '\n' || (!with_comments && split_at_comment(text.at))) {
            split_skip_line(&text);
        } else {
            score += row_score(&text, kind);
            rows++;
        }
    }
    return score;
}

splitter split_start(const text_buffer *text, csv_kind kind)
{
    const char *hint = text->bytes + (text->bytes[0] == '"');
    splitter best = {text->bytes, 1, ','};
    size_t best_score = 0;

    if ((strncmp(hint, "sep=", 4) == 0 || strncmp(hint, "SEP=", 4) == 0) && hint[4] &&
        (unsigned char)hint[4] < 0x80 && !strchr("\"\n", hint[4])) {
        best.separator = hint[4];
        split_skip_line(&best);
        return best;
    }
    /* The rarer a character is inside a cell, the earlier it comes, and it keeps a near tie. But
     * blanks score only where every comma is inside a number. */
    for (int with_comments = 0; with_comments < 2 && !best_score; with_comments++)
        for (const char *separator = "\t;,| "; *separator; separator++) {
            const splitter trial = {text->bytes, 1, *separator};
            const size_t score = text_score(trial, kind, with_comments);
            const bool decimal_commas =
                kind >= CSV_OF_FLOWS && *separator == ' ' && best.separator == ',';
            if (score > best_score + best_score / 4 ||
                (decimal_commas && score && score >= best_score)) {
                best = trial;
                best_score = score;
            }
        }
    return best;
}
