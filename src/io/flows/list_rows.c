#include "io/flows/list_rows.h"

#include "io/text/decimal.h"
#include "io/text/words.h"

#include <math.h>
#include <string.h>

static bool repeats_header(const list_reader *in, size_t row)
{
    const list_columns *list = &in->list;

    for (size_t c = 0; c < list->width; c++)
        if (strcmp(cell_at(in, row, c), column_header(list, c)) != 0)
            return false;
    return list->flow_count > 0 && !is_number(cell_at(in, row, list->flow[0]));
}

/* Whether the row has no ends and no number: it holds units, or belongs to a table at the side. */
static bool is_aside(const list_reader *in, size_t row)
{
    const char *from = cell_at(in, row, in->list.from), *to = cell_at(in, row, in->list.to);

    if (from[*from == '-'] || to[*to == '-'])
        return false;
    for (size_t k = 0; k < in->list.flow_count; k++)
        if (is_number(cell_at(in, row, in->list.flow[k])))
            return false;
    return true;
}

/* A row of totals says so in one end and leaves the other empty, or says so further left. */
bool list_is_totals_row(const list_reader *in, size_t row)
{
    const char *from = cell_at(in, row, in->list.from), *to = cell_at(in, row, in->list.to);

    if (*from && strcmp(from, to) == 0 && is_word(from, WORD_TOTAL))
        return true;
    if (*from && *to)
        return in->margin && (strcmp(from, in->margin) == 0 || strcmp(to, in->margin) == 0);
    if (!*from && !*to)
        return row + 1 == in->list.end || is_total_label(cell_at(in, row, 0));
    return is_total_label(*from ? from : to);
}

/* A pivot table with totals, made into a list, has rows such as "A,All,12". Returns a name like
 * that, if its rows add up to all the others, on each side on which it stands. */
static const char *find_margin(const list_reader *in)
{
    const list_columns *list = &in->list;
    const char *name = NULL;
    double sum[2][2] = {{0.0}};
    size_t others = 0;

    for (size_t r = list->first; r < list->end && !name; r++) {
        const char *from = cell_at(in, r, list->from), *to = cell_at(in, r, list->to);
        if (r >= list->first + 10 * (size_t)SAMPLE_ROWS && r + 10 * (size_t)SAMPLE_ROWS < list->end)
            continue; /* totals stand at an end of the file, or of each origin's rows */
        if (*from && *to && strcmp(from, to) != 0)
            name = is_bare_total(from) ? from : is_bare_total(to) ? to : NULL;
    }
    for (size_t r = list->first; r < list->end && name; r++) {
        const bool from = strcmp(cell_at(in, r, list->from), name) == 0;
        const bool to = strcmp(cell_at(in, r, list->to), name) == 0;
        double amount;
        for (size_t k = 0; k < list->flow_count && !list_is_totals_row(in, r); k++)
            if (decimal_read(cell_at(in, r, list->flow[k]), in->builder->mark, &amount))
                sum[from][to] += amount;
        others += !from && !to;
    }
    const double slack = 0.002 * sum[0][0];
    const bool as_origin = fabs(sum[1][0] - sum[0][0]) < slack;
    const bool as_destination = fabs(sum[0][1] - sum[0][0]) < slack;
    if (others > 1 &&
        (as_origin ? as_destination || sum[0][1] == 0.0 : as_destination && sum[1][0] == 0.0))
        return name;
    if (name && is_word(name, WORD_TOTAL))
        report_note(in->builder->report,
                    "\"%s\" is a terminal, as its rows are not sums of the rest", SHOWN(name));
    return NULL;
}

/* Whether the origins are written as in a pivot table: each just once, and most cells empty. */
static bool is_grouped(const list_reader *in)
{
    name_table seen = {0};
    size_t gaps = 0;
    bool once = true;

    for (size_t r = in->list.first; r < in->list.end && once; r++) {
        const char *from = cell_at(in, r, in->list.from);
        const size_t count = seen.count;
        if (*from)
            once = names_add(&seen, from) == count;
        else
            gaps += *cell_at(in, r, in->list.to) != '\0';
    }
    const bool grouped = once && gaps > 1 && 3 * gaps >= seen.count;
    names_free(&seen);
    return grouped;
}

bool list_is_remark(const list_reader *in, size_t row)
{
    return repeats_header(in, row) || is_aside(in, row);
}

void list_survey(list_reader *in)
{
    in->margin = find_margin(in);
    in->grouped = is_grouped(in);
}
