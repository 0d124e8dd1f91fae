#include "io/text/text.h"

#include "io/text/allocate.h"

#include <errno.h>
#include <stdio.h>
#include <string.h>

enum { CHUNK = 1 << 16 };

static bool refuse_size(read_report *report)
{
    return REFUSE(report, 0, "the file is larger than the limit of %d MiB",
                  MOST_FILE_BYTES / MEBIBYTE);
}

/* The bytes that are left in a file, or 0 if it cannot tell, as a pipe cannot. */
static size_t bytes_left(FILE *file)
{
    const long here = ftell(file);

    if (here < 0 || fseek(file, 0, SEEK_END) != 0)
        return 0;
    const long end = ftell(file);
    return fseek(file, here, SEEK_SET) == 0 && end > here ? (size_t)(end - here) : 0;
}

/* The line on which the bytes end. */
static size_t last_line(const text_buffer *raw)
{
    size_t feeds = 0, returns = 0;

    for (size_t k = 0; k < raw->size; k++) {
        feeds += raw->bytes[k] == '\n';
        returns += raw->bytes[k] == '\r';
    }
    return 1 + (feeds > returns ? feeds : returns);
}

/* Reads by chunks, so that an endless line or stream is refused as soon as it passes its limit. */
static bool read_bytes(FILE *file, text_buffer *raw, read_report *report)
{
    size_t room = 0, unbroken = 0, got;

    do {
        raw->bytes = input_reallocate(raw->bytes, &room, raw->size + CHUNK, 1, report);
        if (!raw->bytes)
            return false;
        char *chunk = raw->bytes + raw->size;
        got = fread(chunk, 1, CHUNK, file);
        if (ferror(file))
            return REFUSE(report, 0, "cannot read it: %s", strerror(errno));
        raw->size += got;
        if (raw->size > MOST_FILE_BYTES ||
            (raw->size == CHUNK && bytes_left(file) > MOST_FILE_BYTES - CHUNK))
            return refuse_size(report);
        unbroken = memchr(chunk, '\n', got) || memchr(chunk, '\r', got) ? 0 : unbroken + got;
        if (unbroken > MOST_LINE_BYTES)
            return REFUSE(report, last_line(raw), "the line is longer than the limit of %d MiB",
                          MOST_LINE_BYTES / MEBIBYTE);
    } while (got == CHUNK);
    return true;
}

bool text_load(const char *path, text_buffer *text, read_report *report)
{
    const bool is_input = strcmp(path, "-") == 0;
    FILE *file = is_input ? stdin : fopen(path, "rb");
    text_buffer raw = {0};

    *text = raw;
    *report = (read_report){.file = is_input ? "standard input" : path};
    if (!file)
        return REFUSE(report, 0, "cannot open it: %s", strerror(errno));
    const bool loaded =
        read_bytes(file, &raw, report) && text_decode(raw.bytes, raw.size, text, report);
    if (!is_input)
        fclose(file);
    text_free(&raw);
    return loaded;
}
