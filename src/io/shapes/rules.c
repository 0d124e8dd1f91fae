#include "io/shapes/rules.h"

#include "io/flows/list_columns.h"
#include "io/shapes/links.h"
#include "io/text/allocate.h"
#include "io/text/csv_name.h"
#include "io/text/decimal.h"
#include "io/text/words.h"

#include <math.h>
#include <stdlib.h>

#define THE_RULES "keep, never, or a price of 0 or more"

/* ---- Sorted links ---- */

static int by_ends(const void *first, const void *second)
{
    const ocn_link *a = first, *b = second;

    if (a->from != b->from)
        return a->from < b->from ? -1 : 1;
    return (a->to > b->to) - (a->to < b->to);
}

static ocn_link lower_end_first(ocn_link link)
{
    return link.from < link.to ? link : (ocn_link){link.to, link.from, link.rule, link.price};
}

void links_sort(ocn_link *links, size_t count)
{
    for (size_t k = 0; k < count; k++)
        links[k] = lower_end_first(links[k]);
    if (count > 0)
        qsort(links, count, sizeof *links, by_ends);
}

ocn_link rule_between(const ocn_rules *rules, size_t a, size_t b)
{
    const ocn_link other = lower_end_first((ocn_link){a, b, rules->other_rule, rules->other_price});
    const ocn_link *listed =
        rules->link_count > 0
            ? bsearch(&other, rules->links, rules->link_count, sizeof other, by_ends)
            : NULL;

    return listed ? *listed : other;
}

bool are_same_rule(ocn_link a, ocn_link b)
{
    return a.rule == b.rule && (a.rule != OCN_LINK_PRICED || a.price == b.price);
}

/* ---- The file ---- */

typedef struct {
    csv_table cells;
    size_t header, first, end, width; /* the header may be NO_ROW */
    size_t column[3];                 /* from, to and the rule */
    const name_table *terminals;
    read_report *report;
} rule_reader;

typedef struct {
    ocn_link link; /* first, for by_ends() */
    size_t line;
} rule_row;

static bool is_rule_word(const char *text)
{
    return is_among(text, "keep never");
}

static bool is_rule_header(const char *text)
{
    return is_among(text, "rule rules price prices cost costs");
}

bool rule_read(const char *text, char mark, size_t line, ocn_link *link, read_report *report)
{
    link->rule = is_among(text, "keep")    ? OCN_LINK_KEEP
                 : is_among(text, "never") ? OCN_LINK_NEVER
                                           : OCN_LINK_PRICED;
    link->price = 0.0;
    if (link->rule != OCN_LINK_PRICED)
        return true;
    if (!*text)
        return REFUSE(report, line, "the link has no rule; write " THE_RULES);
    if (!decimal_read(text, mark, &link->price) || !(link->price >= 0.0))
        return REFUSE(report, line, "\"%s\" is no rule; write " THE_RULES, SHOWN(text));
    if (link->price > 1e100)
        return REFUSE(report, line, "the price %s is above 1e100; lower it, or write never",
                      SHOWN(text));

    /* Bounds are rounded up if all is whole, so 2.99999999999999999999 must not pass for 3. */
    report->places = 0.0;
    if (amount_read(text, mark, line, &link->price, report) && report->places > 0.0 &&
        link->price == floor(link->price))
        link->price = nextafter(link->price, 0.0);
    link->price = fabs(link->price);
    return true;
}

static const char *cell_of(const rule_reader *in, size_t row, int part)
{
    return csv_cell(&in->cells, row, in->column[part]);
}

static bool is_header(const rule_reader *in, size_t row)
{
    size_t terminals = 0;

    for (size_t c = 0; c < csv_filled(&in->cells, row); c++) {
        const char *text = csv_cell(&in->cells, row, c);

        if (c > 1 && (is_rule_word(text) || is_number(text)))
            return false;
        if (c > 1 && is_rule_header(text))
            return true;
        terminals += names_find(in->terminals, cell_name(text)) != NO_NAME;
    }
    return terminals == 0 || (terminals == 1 && row_names_ends(&in->cells, row, true));
}

/* Numbers are prices only under a header that says so, or under none: they might be loads. */
static bool holds_rules(const rule_reader *in, size_t column)
{
    if (in->header == NO_ROW || is_rule_header(csv_cell(&in->cells, in->header, column)))
        return true;
    for (size_t r = in->first; r < in->end; r++)
        if (is_rule_word(csv_cell(&in->cells, r, column)))
            return true;
    return false;
}

