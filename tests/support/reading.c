#include "reading.h"

#include "check.h"

#include "io/text/words.h"

#include <stdio.h>
#include <string.h>

bool decode_string(const char *string, text_buffer *text, read_report *report)
{
    *report = (read_report){.file = "f"};
    return text_decode(string, strlen(string), text, report);
}

static flow_options options_from(char *words)
{
    flow_options options = {0};

    for (const char *word = strtok(words, " "); word; word = strtok(NULL, " ")) {
        const char *value = word + strcspn(word, "=") + 1;
        if (strncmp(word, "flow=", 5) == 0)
            options.flow[options.flow_count++] = value;
        else if (strncmp(word, "from=", 5) == 0)
            options.from = value;
        else if (strncmp(word, "to=", 3) == 0)
            options.to = value;
        else if (strncmp(word, "format=", 7) == 0)
            options.format = value;
        else if (strcmp(word, "keep-names") == 0)
            options.keep_names = true;
        else
            options.decimal = value;
    }
    return options;
}

bool read_string(const char *string, const char *options, flow_table *table, read_report *report)
{
    char words[256];
    text_buffer text;

    snprintf(words, sizeof words, "%s", options ? options : "");
    const flow_options chosen = options_from(words);
    const bool read =
        decode_string(string, &text, report) && flows_parse(&text, &chosen, table, report);
    text_free(&text);
    return read;
}

const char *table_text(const flow_table *table)
{
    static char text[1 << 16];
    bool *busy = check_alloc(table->names.count * sizeof *busy);

    text[0] = '\0';
    flows_mark_busy(table, busy);
    for (size_t k = 0; k < table->count; k++)
        snprintf(text + strlen(text), sizeof text - strlen(text), "%s%s>%s=%.12g", k ? " " : "",
                 table->names.name[table->flows[k].from], table->names.name[table->flows[k].to],
                 table->flows[k].amount);
    for (size_t i = 0; i < table->names.count; i++)
        if (!busy[i])
            snprintf(text + strlen(text), sizeof text - strlen(text), " +%s", table->names.name[i]);
    return text;
}

bool is_as_wanted(const reading_case *one, const char *result, const read_report *report)
{
    const char *said = result ? report->note : report->error;
    const bool same = result ? one->wanted && strcmp(result, one->wanted) == 0
                             : !one->wanted && report->status == READ_BAD_INPUT;

    if (same && (!one->said || (*one->said ? strstr(said, one->said) != NULL : !*said)))
        return true;
    printf("  text: %s\n  gave: %s\n  said: %s\n", SHOWN(one->text), result ? result : "-", said);
    return false;
}

/* Whether the text can be read with these options added to the case's own. */
static bool reads_with(const reading_case *one, const char *own, const char *advised)
{
    char options[256];
    read_report report;
    flow_table table = {0};

    snprintf(options, sizeof options, "%s %s", own, advised);
    const bool read = read_string(one->text, options, &table, &report);
    flows_free(&table);
    return read;
}

/* Whether some choice of the columns that the advice leaves open can be read. */
static bool reads_with_columns(const reading_case *one, const char *own, const char *said)
{
    const bool ends = strstr(said, "--from") != NULL;
    const bool flow = strstr(said, "--flow") && !strstr(own, "flow=");
    char options[64] = "";

    for (int k = 0; k < 6 * 6 * 7; k++) {
        const int used =
            ends ? snprintf(options, 32, "from=%d to=%d ", k % 6 + 1, k / 6 % 6 + 1) : 0;
        if (flow)
            snprintf(options + used, 32, k / 36 ? "flow=%d" : "flow=rows", k / 36);
        if (reads_with(one, own, options))
            return true;
    }
    return false;
}

/* Follows each piece of advice in a note or an error, such as "use --format list". */
static bool advice_works(const reading_case *one, const char *said)
{
    const bool afresh = strstr(said, "leave out --format") || strstr(said, "leave it out") ||
                        strstr(said, " one of: ") || strstr(said, "chosen twice");
    const char *own = one->options && !afresh ? one->options : "";
    bool works = !strstr(said, "leave it out") || reads_with(one, "", ""), open = false;

    for (const char *at = said; (at = strstr(at, "--")) != NULL && works; at += 2) {
        char name[16] = "", value[16] = "", advised[40];
        if (sscanf(at, "--%15[a-z-] %15[a-z0-9]", name, value) < 1)
            continue;
        snprintf(advised, sizeof advised, "%s=%s", name, value);
        if (strcmp(name, "keep-names") == 0)
            works = reads_with(one, own, name);
        else if (is_among(value, "list matrix point comma rows 1 2 3 4 5 6"))
            works = reads_with(
                one, *name == 'f' && name[1] == 'l' && strstr(own, "flow=") ? "" : own, advised);
        else
            open |= is_among(name, "from to flow") && !strstr(said, "leave it out");
    }
    if (works && (!open || reads_with_columns(one, own, said)))
        return true;
    printf("  text: %s\n  this advice fails: %s\n", SHOWN(one->text), said);
    return false;
}

void check_flow_cases(const reading_case *cases, size_t count)
{
    for (size_t k = 0; k < count; k++) {
        read_report report;
        flow_table table = {0};
        const bool read = read_string(cases[k].text, cases[k].options, &table, &report);
        CHECK(is_as_wanted(&cases[k], read ? table_text(&table) : NULL, &report));
        CHECK(advice_works(&cases[k], read ? report.note : report.error));
        flows_free(&table);
    }
}
