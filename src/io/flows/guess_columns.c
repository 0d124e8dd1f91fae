/* The columns of a list's ends and flow. */
#include "io/flows/column_signs.h"
#include "io/flows/guess.h"
#include "io/text/words.h"

#include <stdlib.h>
#include <string.h>

/* Without a header, a list of so few rows is taken to be typed, and so to be no log. */
enum { TYPED_ROWS = 20 };

typedef struct {
    list_columns *list;
    unsigned long *signs; /* none for an index, or once a column is chosen */
    flow_builder *builder;
} chooser;

/* The first columns that have some signs, and how many do. */
typedef struct {
    size_t column[MOST_LISTED], count;
} candidates;

static candidates with(const chooser *ch, unsigned long any_of, unsigned long none_of)
{
    candidates found = {{0}, 0};

    for (size_t c = 0; c < ch->list->width; c++)
        if ((ch->signs[c] & any_of) && !(ch->signs[c] & none_of) && found.count++ < MOST_LISTED)
            found.column[found.count - 1] = c;
    return found;
}

static size_t take(const chooser *ch, size_t column)
{
    ch->signs[column] = 0;
    return column;
}

/* Their names, for a message. The text lasts to the end of the enclosing block. */
#define LISTED(list, some) listed((char[LISTED_SIZE]){0}, list, some)
static const char *listed(char *text, const list_columns *list, const candidates *some)
{
    for (size_t k = 0; k < some->count && k < MOST_LISTED; k++)
        column_append(text, LISTED_SIZE, k ? ", " : "", list, some->column[k]);
    return text;
}

static column_overlap overlap(const chooser *ch, size_t a, size_t b)
{
    return overlap_of(ch->list->cells, ch->list->first, ch->list->end, a, b, ch->builder->report);
}

/* Row numbers, as pandas and R write them first. */
static bool is_index(const chooser *ch, size_t column)
{
    const list_columns *list = ch->list;
    const char *header = column_header(list, column);
    const bool headed = list->header != NO_ROW;

    if (list->width <= 3 && !row_names_ends(list->cells, list->header, false))
        return false;
    return is_word(header, WORD_INDEX) ||
           (column == 0 && !*header && (headed || (ch->signs[1] & TEXT)) &&
            (list->sure || has_row_numbers(list->cells, list->first) || *column_header(list, 1)));
}

/* ---- The ends ---- */

/* The advice names every option that the file may need, so that one more run is enough. */
static const char *ends_advice(const chooser *ch)
{
    return ch->builder->options->flow_count || ch->list->width < 3
               ? "choose with --from and --to"
               : "choose with --from and --to, and with --flow a column or \"rows\"";
}

static bool ends_by_pairs(const chooser *ch, const candidates *from, const candidates *to)
{
    list_columns *list = ch->list;
    size_t pair[2] = {NO_COLUMN, NO_COLUMN}, groups = 0;
    bool agree = true, bare = false;

    for (size_t i = 0; i < from->count && i < MOST_LISTED && !bare; i++)
        for (size_t j = 0; j < to->count && j < MOST_LISTED; j++) {
            const size_t a = from->column[i], b = to->column[j];
            if (!are_paired(column_header(list, a), column_header(list, b)))
                continue;
            bare = is_word(column_header(list, a), WORD_FROM);
            const size_t count = bare ? 1 : overlap(ch, a, b).in_first;
            if (bare || !groups) {
                pair[0] = a;
                pair[1] = b;
                groups = count;
            }
            agree = bare || (agree && count == groups);
            break;
        }
    if (!groups || !agree)
        return REFUSE(ch->builder->report, csv_line(list->cells, list->header),
                      "several columns could be the origin (%s) and the destination (%s); %s",
                      LISTED(list, from), LISTED(list, to), ends_advice(ch));
    list->from = take(ch, pair[0]);
    list->to = take(ch, pair[1]);
    return true;
}

/* The neighbours that have a name in common. */
static candidates sharing_neighbours(const chooser *ch, const candidates *text)
{
    candidates pair = {{0}, 0};

    for (size_t k = 1; k < text->count && k < MOST_LISTED; k++)
        if (overlap(ch, text->column[k - 1], text->column[k]).common) {
            pair.column[0] = text->column[k - 1];
            pair.column[1] = text->column[k];
            pair.count += 2;
        }
    return pair;
}

/* Whether two headers differ in one letter at most, as "zone1" and "zone2" do. */
static bool are_alike(const char *a, const char *b)
{
    size_t differences = 0;

    for (; *a && *b; a++, b++)
        differences += *a != *b;
    return !*a && !*b && differences <= 1;
}

