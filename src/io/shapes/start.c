/* Holds the links of a file to the terminals and the shape, and says what is wrong with them. */
#include "io/shapes/start.h"

#include "io/shapes/links.h"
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

static size_t part_of(size_t *part, size_t v)
{
    while (part[v] != v) {
        part[v] = part[part[v]];
        v = part[v];
    }
    return v;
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
    for (size_t v = 0; v < check->links.names.count; v++)
        check->part[v] = v;
    for (size_t k = 0; k < check->links.count; k++) {
        const ocn_edge edge = check->links.edges[k];
        const size_t a = part_of(check->part, edge.from), b = part_of(check->part, edge.to);
        if (a == b)
            return refuse_cycle(check, k);
        check->part[a] = b;
        check->degree[edge.from]++;
        check->degree[edge.to]++;
    }
    return true;
}

static bool is_connected(const tree_check *check)
{
    for (size_t v = 1; v < check->links.names.count; v++)
        if (part_of(check->part, v) != part_of(check->part, 0))
            return REFUSE(check->report, check->links.name_line[v],
                          "no path leads from \"%s\" to \"%s\"; the links fall into %zu parts, so "
                          "join them",
                          SHOWN(name_of(check, v)), SHOWN(name_of(check, 0)),
                          check->links.names.count - check->links.count);
    return true;
}

static bool has_every_terminal(const tree_check *check, const ocn_problem *problem,
                               flow_table *table)
{
    const link_list *links = &check->links;
    const char *lack = "is missing from the tree";

    if (!problem)
        return terminal_list_apply(table, &links->names, links->name_line, lack, check->report);
    for (size_t i = 0; i < table->names.count; i++)
        if (names_find(&links->names, table->names.name[i]) == NO_NAME)
            return terminal_list_refuse(table, i, &links->names, links->name_line, lack,
                                        check->report);
    return true;
}

static bool hub_fits(const tree_check *check, size_t v, const ocn_problem *problem)
{
    const size_t line = check->links.name_line[v], degree = check->degree[v];

    if (problem->shape != OCN_SHAPE_HUBS)
        return REFUSE(check->report, line,
                      "\"%s\" is no terminal; list it in a file of degrees to make it a junction, "
                      "or use --hub-degree for a tree with hubs",
                      SHOWN(name_of(check, v)));
    if (degree < 2)
        return REFUSE(check->report, line,
                      "\"%s\" is no terminal, and with one link it is no hub; correct the name, or "
                      "delete the row",
                      SHOWN(name_of(check, v)));
    return degree <= problem->hub_degree ||
           REFUSE(check->report, line,
                  "the hub \"%s\" has %zu links, over its limit of %zu; move a link, or raise "
                  "--hub-degree",
                  SHOWN(name_of(check, v)), degree, problem->hub_degree);
}

static bool terminal_fits(const tree_check *check, size_t v, const ocn_problem *problem)
{
    const size_t line = check->links.name_line[v], degree = check->degree[v];

    if (problem->shape == OCN_SHAPE_HUBS)
        return degree == 1 ||
               REFUSE(check->report, line,
                      "the terminal \"%s\" has %zu links, over its limit of 1 among hubs; hang it "
                      "from a hub, or use --max-degree",
                      SHOWN(name_of(check, v)), degree);
    const size_t allowed = problem->degree[check->vertex[v]];
    if (problem->shape == OCN_SHAPE_MAX_DEGREES)
        return degree <= allowed ||
               REFUSE(
                   check->report, line,
                   "\"%s\" has %zu links, over its limit of %zu; move a link, or raise the limit",
                   SHOWN(name_of(check, v)), degree, allowed);
    /* Both lists of degrees have one sum, so if they differ, some degree is too high. */
    return degree <= allowed ||
           REFUSE(check->report, line,
                  "\"%s\" has %zu links, over its degree of %zu; move a link, or leave out "
                  "--degrees to keep the tree's own",
                  SHOWN(name_of(check, v)), degree, allowed);
}

/* Numbers the vertices as the table does, with the hubs after them, and checks their degrees. */
static bool number_vertices(const tree_check *check, const ocn_problem *problem,
                            const flow_table *table, start_tree *tree)
{
    const size_t count = check->links.names.count;

    for (size_t v = 0; v < count; v++) {
        check->vertex[v] = names_find(&table->names, name_of(check, v));
        if (check->vertex[v] != NO_NAME)
            continue;
        if (problem && !hub_fits(check, v, problem))
            return false;
        check->vertex[v] = table->names.count + tree->hubs.count;
        if (names_add(&tree->hubs, name_of(check, v)) == NO_NAME)
            return NO_MEMORY(check->report);
    }
    for (size_t v = 0; v < count && problem; v++)
        if (check->vertex[v] < table->names.count && !terminal_fits(check, v, problem))
            return false;
    return true;
}

static bool build_tree(tree_check *check, const ocn_problem *problem, flow_table *table,
                       start_tree *tree)
{
    link_list *links = &check->links;
    const size_t count = links->names.count;

    check->part = input_allocate(3 * count, sizeof *check->part, check->report);
    tree->degree = input_allocate(count, sizeof *tree->degree, check->report);
    if (!check->part || !tree->degree)
        return false;
    check->degree = check->part + count;
    check->vertex = check->degree + count;
    if (!has_no_cycle(check) || !has_every_terminal(check, problem, table) ||
        !is_connected(check) || !number_vertices(check, problem, table, tree))
        return false;
    for (size_t v = 0; v < count; v++)
        tree->degree[check->vertex[v]] = check->degree[v];
    tree->edges = links->edges;
    tree->count = links->count;
    links->edges = NULL;
    for (size_t k = 0; k < tree->count; k++)
        tree->edges[k] =
            (ocn_edge){check->vertex[tree->edges[k].from], check->vertex[tree->edges[k].to]};
    return true;
}

bool start_parse(const text_buffer *text, const ocn_problem *problem, flow_table *table,
                 start_tree *tree, read_report *report)
{
    tree_check check = {.report = report};

    *tree = (start_tree){0};
    const bool built = links_parse(text, &table->names, &check.links, report) &&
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
