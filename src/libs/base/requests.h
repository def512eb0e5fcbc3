/* The little of troff's request syntax that other programs must read as troff does. */
#ifndef CROFF_BASE_REQUESTS_H
#define CROFF_BASE_REQUESTS_H

#include "base/buffer.h"
#include "base/diagnostic.h"
#include "base/names.h"

/* The file named by the rest of a .so or .lf line, for the caller to free. NULL if there is no
 * name, or if it holds an escape sequence that only troff can expand. */
char *request_file_name(struct span rest);

/* Whether `line` calls this macro with no arguments. */
bool request_is_bare_call(struct span line, const char *macro);

/* If `line` is `.lf number [file]`, make `location` that of the following line. The file's name is
 * kept in `names`, whose entries need be no more than keys. */
bool request_follow_marker(struct span line, struct location *location, struct name_table *names);

/* Append such a request. Whatever `file` holds, it is one line and runs no escape sequence. */
void request_add_marker(struct buffer *text, long line, const char *file);

#endif