/* Whether two columns alone are ends by their headers, which may else be a first row. */
static bool head_an_edge(const chooser *ch, bool has_text)
{
    const char *a = column_header(ch->list, ch->list->from);
    const char *b = column_header(ch->list, ch->list->to);

    if (is_among(a, "u i") && is_among(b, "v j"))
        return true;
    return are_alike(a, b) &&
           (has_word(a, WORD_TERMINAL) ||
            (!has_text && !is_among(a, "x") && overlap(ch, ch->list->from, ch->list->to).common));
}

/* Whether three columns of numbers are a time or an index, and then the ends. */
static bool starts_with_clock(const chooser *ch, const candidates *all)
{
    const list_columns *list = ch->list;
    const size_t *column = all->column, some = list->first + 25 * (size_t)SAMPLE_ROWS;
    const size_t end = some < list->end ? some : list->end;
    read_report *report = ch->builder->report;

    if (all->count != 3 || !(ch->signs[column[0]] & (RISING | TIME_CELLS)) ||
        (ch->signs[column[2]] & SAYS_FLOW))
        return false;
    const column_overlap left =
        overlap_of(list->cells, list->first, end, column[0], column[1], report);
    const column_overlap right =
        overlap_of(list->cells, list->first, end, column[1], column[2], report);
    return right.common >= 5 && right.common > 4 * left.common &&
           2 * right.common > right.in_first && 2 * right.common > right.in_second;
}

static bool ends_by_cells(const chooser *ch)
{
    list_columns *list = ch->list;
    const bool flow_is_open = !ch->builder->options->flow_count, headed = list->header != NO_ROW;
    const size_t wanted = (size_t)(list->from == NO_COLUMN) + (list->to == NO_COLUMN);
    const candidates all = with(ch, PRESENT, 0), named = with(ch, ORIGIN | DESTINATION, 0);
    const candidates text = with(ch, TEXT, FLOW_WORD | TIME_CELLS);
    const candidates pair = wanted == 2 && text.count > 2 ? sharing_neighbours(ch, &text) : text;
    const candidates ends = pair.count == wanted ? pair : with(ch, FILLED, NO_TERMINAL | SAYS_TIME);
    const bool crowded = all.count > wanted + flow_is_open;
    bool clear = ends.count >= wanted && !(wanted == 2 && starts_with_clock(ch, &all));

    if (clear) {
        if (list->from == NO_COLUMN)
            list->from = take(ch, ends.column[0]);
        if (list->to == NO_COLUMN)
            list->to = take(ch, ends.column[wanted - 1]);
        if (crowded || (wanted == 2 && text.count == 1 && headed))
            clear = overlap(ch, list->from, list->to).common > 0;
        if (crowded && named.count == 1 && pair.count != wanted)
            clear &= column_is_chosen(list, named.column[0]);
        if (crowded && !text.count)
            clear &= are_alike(column_header(list, list->from), column_header(list, list->to));
        if (all.count == 2 && headed && wanted == 2 && flow_is_open)
            clear &= head_an_edge(ch, text.count > 0);
    }
    ch->builder->in_doubt |= !clear;
    return clear || REFUSE(ch->builder->report, csv_line(list->cells, list->header),
                           "it is not clear which columns hold the origin and the destination "
                           "(%s); %s",
                           LISTED(list, &all), ends_advice(ch));
}

static bool guess_ends(const chooser *ch)
{
    list_columns *list = ch->list;
    const candidates from = with(ch, ORIGIN, 0), to = with(ch, DESTINATION, 0);

    if (list->from == NO_COLUMN && list->to == NO_COLUMN && from.count && to.count &&
        from.count + to.count > 2) {
        list->guessed = true;
        return ends_by_pairs(ch, &from, &to);
    }
    if (list->from == NO_COLUMN && from.count == 1 && (to.count == 1 || list->to != NO_COLUMN))
        list->from = take(ch, from.column[0]);
    if (list->to == NO_COLUMN && to.count == 1 && list->from != NO_COLUMN)
        list->to = take(ch, to.column[0]);
    if (list->from != NO_COLUMN && list->to != NO_COLUMN)
        return true;
    list->guessed = list->header != NO_ROW || list->width > 3;
    return ends_by_cells(ch);
}

/* ---- The flow ---- */

