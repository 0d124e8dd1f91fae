/* Which terminals make the regions. */
#ifndef OCN_COVER_H
#define OCN_COVER_H

#include "ascent/field.h"

/* Chooses `size` terminals with much flow among them that earlier regions have not taken. Counts
 * their pairs in field->shares. Uses four rows of field->spare. */
void ocn_cover_next(ocn_field *field, size_t size, size_t *member);

#endif
