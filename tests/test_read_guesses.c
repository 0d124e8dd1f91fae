/* Tables that invite a wrong guess, beside their neighbours that must read as they stand. */
#include "support/check.h"
#include "support/reading.h"

#include "base/random.h"

#include <stdio.h>

#define PATH "a>b=5 b>c=2"
#define COUNTED "a>b=2 b>c=1"

/* Three trips, two of them alike, with a third column. */
#define LOG(header, x, y, z) "from,to," header "\na,b," x "\nb,c," y "\na,b," z "\n"

/* The same without a repeat. */
#define TABLE(header, x, y, z) "from,to," header "\na,b," x "\nb,c," y "\nc,a," z "\n"

static void times_are_no_flows(void)
{
    static const reading_case cases[] = {
        {LOG("time", "1", "2", "3"), COUNTED, "each row counts 1", NULL},
        {LOG("when", "1700000000", "1700000100", "1700000050.5"), COUNTED, NULL, NULL},
        {LOG("when", "1700000000000", "1700000100000", "1700000200000"), COUNTED, NULL, NULL},
        {LOG("when", "20240501", "20240502", "20240502"), COUNTED, NULL, NULL},
        {LOG("traffic_year", "2019", "2019", "2019"), COUNTED, NULL, NULL},
        {TABLE("Year", "1999", "2001", "2001"), "a>b=1 b>c=1 c>a=1", NULL, NULL},
        {TABLE("began", "2024-05-01 08:00", "1/5/2024", "8:30"), "a>b=1 b>c=1 c>a=1", NULL, NULL},
        {LOG("year,month", "2019,1", "2019,2", "2020,1"), COUNTED, NULL, NULL},
        {"1 2 1100000000\n2 3 1100000500\n1 2 1100000900\n", "1>2=2 2>3=1", NULL, NULL},
        {"2024-05-01,1,2\n2024-05-02,2,3\n", "1>2=1 2>3=1", NULL, NULL},
        {"1 2 0\n2 3 1100000500\n3 4 1100000900\n4 1 1100000100\n", NULL, "hold times", NULL},
        {"when,x,y\n2024-05-01,a,b\n2024-05-02,b,c\n", "a>b=1 b>c=1", NULL, NULL},
        {TABLE("travel_time", "5", "2", "9"), NULL, "f:1: travel_time may not be the flow", NULL},
        {TABLE("free_flow_time", "5", "2", "9"), NULL, "seems to hold times", NULL},
        {TABLE("what", "1990", "2000", "2010"), NULL, "seems to hold times", NULL},
        {TABLE("trips", "1990", "2000", "2010"), "a>b=1990 b>c=2000 c>a=2010", "", NULL},
        {TABLE("cars per hour", "5", "2", "9"), "a>b=5 b>c=2 c>a=9", "", NULL},
        {LOG("year,migrants", "2019,4", "2019,2", "2020,1"), PATH, "added up", NULL},
        {LOG("year", "2019", "2019", "2020"), "a>b=4039 b>c=2019", NULL, "flow=year"},
    };

    CHECK_FLOW_CASES(cases);
}

