#include "io/shapes/terminal_list.h"

#include "io/text/allocate.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

void sample_add(name_sample *sample, const char *name)
{
    const size_t used = strlen(sample->text);

    if (sample->count++ < NAMES_IN_NOTE)
        snprintf(sample->text + used, sizeof sample->text - used, "%s\"%s\"", used ? ", " : "",
                 SHOWN(name));
}

void sample_note(const name_sample *sample, const char *kind, const char *fate, read_report *report)
{
    if (sample->count)
        report_note(report, "%zu %s%s %s: %s%s", sample->count, kind, plural(sample->count), fate,
                    sample->text, sample->count > NAMES_IN_NOTE ? ", ..." : "");
}

/* Adds to `only` the names of `some` that are not among `others`. */
static bool add_difference(const name_table *some, const name_table *others, name_table *only,
                           read_report *report)
{
    for (size_t i = 0; i < some->count; i++)
        if (names_find(others, some->name[i]) == NO_NAME &&
            names_add(only, some->name[i]) == NO_NAME)
            return NO_MEMORY(report);
    return true;
}

/* With a hint, if a listed name that is no terminal is near it. Returns false. */
static bool refuse_unlisted(const flow_table *table, size_t terminal, const name_table *listed,
                            const size_t *line, const char *lack, read_report *report)
{
    const char *name = table->names.name[terminal];
    name_table strangers = {0};
    const bool compared = add_difference(listed, &table->names, &strangers, report);
    const size_t near = compared && strangers.count ? names_near(&strangers, name) : NO_NAME;

    if (near == NO_NAME && strangers.count == 1)
        report_error(
            report, line[names_find(listed, strangers.name[0])],
            "the terminal \"%s\" %s, and \"%s\" is not in the flows; rename that, or add a line",
            SHOWN(name), lack, SHOWN(strangers.name[0]));
    else if (near == NO_NAME)
        report_error(report, 0, "the terminal \"%s\" %s; add a line for it", SHOWN(name), lack);
    else
        report_error(report, line[names_find(listed, strangers.name[near])],
                     "the terminal \"%s\" %s, and \"%s\" is not in the flows; did you mean \"%s\"?",
                     SHOWN(name), lack, SHOWN(strangers.name[near]), SHOWN(name));
    names_free(&strangers);
    return false;
}

static bool lists_every_busy_terminal(const flow_table *table, const name_table *listed,
                                      const size_t *line, const char *lack, read_report *report)
{
    bool *busy = input_allocate(table->names.count, sizeof *busy, report);
    size_t i = 0;

    if (!busy)
        return false;
    flows_mark_busy(table, busy);
    while (i < table->names.count &&
           (!busy[i] || names_find(listed, table->names.name[i]) != NO_NAME))
        i++;
    free(busy);
    return i == table->names.count || refuse_unlisted(table, i, listed, line, lack, report);
}

/* Notes the names of `some` that are not among `others`, as so many of a `kind`. */
static void note_difference(const name_table *some, const name_table *others, const char *kind,
                            const char *fate, read_report *report)
{
    name_sample sample = {0};

    for (size_t i = 0; i < some->count; i++)
        if (names_find(others, some->name[i]) == NO_NAME)
            sample_add(&sample, some->name[i]);
    sample_note(&sample, kind, fate, report);
}

bool terminal_list_apply(flow_table *table, const name_table *listed, const size_t *line,
                         const char *lack, read_report *report)
{
    const name_table none = {0};
    name_table names = {0};

    if (!lists_every_busy_terminal(table, listed, line, lack, report))
        return false;
    size_t *number = input_allocate(table->names.count, sizeof *number, report);
    if (!number || !add_difference(listed, &none, &names, report)) {
        free(number);
        names_free(&names);
        return false;
    }
    names_sort(&names, NULL);
    note_difference(&names, &table->names, "junction", "(not in the flows)", report);
    note_difference(&table->names, &names, "terminal", "left out (no flow, and not listed)",
                    report);
    for (size_t i = 0; i < table->names.count; i++)
        number[i] = names_find(&names, table->names.name[i]);
    for (size_t k = 0; k < table->count; k++) {
        table->flows[k].from = number[table->flows[k].from];
        table->flows[k].to = number[table->flows[k].to];
    }
    free(number);
    names_free(&table->names);
    table->names = names;
    return true;
}
