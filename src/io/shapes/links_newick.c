/* A tree in Newick. Branch lengths and comments are passed over. */
#include "io/shapes/link_formats.h"

#include "io/flows/builder.h"
#include "io/text/allocate.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

typedef struct {
    size_t parent, line;
    size_t name; /* or NO_NAME */
} newick_node;

typedef struct {
    const char *at;
    size_t line;
    newick_node *node; /* the root is the first */
    size_t count, current;
    name_table names;
    char *label; /* has room for the whole text */
    bool has_lengths;
    read_report *report;
} newick_reader;

/* A table's first name may start with a bracket too. Then its brackets close before any comma. */
bool is_newick(const text_buffer *text)
{
    const char *first = text->bytes + strspn(text->bytes, " \t\n"), *end = text->bytes + text->size;

    while (end > first && strchr(" \t\n", end[-1]))
        end--;
    return *first == '(' && (end[-1] == ';' || first[1 + strcspn(first + 1, "(),\n")] != ')');
}

static void open_node(newick_reader *in, size_t parent)
{
    in->current = in->count++;
    in->node[in->current] = (newick_node){parent, in->line, NO_NAME};
}

/* In quotes, two quotes stand for one. */
static bool take_label(newick_reader *in)
{
    newick_node *node = &in->node[in->current];
    const bool quoted = *in->at == '\'';
    char *out = in->label;

    for (in->at += quoted;
         quoted ? *in->at != '\'' || *++in->at == '\'' : !strchr("(),:;[\n", *in->at);) {
        if (*in->at == '\0' || *in->at == '\n')
            return REFUSE(in->report, in->line, "a name has no closing quote");
        *out++ = *in->at++;
    }
    while (!quoted && out > in->label && strchr(" \t", out[-1]))
        out--;
    *out = '\0';
    if (node->name != NO_NAME)
        return REFUSE(in->report, in->line, "a comma is missing before \"%s\"", SHOWN(in->label));
    if (names_find(&in->names, in->label) != NO_NAME)
        return REFUSE(in->report, in->line, "\"%s\" stands twice in the tree; rename one",
                      SHOWN(in->label));
    node->line = in->line;
    node->name = name_number(&in->names, in->label, in->line, in->report);
    return node->name != NO_NAME;
}

static bool take_token(newick_reader *in)
{
    const char c = *in->at;

    if (!strchr("(),:[ \t\n", c))
        return take_label(in);
    if ((c == ',' || c == ')') && in->current == 0)
        return REFUSE(in->report, in->line, "a '%c' stands outside all brackets", c);
    if (c == '(' && (in->current + 1 < in->count || in->node[in->current].name != NO_NAME))
        return REFUSE(in->report, in->line, "a comma is missing before a '('");
    if (c == '(' || c == ',')
        open_node(in, c == '(' ? in->current : in->node[in->current].parent);
    if (c == ')')
        in->current = in->node[in->current].parent;
    in->has_lengths |= c == ':';
    in->at++;
    in->line += c == '\n';
    if (c == ':')
        in->at += strspn(in->at, " 0123456789.eE+-");
    while (c == '[' && *in->at && *in->at++ != ']')
        in->line += in->at[-1] == '\n';
    return true;
}

static bool take_tree(newick_reader *in)
{
    open_node(in, 0);
    while (*in->at && *in->at != ';')
        if (!take_token(in))
            return false;
    if (in->current > 0 || !*in->at)
        return REFUSE(in->report, in->line, "the Newick is cut off: it lacks a '%c'",
                      in->current > 0 ? ')' : ';');
    if (in->has_lengths)
        report_note(in->report, "the branch lengths are ignored");
    return in->at[1 + strspn(in->at + 1, " \t\n")] == '\0' ||
           REFUSE(in->report, in->line, "more follows the ';'; keep one tree");
}

static bool name_the_rest(newick_reader *in, const name_table *terminals)
{
    for (size_t v = 0, number = 0; v < in->count; v++) {
        newick_node *node = &in->node[v];
        char name[32];

        if (node->name == NO_NAME && (v + 1 == in->count || node[1].parent != v))
            return REFUSE(in->report, node->line, "a leaf has no name; name it, or delete it");
        while (node->name == NO_NAME) {
            snprintf(name, sizeof name, "hub %zu", ++number);
            if (names_find(&in->names, name) != NO_NAME || names_find(terminals, name) != NO_NAME)
                continue;
            node->name = name_number(&in->names, name, node->line, in->report);
            if (node->name == NO_NAME)
                return false;
        }
    }
    return true;
}

bool links_newick(const text_buffer *text, const name_table *terminals, link_list *links,
                  read_report *report)
{
    newick_reader in = {.at = text->bytes, .line = 1, .report = report};
    size_t most = 1;

    for (const char *c = text->bytes; *c; c++)
        most += *c == '(' || *c == ',';
    in.node = input_allocate(most, sizeof *in.node, report);
    in.label = input_allocate(text->size + 1, 1, report);

    bool read = in.node && in.label && take_tree(&in) && name_the_rest(&in, terminals) &&
                links_reserve(links, most, report);
    for (size_t v = 1; read && v < in.count; v++)
        read = links_add(links, in.names.name[in.node[in.node[v].parent].name],
                         in.names.name[in.node[v].name], in.node[v].line, report);
    names_free(&in.names);
    free(in.node);
    free(in.label);
    return read;
}