static void other_columns_need_evidence(void)
{
    static const reading_case cases[] = {
        {TABLE("parcels", "5", "2", "9"), "a>b=5 b>c=2 c>a=9", "flow parcels", NULL},
        {LOG("parcels", "4", "2", "1"), NULL, "pairs repeat", NULL},
        {LOG("trips", "4", "2", "1"), PATH, "added up", NULL},
        {LOG("seen", "1", "1", "1"), COUNTED, "flow seen", NULL},
        {TABLE("member", "1", "0", "1"), NULL, "only 0 and 1", NULL},
        {TABLE("weight", "1", "0", "1"), "a>b=1 c>a=1", "", NULL},
        {TABLE("riderAge", "31", "45", "22"), NULL, "that of a measure", NULL},
        {TABLE("cost_per_ton", "3", "4", "2"), NULL, "that of a measure", NULL},
        {TABLE("distance", "3.1", "4.5", "2"), NULL, "no column looks like a flow", NULL},
        {TABLE("flow_id", "7", "8", "9"), NULL, "no column looks like a flow", NULL},
        {TABLE("kind", "bus", "bus", "tram"), NULL, "if the column is no flow", NULL},
        {TABLE("member", "TRUE", "FALSE", "TRUE"), NULL, "no column looks like a flow", NULL},
        {TABLE("member", "TRUE", "FALSE", "TRUE"), "a>b=1 c>a=1", "marks", "flow=member"},
        {TABLE("flow,usd", "Export,5", "Import,2", "Export,9"), NULL, "2 columns could be", NULL},
        {TABLE("tons", "5 t", "2 t", "9 t"), NULL, "f:2: the flow \"5 t\" is not a number", NULL},
        {TABLE("rating", "4", "-9", "1"), NULL, "if the column is no flow", NULL},
        {TABLE("kind,line", "bus,A", "bus,B", "tram,A"), NULL, "(kind, line); let each row", NULL},
        {TABLE("stops", "0", "0", "0"), NULL, "no column looks like a flow", NULL},
        {TABLE("mood", "1", "-1", "1"), NULL, "if the column is no flow", NULL},
        {"n,x,y\n5,1.2.3,1.2.4\n2,10.0.0.1,1.2.3\n", "1.2.3>1.2.4=5 10.0.0.1>1.2.3=2", NULL, NULL},
        {"seq,old,strt,end,who\n1,2,7,8,a\n2,3,8,7,b\n", NULL, "--from and --to", NULL},
        {"a,b,4\nb,c,2\na,b,1\n", PATH, "added up", NULL},
        {"1 2 0\n2 3 15\n1 2 40\n3 1 90\n1 2 95\n", NULL, "f:1: column 3 may not be", NULL},
        {"a,b,1,5\nb,c,1,2\nc,a,2,0\nb,a,2,0\nc,b,1,0\n", PATH, NULL, "flow=4"},
        {"20 1 2\n40 2 3\n40 3 4\n60 4 5\n80 5 1\n", NULL, "--from and --to", NULL},
    };

    CHECK_FLOW_CASES(cases);
}

static void bare_edge_lists(void)
{
    static const reading_case cases[] = {
        {"u,v\n1,2\n3,4\n5,6\n", "1>2=1 3>4=1 5>6=1", "origin u", NULL},
        {"u,v\nash,box\nbox,elm\n", "ash>box=1 box>elm=1", NULL, NULL},
        {"id_1,id_2\n1,2\n2,3\n1,2\n", "1>2=2 2>3=1", NULL, NULL},
        {"node1,node2\nash,box\n", "ash>box=1", NULL, NULL},
        {"ash box\nbox elm\n", "ash>box=1 box>elm=1", NULL, NULL},
        {"n1,n2\nn3,n4\nn4,n5\n", NULL, "--from and --to", NULL},
        {"x,y\n1,2\n2,3\n3,1\n", NULL, "--from and --to", NULL},
        {"5 4\n1 2 5\n2 3 2\n3 4 1\n4 5 1\n", "1>2=5 2>3=2 3>4=1 4>5=1", "line 1 counts", NULL},
        {"4 3\n0 1\n1 2\n2 3\n", "0>1=1 1>2=1 2>3=1", "line 1 counts", NULL},
        {"4 3\n0 1\n1 2\n2 3\n", "0>1=1 1>2=1 2>3=1 4>3=1", NULL, "format=list"},
        {"4 3\n0 1\n1 2\n2 5\n", "0>1=1 1>2=1 2>5=1 4>3=1", NULL, NULL},
        {"20 3\n3 1\n1 20\n20 1\n", "1>20=1 3>1=1 20>1=1 20>3=1", NULL, NULL},
        {"3 4 3\n1 2 5\n2 3 2\n3 4 1\n", "1>2=5 2>3=2 3>4=1", "line 1 counts", NULL},
        {"4 4 3\n1 2\n2 3\n3 4\n", "1>2=1 2>3=1 3>4=1", "line 1 counts", NULL},
        {"8\n2\n1 2 0.5\n2 3 0.25\n", "1>2=0.5 2>3=0.25", "title", NULL},
        {"5 9\n1 2 5\n2 3 2\n3 4 1\n4 5 1\n", NULL, "f:1: the row has no flow, nor", NULL},
        {"a,b,load\na,b,5\nb,c,2\n", NULL, "give its words to", NULL},
        {"a,b,load\na,b,5\nb,c,2\n", PATH, NULL, "from=a to=b flow=load"},
    };

    CHECK_FLOW_CASES(cases);
}

