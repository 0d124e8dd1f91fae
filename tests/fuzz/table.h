/* What the harnesses for flows share. */
#ifndef FUZZ_TABLE_H
#define FUZZ_TABLE_H

#include "fuzz.h"

#include "io/flows/flows.h"

#include <string.h>

/* What flows.h promises of a table. */
static inline void require_table(const flow_table *table)
{
    REQUIRE(table->count > 0 && table->total >= 1e-100 && table->total <= 1e100);
    REQUIRE(table->format && table->layout[0]);
    for (size_t k = 0; k < table->count; k++) {
        const ocn_flow *flow = &table->flows[k];
        REQUIRE(flow->from < table->names.count && flow->to < table->names.count);
        REQUIRE(flow->from != flow->to && flow->amount > 0.0);
        REQUIRE(k == 0 || flow[-1].from < flow->from ||
                (flow[-1].from == flow->from && flow[-1].to < flow->to));
        REQUIRE(table->names.name[flow->from][0] && table->names.name[flow->to][0]);
    }
}

static inline void require_report(bool read, const read_report *report)
{
    REQUIRE(report->status == (read ? READ_OK : READ_BAD_INPUT));
    REQUIRE(read || strncmp(report->error, "fuzz:", 5) == 0);
}

/* Any bytes are refused with a message, or give a table. */
static inline void fuzz_flows(const uint8_t *data, size_t size, const flow_options *options)
{
    read_report report = {.file = "fuzz"};
    text_buffer text;
    flow_table table = {0};
    const bool read =
        text_decode(data, size, &text, &report) && flows_parse(&text, options, &table, &report);

    require_report(read, &report);
    if (read)
        require_table(&table);
    flows_free(&table);
    text_free(&text);
}

#endif
