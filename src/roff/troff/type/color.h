/* Colours, and the pairs of them with which items are painted. */
#ifndef TROFF_TYPE_COLOR_H
#define TROFF_TYPE_COLOR_H

#include "base/buffer.h"
#include "base/names.h"

struct name;
struct troff;

enum color_role { STROKE, FILL };
enum { COMPONENT_MAX = 65535 };

/* Never changed or freed, so items keep the colours they were given. */
struct color {
    const struct name *name; /* NULL for the device's default, and for \D'F...' */
    char scheme;             /* as intermediate output has it: 'd', 'r', 'c', 'k' or 'g' */
    int count;
    int components[4];
};

struct paint {
    const struct color *colors[2]; /* by role */
};

struct colors {
    int are_enabled;
    bool are_forbidden; /* -c */
    struct color standard;
    struct paint *paints; /* the first has both defaults */
    size_t paint_count, paint_capacity;
    struct name_table paint_numbers;
    struct arena arena;
    struct buffer unread_files; /* from .colorfile, each name followed by a NUL */
};

void colors_start(struct troff *troff);
/* NULL if there is no such colour. */
const struct color *color_named(struct troff *troff, const struct name *name);
/* Choose a colour for the environment; the previous one if `name` is NULL. An unknown name
 * changes nothing, but from then on stands for the default. */
void color_select(struct troff *troff, enum color_role role, struct name *name);
/* Choose the fill colour that the rest of \D'F...' gives. */
void color_read_fill(struct troff *troff);

#endif
