/* A name in a list that stands for all terminals together, as in the row "AT,World,30". */
#include "io/flows/guess.h"
#include "io/text/allocate.h"
#include "io/text/words.h"

#include <math.h>
#include <stdlib.h>

/* A terminal's rows as an origin, or as a destination. */
typedef struct {
    double sum, own; /* of them all, and of the one to itself */
    size_t rows;     /* but for that one */
    size_t sums,
        others; /* those that are the sum of their other end's other rows, and that are not */
} side_facts;

typedef struct {
    const name_table *names;
    size_t total;
} dropped_name;

static size_t end_of(const ocn_flow *flow, int side)
{
    return side ? flow->to : flow->from;
}

/* Published numbers are rounded. */
static bool is_about(double value, double sum)
{
    return fabs(value - sum) < 0.002 * sum;
}

static void survey(const flow_table *table, side_facts (*facts)[2])
{
    for (size_t k = 0; k < table->count; k++)
        for (int side = 0; side < 2; side++) {
            const ocn_flow *flow = &table->flows[k];
            side_facts *end = &facts[end_of(flow, side)][side];
            end->sum += flow->amount;
            end->own += flow->from == flow->to ? flow->amount : 0.0;
            end->rows += flow->from != flow->to;
        }
    for (size_t k = 0; k < table->count; k++)
        for (int side = 0; side < 2; side++) {
            const ocn_flow *flow = &table->flows[k];
            side_facts *end = &facts[end_of(flow, side)][side];
            const side_facts *partner = &facts[end_of(flow, !side)][!side];
            const double rest = partner->sum - flow->amount;
            if (is_about(flow->amount, rest))
                end->sums += partner->rows + (partner->own > 0.0) > 2;
            else if (is_about(flow->amount, rest - partner->own))
                end->sums += partner->rows > 2;
            else
                end->others++;
        }
}

/* Whether a name's rows add up to all the others, on each side on which it stands. */
static bool adds_up(const side_facts side[2], double all, size_t pairs)
{
    const double out = side[0].sum - side[0].own, in = side[1].sum - side[1].own;
    const double rest = all - out - in - side[0].own;

    return pairs > 1 + side[0].rows + side[1].rows + (side[0].own > 0.0) &&
           (is_about(out, rest) ? is_about(in, rest) || in == 0.0
                                : is_about(in, rest) && out == 0.0);
}

/* Among many terminals, a few sums come about by chance. So they must be most of the name's rows,
 * and be there for a tenth of the terminals that could have one. */
static bool holds_sums(const side_facts side[2], const size_t could[2])
{
    const int own = side[1].rows > 0;

    return side[!own].sum == 0.0 && side[own].sums >= 3 && side[own].sums > side[own].others &&
           10 * side[own].sums >= could[!own];
}

static const char *unless_dropped(const void *context, size_t terminal)
{
    const dropped_name *dropped = context;

    return terminal == dropped->total ? NULL : dropped->names->name[terminal];
}

bool guess_totals(flow_builder *builder)
{
    const flow_table *table = builder->table;
    const size_t n = table->names.count;
    side_facts(*facts)[2] = input_allocate(n, sizeof *facts, builder->report);
    size_t could[2] = {0, 0}, total = NO_NAME, suspect = NO_NAME;
    double all = 0.0;

    if (!facts)
        return false;
    survey(table, facts);
    for (size_t i = 0; i < n; i++) {
        all += facts[i][0].sum;
        could[0] += facts[i][0].rows > 2;
        could[1] += facts[i][1].rows > 2;
    }
    for (size_t i = 0; i < n && total == NO_NAME; i++) {
        const bool says = is_bare_total(table->names.name[i]);
        if ((says && adds_up(facts[i], all, table->count)) || holds_sums(facts[i], could))
            total = i;
        else if (says)
            suspect = i;
    }
    free(facts);
    if (total == NO_NAME) {
        if (suspect != NO_NAME)
            report_note(builder->report,
                        "\"%s\" is a terminal, as its rows are not sums of the rest",
                        SHOWN(table->names.name[suspect]));
        return true;
    }
    report_note(builder->report,
                "the rows of \"%s\" hold totals and are dropped (or use --keep-names)",
                SHOWN(table->names.name[total]));
    return builder_rename(builder, unless_dropped, &(dropped_name){&table->names, total});
}
