#include "face/shaper.h"

#include "base/memory.h"

#include <hb-ot.h>
#include <hb.h>
#include <stdlib.h>

/* HarfBuzz shapes characters, so glyphs are given to it as characters of a private use plane. */
enum { PRIVATE_PLANE = 0xF0000 };

struct shaper {
    const struct outline *outline;
    hb_font_t *font, *private_font;
    hb_buffer_t *buffer;
    hb_set_t *replaceable; /* NULL until it is needed */
};

static hb_bool_t find_private_glyph(hb_font_t *font, void *font_data, hb_codepoint_t code,
                                    hb_codepoint_t *glyph, void *user_data)
{
    (void)font, (void)font_data, (void)user_data;
    *glyph = code - PRIVATE_PLANE;
    return code >= PRIVATE_PLANE;
}

/* FreeType knows the place on every axis, however it was chosen. */
static void follow_variations(hb_font_t *font, const struct outline *outline)
{
    float values[OUTLINE_AXES_MAX];
    unsigned count = hb_ot_var_get_axis_count(hb_font_get_face(font));
    outline_coordinates(outline, values);
    if (count)
        hb_font_set_var_coords_design(font, values,
                                      count < OUTLINE_AXES_MAX ? count : OUTLINE_AXES_MAX);
}

struct shaper *shaper_open(const struct outline *outline)
{
    struct shaper *shaper = memory_zeroed(1, sizeof *shaper);
    hb_blob_t *file = hb_blob_create_from_file(outline->path);
    hb_face_t *face = hb_face_create(file, (unsigned)outline->index & 0xFFFF);
    shaper->outline = outline;
    shaper->font = hb_font_create(face);
    follow_variations(shaper->font, outline);
    hb_font_funcs_t *functions = hb_font_funcs_create();
    hb_font_funcs_set_nominal_glyph_func(functions, find_private_glyph, NULL, NULL);
    shaper->private_font = hb_font_create_sub_font(shaper->font);
    hb_font_set_funcs(shaper->private_font, functions, NULL, NULL);
    shaper->buffer = hb_buffer_create();
    hb_font_funcs_destroy(functions);
    hb_face_destroy(face);
    hb_blob_destroy(file);
    return shaper;
}

void shaper_close(struct shaper *shaper)
{
    hb_buffer_destroy(shaper->buffer);
    hb_set_destroy(shaper->replaceable);
    hb_font_destroy(shaper->private_font);
    hb_font_destroy(shaper->font);
    free(shaper);
}

static void begin_sample(struct shaper *shaper, const char *script)
{
    hb_buffer_clear_contents(shaper->buffer);
    hb_buffer_set_content_type(shaper->buffer, HB_BUFFER_CONTENT_TYPE_UNICODE);
    hb_buffer_set_direction(shaper->buffer, HB_DIRECTION_LTR);
    hb_buffer_set_script(shaper->buffer, hb_script_from_string(script, -1));
}

static const hb_glyph_info_t *shape_letters(struct shaper *shaper, const char *letters,
                                            unsigned *count)
{
    begin_sample(shaper, "Latn");
    for (unsigned i = 0; letters[i]; i++)
        hb_buffer_add(shaper->buffer, (unsigned char)letters[i], i);
    hb_shape(shaper->font, shaper->buffer, NULL, 0);
    return hb_buffer_get_glyph_infos(shaper->buffer, count);
}

unsigned shaper_ligature(struct shaper *shaper, const char *letters)
{
    unsigned count;
    const hb_glyph_info_t *glyphs = shape_letters(shaper, letters, &count);
    return count == 1 ? glyphs[0].codepoint : 0;
}

bool shaper_substitutes(struct shaper *shaper, const char *letters)
{
    unsigned count, same = 0;
    const hb_glyph_info_t *glyphs = shape_letters(shaper, letters, &count);
    while (same < count && letters[same] &&
           glyphs[same].codepoint ==
               outline_glyph_of_code(shaper->outline, (uint32_t)letters[same]))
        same++;
    return same != count || letters[same];
}

bool shaper_may_replace(struct shaper *shaper, char letter)
{
    static const hb_tag_t features[] = {HB_TAG('l', 'i', 'g', 'a'), HB_TAG('c', 'l', 'i', 'g'),
                                        HB_TAG('c', 'a', 'l', 't'), HB_TAG('r', 'l', 'i', 'g'),
                                        HB_TAG('r', 'c', 'l', 't'), HB_TAG_NONE};
    if (!shaper->replaceable) {
        hb_face_t *face = hb_font_get_face(shaper->font);
        hb_set_t *lookups = hb_set_create();
        shaper->replaceable = hb_set_create();
        hb_ot_layout_collect_lookups(face, HB_OT_TAG_GSUB, NULL, NULL, features, lookups);
        for (hb_codepoint_t lookup = HB_SET_VALUE_INVALID; hb_set_next(lookups, &lookup);)
            hb_ot_layout_lookup_collect_glyphs(face, HB_OT_TAG_GSUB, lookup, NULL,
                                               shaper->replaceable, NULL, NULL);
        hb_set_destroy(lookups);
    }
    return hb_set_has(shaper->replaceable,
                      outline_glyph_of_code(shaper->outline, (uint32_t)letter));
}

static void shape_without_substitution(struct shaper *shaper)
{
    static const char tags[][5] = {"liga", "clig", "calt", "ccmp", "locl", "rlig", "rclt", "mark"};
    hb_feature_t features[COUNT_OF(tags)];
    for (size_t i = 0; i < COUNT_OF(tags); i++)
        features[i] = (hb_feature_t){hb_tag_from_string(tags[i], -1), 0, HB_FEATURE_GLOBAL_START,
                                     HB_FEATURE_GLOBAL_END};
    hb_shape(shaper->private_font, shaper->buffer, features, COUNT_OF(features));
}

/* One sample holds all the pairs: g a g b g c g. A cluster is a place in that sequence. */
void shaper_kern(struct shaper *shaper, const char *script, unsigned glyph,
                 const unsigned *partners, size_t count, pair_receiver *receive, void *context)
{
    begin_sample(shaper, script);
    for (unsigned i = 0; i <= 2 * count; i++)
        hb_buffer_add(shaper->buffer, PRIVATE_PLANE + (i % 2 ? partners[i / 2] : glyph), i);
    shape_without_substitution(shaper);
    unsigned length;
    const hb_glyph_info_t *set = hb_buffer_get_glyph_infos(shaper->buffer, &length);
    const hb_glyph_position_t *places = hb_buffer_get_glyph_positions(shaper->buffer, NULL);
    for (unsigned i = 0; i + 1 < length; i++) {
        unsigned place = set[i].cluster;
        if (set[i + 1].cluster != place + 1)
            continue;
        unsigned partner = partners[place / 2];
        unsigned left = place % 2 ? partner : glyph, right = place % 2 ? glyph : partner;
        if (set[i].codepoint != left || set[i + 1].codepoint != right ||
            (left == right && place % 2))
            continue;
        int amount =
            outline_scale(shaper->outline, (long)places[i].x_advance - places[i].x_offset +
                                               places[i + 1].x_offset -
                                               hb_font_get_glyph_h_advance(shaper->font, left));
        if (amount)
            receive(context, left, right, amount);
    }
}
