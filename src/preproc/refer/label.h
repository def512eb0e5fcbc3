/* Evaluating label expressions. */
#ifndef CROFF_REFER_LABEL_H
#define CROFF_REFER_LABEL_H

#include "base/names.h"
#include "reference.h"

/* The references that share a tentative label. */
struct tally {
    struct name_key key;
    size_t count;
};

/* Append the label as it is before anything has been added to tell references apart. */
void add_tentative_label(struct buffer *buffer, const struct reference *reference,
                         const struct settings *settings);
/* Append the names that an inline citation sets in the sentence. */
void add_authors_label(struct buffer *buffer, const struct reference *reference,
                       const struct settings *settings);
/* Set the reference's labels, and its date if `date-as-label` is in force. */
void label_reference(struct reference *reference, const struct settings *settings);

#endif
