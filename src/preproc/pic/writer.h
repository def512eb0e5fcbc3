/* The three languages that a picture can be written in. */
#ifndef CROFF_PIC_WRITER_H
#define CROFF_PIC_WRITER_H

#include "base/output.h"
#include "shape.h"

enum language { LANGUAGE_TROFF, LANGUAGE_TEX, LANGUAGE_SVG };

struct writer {
    struct output *output;
    enum language language;
    bool avoids_extensions; /* -n */
    bool imitates_tpic;     /* -c */
    bool dots_are_lines;    /* -z */

    const char *file;         /* the name that troff was last told */
    bool has_reset_thickness; /* troff is known to be at its default between pictures */
};

void troff_write_picture(struct writer *writer, const struct picture *picture);
void tex_write_picture(struct writer *writer, const struct picture *picture);
void svg_write_picture(struct writer *writer, const struct picture *picture);

/* Tell troff which line of the user's file the next one written is. */
void troff_write_location(struct writer *writer, struct location location);
/* What surrounds a picture in a troff document: the macro calls, and no-fill mode. */
void troff_begin_picture(struct writer *writer, const struct picture *picture);
void troff_end_picture(struct writer *writer, const struct picture *picture);

#endif
