/* Files of rules on links. A case's options are its flows, if not those of a - b - c. */
#include "support/check.h"
#include "support/reading.h"

#include "io/shapes/rules.h"
#include "io/text/vocabulary.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static void check_case(const reading_case *one)
{
    read_report report;
    flow_table table;
    text_buffer text;
    rule_list list = {0};
    char result[256] = "";

    if (!CHECK(read_string(one->options ? one->options : "a,b,5\nb,c,2\n", NULL, &table, &report)))
        return;
    const bool read = decode_string(one->text, &text, &report) &&
                      rules_parse(&text, &table.names, '\0', &list, &report);
    for (size_t k = 0; read && k < list.count; k++) {
        const ocn_link link = list.links[k];

        snprintf(result + strlen(result), sizeof result - strlen(result), "%s%s-%s=%s",
                 k ? " " : "", table.names.name[link.from], table.names.name[link.to],
                 RULE_WORD(link.rule, link.price));
    }
    CHECK(is_as_wanted(one, read ? result : NULL, &report));
    free(list.links);
    text_free(&text);
    flows_free(&table);
}

static void layouts(void)
{
    static const reading_case cases[] = {
        {"from,to,rule\nc,b,never\nb,a,keep\na,c,2.5\n", "a-b=keep a-c=2.5 b-c=never", "", NULL},
        {"a b KEEP\nb c 1e3\n", "a-b=keep b-c=1000", "", NULL},
        {"Cables\n\nPrice;To;From\n1,5;a;b\n", "a-b=1.5", "title", NULL},
        {"from,to,metres,price\na,b,70,3\n", "a-b=3", "the column \"metres\" is ignored", NULL},
        {"x,y,status\na,b,keep\nb,c,4\n", "a-b=keep b-c=4", "", NULL},
        {"a,b,rule\na,b,0\nb,a,-0\n", "a-b=0", "", NULL},
        {"1,2,3\n", "1-2=3", "", "1,2,5\n2,3,2\n"},
        {"from,to,rule\n", "", "", NULL},
        {"a,b,2.99999999999999999999\nb,c,3.0\n", "a-b=2.9999999999999996 b-c=3", "", NULL},
    };

    for (size_t k = 0; k < sizeof cases / sizeof *cases; k++)
        check_case(&cases[k]);
}

static void faults(void)
{
    static const reading_case cases[] = {
        {"from,to\na,b\n", NULL, "f:1: the links have no rules; add a third column", NULL},
        {"a,b\nb,c\n", NULL, "add a third column", NULL},
        {"from,to,load\na,b,5\n", NULL, "f:1: no header says which column", NULL},
        {"from,to,rule,price\na,b,keep,5\n", NULL, "several columns", NULL},
        {"a,b,kep\nb,c,keep\n", NULL, "f:1: \"kep\" is no rule", NULL},
        {"a,b,1\nb,c,-1\n", NULL, "f:2: \"-1\" is no rule", NULL},
        {"a,b,1\nb,c,nan\n", NULL, "f:2: \"nan\" is no rule", NULL},
        {"a,b,1e101\n", NULL, "above 1e100", NULL},
        {"a,b,1\nb,c,\n", NULL, "f:2: the link has no rule", NULL},
        {"a,b,1\nb,c,1,5\n", NULL, "f:2: the row has more cells", NULL},
        {"a,b,1\nb", NULL, "f:2: the link has only one end", NULL},
        {"a,B,1\n", NULL, "f:1: \"B\" is no terminal; did you mean \"b\"?", NULL},
        {"Zurich,Geneva,1\n", NULL, "f:1: \"Zurich\" is no terminal", NULL},
        {"a,a,1\n", NULL, "linked to itself", NULL},
        {"a,b,1\nb,c,1\nb,a,keep\n", NULL,
         "f:3: the link between \"a\" and \"b\" has another rule on line 1", NULL},
    };

    for (size_t k = 0; k < sizeof cases / sizeof *cases; k++)
        check_case(&cases[k]);
}

int main(void)
{
    RUN(layouts);
    RUN(faults);
    return check_status();
}
