/* Any text is refused, or is a certificate that ocn_verify() judges safely and soundly. */
#include "fuzz.h"

#include "io/proofs/certificate.h"

#include <string.h>

enum { MOST_VERIFIED = 9, MOST_BYTES = 64 << 20 };

/* The flows of tests/samples/flows.csv, so that the samples hold and make good seeds. */
static size_t make_flows(size_t n, ocn_flow *flows)
{
    size_t count = 0;

    for (size_t i = 0; i < n; i++)
        for (size_t j = i + 1; j < n; j++)
            flows[count++] = (ocn_flow){i, j, (double)(1 + (7 * i + 3 * j * j) % 11)};
    return count;
}

static void verify(certificate_file *file)
{
    ocn_flow flows[MOST_VERIFIED * MOST_VERIFIED];
    ocn_verdict verdict;
    size_t bytes;

    file->problem.flows = flows;
    file->problem.flow_count = make_flows(file->problem.terminals, flows);
    if (ocn_verify_bytes(&file->problem, &file->claim, &bytes) == OCN_OK) {
        REQUIRE(bytes <= MOST_BYTES);

        void *buffer = malloc(bytes);
        const ocn_error error = ocn_verify(&file->problem, &file->claim, buffer, bytes, &verdict);
        REQUIRE(error == OCN_OK || error == OCN_ERROR_RULE); /* a pair may be listed twice */
        REQUIRE(error ||
                verdict.lower_bound <= verdict.cost); /* no proof may beat a tree that exists */
        free(buffer);
    }
    file->problem.flows = NULL;
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    read_report report = {.file = "fuzz"};
    certificate_file file;
    text_buffer text;

    if (!text_decode(data, size, &text, &report))
        return 0;
    if (certificate_parse(&text, &file, &report)) {
        REQUIRE(report.status == READ_OK && file.names.count == file.problem.terminals);
        if (file.problem.terminals <= MOST_VERIFIED)
            verify(&file);
        certificate_free(&file);
    } else {
        REQUIRE(report.status == READ_BAD_INPUT && strncmp(report.error, "fuzz:", 5) == 0);
    }
    text_free(&text);
    return 0;
}