static void respelled_columns(void)
{
    static const reading_case cases[] = {
        {"o,d,n\n1,2.0,5\n2,3.0,2\n2,2.0,9\n", "1>2=5 2>3=2", "\"2.0\" for \"2\", joined", NULL},
        {"o,d,n\n1.00,2,5\n2.00,3,2\n", "1>2=5 2>3=2", "joined", NULL},
        {"o,d,n\n1,2.0,5\n2,3.0,2\n", "1>2.0=5 2>3.0=2", "look alike", "keep-names"},
        {"o,d,n\n101,0102,5\n102,0101,2\n", "0101>0102=5 0102>0101=2", "2 names", NULL},
        {"o,d,n\n01,11,5\n11,1,2\n", "01>11=5 11>01=2", "1 name", NULL},
        {"o,d,n\nSt. Ann,Box,5\nBox,St..Ann,2\n", "Box>St. Ann=2 St. Ann>Box=5", "joined", NULL},
        {"o,d,n\nAsh,BOX,5\nBox,ASH,2\n", "Ash>Box=5 Box>Ash=2", "joined", NULL},
        {"o,d,n\n1,X2,5\n2,X1,2\n", "1>2=5 2>1=2", "joined", NULL},
        {"o,d,n\nlib++,make,5\nmake,lib,2\n", "lib++>make=5 make>lib=2", "look alike", NULL},
        {"o,d,n\npy_x,make,5\nmake,pyx,2\n", "make>pyx=2 py_x>make=5", "look alike", NULL},
        {"o,d,n\nred cap,hat,5\nhat,redcap,2\n", "hat>redcap=2 red cap>hat=5", "look alike", NULL},
        {"o,d,n\n1,a,5\n1.0,b,2\n", "1>a=5 1.0>b=2", "look alike", NULL},
        {"o,d,n\n1,1.0,5\n2,1,2\n", "1>1.0=5 2>1=2", "look alike", NULL},
        {"o,d,n\n-1,1.0,5\n", "-1>1.0=5", NULL, NULL},
        {"o,d,n\na b,c d,5\nc d,a.b,2\n", "a b>c d=5 c d>a.b=2", "look alike", NULL},
    };

    CHECK_FLOW_CASES(cases);
}

#define TRADE "a,b,1\na,c,2\nb,a,3\nb,c,4\nc,a,5\nc,b,6\n"
#define THREE "a>b=1 a>c=2 b>a=3 b>c=4 c>a=5 c>b=6"

