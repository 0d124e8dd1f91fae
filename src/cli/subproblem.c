/* General solvers are quick only if the F_i are sparse. As the paper writes the subproblem, each
 * mu_i has about n entries in each of two blocks. Two changes leave a few, and the same optimum.
 *
 * - The matrix S becomes T S T'. T takes nu_i / nu_h times row h from each other row i, where h has
 *   the largest nu, so T nu has one entry.
 * - One terminal's variable is M, the sum of all weights, and its own weight is what the others
 *   leave. Then mu_i enters only the edges on its path to that terminal.
 *
 * The tree's constraint phi >= |edges|^2 is the matrix (phi, edges'; edges, I). */
#include "cli/subproblem.h"

#include "io/proofs/sdpa.h"
#include "linalg/vector.h"
#include "paper/maximize.h"
#include "paper/paper.h"

#include <stdlib.h>

enum { MATRIX_BLOCK, TREE_BLOCK, ROW_BLOCK, BLOCKS };

typedef struct {
    FILE *out;
    ocn_instance instance;
    ocn_paper paper;
    size_t heaviest, remainder; /* h, and the terminal whose variable is M */
    double *x, *image;          /* the shared variables, and their point in the shared cones */
} exporter;

static size_t carve_exporter(exporter *e, void *buffer, const ocn_problem *problem)
{
    ocn_arena arena = ocn_arena_on(buffer);

    ocn_instance_carve(&e->instance, &arena, problem);
    ocn_paper_carve(&e->paper, &arena, &e->instance, true);
    e->x = OCN_TAKE(&arena, e->paper.set.variable_room, double);
    e->image = OCN_TAKE(&arena, e->paper.set.length_room, double);
    return ocn_arena_bytes(&arena);
}

static void put(const exporter *e, size_t matrix, size_t block, size_t i, size_t j, double value)
{
    sdpa_write_entry(e->out, (ocn_sparse_entry){block, matrix, i, j, value});
}

/* What T takes of row h from row i. */
static double share_of(const exporter *e, size_t i)
{
    return i == e->heaviest ? 0.0 : e->paper.nu[i] / e->paper.nu[e->heaviest];
}

/* Entry i of column h of T. Its other columns are those of the identity. */
static double heaviest_column(const exporter *e, size_t i)
{
    return i == e->heaviest ? 1.0 : -share_of(e, i);
}

/* T (A + nu nu') T', and the identity in the tree's block. */
static void write_constant(const exporter *e)
{
    const size_t n = e->instance.shape.n, h = e->heaviest;
    const double *a = e->instance.flow, scale = 0.5 / e->instance.total, nu = e->paper.nu[h];

    for (size_t i = 0; i < n; i++)
        for (size_t j = i; j < n; j++) {
            const double flow =
                a[i * n + j] - share_of(e, i) * a[h * n + j] - share_of(e, j) * a[h * n + i];

            put(e, 0, MATRIX_BLOCK, i, j, i == h && j == h ? nu * nu : scale * flow);
        }
    for (size_t k = 1; k < n; k++)
        put(e, 0, TREE_BLOCK, k, k, -1.0);
}

static void write_alpha(const exporter *e, size_t terminal)
{
    const size_t n = e->instance.shape.n;

    if (terminal != e->heaviest) {
        put(e, 1 + terminal, MATRIX_BLOCK, terminal, terminal, 1.0);
        return;
    }
    for (size_t i = 0; i < n; i++)
        for (size_t j = i; j < n; j++)
            put(e, 1 + terminal, MATRIX_BLOCK, i, j, heaviest_column(e, i) * heaviest_column(e, j));
}

/* One of the variables of constraints.h: a weight, phi or a threshold. */
static void write_shared(const exporter *e, size_t variable)
{
    const ocn_constraints *set = &e->paper.set;
    const size_t n = set->n, h = e->heaviest, matrix = 1 + n + variable;
    const double *edges = e->image + set->row_count + 1;
    double *x = e->x;

    ocn_fill(set->variables, 0.0, x);
    x[e->remainder] = variable < n ? -1.0 : 0.0;
    x[variable] = 1.0;
    ocn_constraints_apply(set, x, 0.0, e->image);

    for (size_t i = 0; i < n; i++)
        put(e, matrix, MATRIX_BLOCK, h, i,
            e->paper.nu[h] * (i == h ? 2.0 * x[h] : x[i] - share_of(e, i) * x[h]));
    for (size_t k = 0; k < n; k++)
        put(e, matrix, TREE_BLOCK, 0, k, k == 0 ? x[n] : edges[k]);
    for (size_t k = 0; k < set->row_count; k++)
        put(e, matrix, ROW_BLOCK, k, k, e->image[k]);
}

static void write_subproblem(exporter *e)
{
    const ocn_constraints *set = &e->paper.set;
    const size_t n = set->n;

    ocn_first_subproblem(&e->paper);
    e->heaviest = 0;
    for (size_t i = 1; i < n; i++)
        if (e->paper.nu[i] > e->paper.nu[e->heaviest])
            e->heaviest = i;
    e->remainder = e->heaviest == 0 ? 1 : 0;

    const ocn_cone cones[BLOCKS] = {
        {OCN_SEMIDEFINITE, n}, {OCN_SEMIDEFINITE, n}, {OCN_NONNEGATIVE, set->row_count}};
    const ocn_sparse_problem head = {n + set->variables, BLOCKS, 0, set->cost, cones, NULL};
    fprintf(e->out, "\"ocn: the first linearised subproblem on %zu terminals\n", n);
    sdpa_write(e->out, &head);
    write_constant(e);
    for (size_t i = 0; i < n; i++)
        write_alpha(e, i);
    for (size_t k = 0; k < set->variables; k++)
        write_shared(e, k);
}

ocn_error write_first_subproblem(FILE *out, const ocn_problem *problem)
{
    exporter e = {.out = out};
    ocn_error error = ocn_shape_check(problem);

    if (error)
        return error;
    if (problem->shape != OCN_SHAPE_DEGREES)
        return OCN_ERROR_METHOD;

    void *buffer = malloc(carve_exporter(&e, NULL, problem));
    if (!buffer)
        return OCN_ERROR_MEMORY;
    carve_exporter(&e, buffer, problem);
    error = ocn_instance_load(&e.instance, problem);
    if (!error)
        write_subproblem(&e);
    free(buffer);
    return error;
}
