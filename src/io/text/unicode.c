#include "io/text/unicode.h"

enum { FIRST_ACCENTED = 0xC0, ACCENTED = 192, FIRST_ACCENT = 0x300 };

/* U+00C0 to U+017F as a letter and a combining accent, where '0' stands for U+0300. */
static const char letters[] = "AAAAAA CEEEEIIII NOOOOO  UUUUY  aaaaaa ceeeeiiii nooooo  uuuuy y"
                              "AaAaAaCcCcCcCcDd  EeEeEeEeEeGgGgGgGgHh  IiIiIiIiI   JjKk LlLlLl "
                              "   NnNnNn   OoOoOo  RrRrRrSsSsSsSsTtTt  UuUuUuUuUuUuWwYyYZzZzZz ";
static const char accents[] = "01238: W01280128 301238  01281  01238: W01280128 301238  01281 8"
                              "4466XX112277<<<<  446677XX<<226677WW22  334466XX7   22WW 11WW<< "
                              "   11WW<<   4466;;  11WW<<1122WW<<WW<<  334466::;;XX222281177<< ";

size_t unicode_decode(const char *bytes, size_t size, uint32_t *code)
{
    static const uint32_t least[] = {0, 0, 0x80, 0x800, 0x10000};
    const uint32_t lead = (unsigned char)bytes[0];
    const size_t length = lead >= 0xF0 ? 4 : lead >= 0xE0 ? 3 : 2;

    *code = lead;
    if (lead < 0x80)
        return 1;
    if (lead < 0xC2 || lead > 0xF4 || length > size)
        return 0;
    *code = lead & (0x7FU >> length);
    for (size_t k = 1; k < length; k++) {
        const uint32_t next = (unsigned char)bytes[k];
        if ((next & 0xC0) != 0x80)
            return 0;
        *code = *code << 6 | (next & 0x3F);
    }
    if (*code < least[length] || *code > 0x10FFFF || (*code >= 0xD800 && *code <= 0xDFFF))
        return 0;
    return length;
}

size_t unicode_encode(uint32_t code, char *bytes)
{
    static const uint32_t lead[] = {0, 0, 0xC0, 0xE0, 0xF0};
    const size_t length = code < 0x80 ? 1 : code < 0x800 ? 2 : code < 0x10000 ? 3 : 4;

    for (size_t k = length - 1; k > 0; k--, code >>= 6)
        bytes[k] = (char)(0x80 | (code & 0x3F));
    bytes[0] = (char)(lead[length] | code);
    return length;
}

uint32_t unicode_composed(uint32_t letter, uint32_t accent)
{
    if (accent < FIRST_ACCENT || accent > FIRST_ACCENT + 'X' - '0' || letter == ' ')
        return 0;
    for (uint32_t k = 0; k < ACCENTED; k++)
        if ((uint32_t)letters[k] == letter && (uint32_t)accents[k] == accent - FIRST_ACCENT + '0')
            return FIRST_ACCENTED + k;
    return 0;
}

uint32_t unicode_plain(uint32_t code)
{
    if (code >= 0xFF01 && code <= 0xFF5E)
        return code - 0xFF01 + '!';
    if (code < FIRST_ACCENTED || code >= FIRST_ACCENTED + ACCENTED)
        return code;
    return letters[code - FIRST_ACCENTED] == ' ' ? code : (uint32_t)letters[code - FIRST_ACCENTED];
}
