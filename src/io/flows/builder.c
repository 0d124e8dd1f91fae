#include "io/flows/builder.h"

#include "io/flows/sum.h"
#include "io/text/allocate.h"
#include "io/text/decimal.h"
#include "io/text/tokens.h"

#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

size_t name_number(name_table *names, const char *name, size_t line, read_report *report)
{
    size_t number = names_find(names, name);

    if (number != NO_NAME)
        return number;
    if (strlen(name) > MOST_NAME_BYTES)
        report_error(report, line,
                     "the name \"%s\" is longer than the limit of %d bytes; shorten it, or look "
                     "for a stray quote",
                     SHOWN(name), MOST_NAME_BYTES);
    else if (names->count == MOST_TERMINALS)
        report_error(report, line, "there are more terminals than the limit of %d", MOST_TERMINALS);
    else if ((number = names_add(names, name)) == NO_NAME)
        report_no_memory(report);
    return number;
}

size_t builder_name_token(flow_builder *builder, const char *word, size_t line)
{
    if (strlen(word) + 1 < TOKEN_SIZE)
        return name_number(&builder->table->names, word, line, builder->report);
    report_error(builder->report, line,
                 "the name \"%s\" is longer than this format's limit of %d bytes", SHOWN(word),
                 TOKEN_SIZE - 2);
    return NO_NAME;
}

bool builder_may_hold(const flow_builder *builder, double terminals, size_t line)
{
    return terminals <= MOST_TERMINALS ||
           REFUSE(builder->report, line, "the header claims %.0f terminals, but the limit is %d",
                  terminals, MOST_TERMINALS);
}

bool builder_number_terminals(flow_builder *builder, size_t count)
{
    for (size_t i = 1; i <= count; i++) {
        char name[24];
        snprintf(name, sizeof name, "%zu", i);
        if (name_number(&builder->table->names, name, 0, builder->report) == NO_NAME)
            return false;
    }
    return true;
}

bool builder_add(flow_builder *builder, size_t from, size_t to, double amount)
{
    flow_table *table = builder->table;

    if (amount == 0.0)
        return true;
    if (table->count == builder->room)
        table->flows = input_reallocate(table->flows, &builder->room, table->count + 1,
                                        sizeof *table->flows, builder->report);
    if (!table->flows)
        return false;
    table->flows[table->count++] = (ocn_flow){from, to, amount};
    return true;
}

bool builder_rename(flow_builder *builder, new_name *name_of, const void *context)
{
    flow_table *table = builder->table;
    size_t *number = input_allocate(table->names.count, sizeof *number, builder->report);
    name_table names = {0};
    size_t kept = 0;

    if (!number)
        return false;
    for (size_t i = 0; i < table->names.count; i++) {
        const char *name = name_of(context, i);
        number[i] = name ? name_number(&names, name, 0, builder->report) : NO_NAME;
    }
    for (size_t k = 0; k < table->count; k++) {
        const ocn_flow flow = table->flows[k];
        if (number[flow.from] != NO_NAME && number[flow.to] != NO_NAME)
            table->flows[kept++] = (ocn_flow){number[flow.from], number[flow.to], flow.amount};
    }
    table->count = kept;
    names_free(&table->names);
    table->names = names;
    free(number);
    return builder->report->status == READ_OK;
}

static bool is_in_order(const flow_table *table)
{
    for (size_t k = 1; k < table->count; k++) {
        const ocn_flow *a = &table->flows[k - 1], *b = a + 1;
        if (a->from > b->from || (a->from == b->from && a->to > b->to))
            return false;
    }
    return true;
}

/* A stable counting sort by one end. `place` has room for one more than the terminals. */
static void sort_by_end(const flow_table *table, const ocn_flow *flows, bool by_from, size_t *place,
                        ocn_flow *sorted)
{
    memset(place, 0, (table->names.count + 1) * sizeof *place);
    for (size_t k = 0; k < table->count; k++)
        place[1 + (by_from ? flows[k].from : flows[k].to)]++;
    for (size_t i = 0; i < table->names.count; i++)
        place[i + 1] += place[i];
    for (size_t k = 0; k < table->count; k++)
        sorted[place[by_from ? flows[k].from : flows[k].to]++] = flows[k];
}

static bool put_in_order(flow_table *table, read_report *report)
{
    size_t *number = input_allocate(table->names.count + 1, sizeof *number, report);

    if (!number)
        return false;
    names_sort(&table->names, number);
    for (size_t k = 0; k < table->count; k++) {
        table->flows[k].from = number[table->flows[k].from];
        table->flows[k].to = number[table->flows[k].to];
    }
    ocn_flow *spare =
        is_in_order(table) ? NULL : input_allocate(table->count, sizeof *spare, report);
    if (spare) {
        sort_by_end(table, table->flows, false, number, spare);
        sort_by_end(table, spare, true, number, table->flows);
    }
    free(spare);
    free(number);
    return report->status == READ_OK;
}

