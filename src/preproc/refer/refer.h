/* refer's state, and the text and references that wait until their labels are known.
 *
 *   document -> command -> settings
 *            -> cite, inline -> search -> record -> (held here) -> sort -> label -> citation,
 * reference search -> database -> import -> bibtex, bibtex_names, tex
 */
#ifndef CROFF_REFER_REFER_H
#define CROFF_REFER_REFER_H

#include "base/names.h"
#include "citation.h"
#include "search.h"

struct refer {
    struct settings settings;
    struct library library;
    struct output *output;
    bool ignores_commands; /* -R */
    bool has_searched;
    long long inclusions;
    bool has_failed;
    struct name_table file_names;
    struct location early_citation; /* the first inline one, while they are off; or line 0 */
    size_t anchors;                 /* how many references there have been */

    struct buffer text; /* whole lines, with citations yet to go in */
    struct citation *citations;
    size_t citation_count, citation_capacity;
    struct reference **references;
    size_t reference_count, reference_capacity;

    /* These start afresh with each list. */
    struct name_table cited;   /* the accumulated references, by the address of their records */
    struct name_table tallies; /* by tentative label */
    size_t next_number;
};

void refer_start(struct refer *refer);
void refer_free(struct refer *refer);
/* An error by which text or a reference is lost; only those fail the run. */
void refer_error(struct refer *refer, const struct location *where, const char *format, ...)
    PRINTF_LIKE(3, 4);

/* A new reference, from a database record and then the fields of a citation. */
struct reference *refer_add_reference(struct refer *refer, struct span record, struct span fields);
/* The slot for the accumulated reference to a database record; it holds NULL at first. */
struct reference **refer_cited(struct refer *refer, struct span record);
/* Add every record of a database. */
void refer_add_database(struct refer *refer, const char *path, const struct location *where);

/* Write the held text and then its references, between .]< and .]> if `as_list`. */
void refer_flush(struct refer *refer, bool as_list);
/* Flush, and start numbering again. */
void refer_end_list(struct refer *refer, bool as_list);

#endif
