/* The macro packages that croff runs but does not ship. */
#ifndef TROFF_LANGUAGE_BORROWED_H
#define TROFF_LANGUAGE_BORROWED_H

#include <stdbool.h>

/* `package` is as for -m. */
bool package_is_borrowed(const char *package);
/* The path of a file of such a package in the installed groff that is nearest to the edition, for
 * the caller to free. NULL if there is none, or if `name` belongs to no such package. */
char *borrowed_file_find(const char *name);
/* Let a confined troff look where borrowed_file_find does. */
void borrowed_allow_reading(void);
/* Say how to get such a package, and exit. */
_Noreturn void borrowed_report_missing(const char *package);

#endif
