#include "io/answer/json.h"
#include "io/answer/writers.h"
#include "io/text/vocabulary.h"

#include <math.h>

static void write_figures(json_writer *json, const answer *a)
{
    const ocn_result *result = a->result;
    const ocn_certificate *claim = &result->certificate;

    json_count(json, "format", 1);
    json_string(json, "status", outcome_words[result->outcome]);
    json_string(json, "shape", shape_words[a->problem->shape]);
    json_count(json, "terminals", a->problem->terminals);
    json_number(json, "total_flow", result->total_flow);
    json_number(json, "cost", claim->cost);
    json_number(json, "link_cost", result->link_cost);
    json_number(json, "mean_hops", mean_hops(a));
    json_number(json, "lower_bound", claim->lower_bound);
    json_number(json, "gap", result->gap);
    if (a->asked.gap != NO_GAP)
        json_bool(json, "gap_met", is_gap_met(a));
    json_string(json, "bound_method", bound_words[claim->bound_method]);
}

static void write_links(json_writer *json, const char *key, const link_list *links)
{
    json_open(json, key, '[');
    for (size_t k = 0; k < links->count; k++) {
        json_open(json, NULL, '{');
        json_string(json, "from", links->link[k].from);
        json_string(json, "to", links->link[k].to);
        json_close(json, '}');
    }
    json_close(json, ']');
}

static void write_start(json_writer *json, const answer *a)
{
    const bool priced = is_start_priced(a);

    json_number(json, "start_cost", priced ? a->result->start_cost : (double)NAN);
    json_number(json, "start_gap", priced ? start_gap(a->result) : (double)NAN);
    json_count(json, "links_changed", a->added.count);
}

static void write_tree(json_writer *json, const answer *a)
{
    json_open(json, "edges", '[');
    for (size_t p = 1; p < a->tree.count; p++) {
        json_open(json, NULL, '{');
        json_string(json, "from", node_name(a, a->tree.node[p].parent));
        json_string(json, "to", node_name(a, p));
        json_number(json, "load", a->tree.node[p].load);
        json_close(json, '}');
    }
    json_close(json, ']');

    json_open(json, "hubs", '[');
    for (size_t p = 0; p < a->tree.count; p++)
        if (node_is_hub(a, p))
            json_string(json, NULL, node_name(a, p));
    json_close(json, ']');
}

static void write_by_terminal(json_writer *json, const char *key, const answer *a,
                              const double *values)
{
    json_open(json, key, '{');
    for (size_t i = 0; i < a->problem->terminals; i++)
        json_number(json, a->name[i], values[i]);
    json_close(json, '}');
}

static void write_paper(json_writer *json, const answer *a)
{
    const ocn_paper_report *paper = a->result->paper;

    json_open(json, "paper", '{');
    json_number(json, "lower_bound", paper->lower_bound);
    json_number(json, "heuristic1", paper->heuristic1);
    json_number(json, "heuristic2", paper->heuristic2);
    json_number(json, "bfs", paper->bfs);
    json_number(json, "random_mean", paper->random_mean);
    json_count(json, "trees", paper->trees);
    json_count(json, "iterations", paper->iterations);
    write_by_terminal(json, "alpha", a, paper->alpha);
    write_by_terminal(json, "mu", a, paper->mu);
    json_close(json, '}');
}

bool write_json(FILE *out, const answer *a)
{
    json_writer json = json_begin(out);

    write_figures(&json, a);
    if (a->asked.start)
        write_start(&json, a);
    write_tree(&json, a);
    if (a->asked.start) {
        write_links(&json, "links_removed", &a->removed);
        write_links(&json, "links_added", &a->added);
    }
    if (a->result->paper)
        write_paper(&json, a);
    json_end(&json);
    return true;
}
