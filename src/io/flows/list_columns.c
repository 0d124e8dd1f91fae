#include "io/flows/list_columns.h"

#include "io/text/decimal.h"

#include <stdio.h>
#include <string.h>

void column_append(char *text, size_t size, const char *before, const list_columns *list,
                   size_t column)
{
    const size_t used = strlen(text);
    char piece[2 * SHOWN_SIZE];

    if (*column_header(list, column))
        snprintf(piece, sizeof piece, "%s%s", before, SHOWN(column_header(list, column)));
    else
        snprintf(piece, sizeof piece, "%scolumn %zu", before, column + 1);
    if (size - used >= 4)
        safe_text(text + used, size - used, piece);
}

bool column_is_chosen(const list_columns *list, size_t column)
{
    for (size_t k = 0; k < list->flow_count; k++)
        if (list->flow[k] == column)
            return true;
    return column == list->from || column == list->to;
}

/* The column that an option names: by its very header, a like header, or its number. */
static size_t named_column(const list_columns *list, const char *name)
{
    double number;

    for (int exact = 1; exact >= 0; exact--)
        for (size_t c = 0; c < list->width; c++) {
            const char *header = column_header(list, c);
            if (*header &&
                (exact ? strcmp(header, name) : strcmp(KEY_OF(header), KEY_OF(name))) == 0)
                return c;
        }
    name += strncmp(name, "column ", 7) == 0 ? 7 : 0; /* as column_append() calls it */
    if (whole_read(name, &number) && number >= 1.0 && number <= (double)list->width)
        return (size_t)number - 1;
    return NO_COLUMN;
}

static bool take_named(const list_columns *list, const char *option, const char *name,
                       size_t *column, read_report *report)
{
    const size_t line = csv_line(list->cells, list->header), found = named_column(list, name);
    char others[LISTED_SIZE] = "";

    if (found != NO_COLUMN && !column_is_chosen(list, found)) {
        *column = found;
        return true;
    }
    if (found != NO_COLUMN)
        return REFUSE(report, line, "the column \"%s\" is chosen twice; give %s another",
                      SHOWN(name), option);
    for (size_t c = 0; c < list->width && c < MOST_LISTED; c++)
        if (!column_is_chosen(list, c))
            column_append(others, sizeof others, *others ? ", " : "", list, c);
    return REFUSE(report, line, "no column is called \"%s\"; give %s one of: %s", SHOWN(name),
                  option, others);
}

bool columns_take_options(list_columns *list, const flow_options *options, read_report *report)
{
    const bool counts_rows = options->flow_count == 1 && strcmp(options->flow[0], "rows") == 0 &&
                             named_column(list, "rows") == NO_COLUMN;

    list->from = list->to = NO_COLUMN;
    for (size_t k = 0; k < options->flow_count && !counts_rows; k++, list->flow_count++)
        if (!take_named(list, "--flow", options->flow[k], &list->flow[k], report))
            return false;
    return (!options->from || take_named(list, "--from", options->from, &list->from, report)) &&
           (!options->to || take_named(list, "--to", options->to, &list->to, report));
}
