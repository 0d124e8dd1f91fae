#include "io/text/csv.h"

#include "io/text/allocate.h"
#include "io/text/csv_split.h"
#include "io/text/decimal.h"
#include "io/text/words.h"

#include <stdlib.h>
#include <string.h>

typedef struct {
    csv_table *cells;
    size_t used, count;         /* of the table's bytes and cells */
    size_t cell_room, row_room; /* for cells and rows */
    size_t doubtful_line;       /* the first comment that looks like a row, or 0 */
    const name_table *known;
    name_table marked; /* cells outside the first column that start like a comment */
    read_report *report;
} parser;

/* Finds the names that start like a comment. It works in the table's bytes, still unused. */
static bool find_marked(parser *b, splitter text)
{
    if (!strpbrk(text.at, "#%"))
        return true;
    for (bool first = true, prose = false; *text.at;) {
        raw_cell cell;
        if (first)
            prose = split_at_comment(text.at) && strspn(text.at, "#% ") > 1;
        const split_result result = prose ? SPLIT_OPEN_QUOTE : split_cell(&text, &cell);
        if (result == SPLIT_OPEN_QUOTE) {
            split_skip_line(&text);
        } else if (!first && cell.length > 1 && split_at_comment(cell.start)) {
            split_copy(&cell, b->cells->bytes);
            if (names_add(&b->marked, b->cells->bytes) == NO_NAME)
                return NO_MEMORY(b->report);
        }
        first = result != SPLIT_MORE;
    }
    return true;
}

static bool is_comment(parser *b, splitter text)
{
    char *first = b->cells->bytes + b->used;
    const size_t line = text.line;
    raw_cell cell;

    if (!split_at_comment(text.at))
        return false;
    const char last = text.at[strcspn(text.at, "\n") - 1];
    if (split_cell(&text, &cell) != SPLIT_MORE || split_copy(&cell, first) < 2)
        return true;
    if (names_find(&b->marked, first) != NO_NAME ||
        (b->known && names_find(b->known, first) != NO_NAME))
        return false;
    if (!b->doubtful_line && !strchr("#% ", first[1]) && last >= '0' && last <= '9')
        b->doubtful_line = line;
    return true;
}

/* Whether the line is a rule under a header, such as "---|---". */
static bool is_rule(const char *at)
{
    const char *end = at + strspn(at, "-=+:|,; \t");

    if (*end && *end != '\n')
        return false;
    for (; at < end; at++)
        if (strncmp(at, "---", 3) == 0 || strncmp(at, "===", 3) == 0)
            return true;
    return false;
}

static bool add_row(parser *b, splitter *text)
{
    csv_table *cells = b->cells;
    csv_row row = {.first = (uint32_t)b->count, .line = (uint32_t)text->line};
    split_result result;

    do {
        raw_cell cell;
        result = split_cell(text, &cell);
        if (result == SPLIT_OPEN_QUOTE)
            return REFUSE(b->report, text->line,
                          "a quote opens a cell and does not close it; close it, and double any "
                          "quote inside a name");
        if (b->count == b->cell_room)
            cells->cell = input_reallocate(cells->cell, &b->cell_room, b->count + 1,
                                           sizeof *cells->cell, b->report);
        if (!cells->cell)
            return false;
        cells->cell[b->count++] = (uint32_t)b->used;
        b->used += split_copy(&cell, cells->bytes + b->used) + 1;
        row.width++;
        row.filled = cell.length ? row.width : row.filled;
    } while (result == SPLIT_MORE);
    if (!row.filled)
        return true;
    cells->row = input_reallocate(cells->row, &b->row_room, cells->rows + 1, sizeof row, b->report);
    if (!cells->row)
        return false;
    cells->row[cells->rows++] = row;
    cells->unended = text->at[-1] != '\n';
    return true;
}

/* Drops the columns on the left that are empty in every row but those of a title. */
static void drop_margin(csv_table *cells)
{
    uint32_t margin = UINT32_MAX;

    for (size_t r = 0; r < cells->rows && margin; r++) {
        uint32_t empty = 0;
        while (!*csv_cell(cells, r, empty))
            empty++;
        if (empty < margin && (cells->row[r].filled > 1 || is_number(csv_cell(cells, r, 0))))
            margin = empty;
    }
    cells->margin = margin;
    for (size_t r = 0; r < cells->rows && margin; r++)
        if (cells->row[r].filled > 1) {
            cells->row[r].first += margin;
            cells->row[r].width -= margin;
            cells->row[r].filled -= margin;
        }
}

