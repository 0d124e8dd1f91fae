#include "io/answer/outline.h"

#include <stdlib.h>

/* An edge as seen from one of its ends. */
typedef struct {
    size_t from, to;
    double load;
} arc;

typedef struct {
    arc *arcs;     /* by `from`, and then by falling load */
    size_t *first; /* each vertex's first arc, and the end of the last vertex's */
    size_t *next;  /* each vertex's first arc that the walk has not taken */
} adjacency;

static int compare_arcs(const void *left, const void *right)
{
    const arc *a = left, *b = right;

    if (a->from != b->from)
        return a->from < b->from ? -1 : 1;
    if (a->load != b->load)
        return a->load > b->load ? -1 : 1;
    return a->to < b->to ? -1 : a->to > b->to;
}

static void list_arcs(adjacency *links, const ocn_edge *edges, const double *loads, size_t count)
{
    for (size_t k = 0; k < count; k++) {
        const double load = loads ? loads[k] : 0.0;

        links->arcs[2 * k] = (arc){edges[k].from, edges[k].to, load};
        links->arcs[2 * k + 1] = (arc){edges[k].to, edges[k].from, load};
    }
    qsort(links->arcs, 2 * count, sizeof(arc), compare_arcs);
    for (size_t k = 0; k < 2 * count; k++)
        links->first[links->arcs[k].from + 1] = k + 1;
}

/* A depth-first walk, in which the parents stand in for a stack. */
static void hang_from(outline *tree, adjacency *links, size_t root)
{
    outline_node *node = tree->node;
    size_t placed = 1;

    for (size_t v = 0; v < tree->count; v++)
        links->next[v] = links->first[v];
    node[0] = (outline_node){.vertex = root, .size = tree->count};
    tree->node_of[root] = 0;
    for (size_t p = 0; p > 0 || links->next[root] < links->first[root + 1];) {
        const size_t v = node[p].vertex;

        if (links->next[v] == links->first[v + 1]) {
            node[p].size = placed - p;
            p = node[p].parent;
            continue;
        }

        const arc *a = &links->arcs[links->next[v]++];
        if (a->to != node[node[p].parent].vertex) {
            node[placed] = (outline_node){
                .vertex = a->to, .parent = p, .depth = node[p].depth + 1, .load = a->load};
            tree->node_of[a->to] = placed;
            p = placed++;
        }
    }
}

/* The deepest vertex that has more than half of the terminals under it. */
static size_t centre_of(const outline *tree, size_t terminals, size_t *under)
{
    size_t p = tree->count - 1;

    for (size_t k = 0; k < tree->count; k++)
        under[k] = tree->node[k].vertex < terminals;
    for (; p > 0 && under[p] <= terminals / 2; p--)
        under[tree->node[p].parent] += under[p];
    return tree->node[p].vertex;
}

bool outline_build(outline *tree, size_t terminals, const ocn_edge *edges, const double *loads,
                   size_t edge_count, size_t root)
{
    const size_t count = edge_count + 1;
    adjacency links = {calloc(count, 2 * sizeof(arc)), calloc(count + 1, sizeof(size_t)),
                       calloc(count, sizeof(size_t))};

    *tree = (outline){calloc(count, sizeof(outline_node)), calloc(count, sizeof(size_t)), count};

    const bool built = links.arcs && links.first && links.next && tree->node && tree->node_of;
    if (built) {
        list_arcs(&links, edges, loads, edge_count);
        hang_from(tree, &links, root == CENTRE ? 0 : root);
        if (root == CENTRE)
            hang_from(tree, &links, centre_of(tree, terminals, links.next));
    } else {
        outline_free(tree);
    }
    free(links.arcs);
    free(links.first);
    free(links.next);
    return built;
}

/* The size of the smallest branch among the `most` largest. Sets *ties to how many of that size
 * are among them. `tally` is zeroed, and one longer than the tree. */
static size_t least_size_kept(const outline *tree, size_t most, size_t *tally, size_t *ties)
{
    size_t size = tree->count;

    for (size_t p = 0; p < tree->count; p++)
        tally[tree->node[p].size]++;
    for (*ties = most; size > 1 && tally[size] < *ties; size--)
        *ties -= tally[size];
    return size;
}

static void fold_into(outline_node *shown, const outline *tree, size_t p)
{
    if (shown->folded++ == 0 || tree->node[p].load > tree->node[tree->node_of[shown->sample]].load)
        shown->sample = tree->node[p].vertex;
}

/* A branch is larger than any within it, so the parent of a node that is kept is kept too. */
bool outline_fold(outline *top, const outline *tree, size_t terminals, size_t most)
{
    size_t *shown_at = calloc(tree->count + 1, sizeof *shown_at), ties;

    *top = (outline){calloc(most, sizeof(outline_node)), NULL, 0};
    if (!shown_at || !top->node) {
        free(shown_at);
        outline_free(top);
        return false;
    }

    const size_t least = least_size_kept(tree, most, shown_at, &ties);
    for (size_t p = 0; p < tree->count; p++) {
        outline_node node = tree->node[p];

        if (node.size > least || (node.size == least && ties > 0)) {
            ties -= node.size == least;
            shown_at[p] = top->count;
            node.parent = shown_at[node.parent];
            node.size = 1;
            top->node[top->count++] = node;
        } else {
            shown_at[p] = shown_at[node.parent];
            if (node.vertex < terminals)
                fold_into(&top->node[shown_at[p]], tree, p);
        }
    }
    for (size_t p = top->count; p-- > 1;)
        top->node[top->node[p].parent].size += top->node[p].size;
    free(shown_at);
    return true;
}

bool outline_is_path(const outline *tree)
{
    size_t ends = tree->node[1].size + 1 == tree->count;

    for (size_t p = 1; p < tree->count; p++)
        ends += tree->node[p].size == 1;
    return ends == 2;
}

/* The nodes 1 to `arm` lead from the root to one end, and any others to the other end. */
size_t outline_along_path(const outline *tree, size_t k)
{
    const size_t arm = tree->node[1].size, last = tree->count - 1;

    if (arm == last)
        return k;
    if (tree->node[last].vertex < tree->node[arm].vertex)
        k = last - k;
    return k <= arm ? arm - k : k;
}

bool outline_is_last(const outline *tree, size_t p)
{
    const size_t parent = tree->node[p].parent;

    return p + tree->node[p].size == parent + tree->node[parent].size;
}

void outline_free(outline *tree)
{
    free(tree->node);
    free(tree->node_of);
    *tree = (outline){0};
}
