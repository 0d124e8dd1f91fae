/* Start trees. A case's options are its flows, if not those of a - b - c - d. */
#include "support/check.h"
#include "support/reading.h"

#include "io/shapes/start.h"

#include <stdio.h>
#include <string.h>

static const size_t path_degrees[] = {1, 2, 2, 1};
static const ocn_problem exact = {.shape = OCN_SHAPE_DEGREES, .degree = path_degrees};
static const ocn_problem limited = {.shape = OCN_SHAPE_MAX_DEGREES, .degree = path_degrees};
static const ocn_problem hubs = {.shape = OCN_SHAPE_HUBS, .hub_degree = 3};

static const char *name_of(const flow_table *table, const start_tree *tree, size_t v)
{
    return v < table->names.count ? table->names.name[v] : tree->hubs.name[v - table->names.count];
}

static bool has_its_degrees(const flow_table *table, const start_tree *tree)
{
    for (size_t i = 0; i < table->names.count; i++) {
        size_t degree = 0;
        for (size_t k = 0; k < tree->count; k++)
            degree += tree->edges[k].from == i || tree->edges[k].to == i;
        if (degree != tree->degree[i])
            return false;
    }
    return true;
}

static void check_case(const reading_case *one, const ocn_problem *problem)
{
    read_report report;
    flow_table table;
    text_buffer text;
    start_tree tree = {0};
    char result[256] = "";

    if (!CHECK(read_string(one->options ? one->options : "a,b,5\nc,d,2\n", NULL, &table, &report)))
        return;
    const bool read = decode_string(one->text, &text, &report) &&
                      start_parse(&text, problem, &table, &tree, &report);
    for (size_t k = 0; k < tree.count; k++)
        snprintf(result + strlen(result), sizeof result - strlen(result), "%s%s-%s", k ? " " : "",
                 name_of(&table, &tree, tree.edges[k].from),
                 name_of(&table, &tree, tree.edges[k].to));
    CHECK(is_as_wanted(one, read ? result : NULL, &report));
    CHECK(!read || has_its_degrees(&table, &tree));
    start_free(&tree);
    text_free(&text);
    flows_free(&table);
}

static void layouts(void)
{
    static const reading_case cases[] = {
        {"a,b\nb,c\nc,d\n", "a-b b-c c-d", "", NULL},
        {"from,to,load\na,b,5\nb,c,0\nc,d,2\nTotal,,7\n", "a-b b-c c-d", "", NULL},
        {"a b {}\nb c {}\nc d {}\n", "a-b b-c c-d", "", NULL},
        {"My tree\n\nparent;child\na;b\nb;c\nc;d\n", "a-b b-c c-d", "title", NULL},
        {"Load\tTo\tFrom\n5\tb\ta\n0\tc\tb\n2\td\tc\n", "a-b b-c c-d", "", NULL},
        {",x,y\n0,a,b\n1,b,c\n2,c,d\n", "a-b b-c c-d", "", NULL},
        {"\"x\" \"y\"\n\"1\" \"a\" \"b\"\n\"2\" \"b\" \"c\"\n\"3\" \"c\" \"d\"\n", "a-b b-c c-d",
         "", NULL},
        {"0,a,b\n1,b,c\n2,c,d\n", "a-b b-c c-d", "", NULL},
        {"1,2,7\n2,3,7\n", "1-2 2-3", "", "1,2,5\n2,3,2\n"},
        {"a,b,w\na,b,5\nb,c,0\nc,d,2\n", "a-b b-c c-d", "", NULL},
        {"from,to,load\nfrom,to,1\n", "from-to", "", "from,to,1\nto,from,1\n"},
        {"Start,End\n", "Start-End", "", "Start,End,1\nEnd,Start,1\n"},
        {"Zone 1\tZone 2\n", "Zone 1-Zone 2", "", "Zone 1,Zone 2,1\n"},
        {"from,to,load\n\"#a\",'=b,1\n", "#a-=b", "", "\"#a\",=b,1\n"},
        {"J,K\nJ,a\nJ,b\nK,c\nK,d\n", "J-K J-a J-b K-c K-d", "2 junctions", NULL},
        {"b,c\n", "b-c", "left out", "a,b,0\nb,c,2\n"},
    };

    for (size_t k = 0; k < sizeof cases / sizeof *cases; k++)
        check_case(&cases[k], NULL);
}

static void no_tree(void)
{
    static const reading_case cases[] = {
        {"a,b\nb,c\nc,d\nd,b\n", NULL, "f:4: this link closes the cycle d - c - b - d;", NULL},
        {"a,b\nb,c\nc,d\nc,b\n", NULL, "f:4: the link between \"c\" and \"b\" is listed twice",
         NULL},
        {"a,b\nb,c\nc,d\nd,d\n", NULL, "to itself", NULL},
        {"a,b\nb,c\n", NULL, "\"d\" is missing from the tree", NULL},
        {"a,b\nb,c\nc,D\n", NULL, "did you mean \"d\"?", NULL},
        {"a,b\nc,d\n", NULL, "f:2: no path leads from \"c\" to \"a\"", NULL},
        {"a,b\nb,c\nc", NULL, "f:3: the link has only one end", NULL},
        {"x,y\n", NULL, "no row", NULL},
        {"", NULL, "empty", NULL},
        {"{\"edges\": []}", NULL, "JSON", NULL},
    };

    for (size_t k = 0; k < sizeof cases / sizeof *cases; k++)
        check_case(&cases[k], NULL);
}

static void exact_degrees(void)
{
    static const reading_case cases[] = {
        {"a,b\nb,c\nc,d\n", "a-b b-c c-d", "", NULL},
        {"b,a\nb,c\nb,d\n", NULL, "\"b\" has 3 links, over its degree of 2", NULL},
        {"a,b\nb,c\nc,d\nd,e\n", NULL, "\"e\" is no terminal", NULL},
        {"a,b\nb,c\n", NULL, "\"d\" is missing", NULL},
    };

    for (size_t k = 0; k < sizeof cases / sizeof *cases; k++)
        check_case(&cases[k], &exact);
}

static void limits(void)
{
    static const reading_case cases[] = {
        {"a,b\nb,c\nc,d\n", "a-b b-c c-d", "", NULL},
        {"b,a\na,c\nc,d\n", NULL, "f:1: \"a\" has 2 links, over its limit of 1", NULL},
    };

    for (size_t k = 0; k < sizeof cases / sizeof *cases; k++)
        check_case(&cases[k], &limited);
}

static void among_hubs(void)
{
    static const reading_case cases[] = {
        {"from,to,load\nH,K,0\nH,a,5\nH,b,5\nK,c,2\nK,d,2\n", "H-K H-a H-b K-c K-d", "", NULL},
        {"H,a\nH,b\nH,c\nH,d\n", NULL, "the hub \"H\" has 4 links, over its limit of 3", NULL},
        {"H,a\nH,b\nH,c\nc,d\n", NULL, "the terminal \"c\" has 2 links", NULL},
        {"H,a\nH,b\nH,K\nK,c\nK,M\nM,d\nM,x\n", NULL, "\"x\" is no terminal, and with one link",
         NULL},
    };

    for (size_t k = 0; k < sizeof cases / sizeof *cases; k++)
        check_case(&cases[k], &hubs);
}

int main(void)
{
    RUN(layouts);
    RUN(no_tree);
    RUN(exact_degrees);
    RUN(limits);
    RUN(among_hubs);
    return check_status();
}
