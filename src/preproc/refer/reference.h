/* A reference: a record that has been cited, with its labels and its place in the list. */
#ifndef CROFF_REFER_REFERENCE_H
#define CROFF_REFER_REFERENCE_H

#include "base/output.h"
#include "record.h"
#include "settings.h"

struct label {
    struct buffer text;
    /* A label with <separator> in its expression has a part on either side of that. */
    bool has_parts;
    size_t first_end, second_start;
};

struct reference {
    struct record record;
    size_t number; /* in order of citation, and then of the sorted list */
    size_t anchor; /* what inline citations link to, from 1; or 0 */
    char *sort_key;

    size_t serial;             /* how many earlier references have the same tentative label */
    const struct tally *tally; /* of that label; NULL while more may follow */
    /* For `@`, once the list is sorted by author; else 0 and NULL. */
    size_t authors_needed;
    bool *needs_full_name;

    struct label label, short_label;
};

/* Discard and abbreviate fields, once the record has been read. */
void reference_prepare(struct reference *reference, const struct settings *settings);
/* Write the strings, registers and macro calls from which a macro package sets it. */
void reference_write(const struct reference *reference, const struct settings *settings,
                     struct output *output);
void reference_free(struct reference *reference);

#endif
