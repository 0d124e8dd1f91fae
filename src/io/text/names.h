/* Distinct names, numbered from 0 in the order in which they were added. */
#ifndef IO_NAMES_H
#define IO_NAMES_H

#include <stddef.h>
#include <stdint.h>

#define NO_NAME SIZE_MAX

/* Start from {0}. */
typedef struct {
    char **name;
    size_t count;
    size_t *slot; /* an open hash table of numbers plus one */
    size_t slots;
} name_table;

/* The name's number, or NO_NAME. */
size_t names_find(const name_table *names, const char *name);

/* The name's number, after adding a copy if it is new. NO_NAME if there is no memory. */
size_t names_add(name_table *names, const char *name);

/* The number of a name that may have been meant, or NO_NAME: one that differs only in letter case,
 * blanks, punctuation or leading zeros, or by a slip or two of the keys. Linear in the table. */
size_t names_near(const name_table *names, const char *name);

/* Renumbers the names in natural order, where "t2" comes before "t10". Unless it is NULL,
 * renumbered[old number] is set to the new one. */
void names_sort(name_table *names, size_t *renumbered);

/* Writes the name without letter case, accents, blanks, punctuation and leading zeros, cut to
 * `size` bytes, at least 1. Names that people take for the same have one key. Returns `key`. */
const char *name_key(char *key, size_t size, const char *name);

enum { KEY_SIZE = 256 };

/* A key that lasts to the end of the enclosing block. */
#define KEY_OF(name) name_key((char[KEY_SIZE]){0}, KEY_SIZE, name)

void names_free(name_table *names);

#endif
