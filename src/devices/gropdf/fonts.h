/* The fonts that pages use, and which of their glyphs. A PDF font with Type 1 outlines reaches 256
 * glyphs, so a description with higher codes is used in parts. An installed TrueType or OpenType
 * font is one part, with two bytes to a code. */
#ifndef CROFF_GROPDF_FONTS_H
#define CROFF_GROPDF_FONTS_H

#include "base/names.h"
#include "driver/driver.h"
#include "font/derived.h"
#include "font/downloads.h"
#include "font/unicode.h"
#include "writer.h"

enum { PART_SIZE = 256, WIDE_PART_SIZE = 65536 };

/* What a glyph of an installed font stands for, once shaped text has asked. */
struct glyph_text {
    bool is_known;
    size_t count;
    uint32_t codes[GLYPH_CODES_MAX];
};

struct glyph_image {
    bool is_known;
    int object;                /* 0 if the glyph is no picture */
    struct point corner, size; /* in ems */
};

struct font_part {
    struct name_key key; /* the font's index and the part's number */
    struct font_part *next;
    int object; /* pages know the part as F and this number */
    const struct font *font;
    const char *postscript_name;
    const struct derivation *derivation; /* or NULL */
    struct outline *outline;             /* of an installed font, or NULL */
    const struct glyph *space;           /* a blank with the code 32, or NULL */
    const struct glyph **used;           /* by code within the part */
    size_t capacity;                     /* of `used` */
    bool is_broken, is_written;

    /* Of an installed font. The arrays are by code. */
    const struct glyph *blank; /* or NULL */
    bool is_colored;
    struct glyph_text *texts;
    struct glyph_image *images;
    size_t text_capacity, image_capacity;
};

struct fonts {
    /* From the command line. */
    bool embeds, subsets, maps_to_unicode;
    const char *unicode_map_file; /* or NULL */

    struct driver *driver;
    struct writer *writer;
    struct downloads downloads;
    struct name_table parts;
    struct font_part *first, *last;
    bool has_warned;
};

/* fonts.c */
void fonts_start(struct fonts *fonts, struct driver *driver, struct writer *writer);
/* The part of the current font that has `glyph`, which is now counted as used. NULL, after a
 * message, if it cannot be shown. The first part is also kept as the font's data. */
struct font_part *fonts_use(struct fonts *fonts, const struct glyph *glyph);
/* Write the fonts, and append their entries in a resource dictionary. */
void fonts_write(struct fonts *fonts, struct buffer *resources);
void fonts_free(struct fonts *fonts);

/* For the writers of the two kinds of font. */
struct font_summary {
    const char *name;
    double box[4], italic_angle, ascent, descent, capital_height;
    const char *file_key; /* NULL if the font is not embedded */
    int file_object;
};

/* Returns the object. */
int fonts_write_descriptor(struct fonts *fonts, const struct font_summary *summary);
/* Append the six letters and the plus that start the name of a subset. */
void fonts_put_subset_tag(const struct font_part *part, struct buffer *name);
/* In thousandths of an em. */
double fonts_glyph_width(const struct font_part *part, const struct glyph *glyph);

/* simple_font.c: write `first` and every later part with the same outlines. */
void simple_font_write(struct fonts *fonts, struct font_part *first);

/* cid_font.c */
/* False after a message. */
bool cid_font_open(struct font_part *part);
/* The number by which strings select the glyph. */
unsigned cid_font_code(const struct font_part *part, const struct glyph *glyph);
void cid_font_write(struct fonts *fonts, const struct font_part *part);
void cid_font_close(struct font_part *part);

/* unicode_map.c: write the map from codes to text, and append the font's entry for it. */
void unicode_map_write(struct fonts *fonts, const struct font_part *part, struct buffer *entries);
/* Let the glyph stand for this text, unless it has other text. Returns whether it now does. */
bool unicode_map_claim(struct font_part *part, const struct glyph *glyph, const uint32_t *codes,
                       size_t count);

#endif
