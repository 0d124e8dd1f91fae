#include "io/shapes/links.h"

#include "io/flows/builder.h"
#include "io/text/allocate.h"

#include <stdlib.h>

bool links_reserve(link_list *links, size_t most, read_report *report)
{
    links->name_line = input_allocate(2 * most, sizeof *links->name_line, report);
    links->edges = input_allocate(most, sizeof *links->edges, report);
    links->edge_line = input_allocate(most, sizeof *links->edge_line, report);
    return links->name_line && links->edges && links->edge_line;
}

bool links_add(link_list *links, const char *from, const char *to, size_t line, read_report *report)
{
    size_t vertex[2];

    for (int side = 0; side < 2; side++) {
        vertex[side] = name_number(&links->names, side == 0 ? from : to, line, report);
        if (vertex[side] == NO_NAME)
            return false;
        if (!links->name_line[vertex[side]])
            links->name_line[vertex[side]] = line;
    }
    links->edges[links->count] = (ocn_edge){vertex[0], vertex[1]};
    links->edge_line[links->count++] = line;
    return true;
}

void note_ignored_column(const char *header, size_t column, read_report *report)
{
    if (*header)
        report_note(report, "the column \"%s\" is ignored", SHOWN(header));
    else
        report_note(report, "column %zu is ignored", column + 1);
}

void links_free(link_list *links)
{
    names_free(&links->names);
    free(links->name_line);
    free(links->edges);
    free(links->edge_line);
    *links = (link_list){0};
}
