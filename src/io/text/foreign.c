#include "io/text/foreign.h"

#include <stdbool.h>
#include <string.h>

#define SAVE_AS_CSV "; save the sheet as CSV"
#define AS_EDGE_LIST "; convert it to an edge list, as write_edgelist() of NetworkX does"

const char *foreign_bytes(const void *bytes, size_t size)
{
    static const struct {
        size_t offset;
        const char *mark, *kind;
    } kinds[] = {
        {0, "PK\3\4", "a workbook or a zip archive" SAVE_AS_CSV ", or unpack it with unzip"},
        {0, "\xD0\xCF\x11\xE0", "an Excel workbook" SAVE_AS_CSV},
        {0, "\x1F\x8B", "compressed; unpack it with gunzip"},
        {0, "\x1F\x9D", "compressed; unpack it with uncompress"},
        {0, "\xFD\x37zXZ", "compressed; unpack it with unxz"},
        {4, "1AY&SY", "compressed; unpack it with bunzip2"},
        {0, "\x28\xB5\x2F\xFD", "compressed; unpack it with unzstd"},
        {0, "\x04\x22\x4D\x18", "compressed; unpack it with unlz4"},
        {0, "7z\xBC\xAF\x27\x1C", "compressed; unpack it with 7z"},
        {0, "Rar!\x1A\x07", "compressed; unpack it with unrar"},
        {257, "ustar", "an archive; unpack it with tar"},
        {0, "PAR1\x15", "a Parquet table; export it as CSV"},
        {0, "SQLite format 3", "an SQLite database; export the table as CSV"},
        {0, "MATLAB 5.0 MAT", "a MATLAB file; write the matrix with writematrix"},
        {0, "\x89HDF", "an HDF5 or OMX file; export the matrix as CSV"},
        {0, "\x93NUMPY", "a NumPy array; write it with numpy.savetxt"},
        {0, "%PDF-", "a PDF document; export the table as CSV"},
        {0, "version https://git-lfs", "a pointer of Git LFS; fetch the file with git lfs pull"}};

    for (size_t k = 0; k < sizeof kinds / sizeof *kinds; k++) {
        const size_t offset = kinds[k].offset, length = strlen(kinds[k].mark);
        if (size >= offset + length &&
            memcmp((const char *)bytes + offset, kinds[k].mark, length) == 0 &&
            (offset < 257 || memchr(bytes, '\0', offset)))
            return kinds[k].kind;
    }
    return NULL;
}

/* In a pattern, a blank stands for any white space or none, @ for a word or none, 0 for a digit,
 * and a small letter for its capital too. */
static bool starts_as(const char *text, const char *pattern)
{
    for (; *pattern; pattern++)
        if (*pattern == ' ')
            text += strspn(text, " \t\n");
        else if (*pattern == '@')
            text += strcspn(text, " \t\n{,;");
        else if (*pattern == '0' ? *text >= '0' && *text <= '9'
                                 : *text == *pattern || (*pattern >= 'a' && *pattern <= 'z' &&
                                                         *text == *pattern - 'a' + 'A'))
            text++;
        else
            return false;
    return true;
}

/* The first line that is no comment, in any of these formats. */
static const char *past_comments(const char *text)
{
    for (;; text += strcspn(text, "\n")) {
        text += strspn(text, " \t\n");
        if (*text != '%' && *text != '#' && !starts_as(text, "//") && !starts_as(text, "/*") &&
            !(text[0] == 'c' && (text[1] == ' ' || text[1] == '\n')))
            return text;
    }
}

const char *foreign_text(const char *text)
{
    static const struct {
        const char *kind, *start[5];
    } kinds[] = {
        {"JSON; give a table in CSV", {"{ \"", "[ {", "[ ["}},
        {"XML or HTML; give a table in CSV", {"<?xml", "<!", "<html", "<graphml", "<gexf"}},
        {"a Pajek network; keep only the lines below *Arcs or *Edges, which are a list, or below "
         "*Matrix",
         {"*vertices 0", "*network", "*arcs", "*edges"}},
        {"a DIMACS graph; keep only the lines that start with a or e, without that letter",
         {"p edge 0", "p col 0", "p sp 0", "p max 0", "p min 0"}},
        {"a UCINET DL file; keep only the lines below DATA:", {"dl n = 0", "dl , n = 0"}},
        {"a GML graph" AS_EDGE_LIST, {"graph [", "creator \""}},
        {"a Graphviz graph" AS_EDGE_LIST, {"digraph @ {", "graph @ {", "strict @ @ {"}},
        {"a VISUM network or list; save the demand matrix in the $O format", {"$vision"}}};

    text = past_comments(text);
    for (size_t k = 0; k < sizeof kinds / sizeof *kinds; k++)
        for (size_t s = 0; s < 5 && kinds[k].start[s]; s++)
            if (starts_as(text, kinds[k].start[s]))
                return kinds[k].kind;
    return NULL;
}
