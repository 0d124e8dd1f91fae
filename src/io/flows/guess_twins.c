/* Names that a program has respelled in one column of a list: 1.0 for 1, 1001 for 01001, and
 * East.Asia for East Asia. */
#include "io/flows/guess.h"
#include "io/text/allocate.h"

#include <stdlib.h>
#include <string.h>

/* Habits of spelling. Those up to SMALL_LETTER are lost in respelling, and the others gained. */
enum {
    BLANK = 1 << 0,
    LEADING_ZERO = 1 << 1,
    ACCENT = 1 << 2,
    SMALL_LETTER = 1 << 3,
    ZERO_FRACTION = 1 << 4,
    R_PREFIX = 1 << 5,
    POINT = 1 << 6,
    UNDERSCORE = 1 << 7,
    CAPITAL = 1 << 8
};

typedef struct {
    const name_table *names;
    size_t *twin;       /* of each name: the one whose spelling it takes, plus 1; or 0 */
    unsigned exclusive; /* the habits that just one column has */
    char *buffer;       /* for a name */
} respelling;

/* The bytes of a whole number before its ".0", or 0 for any other name. */
static size_t before_zero_fraction(const char *name)
{
    const size_t sign = *name == '-', length = sign + strspn(name + sign, "0123456789");
    const char *rest = name + length;

    return length > sign && rest[0] == '.' && rest[1] && !rest[1 + strspn(rest + 1, "0")] ? length
                                                                                          : 0;
}

static unsigned habits_of(const char *name)
{
    const bool then_digit = name[1] >= '0' && name[1] <= '9';
    unsigned habits = 0;

    if (then_digit)
        habits = *name == '0' ? LEADING_ZERO : *name == 'X' || *name == 'V' ? R_PREFIX : 0;
    if (before_zero_fraction(name))
        return habits | ZERO_FRACTION;
    for (; *name; name++)
        habits |= *name == ' '                   ? BLANK
                  : *name == '.'                 ? POINT
                  : *name == '_'                 ? UNDERSCORE
                  : *name >= 'a' && *name <= 'z' ? SMALL_LETTER
                  : *name >= 'A' && *name <= 'Z' ? CAPITAL
                  : (unsigned char)*name >= 0x80 ? ACCENT
                                                 : 0U;
    return habits;
}

/* Whether a is the spelling that b was made from, by the first habit that parts them. */
static bool is_original(unsigned a, unsigned b)
{
    const unsigned differ = a ^ b, first = differ & (~differ + 1);

    return (first <= SMALL_LETTER) == ((a & first) != 0);
}

/* The names that have one key. Only the first two are kept. */
typedef struct {
    size_t name[2], count;
} namesakes;

static size_t group_by_key(const name_table *names, namesakes *group, read_report *report)
{
    name_table keys = {0};
    char key[1 + KEY_SIZE] = "-"; /* a sign is part of a name */

    for (size_t i = 0; i < names->count && report->status == READ_OK; i++) {
        const size_t length = strlen(label_key(key + 1, names->name[i]));
        if (!length || length + 8 > KEY_SIZE)
            continue;
        const size_t k = names_add(&keys, key + (*names->name[i] != '-'));
        if (k == NO_NAME)
            report_no_memory(report);
        else if (group[k].count++ < 2)
            group[k].name[group[k].count - 1] = i;
    }
    const size_t count = keys.count;
    names_free(&keys);
    return count;
}

/* Fills plan->twin. Returns the number of pairs, and the habits that part them; but a blank only
 * where another mark stands in its place. */
static size_t find_pairs(const respelling *plan, const unsigned char *sides, unsigned *parting,
                         read_report *report)
{
    namesakes *group = input_allocate(plan->names->count, sizeof *group, report);
    const size_t groups = group ? group_by_key(plan->names, group, report) : 0;
    size_t pairs = 0;

    for (size_t k = 0; k < groups; k++) {
        const size_t *name = group[k].name;
        if (group[k].count != 2 || (sides[name[0]] & sides[name[1]]))
            continue;
        const unsigned a = habits_of(plan->names->name[name[0]]) & plan->exclusive;
        const unsigned b = habits_of(plan->names->name[name[1]]) & plan->exclusive;
        if (a != b) {
            plan->twin[name[is_original(a, b)]] = 1 + name[!is_original(a, b)];
            const bool as_long =
                strlen(plan->names->name[name[0]]) == strlen(plan->names->name[name[1]]);
            *parting |= (a ^ b) & (as_long ? ~0U : ~(unsigned)BLANK);
            pairs++;
        }
    }
    free(group);
    return pairs;
}

/* A number that has no twin loses its ".0" too. */
static const char *true_name(const void *context, size_t terminal)
{
    const respelling *plan = context;
    const size_t twin = plan->twin[terminal];
    const char *name = plan->names->name[twin ? twin - 1 : terminal];
    const size_t length = plan->exclusive & ZERO_FRACTION ? before_zero_fraction(name) : 0;

    if (!length)
        return name;
    memcpy(plan->buffer, name, length);
    plan->buffer[length] = '\0';
    return names_find(plan->names, plan->buffer) == NO_NAME ? plan->buffer : name;
}

bool guess_twins(flow_builder *builder, const unsigned char *sides)
{
    const name_table *names = &builder->table->names;
    char buffer[MOST_NAME_BYTES + 1] = "";
    respelling plan = {names, NULL, 0, buffer};
    unsigned habits[4] = {0}, parting = 0; /* by `sides` */
    bool columns_meet = false;

    for (size_t i = 0; i < names->count; i++) {
        habits[sides[i]] |= habits_of(names->name[i]);
        columns_meet |= sides[i] == (AS_ORIGIN | AS_DESTINATION);
    }
    plan.exclusive =
        (habits[AS_ORIGIN] ^ habits[AS_DESTINATION]) & ~habits[AS_ORIGIN | AS_DESTINATION];
    if (!plan.exclusive)
        return true;
    plan.twin = input_allocate(names->count, sizeof *plan.twin, builder->report);
    const size_t pairs = plan.twin ? find_pairs(&plan, sides, &parting, builder->report) : 0;
    if (pairs > 1 || (parting & (BLANK | ZERO_FRACTION | (columns_meet ? LEADING_ZERO : 0)))) {
        size_t example = 0;
        while (!plan.twin[example])
            example++;
        report_note(builder->report,
                    "%zu name%s respelled in one column, as \"%s\" for \"%s\", joined (or use "
                    "--keep-names)",
                    pairs, plural(pairs), SHOWN(names->name[example]),
                    SHOWN(names->name[plan.twin[example] - 1]));
        builder_rename(builder, true_name, &plan);
    }
    free(plan.twin);
    return builder->report->status == READ_OK;
}
