/* Where croff's own programs and data are, and lists of folders to search for a file. */
#ifndef CROFF_BASE_PATHS_H
#define CROFF_BASE_PATHS_H

#include "base/compiler.h"

#include <stdbool.h>
#include <stddef.h>

CROFF_BEGIN_DECLARATIONS

void paths_set_invocation(const char *argv0);

/* The folder of the running program, or failing that the configured one. */
const char *paths_program_folder(void);
/* The path of another of croff's programs, for the caller to free, or NULL if it is missing. Any
 * prefix or suffix that installation gave the running program's name is given to `name` too. */
char *paths_sibling_program(const char *name);
/* The folder that holds font/ and tmac/: ../share/croff from the program if that exists, so that
 * an installed tree can be moved, or else the configured one. */
const char *paths_data_folder(void);
/* The folder that holds site-font/ and site-tmac/: the data folder, unless another was configured.
 */
const char *paths_site_folder(void);

/* A zeroed struct is an empty list. */
struct search_path {
    char **folders;
    size_t count;
    size_t capacity;
};

void search_path_add(struct search_path *path, const char *folder);
/* Add each folder of the colon-separated list in an environment variable. */
void search_path_add_variable(struct search_path *path, const char *variable);
/* Add the standard macro folders: GROFF_TMAC_PATH, the current folder if `unsafe`, the home
 * folder, site-tmac and croff's own. Folders from -M go in before this call. */
void search_path_add_macro_folders(struct search_path *path, bool unsafe);
/* The same without the current and home folders, for start-up files. */
void search_path_add_trusted_macro_folders(struct search_path *path);
/* Add the standard font folders: GROFF_FONT_PATH, site-font and croff's own. */
void search_path_add_font_folders(struct search_path *path);

/* The path of the first readable file `name`, for the caller to free; NULL, with errno set, if
 * there is none. An absolute name is tried as it is. */
char *search_path_find(const struct search_path *path, const char *name);
/* The same, for a name that no document can have chosen: it may lie outside the sandbox. */
char *search_path_find_trusted(const struct search_path *path, const char *name);
void search_path_free(struct search_path *path);

/* "folder/name", for the caller to free. */
char *path_join(const char *folder, const char *name);
/* What follows the last slash, or else all of `path`. */
const char *path_base_name(const char *path);

CROFF_END_DECLARATIONS

#endif
