/* The little of troff's request syntax that other programs must read as troff does. */
#ifndef CROFF_BASE_REQUESTS_H
#define CROFF_BASE_REQUESTS_H

#include "base/buffer.h"

/* The file named by the rest of a .so or .lf line, for the caller to free. NULL if there is no
 * name, or if it holds an escape sequence that only troff can expand. */
char *request_file_name(struct span rest);

#endif
