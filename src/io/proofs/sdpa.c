#include "io/proofs/sdpa.h"

#include "base/number.h"
#include "io/proofs/sdpa_words.h"
#include "io/text/allocate.h"

#include <math.h>
#include <stdlib.h>

typedef struct {
    ocn_sparse_entry entry;
    size_t line;
    size_t run; /* the entries of its matrix in its block; 0 for F_0, and until they are counted */
} placed_entry;

/* The array grows as sizes are read, so a false count takes no memory. */
static bool read_blocks(sdpa_words *words, sdpa_file *file)
{
    size_t room = 0;
    double numbers = 0.0, size;

    for (size_t k = 0; k < file->problem.cone_count; k++) {
        sdpa_word_in_file(words);
        if (!sdpa_number(words, "a block's size", &size))
            return false;
        if (size == 0.0 || size != floor(size))
            return REFUSE(words->report, words->line,
                          "the size of block %zu is %g; give its order, with a minus sign if it is "
                          "diagonal",
                          k + 1, size);
        numbers += size > 0.0 ? size * size : -size;
        if (numbers > SDPA_MOST_NUMBERS)
            return REFUSE(words->report, words->line,
                          "the blocks hold %.3g numbers or more, and the limit is %d", numbers,
                          SDPA_MOST_NUMBERS);
        file->cones =
            input_reallocate(file->cones, &room, k + 1, sizeof *file->cones, words->report);
        if (!file->cones)
            return false;
        file->cones[k].kind = size > 0.0 ? OCN_SEMIDEFINITE : OCN_NONNEGATIVE;
        file->cones[k].order = (size_t)fabs(size);
    }
    return sdpa_end_line(words, "the blocks' sizes");
}

static bool read_cost(sdpa_words *words, sdpa_file *file)
{
    file->cost = input_allocate(file->problem.variables, sizeof *file->cost, words->report);
    if (!file->cost)
        return false;
    for (size_t i = 0; i < file->problem.variables; i++) {
        sdpa_word_in_file(words);
        if (!sdpa_number(words, "a variable's cost", &file->cost[i]))
            return false;
    }
    return sdpa_end_line(words, "one cost for each variable");
}

/* A line "matrix block row column value". Either triangle stands for both. */
static bool read_entry(sdpa_words *words, const sdpa_file *file, ocn_sparse_entry *entry)
{
    size_t block, row, column;
    double matrix;

    if (!sdpa_number(words, "the matrix's number", &matrix))
        return false;
    if (matrix < 0.0 || matrix > (double)file->problem.variables || matrix != floor(matrix))
        return REFUSE(words->report, words->line,
                      "the matrix's number is %.15g, not a whole number from 0 to %zu", matrix,
                      file->problem.variables);
    if (!sdpa_count(words, "the block's number", file->problem.cone_count, &block))
        return false;

    const ocn_cone cone = file->cones[block - 1];
    if (!sdpa_count(words, "the row", cone.order, &row) ||
        !sdpa_count(words, "the column", cone.order, &column) ||
        !sdpa_number(words, "the value", &entry->value))
        return false;
    if (cone.kind == OCN_NONNEGATIVE && row != column)
        return REFUSE(words->report, words->line,
                      "block %zu is diagonal, but this entry is in row %zu and column %zu", block,
                      row, column);
    entry->cone = block - 1;
    entry->matrix = (size_t)matrix;
    entry->row = ocn_least(row, column) - 1;
    entry->column = ocn_most(row, column) - 1;
    return sdpa_end_line(words, "an entry's five");
}

static int compare_sizes(size_t a, size_t b)
{
    return (a > b) - (a < b);
}

static int compare_places(const placed_entry *first, const placed_entry *second)
{
    const ocn_sparse_entry *a = &first->entry, *b = &second->entry;

    if (a->cone != b->cone)
        return compare_sizes(a->cone, b->cone);
    if (first->run != second->run)
        return compare_sizes(first->run, second->run);
    if (a->matrix != b->matrix)
        return compare_sizes(a->matrix, b->matrix);
    return a->row != b->row ? compare_sizes(a->row, b->row) : compare_sizes(a->column, b->column);
}

static int compare_placed(const void *first, const void *second)
{
    const placed_entry *a = first, *b = second;
    const int order = compare_places(a, b);

    return order != 0 ? order : compare_sizes(a->line, b->line);
}

/* Into the order that sparse.h asks for. */
static void sort_entries(placed_entry *placed, size_t count)
{
    qsort(placed, count, sizeof *placed, compare_placed);
    for (size_t first = 0, end = 0; first < count;) {
        const ocn_sparse_entry *entry = &placed[first].entry;

        while (end < count && placed[end].entry.cone == entry->cone &&
               placed[end].entry.matrix == entry->matrix)
            end++;
        for (const size_t run = entry->matrix > 0 ? end - first : 0; first < end; first++)
            placed[first].run = run;
    }
    qsort(placed, count, sizeof *placed, compare_placed);
}

/* Solvers disagree on whether a repeated entry adds up or replaces, so it is refused. */
static bool keep_in_order(placed_entry *placed, sdpa_file *file, read_report *report)
{
    const size_t count = file->problem.entry_count;

    sort_entries(placed, count);
    file->entries = input_allocate(count, sizeof *file->entries, report);
    if (!file->entries)
        return false;
    for (size_t k = 0; k < count; k++) {
        if (k > 0 && compare_places(&placed[k - 1], &placed[k]) == 0)
            return REFUSE(report, placed[k].line,
                          "line %zu has this entry already, or its mirror image; give it once",
                          placed[k - 1].line);
        file->entries[k] = placed[k].entry;
    }
    return true;
}

static bool read_entries(sdpa_words *words, sdpa_file *file)
{
    placed_entry *placed = NULL;
    size_t room = 0, count = 0;
    bool good = true;

    for (; good && sdpa_word_in_file(words); count++) {
        placed = input_reallocate(placed, &room, count + 1, sizeof *placed, words->report);
        if (!placed)
            return false;
        placed[count] = (placed_entry){.line = words->line};
        good = read_entry(words, file, &placed[count].entry);
    }
    if (!placed)
        return REFUSE(words->report, words->line, "no entries follow; is the file cut off?");
    file->problem.entry_count = count;
    good = good && keep_in_order(placed, file, words->report);
    free(placed);
    return good;
}

bool sdpa_read(const text_buffer *text, sdpa_file *file, read_report *report)
{
    sdpa_words words = {text->bytes, 1, report};
    ocn_sparse_problem *problem = &file->problem;

    *file = (sdpa_file){.cost = NULL};
    if (!sdpa_count_line(&words, "the number of variables", SDPA_MOST_VARIABLES,
                         &problem->variables) ||
        !sdpa_count_line(&words, "the number of blocks", SDPA_MOST_NUMBERS, &problem->cone_count) ||
        !read_blocks(&words, file) || !read_cost(&words, file) || !read_entries(&words, file)) {
        sdpa_free(file);
        return false;
    }
    problem->cost = file->cost;
    problem->cones = file->cones;
    problem->entries = file->entries;
    return true;
}

void sdpa_free(sdpa_file *file)
{
    free(file->cost);
    free(file->cones);
    free(file->entries);
}
