/* Adobe Font Metrics files. */
#ifndef CROFF_GROFONT_AFM_H
#define CROFF_GROFONT_AFM_H

#include "draft.h"

struct afm {
    struct draft draft; /* its glyphs have no names yet, and code -1 if they are not encoded */
    struct name_table glyphs; /* by PostScript name */
    struct buffer comments;   /* what identifies the font, as comments of a description */
};

/* Any fault is fatal. */
void afm_read(struct afm *afm, const char *path);
void afm_free(struct afm *afm);
/* NULL if there is no glyph of that PostScript name. */
struct draft_glyph *afm_glyph(const struct afm *afm, const char *entity);

#endif
