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
    CHECK(!read || tree.needs_mending == (strstr(report.note, ", to be ") != NULL));
    start_free(&tree);
    text_free(&text);
    flows_free(&table);
}

static void layouts(void)
{
    static const reading_case cases[] = {
        {"a,b\nb,c\nc,d\n", "a-b b-c c-d", "", NULL},
        {"from,to,load\na,b,5\nb,c,0\nc,d,2\nTotal,,7\n", "a-b b-c c-d",
         "the column \"load\" is ignored", NULL},
        {"a b {}\nb c {}\nc d {}\n", "a-b b-c c-d", "column 3 is ignored", NULL},
        {"My tree\n\nparent;child\na;b\nb;c\nc;d\n", "a-b b-c c-d", "title", NULL},
        {"Load\tTo\tFrom\n5\tb\ta\n0\tc\tb\n2\td\tc\n", "a-b b-c c-d", "\"Load\" is ignored", NULL},
        {",x,y\n0,a,b\n1,b,c\n2,c,d\n", "a-b b-c c-d", "", NULL},
        {"\"x\" \"y\"\n\"1\" \"a\" \"b\"\n\"2\" \"b\" \"c\"\n\"3\" \"c\" \"d\"\n", "a-b b-c c-d",
         "", NULL},
        {"0,a,b\n1,b,c\n2,c,d\n", "a-b b-c c-d", "", NULL},
        {"1,2,7\n2,3,7\n", "1-2 2-3", "ignored", "1,2,5\n2,3,2\n"},
        {"a,b,w\na,b,5\nb,c,0\nc,d,2\n", "a-b b-c c-d", "ignored", NULL},
        {"from,to,load\nfrom,to,1\n", "from-to", "ignored", "from,to,1\nto,from,1\n"},
        {"Start,End\n", "Start-End", "", "Start,End,1\nEnd,Start,1\n"},
        {"Zone 1\tZone 2\n", "Zone 1-Zone 2", "", "Zone 1,Zone 2,1\n"},
        {"from,to,load\n\"#a\",'=b,1\n", "#a-=b", "ignored", "\"#a\",=b,1\n"},
        {"J,K\nJ,a\nJ,b\nK,c\nK,d\n", "J-K J-a J-b K-c K-d", "2 junctions", NULL},
        {"b,c\n", "b-c", "left out", "a,b,0\nb,c,2\n"},
    };

    for (size_t k = 0; k < sizeof cases / sizeof *cases; k++)
        check_case(&cases[k], NULL);
}

