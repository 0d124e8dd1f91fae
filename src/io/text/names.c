#include "io/text/names.h"

#include <stdbool.h>
#include <stdlib.h>
#include <string.h>

/* FNV-1a, with the high half folded into the low bits that choose the slot. */
static size_t hash_of(const char *name)
{
    uint64_t hash = UINT64_C(0xCBF29CE484222325);

    for (; *name; name++)
        hash = (hash ^ (unsigned char)*name) * UINT64_C(0x100000001B3);
    return (size_t)(hash ^ hash >> 32);
}

/* The slot that holds the name, or the empty one where it belongs. */
static size_t *slot_of(const name_table *names, const char *name)
{
    size_t at = hash_of(name) & (names->slots - 1);

    while (names->slot[at] && strcmp(names->name[names->slot[at] - 1], name) != 0)
        at = (at + 1) & (names->slots - 1);
    return &names->slot[at];
}

static void fill_slots(const name_table *names)
{
    memset(names->slot, 0, names->slots * sizeof *names->slot);
    for (size_t i = 0; i < names->count; i++)
        *slot_of(names, names->name[i]) = i + 1;
}

/* Doubles the room. Half of the slots stay empty, and so does the upper half of `name`, which
 * names_sort() works in. */
static bool grow(name_table *names)
{
    const size_t slots = names->slots ? 2 * names->slots : 16;
    char **name = realloc(names->name, slots * sizeof *name);

    if (!name)
        return false;
    names->name = name;
    size_t *slot = malloc(slots * sizeof *slot);
    if (!slot)
        return false;
    free(names->slot);
    names->slot = slot;
    names->slots = slots;
    fill_slots(names);
    return true;
}

size_t names_find(const name_table *names, const char *name)
{
    const size_t found = names->slots ? *slot_of(names, name) : 0;

    return found ? found - 1 : NO_NAME;
}

size_t names_add(name_table *names, const char *name)
{
    const size_t found = names_find(names, name);

    if (found != NO_NAME)
        return found;
    if (2 * names->count == names->slots && !grow(names))
        return NO_NAME;
    const size_t size = strlen(name) + 1;
    char *copy = malloc(size);
    if (!copy)
        return NO_NAME;
    memcpy(copy, name, size);
    names->name[names->count] = copy;
    *slot_of(names, name) = names->count + 1;
    return names->count++;
}

static size_t digits_at(const char *text)
{
    size_t count = 0;

    while (text[count] >= '0' && text[count] <= '9')
        count++;
    return count;
}

/* By bytes, except that of two runs of digits the shorter comes first. */
static int natural_order(const void *left, const void *right)
{
    const char *a = *(char *const *)left, *b = *(char *const *)right;

    while (*a || *b) {
        const size_t run = digits_at(a), other_run = digits_at(b);
        if (run && other_run && run != other_run)
            return run < other_run ? -1 : 1;
        const size_t length = run && other_run ? run : 1;
        const int order = memcmp(a, b, length);
        if (order)
            return order;
        a += length;
        b += length;
    }
    return 0;
}

void names_sort(name_table *names, size_t *renumbered)
{
    if (!names->count)
        return;
    char **sorted = names->name + names->count;
    memcpy(sorted, names->name, names->count * sizeof *sorted);
    qsort(sorted, names->count, sizeof *sorted, natural_order);
    for (size_t i = 0; renumbered && i < names->count; i++)
        renumbered[names_find(names, sorted[i])] = i;
    memcpy(names->name, sorted, names->count * sizeof *sorted);
    fill_slots(names);
}

void names_free(name_table *names)
{
    for (size_t i = 0; i < names->count; i++)
        free(names->name[i]);
    free(names->name);
    free(names->slot);
    *names = (name_table){0};
}