static bool find_columns(rule_reader *in)
{
    const size_t line = csv_line(&in->cells, in->header == NO_ROW ? in->first : in->header);
    const bool named = in->header != NO_ROW && row_names_ends(&in->cells, in->header, false);
    size_t found = 0;

    in->column[1] = 1;
    for (size_t c = in->width; named && c-- > 0;)
        for (int side = 0; side < 2; side++)
            if (names_end(csv_cell(&in->cells, in->header, c), side == 0))
                in->column[side] = c;
    for (size_t c = 0; c < in->width; c++) {
        if (c == in->column[0] || c == in->column[1])
            continue;
        if (holds_rules(in, c) && found++ == 0)
            in->column[2] = c;
        else
            note_ignored_column(csv_cell(&in->cells, in->header, c), c, in->report);
    }
    if (in->width < 3)
        return REFUSE(in->report, line,
                      "the links have no rules; add a third column, rule, with " THE_RULES);
    return found == 1 ||
           REFUSE(in->report, line,
                  "%s the rules; write one column of " THE_RULES " under the header from,to,rule",
                  found ? "several columns could hold" : "no header says which column holds");
}

static bool read_end(const rule_reader *in, size_t row, int side, size_t *terminal)
{
    const char *name = cell_name(cell_of(in, row, side));
    const size_t line = csv_line(&in->cells, row);

    *terminal = names_find(in->terminals, name);
    if (*terminal != NO_NAME)
        return true;
    if (!*name)
        return REFUSE(in->report, line, "the link has only one end; name the other");

    const size_t near = names_near(in->terminals, name);
    if (near != NO_NAME)
        return REFUSE(in->report, line, "\"%s\" is no terminal; did you mean \"%s\"?", SHOWN(name),
                      SHOWN(in->terminals->name[near]));
    return REFUSE(in->report, line,
                  "\"%s\" is no terminal; correct the name, or list it in a file of degrees to "
                  "make it a junction",
                  SHOWN(name));
}

static bool read_row(const rule_reader *in, size_t row, char mark, rule_row *out)
{
    ocn_link *link = &out->link;

    out->line = csv_line(&in->cells, row);
    if (csv_filled(&in->cells, row) > in->width)
        return REFUSE(
            in->report, out->line,
            "the row has more cells than the first; put quotes around a cell that holds %s",
            csv_separators(&in->cells));
    if (!read_end(in, row, 0, &link->from) || !read_end(in, row, 1, &link->to))
        return false;
    if (link->from == link->to)
        return REFUSE(in->report, out->line, "\"%s\" is linked to itself; delete the row",
                      SHOWN(in->terminals->name[link->to]));
    *link = lower_end_first(*link);
    return rule_read(cell_of(in, row, 2), mark, out->line, link, in->report);
}

/* A pair may be listed again, as a table with both directions does, but only with the same rule. */
static bool merge_rows(const rule_reader *in, rule_row *row, size_t count, rule_list *list)
{
    qsort(row, count, sizeof *row, by_ends);
    for (size_t k = 0; k < count; k++) {
        if (k == 0 || by_ends(&row[k - 1], &row[k]) != 0) {
            list->links[list->count++] = row[k].link;
        } else if (!are_same_rule(row[k - 1].link, row[k].link)) {
            const bool later = row[k].line > row[k - 1].line;

            return REFUSE(in->report, row[k - !later].line,
                          "the link between \"%s\" and \"%s\" has another rule on line %zu; delete "
                          "one of the two",
                          SHOWN(in->terminals->name[row[k].link.from]),
                          SHOWN(in->terminals->name[row[k].link.to]), row[k - later].line);
        }
    }
    return true;
}

static bool read_rows(const rule_reader *in, char mark, rule_list *list)
{
    const size_t count = in->end - in->first;
    rule_row *row = input_allocate(count + 1, sizeof *row, in->report);
    decimal_signs signs = {0};

    for (size_t r = in->first; r < in->end; r++)
        decimal_observe(&signs, cell_of(in, r, 2), csv_line(&in->cells, r));
    list->links = input_allocate(count + 1, sizeof *list->links, in->report);

    bool read = row && list->links && decimal_mark(&signs, in->cells.separator, &mark, in->report);
    for (size_t k = 0; read && k < count; k++)
        read = read_row(in, in->first + k, mark, &row[k]);
    read = read && merge_rows(in, row, count, list);
    free(row);
    return read;
}

/* No row below the title is passed over: it might be a rule that was mistyped. */
bool rules_parse(const text_buffer *text, const name_table *terminals, char mark, rule_list *list,
                 read_report *report)
{
    rule_reader in = {.terminals = terminals, .report = report};

    *list = (rule_list){0};
    if (!csv_parse(text, CSV_OF_LINKS, terminals, &in.cells, report))
        return false;
    while (in.first + 1 < in.cells.rows && csv_filled(&in.cells, in.first) < 2)
        in.first++;
    csv_note_title(&in.cells, in.first, report);
    in.width = csv_filled(&in.cells, in.first);
    in.header = is_header(&in, in.first) ? in.first++ : NO_ROW;
    in.end = in.cells.rows;

    const bool read = find_columns(&in) && read_rows(&in, mark, list);
    csv_free(&in.cells);
    return read;
}

bool rules_read(const char *path, const name_table *terminals, char mark, rule_list *list,
                read_report *report)
{
    text_buffer text;

    *list = (rule_list){0};
    const bool read =
        text_load(path, &text, report) && rules_parse(&text, terminals, mark, list, report);
    text_free(&text);
    return read;
}
