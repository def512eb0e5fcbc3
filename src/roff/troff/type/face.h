/* A face is a mounted font at one size, with every modification that applied when it was made.
 * Faces and their glyphs are interned and never change, so items compare them by address. */
#ifndef TROFF_TYPE_FACE_H
#define TROFF_TYPE_FACE_H

#include "type/item.h"
#include "type/mounts.h"

struct type_choice;

/* Has no padding, since its bytes are the key. */
struct face_recipe {
    struct font *font;
    const struct name *file;
    const struct name *features; /* of OpenType, such as "smcp liga=0"; or NULL */
    int position;
    int size, zoomed_size, height, slant;
    units bold_offset, constant_width, tracking;
    int ligature_mode, kerns;
};

struct face {
    struct name_key key;
    struct face_recipe recipe;
    struct face *plain; /* without emboldening, constant spacing or tracking */
    units em, space_width, quantum;
    bool joins;                     /* may kern or form ligatures */
    bool has_outlines;              /* is a TrueType or OpenType font */
    const char *shaped_pairs;       /* the font's directive, or NULL */
    struct sized_glyph *ascii[128]; /* stays empty if there are features */
};

struct sized_glyph {
    struct name_key key;
    struct face *face;
    struct character *character;
    const struct glyph *metrics; /* NULL in an entry that records that the font lacks it */
    const struct glyph *kerns_as;
    const struct cluster *cluster; /* what shaping has put in its place, or NULL */
    units width;
    unsigned char ascii, kerning_uses;
    const units *kerning; /* before each ordinary character of the same face */
    units *own_kerning;   /* the same, once the glyph has a row to itself */
};

/* The `kerning` of every glyph in a face that does not join. */
extern const units NO_KERNING[128];

/* The face of `mount` under a choice of type whose font is `selected`, from which it takes its
 * spacing and boldness. NULL if the font cannot be read. */
struct face *face_of(struct troff *troff, struct mount *mount, const struct mount *selected,
                     const struct type_choice *type);
/* NULL if the font lacks the character. */
struct sized_glyph *face_glyph(struct troff *troff, struct face *face, struct character *character);

/* It is free for the driver, since a face is announced again whenever its position has changed. */
enum { FALLBACK_POSITION = 0 };

static inline bool face_is_fallback(const struct face *face)
{
    return face->has_outlines && face->recipe.position == FALLBACK_POSITION;
}

/* A metric of the font description, in basic units. */
static inline units face_scale(const struct face *face, int metric)
{
    return font_scale(face->recipe.font, metric, face->recipe.zoomed_size);
}

/* The width of a character whose own width is `natural`. */
units face_modified_width(const struct face *face, distance natural);

units glyph_kerning(const struct sized_glyph *left, const struct sized_glyph *right);
/* The ligature of the two, or NULL. */
struct sized_glyph *glyph_ligature(struct troff *troff, const struct sized_glyph *left,
                                   const struct sized_glyph *right);
/* Whether the font does more with the two than kern them or form one of troff's ligatures. */
bool glyphs_need_shaping(const struct sized_glyph *left, const struct sized_glyph *right);
/* A row of kerning that holds, until the next call, the entry for `right` after `left`. */
const units *glyph_learn_kerning(struct troff *troff, struct sized_glyph *left,
                                 const struct sized_glyph *right);

static inline struct item glyph_item(struct sized_glyph *glyph, uint32_t paint)
{
    return (struct item){.kind = ITEM_GLYPH, .paint = paint, .width = glyph->width, .glyph = glyph};
}

/* The character of a glyph or a defined character; NULL for any other item. */
static inline struct character *item_character(const struct item *item)
{
    return item->kind == ITEM_GLYPH               ? item->glyph->character
           : item->kind == ITEM_DEFINED_CHARACTER ? item->box->character
                                                  : NULL;
}

static inline struct face *item_face(const struct item *item)
{
    return item->kind == ITEM_GLYPH               ? item->glyph->face
           : item->kind == ITEM_DEFINED_CHARACTER ? item->box->face
                                                  : NULL;
}

#endif
