#include "io/text/vocabulary.h"

#include "io/text/figure.h"
#include "io/text/report.h"

#include <stdint.h>
#include <stdio.h>

const char *const shape_words[] = {"degrees", "max_degree", "hub_degree", NULL};
const char *const method_words[] = {"best", "paper", NULL};
const char *const bound_words[] = {"trivial",  "paper", "combined", "exact",
                                   "cut_tree", "local", NULL};
const char *const outcome_words[] = {"optimal", "bounded", "stopped", NULL};

const char *shape_text(char *text, const ocn_problem *problem)
{
    const char *terminals = ROUNDED((double)problem->terminals);
    const bool exact = problem->shape == OCN_SHAPE_DEGREES;
    size_t least = SIZE_MAX, most = 0;

    if (problem->shape == OCN_SHAPE_HUBS) {
        snprintf(text, SHAPE_TEXT_SIZE, "%s terminals joined by hubs of at most %zu links",
                 terminals, problem->hub_degree);
        return text;
    }
    for (size_t i = 0; i < problem->terminals; i++) {
        least = problem->degree[i] < least ? problem->degree[i] : least;
        most = problem->degree[i] > most ? problem->degree[i] : most;
    }
    if (least == most)
        snprintf(text, SHAPE_TEXT_SIZE, "%s terminals with %s %zu link%s each", terminals,
                 exact ? "exactly" : "at most", most, plural(most));
    else
        snprintf(text, SHAPE_TEXT_SIZE, "%s terminals with %s of %zu to %zu links", terminals,
                 exact ? "exact degrees" : "limits", least, most);
    return text;
}