/* Whether a comment is the header of the row at `next`, as NumPy writes it: "# from to flow". */
static bool is_header(const parser *b, splitter comment, splitter next)
{
    char *text = b->cells->bytes;
    split_result more = SPLIT_MORE, more_next = SPLIT_MORE;
    bool from = false, to = false, data = false;

    while (more == SPLIT_MORE && more_next == SPLIT_MORE) {
        raw_cell cell;
        more = split_cell(&comment, &cell);
        split_copy(&cell, text);
        from |= is_word(text, WORD_FROM);
        to |= is_word(text, WORD_TO);
        more_next = split_cell(&next, &cell);
        split_copy(&cell, text);
        data |= is_number(text);
    }
    return from && to && data && more == SPLIT_ROW_END && more_next == SPLIT_ROW_END;
}

/* Skips the comments at the top, but for one that is the header. */
static void skip_preamble(parser *b, splitter *text)
{
    splitter comment = {0};

    for (; *text->at == '\n' || is_comment(b, *text); split_skip_line(text))
        if (*text->at != '\n') {
            comment = *text;
            comment.at += strspn(comment.at, "#% ");
        }
    if (comment.at && is_header(b, comment, *text))
        *text = comment;
}

static bool add_rows(parser *b, splitter text)
{
    skip_preamble(b, &text);
    while (*text.at)
        if (is_comment(b, text) || is_rule(text.at))
            split_skip_line(&text);
        else if (!add_row(b, &text))
            return false;
    if (!b->cells->rows)
        return REFUSE(b->report, 0, "the file is empty, or holds only comments");
    if (b->doubtful_line)
        report_note(b->report, "line %zu is a comment (quote a name that starts with # or %%)",
                    b->doubtful_line);
    drop_margin(b->cells);
    return true;
}

/* The kind of a text that is made of brackets or tags instead of rows, or NULL. */
static const char *markup_kind(const char *text)
{
    const char *at = text + strspn(text, " \t\n");
    const char *next = at + (*at != '\0');

    next += strspn(next, " \t\n");
    if ((*at == '{' && *next == '"') || (*at == '[' && (*next == '{' || *next == '[')))
        return "JSON";
    if (strncmp(at, "<?xml", 5) == 0 || strncmp(at, "<!", 2) == 0 || strncmp(at, "<html", 5) == 0)
        return "XML or HTML";
    return NULL;
}

bool csv_parse(const text_buffer *text, csv_kind kind, const name_table *known, csv_table *cells,
               read_report *report)
{
    const splitter start = split_start(text, kind);
    const char *markup = markup_kind(text->bytes);
    parser b = {.cells = cells, .known = known, .report = report};

    *cells = (csv_table){.separator = start.separator};
    if (markup)
        return REFUSE(report, 0, "the file is %s; give a table in CSV", markup);
    cells->bytes = input_allocate(text->size + 2, 1, report);
    const bool parsed = cells->bytes && find_marked(&b, start) && add_rows(&b, start);
    names_free(&b.marked);
    if (!parsed)
        csv_free(cells);
    return parsed;
}

void csv_free(csv_table *cells)
{
    free(cells->bytes);
    free(cells->cell);
    free(cells->row);
    *cells = (csv_table){0};
}

size_t csv_usual_width(const csv_table *cells)
{
    const size_t end = csv_sample_end(cells, 0);
    size_t usual = 1, most = 0;

    for (size_t r = 0; r < end; r++) {
        const size_t filled = cells->row[r].filled;
        size_t count = 0;
        for (size_t other = 0; other < end; other++)
            count += cells->row[other].filled == filled;
        if (filled > 1 && (count > most || (count == most && filled > usual))) {
            usual = filled;
            most = count;
        }
    }
    return usual;
}

/* A remark stands apart from the table, or has the brackets or colon of "(9 rows)" or "Source: ".
 * Any other lone cell may be what is left of a row. */
size_t csv_body_end(const csv_table *cells, size_t first, read_report *report)
{
    size_t end = cells->rows;

    while (end > first + 1 && cells->row[end - 1].filled == 1)
        end--;
    const char *text = csv_cell(cells, end, 0);
    if (end == cells->rows || (csv_line(cells, end) == csv_line(cells, end - 1) + 1 &&
                               *text != '(' && *text != '*' && !strstr(text, ": ")))
        return cells->rows;
    if (cells->unended && end + 1 == cells->rows && !strchr(text, ' '))
        return cells->rows;
    report_note(report, "the text from line %zu on is skipped", csv_line(cells, end));
    return end;
}

void csv_note_title(const csv_table *cells, size_t first, read_report *report)
{
    if (first > 0)
        report_note(report, "the text above line %zu is skipped as a title",
                    csv_line(cells, first));
}

const char *csv_separators(const csv_table *cells)
{
    switch (cells->separator) {
    case ',':
        return "commas";
    case ';':
        return "semicolons";
    case '\t':
        return "tabs";
    case ' ':
        return "blanks";
    default:
        return "bars or other marks";
    }
}
