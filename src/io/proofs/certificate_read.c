#include "io/proofs/certificate.h"

#include "io/text/allocate.h"
#include "io/text/figure.h"
#include "io/text/vocabulary.h"

#include <ctype.h>
#include <stdint.h>
#include <stdlib.h>
#include <string.h>

enum { WORD_SIZE = 64 };

/* ---- Words, which any blanks and line ends may part ---- */

typedef struct {
    const char *at, *end;
    size_t line;
    char word[WORD_SIZE]; /* the last one taken; empty at the end of the text */
    read_report *report;
} cursor;

static bool is_space(char c)
{
    return c == ' ' || c == '\n' || c == '\t';
}

static void skip_spaces(cursor *in)
{
    for (; is_space(*in->at); in->at++)
        in->line += *in->at == '\n' && in->at[1] != '\0';
}

/* A word that is too long is cut and ends in a blank, so that it is none that is wanted. */
static const char *take_word(cursor *in)
{
    size_t length = 0;

    for (skip_spaces(in); *in->at && !is_space(*in->at); in->at++) {
        if (length < WORD_SIZE - 1)
            in->word[length++] = *in->at;
        else
            in->word[length - 1] = ' ';
    }
    in->word[length] = '\0';
    return in->word;
}

static bool refuse_word(const cursor *in, const char *wanted)
{
    if (in->at == in->end)
        return REFUSE(in->report, in->line, "the file is cut off: it ends where %s should be",
                      wanted);
    return REFUSE(in->report, in->line, "'%s' stands where %s should be", SHOWN(in->word), wanted);
}

static bool take_key(cursor *in, const char *key)
{
    char wanted[WORD_SIZE];

    if (strcmp(take_word(in), key) == 0)
        return true;
    snprintf(wanted, sizeof wanted, "'%s'", key);
    return refuse_word(in, wanted);
}

static bool take_choice(cursor *in, const char *const *words, const char *wanted, size_t *choice)
{
    take_word(in);
    for (*choice = 0; words[*choice]; ++*choice)
        if (strcmp(in->word, words[*choice]) == 0)
            return true;
    return refuse_word(in, wanted);
}

static bool take_whole(cursor *in, size_t *whole)
{
    const char *c = take_word(in);

    for (*whole = 0; isdigit((unsigned char)*c) && *whole < SIZE_MAX / 10; c++)
        *whole = 10 * *whole + (size_t)(*c - '0');
    return (c > in->word && *c == '\0') || refuse_word(in, "a whole number");
}

static bool take_number(cursor *in, double *number)
{
    return read_figure(take_word(in), number) || refuse_word(in, "a finite number");
}

/* Each word takes two bytes or more, so a count is refused before memory is spent on it. */
static bool has_room(const cursor *in, size_t count, size_t words_each, const char *things)
{
    return words_each == 0 || count <= (size_t)(in->end - in->at) / 2 / words_each ||
           REFUSE(in->report, in->line,
                  "the file is cut off: the rest of it cannot hold the %s that this line declares",
                  things);
}

/* The byte of an escape such as \x22, or 0. */
static char escaped_byte(const char *c)
{
    if (c[1] != 'x' || !isxdigit((unsigned char)c[2]) || !isxdigit((unsigned char)c[3]))
        return '\0';
    return (char)strtol((const char[]){c[2], c[3], '\0'}, NULL, 16);
}

static bool take_name(cursor *in, char name[MOST_NAME_BYTES + 1])
{
    size_t length = 0;

    skip_spaces(in);
    if (*in->at != '"') {
        take_word(in);
        return refuse_word(in, "a name in quotes");
    }
    for (in->at++; *in->at != '"'; in->at += *in->at == '\\' ? 4 : 1) {
        if (in->end - in->at < 4)
            return REFUSE(in->report, in->line, "the file is cut off within a name");
        if (*in->at == '\n' || length == MOST_NAME_BYTES)
            return REFUSE(in->report, in->line, "the name has no closing quote within %d bytes",
                          MOST_NAME_BYTES);
        name[length] = *in->at;
        if (*in->at == '\\')
            name[length] = escaped_byte(in->at);
        if (name[length++] == '\0')
            return REFUSE(in->report, in->line, "a backslash must start one of \\x01 to \\xff");
    }
    in->at++;
    name[length] = '\0';
    return true;
}

