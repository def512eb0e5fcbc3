/* Colours as intermediate output gives them. */
#ifndef CROFF_DRIVER_COLOR_H
#define CROFF_DRIVER_COLOR_H

#include "base/compiler.h"

#include <stdbool.h>
#include <string.h>

CROFF_BEGIN_DECLARATIONS

enum color_space { COLOR_DEFAULT, COLOR_GRAY, COLOR_RGB, COLOR_CMY, COLOR_CMYK };

enum { COLOR_FULL = 65535 };

/* A zeroed struct is the default colour. Components run from 0 to COLOR_FULL; those that the
 * space does not use are 0. */
struct color {
    enum color_space space;
    int components[4];
};

int color_component_count(enum color_space space);

static inline bool color_equals(const struct color *a, const struct color *b)
{
    return a->space == b->space && memcmp(a->components, b->components, sizeof a->components) == 0;
}

/* The default colour comes out black. */
struct color color_to_rgb(const struct color *color);
/* Grey, RGB or CMYK, which page description languages have. The default colour comes out as black
 * grey; what the inks of a CMY colour share becomes black ink. */
struct color color_for_print(const struct color *color);

CROFF_END_DECLARATIONS

#endif
