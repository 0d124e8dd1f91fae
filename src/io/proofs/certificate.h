/* The certificate file: a shape, a tree, two claims and a proof. src/cli/README.md has the format.
 */
#ifndef IO_CERTIFICATE_H
#define IO_CERTIFICATE_H

#include "io/text/names.h"
#include "io/text/text.h"
#include "ocn.h"

#include <stdio.h>

/* The second adds rules on links, and is written only for a problem that has some. */
enum { CERTIFICATE_PLAIN = 1, CERTIFICATE_RULED = 2 };

/* `name` has one entry for each terminal. The problem's flows are not read. */
void certificate_write(FILE *out, const ocn_problem *problem, const char *const *name,
                       const ocn_certificate *claim);

/* A file that is well formed. Whether its claims are true is for ocn_verify() to say. */
typedef struct {
    name_table names;
    ocn_problem problem; /* with no flows */
    ocn_certificate claim;

    /* What those two point to. */
    size_t *degree;
    ocn_rules rules; /* all zero if there are none */
    ocn_link *links;
    ocn_edge *old_links;
    ocn_edge *edges;
    ocn_multipliers *blocks;
    double **values; /* of each block */
} certificate_file;

/* Memory is linear in the size of the text, whatever counts it states. On failure there is nothing
 * to free. certificate_read() starts *report afresh. */
bool certificate_read(const char *path, certificate_file *file, read_report *report);
bool certificate_parse(const text_buffer *text, certificate_file *file, read_report *report);

void certificate_free(certificate_file *file);

#endif
