/* The reader of each format of flows. Each sets the table's format and layout, and adds to the
 * builder. */
#ifndef IO_FORMATS_H
#define IO_FORMATS_H

#include "io/flows/builder.h"
#include "io/flows/matrix.h"

bool list_read(const csv_table *cells, flow_builder *builder);

/* The matrix is one that grid_find() has found. */
bool matrix_read(grid *matrix, flow_builder *builder);

bool tntp_read(const text_buffer *text, flow_builder *builder);
bool market_read(const text_buffer *text, flow_builder *builder);
bool qaplib_read(const text_buffer *text, flow_builder *builder);

/* Whether a text starts as one of that format does. */
bool looks_like_tntp(const text_buffer *text);
bool looks_like_market(const text_buffer *text);
bool looks_like_qaplib(const text_buffer *text);

#endif