static void rows_of_sums(void)
{
    static const reading_case cases[] = {
        {TRADE "a,WLD,3\nb,WLD,7\nc,WLD,11\n", THREE, "\"WLD\" hold totals", NULL},
        {TRADE "WLD,a,8\nWLD,b,7\nWLD,c,6\n", THREE, "\"WLD\" hold totals", NULL},
        {TRADE "a,a,9\nb,b,9\na,WLD,3\nb,WLD,16\nc,WLD,11\n", THREE, "hold totals", NULL},
        {TRADE "a,World,3\nb,World,7\nc,World,11\nWorld,a,8\nWorld,b,7\nWorld,c,6\n", THREE, NULL,
         NULL},
        {TRADE "a,w,3\nb,w,7\nc,w,11\n", "a>b=1 a>c=2 a>w=3 b>a=3 b>c=4 b>w=7 c>a=5 c>b=6 c>w=11",
         "", "keep-names"},
        {TRADE "a,w,3\nb,w,7\n", "a>b=1 a>c=2 a>w=3 b>a=3 b>c=4 b>w=7 c>a=5 c>b=6", "", NULL},
        {TRADE "a,w,3\nb,w,7\nc,w,11\nw,a,1\n",
         "a>b=1 a>c=2 a>w=3 b>a=3 b>c=4 b>w=7 c>a=5 c>b=6 c>w=11 w>a=1", "", NULL},
        {"a,b,1\nb,c,1\nc,a,1\na,w,1\nb,w,1\nc,w,1\n", "a>b=1 a>w=1 b>c=1 b>w=1 c>a=1 c>w=1", "",
         NULL},
        {TRADE "a,World,99\n", "a>World=99 " THREE, "\"World\" is a terminal", NULL},
        {"#1,b,5\nb,c,2\n", "#1>b=5 b>c=2", "\"#1\" is a name", NULL},
        {"o,d,n\n#news,b,5\nb,c,2\n", NULL, "f:2: \"#news\" may be a name", NULL},
        {"o,d,n\n#news,b,5\nb,c,2\n", "#news>b=5 b>c=2", "", "keep-names"},
        {"#9 2 5\n1 2 5\n2 3 2\n", "1>2=5 2>3=2", "line 1 is a comment", NULL},
        {"#made up 2020\na b 5\nb c 2\n", PATH, "line 1 is a comment", NULL},
    };

    CHECK_FLOW_CASES(cases);
}

/* In a large sparse graph with small weights, some sinks hold three sums by chance. */
static void chance_makes_no_totals(void)
{
    enum { ORIGINS = 3000 };
    char *text = check_alloc((size_t)ORIGINS * 3 * 24), *at = text;
    ocn_random random = {1};
    read_report report;
    flow_table table = {0};
    double total = 0.0;

    for (size_t k = 0; k < 3 * (size_t)ORIGINS; k++) {
        const size_t amount = 1 + ocn_random_below(&random, 2);
        at +=
            snprintf(at, 24, "o%zu,d%zu,%zu\n", k / 3, ocn_random_below(&random, ORIGINS), amount);
        total += (double)amount;
    }
    CHECK(read_string(text, NULL, &table, &report) && table.total == total);
    flows_free(&table);
}

#define RING "1>2=5 2>3=6 3>4=7 4>1=8"
#define MARKED "a>b=1 b>a=1 b>c=1"

static void a_number_in_the_corner(void)
{
    static const reading_case cases[] = {
        {"0 1 2 3 4\n1 0 5 0 0\n2 0 0 6 0\n3 0 0 0 7\n4 8 0 0 0\n", RING, "read as labels", NULL},
        {"4,1,2,3,4\n1,,5,,\n2,,,6,\n3,,,,7\n4,8,,,\n", RING, "read as labels", "format=matrix"},
        {"-1,30,0,7\n30,0,5,0\n0,0,0,2\n7,0,0,0\n", "0>7=2 30>0=5", "read as labels", NULL},
        {"0,7,9\n7,0,5\n9,2,0\n", "7>9=5 9>7=2", "read as labels", NULL},
        {"1,2,3\n2,3,5\n3,1,4\n", "1>2=3 2>3=5 3>1=4", "read as a list", NULL},
        {"0,5,7,2\n5,0,0,\n7,0,0,0\n2,0,0,0\n", "1>2=5 1>3=7 1>4=2 2>1=5 3>1=7 4>1=2",
         "empty the corner", NULL},
        {"0,1,1,2\n1,0,9,0\n1,0,0,0\n2,0,0,0\n", "1>2=1 1>3=1 1>4=2 2>1=1 2>3=9 3>1=1 4>1=2", "",
         NULL},
        {"0,1,2,3,4,5,6,7,8\n1,0,,,,,,,\n2,,,,,,,,\n3,,,,,,,,\n4,,,,,,,,\n5,,,,,,,,\n6,,,,,,,,\n7,,"
         ",,,,,,\n8,,,,,,,0,0\n",
         NULL, "may be labels or flows", NULL},
    };

    CHECK_FLOW_CASES(cases);
}

