/* The encodings of streams that hold page descriptions and objects. */
#ifndef CROFF_PDF_FILTER_H
#define CROFF_PDF_FILTER_H

#include "pdf/value.h"

/* Append `encoded` to `plain` with `filter` undone: NULL, a name or an array of names. The bytes of
 * each stage come off `*budget`. False if a filter is unknown, the data is damaged, or the budget
 * runs out. */
bool pdf_decode(struct span encoded, const struct pdf_value *filter, struct buffer *plain,
                size_t *budget);
bool pdf_can_decode(const struct pdf_value *filter);
/* Undo PNG's filters in `data` from `start` on, for rows of `size` pixels of one byte. */
bool pdf_undo_prediction(struct buffer *data, size_t start, size_t size);

#endif
