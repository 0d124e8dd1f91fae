#include "io/text/decimal.h"

#include "io/text/words.h"

#include <float.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>

enum { MOST_NUMBER_BYTES = 400, EXACT_DIGITS = 15, MANY = 20 };

static size_t count_digits(const char *text)
{
    size_t count = 0;

    while (text[count] >= '0' && text[count] <= '9')
        count++;
    return count;
}

bool whole_read(const char *text, double *value)
{
    const size_t digits = count_digits(text);

    if (digits == 0 || digits > EXACT_DIGITS || text[digits])
        return false;
    for (*value = 0.0; *text; text++)
        *value = 10.0 * *value + (*text - '0');
    return true;
}

/* The length of the thousands separator at the start of the text, or 0. */
static size_t separator_length(const char *text, char mark)
{
    /* A no-break space, a narrow one, a thin space and a curly apostrophe. */
    static const char wide[][4] = {"\xC2\xA0", "\xE2\x80\xAF", "\xE2\x80\x89", "\xE2\x80\x99"};

    if (*text == (mark == '.' ? ',' : '.') || *text == ' ' || *text == '\'')
        return 1;
    for (size_t k = 0; k < sizeof wide / sizeof *wide && (unsigned char)*text >= 0x80; k++)
        if (strncmp(text, wide[k], strlen(wide[k])) == 0)
            return strlen(wide[k]);
    return 0;
}

static void move_bytes(const char **text, char **out, size_t count)
{
    memcpy(*out, *text, count);
    *text += count;
    *out += count;
}

/* Moves the digits of the whole part. Groups are of three, or as in India: 12,34,567. */
static bool move_whole_part(const char **text, char mark, char **out)
{
    const char *first = *text;
    const size_t leading = count_digits(first), length = separator_length(first + leading, mark);
    size_t group = 0;

    move_bytes(text, out, leading);
    if (!length)
        return true;
    if (leading == 0 || leading > 3 || *first == '0')
        return false;
    while (strncmp(*text, first + leading, length) == 0) {
        *text += length;
        group = count_digits(*text);
        if (group != 3 && !(group == 2 && first[leading] == ','))
            return false;
        move_bytes(text, out, group);
    }
    return group == 3;
}

bool decimal_read(const char *text, char mark, double *value)
{
    char plain[MOST_NUMBER_BYTES + 1], *out = plain, *end;

    if (whole_read(text, value))
        return true;
    if (strlen(text) > MOST_NUMBER_BYTES)
        return false;
    move_bytes(&text, &out, *text == '+' || *text == '-');
    if (!move_whole_part(&text, mark, &out))
        return false;
    if (*text == mark) {
        *out++ = '.';
        text++;
        move_bytes(&text, &out, count_digits(text));
    }
    if (*text == 'e' || *text == 'E') {
        move_bytes(&text, &out, text[1] == '+' || text[1] == '-' ? 2 : 1);
        move_bytes(&text, &out, count_digits(text));
    }
    if (*text)
        return false;
    *out = '\0';
    *value = strtod(plain, &end);
    return end != plain && end == out;
}

bool is_number(const char *text)
{
    double value;

    return decimal_read(text, '.', &value) || decimal_read(text, ',', &value);
}

bool is_missing(const char *text)
{
    return !*text || (!count_digits(text) &&
                      is_among(text, "na n/a nan null none <na> #n/a #nv \\n - -- . .. "
                                     "\xE2\x80\x93 \xE2\x80\x94"));
}

bool is_value(const char *text)
{
    return is_number(text) || is_missing(text);
}

void decimal_observe(decimal_signs *signs, const char *text, size_t line)
{
    const size_t digits = count_digits(text);
    double value;

    if (!text[digits]) {
        signs->small += digits > 0 && digits <= 3 && *text != '0';
        signs->large += digits > 3;
        return;
    }
    const char *mark = strpbrk(text, ".,");
    if (!mark ||
        (*mark == '.' && signs->point.text && !strpbrk(mark + 1, ".,") && !signs->comma.text))
        return; /* nothing to learn */
    const bool point = decimal_read(text, '.', &value), comma = decimal_read(text, ',', &value);
    decimal_sample *sample = !comma         ? &signs->point
                             : !point       ? &signs->comma
                             : *mark == '.' ? &signs->open_point
                                            : &signs->open_comma;
    signs->open += point && comma;
    if ((point || comma) && !sample->text)
        *sample = (decimal_sample){text, line};
}

