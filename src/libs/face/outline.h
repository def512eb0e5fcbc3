/* A font file, opened with FreeType. Only this file's functions are needed to draw or convert
 * glyphs, so a program that uses no others does not load HarfBuzz or Fontconfig. */
#ifndef CROFF_FACE_OUTLINE_H
#define CROFF_FACE_OUTLINE_H

#include "base/buffer.h"
#include "driver/drawing.h"
#include "font/font.h"

enum outline_format { OUTLINE_TRUETYPE, OUTLINE_CFF, OUTLINE_TYPE_1 };

struct outline_box {
    int left, bottom, right, top;
};

/* Measures are in thousandths of an em, with y growing upwards. */
struct outline {
    char *path;
    int index; /* as FreeType has it: a variable font's named instance is in the upper 16 bits */
    enum outline_format format;
    char *postscript_name; /* printable ASCII without delimiters */
    const char *family, *style;
    unsigned glyph_count;
    struct outline_box box;
    int ascent, descent; /* the descent is negative */
    int capital_height;
    double italic_angle; /* negative if it leans to the right */
    bool is_fixed_pitch, is_bold, is_italic;
    bool has_cids;   /* a CFF font whose glyphs are keyed by number */
    bool is_redrawn; /* counts as CFF, but only outline_redraw can make it so */
    bool is_colored; /* has pictures */
    bool forbids_embedding, forbids_subsetting;
    char *variations; /* what outline_vary was given, or NULL */
    int units_per_em;

    struct FT_LibraryRec_ *library;
    struct FT_FaceRec_ *face;
};

/* NULL, after a message that names the file, if it is unreadable, damaged or without outlines. */
struct outline *outline_open(const char *path, int index);
/* The file that a description names with `outline`, which it must have, under any `variations`.
 * NULL after a message. */
struct outline *outline_of_font(const struct font *font);
void outline_close(struct outline *outline);
/* Set axes of a variable font, given as "wght=650 opsz=12". False after a message. */
bool outline_vary(struct outline *outline, const char *settings);
bool outline_has_axis(const struct outline *outline, const char *tag);
enum { OUTLINE_AXES_MAX = 64 };
void outline_coordinates(const struct outline *outline, float values[OUTLINE_AXES_MAX]);
/* Whether the font can be opened, drawn and embedded. Nothing is reported. */
bool outline_can_stand_in(const char *path, int index);
/* Whether a document may carry the font. If its licence says no, so does a warning. */
bool outline_may_be_embedded(const struct outline *outline);

/* A glyph's id; 0, which is the font's mark for a missing glyph, if there is none. */
unsigned outline_glyph_of_code(const struct outline *outline, uint32_t code_point);
unsigned outline_glyph_named(const struct outline *outline, const char *postscript_name);
/* Step `*code_point` to the next character that the font has, and return its glyph, or 0. */
unsigned outline_next_code(const struct outline *outline, uint32_t *code_point);
/* The number by which PDF selects a glyph of a CFF font: its CID, or its id if it has none. */
unsigned outline_glyph_cid(const struct outline *outline, unsigned glyph);

/* These two return false, after a message that names the file, if the glyph is damaged. */
bool outline_measure(const struct outline *outline, unsigned glyph, int *advance,
                     struct outline_box *box);
/* Give the glyph's closed contours to `receive`, in ems. */
bool outline_trace(const struct outline *outline, unsigned glyph, path_receiver *receive,
                   void *context);

/* A glyph in colour. Its pixels last until the font is next used. */
struct glyph_picture {
    int columns, rows;
    const unsigned char *pixels; /* from the top: blue, green and red times alpha, and alpha */
    struct point corner, size;   /* in ems; the corner is the lower left one */
};

/* False if the glyph is not a picture. One that is has no contours. */
bool outline_picture(const struct outline *outline, unsigned glyph, struct glyph_picture *picture);

/* From the font's own units to thousandths of an em. */
int outline_scale(const struct outline *outline, long units);

#endif
