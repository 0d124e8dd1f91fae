/* Holds the links of a file to the terminals and the shape, and says what is wrong with them. */
#include "io/shapes/start.h"

#include "io/shapes/link_formats.h"
#include "io/shapes/parts.h"
#include "io/shapes/terminal_list.h"
#include "io/text/allocate.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { NAMES_IN_CYCLE = 10 };

/* The arrays have one entry for each of the links' names. */
typedef struct {
    link_list links;
    size_t *part; /* leads to the one name that stands for all those joined so far */
    size_t *degree;
    size_t *vertex; /* its number in the tree */
    read_report *report;
} tree_check;

static const char *name_of(const tree_check *check, size_t v)
{
    return check->links.names.name[v];
}

/* Sets parent[v] to the next vertex towards `root`, in a forest of `count` edges, by peeling off
 * leaves: the XOR of the neighbours that a leaf has left is its parent. Spends the degrees. */
static void find_parents(const tree_check *check, size_t count, size_t root, size_t *parent)
{
    size_t *degree = check->degree;

    memset(parent, 0, check->links.names.count * sizeof *parent);
    for (size_t k = 0; k < count; k++) {
        parent[check->links.edges[k].from] ^= check->links.edges[k].to;
        parent[check->links.edges[k].to] ^= check->links.edges[k].from;
    }
    for (size_t leaf = 0; leaf < check->links.names.count; leaf++)
        for (size_t v = leaf; v != root && degree[v] == 1; v = parent[v]) {
            degree[v] = 0;
            degree[parent[v]]--;
            parent[parent[v]] ^= v;
        }
}

/* Refuses edge k, whose ends the edges before it have joined. */
static bool refuse_cycle(const tree_check *check, size_t k)
{
    const ocn_edge edge = check->links.edges[k];
    const size_t line = check->links.edge_line[k];
    size_t *parent = check->vertex, length = 0;
    char path[NAMES_IN_CYCLE * (SHOWN_SIZE + 3) + 1] = "";

    if (edge.from == edge.to)
        return REFUSE(check->report, line, "\"%s\" is linked to itself; delete the row",
                      SHOWN(name_of(check, edge.from)));
    find_parents(check, k, edge.to, parent);
    if (parent[edge.from] == edge.to)
        return REFUSE(check->report, line,
                      "the link between \"%s\" and \"%s\" is listed twice, which makes a cycle; "
                      "delete the row",
                      SHOWN(name_of(check, edge.from)), SHOWN(name_of(check, edge.to)));
    for (size_t v = edge.from; v != edge.to; v = parent[v])
        if (length++ < NAMES_IN_CYCLE) {
            const size_t used = strlen(path);
            snprintf(path + used, sizeof path - used, "%s - ", SHOWN(name_of(check, v)));
        }
    return REFUSE(check->report, line,
                  "this link closes the cycle %s%s%s - %s; a tree has none, so delete one of its "
                  "links",
                  path, length > NAMES_IN_CYCLE ? "... - " : "", SHOWN(name_of(check, edge.to)),
                  SHOWN(name_of(check, edge.from)));
}

static bool has_no_cycle(const tree_check *check)
{
    parts_reset(check->part, check->links.names.count);
    for (size_t k = 0; k < check->links.count; k++) {
        const ocn_edge edge = check->links.edges[k];
        if (!parts_join(check->part, edge.from, edge.to))
            return refuse_cycle(check, k);
        check->degree[edge.from]++;
        check->degree[edge.to]++;
    }
    return true;
}

/* With no shape, there is none to mend the tree to. */
static bool is_whole(const tree_check *check, flow_table *table)
{
    const link_list *links = &check->links;

    if (!terminal_list_apply(table, &links->names, links->name_line,
                             "is missing from the tree (which is mended only if a shape is given)",
                             check->report))
        return false;
    for (size_t v = 1; v < links->names.count; v++)
        if (part_of(check->part, v) != part_of(check->part, 0))
            return REFUSE(check->report, links->name_line[v],
                          "no path leads from \"%s\" to \"%s\"; the links fall into %zu parts, so "
                          "join them, or give a shape such as --max-degree to have them mended",
                          SHOWN(name_of(check, v)), SHOWN(name_of(check, 0)),
                          links->names.count - links->count);
    return true;
}

/* For a name that is no terminal. */
static bool is_hub(const tree_check *check, size_t v, const ocn_problem *problem,
                   const name_table *terminals)
{
    const size_t line = check->links.name_line[v];
    const char *name = name_of(check, v);

    if (problem->shape == OCN_SHAPE_HUBS && check->degree[v] > 1)
        return true;

    const size_t near = names_near(terminals, name);
    if (near != NO_NAME && names_find(&check->links.names, terminals->name[near]) == NO_NAME)
        return REFUSE(check->report, line, "\"%s\" is no terminal; did you mean \"%s\"?",
                      SHOWN(name), SHOWN(terminals->name[near]));
    if (problem->shape != OCN_SHAPE_HUBS)
        return REFUSE(check->report, line,
                      "\"%s\" is no terminal; list it in a file of degrees to make it a junction, "
                      "or use --hub-degree for a tree with hubs",
                      SHOWN(name));
    return REFUSE(check->report, line,
                  "\"%s\" is no terminal, and with one link it is no hub; correct the name, or "
                  "delete the row",
                  SHOWN(name));
}

