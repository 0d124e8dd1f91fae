/* Lists and matrices of flows. The size of the input chooses the options. */
#include "table.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    static const flow_options choices[] = {{.format = "list", .decimal = "comma"},
                                           {.format = "matrix"},
                                           {.keep_names = true},
                                           {.from = "to", .flow = {"3", "n"}, .flow_count = 2}};
    const flow_options none = {0};

    fuzz_flows(data, size, size % 8 < 4 ? &choices[size % 8] : &none);
    return 0;
}
