#include "cli/options.h"

#include "cli/message.h"
#include "io/text/figure.h"

#include <ctype.h>
#include <math.h>
#include <stdbool.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { HELP_COLUMN = 24 };

static const option common_options[] = {{"--json", NULL, "print the result as JSON"},
                                        {"--quiet", NULL, "print no notes and no progress"},
                                        {"--help", NULL, "print this help"},
                                        {NULL, NULL, NULL}};

/* The command's own groups, some of them empty, and at MOST_GROUPS the common one. */
static option_group group_of(const command *chosen, size_t index)
{
    return index < MOST_GROUPS ? chosen->groups[index] : (option_group){"General", common_options};
}

/* ---- Words ---- */

typedef struct {
    arguments rest;
    bool operands_only;   /* after "--" */
    const char *word;     /* as typed */
    bool is_option;       /* else an operand */
    const option *option; /* NULL for an operand, or if there is no such option */
    const char *value;    /* NULL if the option has none */
} scanner;

static const option *option_named(const command *chosen, const char *word)
{
    const size_t length = strcspn(word, "=");

    for (size_t g = 0; g <= MOST_GROUPS; g++)
        for (const option *o = group_of(chosen, g).options; o && o->name; o++)
            if (strncmp(o->name, word, length) == 0 && o->name[length] == '\0')
                return o;
    return NULL;
}

/* Steps to the next operand, or option with its value; false at the end. */
static bool scan(scanner *s)
{
    if (!s->operands_only && *s->rest.words && strcmp(*s->rest.words, "--") == 0) {
        s->operands_only = true;
        s->rest.words++;
    }
    if (!*s->rest.words)
        return false;
    s->word = *s->rest.words++;
    s->is_option = !s->operands_only && s->word[0] == '-' && s->word[1] != '\0';
    s->option = s->is_option ? option_named(s->rest.command, s->word) : NULL;
    s->value = strchr(s->word, '=');
    if (s->value)
        s->value++;
    else if (s->option && s->option->value && *s->rest.words &&
             strncmp(*s->rest.words, "--", 2) != 0)
        s->value = *s->rest.words++;
    return true;
}

const char *operand(const arguments *args, size_t index)
{
    for (scanner s = {.rest = *args}; scan(&s);)
        if (!s.is_option && index-- == 0)
            return s.word;
    return NULL;
}

const char *option_repeat(const arguments *args, const char *name, size_t index)
{
    for (scanner s = {.rest = *args}; scan(&s);)
        if (s.option && strcmp(s.option->name, name) == 0 && index-- == 0)
            return s.value ? s.value : "";
    return NULL;
}

const char *option_text(const arguments *args, const char *name)
{
    return option_repeat(args, name, 0);
}

bool option_given(const arguments *args, const char *name)
{
    return option_text(args, name) != NULL;
}

/* ---- Running ---- */

static void print_option(const option *o)
{
    int column = printf("  %s %s", o->name, o->value ? o->value : "");

    for (const char *line = o->help; *line; column = 0) {
        const int length = (int)strcspn(line, "\n");

        printf("%*s %.*s\n", column < HELP_COLUMN ? HELP_COLUMN - column : 0, "", length, line);
        line += length + (line[length] == '\n');
    }
}

static void print_help(const command *chosen)
{
    printf("Usage: ocn %s %s\n\n%s\n", chosen->name, chosen->usage, chosen->description);
    for (size_t g = 0; g <= MOST_GROUPS; g++) {
        const option_group group = group_of(chosen, g);

        if (group.options)
            printf("\n%s:\n", group.title);
        for (const option *o = group.options; o && o->name; o++)
            print_option(o);
    }
}

static bool asks_for_help(const arguments *args)
{
    for (scanner s = {.rest = *args}; scan(&s);)
        if (s.is_option && (strcmp(s.word, "--help") == 0 || strcmp(s.word, "-h") == 0))
            return true;
    return false;
}

