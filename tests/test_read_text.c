/* Encodings, names and cells. */
#include "support/check.h"
#include "support/reading.h"

#include "io/text/allocate.h"

#include <stdio.h>
#include <string.h>

static bool decodes(const char *bytes, size_t size, const char *wanted, const char *said)
{
    const reading_case one = {"(bytes)", wanted, said, NULL};
    read_report report = {.file = "f"};
    text_buffer text;
    const bool decoded = text_decode(bytes, size, &text, &report);
    const bool as_wanted = is_as_wanted(&one, decoded ? text.bytes : NULL, &report);

    text_free(&text);
    return as_wanted;
}

#define DECODES(bytes, wanted, said) decodes(bytes, sizeof(bytes) - 1, wanted, said)

static void encodings(void)
{
    const char *const train = "x\xF0\x9F\x9A\x86\n";

    CHECK(DECODES("\xEF\xBB\xBFx\xF0\x9F\x9A\x86\r\n", train, ""));
    CHECK(DECODES("\xFF\xFEx\0\x3D\xD8\x86\xDE\r\0\n\0", train, ""));
    CHECK(DECODES("\xFE\xFF\0x\xD8\x3D\xDE\x86\0\n", train, ""));
    CHECK(DECODES("\xFF\xFE\0\0x\0\0\0\x86\xF6\1\0\r\0\0\0", train, ""));
    CHECK(DECODES("x\0y\0", "xy", ""));
    CHECK(DECODES("x\n\xE9\x93", "x\n\xC3\xA9\xE2\x80\x9C", "line 2 is not UTF-8"));
    CHECK(DECODES("\xC0\xAF", "\xC3\x80\xC2\xAF", "Windows-1252")); /* too long a form of "/" */
    CHECK(DECODES("C\xCC\x8Cz\xCC\x87q\xCC\x81", "\xC4\x8C\xC5\xBCq\xCC\x81", ""));
    CHECK(DECODES("x\ry\r\nz\n\n\x1A", "x\ny\nz\n\n", ""));
    CHECK(DECODES("", "", ""));
}

static void what_is_no_text(void)
{
    CHECK(DECODES("xy\nz\0", NULL, "f:2: a NUL byte"));
    CHECK(DECODES("\xFF\xFEx\0y", NULL, "cut off"));
    CHECK(DECODES("\xFF\xFE\x3D\xD8x\0", NULL, "broken"));
    CHECK(DECODES("\x1F\x8B\x08", NULL, "gunzip"));
}

static void messages_are_safe(void)
{
    char out[12];

    CHECK(strcmp(SHOWN("a\033\n\xE2\x80\x8F\xFF\xC3\xA9"), "a\\x1b\\n\\u200f\\xff\xC3\xA9") == 0);
    CHECK(strcmp(safe_text(out, sizeof out, "12345678901"), "12345678901") == 0);
    CHECK(strcmp(safe_text(out, sizeof out, "1234567\xC3\xA9xyz"), "1234567...") == 0);
}

static void names_keep_their_numbers_until_sorted(void)
{
    enum { COUNT = 1000 };
    name_table names = {0};
    size_t renumbered[COUNT];
    char name[24];

    for (size_t pass = 0; pass < 2; pass++)
        for (size_t i = 0; i < COUNT; i++) {
            snprintf(name, sizeof name, "t%zu", i * 7 % COUNT);
            CHECK(names_add(&names, name) == i);
        }
    names_sort(&names, renumbered);
    for (size_t i = 0; i < COUNT; i++) {
        snprintf(name, sizeof name, "t%zu", i);
        CHECK(names_find(&names, name) == i && renumbered[i] == i * 7 % COUNT);
    }
    CHECK(names_find(&names, "t") == NO_NAME);
    names_free(&names);
}

static void near_misses(void)
{
    name_table names = {0};

    names_add(&names, "St. James's Park");
    names_add(&names, "Z\xC3\xBCrich");
    names_add(&names, "0042");
    names_add(&names, "ab");
    CHECK(names_near(&names, "ST JAMES PRAK") == 0);
    CHECK(names_near(&names, "zurich") == 1);
    CHECK(names_near(&names, "42.0") == 2);
    CHECK(names_near(&names, "ac") == NO_NAME);
    CHECK(names_near(&names, "Green Park") == NO_NAME);
    names_free(&names);
}

static void a_name_has_a_limit(void)
{
    char *text = check_alloc(MOST_NAME_BYTES + 16);
    read_report report;
    flow_table table;

    memset(text, 'x', MOST_NAME_BYTES + 1);
    memcpy(text + MOST_NAME_BYTES + 1, ",b,1\n", 6);
    CHECK(!read_string(text, NULL, &table, &report) && strstr(report.error, "limit of 4096"));
    CHECK(read_string(text + 1, NULL, &table, &report));
    flows_free(&table);
}

int main(void)
{
    RUN(encodings);
    RUN(what_is_no_text);
    RUN(messages_are_safe);
    RUN(names_keep_their_numbers_until_sorted);
    RUN(near_misses);
    RUN(a_name_has_a_limit);
    return check_status();
}
