/* The reader of each format of flows. Each sets the table's layout, and adds to the builder. */
#ifndef IO_FORMATS_H
#define IO_FORMATS_H

#include "io/flows/builder.h"
#include "io/flows/matrix.h"

bool list_read(const csv_table *cells, flow_builder *builder);

/* The matrix is one that guess_matrix() has found. */
bool matrix_read(grid *matrix, flow_builder *builder);

bool market_read(const text_buffer *text, flow_builder *builder);
bool metis_read(const text_buffer *text, flow_builder *builder);
bool qaplib_read(const text_buffer *text, flow_builder *builder);
bool sndlib_read(const text_buffer *text, flow_builder *builder);
bool tntp_read(const text_buffer *text, flow_builder *builder);
bool visum_read(const text_buffer *text, flow_builder *builder);

/* Whether a text is of that format: by its first words, or where it has none, by all its counts. */
bool looks_like_market(const text_buffer *text);
bool looks_like_metis(const text_buffer *text);
bool looks_like_qaplib(const text_buffer *text);
bool looks_like_sndlib(const text_buffer *text);
bool looks_like_tntp(const text_buffer *text);
bool looks_like_visum(const text_buffer *text);

#endif