/* ---- The parts of the file, in their order ---- */

static bool take_version(cursor *in, size_t *version)
{
    if (strcmp(take_word(in), "ocn") != 0 || strcmp(take_word(in), "certificate") != 0)
        return REFUSE(in->report, in->line,
                      "it does not start with 'ocn certificate'; ocn solve --certificate writes "
                      "a file that does");
    if (!take_whole(in, version))
        return false;
    return *version == CERTIFICATE_PLAIN || *version == CERTIFICATE_RULED ||
           REFUSE(in->report, in->line,
                  "the certificate is of version %zu, and this release reads up to version %d; use "
                  "a later release",
                  *version, CERTIFICATE_RULED);
}

static bool take_claims(cursor *in, ocn_certificate *claim)
{
    size_t method;

    if (!take_key(in, "cost") || !take_number(in, &claim->cost) || !take_key(in, "lower_bound") ||
        !take_number(in, &claim->lower_bound) || !take_key(in, "bound_method") ||
        !take_choice(in, bound_words, "a method that this release knows", &method))
        return false;
    claim->bound_method = (ocn_bound_method)method;
    return true;
}

static bool take_shape(cursor *in, ocn_problem *problem)
{
    size_t shape;

    if (!take_key(in, "shape") ||
        !take_choice(in, shape_words, "degrees, max_degree or hub_degree", &shape))
        return false;
    problem->shape = (ocn_shape_kind)shape;
    return shape != OCN_SHAPE_HUBS || take_whole(in, &problem->hub_degree);
}

static bool take_terminals(cursor *in, certificate_file *file)
{
    ocn_problem *problem = &file->problem;
    char name[MOST_NAME_BYTES + 1];

    if (!take_key(in, "terminals") || !take_whole(in, &problem->terminals))
        return false;
    if (problem->terminals < 2 || problem->terminals > MOST_TERMINALS)
        return REFUSE(in->report, in->line, "there must be 2 to %d terminals", MOST_TERMINALS);
    if (!has_room(in, problem->terminals, 1, "terminals"))
        return false;
    problem->degree = file->degree = input_allocate(problem->terminals, sizeof(size_t), in->report);

    for (size_t i = 0; file->degree && i < problem->terminals; i++) {
        if (!take_name(in, name))
            return false;

        const size_t number = names_add(&file->names, name);
        if (number == NO_NAME)
            return NO_MEMORY(in->report);
        if (number != i)
            return REFUSE(in->report, in->line, "'%s' is listed twice", SHOWN(name));
        if (problem->shape != OCN_SHAPE_HUBS && !take_whole(in, &file->degree[i]))
            return false;
    }
    return file->degree != NULL;
}

static bool take_pair(cursor *in, size_t n, size_t *from, size_t *to)
{
    return take_whole(in, from) && take_whole(in, to) &&
           ((*from < n && *to < n && *from != *to) ||
            REFUSE(in->report, in->line, "%zu and %zu are not two of the terminals", *from, *to));
}

static bool take_rule(cursor *in, ocn_link_rule *rule, double *price)
{
    const char *word = take_word(in);

    *rule = !strcmp(word, "keep")    ? OCN_LINK_KEEP
            : !strcmp(word, "never") ? OCN_LINK_NEVER
                                     : OCN_LINK_PRICED;
    return *rule != OCN_LINK_PRICED || read_figure(word, price) ||
           refuse_word(in, "keep, never or a price");
}

static bool take_old_links(cursor *in, certificate_file *file)
{
    ocn_rules *rules = &file->rules;
    ocn_edge *old;

    if (!take_key(in, "max_changes") || !take_whole(in, &rules->max_changes) ||
        !take_key(in, "old_links") || !take_whole(in, &rules->old_count) ||
        !has_room(in, rules->old_count, 2, "links"))
        return false;
    rules->old_links = file->old_links = old =
        input_allocate(rules->old_count + 1, sizeof *old, in->report);
    for (size_t k = 0; old && k < rules->old_count; k++)
        if (!take_pair(in, file->problem.terminals, &old[k].from, &old[k].to))
            return false;
    return old != NULL;
}

