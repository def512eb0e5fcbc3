/* What a document may reach under --sandbox or CROFF_SANDBOX; see croff-safety(7). Outside the
 * sandbox, these functions allow everything.
 *
 * Whatever opens a file that a document can name asks here first. The shared reader and
 * search_path_find already do. Whatever runs a program, writes a file of its own accord, shows the
 * environment or passes code to a device checks sandbox_is_on. */
#ifndef CROFF_BASE_SANDBOX_H
#define CROFF_BASE_SANDBOX_H

#include "base/compiler.h"
#include "base/paths.h"

#include <stdbool.h>

CROFF_BEGIN_DECLARATIONS

void sandbox_enter(void);
bool sandbox_is_on(void);

/* Only the user may widen the sandbox, before or after entering it: by naming a file or folder, or
 * a document, which brings its folder with it. The document "-" is standard input. */
void sandbox_admit(const char *path);
void sandbox_admit_document(const char *path);
/* The files and folders admitted so far, as absolute paths without links. */
const struct search_path *sandbox_admitted(void);
/* Put the programs that this one starts in the same sandbox. */
void sandbox_export(void);

/* These set errno on refusal, in the same way whether or not the file exists. */
bool sandbox_allows(const char *path);
bool sandbox_allows_standard_input(void);
/* Open for reading, or return -1. */
int sandbox_open(const char *path);

/* For a program that cannot work in the sandbox: exit if it is on. `need` is a noun phrase. */
void sandbox_forbid(const char *need);

/* strerror, but it explains a refusal. */
const char *sandbox_strerror(int error);

CROFF_END_DECLARATIONS

#endif
