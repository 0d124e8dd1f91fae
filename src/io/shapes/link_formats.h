/* The formats of a start tree, each in the file of its name. Free the list, also on failure. */
#ifndef IO_LINK_FORMATS_H
#define IO_LINK_FORMATS_H

#include "io/shapes/links.h"

/* The terminals help to tell the header and the columns. */
bool links_table(const text_buffer *text, const name_table *terminals, link_list *links,
                 read_report *report);

bool is_json(const text_buffer *text);
bool links_json(const text_buffer *text, link_list *links, read_report *report);

/* An inner vertex without a name gets one that no terminal has. */
bool is_newick(const text_buffer *text);
bool links_newick(const text_buffer *text, const name_table *terminals, link_list *links,
                  read_report *report);

#endif
