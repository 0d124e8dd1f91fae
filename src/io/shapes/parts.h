/* Which vertices the links so far have joined. Each leads to the one that stands for its part. */
#ifndef IO_PARTS_H
#define IO_PARTS_H

#include <stdbool.h>
#include <stddef.h>

static inline void parts_reset(size_t *part, size_t count)
{
    for (size_t v = 0; v < count; v++)
        part[v] = v;
}

static inline size_t part_of(size_t *part, size_t v)
{
    for (; part[v] != v; v = part[v])
        part[v] = part[part[v]];
    return v;
}

/* False if they were joined already. */
static inline bool parts_join(size_t *part, size_t a, size_t b)
{
    const size_t p = part_of(part, a), q = part_of(part, b);

    part[p] = q;
    return p != q;
}

#endif
