/* The published formats, and those that are only named. */
#include "support/check.h"
#include "support/reading.h"

#include <stdio.h>
#include <stdlib.h>

static void tntp(void)
{
    static const reading_case cases[] = {
        {"<NUMBER OF ZONES> 3\n<TOTAL OD FLOW> 7.5\n<END OF METADATA>\n\nOrigin \t1\n 1 : 0.0; 2 : "
         "5.5;\n\nOrigin 2\n 3 : 2 ;\nOrigin 3\n",
         "1>2=5.5 2>3=2", "", NULL},
        {"~ made up\n<NUMBER OF ZONES> 3\n<TOTAL OD FLOW> 7.5\n<END OF METADATA>\n\nORIGIN 1 ~ "
         "first\n2:5.5;3:0;\norigin 2\n03 : 2\n",
         "1>2=5.5 2>3=2", "", NULL},
        {"Origin 9000000000\n5 : 1; 77 : 0;\n", "9000000000>5=1 +77", "", NULL},
        {"<TOTAL OD FLOW> 8\nOrigin 1\n2 , 7.6;", "1>2=7.6", "", NULL},
        {"<NUMBER OF ZONES> 3\n<TOTAL OD FLOW> 7.5\n<END OF METADATA>\n\nOrigin 1\n1 : 2; 2 : "
         "5.5;\n",
         "1>2=5.5", "2 zones are named", NULL},
        {"<NUMBER OF ZONES> 3\n<TOTAL OD FLOW> 7.5\n<END OF METADATA>\n\nOrigin 1\n2 : 9; 3 : 1;\n",
         "1>2=9 1>3=1", "add up to 10", NULL},
        {"<NUMBER OF ZONES> 3\n<TOTAL OD FLOW> 7.5\n<END OF METADATA>\n\nOrigin 1\n2 : 5.5;\n",
         NULL, "may be cut off", NULL},
        {"<NUMBER OF ZONES> 3\n<TOTAL OD FLOW> 7.5\n<END OF METADATA>\n\nOrigin 1\n2 : 5.5; 3 :",
         NULL, "f:6: the file ends before a flow", NULL},
        {"Origin 1\n2 : 5.5; 3 : 1", NULL, "cut off", NULL},
        {"<NUMBER OF ZONES> 3\n<TOTAL OD FLOW> 7.5\n<END OF METADATA>\n\n", NULL, "cut off", NULL},
        {"<NUMBER OF ZO", NULL, "cut off", NULL},
        {"<NUMBER OF ZONES> 3\n<TOTAL OD FLOW> 7.5\n<END OF METADATA>\n\n2 : 5;\n", NULL,
         "the word Origin", NULL},
        {"<NUMBER OF ZONES> 3\n<TOTAL OD FLOW> 7.5\n<END OF METADATA>\n\nOrigin x\n", NULL,
         "number of a zone", NULL},
        {"<NUMBER OF ZONES> 3\n<TOTAL OD FLOW> 7.5\n<END OF METADATA>\n\nOrigin 1\n2 5;\n", NULL,
         "a colon", NULL},
        {"<NUMBER OF ZONES> 3\n<TOTAL OD FLOW> 7.5\n<END OF METADATA>\n\nOrigin 1\n2 : -5;\n", NULL,
         "negative", NULL},
        {"<NUMBER OF ZONES> many\n", NULL, "no number", NULL},
        {"<NUMBER OF ZONES> 2\n<NUMBER OF LINKS> 2\n", NULL, "trip table", NULL},
        {"<NUMBER OF ZONES> 2000000000\n", NULL, "f:1: the header claims 2000000000 terminals",
         NULL},
        {"<NUMBER OF ZONES> 3\n<TOTAL OD FLOW> 7.5\n<END OF METADATA>\n\nOrigin 1\n2 : 7.5;\n",
         NULL, "--from chooses", "from=1"},
    };

    CHECK_FLOW_CASES(cases);
}

