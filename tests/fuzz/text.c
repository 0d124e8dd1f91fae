/* Any bytes are refused, or become text as text.h promises. */
#include "fuzz.h"

#include "io/text/text.h"
#include "io/text/unicode.h"

#include <string.h>

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    read_report report = {.file = "fuzz"};
    text_buffer text;

    if (!text_decode(data, size, &text, &report)) {
        REQUIRE(report.status != READ_OK && report.error[0]);
        return 0;
    }
    REQUIRE(strlen(text.bytes) == text.size && !strchr(text.bytes, '\r'));
    for (size_t at = 0, length; at < text.size; at += length) {
        uint32_t code;
        length = unicode_decode(text.bytes + at, text.size - at, &code);
        REQUIRE(length > 0);
    }
    REQUIRE(!strpbrk(SHOWN(text.bytes), "\n\t\033"));
    text_free(&text);
    return 0;
}
