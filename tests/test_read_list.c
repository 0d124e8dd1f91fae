/* Lists of flows, as people and their programs save them. */
#include "support/check.h"
#include "support/reading.h"

#define PATH "a>b=5 b>c=2"

static void separators(void)
{
    static const reading_case cases[] = {
        {"from,to,flow\na,b,5\nb,c,2\n", PATH, "", NULL},
        {"a,b,5\nb,c,2", PATH, "", NULL},
        {"a;b;5\r\nb;c;2\r\n", PATH, "", NULL},
        {"a\tb\t5\rb\tc\t2\r", PATH, "", NULL},
        {"  a   b 5\n b\tc  2 # a remark\n", PATH, "", NULL},
        {"a, b, 5\nb, c, 2\n", PATH, "", NULL},
        {"sep=:\na:b:5\nb:c:2\n", PATH, "", NULL},
        {"| from | to | flow |\n|---|---|--:|\n| a | b | 5 |\n| b | c | 2 |\n", PATH, "", NULL},
        {",,,\n,from,to,flow,\n,a,b,5,\n,,,\n,b,c,2,\n", PATH, "", NULL},
        {"x,1;y,2;5\ny,2;x,1;2\n", "x,1>y,2=5 y,2>x,1=2", NULL, NULL},
        {"from,to,flow\nx;1,y;2,5\n", "x;1>y;2=5", NULL, NULL},
        {"Zone 1,Zone 2,5\n", "Zone 1>Zone 2=5", "", NULL},
        {"Zone 1\tZone 2\t5\n", "Zone 1>Zone 2=5", "", NULL},
        {"a b 1,5\nb c 2,25\n", "a>b=1.5 b>c=2.25", "decimal mark is a comma", NULL},
        {"\"New York\" Boston 5\n", "New York>Boston=5", "", NULL},
    };

    CHECK_FLOW_CASES(cases);
}

static void names_are_text(void)
{
    static const reading_case cases[] = {
        {"from,to,flow\n007,7,1\nNA,7,2\n", "007>7=1 NA>7=2", "look alike", NULL},
        {"from,to,flow\nt10,t2,1\nt2,t10,2\n", "t2>t10=2 t10>t2=1", "", NULL},
        {"from,to,flow\n\"a \"\"b\"\", c\",\"d\ne\",1\n", "a \"b\", c>d\ne=1", "", NULL},
        {"from,to,flow\n\"A\" wing,6\" pipe,1\n", "\"A\" wing>6\" pipe=1", "", NULL},
        {"from,to,flow\n=\"007\",'=x,1\n's-Bosch,-1,2\n", "'s-Bosch>-1=2 007>=x=1", "", NULL},
        {"from,to,flow\n#1,#2,5\n#2,#1,2\n", "#1>#2=5 #2>#1=2", "", NULL},
        {"from,to,flow\na,b,5\n#a,c,9\nb,c,2\n", PATH, "line 3 is a comment", NULL},
        {"from,to,flow\nGen\xC3\xA8ve,b,5\nb,Gene\xCC\x80ve,2\n",
         "Gen\xC3\xA8ve>b=5 b>Gen\xC3\xA8ve=2", "", NULL},
        {"from,to,flow\nZ\xFCrich,\x80,5\n", "Z\xC3\xBCrich>\xE2\x82\xAC=5", "Windows-1252", NULL},
        {"Start,End,5\nEnd,Start,2\n", "End>Start=2 Start>End=5", "", NULL},
        {"Home Depot,West End,5\n", "Home Depot>West End=5", "", NULL},
        {"from,to,flow\nfrom,to,5\nto,from,2\n", "from>to=5 to>from=2", "", NULL},
        {"from,to,flow\nALL,b,5\nb,c,2\nc,Total,1\n", "ALL>b=5 b>c=2 c>Total=1", NULL, NULL},
        {"from,to,flow\n1,2,5\n2,3,2\n3,NaN,1\n", "1>2=5 2>3=2 3>NaN=1", "\"NaN\" is a terminal",
         NULL},
    };

    CHECK_FLOW_CASES(cases);
}