static bool take_rules(cursor *in, certificate_file *file)
{
    ocn_rules *rules = &file->rules;
    ocn_link *link;

    file->problem.rules = rules;
    if (!take_key(in, "links") || !take_whole(in, &rules->link_count) ||
        !has_room(in, rules->link_count, 3, "links"))
        return false;
    rules->links = file->links = link =
        input_allocate(rules->link_count + 1, sizeof *link, in->report);
    for (size_t k = 0; link && k < rules->link_count; k++)
        if (!take_pair(in, file->problem.terminals, &link[k].from, &link[k].to) ||
            !take_rule(in, &link[k].rule, &link[k].price))
            return false;
    if (!link || !take_key(in, "other_links") ||
        !take_rule(in, &rules->other_rule, &rules->other_price))
        return false;

    cursor ahead = *in;
    return strcmp(take_word(&ahead), "max_changes") != 0 || take_old_links(in, file);
}

static bool take_edges(cursor *in, certificate_file *file)
{
    size_t count;

    if (!take_key(in, "edges") || !take_whole(in, &count) || !has_room(in, count, 2, "edges"))
        return false;
    file->claim.edges = file->edges = input_allocate(count + 1, sizeof(ocn_edge), in->report);
    file->claim.edge_count = count;
    for (size_t k = 0; file->edges && k < count; k++)
        if (!take_whole(in, &file->edges[k].from) || !take_whole(in, &file->edges[k].to))
            return false;
    return file->edges != NULL;
}

/* The values and, after them, the name share one allocation. */
static bool take_block(cursor *in, ocn_multipliers *block, double **memory)
{
    char name[WORD_SIZE];

    if (!take_key(in, "block"))
        return false;
    memcpy(name, take_word(in), WORD_SIZE);
    if (name[0] == '\0' || name[strspn(name, "abcdefghijklmnopqrstuvwxyz_")] != '\0')
        return refuse_word(in, "the name of a block");
    if (!take_whole(in, &block->rows) || !take_whole(in, &block->columns) ||
        !has_room(in, block->rows, block->columns, "numbers"))
        return false;

    const size_t count = block->rows * block->columns;
    double *values = input_allocate(count + WORD_SIZE / sizeof(double), sizeof(double), in->report);
    if (!values)
        return false;
    block->values = *memory = values;
    block->name = memcpy(values + count, name, WORD_SIZE);
    for (size_t k = 0; k < count; k++)
        if (!take_number(in, &values[k]))
            return false;
    return true;
}

static bool take_proof(cursor *in, certificate_file *file)
{
    size_t count;

    if (!take_key(in, "blocks") || !take_whole(in, &count) || !has_room(in, count, 4, "blocks"))
        return false;
    file->claim.proof = file->blocks = input_allocate(count + 1, sizeof *file->blocks, in->report);
    file->values = input_allocate(count + 1, sizeof *file->values, in->report);
    if (!file->blocks || !file->values)
        return false;
    file->claim.proof_count = count;
    for (size_t k = 0; k < count; k++)
        if (!take_block(in, &file->blocks[k], &file->values[k]))
            return false;
    return true;
}

static bool take_end(cursor *in)
{
    return take_key(in, "end") &&
           (*take_word(in) == '\0' ||
            REFUSE(in->report, in->line, "'%s' follows the end", SHOWN(in->word)));
}

bool certificate_parse(const text_buffer *text, certificate_file *file, read_report *report)
{
    cursor in = {text->bytes, text->bytes + text->size, 1, "", report};
    size_t version;

    *file = (certificate_file){0};
    if (take_version(&in, &version) && take_claims(&in, &file->claim) &&
        take_shape(&in, &file->problem) && take_terminals(&in, file) &&
        (version == CERTIFICATE_PLAIN || take_rules(&in, file)) && take_edges(&in, file) &&
        take_proof(&in, file) && take_end(&in))
        return true;
    certificate_free(file);
    return false;
}

bool certificate_read(const char *path, certificate_file *file, read_report *report)
{
    text_buffer text;

    if (!text_load(path, &text, report))
        return false;

    const bool parsed = certificate_parse(&text, file, report);
    text_free(&text);
    return parsed;
}

void certificate_free(certificate_file *file)
{
    for (size_t k = 0; k < file->claim.proof_count; k++)
        free(file->values[k]);
    names_free(&file->names);
    free(file->degree);
    free(file->links);
    free(file->old_links);
    free(file->edges);
    free(file->blocks);
    free(file->values);
    *file = (certificate_file){0};
}
