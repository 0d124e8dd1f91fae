/* Annealing without a table. Small branches migrate along their flows, and a move is priced from
 * the lists of the items that travel, so its work does not grow with the window. */
#ifndef OCN_MIGRATION_H
#define OCN_MIGRATION_H

#include "base/watch.h"
#include "search/sites.h"

/* Spends `work` while the temperature falls from `heat` to 0, or until the watch stops it. The heat
 * is a multiple of the flow per item. Returns the change in cost, in the unit of the loads. */
double ocn_migrate(ocn_sites *sites, double heat, double work, ocn_random random, ocn_watch *watch);

#endif
