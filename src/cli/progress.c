#include "cli/progress.h"

#include "cli/system.h"
#include "io/text/figure.h"

#include <math.h>
#include <stdio.h>

#define LINE_INTERVAL 0.2

watcher start_watching(double time_limit, double winding_up, bool quiet)
{
    const bool shown = !quiet && is_terminal(stderr);

    return (watcher){.time_limit = time_limit,
                     .winding_up = winding_up,
                     .next_line = shown ? seconds_running() + LINE_INTERVAL : HUGE_VAL};
}

/* Blanks cover the rest of the last line, so that any terminal will do. */
static void show_line(watcher *w, const ocn_progress *progress, double now)
{
    const double cost = progress->cost, bound = progress->lower_bound;
    int length = fprintf(stderr, "\r%.0f s  %s", now, progress->stage);

    if (cost > 0.0 && bound > 0.0 && w->has_rules)
        length += fprintf(stderr, ": tree %s, bound %s, gap %s", ROUNDED(cost), BOUND(bound),
                          GAP((cost - bound) / bound));
    else if (cost > 0.0 && bound > 0.0)
        length +=
            fprintf(stderr, ": tree %.4f hops, bound %.4f, gap %s", cost / progress->total_flow,
                    hops_below(bound, progress->total_flow), GAP((cost - bound) / bound));
    if (length < w->line_length)
        fprintf(stderr, "%*s", w->line_length - length, "");
    else
        w->line_length = length;
    w->next_line = now + LINE_INTERVAL;
}

/* Stops early by the time that the next call and the output may take, up to a tenth of all. */
int watch_progress(const ocn_progress *progress, void *context)
{
    watcher *w = context;
    const double now = seconds_running();

    if (w->last_call > 0.0)
        w->longest_pause = fmax(w->longest_pause, now - w->last_call);
    w->last_call = now;
    if (now >= w->next_line)
        show_line(w, progress, now);
    return was_interrupted() ||
           now + fmin(w->longest_pause + w->winding_up, 0.1 * w->time_limit) >= w->time_limit;
}

void stop_watching(const watcher *w)
{
    if (w->line_length > 0)
        fprintf(stderr, "\r%*s\r", w->line_length + 2, ""); /* and an echoed ^C */
}
