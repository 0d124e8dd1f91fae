#include "io/answer/label.h"
#include "io/answer/writers.h"
#include "io/text/figure.h"
#include "io/text/vocabulary.h"

#include <math.h>
#include <string.h>

/* Deeper nodes are indented no further and show their depth, or a path would print n^2 blanks. */
enum { DEEPEST_INDENT = 24, STEP = 3 };

static int widest_load(const answer *a)
{
    size_t widest = strlen("load");

    for (size_t p = 1; p < a->tree.count; p++) {
        const size_t width = strlen(ROUNDED(a->tree.node[p].load));

        widest = width > widest ? width : widest;
    }
    return (int)widest;
}

static void write_hierarchy(FILE *out, const answer *a)
{
    const int width = widest_load(a);
    char rails[STEP * DEEPEST_INDENT];

    fprintf(out, "%*s  ", width, "load");
    for (size_t p = 0; p < a->tree.count; p++) {
        const outline_node *node = &a->tree.node[p];
        const bool last = outline_is_last(&a->tree, p);

        if (node->depth > DEEPEST_INDENT) {
            fprintf(out, "%*s  %.*s[depth %zu] ", width, ROUNDED(node->load), (int)sizeof rails,
                    rails, node->depth);
        } else if (p > 0) {
            const size_t indent = STEP * (node->depth - 1);

            memset(rails + indent, ' ', STEP);
            rails[indent] = last ? ' ' : '|';
            fprintf(out, "%*s  %.*s%s ", width, ROUNDED(node->load), (int)indent, rails,
                    last ? "`-" : "|-");
        }
        write_label(out, node_name(a, p), "", NULL);
        fputs(a->is_new && a->is_new[p] ? "  (new link)\n" : "\n", out);
    }
}

static void write_row(FILE *out, const char *title, double cost, const ocn_result *result)
{
    fprintf(out, "%-20s %18s %10.4f\n", title, ROUNDED(cost), cost / result->total_flow);
}

static void write_table(FILE *out, const answer *a)
{
    const ocn_result *result = a->result;

    fprintf(out, "%-20s %18s %10s\n", "", "cost", "mean hops");
    if (result->paper) {
        write_row(out, "random trees", result->paper->random_mean, result);
        write_row(out, "BFS tree", result->paper->bfs, result);
        write_row(out, "Heuristics1", result->paper->heuristic1, result);
        write_row(out, "Heuristics2", result->paper->heuristic2, result);
        write_row(out, "the paper's bound", result->paper->lower_bound, result);
    }
    if (a->is_new)
        write_row(out, "your tree", result->start_cost, result);
    write_row(out, "this tree", result->certificate.cost, result);
    write_row(out, "lower bound", result->certificate.lower_bound, result);
}

static void write_comparison(FILE *out, const answer *a)
{
    const ocn_result *result = a->result;
    const double saving = fmax(result->start_cost - result->certificate.cost, 0.0);

    if (result->outcome != OCN_OPTIMAL)
        fprintf(out, "Your tree is at most %s above the optimum.\n", PERCENT(start_gap(result)));
    else if (!is_closed_gap(start_gap(result)))
        fprintf(out, "Your tree is %s above the optimum.\n", PERCENT(start_gap(result)));
    else
        fputs("Your tree is optimal.\n", out);

    if (a->links_changed == 0 && saving == 0.0)
        fputs("This is your tree, unchanged.\n", out);
    else
        fprintf(out, "This tree saves %s (%s), and %zu of its %zu links %s new.\n", ROUNDED(saving),
                PERCENT(saving / result->start_cost), a->links_changed, a->tree.count - 1,
                a->links_changed == 1 ? "is" : "are");
}

bool write_summary(FILE *out, const answer *a)
{
    const ocn_result *result = a->result;
    const char *method = bound_words[result->certificate.bound_method];
    const size_t hubs = a->tree.count - a->problem->terminals;

    write_hierarchy(out, a);
    fprintf(out, "\n%s", SHAPE_TEXT(a->problem));
    if (hubs > 0)
        fprintf(out, "; %zu hub%s", hubs, plural(hubs));
    fprintf(out, "; total flow %s\n\n", ROUNDED(result->total_flow));
    write_table(out, a);
    fputc('\n', out);
    if (a->is_new)
        write_comparison(out, a);
    if (result->outcome == OCN_OPTIMAL)
        fprintf(out, "Optimal: no tree of this shape costs less (%s bound).\n", method);
    else
        fprintf(out, "%s %s: this tree is at most that far above the optimum (%s bound).\n",
                result->outcome == OCN_STOPPED ? "Stopped early, at a gap of" : "Gap",
                PERCENT(result->gap), method);
    if (a->wanted_gap != NO_GAP)
        fprintf(out, "The gap asked for, %s, was %s.\n", PERCENT(a->wanted_gap),
                is_gap_met(a) ? "reached" : "not reached");
    return true;
}
