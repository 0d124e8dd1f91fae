/* Files of degrees and of limits. A case's options are its flows, if not those of a - b - c. */
#include "support/check.h"
#include "support/reading.h"

#include "io/shapes/degrees.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static void check_case(const reading_case *one, ocn_shape_kind shape)
{
    read_report report;
    flow_table table;
    text_buffer text;
    size_t *degree = NULL;
    char result[256] = "";

    if (!CHECK(read_string(one->options ? one->options : "a,b,5\nb,c,2\n", NULL, &table, &report)))
        return;
    const double total = table.total;
    const bool read = decode_string(one->text, &text, &report) &&
                      degrees_parse(&text, shape, 0, &table, &degree, &report);
    for (size_t i = 0; read && i < table.names.count; i++)
        snprintf(result + strlen(result), sizeof result - strlen(result), "%s%s=%zu", i ? " " : "",
                 table.names.name[i], degree[i]);
    CHECK(is_as_wanted(one, read ? result : NULL, &report));
    CHECK(!read || table.total == total);
    if (read && !one->options)
        CHECK(strncmp(table_text(&table), "a>b=5 b>c=2", 11) == 0);
    free(degree);
    text_free(&text);
    flows_free(&table);
}

static void layouts(void)
{
    static const reading_case cases[] = {
        {"terminal,degree\na,1\nb,2\nc,1\n", "a=1 b=2 c=1", "", NULL},
        {"c 1\nb 2\na 1", "a=1 b=2 c=1", "", NULL},
        {"DEGREE;Node\r\n1;a\r\n2,0;b\r\n1;c\r\n", "a=1 b=2 c=1", "", NULL},
        {",0\na,1\nb,2\nc,1\n", "a=1 b=2 c=1", "", NULL},
        {",terminal,degree\n0,a,1.0\n1,b,2.0\n2,c,1.0\n", "a=1 b=2 c=1", "", NULL},
        {"\"name\" \"k\"\n\"1\" \"a\" 1\n\"2\" \"b\" 2\n\"3\" \"c\" 1\n", "a=1 b=2 c=1", "", NULL},
        {"Year,2020\n\nterminal,degree\na,1\nb,2\nc,1\nTotal,4\n", "a=1 b=2 c=1", "totals", NULL},
        {"name,floor,ports,remark\na,3,1,x\nb,3,2,y\nc,4,1,z\n", "a=1 b=2 c=1", "", NULL},
        {"1,2\n2,1\n3,1\n", "1=2 2=1 3=1", "", "1,2,5\n2,3,2\n"},
        {"degree,terminal\n1,1\n1,2\n2,3\n", "1=1 2=1 3=2", "", "1,2,5\n2,3,2\n"},
        {",terminal,degree\n1,3,2\n2,1,1\n3,2,1\n", "1=1 2=1 3=2", "", "1,2,5\n2,3,2\n"},
        {"terminal,degree\n#a,1\n'=b,1\n", "#a=1 =b=1", "", "\"#a\",=b,1\n"},
        {"terminal,degree\ndegree,1\nterminal,1\n", "degree=1 terminal=1", "",
         "degree,terminal,1\n"},
        {"Zone 1,1\nZone 2,1\n", "Zone 1=1 Zone 2=1", "", "Zone 1,Zone 2,1\n"},
    };

    for (size_t k = 0; k < sizeof cases / sizeof *cases; k++)
        check_case(&cases[k], OCN_SHAPE_DEGREES);
}

static void who_is_in_the_tree(void)
{
    static const reading_case cases[] = {
        {"terminal,degree\na,1\nb,1\nc,1\nJ,3\n", "J=3 a=1 b=1 c=1",
         "1 junction (not in the flows): \"J\"", NULL},
        {"terminal,degree\na,1\nb,1\nc,1\nTotal,3\n", "Total=3 a=1 b=1 c=1", "junction", NULL},
        {"terminal,degree\nb,1\nc,1\n", "b=1 c=1", "1 terminal left out", "a,b,0\nb,c,2\n"},
        {"terminal,degree\na,1\nb,1\n", NULL, "f: the terminal \"c\" has no degree", NULL},
        {"terminal,degree\na,1\nB,2\nc,1\n", NULL,
         "f:3: the terminal \"b\" has no degree, and \"B\" is not in the flows; did you mean "
         "\"b\"?",
         NULL},
        {"terminal,degree\n7,1\nx,1\n", NULL, "did you mean \"007\"?", "007,x,1\n"},
        {"terminal,degree\nKings Corss,1\nx,1\ny,2\n", NULL, "did you mean \"King's Cross\"?",
         "King's Cross,x,1\n"},
    };

    for (size_t k = 0; k < sizeof cases / sizeof *cases; k++)
        check_case(&cases[k], OCN_SHAPE_DEGREES);
}

static void faults(void)
{
    static const reading_case cases[] = {
        {"terminal,degree\na,2\nb,2\nc,2\n", NULL,
         "f: the degrees add up to 6, but a tree on 3 terminals needs 4; lower them by 2 in all",
         NULL},
        {"terminal,degree\na,1\nb,1\nc,1\n", NULL, "raise them by 1", NULL},
        {"terminal,degree\na,1\nb,1e30\nc,1\n", NULL, "f:3: the degree of \"b\"", NULL},
        {"terminal,degree\na,0\nb,2\nc,2\n", NULL, "f:2: the degree of \"a\" is \"0\"", NULL},
        {"terminal,degree\na,1.5\nb,2\nc,1\n", NULL, "whole number", NULL},
        {"a,one\nb,2\nc,1\n", NULL, "f:1: the degree of \"a\" is \"one\"", NULL},
        {"terminal,degree\na,1\nb,2\nc", NULL, "cut off", NULL},
        {"terminal,degree\na,1\nb,2\na,1\nc,1\n", NULL, "f:4: \"a\" is listed on line 2", NULL},
        {"terminal,degree\na,1\n,2\nc,1\n", NULL, "no terminal", NULL},
        {"terminal,degree\na,1\nb,2,5\nc,1\n", NULL, "f:3: the row has more cells", NULL},
        {"terminal,degree\n", NULL, "no row", NULL},
        {"", NULL, "empty", NULL},
        {"name,x,y\na,1,1\nb,2,2\nc,1,1\n", NULL, "not clear", NULL},
        {"from,to,flow\na,b,5\nb,c,2\n", NULL, "not clear", NULL},
    };

    for (size_t k = 0; k < sizeof cases / sizeof *cases; k++)
        check_case(&cases[k], OCN_SHAPE_DEGREES);
}

static void limits(void)
{
    static const reading_case cases[] = {
        {"terminal,degree\na,4\nb,48\nc,1\n", "a=4 b=48 c=1", "", NULL},
        {"terminal,degree\na,1\nb,1e30\nc,1\n", "a=1 b=1000000000 c=1", "", NULL},
        {"terminal,degree\na,1\nb,\"1,000\"\nc,1\n", NULL, "two readings", NULL},
        {"terminal,degree\na,1\nb,1\nc,1\n", NULL,
         "the limits add up to 3, but a tree on 3 terminals needs 4; raise them by 1", NULL},
        {"terminal,degree\na,2\nb,2\n", NULL, "\"c\" has no limit", NULL},
    };

    for (size_t k = 0; k < sizeof cases / sizeof *cases; k++)
        check_case(&cases[k], OCN_SHAPE_MAX_DEGREES);
}

int main(void)
{
    RUN(layouts);
    RUN(who_is_in_the_tree);
    RUN(faults);
    RUN(limits);
    return check_status();
}
