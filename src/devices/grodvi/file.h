/* The bytes of a DVI file, as Knuth's DVItype describes them. Positions are in DVI units from the
 * point one inch in from the top left corner. */
#ifndef CROFF_GRODVI_FILE_H
#define CROFF_GRODVI_FILE_H

#include "base/buffer.h"
#include "base/output.h"

#include <stdint.h>

struct dvi_file {
    struct output *output;
    int units_per_inch;
    int64_t length;
    int64_t last_page; /* where it begins */
    long page_count;
    int64_t h, v; /* where a reader of the file now is */
    int64_t farthest_h, farthest_v;
};

struct font_definition {
    int number;
    uint32_t checksum;
    int em, design_em;
    const char *name;
};

/* Readers add positions up in 32 bits, and refuse a larger font. */
enum { DVI_FARTHEST = 1 << 29, DVI_LARGEST_EM = (1 << 27) - 1, DVI_LONGEST_NAME = 255 };

void file_begin(struct dvi_file *file, struct output *output, int units_per_inch);
void file_begin_page(struct dvi_file *file, int number);
void file_end_page(struct dvi_file *file);
/* Every font is defined again between these two. Pass the second what the first returns. */
int64_t file_begin_postamble(struct dvi_file *file);
void file_end(struct dvi_file *file, int64_t postamble);

void file_define_font(struct dvi_file *file, const struct font_definition *font);
void file_select_font(struct dvi_file *file, int number);
void file_move_to(struct dvi_file *file, int64_t h, int64_t v);
/* `width` is how far a reader will then move. */
void file_set_glyph(struct dvi_file *file, int code, int64_t width);
/* The rule lies above and to the right of the position. */
void file_put_rule(struct dvi_file *file, int width, int height);
void file_special(struct dvi_file *file, struct span text);
void file_format_special(struct dvi_file *file, const char *format, ...) PRINTF_LIKE(2, 3);

#endif
