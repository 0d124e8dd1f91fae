/* Matrices of flows, as people and their programs save them. */
#include "support/check.h"
#include "support/reading.h"

#define THREE "a>b=1 a>c=2 b>a=3 b>c=4 c>a=5 c>b=6"
#define NUMBERED "1>2=1 1>3=2 2>1=3 2>3=4 3>1=5 3>2=6"
#define RING "1>2=5 2>3=6 3>4=7 4>1=8"

static void labels_on_both_sides(void)
{
    static const reading_case cases[] = {
        {",a,b,c\na,0,1,2\nb,3,0,4\nc,5,6,0\n", THREE, "", NULL},
        {"from\\to;a;b;c\nc;5;6;\na;;1;2\nb;3;NA;4\n", THREE, "", NULL},
        {"x,c,a,b\na,2,-,1\nb,4,3,-\nc,-,5,6\n", THREE, NULL, NULL},
        {"\"a\" \"b\" \"c\"\n\"a\" 0 1 2\n\"b\" 3 0 4\n\"c\" 5 6 0\n", THREE, "", NULL},
        {"a,b,c\na,0,1,2\nb,3,0,4\nc,5,6,0\n", THREE, "", NULL},
        {"to  a b c\nfrom\na 0 1 2\nb 3 0 4\nc 5 6 0\n", THREE, NULL, NULL},
        {",n,n,n\nto,a,b,c\nfrom,,,\na,0,1,2\nb,3,0,4\nc,5,6,0\n", THREE, NULL, NULL},
        {"Origin,Destination,,\n,a,b,c\na,0,1,2\nb,3,0,4\nc,5,6,0\nSource: a survey\n", THREE,
         "title", NULL},
        {",x,a,b,c\n0,a,0,1,2\n1,b,3,0,4\n2,c,5,6,0\n", THREE, NULL, NULL},
        {"id,name,a,b,c\na,Ash,0,1,2\nb,Box,3,0,4\nc,Cork,5,6,0\n", THREE,
         "\"name\" has no numbers", NULL},
        {"a,b,c,x\n0,1,2,a\n3,0,4,b\n5,6,0,c\n", THREE, NULL, NULL},
        {"2020,a,b,c\na,0,1,2\nb,3,0,4\nc,5,6,0\n", THREE, "", NULL},
        {",1,2,3\n1,0,1,2\n2,3,0,4\n3,5,6,0\n", NUMBERED, "", NULL},
        {"zone,1,2,3\n3,5,6,0\n1,0,1,2\n2,3,0,4\n", NUMBERED, "", NULL},
        {"\"\",\"X1\",\"X2\",\"X3\"\n\"1\",0,1,2\n\"2\",3,0,4\n\"3\",5,6,0\n", NUMBERED,
         "like labels", NULL},
        {",1.0,2.0,3.0\n1,0,1,2\n2,3,0,4\n3,5,6,0\n", NUMBERED, "like labels", NULL},
        {",New.York,b\nNew York,0,1\nb,2,0\n", "New York>b=1 b>New York=2", NULL, NULL},
        {",007,7,NA\n7,1,0,0\nNA,0,2,0\n007,0,0,3\n", "7>007=1 007>NA=3 NA>7=2", NULL, NULL},
        {",007,b\n7,1,2\nb,3,0\n", "7>007=1 7>b=2 b>007=3", NULL, NULL},
        {",a,b\na,0,1\nb,2,0\n", "a>b=1 b>a=2", "", NULL},
        {"x,a,b\na,0,1\nb,2,0\n", "a>b=1 b>a=2", "", NULL},
        {"origin,b,c\na,1,2\nb,,4\n", "a>b=1 a>c=2 b>c=4", "a column and no row: \"c\"", NULL},
        {",a,b,c\na\nb,3\nc,5,6\n", "b>a=3 c>a=5 c>b=6", "", NULL},
        {",Home,Work,Gym\nHome,0,1,0\nWork,2,0,0\nGym,0,0,0\n", "Home>Work=1 Work>Home=2 +Gym", "",
         NULL},
        {";a;b\na;0;1,5\nb;1.200;0\n", "a>b=1.5 b>a=1200", NULL, NULL},
        {"a,b,1\n1,a,2\nb,1,3\n1,b,4\n", "1>a=2 1>b=4 a>b=1 b>1=3", NULL, NULL},
        {",9,4\n9,,2\n4,2,\n", NULL, "labels or flows", NULL},
        {",x,y\na,1,2\nb,3,4\n", NULL, "--format matrix", NULL},
        {",x,y\na,1,2\nb,3,4\n", "a>x=1 a>y=2 b>x=3 b>y=4", NULL, "format=matrix"},
    };

    CHECK_FLOW_CASES(cases);
}

