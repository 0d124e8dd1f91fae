/* A problem of conic.h, and the state of the method on it. */
#ifndef OCN_ITERATE_H
#define OCN_ITERATE_H

#include "conic/cone.h"

/* The solver sees the F_i only through these operations, each of which is handed `data`. */
typedef struct {
    size_t variables, cone_count;
    const ocn_cone *cones;
    const double *cost; /* c */
    double least_norm;  /* of the F_i that are not zero, roughly; it scales the word "infeasible" */
    const void *data;

    /* out = sum x_i F_i - constant F_0 */
    void (*apply)(const void *data, const double *x, double constant, double *out);

    /* out_i = F_i'y. Returns F_0'y. */
    double (*adjoint)(const void *data, const double *y, double *out);

    /* h_ij += F_i'{y F_j z} for j <= i: the Schur complement. It may use the room. */
    void (*add_schur)(const void *data, const ocn_cone_room *room, const double *y, const double *z,
                      double *h);

    /* out = (sum x_i F_i) Z in the semidefinite cone. NULL unless there is just one such cone, and
     * a quicker way than the matrix product. */
    void (*multiply)(const void *data, const double *x, const double *z, double *out);
} ocn_conic_problem;

typedef struct {
    const ocn_conic_problem *problem;
    size_t length;     /* of a point of K */
    double *x, *s, *y; /* the iterate */
    double *dx, *ds, *dy;
    double *z; /* the inverse of s */
    double *s_factor, *y_factor;
    double *residual; /* sum x_i F_i - F_0 - s */
    bool feasible;    /* the residual is small enough to ignore */
    double *target, *right, *schur;
    double *best_x; /* the answer */
    double *best_y; /* NULL after carving. The caller sets it to get the answer's y too. */
    ocn_cone_room room;
} ocn_conic;

#endif