static void matrix_market(void)
{
    static const reading_case cases[] = {
        {"%%MatrixMarket matrix coordinate real general\n% made up\n\n4 4 3\n1 2 1.5\n3 1 2e0\n1 2 "
         "1\n",
         "1>2=2.5 3>1=2 +4", "added up", NULL},
        {"%%MatrixMarket matrix coordinate integer symmetric\n3 3 2\n2 1 5\n3 3 1\n",
         "1>2=5 2>1=5 +3", "both ways", NULL},
        {"%%matrixmarket MATRIX Coordinate Pattern General\n2 2 1\n2 1\n", "2>1=1", "", NULL},
        {"%%MatrixMarket matrix array real general\n2 2\n0\n3\n4\n0\n", "1>2=4 2>1=3", "", NULL},
        {"%%MatrixMarket matrix array integer symmetric\n3 3\n0\n1\n2\n0\n3\n0\n",
         "1>2=1 1>3=2 2>1=1 2>3=3 3>1=2 3>2=3", NULL, NULL},
        {"%%MatrixMarket matrix coordinate real general\n3 3 2\n1 2 1\n", NULL,
         "after 1 of the 2 entries", NULL},
        {"%%MatrixMarket matrix coordinate real general\n3 3 2\n1 2 1\n2 3", NULL, "cut off", NULL},
        {"%%MatrixMarket matrix coordinate real general\n3 3 1\n1 2 1\n2 3 1\n", NULL,
         "f:4: there are more entries", NULL},
        {"%%MatrixMarket matrix coordinate real general\n3 3 1\n0 2 1\n", NULL, "from 1 to 3",
         NULL},
        {"%%MatrixMarket matrix coordinate real general\n3 3 1\n1 4 1\n", NULL, "from 1 to 3",
         NULL},
        {"%%MatrixMarket matrix coordinate real general\n3 3 1\n1 2 1 0\n", NULL,
         "f:3: an entry is", NULL},
        {"%%MatrixMarket matrix coordinate real general\n3 3 2\n1\n2 1\n", NULL, "f:3: an entry is",
         NULL},
        {"%%MatrixMarket matrix coordinate real general\n3 4 1\n1 2 1\n", NULL, "square", NULL},
        {"%%MatrixMarket matrix coordinate real general\n3 3\n", NULL, "line of sizes", NULL},
        {"%%MatrixMarket matrix array real general\n2 2 4\n", NULL, "line of sizes", NULL},
        {"%%MatrixMarket matrix coordinate real general\n2000000000 2000000000 1\n1 2 1\n", NULL,
         "the limit is 1000000", NULL},
        {"%%MatrixMarket matrix array real general\n900000 900000\n1\n", NULL, "cut off", NULL},
        {"%%MatrixMarket matrix coordinate complex general\n", NULL, "\"complex\"", NULL},
        {"%%MatrixMarket matrix array real skew-symmetric\n", NULL, "\"skew-symmetric\"", NULL},
        {"%%MatrixMarket matrix coordinate real symmetric\n2 2 2\n2 1 1\n1 2 1\n", NULL,
         "one triangle", NULL},
        {"2 2 1\n1 2 1\n", NULL, "banner is missing", "format=market"},
    };

    CHECK_FLOW_CASES(cases);
}

