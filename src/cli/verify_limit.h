/* The call of the verifier: within its limit, with a progress line, and until Ctrl-C. */
#ifndef CLI_VERIFY_LIMIT_H
#define CLI_VERIFY_LIMIT_H

#include "cli/options.h"
#include "io/proofs/certificate.h"

extern const option limit_options[];

/* Sets *verdict to a decision, or *error; or else says why there is neither. `bytes` is from
 * ocn_verify_bytes(), and is asked for only once the cheap checks have passed. */
exit_status decide(const arguments *args, const certificate_file *file, size_t bytes,
                   ocn_verdict *verdict, ocn_error *error);

#endif
