/* The command line. A command is a table of its options, which serves both parsing and --help. */
#ifndef CLI_OPTIONS_H
#define CLI_OPTIONS_H

#include "cli/message.h"

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

typedef struct {
    const char *name;  /* "--seed"; NULL ends a list */
    const char *value; /* "N"; NULL for a switch. Ends in "..." if the option may repeat */
    const char *help;  /* lines of up to 54 characters */
} option;

typedef struct {
    const char *title; /* of this part of the help */
    const option *options;
} option_group;

typedef struct arguments arguments;

enum { MOST_GROUPS = 5 };

/* Every command also takes --json, --quiet and --help. */
typedef struct {
    const char *name;
    const char *usage;       /* what follows the name */
    const char *summary;     /* one line, for `ocn --help` */
    const char *description; /* lines of up to 80 characters, for `ocn NAME --help` */
    size_t least_operands, most_operands;
    option_group groups[MOST_GROUPS];
    exit_status (*run)(const arguments *args);
} command;

struct arguments {
    const command *command;
    char *const *words; /* those after the command's name, up to a NULL */
};

/* Checks the words against the command's table, and then runs it or prints its help. */
exit_status run_command(const command *chosen, char *const *words);

/* The word that is not an option, counted from 0; NULL past the last. */
const char *operand(const arguments *args, size_t index);

/* The option's value, or NULL if it was not given; "" for a switch that was. */
const char *option_text(const arguments *args, const char *name);

/* The same, for each time that an option was given, counted from 0. */
const char *option_repeat(const arguments *args, const char *name, size_t index);

bool option_given(const arguments *args, const char *name);

/* Each of these leaves *value alone if the option was not given. If its value is not of the kind,
 * it prints an error and returns false. Numbers are finite, and limits are included. */
bool option_number(const arguments *args, const char *name, double least, double most,
                   double *value);
bool option_positive(const arguments *args, const char *name, double *value);
bool option_whole(const arguments *args, const char *name, uint64_t *value);
bool option_bytes(const arguments *args, const char *name, size_t *value); /* 500M, 1.5GiB */

/* Sets *value to the index of the option's word in `choices`, which ends in NULL. */
bool option_choice(const arguments *args, const char *name, const char *const *choices,
                   size_t *value);

/* Whether `text` is nothing but digits, and fits. */
bool parse_whole(const char *text, uint64_t *value);

#endif
