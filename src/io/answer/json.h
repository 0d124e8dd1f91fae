/* Writes one JSON object. Its members, and theirs, take a line each; deeper ones share a line. */
#ifndef IO_JSON_H
#define IO_JSON_H

#include <stdbool.h>
#include <stddef.h>
#include <stdio.h>

typedef struct {
    FILE *out;
    size_t depth; /* objects and arrays that are open */
    bool empty;   /* the innermost has no member yet */
} json_writer;

/* Opens and closes the outermost object. */
json_writer json_begin(FILE *out);
void json_end(json_writer *json);

/* Each writes one member. Within an array, `key` is NULL. Texts are UTF-8. */
void json_string(json_writer *json, const char *key, const char *text);
void json_number(json_writer *json, const char *key, double x); /* null unless finite */
void json_count(json_writer *json, const char *key, size_t count);
void json_bool(json_writer *json, const char *key, bool truth);

/* A member that is an object or an array: `bracket` is one of "{[", and then one of "}]". */
void json_open(json_writer *json, const char *key, char bracket);
void json_close(json_writer *json, char bracket);

#endif
