/* Infers the macro package and the preprocessors that a document needs from the macros it calls. */
#ifndef CROFF_GUESS_GUESS_H
#define CROFF_GUESS_GUESS_H

#include "base/buffer.h"
#include "base/names.h"
#include "base/paths.h"

/* Zero the struct, set `folders`, give it each file of the document, then ask. */
struct guess {
    const struct search_path *folders; /* searched for included files, before the current one */
    const char *loaded_package;        /* by the document, or set beforehand; else NULL */

    struct name_table macros, included;
    char preprocessors[16];
    const char *first_call; /* of a macro that some package has */
    bool has_manual_title;
    struct buffer block_end; /* the macro that ends the region being skipped; empty outside one */
    int depth;               /* of included files */
};

/* Reads the files that `path` includes too. False, with errno set, if it cannot be opened. */
bool guess_add_file(struct guess *guess, const char *path);
void guess_free(struct guess *guess);

/* groff's option letters for the preprocessors, such as "te". */
const char *guess_preprocessors(const struct guess *guess);
/* The argument for groff's -m, such as "s" or "doc". NULL if the document calls no package, or
 * loads its own. */
const char *guess_package(const struct guess *guess);
/* Whether the document calls this macro without having defined it. */
bool guess_calls(const struct guess *guess, const char *macro);
/* The main package that `name`, as given to -m, stands for, spelt as by guess_package; or NULL. */
const char *guess_package_named(const char *name);

#endif
