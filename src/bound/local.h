/* The local bound, for flows held as lists, from its multipliers alone. */
#ifndef OCN_LOCAL_H
#define OCN_LOCAL_H

#include "bound/own.h"

/* Its first block: the n pulls, and then the price of a link. */
#define OCN_PULLS_NAME "pulls"

/* False if the multipliers break their conditions, or if the watch has stopped. Otherwise no tree
 * of the shape costs less than ocn_proven(*bound). */
bool ocn_local_check(ocn_own *own, const ocn_multipliers *proof, size_t count, ocn_watch *watch,
                     ocn_estimate *bound);

#endif
