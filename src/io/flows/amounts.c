#include "io/flows/amounts.h"

#include "io/text/tokens.h"
#include "io/text/words.h"

#include <float.h>
#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { FACTOR_SIZE = 32 };

/* The last are two ticks, two crosses and three bullets. */
static bool is_yes(const char *text)
{
    return is_among(text, "x true yes wahr * \xE2\x9C\x93 \xE2\x9C\x94 \xC3\x97 \xE2\x9C\x97 "
                          "\xE2\x80\xA2 \xE2\x97\x8F \xE2\x96\xA0");
}

bool is_mark(const char *text)
{
    return is_yes(text) || is_among(text, "false no falsch");
}

bool is_withheld(const char *text)
{
    return is_missing(text) || is_among(text, "n n.a. (n) (na) (x) (d) (s) [c] [x] [z] : ... "
                                              "\xE2\x80\xA6 missing suppressed");
}

bool amounts_read(amount_reader *in, const char *text, size_t line, bool on_diagonal,
                  double *amount)
{
    const flow_builder *builder = in->builder;

    if (on_diagonal) {
        const bool valid =
            decimal_read(text, builder->mark, amount) && *amount >= 0.0 && *amount <= DBL_MAX;
        in->unread_diagonal += !valid && !is_missing(text) && (!is_mark(text) || is_yes(text));
        *amount = valid ? *amount : 0.0;
    } else if ((*text >= '0' && *text <= '9') || !(is_withheld(text) || is_mark(text))) {
        if (!amount_read(text, builder->mark, line, amount, builder->report))
            return false;
        in->has_numbers |= *amount > 0.0;
    } else if (is_mark(text)) {
        *amount = is_yes(text);
        in->mark = in->mark.text ? in->mark : (decimal_sample){text, line};
    } else {
        *amount = 0.0;
        if (*text && in->missing_count++ == 0)
            in->missing = (decimal_sample){text, line};
    }
    return !in->mark.text || !in->has_numbers ||
           REFUSE(builder->report, in->mark.line,
                  "the flow \"%s\" is a mark among numbers; write a number for it",
                  SHOWN(in->mark.text));
}

void amounts_note(const amount_reader *in)
{
    read_report *report = in->builder->report;

    if (in->mark.text)
        report_note(report, "the cells are marks, and each that is set counts 1");
    if (in->missing_count)
        report_note(report, "%zu missing count%s read as 0, such as \"%s\" on line %zu",
                    in->missing_count, plural(in->missing_count), SHOWN(in->missing.text),
                    in->missing.line);
    if (in->unread_diagonal)
        report_note(report, "%zu cell%s from a terminal to itself ignored", in->unread_diagonal,
                    plural(in->unread_diagonal));
}

bool plain_amount_read(const flow_builder *builder, const char *text, size_t line, double *amount)
{
    const size_t length = strlen(text), exponent = strcspn(text, "dD");
    char copy[TOKEN_SIZE];

    if (exponent < length && length < sizeof copy) {
        memcpy(copy, text, length + 1);
        copy[exponent] = 'e';
        text = is_number(copy) ? copy : text;
    }
    if (!text[strspn(text, builder->mark == '.' ? "0123456789+-eE." : "0123456789+-eE,")] ||
        !is_number(text))
        return amount_read(text, builder->mark, line, amount, builder->report);
    if (builder->mark == '.' && !strpbrk(text, ".'") && decimal_read(text, ',', amount))
        return REFUSE(builder->report, line,
                      "this format has no thousands marks; if the comma in \"%s\" is decimal, use "
                      "--decimal comma, and else delete it",
                      SHOWN(text));
    return REFUSE(builder->report, line, "this format has no thousands marks, but \"%s\" has one",
                  SHOWN(text));
}

/* Writes the values of a number's digits, the last one first, and returns how many there are. Adds
 * the power of ten of that last one to *exponent. */
static size_t take_digits(const char *number, char mark, unsigned char *digit, double *exponent)
{
    const size_t end = strcspn(number, "eEdD");
    size_t count = 0;

    *exponent += number[end] ? strtod(number + end + 1, NULL) : 0.0;
    for (size_t k = end; k-- > 0;)
        if (number[k] == mark)
            *exponent -= (double)count;
        else if (number[k] >= '0' && number[k] <= '9')
            digit[count++] = (unsigned char)(number[k] - '0');
    return count;
}

bool scaled_amount_read(const flow_builder *builder, const char *text, const char *factor,
                        size_t line, double *amount)
{
    unsigned char a[TOKEN_SIZE], b[FACTOR_SIZE];
    char product[TOKEN_SIZE + 2 * FACTOR_SIZE];
    double scale, exponent = 0.0;

    if (strlen(factor) >= FACTOR_SIZE)
        return REFUSE(builder->report, line, "the factor %s has too many digits; round it",
                      SHOWN(factor));
    if (!plain_amount_read(builder, factor, line, &scale) ||
        !plain_amount_read(builder, text, line, amount))
        return false;
    if (scale == 1.0)
        return true;
    const size_t a_count = take_digits(text, builder->mark, a, &exponent);
    const size_t b_count = take_digits(factor, builder->mark, b, &exponent),
                 count = a_count + b_count;
    for (size_t k = 0, carry = 0; k < count; k++, carry /= 10) {
        for (size_t j = 0; j < b_count && j <= k; j++)
            carry += k - j < a_count ? (size_t)a[k - j] * b[j] : 0;
        product[count - 1 - k] = (char)('0' + carry % 10);
    }
    snprintf(product + count, FACTOR_SIZE, "e%.0f", fmax(-9999.0, fmin(exponent, 9999.0)));
    return amount_read(product, builder->mark, line, amount, builder->report);
}