/* Numbers the vertices as the table does, with the hubs after them. */
static bool number_vertices(const tree_check *check, const ocn_problem *problem,
                            const flow_table *table, start_tree *tree)
{
    for (size_t v = 0; v < check->links.names.count; v++) {
        check->vertex[v] = names_find(&table->names, name_of(check, v));
        if (check->vertex[v] != NO_NAME)
            continue;
        if (problem && !is_hub(check, v, problem, &table->names))
            return false;
        check->vertex[v] = table->names.count + tree->hubs.count;
        if (names_add(&tree->hubs, name_of(check, v)) == NO_NAME)
            return NO_MEMORY(check->report);
    }
    return true;
}

/* Notes each kind of mend that the tree needs. Exact degrees and a tree's have one sum, so if they
 * differ, some vertex is overfull. */
static void note_mends(const tree_check *check, const ocn_problem *problem,
                       const name_table *terminals, start_tree *tree)
{
    const size_t n = terminals->count, parts = check->links.names.count - check->links.count;
    const bool hubs = problem->shape == OCN_SHAPE_HUBS;
    name_sample missing = {0}, overfull[2] = {{0}, {0}};

    for (size_t v = 0; v < n + tree->hubs.count; v++) {
        const char *name = v < n ? terminals->name[v] : tree->hubs.name[v - n];
        const size_t limit = v >= n ? problem->hub_degree : hubs ? 1 : problem->degree[v];

        if (tree->degree[v] == 0)
            sample_add(&missing, name);
        if (tree->degree[v] > limit)
            sample_add(&overfull[v >= n], name);
    }
    sample_note(&overfull[0], "terminal", "with too many links, to be mended", check->report);
    sample_note(&overfull[1], "hub", "with too many links, to be mended", check->report);
    sample_note(&missing, "terminal", "missing, to be added", check->report);
    if (parts > 1)
        report_note(check->report, "the links fall into %zu parts, to be joined", parts);
    tree->needs_mending = overfull[0].count + overfull[1].count + missing.count > 0 || parts > 1;
}

static bool build_tree(tree_check *check, const ocn_problem *problem, flow_table *table,
                       start_tree *tree)
{
    link_list *links = &check->links;
    const size_t count = links->names.count;

    check->part = input_allocate(3 * count, sizeof *check->part, check->report);
    tree->degree = input_allocate(count + table->names.count, sizeof *tree->degree, check->report);
    if (!check->part || !tree->degree)
        return false;
    check->degree = check->part + count;
    check->vertex = check->degree + count;
    if (!has_no_cycle(check) || (!problem && !is_whole(check, table)) ||
        !number_vertices(check, problem, table, tree))
        return false;
    for (size_t v = 0; v < count; v++)
        tree->degree[check->vertex[v]] = check->degree[v];
    if (problem)
        note_mends(check, problem, &table->names, tree);
    tree->edges = links->edges;
    tree->count = links->count;
    links->edges = NULL;
    for (size_t k = 0; k < tree->count; k++)
        tree->edges[k] =
            (ocn_edge){check->vertex[tree->edges[k].from], check->vertex[tree->edges[k].to]};
    return true;
}

static bool parse_links(const text_buffer *text, const name_table *terminals, link_list *links,
                        read_report *report)
{
    if (is_json(text))
        return links_json(text, links, report);
    return (is_newick(text) ? links_newick : links_table)(text, terminals, links, report);
}

bool start_parse(const text_buffer *text, const ocn_problem *problem, flow_table *table,
                 start_tree *tree, read_report *report)
{
    tree_check check = {.report = report};

    *tree = (start_tree){0};
    const bool built = parse_links(text, &table->names, &check.links, report) &&
                       build_tree(&check, problem, table, tree);
    links_free(&check.links);
    free(check.part);
    if (!built)
        start_free(tree);
    return built;
}

bool start_read(const char *path, const ocn_problem *problem, flow_table *table, start_tree *tree,
                read_report *report)
{
    text_buffer text;

    *tree = (start_tree){0};
    const bool read =
        text_load(path, &text, report) && start_parse(&text, problem, table, tree, report);
    text_free(&text);
    return read;
}

void start_free(start_tree *tree)
{
    free(tree->edges);
    names_free(&tree->hubs);
    free(tree->degree);
    *tree = (start_tree){0};
}