static void marks_and_gaps(void)
{
    static const reading_case cases[] = {
        {",a,b,c\na,,x,\nb,X,,x\nc,,,\n", MARKED, "marks", NULL},
        {"task;a;b;c\na;FALSE;TRUE;FALSE\nb;TRUE;FALSE;TRUE\nc;FALSE;FALSE;FALSE\n", MARKED, NULL,
         NULL},
        {"a,b,c\nFALSE,TRUE,FALSE\nTRUE,FALSE,TRUE\nFALSE,FALSE,FALSE\n", MARKED, NULL, NULL},
        {",a,b,c\na,1,\xE2\x9C\x93,0\nb,\xE2\x9C\x93,2,\xE2\x9C\x93\nc,0,0,3\n", MARKED, NULL,
         NULL},
        {",a,b,c\na,,x,\nb,x,,x\n", MARKED, NULL, "format=matrix"},
        {",1,2,3\na,,x,\nb,x,,x\nc,,,\n", MARKED, "numbered columns", NULL},
        {",,1,2,3\na,1,,x,\nb,2,x,,x\nc,3,,,\n", MARKED, "numbered columns", NULL},
        {"name,V1,V2,V3\na,9,5,0\nb,0,9,2\nc,0,0,9\n", PATH, "numbered columns", NULL},
        {",0,1,2\na,0,5,0\nb,0,0,2\nc,0,0,0\n", PATH, NULL, "format=matrix"},
        {",1,2,3\na,9,0,0\nb,0,0,2\nc,0,0,0\n", "a>1=9 b>3=2 +2 +c", NULL, "format=matrix"},
        {",1,2,3\na,0,5,0\nb,0,0,2\nc,0,0,0\nd,1,0,0\n", NULL, "few labels in common", NULL},
        {",a,b,c\na,a,5,0\nb,0,b,2\nc,0,0,c\n", PATH, "3 cells from a terminal to itself", NULL},
        {",a,b,c\na,-5,5,0\nb,0,inf,2\nc,0,0,###\n", PATH, NULL, NULL},
        {"X,5,0,0\n0,X,6,0\n0,0,X,7\n8,0,0,X\n", RING, NULL, NULL},
        {",a,b,c\na,X,5,N\nb,NA,X,2\nc,(D),N,X\n", PATH, "4 missing counts read as 0", NULL},
        {",a,b,c\na,,x,\nb,3,,x\nc,,,\n", NULL, "f:2: the flow \"x\" is a mark among numbers",
         NULL},
        {"Home,Before,Movers\na,a,X\na,c,N\na,b,5\nb,a,NA\nb,c,2\n", PATH, "2 missing counts",
         NULL},
        {"c,yes,x\n0,5,0\n0,0,2\n0,0,0\n", "c>yes=5 yes>x=2", NULL, NULL},
        {"no,0,5,0\nyes,0,0,2\nx,0,0,0\n", "no>yes=5 yes>x=2", NULL, NULL},
        {"N,S,5\nS,X,2\nX,N,1\n", "N>S=5 S>X=2 X>N=1", "", NULL},
    };

    CHECK_FLOW_CASES(cases);
}

int main(void)
{
    RUN(times_are_no_flows);
    RUN(other_columns_need_evidence);
    RUN(bare_edge_lists);
    RUN(respelled_columns);
    RUN(rows_of_sums);
    RUN(chance_makes_no_totals);
    RUN(a_number_in_the_corner);
    RUN(marks_and_gaps);
    return check_status();
}
