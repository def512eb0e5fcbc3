/* A font, as its description file gives it. Metrics are at the device's unit width. */
#ifndef CROFF_FONT_FONT_H
#define CROFF_FONT_FONT_H

#include "font/device.h"

#include <stdint.h>

CROFF_BEGIN_DECLARATIONS

enum ligature {
    LIGATURE_FF = 1,
    LIGATURE_FI = 2,
    LIGATURE_FL = 4,
    LIGATURE_FFI = 8,
    LIGATURE_FFL = 16,
};

enum glyph_type { GLYPH_DESCENDS = 1, GLYPH_ASCENDS = 2 };

/* One name of a glyph. An alias has its own entry, since kerning goes by name. Entries never
 * move while the font lives. */
struct glyph {
    const char *name;   /* as in the file: "a", "hy", "\\-", "u0041_0301"; NULL if unnamed */
    const char *entity; /* the driver's name for it, such as a PostScript name, or NULL */
    int code;
    int width, height, depth;
    int italic_correction, left_italic_correction, subscript_correction;
    int type;
    uint32_t index; /* counts from 0 within the font */
};

struct font {
    const struct device *device;
    const char *name;          /* the name it was loaded by */
    const char *internal_name; /* or NULL */
    int space_width;           /* with the default applied if the file gives none */
    double slant;
    unsigned ligatures;
    bool is_special;
    bool has_kerning;
    struct directive *directives;
    size_t directive_count;
    struct font_tables *tables;
};

/* Returns NULL on failure. A missing file sets `*missing` and is not reported; anything else
 * wrong is reported with its file and line. */
struct font *font_load(const struct device *device, const char *name, bool *missing);
void font_free(struct font *font);
const char *font_directive(const struct font *font, const char *keyword);

/* NULL if the font lacks it. A font of a Unicode device has every glyph whose name or code
 * stands for a Unicode character; such entries are made on first use. The names "char233" and
 * "é" are both read as "'e", here and in the file. A glyph found by code is not kerned. */
const struct glyph *font_glyph_by_name(struct font *font, const char *name, size_t length);
const struct glyph *font_glyph_by_code(struct font *font, int code);

/* Constant time, after the first call. */
int font_kerning(const struct font *font, const struct glyph *left, const struct glyph *right);

/* A metric at `size` scaled points, in device units, rounded half away from zero. */
int font_scale(const struct font *font, int metric, int size);
/* The glyph's width, scaled likewise unless the device asks for unscaled widths. */
int font_glyph_width(const struct font *font, const struct glyph *glyph, int size);

/* The entries, by `index`. The count grows as entries are made on first use. */
size_t font_glyph_count(const struct font *font);
const struct glyph *font_glyph_at(const struct font *font, size_t index);

CROFF_END_DECLARATIONS

#endif
