/* Type 1 font programs: reading any of their three forms, and leaving out unused glyphs. */
#ifndef CROFF_FONT_TYPE1_H
#define CROFF_FONT_TYPE1_H

#include "base/buffer.h"
#include "base/names.h"

struct type1 {
    struct buffer clear;   /* up to and with `eexec` */
    struct buffer private; /* decrypted, up to and with `closefile` */
    struct span name;      /* in `clear` */
    double box[4];
    double italic_angle;
    int padding; /* lenIV */

    /* The definitions of the glyphs lie together in `private`, after the number that counts them.
     */
    struct span count_text, definitions;
    struct name_table glyphs;
};

/* False if `contents` is not a sound font. Free the font either way. */
bool type1_read(struct type1 *font, struct span contents);
void type1_free(struct type1 *font);

/* Turn the binary form of a font into the form that PostScript reads. Other files stay as they are.
 * Returns whether it was in the binary form, and whole. */
bool type1_make_text(struct buffer *contents);

/* Have the subset include a glyph and the parts it is made of. False if there is no such glyph. */
bool type1_keep(struct type1 *font, const char *name);

/* Append the font as PDF embeds it, and give the lengths of its first two parts. With a
 * `subset_name` it has only the glyphs kept. */
void type1_assemble(const struct type1 *font, const char *subset_name, struct buffer *program,
                    size_t lengths[2]);

#endif
