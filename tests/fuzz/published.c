/* The published formats: each input goes to all of their parsers. */
#include "table.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    static const flow_options formats[] = {{.format = "tntp"},
                                           {.format = "market"},
                                           {.format = "metis"},
                                           {.format = "sndlib"},
                                           {.format = "visum"},
                                           {.format = NULL},
                                           {.format = "qaplib", .flow = {"2"}, .flow_count = 1}};

    for (size_t k = 0; k < sizeof formats / sizeof *formats; k++)
        fuzz_flows(data, size, &formats[k]);
    return 0;
}