static void labels_on_one_side_or_none(void)
{
    static const reading_case cases[] = {
        {"a,b,c\n0,1,2\n3,0,4\n5,6,0\n", THREE, NULL, NULL},
        {"a,0,1,2\nb,3,0,4\nc,5,6,0\n", THREE, NULL, NULL},
        {"0 1 2\n3 0 4\n5 6 0\n", NUMBERED, "as a matrix; if it is a list, use --format list",
         NULL},
        {"1 2 5\n2 3 6\n3 1 7\n", "1>2=5 2>3=6 3>1=7",
         "as a list; if it is a matrix, use --format matrix", NULL},
        {"0 1 2\n3 0 4\n5 6 0\n", "0>1=2 3>0=4 +5 +6", "", "format=list"},
        {"9 1 2\n3 9 4\n5 6 9\n", NUMBERED, "27 from terminals to themselves", "format=matrix"},
        {"from,to,n\n0,1,2\n1,0,4\n2,1,0\n", "0>1=2 1>0=4 +2", "", NULL},
        {"NA,2,1\n2,NA,4\n1,4,NA\n", "1>2=2 1>3=1 2>1=2 2>3=4 3>1=1 3>2=4", NULL, NULL},
        {"9,0,5,0,0\n7,0,0,6,0\n8,0,0,0,7\n3,8,0,0,0\n", "3>9=8 7>8=6 8>3=7 9>7=5", NULL, NULL},
        {"0,5\n2,0\n", "1>2=5 2>1=2", "matrix", NULL},
        {"0,5,0,0\n0,0,6,0\n0,0,0,7\n8,0,0,0\n", RING, "", NULL},
        {",5,,\n,,6,\n,,,7\n8,,,\n", RING, "", NULL},
        {"1,2,3,4\n0,5,0,0\n0,0,6,0\n0,0,0,7\n8,0,0,0\n", RING, "are read as labels", NULL},
        {"1,0,5,0,0\n2,0,0,6,0\n3,0,0,0,7\n4,8,0,0,0\n", RING, "are read as labels", NULL},
        {"4\n0 5 0 0\n0 0 6 0\n0 0 0 7\n8 0 0 0\n", RING, NULL, "format=matrix"},
        {"0,5,0,\n0,0,6,\n0,0,0,\n8,0,0,\n", "1>2=5 2>3=6 4>1=8", NULL, NULL},
        {"0 1 2 3\n1 0 0 0\n2 0 0 0\n3 0 0 0\n", "1>2=1 1>3=2 1>4=3 2>1=1 3>1=2 4>1=3",
         "empty the corner", NULL},
    };

    CHECK_FLOW_CASES(cases);
}

static void totals(void)
{
    static const reading_case cases[] = {
        {",a,b,c,All\na,0,1,2,3\nb,3,0,4,7\nc,5,6,0,11\nAll,8,7,6,21\n", THREE,
         "the row of totals \"All\" is dropped; the column of totals \"All\"", NULL},
        {",a,b,c,Yhteensa\na,0,1,2,3\nb,3,0,4,7\nc,5,6,0,11\nYhteensa,8,7,6,21\n", THREE, "totals",
         NULL},
        {",a,b,c,Out,,\na,0,1,2,3,,x,9\nb,3,0,4,7,,,\nc,5,6,0,11,,,\nIn,8,7,6,21,,,\nShare,38,33,"
         "29\n",
         THREE, "totals \"In\"", NULL},
        {",Total,a,b,c\nTotal,21,8,7,6\na,3,0,1,2\nb,7,3,0,4\nc,11,5,6,0\n", THREE, "totals", NULL},
        {",a,b,c,\na,0,1,2,3\nb,3,0,4,7\nc,5,6,0,11\n,8,7,6,21\n", THREE, "totals", NULL},
        {",a,b,c,Total,Share\na,0,1,2,3,14%\nb,3,0,4,8,33%\nc,5,6,0,11,52%\n", THREE, "totals",
         NULL},
        {",a,b,c\na,0,1,2\nb,3,0,4\nc,5,6,0\nGrand "
         "Total,8,7,6\n\nSunday\n,a,b,c\na,0,1,2\nb,3,0,4\nc,5,6,0\n",
         THREE, "rows after it are skipped", NULL},
        {"Row Labels,a,b,(blank),Grand Total\na,,5,,5\nb,2,,,2\n(blank),,,,\nGrand Total,2,5,,7\n",
         "a>b=5 b>a=2", NULL, NULL},
        {"0,1,2,3\n3,0,4,7\n5,6,0,11\n8,7,6,21\n", NUMBERED, "the last row holds totals", NULL},
        {",a,b,ALL\na,0,1,2\nb,3,0,4\nALL,5,6,0\n", "ALL>a=5 ALL>b=6 a>ALL=2 a>b=1 b>ALL=4 b>a=3",
         "\"ALL\" is a terminal", NULL},
        {",a,b,c,d\na,0,0,0,1\nb,0,0,0,1\nc,0,0,0,1\nd,0,0,0,0\n", "a>d=1 b>d=1 c>d=1", "", NULL},
        {",a,b,c\na,0,1,2\nb,3,0,4\nc,5,6,0\nTotal,80,70,60\n", NULL,
         "f:5: the row \"Total\" is not the sum", NULL},
        {",a,b,c\na,0,1,2\nb,3,0,4\nWest total,3,1,6\nc,5,6,0\n", NULL, "\"West total\"", NULL},
        {",a,b,c,Out\na,0,1,2,30\nb,3,0,4,70\nc,5,6,0,110\nIn,80,70,60,210\n", NULL,
         "look like totals", NULL},
    };

    CHECK_FLOW_CASES(cases);
}

