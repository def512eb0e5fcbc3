/* Fonts whose glyphs are pictures in colour. */
#include "face/parts.h"

#include FT_COLOR_H
#include FT_TRUETYPE_TABLES_H
#include FT_TRUETYPE_TAGS_H

/* Glyphs made of coloured layers become pictures of this many pixels to the em. */
enum { LAYERED_SIZE = 256 };

bool colored_has_bitmaps(FT_Face face)
{
    return FT_HAS_COLOR(face) && FT_HAS_FIXED_SIZES(face);
}

bool colored_is_picture(const struct outline *outline, unsigned glyph)
{
    FT_UInt layer, color;
    return colored_has_bitmaps(outline->face) ||
           (outline->is_colored &&
            FT_Get_Color_Glyph_Layer(outline->face, glyph, &layer, &color, &(FT_LayerIterator){0}));
}

/* FreeType leaves out the measures of a font that has only bitmaps. */
void colored_prepare(struct outline *outline)
{
    FT_Face face = outline->face;
    const TT_HoriHeader *header = FT_Get_Sfnt_Table(face, FT_SFNT_HHEA);
    outline->is_colored = true;
    if (!colored_has_bitmaps(face)) {
        FT_Set_Pixel_Sizes(face, 0, LAYERED_SIZE);
        return;
    }
    int largest = 0;
    for (int i = 1; i < face->num_fixed_sizes; i++)
        if (face->available_sizes[i].y_ppem > face->available_sizes[largest].y_ppem)
            largest = i;
    FT_Select_Size(face, largest);
    if (header) {
        outline->box = (struct outline_box){0, outline_scale(outline, header->Descender),
                                            outline_scale(outline, header->advance_Width_Max),
                                            outline_scale(outline, header->Ascender)};
        outline->capital_height = outline->ascent = outline->box.top;
        outline->descent = outline->box.bottom;
    }
}

bool outline_picture(const struct outline *outline, unsigned glyph, struct glyph_picture *picture)
{
    FT_Face face = outline->face;
    const FT_Bitmap *bitmap = &face->glyph->bitmap;
    if (!colored_is_picture(outline, glyph) ||
        FT_Load_Glyph(face, glyph, FT_LOAD_COLOR | FT_LOAD_NO_HINTING) ||
        FT_Render_Glyph(face->glyph, FT_RENDER_MODE_NORMAL) ||
        bitmap->pixel_mode != FT_PIXEL_MODE_BGRA || bitmap->pitch != 4 * (int)bitmap->width ||
        !bitmap->width || !bitmap->rows || !face->size->metrics.y_ppem)
        return false;
    double em = face->size->metrics.y_ppem;
    *picture = (struct glyph_picture){
        (int)bitmap->width,
        (int)bitmap->rows,
        bitmap->buffer,
        {face->glyph->bitmap_left / em, (face->glyph->bitmap_top - (int)bitmap->rows) / em},
        {bitmap->width / em, bitmap->rows / em}};
    return true;
}

void colored_measure(const struct outline *outline, unsigned glyph, int *advance,
                     struct outline_box *box)
{
    enum { COUNT_OFFSET = 34, ENTRY_SIZE = 4 };
    unsigned listed = face_table_number(outline->face, TTAG_hhea, COUNT_OFFSET);
    unsigned entry = glyph < listed || !listed ? glyph : listed - 1;
    *advance =
        outline_scale(outline, face_table_number(outline->face, TTAG_hmtx, entry * ENTRY_SIZE));
    *box = (struct outline_box){0, outline->descent, *advance, outline->ascent};
}
