/* The public ocn_verify_within(): the cheap checks, the limit, and then ocn_verify(). Nothing here
 * can make a certificate hold. */
#include "api/verify.h"
#include "api/verify_work.h"
#include "base/lean.h"
#include "base/number.h"

#include <float.h>
#include <math.h>

/* Finds what is wrong with the tree, with its cost, or on the face of the proof and the bound. It
 * allows for more rounding than ocn_verify() does, and so refuses nothing that holds. */
static ocn_error screen(const ocn_problem *problem, const ocn_certificate *certificate,
                        void *buffer, size_t bytes, ocn_verdict *verdict)
{
    const size_t edges = certificate->edge_count;
    const ocn_error error =
        edges > 0 ? ocn_tree_cost(problem, certificate->edges, edges, buffer, bytes, &verdict->cost)
                  : OCN_ERROR_TREE;
    const double roundings = 32.0 * ((double)problem->flow_count + (double)edges + 1.0);
    const double slack = roundings * DBL_EPSILON * verdict->cost;

    if (error == OCN_ERROR_TREE)
        verdict->finding = OCN_WRONG_TREE;
    else if (error)
        return error;
    else if (!(fabs(certificate->cost - verdict->cost) <= slack))
        verdict->finding = OCN_WRONG_COST;
    else if (!ocn_proof_suits(problem, certificate))
        verdict->finding = OCN_WRONG_PROOF;
    else if (!(certificate->lower_bound > 0.0 && certificate->lower_bound <= verdict->cost + slack))
        verdict->finding = OCN_WRONG_BOUND;
    return OCN_OK;
}

/* Leaves the finding OCN_UNFINISHED if the rest is worth a look. */
static ocn_error admit(const ocn_problem *problem, const ocn_certificate *certificate, double limit,
                       void *buffer, size_t bytes, ocn_verdict *verdict)
{
    size_t needed;
    ocn_error error = ocn_verify_bytes(problem, certificate, &needed);

    if (error && error != OCN_ERROR_MEMORY)
        return error;
    if (!ocn_arithmetic_is_sound())
        return OCN_ERROR_ARITHMETIC;
    error = screen(problem, certificate, buffer, bytes, verdict);
    if (error || verdict->finding != OCN_UNFINISHED)
        return error;

    verdict->seconds = ocn_verify_seconds(problem, certificate);
    verdict->limit = limit > 0.0 ? limit : ocn_usual_limit(problem, certificate);
    if (verdict->seconds > verdict->limit)
        verdict->finding = OCN_OVER_LIMIT;
    return OCN_OK;
}

ocn_error ocn_verify_within(const ocn_problem *problem, const ocn_certificate *certificate,
                            const ocn_verify_options *options, void *buffer, size_t bytes,
                            ocn_verdict *verdict)
{
    if (!options || !verdict ||
        !(options->limit == 0.0 || options->limit > (OCN_LEAN ? DBL_MAX : 0.0)))
        return OCN_ERROR_ARGUMENT;

    ocn_watch watch = {.callback = options->progress, .context = options->context};
    *verdict = (ocn_verdict){.finding = OCN_UNFINISHED};
    if (!OCN_LEAN) {
        const ocn_error error = admit(problem, certificate, options->limit, buffer, bytes, verdict);

        if (error || verdict->finding != OCN_UNFINISHED)
            return error;
    }
    return ocn_verify_watched(problem, certificate, &watch, buffer, bytes, verdict);
}
