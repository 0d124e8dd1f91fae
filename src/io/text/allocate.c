#include "io/text/allocate.h"

#include <stdint.h>
#include <stdlib.h>

static void report_shortage(size_t count, size_t size, read_report *report)
{
    if (report->status == READ_OK) {
        report_error(report, 0, "out of memory; reading it needs at least %.0f MB more",
                     (double)count * (double)size / 1e6 + 0.5);
        report->status = READ_NO_MEMORY;
    }
}

void *input_allocate(size_t count, size_t size, read_report *report)
{
    void *items = calloc(count ? count : 1, size);

    if (!items)
        report_shortage(count, size, report);
    return items;
}

void *input_reallocate(void *items, size_t *room, size_t count, size_t size, read_report *report)
{
    if (items && count <= *room)
        return items;

    const size_t ample = *room + *room / 2 + 16;
    const size_t wanted = count > ample ? count : ample;
    void *grown = wanted <= SIZE_MAX / 2 / size ? realloc(items, wanted * size) : NULL;

    *room = grown ? wanted : 0;
    if (!grown) {
        free(items);
        report_shortage(wanted, size, report);
    }
    return grown;
}