static void headers(void)
{
    static const reading_case cases[] = {
        {"Flow,TO,From\n5,b,a\n2,c,b\n", PATH, "", NULL},
        {"O,D,Ton\na,b,5\nb,c,2\n", PATH, "", NULL},
        {"a,b,w\na,b,5\nb,c,2\n", PATH, "read as a list", NULL},
        {",source,target,weight\n0,a,b,5\n1,b,c,2\n", PATH, "", NULL},
        {"\"\",\"x\",\"y\",\"n\"\n\"7\",\"a\",\"b\",5\n\"3\",\"b\",\"c\",2\n", PATH, NULL, NULL},
        {"\"from\" \"to\" \"n\"\n\"1\" \"a\" \"b\" 5\n\"2\" \"b\" \"c\" 2\n", PATH, NULL, NULL},
        {"0,a,b,5\n1,b,c,2\n", PATH, NULL, NULL},
        {"0,1,2\na,b,5\nb,c,2\n", PATH, NULL, NULL},
        {",,0\na,b,5\nb,c,2\n", PATH, NULL, NULL},
        {",0,1,2\n0,a,b,5\n1,b,c,2\n", PATH, NULL, NULL},
        {"# flow from to\n5 a b\n2 b c\n", PATH, "", NULL},
        {"% made up\n\n# by hand\na b 5\nb c 2\n", PATH, "", NULL},
        {"Trips, by zone\nYear,2020,final\n\nfrom,to,flow\na,b,5\nb,c,2\n\nSource: a survey\n",
         PATH, "above line 4", NULL},
        {"Flows from here to there\nfrom to flow\na b 5\nb c 2\n", PATH, "title", NULL},
        {"from,to,flow\na,b,5\nfrom,to,flow\nb,c,2\n", PATH, "1 row of headers", NULL},
        {"from,to,flow\n,,t/h\na,b,5\nb,c,2\n(2 rows)\n", PATH, NULL, NULL},
        {"from,to,2020\na,b,5\nb,c,2\n", PATH, "flow 2020", NULL},
        {"from,to\na,b,5\nb,c,2\n", PATH, NULL, NULL},
        {"year,w_geocode,home_id,work_id,trips\n2020,9,a,b,5\n2020,9,b,c,2\n", PATH, NULL, NULL},
        {"from_id,from_name,to_name,to_id,n\n1,a,b,2,5\n2,b,c,3,2\n", "1>2=5 2>3=2",
         "origin from_id, destination to_id", NULL},
        {"from,to,km,flow,mode\na,b,1,5,bus\nb,c,1,2,bus\n", PATH, "flow flow", NULL},
        {"n,x,y\n5,a,b\n2,b,c\n", PATH, "flow n", NULL},
        {"from,to\na,b\nb,c\na,b\n", "a>b=2 b>c=1", "each row counts 1", NULL},
        {"1 2\n2 3\n3 1\n", "1>2=1 2>3=1 3>1=1", "each row counts 1", NULL},
        {"x,y,2020\na,b,5\nb,c,2\nc,a,1\n", "a>b=5 b>c=2 c>a=1 x>y=2020",
         "line 1 is read as a flow", NULL},
    };

    CHECK_FLOW_CASES(cases);
}