static bool ask_about(const list_columns *list, size_t column, const char *doubt,
                      read_report *report)
{
    const candidates one = {{column}, 1};

    return REFUSE(report,
                  csv_line(list->cells, list->header == NO_ROW ? list->first : list->header),
                  "%s may not be the flow, as %s; take it with --flow %zu, or let each row count 1 "
                  "with --flow rows",
                  LISTED(list, &one), doubt, column + 1);
}

static bool ask_for_flow(const chooser *ch)
{
    const list_columns *list = ch->list;
    const size_t line = csv_line(list->cells, list->header);
    const candidates all = with(ch, PRESENT, 0), possible = with(ch, MAY_BE_FLOW, 0);
    const candidates readable = with(ch, NUMBERS | MARKS, NEGATIVE);

    if (possible.count > 1)
        return REFUSE(ch->builder->report, line,
                      "%zu columns could be the flow (%s); choose with --flow, or let each row "
                      "count 1 with --flow rows",
                      possible.count, LISTED(list, &possible));
    return REFUSE(ch->builder->report, line,
                  "no column looks like a flow (%s); %s%s%slet each row count 1 with --flow rows",
                  LISTED(list, &all), readable.count ? "choose with --flow from " : "",
                  LISTED(list, &readable), readable.count ? ", or " : "");
}

/* Each row counts 1. Unless both the headers and the cells speak of times, pairs must repeat. */
static bool count_rows(const chooser *ch)
{
    const candidates by_cells = with(ch, PRESENT, SAYS_TIME);
    const candidates by_header = with(ch, PRESENT, TIME_CELLS);

    ch->list->guessed = true;
    ch->list->condition = by_cells.count || by_header.count ? PAIRS_REPEAT : ANY_PAIRS;
    ch->list->doubted = by_cells.count ? by_cells.column[0] : by_header.column[0];
    return true;
}

/* Takes the one column that is left for the flow, as far as its signs allow. */
static bool take_flow(const chooser *ch, size_t column)
{
    list_columns *list = ch->list;
    const unsigned long signs = ch->signs[column];
    const bool headed = list->header != NO_ROW;
    const bool unreadable = signs & (TEXT | NEGATIVE); /* an error will name the cell */

    list->flow[list->flow_count++] = list->doubted = column;
    if (signs & (FLOW_WORD | SAYS_FLOW))
        return true;
    if (!unreadable && (signs & (TIME_CELLS | SAYS_TRAIT) || (headed && (signs & FLAG))))
        return ask_about(list, column,
                         signs & TIME_CELLS ? "it seems to hold times"
                         : signs & FLAG     ? "it holds only 0 and 1"
                                            : "its header is that of a measure",
                         ch->builder->report);
    list->guessed |= headed || unreadable || (signs & (RISING | FLAG));
    if (!(signs & ONES) && (list->guessed || list->end - list->first > TYPED_ROWS))
        list->condition = PAIRS_DIFFER;
    return true;
}

static bool guess_flow(const chooser *ch)
{
    const candidates all = with(ch, PRESENT, 0), named = with(ch, FLOW_WORD, TEXT);
    const candidates possible = with(ch, MAY_BE_FLOW, 0);

    if (with(ch, SAYS_TIME | TIME_CELLS, SAYS_FLOW).count == all.count)
        return count_rows(ch);
    ch->list->guessed |= possible.count != 1 || (all.count > 1 && !named.count);
    if (named.count == 1 || possible.count == 1)
        return take_flow(ch, named.count == 1 ? named.column[0] : possible.column[0]);
    if (all.count == 1 && with(ch, TEXT, MARKS).count)
        return take_flow(ch, all.column[0]);
    return ask_for_flow(ch);
}

bool guess_columns(list_columns *list, flow_builder *builder)
{
    const chooser ch = {list, column_signs(list, builder->report), builder};

    if (!ch.signs)
        return false;
    for (size_t c = 0; c < list->width; c++)
        if (is_index(&ch, c) || column_is_chosen(list, c))
            take(&ch, c);
    if (guess_ends(&ch) && !builder->options->flow_count)
        guess_flow(&ch);
    free(ch.signs);
    return builder->report->status == READ_OK;
}

bool guess_fits_pairs(const list_columns *list, const flow_builder *builder)
{
    const bool is_log = builder->repeats && 20 * builder->repeats >= builder->table->count;

    if (list->condition == PAIRS_DIFFER && is_log)
        return ask_about(list, list->doubted, "pairs repeat like those of a log", builder->report);
    if (list->condition == PAIRS_REPEAT && !is_log)
        return ask_about(list, list->doubted, "it seems to hold times", builder->report);
    return true;
}
