/* Names that are nearly the same. */
#include "io/text/names.h"
#include "io/text/unicode.h"

#include <stdbool.h>
#include <string.h>

static bool is_digit(uint32_t code)
{
    return code >= '0' && code <= '9';
}

/* A Latin, Greek or Cyrillic letter in lower case; 0 for a blank or a mark of punctuation. */
static uint32_t folded(uint32_t code)
{
    code = unicode_plain(code);
    if ((code >= 'A' && code <= 'Z') || (code >= 0xC0 && code <= 0xDE) ||
        (code >= 0x391 && code <= 0x3A9) || (code >= 0x410 && code <= 0x42F))
        return code + 0x20;
    if (code < 0xC0)
        return is_digit(code) || (code >= 'a' && code <= 'z') ? code : 0;
    return (code >= 0x2000 && code <= 0x206F) || code == 0x3000 ? 0 : code;
}

/* Whether the text is ".0", as in a whole number that went through floating point. */
static bool is_zero_fraction(const char *text)
{
    return text[0] == '.' && text[1] == '0' && text[1 + strspn(text + 1, "0")] == '\0';
}

const char *name_key(char *key, size_t size, const char *name)
{
    size_t used = 0;
    bool in_number = false;

    while (*name && used + 6 < size && !(in_number && is_zero_fraction(name))) {
        uint32_t code;
        const size_t length = unicode_decode(name, 4, &code);
        name += length ? length : 1;
        code = folded(code);
        if (code == '0' && !in_number && is_digit((unsigned char)*name))
            continue;
        if (is_digit(code) && !in_number && used && is_digit((unsigned char)key[used - 1]))
            key[used++] = ' '; /* "1-12" is not "11-2" */
        if (code)
            used += unicode_encode(code, key + used);
        in_number = is_digit(code);
    }
    key[used] = '\0';
    return key;
}

/* Whether so many slips turn a into b: a byte added, lost or changed, or two swapped. */
static bool within_slips(const char *a, const char *b, int slips) /* NOLINT(misc-no-recursion) */
{
    while (*a && *a == *b) {
        a++;
        b++;
    }
    if (!*a || !*b)
        return strlen(a) + strlen(b) <= (size_t)slips;
    return slips > 0 && (within_slips(a + 1, b, slips - 1) || within_slips(a, b + 1, slips - 1) ||
                         within_slips(a + 1, b + 1, slips - 1) ||
                         (a[0] == b[1] && a[1] == b[0] && within_slips(a + 2, b + 2, slips - 1)));
}

size_t names_near(const name_table *names, const char *name)
{
    char key[KEY_SIZE], other[KEY_SIZE];
    const size_t length = strlen(name_key(key, sizeof key, name));
    const int most_slips = length >= 7 ? 2 : length >= 3 ? 1 : 0;

    for (int slips = 0; slips <= most_slips && length; slips++)
        for (size_t i = 0; i < names->count; i++)
            if (within_slips(key, name_key(other, sizeof other, names->name[i]), slips))
                return i;
    return NO_NAME;
}
