#include "io/flows/column_signs.h"

#include "io/flows/amounts.h"
#include "io/text/allocate.h"
#include "io/text/words.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

/* The counts are of the cells at the top, and the rest is of all the numbers. */
typedef struct {
    size_t numbers, words, dates; /* the dates are among the words */
    size_t marks, withheld;
    size_t positives, rises, falls;
    double least, least_positive, most, last;
    bool has_fraction;
} cell_survey;

/* Whether the text is like 2024-05-01, 1/5/24 or 8:30, with any time or zone after it. */
static bool is_date(const char *text)
{
    size_t run[3] = {0}, count = 0;
    const char mark = text[strspn(text, "0123456789")];

    if (!mark || !strchr("-/.:", mark))
        return false;
    for (; count < 3 && (!count || *text == mark); text += run[count++]) {
        text += count > 0;
        run[count] = strspn(text, "0123456789");
    }
    if (*text == mark || !run[0] || !run[1] || run[1] > 2)
        return false;
    if (mark == ':')
        return run[0] <= 2 && run[1] == 2;
    return run[0] == 4 ? run[2] == 1 || run[2] == 2
                       : run[0] <= 2 && (run[2] == 4 || (run[2] == 2 && mark == '/'));
}

/* Whether the numbers are all years, dates such as 20240501, or Unix times from 1989 to 2039.
 * A 0 is a time that is not known. */
static bool are_times(const cell_survey *cells)
{
    static const double year[] = {1.0, 1e2, 1e4, 1e6, 1e8, 1e10}, second[] = {1.0, 1e3, 1e6, 1e9};
    bool times = false;

    for (size_t k = 0; k < sizeof year / sizeof *year && !cells->has_fraction; k++)
        times |= cells->least_positive >= 1800.0 * year[k] && cells->most < 2100.0 * year[k];
    for (size_t k = 0; k < sizeof second / sizeof *second; k++)
        times |= cells->least_positive >= 6e8 * second[k] && cells->most < 2.2e9 * second[k];
    return times;
}

static void survey_cell(cell_survey *cells, const char *text)
{
    const bool sampled = cells->numbers + cells->words < SAMPLE_ROWS;
    double value;

    if (!sampled && cells->words > cells->numbers)
        return;
    if (decimal_read(text, '.', &value) || decimal_read(text, ',', &value)) {
        if (!cells->numbers)
            cells->least = cells->most = cells->last = value;
        cells->numbers += sampled;
        cells->rises += value > cells->last;
        cells->falls += value < cells->last;
        cells->least = fmin(cells->least, value);
        cells->most = fmax(cells->most, value);
        if (value > 0.0 && (value < cells->least_positive || cells->least_positive == 0.0))
            cells->least_positive = value;
        cells->positives += value > 0.0;
        cells->last = value;
        cells->has_fraction |= value != floor(value);
    } else if (sampled && !is_missing(text)) {
        *(is_mark(text)       ? &cells->marks
          : is_withheld(text) ? &cells->withheld
                              : &cells->words) += 1;
        cells->dates += is_date(text);
    }
}

static unsigned long sign_if(bool holds, unsigned long sign)
{
    return holds ? sign : 0;
}

static unsigned long cell_signs(const cell_survey *cells)
{
    const bool filled = cells->numbers || cells->words || cells->marks || cells->withheld;

    if (!cells->numbers || cells->numbers < cells->words)
        return sign_if(filled, PRESENT | FILLED | TEXT) |
               sign_if(cells->marks && !cells->words, MARKS) |
               sign_if(2 * cells->dates > cells->words, TIME_CELLS | SAYS_TIME);
    return PRESENT | FILLED | sign_if(cells->most > 0.0, NUMBERS) |
           sign_if(cells->least == 0.0 && cells->most == 1.0 && !cells->has_fraction, FLAG) |
           sign_if(cells->least == 1.0 && cells->most == 1.0, ONES) |
           sign_if(cells->least < 0.0, NEGATIVE) |
           sign_if(cells->rises >= 3 && !cells->falls, RISING) |
           sign_if(cells->positives >= 3 && are_times(cells), TIME_CELLS);
}

/* "Trips a day" is a flow, but "traffic year" above years is not. */
static unsigned long signs_of(const char *header, const cell_survey *cells)
{
    unsigned long signs = cell_signs(cells);
    const bool trait = has_word(header, WORD_TRAIT);
    const bool flow = has_word(header, WORD_FLOW) || (has_word(header, WORD_COUNTED) && !trait);
    const bool time = has_word(header, WORD_TIME) ||
                      (has_word(header, WORD_PERIOD) && (!flow || (signs & TIME_CELLS)));
    const bool other = has_word(header, WORD_CODE) || has_word(header, WORD_MEASURE);

    signs |= sign_if(*header, PRESENT) | sign_if(names_end(header, true), ORIGIN) |
             sign_if(names_end(header, false), DESTINATION) |
             sign_if(!may_name_terminals(header), NO_TERMINAL);
    signs |= sign_if(flow && !time && !other, SAYS_FLOW) | sign_if(time, SAYS_TIME) |
             sign_if(other, SAYS_OTHER) | sign_if(trait, SAYS_TRAIT);
    return signs | sign_if(is_word(header, WORD_FLOW), FLOW_WORD | MAY_BE_FLOW) |
           sign_if((signs & NUMBERS) && !time && !other, MAY_BE_FLOW);
}

unsigned long *column_signs(const list_columns *list, read_report *report)
{
    cell_survey *survey = input_allocate(list->width, sizeof *survey, report);
    unsigned long *signs = survey ? input_allocate(list->width, sizeof *signs, report) : NULL;

    for (size_t r = list->first; r < list->end && signs; r++)
        for (size_t c = 0; c < csv_filled(list->cells, r) && c < list->width; c++)
            survey_cell(&survey[c], csv_cell(list->cells, r, c));
    for (size_t c = 0; c < list->width && signs; c++)
        signs[c] = signs_of(column_header(list, c), &survey[c]);
    free(survey);
    return signs;
}
