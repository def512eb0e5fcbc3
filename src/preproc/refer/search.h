/* Finding the records that hold all the words of a query. */
#ifndef CROFF_REFER_SEARCH_H
#define CROFF_REFER_SEARCH_H

#include "base/diagnostic.h"
#include "base/names.h"

#define USUALLY_IGNORED "XYZ"
enum { USUAL_TRUNCATION = 6 };

/* Zero the struct and set the first two members. An index brings its own values for them. */
struct library {
    const char *ignored; /* fields */
    size_t truncation;   /* a key of this length or more matches the start of a word */
    struct collection **collections;
    size_t count, capacity;
    struct name_table keys; /* of the records that begin with one, as BibTeX's do */
};

/* The text of each lasts as long as the library, and its address identifies the record. */
struct matches {
    struct span *records;
    size_t count, capacity;
};

/* Add the database at `path`, or those that its index covers. Reports any failure. */
bool library_add(struct library *library, const char *path, const struct location *where);
/* Add the database that REFER names, or else the traditional one if it exists. */
bool library_add_default(struct library *library);
void library_free(struct library *library);

/* Replace the contents of `matches`, stopping once there are `most`. */
void library_search(struct library *library, struct span query, struct matches *matches,
                    size_t most);
/* The record with this key, or else an empty span, and then `nearest` may be set. Where no record
 * has a key, this is a search. */
struct span library_find_key(struct library *library, struct span key, const char **nearest);
/* Write each match to standard output, with a blank line after it. False if there is none. */
bool library_print_matches(struct library *library, struct span query);

#endif
