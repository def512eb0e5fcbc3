/* Finding and reading the files that documents and the command line name. */
#ifndef TROFF_LANGUAGE_FILES_H
#define TROFF_LANGUAGE_FILES_H

#include "base/paths.h"

struct reader;
struct troff;

/* The rest of a request's line, for the caller to free; NULL, with a warning, if it is empty. */
char *read_file_name(struct troff *troff);

/* The path of the file on `path`, for the caller to free, or NULL. `name` may be a whole line, of
 * which the first word is tried first; it is cut to what was found. */
char *file_find(const struct search_path *path, char *name);
/* Open a file as .so does. Reports a failure unless `is_quiet`. */
struct reader *file_open_included(struct troff *troff, char *name, bool is_quiet);

/* Push NAME.tmac or tmac.NAME. False if there is neither. */
bool file_push_package(struct troff *troff, const char *name);
/* Push the file that search_path_find or file_find gave, and free `path`. False if it is NULL. */
bool file_push_found(struct troff *troff, char *path);

/* Report that the request needs -U, unless that was given. */
bool check_unsafe(struct troff *troff, const char *request);

#endif