static void add_up(flow_builder *builder)
{
    flow_table *table = builder->table;
    ocn_flow *flows = table->flows;
    running_sum sum = {0};
    size_t kept = 0, example = 0;

    for (size_t k = 0; k < table->count; k++)
        if (kept && flows[k].from == flows[kept - 1].from && flows[k].to == flows[kept - 1].to) {
            flows[kept - 1].amount = sum_add(&sum, flows[k].amount);
            builder->repeats += flows[k].from != flows[k].to;
            example = flows[k].from != flows[k].to ? kept - 1 : example;
        } else {
            sum = (running_sum){flows[k].amount, 0.0};
            flows[kept++] = flows[k];
        }
    if (builder->repeats)
        report_note(builder->report, "%zu repeat%s of a pair added up, as from \"%s\" to \"%s\"",
                    builder->repeats, plural(builder->repeats),
                    SHOWN(table->names.name[flows[example].from]),
                    SHOWN(table->names.name[flows[example].to]));
    table->count = kept;
}

bool builder_merge(flow_builder *builder)
{
    if (!builder->merged && put_in_order(builder->table, builder->report))
        add_up(builder);
    builder->merged = true;
    return builder->report->status == READ_OK;
}

/* Returns the sum of the flows from terminals to themselves, which go. */
static double drop_diagonal(flow_table *table)
{
    double diagonal = 0.0;
    size_t kept = 0;

    for (size_t k = 0; k < table->count; k++)
        if (table->flows[k].from == table->flows[k].to)
            diagonal += table->flows[k].amount;
        else
            table->flows[kept++] = table->flows[k];
    table->count = kept;
    return diagonal;
}

static double total_of(const flow_table *table)
{
    running_sum total = {0};

    for (size_t k = 0; k < table->count; k++)
        sum_add(&total, table->flows[k].amount);
    return total.value;
}

/* The library rounds bounds up if all amounts are whole, so 2.99999999999999999999 must not pass
 * for 3. An amount is within five roundings of a multiple of 10^-places. Below 1e14 of those steps,
 * a whole amount is thus exact. Otherwise, if all look whole, one is lowered by its last bit. */
static void avoid_false_wholes(flow_table *table, double places)
{
    bool doubtful = false;

    for (size_t k = 0; k < table->count && places > 0.0; k++) {
        const double amount = table->flows[k].amount;

        if (amount != floor(amount))
            return;
        doubtful = doubtful || log10(amount) + places >= 14.0;
    }
    if (doubtful)
        table->flows[0].amount = nextafter(table->flows[0].amount, 0.0);
}

/* Notes the first two names that differ only in letter case, blanks, punctuation or zeros. */
static bool note_lookalikes(const name_table *names, read_report *report)
{
    name_table keys = {0};
    size_t i = 0, number = 0;

    while (i < names->count && (number = names_add(&keys, KEY_OF(names->name[i]))) == i)
        i++;
    names_free(&keys);
    if (number == NO_NAME)
        return NO_MEMORY(report);
    if (i < names->count)
        report_note(report, "\"%s\" and \"%s\" look alike, but are two terminals",
                    SHOWN(names->name[number]), SHOWN(names->name[i]));
    return true;
}

/* Notes a lone word among numbered terminals: it may be a gap in the data, such as NaN. */
static void note_stray_word(const name_table *names, read_report *report)
{
    size_t words = 0, example = 0;

    for (size_t i = 0; i < names->count; i++)
        if (!is_number(names->name[i]) && words++ == 0)
            example = i;
    if (words == 1 && names->count > 3)
        report_note(report, "\"%s\" is a terminal, though all the others are numbers",
                    SHOWN(names->name[example]));
}

bool builder_finish(flow_builder *builder)
{
    flow_table *table = builder->table;
    read_report *report = builder->report;

    if (table->names.count < 2)
        return REFUSE(report, 0, "the file names %s terminal, and a tree needs two or more",
                      table->names.count ? "only one" : "no");
    if (!builder_merge(builder))
        return false;
    const double diagonal = drop_diagonal(table);
    if (!table->count)
        return REFUSE(report, 0,
                      "there is no flow between any two terminals; at least one must be above 0");
    avoid_false_wholes(table, report->places);
    table->total = total_of(table);
    if (table->total < 1e-100 || table->total > 1e100)
        return REFUSE(report, 0,
                      "the flows add up to %g, outside the limits of 1e-100 and 1e100; give them "
                      "in another unit",
                      table->total);
    if (diagonal > 0.0)
        report_note(report, "a flow of %.10g from terminals to themselves is ignored", diagonal);
    note_stray_word(&table->names, report);
    return note_lookalikes(&table->names, report);
}
