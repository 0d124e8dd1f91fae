/* Chooses the columns of a list. What is not clear is left to --from, --to and --flow. */
#include "io/flows/chooser.h"

#include "io/text/allocate.h"
#include "io/text/decimal.h"
#include "io/text/words.h"

#include <stdio.h>
#include <stdlib.h>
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

const char *chooser_list(char *text, const list_columns *list, const candidates *some)
{
    for (size_t k = 0; k < some->count && k < MOST_CANDIDATES; k++)
        column_append(text, LISTED_SIZE, k ? ", " : "", list, some->column[k]);
    return text;
}

bool is_any_column(const char *header, const column_facts *facts)
{
    return *header || facts->numbers || facts->words;
}

static bool is_named_flow(const char *header, const column_facts *facts)
{
    return is_any_column(header, facts) && is_word(header, WORD_FLOW);
}

static bool may_be_flow(const char *header, const column_facts *facts)
{
    if (!facts->numbers || facts->numbers < facts->words)
        return is_named_flow(header, facts);
    return has_word(header, WORD_FLOW) ||
           (!has_word(header, WORD_CODE) && !has_word(header, WORD_MEASURE));
}

candidates chooser_find(const chooser *ch, column_test *test)
{
    candidates found = {{0}, 0};

    for (size_t c = 0; c < ch->list->width; c++)
        if (!ch->column[c].taken && test(column_header(ch->list, c), &ch->column[c]) &&
            found.count++ < MOST_CANDIDATES)
            found.column[found.count - 1] = c;
    return found;
}

size_t chooser_take(const chooser *ch, size_t column)
{
    ch->column[column].taken = true;
    return column;
}

static void count_cells(const chooser *ch)
{
    const list_columns *list = ch->list;

    for (size_t r = list->first; r < list->end; r++)
        for (size_t c = 0; c < csv_filled(list->cells, r) && c < list->width; c++) {
            const char *text = csv_cell(list->cells, r, c);
            if (ch->column[c].numbers + ch->column[c].words >= SAMPLE_ROWS)
                continue;
            if (is_number(text))
                ch->column[c].numbers++;
            else if (!is_missing(text))
                ch->column[c].words++;
        }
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
    if (whole_read(name, &number) && number >= 1.0 && number <= (double)list->width)
        return (size_t)number - 1;
    return NO_COLUMN;
}

static bool take_named(const chooser *ch, const char *option, const char *name, size_t *column)
{
    const size_t line = csv_line(ch->list->cells, ch->list->header);

    *column = name ? named_column(ch->list, name) : NO_COLUMN;
    if (!name)
        return true;
    if (*column == NO_COLUMN) {
        const candidates all = chooser_find(ch, is_any_column);
        return REFUSE(ch->report, line, "no column is called \"%s\"; give %s one of: %s",
                      SHOWN(name), option, LISTED(ch->list, &all));
    }
    if (ch->column[*column].taken)
        return REFUSE(ch->report, line, "the column \"%s\" is chosen twice; give %s another",
                      SHOWN(name), option);
    chooser_take(ch, *column);
    return true;
}

static bool counts_rows(const list_columns *list, const flow_options *options)
{
    return options->flow_count == 1 && strcmp(options->flow[0], "rows") == 0 &&
           named_column(list, "rows") == NO_COLUMN;
}

static bool take_options(const chooser *ch, const flow_options *options)
{
    list_columns *list = ch->list;

    list->flow_count = counts_rows(list, options) ? 0 : options->flow_count;
    for (size_t k = 0; k < list->flow_count; k++)
        if (!take_named(ch, "--flow", options->flow[k], &list->flow[k]))
            return false;
    return take_named(ch, "--from", options->from, &list->from) &&
           take_named(ch, "--to", options->to, &list->to);
}

/* Sets aside the row numbers that pandas and R write first. */
static void take_index(const chooser *ch)
{
    const list_columns *list = ch->list;
    const bool two_more = list->width > 3 || row_names_ends(list->cells, list->header, false);

    for (size_t c = 0; c < list->width && two_more; c++) {
        const char *header = column_header(list, c);
        const bool unnamed = c == 0 && !*header && (list->header != NO_ROW || ch->column[1].words);
        if (is_word(header, WORD_INDEX) ||
            (unnamed && (list->sure || has_row_numbers(list->cells, list->first) ||
                         (list->header != NO_ROW && *column_header(list, 1)))))
            chooser_take(ch, c);
    }
}

static bool take_flow(const chooser *ch)
{
    list_columns *list = ch->list;
    const size_t line = csv_line(list->cells, list->header);
    const candidates all = chooser_find(ch, is_any_column), numeric = chooser_find(ch, may_be_flow);
    const candidates named = chooser_find(ch, is_named_flow);
    const candidates *best = named.count == 1 ? &named : numeric.count ? &numeric : &all;

    if (best->count > 1 && numeric.count)
        return REFUSE(ch->report, line, "%zu columns could be the flow (%s); choose with --flow",
                      numeric.count, LISTED(list, &numeric));
    if (best->count > 1)
        return REFUSE(ch->report, line,
                      "no column looks like a flow (%s); choose one with --flow, or let each row "
                      "count 1 with --flow rows",
                      LISTED(list, &all));
    list->guessed |= numeric.count != 1;
    list->flow_count = best->count;
    list->flow[0] = best->column[0];
    return true;
}

bool columns_choose(list_columns *list, const flow_options *options, read_report *report)
{
    const chooser ch = {list, input_allocate(list->width, sizeof *ch.column, report), report};

    if (!ch.column)
        return false;
    count_cells(&ch);
    if (take_options(&ch, options)) {
        take_index(&ch);
        if (chooser_take_ends(&ch, !options->flow_count) && !options->flow_count)
            take_flow(&ch);
    }
    free(ch.column);
    return report->status == READ_OK;
}
