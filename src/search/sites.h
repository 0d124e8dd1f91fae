/* A window of thousands of items, in a form that is cheap to change and needs no table: a rooted
 * tree of sites, and a list of flows for each item that is small enough to move. */
#ifndef OCN_SITES_H
#define OCN_SITES_H

#include "search/arcs.h"
#include "search/window.h"

/* The bulk of an item that has no list. */
#define OCN_FROZEN ((uint64_t)1 << 40)

typedef struct {
    ocn_id child, sibling; /* the children form a list */
    ocn_id item;           /* that sits here; none at a hub */
    ocn_id free;           /* ports */
    uint64_t bulk;         /* about the arcs of all items from here down */
    double load;           /* of the edge above, as a share of the whole's total flow */
} ocn_site;

typedef struct {
    const ocn_arc *first, *end;
    uint64_t bulk;
} ocn_arc_list;

typedef struct {
    ocn_window window;
    ocn_site *sites;
    ocn_id *up;                    /* of each site; none at the root, and at a spare hub */
    ocn_id spare;                  /* the first of those, in a list of siblings */
    ocn_id *site;                  /* of each item */
    ocn_arc_list *lists;           /* of each item */
    double usual_bulk, usual_load; /* the means over the items that have lists */

    ocn_id *path;          /* the sites from one end of a move to the other */
    size_t length, summit; /* its edges, and the step where it is nearest the root */
    ocn_id *lead;          /* as `up`, but while a path is traced all ways lead to it, and stop */
    ocn_id *step;          /* of each site on the path */
    float *pull[2];        /* of what leaves either end: its flow to all that hangs at each step */
    double work;
} ocn_sites;

/* What all the windows of a sweep read, and the room that they share for their lists. */
typedef struct {
    const ocn_instance *whole;
    const double *load; /* above each vertex of the whole tree */
    ocn_arc *arcs;
    size_t *offset; /* where the list of an item at each place may start */
} ocn_site_source;

void ocn_sites_carve(ocn_sites *sites, ocn_arena *arena, const ocn_instance *whole, size_t items);

/* Reads sites->window, which is open. Linear in the flows of the items that get lists. */
void ocn_sites_load(ocn_sites *sites, const ocn_site_source *source);

/* Writes the parents and the size of the window's tree, but not its order. */
void ocn_sites_store(ocn_sites *sites);

/* Hangs a site on another, or takes it off. Loads and bulks are left alone. */
void ocn_sites_link(ocn_sites *sites, ocn_id site, ocn_id up);
void ocn_sites_unlink(ocn_sites *sites, ocn_id site);

/* Finds the path from x to y. The tree may change again once the trace is erased. O(depth). */
void ocn_sites_trace(ocn_sites *sites, ocn_id x, ocn_id y);
void ocn_sites_erase(ocn_sites *sites);

/* Sets the pull of the item at an end of the path, 0 or 1, or of the whole branch there. */
void ocn_sites_find_pull(ocn_sites *sites, size_t end, bool branch);

#endif
