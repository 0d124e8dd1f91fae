/* The rows of a list that are no flows: totals, repeated headers and remarks. */
#include "io/flows/guess.h"
#include "io/text/decimal.h"
#include "io/text/words.h"

#include <string.h>

static bool repeats_header(const list_columns *list, size_t row)
{
    for (size_t c = 0; c < list->width; c++)
        if (strcmp(csv_cell(list->cells, row, c), column_header(list, c)) != 0)
            return false;
    return list->flow_count > 0 && !is_number(csv_cell(list->cells, row, list->flow[0]));
}

/* Whether the row has no ends and no number: it holds units, or belongs to a table at the side. */
static bool is_aside(const list_columns *list, size_t row)
{
    const char *from = csv_cell(list->cells, row, list->from),
               *to = csv_cell(list->cells, row, list->to);

    if (from[*from == '-'] || to[*to == '-'])
        return false;
    for (size_t k = 0; k < list->flow_count; k++)
        if (is_number(csv_cell(list->cells, row, list->flow[k])))
            return false;
    return true;
}

/* A row of totals says so in one end and leaves the other empty, or says so further left. */
bool guess_is_total(const list_columns *list, size_t row)
{
    const char *from = csv_cell(list->cells, row, list->from),
               *to = csv_cell(list->cells, row, list->to);

    if (*from && *to)
        return strcmp(from, to) == 0 && is_word(from, WORD_TOTAL);
    if (!*from && !*to)
        return row + 1 == list->end || is_total_label(csv_cell(list->cells, row, 0));
    return is_total_label(*from ? from : to);
}

/* Whether the origins are written as in a pivot table: each just once, and most cells empty. */
bool guess_is_grouped(const list_columns *list)
{
    name_table seen = {0};
    size_t gaps = 0;
    bool once = true;

    for (size_t r = list->first; r < list->end && once; r++) {
        const char *from = csv_cell(list->cells, r, list->from);
        const size_t count = seen.count;
        if (*from)
            once = names_add(&seen, from) == count;
        else
            gaps += *csv_cell(list->cells, r, list->to) != '\0';
    }
    const bool grouped = once && gaps > 1 && 3 * gaps >= seen.count;
    names_free(&seen);
    return grouped;
}

bool guess_is_remark(const list_columns *list, size_t row)
{
    return repeats_header(list, row) || is_aside(list, row);
}
