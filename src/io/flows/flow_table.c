#include "io/flows/flow_table.h"

#include <stdlib.h>

size_t flows_mark_busy(const flow_table *table, bool *busy)
{
    size_t count = 0;

    for (size_t i = 0; i < table->names.count; i++)
        busy[i] = false;
    for (size_t k = 0; k < table->count; k++)
        busy[table->flows[k].from] = busy[table->flows[k].to] = true;
    for (size_t i = 0; i < table->names.count; i++)
        count += busy[i];
    return count;
}

void flows_free(flow_table *table)
{
    names_free(&table->names);
    free(table->flows);
    *table = (flow_table){0};
}