static exit_status check_words(const arguments *args)
{
    const command *c = args->command;

    for (scanner s = {.rest = *args}; scan(&s);) {
        const option *o = s.option;

        if (s.is_option && !o)
            return fail(STATUS_INPUT, "%s has no option %s; see ocn %s --help", c->name, s.word,
                        c->name);
        if (o && !o->value && s.value)
            return fail(STATUS_INPUT, "%s takes no value", o->name);
        if (o && o->value && (!s.value || !*s.value))
            return fail(STATUS_INPUT, "%s needs a value: %s %s", o->name, o->name, o->value);
        if (o && o->value && !strstr(o->value, "...") && option_repeat(args, o->name, 1))
            return fail(STATUS_INPUT, "%s is given twice; keep one", o->name);
    }
    if (c->least_operands > 0 && !operand(args, c->least_operands - 1))
        return fail(STATUS_INPUT, "too few arguments; usage: ocn %s %s", c->name, c->usage);
    if (operand(args, c->most_operands))
        return fail(STATUS_INPUT, "'%s' is one argument too many; usage: ocn %s %s",
                    operand(args, c->most_operands), c->name, c->usage);
    return STATUS_OK;
}

exit_status run_command(const command *chosen, char *const *words)
{
    const arguments args = {chosen, words};

    if (asks_for_help(&args)) {
        print_help(chosen);
        return STATUS_OK;
    }
    if (option_given(&args, "--quiet"))
        silence_notes();

    const exit_status status = check_words(&args);
    return status == STATUS_OK ? chosen->run(&args) : status;
}

/* ---- Values ---- */

static bool refuse(const char *name, const char *kind, const char *text)
{
    fail(STATUS_INPUT, "%s takes %s, not '%s'", name, kind, text);
    return false;
}

bool parse_whole(const char *text, uint64_t *value)
{
    const char *c = text;
    uint64_t whole = 0;

    for (; isdigit((unsigned char)*c); c++) {
        const uint64_t digit = (uint64_t)(*c - '0');

        if (whole > (UINT64_MAX - digit) / 10)
            return false;
        whole = 10 * whole + digit;
    }
    if (c == text || *c != '\0')
        return false;
    *value = whole;
    return true;
}

bool option_number(const arguments *args, const char *name, double least, double most,
                   double *value)
{
    const char *text = option_text(args, name);
    char kind[80];

    if (!text || (read_figure(text, value) && *value >= least && *value <= most))
        return true;
    snprintf(kind, sizeof kind, "a number from %g to %g", least, most);
    return refuse(name, kind, text);
}

bool option_positive(const arguments *args, const char *name, double *value)
{
    const char *text = option_text(args, name);

    return !text || (read_figure(text, value) && *value > 0.0) ||
           refuse(name, "a number above 0", text);
}

bool option_whole(const arguments *args, const char *name, uint64_t *value)
{
    const char *text = option_text(args, name);

    return !text || parse_whole(text, value) || refuse(name, "a whole number", text);
}

bool option_bytes(const arguments *args, const char *name, size_t *value)
{
    static const char units[] = "KMGT";
    const char *text = option_text(args, name);
    char *end;

    if (!text)
        return true;

    double bytes = strtod(text, &end);
    const char *unit = *end ? strchr(units, toupper((unsigned char)*end)) : NULL;
    if (unit) {
        bytes = ldexp(bytes, 10 * (int)(unit - units + 1));
        end += end[1] == 'i' ? 2 : 1;
    }
    if (!isfinite(bytes) || bytes < 1.0 || (*end && strcmp(end, "B") != 0))
        return refuse(name, "a size such as 500M or 2G", text);
    *value = bytes < (double)SIZE_MAX ? (size_t)bytes : SIZE_MAX;
    return true;
}

bool option_choice(const arguments *args, const char *name, const char *const *choices,
                   size_t *value)
{
    const char *text = option_text(args, name);
    char kind[200] = "";

    for (size_t k = 0; text && choices[k]; k++) {
        const size_t used = strlen(kind);
        const char *joint = choices[k + 1] ? ", " : " or ";

        if (strcmp(text, choices[k]) == 0) {
            *value = k;
            return true;
        }
        snprintf(kind + used, sizeof kind - used, "%s%s", k > 0 ? joint : "", choices[k]);
    }
    return !text || refuse(name, kind, text);
}
