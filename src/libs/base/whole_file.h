/* Files that are read or written whole, as bytes: fonts, pictures and indexes. */
#ifndef CROFF_BASE_WHOLE_FILE_H
#define CROFF_BASE_WHOLE_FILE_H

#include "base/buffer.h"

#include <stdint.h>

/* Replace `contents` with the file. False, with errno set, if it cannot be read or is a device or
 * pipe, which might never end. */
bool file_read(const char *path, struct buffer *contents);
/* Make or replace a file in one step, so that no reader sees half of it. False, with errno set, on
 * failure. */
bool file_write(const char *path, const struct buffer *contents);

/* What tells one file from another, whatever their names. It has no padding, and can be a key. */
struct file_identity {
    uintmax_t device, number;
};

/* False, with errno set, if the file cannot be reached. */
bool file_identify(const char *path, struct file_identity *identity);

#endif