/* The mark when no number shows it, or 0 if there is no telling. Marks set off thousands if many
 * have three digits after them, among more bare numbers that all stay below 1000. Semicolons come
 * from the countries of the decimal comma, so a point means little there. */
static char likely_mark(const decimal_signs *signs, char separator)
{
    if (separator == ',' || !signs->open)
        return '.';
    if (signs->open_comma.text && signs->open_point.text)
        return '\0';
    if (signs->open >= MANY && signs->small >= signs->open && !signs->large)
        return signs->open_comma.text ? '.' : ',';
    return signs->open_comma.text || separator == ';' ? '\0' : '.';
}

bool decimal_mark(const decimal_signs *signs, char separator, char *mark, read_report *report)
{
    const decimal_sample *point = &signs->point, *comma = &signs->comma;
    const decimal_sample *open = signs->open_comma.text ? &signs->open_comma : &signs->open_point;

    if (*mark)
        return true;
    if (point->text && comma->text)
        return REFUSE(report, comma->line,
                      "\"%s\" needs a decimal comma, but \"%s\" on line %zu needs a decimal "
                      "point; write all numbers in one way",
                      SHOWN(comma->text), SHOWN(point->text), point->line);
    *mark = (char)(point->text ? '.' : comma->text ? ',' : likely_mark(signs, separator));
    if (!*mark)
        return REFUSE(report, open->line,
                      "the mark in \"%s\" may be decimal or set off thousands; choose with "
                      "--decimal point or --decimal comma",
                      SHOWN(open->text));
    if (comma->text)
        report_note(report, "the decimal mark is a comma, as in \"%s\"", SHOWN(comma->text));
    else if (*mark == ',')
        report_note(report, "the point in \"%s\" sets off thousands (or use --decimal point)",
                    SHOWN(open->text));
    else if (signs->open_comma.text)
        report_note(report, "the comma in \"%s\" sets off thousands (or use --decimal comma)",
                    SHOWN(open->text));
    else if (open->text && !point->text && separator != ',')
        report_note(report, "the point in \"%s\" is decimal (or use --decimal comma)",
                    SHOWN(open->text));
    return true;
}

/* The decimal places that a number needs: 1 for 2.50, 3 for 1e-3, and 0 or fewer if it is whole. */
static double places_of(const char *number, char mark)
{
    const char *exponent = number + strcspn(number, "eEdD"), *last = exponent;
    const char *point = strchr(number, mark) ? strchr(number, mark) : exponent;

    while (last > number && (last[-1] == '0' || last[-1] == mark))
        last--;
    return (double)(last - point - (last > point)) - (*exponent ? strtod(exponent + 1, NULL) : 0.0);
}

bool amount_read(const char *text, char mark, size_t line, double *amount, read_report *report)
{
    const bool read = decimal_read(text, mark, amount);

    if (read && *amount > 0.0)
        report->places = fmax(report->places, places_of(text, mark));
    if (read && *amount >= 0.0 && *amount <= DBL_MAX)
        return true;
    if (read && *amount < 0.0)
        return REFUSE(report, line, "the flow %s is negative; a flow is 0 or more", SHOWN(text));
    if (read || is_among(text + (*text == '-' || *text == '+'), "inf infinity nan"))
        return REFUSE(report, line, "the flow %s is not a finite number; correct it, or write 0",
                      SHOWN(text));
    if (is_number(text))
        return REFUSE(report, line,
                      "\"%s\" is no number with a decimal %s; correct it, or check --decimal",
                      SHOWN(text), mark == '.' ? "point" : "comma");
    return REFUSE(report, line, "the flow \"%s\" is not a number; correct it, or write 0",
                  SHOWN(text));
}
