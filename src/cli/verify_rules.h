/* The rules in a certificate: whether they are those wanted, and how `ocn verify` shows them. */
#ifndef CLI_VERIFY_RULES_H
#define CLI_VERIFY_RULES_H

#include "cli/rules.h"
#include "io/answer/json.h"
#include "io/proofs/certificate.h"

/* Writes a reason if the two differ. `wanted` is on the certificate's terminals. Sorts the links of
 * both. */
void compare_rules(rule_set *wanted, certificate_file *file, char *reason, size_t size);

/* Neither prints anything for a certificate without rules. */
void print_rules(const certificate_file *file);
void print_rules_json(json_writer *json, const certificate_file *file);

#endif