static void options(void)
{
    static const reading_case cases[] = {
        {"x,y,am,pm\na,b,1,4\nb,c,2,\n", NULL,
         "f:1: 2 columns could be the flow (am, pm); choose with --flow", NULL},
        {"x,y,am,pm\na,b,1,4\nb,c,2,\n", PATH, "1 empty cell", "flow=AM flow=pm"},
        {"x,y,2019,2020\na,b,1,5\nb,c,1,2\n", PATH, NULL, "flow=2020"},
        {"b,9,a,5\nc,9,b,2\n", PATH, NULL, "from=3 to=1 flow=4"},
        {"x,y,n\nb,a,5\nc,b,2\n", PATH, NULL, "from=y"},
        {"from,to,day,km\na,b,1,7\na,b,2,7\n", "a>b=2", NULL, "flow=rows"},
        {"from,to,day,mode\na,b,1,bus\n", NULL, "--flow rows", NULL},
        {"from_state,from_city,to_state,to_city,n\nX,a,X,b,5\nX,b,X,c,2\n", NULL, "--from and --to",
         NULL},
        {"1 May,0,a,b,5\n1 May,0,b,c,2\n", PATH, "origin column 3", "flow=5"},
        {"state,county,zone,n\n1,1,2,4\n1,3,1,5\n", NULL, "--from and --to", "flow=n"},
        {"zone,homes,jobs\na,1,2\nb,3,4\n", NULL, "--from and --to", NULL},
        {"terminal,degree\na,1\nb,1\n", NULL, "--from and --to", NULL},
        {"from,to,flow\na,b,5\n", NULL,
         "no column is called \"x\"; give --flow one of: from, to, flow", "flow=x"},
        {"from,to,flow\na,b,5\n", NULL, "chosen twice", "from=to to=to"},
        {"from,to,flow\na,b,5\n", NULL, "--format is", "format=xls"},
        {"from,to,flow\na,b,5\n", NULL, "--decimal is", "decimal=dot"},
    };

    CHECK_FLOW_CASES(cases);
}

#define FOUR(rows) rows rows rows rows

static void numbers(void)
{
    static const reading_case cases[] = {
        {"from,to,flow\na,b,\"1,012\"\nb,c,2\n", "a>b=1012 b>c=2", "sets off thousands", NULL},
        {"from,to,flow\na,b,\"1,012\"\nb,c,\"2,5\"\n", "a>b=1.012 b>c=2.5", "comma", NULL},
        {"from,to,flow\na,b,\"1,012\"\n", "a>b=1.012", "", "decimal=comma"},
        {"from,to,flow\na,b,1.012\n", "a>b=1.012", "", NULL},
        {"a;b;1,012\n", NULL, "--decimal", NULL},
        {"a;b;1.012\n", NULL, "--decimal", NULL},
        {"a\tb\t1,012\n", NULL, "--decimal", NULL},
        {"a\tb\t1.012\n", "a>b=1.012", "is decimal", NULL},
        {"a;b;1.012\n", "a>b=1012", "", "decimal=,"},
        {"a;b;1.012\nb;c;0,5\n", "a>b=1012 b>c=0.5", NULL, NULL},
        {"a;b;1.012\nb;c;0.125\n", "a>b=1.012 b>c=0.125", "", NULL},
        {"a;b;1\xC2\xA0"
         "234,5\nb;c;1'000\n",
         "a>b=1234.5 b>c=1000", NULL, NULL},
        {"from;to;flow\n" FOUR(FOUR("a;b;1.002\nb;c;5\na;b;1.001\nb;c;5\n")), "a>b=32048 b>c=160",
         "sets off thousands (or use", NULL},
        {"a;b;1.234.567\n", "a>b=1234567", NULL, NULL},
        {"a\tb\t12,34,567\n", "a>b=1234567", NULL, NULL},
        {"a,b,+5e-1\nb,c,.2E1\n", "a>b=0.5 b>c=2", "", NULL},
        {"a;b;1,5E+03\n", "a>b=1500", NULL, NULL},
        {"a;b;1,5\nb;c;2.5\n", NULL, "f:1: \"1,5\" needs a decimal comma, but \"2.5\" on line 2",
         NULL},
        {"a;b;1,5\n", NULL, "check --decimal", "decimal=point"},
        {"from,to,flow\na,b,1.2.3\n", NULL, "not a number", NULL},
        {"from,to,flow\na,b,0x10\n", NULL, "not a number", NULL},
        {"from,to,flow\na,b,1e\n", NULL, "not a number", NULL},
    };

    CHECK_FLOW_CASES(cases);
}

