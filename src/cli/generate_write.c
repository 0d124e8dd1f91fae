#include "cli/generate_write.h"

#include "cli/system.h"
#include "io/answer/json.h"
#include "io/text/csv_name.h"

#include <stdlib.h>

enum { NAME_SIZE = 24 };

const char *const kind_names[KINDS] = {"rank-one", "random", "degrees"};

static const char *terminal_name(const generated *input, size_t terminal, char *room)
{
    size_t start = NAME_SIZE - 1;

    if (input->names)
        return input->names->name[terminal];
    room[start] = '\0';
    for (size_t number = terminal + 1; number > 0; number /= 10)
        room[--start] = (char)('0' + number % 10);
    room[--start] = 't';
    return room + start;
}

static void write_degree_rows(FILE *out, const generated *input)
{
    char name[NAME_SIZE];

    fputs("terminal,degree\n", out);
    for (size_t i = 0; i < input->source.terminals && !was_interrupted(); i++) {
        cell_write(out, terminal_name(input, input->ranked[i].terminal, name));
        fprintf(out, ",%zu\n", input->ranked[i].degree);
    }
}

static void write_flow_rows(FILE *out, const generated *input)
{
    flow_source source = input->source;
    char from[NAME_SIZE], to[NAME_SIZE], amount[AMOUNT_SIZE];

    fputs("origin,destination,flow\n", out);
    while (!ferror(out) && next_flow(&source, amount))
        fprintf(out, "%s,%s,%s\n", terminal_name(input, source.from, from),
                terminal_name(input, source.to, to), amount);
}

exit_status write_generated_csv(FILE *out, const void *content)
{
    const generated *const input = content;

    if (input->kind == DEGREES)
        write_degree_rows(out, input);
    else
        write_flow_rows(out, input);
    return was_interrupted() ? STATUS_SYSTEM : STATUS_OK;
}

void write_generated_json(FILE *out, const generated *input)
{
    json_writer json = json_begin(out);
    char name[NAME_SIZE];

    json_string(&json, "kind", kind_names[input->kind]);
    json_count(&json, "terminals", input->source.terminals);
    if (input->kind == DEGREES) {
        json_open(&json, "degrees", '{');
        for (size_t i = 0; i < input->source.terminals; i++)
            json_count(&json, terminal_name(input, input->ranked[i].terminal, name),
                       input->ranked[i].degree);
        json_close(&json, '}');
    } else {
        flow_source source = input->source;
        char amount[AMOUNT_SIZE];

        json_open(&json, "flows", '[');
        while (!ferror(out) && next_flow(&source, amount)) {
            json_open(&json, NULL, '{');
            json_string(&json, "from", terminal_name(input, source.from, name));
            json_string(&json, "to", terminal_name(input, source.to, name));
            json_number(&json, "flow", strtod(amount, NULL));
            json_close(&json, '}');
        }
        json_close(&json, ']');
    }
    json_end(&json);
}
