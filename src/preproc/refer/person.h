/* People's names, of the form `first names surname, suffix`. */
#ifndef CROFF_REFER_PERSON_H
#define CROFF_REFER_PERSON_H

#include "base/buffer.h"

struct person {
    struct span first_names;
    struct span surname;
    struct span suffix; /* with its comma */
};

/* What follows an initial. */
struct initial_marks {
    const char *before_initial, *before_surname, *before_other, *before_hyphen;
};

struct person person_of(struct span name);
/* `surname, first names, suffix` */
void add_reversed(struct buffer *buffer, struct span name);
void add_abbreviated(struct buffer *buffer, struct span name, const struct initial_marks *marks);

#endif
