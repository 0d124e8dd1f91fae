#include "io/text/csv_comments.h"

#include "io/text/decimal.h"

#include <string.h>

bool comments_mark_names(comment_rule *rule, splitter text, char *scratch)
{
    if (!strpbrk(text.at, "#%"))
        return true;
    for (bool first = true, prose = false; *text.at;) {
        raw_cell cell;
        if (first)
            prose = split_at_comment(text.at) && strspn(text.at, "#% ") > 1;
        const split_result result = prose ? SPLIT_OPEN_QUOTE : split_cell(&text, &cell);
        if (result == SPLIT_OPEN_QUOTE) {
            split_skip_line(&text);
        } else if (!first && cell.length > 1 && split_at_comment(cell.start)) {
            split_copy(&cell, scratch);
            if (names_add(&rule->marked, scratch) == NO_NAME)
                return NO_MEMORY(rule->report);
        }
        first = result != SPLIT_MORE;
    }
    return true;
}

bool comments_has_line(comment_rule *rule, splitter text, char *scratch)
{
    const size_t line = text.line;
    raw_cell cell;

    if (!split_at_comment(text.at))
        return false;
    const char last = text.at[strcspn(text.at, "\n") - 1];
    if (split_cell(&text, &cell) != SPLIT_MORE || split_copy(&cell, scratch) < 2)
        return true;
    if (names_find(&rule->marked, scratch) != NO_NAME ||
        (rule->known && names_find(rule->known, scratch) != NO_NAME))
        return false;
    if (!rule->doubtful_line && !strchr("#% ", scratch[1]) && last >= '0' && last <= '9')
        rule->doubtful_line = line;
    return true;
}

/* Whether a line has the cells of a row. Sets *known to whether the second is among the names. */
static bool is_shaped_as_row(splitter text, char *scratch, size_t width, const name_table *names,
                             bool *known)
{
    split_result result = SPLIT_MORE;
    size_t count = 0;

    while (result == SPLIT_MORE && count < width) {
        raw_cell cell;
        result = split_cell(&text, &cell);
        split_copy(&cell, scratch);
        if (++count == 2 && is_number(scratch))
            return false;
        *known = count == 2 ? names_find(names, scratch) != NO_NAME : *known;
    }
    return result == SPLIT_ROW_END && count == width && is_number(scratch);
}

bool comments_mark_rows(comment_rule *rule, splitter text, char *scratch, size_t width,
                        const name_table *names, bool keep)
{
    for (; *text.at; split_skip_line(&text)) {
        bool known = false;
        if (*text.at != '#' || strchr("# \t\n\"", text.at[1]) ||
            memchr(text.at, '"', strcspn(text.at, "\n")) ||
            !is_shaped_as_row(text, scratch, width, names, &known))
            continue;
        raw_cell cell;
        split_cell(&(splitter){text.at, text.line, text.separator}, &cell);
        if (split_copy(&cell, scratch) < 2 || names_find(names, scratch) != NO_NAME ||
            (!keep && names_find(names, scratch + 1) != NO_NAME))
            continue;
        const bool is_row = keep || (scratch[1] >= '0' && scratch[1] <= '9');
        if (!is_row && known)
            return REFUSE(rule->report, text.line,
                          "\"%s\" may be a name or start a comment; use --keep-names for a name, "
                          "or put a blank after the # for a comment",
                          SHOWN(scratch));
        if (is_row && names_add(&rule->marked, scratch) == NO_NAME)
            return NO_MEMORY(rule->report);
    }
    return true;
}