static void qaplib(void)
{
    static const reading_case cases[] = {
        {"2\n\n0 7\n8 0\n\n0 5\n2 0\n", NULL,
         "(these add up to 15 and 7); choose with --flow 1 or --flow 2", NULL},
        {"2\n\n0 7\n8 0\n\n0 5\n2 0\n", "1>2=7 2>1=8", "", "flow=1"},
        {"2\n\n0 7\n8 0\n\n0 5\n2 0\n", "1>2=5 2>1=2", "", "flow=2"},
        {"2\n\n0 7\n8 0\n\n0 5\n2 0\n", NULL, "--flow 1", "flow=3"},
        {" 2\n0 7 8\n0 0 5\n2\n0", "1>2=5 2>1=2", "", "flow=2"},
        {"2 54 54\n0 7 8 0\n0 5 2 0\n", "1>2=5 2>1=2", "", "flow=2"},
        {"2\n0 -7\n8 0\n0 5\n2 0\n", "1>2=5 2>1=2", "", "flow=2"},
        {"2\n0 7\n8 0\n0 5\n2\n", NULL, "cut off", "flow=1"},
        {"2\n0 7\n8 0\n", NULL, "--format matrix", NULL},
        {"2\n\n0 7\n8 0\n\n0 5\n2 0\n1\n", NULL, "this has 9", NULL},
        {"2000000000\n0 1 2 3\n", NULL, "the limit is", NULL},
        {"2000000000\n", NULL, "the limit is", NULL},
        {"a,b,5\n", NULL, "starts with its number", "format=qaplib"},
        {"2020\nfrom to flow\n1 2 5\n", "1>2=5", "title", NULL},
    };

    CHECK_FLOW_CASES(cases);
}

#define MARKET "%%MatrixMarket matrix coordinate real general\n3 3 1\n1 2 "

static void the_letter_of_each_specification(void)
{
    static const reading_case cases[] = {
        {MARKET "1.5D+01\n", "1>2=15 +3", "", NULL},
        {MARKET "25d-1\n", "1>2=2.5 +3", "", NULL},
        {MARKET "1,500\n", NULL, "f:3: this format has no thousands marks", NULL},
        {MARKET "1,500\n", "1>2=1.5 +3", "", "decimal=comma"},
        {MARKET "1,500.5\n", NULL, "no thousands marks", NULL},
        {MARKET "1'500\n", NULL, "no thousands marks", NULL},
        {MARKET "1.500\n", NULL, "no thousands marks", "decimal=comma"},
        {MARKET "1d\n", NULL, "\"1d\" is not a number", NULL},
        {"<CITY> Origin 7\n<PEAK FLOW> 900\n<EXTERNAL ZONES> none\n<TOTAL OD FLOW> 5\n"
         "Origin 1\n2 : 5;\n",
         "1>2=5", "", NULL},
        {"<CITY> Ash\nOrigin 1\nOrigin 2\n1 : 5;\n", "2>1=5", "", NULL},
        {"<NA>,b,5\nb,c,2\n", "<NA>>b=5 b>c=2", NULL, NULL},
        {"3 24\n0 1 2\n1 0 3\n2 3 0\n0 5 0\n0 0 2\n0 0 0\n", "1>2=5 2>3=2", "", "flow=2"},
        {"3 6 6\n0 1 2\n1 0 3\n2 3 0\n0 5 0\n0 0 2\n0 0 0\n", "1>2=5 2>3=2", "", "flow=2"},
        {"3 24\n1 1 2\n1 1 3\n2 3 1\n0 5 0\n0 0 2\n0 0 0\n", NULL, "--flow 1 or --flow 2", NULL},
        {"3 6\n1 2 1\n1 3 2\n2 1 3\n2 3 4\n3 1 5\n3 2 6\n", "1>2=1 1>3=2 2>1=3 2>3=4 3>1=5 3>2=6",
         "line 1 counts", NULL},
        {"3\n1 2 1\n1 3 2\n2 1 3\n2 3 4\n3 1 5\n3 2 6\n", NULL, "if it is a list", NULL},
    };

    CHECK_FLOW_CASES(cases);
}

#define BOTH_WAYS "1>2=5 2>1=5 2>3=2 3>2=2"

