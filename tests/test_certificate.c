/* The certificate file: what is written reads back, and nothing less than all of it does. */
#include "io/proofs/certificate.h"
#include "support/check.h"

#include <string.h>

enum { WIDE = 150, TEXT_SIZE = 16384 };

static const char *const names[] = {"a \"b\" \\x41", "end\n\r\xcc\x81", "\xc2\x9b\xe6\x9d\xb1\x7f"};
static const size_t degree[] = {1, 1000000000, 1};
static const ocn_edge edges[] = {{1, 0}, {1, 2}};

static double value_at(size_t k)
{
    const volatile double value = k % 3 ? -(double)k / 1e7 : 1e-300 / (double)(k + 1);

    return value;
}

/* Returns the length of the text. */
static size_t write_sample(char text[TEXT_SIZE])
{
    double values[2 * WIDE];
    const ocn_multipliers proof[] = {
        {"no_rows", 0, 7, NULL}, {"wide", 2, WIDE, values}, {"no_columns", 3, 0, NULL}};
    const ocn_problem problem = {.terminals = 3, .shape = OCN_SHAPE_MAX_DEGREES, .degree = degree};
    const ocn_certificate claim = {edges, 2, 12.5, 0.25, OCN_BOUND_COMBINED, proof, 3};
    FILE *file = tmpfile();

    if (!file)
        return 0;
    for (size_t k = 0; k < sizeof values / sizeof *values; k++)
        values[k] = value_at(k);
    certificate_write(file, &problem, names, &claim);
    rewind(file);

    const size_t length = fread(text, 1, TEXT_SIZE, file);
    fclose(file);
    return length;
}

static bool parse(const char *bytes, size_t size, certificate_file *file, read_report *report)
{
    text_buffer text;

    *file = (certificate_file){0};
    *report = (read_report){.file = "f"};
    if (!text_decode(bytes, size, &text, report))
        return false;

    const bool parsed = certificate_parse(&text, file, report);
    text_free(&text);
    return parsed;
}

static void it_reads_back(void)
{
    char text[TEXT_SIZE];
    certificate_file file;
    read_report report;

    if (!parse(text, write_sample(text), &file, &report)) {
        CHECK(false);
        return;
    }

    const ocn_certificate *claim = &file.claim;
    CHECK(file.problem.terminals == 3 && file.problem.shape == OCN_SHAPE_MAX_DEGREES);
    for (size_t i = 0; i < 3; i++)
        CHECK(strcmp(file.names.name[i], names[i]) == 0 && file.problem.degree[i] == degree[i]);
    CHECK(claim->edge_count == 2 && memcmp(claim->edges, edges, sizeof edges) == 0);
    CHECK(claim->cost == 12.5 && claim->lower_bound == 0.25);
    CHECK(claim->bound_method == OCN_BOUND_COMBINED && claim->proof_count == 3);
    CHECK(claim->proof[0].rows == 0 && claim->proof[0].columns == 7);
    CHECK(strcmp(claim->proof[2].name, "no_columns") == 0 && claim->proof[2].rows == 3);
    for (size_t k = 0; k < (size_t)2 * WIDE; k++)
        CHECK(claim->proof[1].values[k] == value_at(k));
    certificate_free(&file);
}

static void every_cut_is_refused_with_its_line(void)
{
    char text[TEXT_SIZE];
    const size_t size = write_sample(text);
    certificate_file file;
    read_report report;

    for (size_t cut = 0; cut + 1 < size; cut += cut < 400 || cut + 50 > size ? 1 : 13) {
        CHECK(!parse(text, cut, &file, &report) && report.status == READ_BAD_INPUT);
        CHECK(report.error[2] >= '1' && report.error[2] <= '9');
        CHECK(cut < 16 || strstr(report.error, "cut off"));
    }
}

#define CLAIMS "ocn certificate 1\ncost 1\nlower_bound 1\nbound_method trivial\n"
#define SHAPE CLAIMS "shape degrees\n"
#define TREE SHAPE "terminals 2\n\"a\" 1\n\"b\" 1\nedges 1\n0 1\n"
#define RULED                                                                                      \
    "ocn certificate 2\ncost 1\nlower_bound 1\nbound_method trivial\nshape degrees\n"              \
    "terminals 2\n\"a\" 1\n\"b\" 1\n"

static void faults_are_named(void)
{
    static const char *const cases[][2] = {
        {"from,to,load\n", "f:1: it does not start"},
        {"ocn certificate 3\n", "f:1: the certificate is of version 3"},
        {"ocn certificate 1\ncost nan\n", "f:2: 'nan' stands where a finite number"},
        {"ocn certificate 1\ncost 1\nbound 1\n", "f:3: 'bound' stands where 'lower_bound'"},
        {CLAIMS "shape ring\n", "f:5: 'ring'"},
        {SHAPE "terminals 2000000000\n", "f:6: there must be 2 to"},
        {SHAPE "terminals 99999999999999999999999\n", "f:6: '9999"},
        {SHAPE "terminals 900000\n\"a\" 1\n", "f:6: the file is cut off"},
        {SHAPE "terminals 2\n\"a\" 1\n\"\\x61\" 1\n", "f:8: 'a' is listed twice"},
        {SHAPE "terminals 2\n\"a 1\n\"b\" 1\n", "f:7: the name has no closing quote"},
        {SHAPE "terminals 2\n\"\\x00\" 1\n", "f:7: a backslash"},
        {SHAPE "terminals 2\n\"a\" -1\n", "f:7: '-1' stands where a whole number"},
        {RULED "edges 1\n0 1\n", "f:9: 'edges' stands where 'links'"},
        {RULED "links 1\n0 2 keep\n", "f:10: 0 and 2 are not two of the terminals"},
        {RULED "links 1\n0 1 maybe\n", "f:10: 'maybe' stands where keep, never or a price"},
        {RULED "links 0\nother_links 0\nmax_changes 1\nold_links 999\n", "f:12: the file is cut"},
        {TREE "blocks 1\nblock u 65536 65536\n1\nend\n", "f:12: the file is cut off"},
        {TREE "blocks 1\nblock U 1 1\n1\nend\n", "f:12: 'U'"},
        {TREE "blocks 1\nblock u 1 1\n1 2\nend\n", "f:13: '2' stands where 'end'"},
        {TREE "blocks 0\nend\nend\n", "f:13: 'end' follows the end"}};
    certificate_file file;
    read_report report;

    for (size_t k = 0; k < sizeof cases / sizeof *cases; k++) {
        CHECK(!parse(cases[k][0], strlen(cases[k][0]), &file, &report));
        if (!CHECK(strstr(report.error, cases[k][1]) == report.error))
            puts(report.error);
    }
}

int main(void)
{
    RUN(it_reads_back);
    RUN(every_cut_is_refused_with_its_line);
    RUN(faults_are_named);
    return check_status();
}
