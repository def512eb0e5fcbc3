/* The `pdf:` controls for an outline, links, notes and metadata, as pdfmarks for a distiller. */
#ifndef CROFF_GROPS_MARKS_H
#define CROFF_GROPS_MARKS_H

#include "code.h"
#include "driver/driver.h"

struct ps;

struct outline_entry {
    int level;
    bool is_hidden;
    char *title; /* a PostScript string */
};

/* A link has a rectangle on each line that it touches. Lengths are in device units. */
struct link {
    char *entries; /* of its pdfmark; NULL if no link is open */
    bool is_suspended, has_begun, has_box;
    double margin, baseline, box[4];
    struct color color;
};

/* A zeroed struct has no marks. */
struct marks {
    struct outline_entry *outline;
    size_t outline_count, outline_capacity;
    struct link link;
    struct code trailer;
};

/* `text` follows `pdf:`. Controls that have no pdfmark are ignored. */
void marks_obey(struct ps *ps, const char *text);
/* Take a word into the open link. */
void marks_extend_link(struct ps *ps, const struct placed_glyph *first,
                       const struct placed_glyph *last);
void marks_end_page(struct ps *ps);
/* Write those that belong to the whole document. */
void marks_write_trailer(struct ps *ps);
void marks_free(struct marks *marks);

#endif
