/* Characters, and their bytes in UTF-8. */
#ifndef IO_UNICODE_H
#define IO_UNICODE_H

#include <stddef.h>
#include <stdint.h>

/* Sets *code to the character at the start of `size` bytes, at least 1, and returns its length.
 * Returns 0 if they are not UTF-8. For a string, any size of 4 or more will do. */
size_t unicode_decode(const char *bytes, size_t size, uint32_t *code);

/* Writes the 1 to 4 bytes of a character, and returns how many. */
size_t unicode_encode(uint32_t code, char *bytes);

/* The one Latin character for a letter and a combining accent, or 0. */
uint32_t unicode_composed(uint32_t letter, uint32_t accent);

/* The ASCII letter under an accent, or behind a full-width form; else the character itself. */
uint32_t unicode_plain(uint32_t code);

#endif