static void metis(void)
{
    static const reading_case cases[] = {
        {"3 2\n2\n1 3\n2\n", "1>2=1 2>1=1 2>3=1 3>2=1", "METIS graph", NULL},
        {"% made up\n3 2 001\n% first\n2 5\n1 5 3 2 % second\n% third\n2 2\n\n\n", BOTH_WAYS, NULL,
         NULL},
        {"3 2 11\n9 2 5\n9 1 5 3 2\n9 2 2\n", BOTH_WAYS, NULL, NULL},
        {"3 2 111 2\n7 8 9 2 5\n7 8 9 1 5 3 2\n7 8 9 2 2\n", BOTH_WAYS, NULL, NULL},
        {"2 1 100\n7 2\n7 1\n", "1>2=1 2>1=1", NULL, NULL},
        {"5 1\n\n4\n\n2\n", "2>4=1 4>2=1 +1 +3 +5", NULL, NULL},
        {"4 4\n2 4\n1 3\n2 4\n1 3\n", "1>2=1 1>4=1 2>1=1 2>3=1 3>2=1 3>4=1 4>1=1 4>3=1", NULL,
         NULL},
        {"4 4\n1 2\n2 3\n3 4\n4 1\n", "1>2=1 2>3=1 3>4=1 4>1=1", "line 1 counts", NULL},
        {"5 5\n2 3 4 5\n1 3\n1 2\n", NULL, "f:4: the lines hold 8 neighbours", NULL},
        {"3 2 1\n2 5\n1 5 3 2\n2 3\n", NULL, "vertex 2 and its neighbours disagree", NULL},
        {"3 1\n2\n3\n", NULL, "vertex 1 and its neighbours", "format=metis"},
        {"2 1\n2\n1\n1\n", NULL, "f:4: there are more lines", "format=metis"},
        {"2 1\n3\n1\n", NULL, "f:2: \"3\" is no neighbour", "format=metis"},
        {"2 1\n1\n1\n", NULL, "f:2: \"1\" is no neighbour", "format=metis"},
        {"2 1 1\n2\n1 1\n", NULL, "f:2: the last neighbour has no weight", "format=metis"},
        {"2 1 10 2\n5\n5 5 1\n", NULL, "f:2: the vertex lacks", "format=metis"},
        {"2 1 2\n2\n1\n", NULL, "f:1: a METIS graph starts", "format=metis"},
        {"900000 1\n2\n1\n", NULL, "too short", "format=metis"},
        {"2000000000 1\n", NULL, "the limit is", "format=metis"},
    };

    CHECK_FLOW_CASES(cases);
}

#define SNDLIB "?SNDlib native format; type: network; version: 1.0\n"
#define NODES "NODES (\n a ( 1.5 -2 ) () ()\n b\n c (0 0) # remark\n)\n"

static void sndlib(void)
{
    static const reading_case cases[] = {
        {SNDLIB "META (\n unit = MBITPERSEC\n origin = (made up)\n)\n" NODES
                "LINKS (\n L ( a c ) 0 0 0 0 ( 40 1 )\n)\n"
                "DEMANDS (\n D1 ( a b ) 1 5.00 UNLIMITED\n D2 (b c) 1 2 3\n)\n"
                "ADMISSIBLE_PATHS (\n D1 (\n  P ( L )\n )\n)\n",
         "a>b=5 b>c=2", "", NULL},
        {NODES "DEMANDS (\n D ( a b ) 30 0.1 UNLIMITED\n)", "a>b=3 +c", "routing unit", NULL},
        {SNDLIB NODES "DEMANDS (\n D ( a b ) 1 5 UNLIMITED\n", NULL, "cut off", NULL},
        {SNDLIB NODES "LINKS (\n L ( a", NULL, "cut off", NULL},
        {SNDLIB NODES "DEMANDS (\n D ( a b ) 5\n)\n", NULL, "f:8: a demand is one line", NULL},
        {SNDLIB NODES "DEMANDS (\n D ( a e ) 1 5 9\n)\n", NULL, "f:8: \"e\" is not among", NULL},
        {SNDLIB NODES "DEMANDS (\n D ( a b ) 1 -5 9\n)\n", NULL, "negative", NULL},
        {SNDLIB NODES "DEMANDS ()\n", NULL, "no flow", NULL},
        {SNDLIB "a b 5\n", NULL, "f:2: the line starts no section", NULL},
        {"?SNDlib native format; type: model; version: 1.0\n", NULL, "give its network", NULL},
    };

    CHECK_FLOW_CASES(cases);
}

