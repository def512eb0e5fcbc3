/* Fonts and pictures, read whole and as bytes. */
#ifndef CROFF_BASE_WHOLE_FILE_H
#define CROFF_BASE_WHOLE_FILE_H

#include "base/buffer.h"

/* Replace `contents` with the file. False, with errno set, if it cannot be read or is a device or
 * pipe, which might never end. */
bool file_read(const char *path, struct buffer *contents);

#endif
