#include "io/answer/label.h"
#include "io/answer/listing.h"
#include "io/answer/phrases.h"
#include "io/answer/writers.h"
#include "io/text/figure.h"
#include "io/text/vocabulary.h"

#define WIDE_GAP 0.2

static void write_links(FILE *out, const char *verb, const link_list *links)
{
    const size_t shown = links->count > LISTED_WHOLE ? LISTED_PART / 2 : links->count;

    for (size_t k = 0; k < shown; k++) {
        fprintf(out, "%-8s", verb);
        write_label(out, links->link[k].from, "", NULL);
        fputs(" -- ", out);
        write_label(out, links->link[k].to, "", NULL);
        fputc('\n', out);
    }
    if (shown < links->count)
        fprintf(out, "%-8s... %s more; --json lists them all\n", verb,
                ROUNDED((double)(links->count - shown)));
}

static void write_row(FILE *out, const char *title, const char *figure, double hops, bool has_hops)
{
    fprintf(out, "%-20s %18s", title, figure);
    if (has_hops)
        fprintf(out, " %10.4f", hops);
    fputc('\n', out);
}

/* Under rules a cost may include prices, and so does not tell the hops. */
static void write_cost(FILE *out, const char *title, double cost, const answer *a)
{
    write_row(out, title, ROUNDED(cost), cost / a->result->total_flow, !a->problem->rules);
}

static void write_bound(FILE *out, const char *title, double bound, const answer *a)
{
    write_row(out, title, BOUND(bound), hops_below(bound, a->result->total_flow),
              !a->problem->rules);
}

static void write_table(FILE *out, const answer *a)
{
    const ocn_result *result = a->result;

    fprintf(out, "%-20s %18s %10s\n", "", "cost", "mean hops");
    if (result->paper) {
        write_cost(out, "random trees", result->paper->random_mean, a);
        write_cost(out, "BFS tree", result->paper->bfs, a);
        write_cost(out, "Heuristics1", result->paper->heuristic1, a);
        write_cost(out, "Heuristics2", result->paper->heuristic2, a);
        write_bound(out, "the paper's bound", result->paper->lower_bound, a);
    }
    if (is_start_priced(a))
        write_cost(out, "your tree", result->start_cost, a);
    write_row(out, "this tree", ROUNDED(result->certificate.cost), mean_hops(a), true);
    if (result->link_cost > 0.0)
        write_cost(out, "  of which links", result->link_cost, a);
    if (result->outcome == OCN_OPTIMAL)
        write_cost(out, "optimum", result->certificate.cost, a);
    else
        write_bound(out, "lower bound", result->certificate.lower_bound, a);
}

static void write_comparison(FILE *out, const answer *a)
{
    const double gap = start_gap(a->result);

    if (!is_start_priced(a))
        fputs("Your tree breaks the shape or a rule, so it has no cost to compare.\n", out);
    else if (is_closed_gap(gap))
        fputs("Your tree is optimal.\n", out);
    else
        fprintf(out, "Your tree is %s%s above the optimum.\n",
                a->result->outcome == OCN_OPTIMAL ? "" : "at most ", GAP(gap));
    fprintf(out, "%s.\n", CHANGE_TEXT(a));
}

/* Which side a gap is on cannot be proven, so this says what is known of the bound. */
static const char *weakness(const answer *a)
{
    const ocn_result *result = a->result;

    if (result->certificate.bound_method == OCN_BOUND_TRIVIAL)
        return "it gives each flow the fewest hops, and no more";
    if (result->certificate.bound_method == OCN_BOUND_LOCAL)
        return "at this size it sees only nearby flows";
    if (result->paper)
        return "it is the paper's alone; try without --method paper";
    if (result->outcome == OCN_STOPPED)
        return "it takes longer than the tree";
    if (a->problem->rules)
        return "it uses only part of what the rules imply";
    return "many terminals, local flows or a low effort wear it down";
}

static void write_verdict(FILE *out, const answer *a)
{
    const ocn_result *result = a->result;
    const char *method = bound_words[result->certificate.bound_method];

    if (result->outcome == OCN_OPTIMAL)
        fprintf(out, "Optimal: no tree of this shape%s costs less (%s bound).\n",
                a->problem->rules ? " and rules" : "", method);
    else
        fprintf(out, "%s %s: this tree is at most that far above the optimum (%s bound).\n",
                result->outcome == OCN_STOPPED ? "Stopped early, at a gap of" : "Gap",
                GAP(result->gap), method);
    if (a->asked.gap != NO_GAP)
        fprintf(out, "The gap asked for, %s%%, was %s.\n", ROUNDED(100.0 * a->asked.gap),
                is_gap_met(a) ? "reached" : "not reached");
    if (result->gap > WIDE_GAP && !is_gap_met(a))
        fprintf(out,
                "The gap is wide, and the tree may be far nearer to the optimum than it shows.\n"
                "The bound is weak: %s.\n",
                weakness(a));
}

bool write_summary(FILE *out, const answer *a)
{
    const size_t hubs = a->tree.count - a->problem->terminals;

    if (!write_listing(out, a))
        return false;
    if (a->removed.count + a->added.count > 0)
        fputc('\n', out);
    write_links(out, "remove", &a->removed);
    write_links(out, "add", &a->added);
    fprintf(out, "\n%s", SHAPE_TEXT(a->problem));
    if (hubs > 0)
        fprintf(out, "; %s hub%s", ROUNDED((double)hubs), plural(hubs));
    fprintf(out, "; total flow %s\n", ROUNDED(a->result->total_flow));
    if (*RULES_TEXT(a->problem))
        fprintf(out, "Rules: %s\n", RULES_TEXT(a->problem));
    fputc('\n', out);
    write_table(out, a);
    fputc('\n', out);
    if (a->asked.start)
        write_comparison(out, a);
    write_verdict(out, a);
    return true;
}