static void json_and_newick(void)
{
    static const reading_case cases[] = {
        {"{\"cost\": 1, \"add\": [{\"from\": \"a\", \"to\": \"d\"}], \"x\": {\"edges\": 0},\n"
         "\"edges\": [{\"to\": \"b\", \"load\": 5, \"from\": \"\\u0061\"},\n"
         "{\"from\": \"b\", \"to\": \"c\"}, {\"from\": \"c\", \"to\": \"d\"}], \"hubs\": "
         "[\"to\"]}\n",
         "a-b b-c c-d", "", NULL},
        {"{\"edges\": [{\"from\": \"\\ud83d\\ude00\\\"\", \"to\": 7}]}", "\xf0\x9f\x98\x80\"-7", "",
         "\"\xf0\x9f\x98\x80\"\"\",7,1\n"},
        {"{\"edges\": []}", NULL, "the JSON has no \"edges\"", NULL},
        {"{\"edges\": [{\"from\": \"a\", \"to\": \"b\"},\n", NULL, "cut off", NULL},
        {"{\"edges\": [\n{\"from\": \"a\"}]}", NULL, "f:2: an edge needs", NULL},
        {"{\"edges\": [{\"from\": \"a\\ud83d\"}]}", NULL, "no escape", NULL},
        {"{\"edges\": [{\"from\": \"a", NULL, "no closing quote", NULL},
        {"{\"a\": 1}\n{\"b\": 2}", NULL, "more follows", NULL},
        {"(a,(d)c)b;\n", "b-a b-c c-d", "", NULL},
        {"( a:1.5 ,[note]\n('d':2e-3)c)b;", "b-a b-c c-d", "branch lengths are ignored", NULL},
        {"('it''s, (so)')b;", "b-it's, (so)", "", "\"it's, (so)\",b,1\n"},
        {"(a,b,(c,d)'hub 1');", "hub 2-a hub 2-b hub 2-hub 1 hub 1-c hub 1-d", "2 junctions", NULL},
        {"(a,(d)c)b", NULL, "lacks a ';'", NULL},
        {"(a,(d)c;", NULL, "lacks a ')'", NULL},
        {"(a,(a)c)b;", NULL, "\"a\" stands twice", NULL},
        {"(a,,d)b;", NULL, "a leaf has no name", NULL},
        {"(a(d)c)b;", NULL, "a comma is missing", NULL},
        {"(a)b),c;", NULL, "outside all brackets", NULL},
        {"('a)b;", NULL, "no closing quote", NULL},
        {"(a)b;(c)d;", NULL, "more follows", NULL},
        {"(x),b\n", "(x)-b", "", "(x),b,1\n"},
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
    };

    for (size_t k = 0; k < sizeof cases / sizeof *cases; k++)
        check_case(&cases[k], NULL);
}

static void exact_degrees(void)
{
    static const reading_case cases[] = {
        {"a,b\nb,c\nc,d\n", "a-b b-c c-d", "", NULL},
        {"b,a\nb,c\nb,d\n", "b-a b-c b-d", "1 terminal with too many links, to be mended: \"b\"",
         NULL},
        {"a,b\nb,c\nc,d\nd,e\n", NULL, "\"e\" is no terminal", NULL},
        {"a,b\nb,c\n", "a-b b-c", "1 terminal missing, to be added: \"d\"", NULL},
        {"a,b\nc,d\n", "a-b c-d", "the links fall into 2 parts, to be joined", NULL},
        {"a,b\nb,c\nc,D\n", NULL, "f:3: \"D\" is no terminal; did you mean \"d\"?", NULL},
    };

    for (size_t k = 0; k < sizeof cases / sizeof *cases; k++)
        check_case(&cases[k], &exact);
}

static void limits(void)
{
    static const reading_case cases[] = {
        {"a,b\nb,c\nc,d\n", "a-b b-c c-d", "", NULL},
        {"b,a\na,c\nc,d\n", "b-a a-c c-d", "too many links, to be mended: \"a\"", NULL},
    };

    for (size_t k = 0; k < sizeof cases / sizeof *cases; k++)
        check_case(&cases[k], &limited);
}

static void among_hubs(void)
{
    static const reading_case cases[] = {
        {"from,to,load\nH,K,0\nH,a,5\nH,b,5\nK,c,2\nK,d,2\n", "H-K H-a H-b K-c K-d", "ignored",
         NULL},
        {"H,a\nH,b\nH,c\nH,d\n", "H-a H-b H-c H-d",
         "1 hub with too many links, to be mended: \"H\"", NULL},
        {"H,a\nH,b\nH,c\nc,d\n", "H-a H-b H-c c-d",
         "1 terminal with too many links, to be mended: \"c\"", NULL},
        {"H,a\nH,b\nH,K\nK,c\nK,M\nM,d\nM,x\n", NULL, "\"x\" is no terminal, and with one link",
         NULL},
    };

    for (size_t k = 0; k < sizeof cases / sizeof *cases; k++)
        check_case(&cases[k], &hubs);
}

int main(void)
{
    RUN(layouts);
    RUN(json_and_newick);
    RUN(no_tree);
    RUN(exact_degrees);
    RUN(limits);
    RUN(among_hubs);
    return check_status();
}