static void totals_and_repeats(void)
{
    static const reading_case cases[] = {
        {"from,to,flow\na,b,4\nb,c,2\na,b,1\nc,c,9\nc,d,0\n", "a>b=5 b>c=2 +d",
         "1 repeat of a pair added up, as from \"a\" to \"b\"; a flow of 9 from", NULL},
        {"from,to,flow\na,b,5\nb,c,2\nTotal,,7\n", PATH, "1 row of totals", NULL},
        {"from,to,flow\na,b,5\nb,c,2\n,,7\n", PATH, "1 row of totals", NULL},
        {"from,to,flow\na,b,5\nb,c,2\nTotal,Total,7\n", PATH, "1 row of totals", NULL},
        {"from,to,flow\na,b,5\na,All,5\nb,c,2\nb,All,2\nAll,b,5\nAll,c,2\nAll,All,7\n", PATH,
         "the rows of \"All\" hold totals", NULL},
        {"from,to,flow\na,b,5\n,c,1\na Total,,6\nb,c,2\n,a,3\nb Total,,5\nGrand Total,,11\n",
         "a>b=5 a>c=1 b>a=3 b>c=2", "the one above it", NULL},
    };

    CHECK_FLOW_CASES(cases);
}

static void faults(void)
{
    static const reading_case cases[] = {
        {"", NULL, "empty", NULL},
        {"# nothing\n", NULL, "empty", NULL},
        {"from,to,flow\n", NULL, "no row has a flow", NULL},
        {"hello\nworld\n", NULL, "more than one cell", NULL},
        {"from,to,flow\na,a,5\n", NULL, "only one terminal", NULL},
        {"from,to,flow\na,b,0\n", NULL, "no flow between", NULL},
        {"from,to,flow\na,b,5\nb,c,-2\n", NULL, "f:3: the flow -2 is negative", NULL},
        {"from,to,flow\na,b,nan\n", NULL, "f:2: the flow nan is not a finite", NULL},
        {"from,to,flow\na,b,1e999\n", NULL, "not a finite", NULL},
        {"from,to,flow\na,b,1e308\nb,a,1e308\nb,c,1\n", NULL, "another unit", NULL},
        {"from,to,flow\na,b,1e-200\n", NULL, "another unit", NULL},
        {"from,to,flow\na,b,five\nb,c,2\n", NULL, "f:2: the flow \"five\" is not a number", NULL},
        {"a,b,five\nb,c,2\n", NULL, "f:1:", NULL},
        {"a,b,\nb,c,2\nc,a,1\n", NULL, "f:1:", NULL},
        {"from,to,flow\na,b,5\n\"b,c,2\nc,d,1\n", NULL, "f:3: a quote opens", NULL},
        {"from,to,flow\n\"a,b,5\n\"b\",c,2\n", NULL, "f:2: a quote opens", NULL},
        {"from,to,flow\na,b,5\nb,c", NULL,
         "f:3: the row has 2 cells, not 3; the file may be cut off", NULL},
        {"from,to,flow\na,b,5\nb", NULL, "cut off", NULL},
        {"from,to,flow\na,b,5\nb,c,", NULL, "cut off", NULL},
        {"from,to,flow\na,b,5\nb,c,1,012\n", NULL, "f:3: the row has 4 cells", NULL},
        {"from,to,flow\na,b,1,5\nb,c,2,5\n", NULL, "f:2: the row has 4 cells", NULL},
        {"a b 5\nNew York b 2\nb c 1\n", NULL, "f:2: the row has 4 cells", NULL},
        {"from,to,flow\na,b,5\n,c,2\n", NULL, "f:3: the row has no origin", NULL},
        {"from,to,flow\na,b,\x1B[31m\n", NULL, "\\x1b[31m", NULL},
        {"{\"a\": 1}", NULL, "JSON", NULL},
        {"PK\x03\x04", NULL, "workbook", NULL},
    };

    CHECK_FLOW_CASES(cases);
}

int main(void)
{
    RUN(separators);
    RUN(names_are_text);
    RUN(headers);
    RUN(options);
    RUN(numbers);
    RUN(totals_and_repeats);
    RUN(faults);
    return check_status();
}
