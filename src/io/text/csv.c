#include "io/text/csv.h"

#include "io/text/allocate.h"
#include "io/text/csv_comments.h"
#include "io/text/decimal.h"
#include "io/text/foreign.h"
#include "io/text/words.h"

#include <stdlib.h>
#include <string.h>

typedef struct {
    csv_table *cells;
    size_t used, count;         /* of the table's bytes and cells */
    size_t cell_room, row_room; /* for cells and rows */
    comment_rule comments;
    read_report *report;
} parser;

/* It works in the table's bytes that are still unused. */
static bool is_comment(parser *b, splitter text)
{
    return comments_has_line(&b->comments, text, b->cells->bytes + b->used);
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
    drop_margin(b->cells);
    return true;
}

/* Reads the rows again, after a second look at the comments that look like flows. */
static bool add_doubtful_rows(parser *b, splitter text, bool keep)
{
    csv_table *cells = b->cells;
    const size_t width = csv_usual_width(cells), marked = b->comments.marked.count;
    name_table names = {0};

    for (size_t k = 0; k < 2 * cells->rows; k++)
        if (names_add(&names, csv_cell(cells, k / 2, k % 2)) == NO_NAME)
            report_no_memory(b->report);
    comments_mark_rows(&b->comments, text, cells->bytes, width, &names, keep);
    names_free(&names);
    if (!keep && b->comments.marked.count > marked)
        report_note(b->report, "\"%s\" is a name (put a blank after the # of a comment)",
                    SHOWN(b->comments.marked.name[marked]));
    b->used = b->count = cells->rows = b->comments.doubtful_line = 0;
    return b->report->status == READ_OK && add_rows(b, text);
}

bool csv_parse(const text_buffer *text, csv_kind kind, const name_table *known, csv_table *cells,
               read_report *report)
{
    const splitter start = split_start(text, kind);
    const char *foreign = foreign_text(text->bytes);
    parser b = {.cells = cells, .comments = {.known = known, .report = report}, .report = report};

    *cells = (csv_table){.separator = start.separator};
    if (foreign)
        return REFUSE(report, 0, "the file is %s", foreign);
    cells->bytes = input_allocate(text->size + 2, 1, report);
    const bool parsed = cells->bytes && comments_mark_names(&b.comments, start, cells->bytes) &&
                        add_rows(&b, start) &&
                        (!b.comments.doubtful_line || kind < CSV_OF_FLOWS ||
                         add_doubtful_rows(&b, start, kind == CSV_OF_LITERAL_FLOWS));
    if (b.comments.doubtful_line)
        report_note(report, "line %zu is a comment (quote a name that starts with # or %%)",
                    b.comments.doubtful_line);
    names_free(&b.comments.marked);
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
