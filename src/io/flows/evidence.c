#include "io/flows/evidence.h"

#include "io/flows/amounts.h"
#include "io/text/csv_name.h"
#include "io/text/words.h"

#include <string.h>

/* A header is sought in so many columns. */
enum { SAMPLE_COLUMNS = 256 };

static size_t sampled_columns(const csv_table *cells, size_t row)
{
    return csv_filled(cells, row) < SAMPLE_COLUMNS ? csv_filled(cells, row) : SAMPLE_COLUMNS;
}

bool may_name_terminals(const char *header)
{
    return !has_word(header, WORD_FLOW) && !has_word(header, WORD_TIME) &&
           !has_word(header, WORD_PERIOD) && !has_word(header, WORD_MEASURE);
}

bool names_end(const char *header, bool is_from)
{
    return has_word(header, is_from ? WORD_FROM : WORD_TO) &&
           !has_word(header, is_from ? WORD_TO : WORD_FROM) && may_name_terminals(header);
}

bool row_names_ends(const csv_table *cells, size_t row, bool bare)
{
    bool from = false, to = false;

    for (size_t c = 0; c < sampled_columns(cells, row); c++) {
        const char *text = csv_cell(cells, row, c);
        from |= bare ? is_word(text, WORD_FROM) : names_end(text, true);
        to |= bare ? is_word(text, WORD_TO) : names_end(text, false);
    }
    return from && to;
}

bool has_row_numbers(const csv_table *cells, size_t first)
{
    double before = -1.0;

    for (size_t r = first; r < csv_sample_end(cells, first); r++) {
        double number;
        if (!whole_read(csv_cell(cells, r, 0), &number) || number <= before)
            return false;
        before = number;
    }
    return true;
}

bool has_number(const csv_table *cells, size_t row)
{
    for (size_t c = 0; c < sampled_columns(cells, row); c++)
        if (is_number(csv_cell(cells, row, c)))
            return true;
    return false;
}

const char *label_key(char key[KEY_SIZE], const char *label)
{
    label = cell_name(label);
    const bool prefixed = (*label == 'X' || *label == 'V') && label[1] >= '0' && label[1] <= '9';
    return name_key(key, KEY_SIZE, label + prefixed);
}

double value_of(const char *text)
{
    double value;

    return decimal_read(text, '.', &value) || decimal_read(text, ',', &value) ? value : 0.0;
}

bool is_entry(const char *text)
{
    return is_number(text) || is_withheld(text) || is_mark(text);
}

bool has_values(const csv_table *cells, size_t row)
{
    size_t numbers = 0, words = 0, marks = 0, others = 0;

    for (size_t c = 1; c < csv_filled(cells, row); c++) {
        const char *text = csv_cell(cells, row, c);
        numbers += is_number(text);
        if (is_value(text))
            continue;
        marks += is_mark(text);
        others += !is_mark(text);
        words += is_number(csv_cell(cells, row + 1, c)) && is_entry(csv_cell(cells, row, 0))
                     ? 1
                     : csv_filled(cells, row);
    }
    return numbers > words || (marks > 1 && !numbers && !others && !has_number(cells, row + 1));
}

bool is_hollow(const csv_table *cells, size_t row, size_t column, size_t size)
{
    for (size_t k = 0; k < size; k++) {
        const char *text = csv_cell(cells, row + k, column + k);
        if (!is_entry(text) || value_of(text) != 0.0)
            return false;
    }
    return true;
}

bool is_symmetric(const csv_table *cells, size_t row, size_t column, size_t size)
{
    for (size_t i = 0; i < size; i++)
        for (size_t j = 0; j < size && column + j < csv_filled(cells, row + i); j++) {
            const char *a = csv_cell(cells, row + i, column + j);
            const char *b = csv_cell(cells, row + j, column + i);
            if (strcmp(a, b) != 0 && (!is_value(a) || !is_value(b) || value_of(a) != value_of(b)))
                return false;
        }
    return true;
}

bool counts_up(const csv_table *cells, size_t row, size_t column)
{
    double first = 2.0, number;
    char key[KEY_SIZE];

    whole_read(label_key(key, csv_cell(cells, row, column)), &first);
    for (size_t c = column; c < csv_filled(cells, row); c++) {
        const char *text = csv_cell(cells, row, c);
        if (!whole_read(text + (*text == 'V' || *text == 'X'), &number) ||
            number != first + (double)(c - column))
            return false;
    }
    return first <= 1.0;
}

bool comes_again(const csv_table *cells, size_t row, size_t column)
{
    const char *text = csv_cell(cells, row, column);

    for (size_t r = row + 1; r < cells->rows && *text; r++)
        for (size_t c = 0; c < csv_filled(cells, r); c++)
            if (strcmp(csv_cell(cells, r, c), text) == 0)
                return true;
    return false;
}

column_overlap overlap_of(const csv_table *cells, size_t first, size_t end, size_t a, size_t b,
                          read_report *report)
{
    name_table seen[2] = {{0}, {0}};
    column_overlap found = {0, 0, 0};

    for (size_t r = first; r < end; r++)
        if (names_add(&seen[0], csv_cell(cells, r, a)) == NO_NAME ||
            names_add(&seen[1], csv_cell(cells, r, b)) == NO_NAME)
            report_no_memory(report);
    for (size_t i = 0; i < seen[0].count; i++)
        found.common += names_find(&seen[1], seen[0].name[i]) != NO_NAME;
    found.in_first = seen[0].count;
    found.in_second = seen[1].count;
    names_free(&seen[0]);
    names_free(&seen[1]);
    return found;
}
