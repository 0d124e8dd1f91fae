/* The state of choosing a list's columns, which columns.c and ends.c share. */
#ifndef IO_CHOOSER_H
#define IO_CHOOSER_H

#include "io/flows/list_columns.h"

enum { MOST_CANDIDATES = 16, LISTED_SIZE = 400 };

typedef struct {
    size_t numbers, words; /* its cells of each sort */
    bool taken;            /* it is an index, or has been chosen */
} column_facts;

typedef struct {
    list_columns *list;
    column_facts *column;
    read_report *report;
} chooser;

/* The first columns that pass a test, and how many do. */
typedef struct {
    size_t column[MOST_CANDIDATES], count;
} candidates;

typedef bool column_test(const char *header, const column_facts *facts);

/* Passes for a column that has a header or a cell. */
bool is_any_column(const char *header, const column_facts *facts);

/* The columns that pass the test and are not taken. */
candidates chooser_find(const chooser *ch, column_test *test);

/* Marks the column as taken, and returns it. */
size_t chooser_take(const chooser *ch, size_t column);

/* Their names, for a message. The text lasts to the end of the enclosing block. */
#define LISTED(list, some) chooser_list((char[LISTED_SIZE]){0}, list, some)
const char *chooser_list(char *text, const list_columns *list, const candidates *some);

/* Takes the ends that the options have left open. `flows_to_come` is 1 if the flow is open too. */
bool chooser_take_ends(const chooser *ch, size_t flows_to_come);

#endif
