/* A QAPLIB instance: n, then two n by n matrices, whose rows may run over several lines. */
#include "io/flows/formats.h"
#include "io/text/decimal.h"
#include "io/text/tokens.h"

#include <stdio.h>
#include <string.h>

/* The first line has n, and in some copies the optimum and the best known value. */
typedef struct {
    token_reader body;             /* at the first word after that line */
    double size;                   /* n, or 0 if the line does not start with a whole number */
    double second;                 /* the number after it, or 0 */
    size_t line, on_line, in_body; /* that line, and the words on it and after it */
    bool numeric;                  /* the words at the top are all numbers */
} qaplib_file;

static qaplib_file survey(const text_buffer *text, bool whole)
{
    qaplib_file file = {.body = tokens_start(text->bytes, "#", ""), .numeric = true};
    double value;

    file.line = file.body.line;
    if (!whole_read(file.body.word, &file.size))
        return file;
    for (; file.body.word[0] && file.body.line == file.line; tokens_next(&file.body))
        if (file.on_line++ == 1)
            whole_read(file.body.word, &file.second);
    for (token_reader in = file.body; in.word[0] && (whole || file.in_body < 8); tokens_next(&in))
        if (file.in_body++ < 8)
            file.numeric &= decimal_read(in.word, '.', &value);
    return file;
}

static size_t words_on_line(token_reader in)
{
    size_t count = 0;

    for (const size_t line = in.line; in.word[0] && in.line == line; tokens_next(&in))
        count++;
    return count;
}

/* Whether both matrices have zeros on their diagonals. */
static bool are_hollow(const qaplib_file *file)
{
    const size_t size = (size_t)file->size;
    token_reader in = file->body;
    double value = 0.0;

    for (size_t k = 0; k < 2 * size * size && value == 0.0; k++, tokens_next(&in))
        if (k / size % size == k % size && !decimal_read(in.word, '.', &value))
            return false;
    return value == 0.0;
}

/* Lines of two or three numbers may be those of a list, below a line of its counts. */
bool looks_like_qaplib(const text_buffer *text)
{
    const qaplib_file top = survey(text, false);
    const char *tab = memchr(text->bytes, '\t', strcspn(text->bytes, "\n"));

    if (top.on_line == 1 && tab && tab[1 + strcspn(tab + 1, "\t\n")] == '\t')
        return false; /* a row of cells, all empty but one */
    if (top.size < 1.0 || !top.numeric || top.on_line > 3)
        return false;
    const size_t words = words_on_line(top.body);
    const bool as_rows = (double)words == top.size;
    if (top.on_line == 1 && (words > 3 || !words || as_rows))
        return true;
    if ((top.on_line > 1 && words <= 3 && !as_rows) ||
        (double)survey(text, true).in_body != 2.0 * top.size * top.size)
        return false;
    return top.on_line == 1 || words > 3 || are_hollow(&top) ||
           (top.on_line == 2 && words == 3 && top.second != 6.0);
}

/* Reads the next matrix into the builder, or only past it. */
static bool read_matrix(token_reader *in, size_t size, bool wanted, flow_builder *builder,
                        double *sum)
{
    for (size_t i = 0; i < size; i++)
        for (size_t j = 0; j < size; j++, tokens_next(in)) {
            double amount = 0.0;
            if ((wanted || !decimal_read(in->word, builder->mark, &amount)) &&
                !amount_read(in->word, builder->mark, in->line, &amount, builder->report))
                return false;
            if (wanted && !builder_add(builder, i, j, amount))
                return false;
            *sum += amount;
        }
    return true;
}

static bool has_two_matrices(const qaplib_file *file, flow_builder *builder)
{
    const double needed = 2.0 * file->size * file->size, found = (double)file->in_body;

    if (file->size < 1.0)
        return REFUSE(builder->report, file->line,
                      "a QAPLIB file starts with its number of terminals");
    if (!builder_may_hold(builder, file->size, file->line))
        return false;
    builder->in_doubt = found != needed;
    return found == needed ||
           REFUSE(builder->report, file->line,
                  "a QAPLIB file of size %.0f has %.0f numbers after it, but this has %.0f%s",
                  file->size, needed, found, found < needed ? "; it may be cut off" : "");
}

bool qaplib_read(const text_buffer *text, flow_builder *builder)
{
    const flow_options *options = builder->options;
    const char *choice = options->flow_count == 1 ? options->flow[0] : "";
    const int wanted = strcmp(choice, "1") == 0 ? 1 : strcmp(choice, "2") == 0 ? 2 : 0;
    qaplib_file file = survey(text, true);
    double sum[2] = {0.0, 0.0};

    if (!has_two_matrices(&file, builder))
        return false;
    const size_t size = (size_t)file.size;
    for (int k = 0; k < 2; k++)
        if (!read_matrix(&file.body, size, wanted == k + 1, builder, &sum[k]))
            return false;
    builder->in_doubt = !wanted && size > 2 && words_on_line(survey(text, false).body) <= 3;
    if (!wanted)
        return REFUSE(builder->report, 0,
                      "a QAPLIB file has two matrices, and either may be the flow (these add up to "
                      "%.10g and %.10g); choose with --flow 1 or --flow 2",
                      sum[0], sum[1]);
    snprintf(builder->table->layout, sizeof builder->table->layout,
             "the %s matrix of a QAPLIB file", wanted == 1 ? "first" : "second");
    return builder_number_terminals(builder, size);
}