static void visum(void)
{
    static const reading_case cases[] = {
        {"$O;D3\n* From To\n0.00 24.00\n* Factor\n1.00\n*\n10 20 1.500\n* remark\n20 30 2\n"
         "$NAMES\n10 \"Ash Lane\"\n40 \"\"\n",
         "10>20=1.5 20>30=2 +40", "", NULL},
        {"$OMR;D2\n* Mode\n4\n- -\n2.50\n-\n1 2 2\n2 3 0.8\n", "1>2=5 2>3=2", "factor 2.50", NULL},
        {"* made up\n$ON;D3;Y5\n1 2 5\n", "1>2=5", "", NULL},
        {"$0\n6 9\n1e-2\nn s 1.25E3\n", "n>s=12.5", NULL, NULL},
        {"$O\n6 9\n1 2 5\n", NULL, "f:3: the period must be followed by a factor", NULL},
        {"$O\n6 9\n1\n1 2 5\n2 3\n", NULL, "f:5: an entry is one line", NULL},
        {"$O\n6 9\n-1\n1 2 5\n", NULL, "negative", NULL},
        {"$O\n6 9\n0.1234567890123456789012345678901\n1 2 5\n", NULL, "too many digits", NULL},
        {"$O\n1 2 5\n$NAMES\n$O\n", NULL, "f:4: a second matrix", NULL},
        {"$VMR;D2\n4\n", NULL, "in the $V format", NULL},
        {"1 2 5\n", NULL, "starts with a code", "format=visum"},
        {"$O;b;5\n", "$O>b=5", "", NULL},
    };

    CHECK_FLOW_CASES(cases);
}

/* As doubles, 0.7 times 0.1 is less than 0.07. */
static void a_factor_adds_no_rounding(void)
{
    for (int a = 1; a < 1000; a += 37)
        for (int b = 1; b < 1000; b += 53) {
            char text[64], product[32];
            read_report report;
            flow_table table = {0};
            snprintf(text, sizeof text, "$O\n0 24\n%d.%02d\n1 2 %d.%d\n", a / 100, a % 100, b / 10,
                     b % 10);
            snprintf(product, sizeof product, "%de-3", a * b);
            CHECK(read_string(text, NULL, &table, &report) &&
                  table.flows[0].amount == strtod(product, NULL));
            flows_free(&table);
        }
}

static void other_formats_are_named(void)
{
    static const reading_case cases[] = {
        {"% made up\n*Vertices 2\n1 \"a\"\n2 \"b\"\n*Arcs\n1 2 5\n", NULL, "Pajek", NULL},
        {"c made up\nc\np sp 2 1\na 1 2 5\n", NULL, "DIMACS", NULL},
        {"DL N=2\nDATA:\n0 1\n1 0\n", NULL, "UCINET", NULL},
        {"Creator \"x\"\ngraph\n[\n", NULL, "GML", NULL},
        {"digraph flows {\na -> b\n}\n", NULL, "Graphviz", NULL},
        {"$VISION\n$NODE:NO;X\n", NULL, "VISUM network", NULL},
        {"BZh91AY&SY", NULL, "bunzip2", NULL},
        {"\x28\xB5\x2F\xFD", NULL, "unzstd", NULL},
        {"c d 5\np e 2\n", "c>d=5 p>e=2", "", NULL},
        {"digraphs,words,5\n", "digraphs>words=5", "", NULL},
    };

    CHECK_FLOW_CASES(cases);
}

int main(void)
{
    RUN(tntp);
    RUN(matrix_market);
    RUN(qaplib);
    RUN(the_letter_of_each_specification);
    RUN(metis);
    RUN(sndlib);
    RUN(visum);
    RUN(a_factor_adds_no_rounding);
    RUN(other_formats_are_named);
    return check_status();
}
