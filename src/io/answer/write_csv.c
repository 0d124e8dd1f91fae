#include "io/answer/writers.h"
#include "io/text/csv_name.h"
#include "io/text/figure.h"

bool write_csv(FILE *out, const answer *a)
{
    fputs("from,to,load\n", out);
    for (size_t p = 1; p < a->tree.count; p++) {
        cell_write(out, node_name(a, a->tree.node[p].parent));
        fputc(',', out);
        cell_write(out, node_name(a, p));
        fprintf(out, ",%s\n", EXACT(a->tree.node[p].load));
    }
    return true;
}
