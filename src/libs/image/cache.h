/* Converted pictures, kept in the user's cache by the contents that they were made from. Any number
 * of programs may use it at once, and one that cannot use it does without. Private to the image
 * library. */
#ifndef CROFF_IMAGE_CACHE_H
#define CROFF_IMAGE_CACHE_H

#include "base/buffer.h"

/* Replace `result` with what was stored under `key`. False if nothing was. */
bool cache_fetch(struct span key, struct buffer *result);
void cache_store(struct span key, struct span result);

#endif