static void faults(void)
{
    static const reading_case cases[] = {
        {",a,b,c\na,0,1,2\nb,3,0,4\nc,5,6", NULL,
         "f:4: the row has 3 cells, not 4; the file may be cut off", NULL},
        {",a,b,c\na,0,1,2\nb,3,4\nc,5,6,0\n", NULL, "f:3:", NULL},
        {",a,b,c\na,0,1,2\nb,3,0,4\n", NULL, "before that of \"c\"", NULL},
        {",a,b,c\na,0,1,2\nb,3,0,4\n", "a>b=1 a>c=2 b>a=3 b>c=4", NULL, "format=matrix"},
        {",a,b,c\na,0,1,2\nb,3,0,1,004\nc,5,6,0\n", NULL, "column 5 has numbers but no label",
         NULL},
        {",a,b,c\na,0,1,2\nb,3,0,x\nc,5,6,0\n", NULL, "f:3: the flow \"x\"", NULL},
        {",a,b,c\na,0,1,2\nb,3,0,-4\nc,5,6,0\n", NULL, "negative", NULL},
        {",a,b,c\na,0,1,2\nb,3,0,4\nc,5,6,0\n,a,b,c\na,0,1,2\nb,3,0,4\nc,5,6,0\n", NULL, NULL,
         NULL},
        {",a,b,c\na,0,1,2\nb,3,0,4\nc,5,6,0\na,1,1,1\n", NULL, "f:5: \"a\" labels a second row",
         NULL},
        {",a,b,c\na,0,1,2\nb,3,0,4\nc,5,6,0\n,1,1,1\n", NULL, "no label", NULL},
        {",a,b,a\na,0,1,2\nb,3,0,4\n", NULL, "second column", NULL},
        {"0,5,0,0\n0,0,6,0\n0,0,0,7\n", NULL, "no square matrix", NULL},
        {"0,5,0,0\n0,0,6,0\n0,0,0,7\n8,0", NULL, "cut off", NULL},
        {"0,x,0,1\n0,0,6,0\n0,0,0,7\n8,0,0,0\n", NULL, "f:1: the flow \"x\"", NULL},
        {",1,2,3\n,,4,5\n,,,6\n,,,\n", NULL, "write 0", NULL},
        {",a,b,c\na,0,1,2\nb,3,0,4\nc,5,6,0\n", NULL, "--flow chooses a column of a list",
         "format=matrix flow=a"},
        {"a,b\nc,d\n", NULL, "no row has the numbers", "format=matrix"},
    };

    CHECK_FLOW_CASES(cases);
}

static void a_tiny_list_that_could_be_a_matrix_gets_a_note(void)
{
    static const reading_case cases[] = {
        {"1,0,5\n2,7,0\n", "1>0=5 +2 +7", "could be a list or a matrix", NULL}};

    CHECK_FLOW_CASES(cases);
}

int main(void)
{
    RUN(a_tiny_list_that_could_be_a_matrix_gets_a_note);
    RUN(labels_on_both_sides);
    RUN(labels_on_one_side_or_none);
    RUN(totals);
    RUN(faults);
    return check_status();
}
