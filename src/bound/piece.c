/* Keep the paths between the m members, and replace each other vertex of two links by an edge. No
 * path grows, and no member gains a link. The other vertices that are left are branch points.
 *
 * Among hubs, those are hubs, so the piece has the shape of the whole. Otherwise it has limits, and
 * a terminal without flow, of the widest degree, for each branch point that a tree may need. */
#include "bound/piece.h"

#include "base/number.h"

#include <string.h>

/* A tree with at most m leaves has at most m - 2 branch points.
 *
 * If all limits are the same, merge each branch point into any neighbour that then keeps the limit.
 * Afterwards b branch points are left, whose neighbours all have three links or more. The vertices
 * with that many span a tree of at least b + 2 leaves. Each of those is a member, with two branches
 * beyond it. So m >= 3 (b + 2). */
static size_t branch_points(const ocn_instance *whole, size_t members)
{
    if (whole->shape.hub_degree > 0 || whole->widest < 3)
        return 0;
    return whole->has_one_degree ? ocn_most(members / 3, 2) - 2 : members - 2;
}

void ocn_piece_carve(ocn_piece *piece, ocn_arena *arena, const ocn_instance *whole, size_t members)
{
    const size_t n = ocn_plus(members, branch_points(whole, members));
    const size_t hub_degree = ocn_least(whole->shape.hub_degree, n);

    piece->members = members;
    piece->degree = OCN_TAKE(arena, n, size_t);
    piece->instance =
        (ocn_instance){.shape = {n, piece->degree, false, hub_degree},
                       .widest = hub_degree > 0 ? hub_degree : ocn_least(whole->widest, n - 1)};
    piece->instance.flow = OCN_TAKE(arena, ocn_times(n, n), double);
}

/* Branch points that are not needed hang in a chain from a free port. Every leaf has one, unless
 * its limit is 1. So the first limit of 1 becomes 2. */
static void load_degrees(ocn_piece *piece, const ocn_instance *whole, const size_t *member)
{
    const size_t n = piece->instance.shape.n, widest = piece->instance.widest;
    bool wants_port = n > piece->members;

    for (size_t a = 0; a < n; a++) {
        piece->degree[a] =
            a < piece->members ? ocn_least(whole->shape.degree[member[a]], widest) : widest;
        if (wants_port && piece->degree[a] == 1) {
            piece->degree[a] = 2;
            wants_port = false;
        }
    }
}

bool ocn_piece_load(ocn_piece *piece, const ocn_instance *whole, const size_t *member,
                    const size_t *place)
{
    const size_t n = piece->instance.shape.n;
    double *flow = memset(piece->instance.flow, 0, n * n * sizeof *flow), total = 0.0;

    load_degrees(piece, whole, member);
    for (size_t a = 0; a < piece->members; a++) {
        const ocn_flow_row row = ocn_row_of(whole, member[a]);
        double sum = 0.0;

        for (size_t k = 0; k < row.count; k++) {
            const size_t j = ocn_partner(row, k), b = place[j];

            if (b < a && member[b] == j) {
                flow[a * n + b] = flow[b * n + a] = row.amount[k];
                sum += row.amount[k];
            }
        }
        total += sum;
    }
    return ocn_instance_total(&piece->instance, total, 0.0) == OCN_OK;
}
