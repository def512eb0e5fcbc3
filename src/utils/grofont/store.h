/* Writing files that others may be reading. */
#ifndef CROFF_GROFONT_STORE_H
#define CROFF_GROFONT_STORE_H

#include "base/buffer.h"

/* Replace the file in one step, making its folders if need be. False, with errno set, on failure,
 * which leaves the old file as it was. */
bool store_file(const char *path, const struct buffer *contents);

#endif
