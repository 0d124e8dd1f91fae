/* Chooses the columns of a list's origins and destinations. */
#include "io/flows/chooser.h"
#include "io/text/words.h"

static bool is_text(const char *header, const column_facts *facts)
{
    return facts->words > facts->numbers && !is_word(header, WORD_FLOW);
}

static bool may_be_end(const char *header, const column_facts *facts)
{
    return (facts->numbers || facts->words) && !has_word(header, WORD_FLOW) &&
           !has_word(header, WORD_MEASURE);
}

static bool is_origin(const char *header, const column_facts *facts)
{
    return is_any_column(header, facts) && names_end(header, true);
}

static bool is_destination(const char *header, const column_facts *facts)
{
    return is_any_column(header, facts) && names_end(header, false);
}

/* The number of distinct cells in column a, and through *shared whether column b has one. */
static size_t distinct_cells(const chooser *ch, size_t a, size_t b, bool *shared)
{
    const list_columns *list = ch->list;
    name_table seen = {0};

    for (size_t r = list->first; r < list->end; r++)
        if (names_add(&seen, csv_cell(list->cells, r, a)) == NO_NAME)
            report_no_memory(ch->report);
    *shared = false;
    for (size_t r = list->first; r < list->end && !*shared; r++)
        *shared = names_find(&seen, csv_cell(list->cells, r, b)) != NO_NAME;
    const size_t count = seen.count;
    names_free(&seen);
    return count;
}

/* Among several headers for each end, takes "from" and "to" themselves, or else the first pair
 * such as "from_id" and "to_id", if the other pairs group the rows as finely. */
static bool take_pair(const chooser *ch, const candidates *from, const candidates *to)
{
    list_columns *list = ch->list;
    size_t pair[2] = {NO_COLUMN, NO_COLUMN}, groups = 0;
    bool agree = true, shared;

    for (size_t i = 0; i < from->count && i < MOST_CANDIDATES; i++)
        for (size_t j = 0; j < to->count && j < MOST_CANDIDATES; j++) {
            const size_t a = from->column[i], b = to->column[j];
            if (!are_paired(column_header(list, a), column_header(list, b)))
                continue;
            if (is_word(column_header(list, a), WORD_FROM)) {
                list->from = chooser_take(ch, a);
                list->to = chooser_take(ch, b);
                return true;
            }
            const size_t count = distinct_cells(ch, a, b, &shared);
            if (!groups) {
                pair[0] = a;
                pair[1] = b;
                groups = count;
            }
            agree &= count == groups;
            break;
        }
    if (!groups || !agree)
        return REFUSE(ch->report, csv_line(list->cells, list->header),
                      "several columns could be the origin (%s) and the destination (%s); choose "
                      "with --from and --to",
                      LISTED(list, from), LISTED(list, to));
    list->from = chooser_take(ch, pair[0]);
    list->to = chooser_take(ch, pair[1]);
    return true;
}

/* Of three columns of text or more, the two neighbours that have a name in common, if no others
 * do. */
static candidates sharing_neighbours(const chooser *ch, const candidates *text)
{
    candidates pair = {{0}, 0};

    for (size_t k = 1; k < text->count && k < MOST_CANDIDATES; k++) {
        bool shared;
        distinct_cells(ch, text->column[k - 1], text->column[k], &shared);
        if (shared) {
            pair.column[0] = text->column[k - 1];
            pair.column[1] = text->column[k];
            pair.count += 2;
        }
    }
    return pair;
}

/* Whether two headers differ in one letter at most, as "zone1" and "zone2" do. */
static bool are_twins(const char *a, const char *b)
{
    size_t differences = 0;

    for (; *a && *b; a++, b++)
        differences += *a != *b;
    return !*a && !*b && differences <= 1;
}

/* Without words to go by, the ends are two columns of text, or else the first two. Where there is
 * any doubt they must have a name in common, and columns of numbers must have twin headers. */
static bool take_ends_by_cells(const chooser *ch, size_t flows_to_come)
{
    list_columns *list = ch->list;
    const size_t wanted = (size_t)(list->from == NO_COLUMN) + (list->to == NO_COLUMN);
    const candidates all = chooser_find(ch, is_any_column), text = chooser_find(ch, is_text);
    const bool crowded = all.count > wanted + flows_to_come, headed = list->header != NO_ROW;
    const candidates pair = wanted == 2 && text.count > 2 ? sharing_neighbours(ch, &text) : text;
    const candidates ends = pair.count == wanted ? pair : chooser_find(ch, may_be_end);
    bool clear = ends.count >= wanted;

    if (clear) {
        if (list->from == NO_COLUMN)
            list->from = chooser_take(ch, ends.column[0]);
        if (list->to == NO_COLUMN)
            list->to = chooser_take(ch, ends.column[wanted - 1]);
        if (crowded || (wanted == 2 && text.count == 1 && headed))
            distinct_cells(ch, list->from, list->to, &clear);
        if (crowded && !text.count)
            clear &= are_twins(column_header(list, list->from), column_header(list, list->to));
        clear &= all.count > 2 || !headed || wanted < 2 || !flows_to_come;
    }
    return clear || REFUSE(ch->report, csv_line(list->cells, list->header),
                           "it is not clear which columns hold the origin and the destination "
                           "(%s); choose with --from and --to, or use --format matrix",
                           LISTED(list, &all));
}

bool chooser_take_ends(const chooser *ch, size_t flows_to_come)
{
    list_columns *list = ch->list;
    const candidates from = chooser_find(ch, is_origin), to = chooser_find(ch, is_destination);

    if (list->from == NO_COLUMN && list->to == NO_COLUMN && from.count && to.count &&
        from.count + to.count > 2) {
        list->guessed = true;
        return take_pair(ch, &from, &to);
    }
    if (list->from == NO_COLUMN && from.count == 1 && (to.count == 1 || list->to != NO_COLUMN))
        list->from = chooser_take(ch, from.column[0]);
    if (list->to == NO_COLUMN && to.count == 1 && list->from != NO_COLUMN)
        list->to = chooser_take(ch, to.column[0]);
    if (list->from != NO_COLUMN && list->to != NO_COLUMN)
        return true;
    list->guessed = list->header != NO_ROW || list->width > 3;
    return take_ends_by_cells(ch, flows_to_come);
}
