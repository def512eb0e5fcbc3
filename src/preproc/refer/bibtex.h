/* The syntax of BibTeX and BibLaTeX files. Values stay TeX, with their @string names expanded. */
#ifndef CROFF_REFER_BIBTEX_H
#define CROFF_REFER_BIBTEX_H

#include "base/diagnostic.h"
#include "base/names.h"

/* Types and the names of fields are in lower case. */
struct bibtex_field {
    const char *name, *value;
    struct bibtex_field *next;
};

struct bibtex_entry {
    const char *type, *key;
    struct location where;
    struct bibtex_field *fields;
    struct bibtex_entry *next;
};

struct bibtex {
    struct bibtex_entry *entries; /* in the file's order */
    struct buffer preamble;
    struct name_table keys;
    struct arena arena;
};

enum { BIBTEX_MONTH_COUNT = 12 };
extern const char *const bibtex_months[BIBTEX_MONTH_COUNT];

/* Whether a database is in this format and not in refer's. */
bool bibtex_is_format_of(const char *path, const char *text);

/* An entry that cannot be read is left out, with a warning. */
void bibtex_read(struct bibtex *bibtex, const char *path, const char *text);
void bibtex_free(struct bibtex *bibtex);

/* Case counts only between keys that differ in nothing else. NULL if there is no such entry. */
const struct bibtex_entry *bibtex_find(const struct bibtex *bibtex, struct span key);
/* The entry's own value for a field, or NULL if it has none or an empty one. */
const char *bibtex_value(const struct bibtex_entry *entry, const char *name);

#endif
