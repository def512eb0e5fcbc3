/* The 35 standard PostScript fonts, and the free fonts by URW that have the same widths. */
#ifndef CROFF_FACE_STANDARD_H
#define CROFF_FACE_STANDARD_H

#include <stdbool.h>

struct standard_font {
    const char *name, *urw_name;
    bool is_symbolic;
};

/* NULL if it is not one of them. */
const struct standard_font *standard_font_named(const char *name);
bool standard_is_symbolic(const char *urw_name);

#endif
