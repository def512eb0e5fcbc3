/* The mounting positions, each holding a font or an abstract style. */
#ifndef TROFF_TYPE_MOUNTS_H
#define TROFF_TYPE_MOUNTS_H

#include "base/buffer.h"
#include "base/names.h"
#include "font/font.h"
#include "units.h"

struct character;
struct name;
struct troff;

/* A font description, read when it is first needed. All its mounts share it. */
struct typeface {
    const struct name *file;
    const struct name *features; /* that its name asks for, or NULL */
    struct font *font;
    char *path;
    bool has_failed, is_ordinary;
    int zoom; /* in thousandths, or 0 */
};

struct positions {
    int *list;
    size_t count, capacity;
};

/* .bd for a special font: it applies while the font at `position` is selected. */
struct borrowed_bold {
    int position;
    units offset;
};

enum { NOT_BOLD = -1 };

struct mount {
    int position;
    struct name *name;
    struct typeface *typeface; /* NULL for a style */
    struct positions specials; /* .fspecial */
    units bold_offset;
    struct borrowed_bold *borrowed_bolds;
    size_t borrowed_count, borrowed_capacity;
    int constant_36ths, constant_size; /* .cs; each 0 if not given */
    struct tracking {
        int smallest, largest;
        units least, most;
    } tracking;

    /* Caches, valid while `generation` is that of the mounts. */
    unsigned generation;
    const struct name *resolved_family;
    struct mount *resolved;
    struct face *last_face;
    const struct mount *last_selected;
};

/* The values in a glyph's row of kerning that are not amounts. */
enum { KERNING_UNKNOWN = INT32_MIN, KERNING_LIGATURE };

struct mounts {
    units unknown_kerning[128]; /* the row that glyphs start with */
    units passing_kerning[128]; /* lent to those that have earned no row of their own */
    struct mount **table;
    size_t count, capacity;
    struct positions specials; /* .special */
    struct size_range *sizes;
    size_t size_count;
    struct name *default_family;
    int underline_position;
    int ligature_mode;
    int kerns;
    unsigned generation;            /* changes when a face may have changed */
    unsigned definition_generation; /* changes when a defined character may have */
    bool definition_varies;         /* the one being formatted depends on more than its face */
    struct name_table faces, glyphs, own_characters, definitions, clusters;
    struct buffer cluster_key;
    struct fallback *fallback; /* NULL until a character is missing */
};

void mounts_start(struct troff *troff, const char *family);
void mounts_changed(struct mounts *mounts);

static inline struct mount *mount_at(const struct mounts *mounts, int position)
{
    return position >= 0 && (size_t)position < mounts->count ? mounts->table[position] : NULL;
}

int mounts_first_free(const struct mounts *mounts);
/* Put a font, or a style if `file` is NULL, at a position. NULL if the font cannot be loaded. */
struct mount *mount_place(struct troff *troff, int position, struct name *name, struct name *file);
/* The font or style of this name, after .ftr, mounted now if need be; NULL if there is none. */
struct mount *mount_named(struct troff *troff, struct name *name);
/* The font that a mount stands for in this family, or NULL. */
struct mount *mount_resolve(struct troff *troff, struct mount *mount, const struct name *family);
/* NULL if the description cannot be read. */
struct font *typeface_font(struct troff *troff, struct typeface *typeface);
bool typeface_is_special(struct troff *troff, struct typeface *typeface);

struct name *font_translated(struct name *name);
bool font_is_available(struct troff *troff, struct name *name);
/* The same, but among the installed fonts too. */
bool font_can_be_loaded(struct troff *troff, struct name *name);
bool style_is_mounted(struct troff *troff, struct name *name);
/* The nearest size that the device has. */
units mounts_nearest_size(const struct mounts *mounts, units size);

/* What holds .fschar's definition of a character for a font; NULL if none and not `creates`. */
struct character *font_own_character(struct troff *troff, const struct mount *mount,
                                     struct character *character, bool creates);

/* Read a font's name or position, and resolve it in the current family. In font_requests.c. */
struct mount *read_font(struct troff *troff);

#endif
