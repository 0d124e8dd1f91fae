/* A VISUM matrix in the O format: a code such as "$OR;D2", a line for the mode if the code has an
 * M, one for the period, one for a factor, then lines of "origin destination flow", and perhaps
 * "$NAMES" with a line for each zone. A code with an N has no period and no factor. Comments start
 * with *. */
#include "io/flows/amounts.h"
#include "io/flows/formats.h"
#include "io/text/tokens.h"
#include "io/text/words.h"

#include <stdio.h>
#include <string.h>

enum { ENTRY_WORDS = 3 };

typedef struct {
    char word[ENTRY_WORDS][TOKEN_SIZE];
    size_t count, line; /* it may have more words than are kept; none at the end of the file */
} visum_line;

/* A dash alone is a rule. */
static void next_line(token_reader *in, visum_line *line)
{
    do {
        line->line = in->line;
        line->word[0][0] = '\0';
        for (line->count = 0; tokens_on_line(in, line->line); tokens_next(in), line->count++)
            if (line->count < ENTRY_WORDS)
                memcpy(line->word[line->count], in->word, strlen(in->word) + 1);
    } while (line->count == 1 && strcmp(line->word[0], "-") == 0);
}

/* The letters of the code, up to its options; NULL if it is none. VISUM takes 0 for O. */
static const char *letters_of(char *code)
{
    char *end = code + (*code == '$');

    if (end == code || !*end || !strchr("O0VES", *end))
        return NULL;
    end += 1 + strspn(end + 1, "MNR");
    if (*end && !(*end == ';' && end[1] >= 'A' && end[1] <= 'Z' && end[2] >= '0' && end[2] <= '9'))
        return NULL;
    *end = '\0';
    return code + 1;
}

bool looks_like_visum(const text_buffer *text)
{
    token_reader in = tokens_start(text->bytes, "*", "");
    visum_line first;

    next_line(&in, &first);
    return first.count == 1 && letters_of(first.word[0]);
}

/* Moves to the first entry. A file may lack the period and the factor, whatever its code. */
static bool read_header(token_reader *in, visum_line *line, char *factor, read_report *report)
{
    next_line(in, line);
    const char *letters = letters_of(line->word[0]);

    if (!letters)
        return REFUSE(report, line->line, "a VISUM matrix starts with a code such as $O;D3");
    if (*letters != 'O' && *letters != '0')
        return REFUSE(report, line->line,
                      "this is a VISUM matrix in the $%c format; save it in the $O format",
                      *letters);
    if (strchr(letters, 'M'))
        next_line(in, line);
    next_line(in, line);
    if (line->count != 2)
        return true;
    next_line(in, line);
    if (line->count != 1 || !is_number(line->word[0]))
        return REFUSE(report, line->line, "the period must be followed by a factor, such as 1.00");
    memcpy(factor, line->word[0], strlen(line->word[0]) + 1);
    next_line(in, line);
    return true;
}

static bool read_entry(const visum_line *line, const char *factor, flow_builder *builder)
{
    double amount;

    if (line->count != ENTRY_WORDS)
        return REFUSE(builder->report, line->line,
                      "an entry is one line of an origin, a destination and a flow; correct it, "
                      "unless the file is cut off");
    const size_t from = builder_name_token(builder, line->word[0], line->line);
    const size_t to = builder_name_token(builder, line->word[1], line->line);
    return from != NO_NAME && to != NO_NAME &&
           scaled_amount_read(builder, line->word[2], factor, line->line, &amount) &&
           builder_add(builder, from, to, amount);
}

bool visum_read(const text_buffer *text, flow_builder *builder)
{
    token_reader in = tokens_start(text->bytes, "*", "");
    char factor[TOKEN_SIZE] = "1";
    visum_line line;
    double value;

    if (!read_header(&in, &line, factor, builder->report))
        return false;
    for (; line.count && !is_among(line.word[0], "$names"); next_line(&in, &line))
        if (!read_entry(&line, factor, builder))
            return false;
    for (next_line(&in, &line); line.count; next_line(&in, &line)) {
        if (line.word[0][0] == '$')
            return REFUSE(builder->report, line.line, "a second matrix starts; keep one to a file");
        if (builder_name_token(builder, line.word[0], line.line) == NO_NAME)
            return false;
    }
    snprintf(builder->table->layout, sizeof builder->table->layout,
             "a VISUM matrix in the O format");
    if (decimal_read(factor, builder->mark, &value) && value != 1.0)
        report_note(builder->report, "each flow is multiplied by the factor %s", SHOWN(factor));
    return true;
}
