/* Degrees, start trees and rules: each input goes to all three parsers. What they accept, the
 * library must accept too. The size of the input chooses the shape. */
#include "table.h"

#include "io/shapes/conflicts.h"
#include "io/shapes/degrees.h"
#include "io/shapes/rules.h"
#include "io/shapes/start.h"

/* The terminals 7, a, b and c, and d without flow. */
static flow_table small_table(void)
{
    static const char *const names[] = {"7", "a", "b", "c", "d"};
    flow_table table = {.count = 3, .total = 3.0, .format = "list", .layout = "a path"};

    table.flows = malloc(table.count * sizeof *table.flows);
    REQUIRE(table.flows);
    for (size_t k = 0; k < table.count; k++)
        table.flows[k] = (ocn_flow){k, k + 1, 1.0};
    for (size_t i = 0; i < sizeof names / sizeof *names; i++)
        names_add(&table.names, names[i]);
    return table;
}

static ocn_problem problem_of(const flow_table *table, ocn_shape_kind shape, const size_t *degree)
{
    return (ocn_problem){table->names.count, table->flows, table->count, shape, degree, 3, NULL};
}

static void fuzz_degrees(const text_buffer *text, ocn_shape_kind shape, size_t usual)
{
    read_report report = {.file = "fuzz"};
    flow_table table = small_table();
    size_t *degree, bytes;
    const bool read = degrees_parse(text, shape, usual, &table, &degree, &report);

    require_report(read, &report);
    if (read) {
        const ocn_problem problem = problem_of(&table, shape, degree);
        const ocn_options options = ocn_default_options();
        require_table(&table);
        REQUIRE(ocn_solve_bytes(&problem, &options, &bytes) == OCN_OK);
    }
    free(degree);
    flows_free(&table);
}

/* Choice 3 gives no shape. */
static void fuzz_start(const text_buffer *text, size_t choice)
{
    static const size_t degree[] = {1, 2, 2, 2, 1};
    read_report report = {.file = "fuzz"};
    flow_table table = small_table();
    ocn_problem problem = problem_of(&table, (ocn_shape_kind)(choice % 3), degree);
    start_tree tree;
    const bool read = start_parse(text, choice < 3 ? &problem : NULL, &table, &tree, &report);

    require_report(read, &report);
    if (read) {
        const size_t bytes = ocn_tree_bytes(tree.count + 1);
        void *buffer = malloc(bytes);
        double cost;
        if (choice == 3)
            problem = problem_of(&table, OCN_SHAPE_DEGREES, tree.degree);
        REQUIRE(ocn_tree_cost(&problem, tree.edges, tree.count, buffer, bytes, &cost) ==
                (tree.needs_mending ? OCN_ERROR_TREE : OCN_OK));
        free(buffer);
        start_free(&tree);
    }
    flows_free(&table);
}

static void fuzz_rules(const text_buffer *text, ocn_link_rule other)
{
    static const size_t degree[] = {1, 2, 2, 2, 1};
    read_report report = {.file = "fuzz"};
    flow_table table = small_table();
    rule_list list;
    const bool read = rules_parse(text, &table.names, '\0', &list, &report);

    require_report(read, &report);
    if (read) {
        const ocn_rules rules = {
            .links = list.links, .link_count = list.count, .other_rule = other};
        const ocn_options options = ocn_default_options();
        ocn_problem problem = problem_of(&table, OCN_SHAPE_DEGREES, degree);
        size_t bytes, changes;

        problem.rules = &rules;
        REQUIRE(ocn_solve_bytes(&problem, &options, &bytes) == OCN_OK);
        require_report(rules_may_hold(&problem, &table.names, &changes, &report), &report);
    }
    free(list.links);
    flows_free(&table);
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    read_report report = {.file = "fuzz"};
    text_buffer text;

    if (text_decode(data, size, &text, &report)) {
        fuzz_degrees(&text, size % 2 ? OCN_SHAPE_DEGREES : OCN_SHAPE_MAX_DEGREES,
                     size % 4 == 2 ? 2 : 0);
        fuzz_rules(&text, size % 2 ? OCN_LINK_PRICED : OCN_LINK_NEVER);
        fuzz_start(&text, size % 4);
        text_free(&text);
    }
    return 0;
}
