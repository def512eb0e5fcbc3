#include "shaping/glyphs.h"

#include <hb-ot.h>
#include <hb.h>
#include <stdlib.h>
#include <string.h>

enum { SETTINGS_MAX = 64 };

struct shaping_font {
    hb_font_t *font;
    hb_buffer_t *buffer;
    int units_per_em;
    struct shaped_glyph *glyphs;
    size_t capacity;
};

/* Step to the next of the settings that spaces separate. Returns its length, or 0 at the end. */
static int next_setting(const char **text, int last_length)
{
    *text += last_length;
    *text += strspn(*text, " ");
    return (int)strcspn(*text, " ");
}

/* Settings are added to those of the named instance, which counts from 1. */
static void vary(hb_font_t *font, unsigned instance, const char *text)
{
    hb_face_t *face = hb_font_get_face(font);
    hb_ot_var_axis_info_t axes[SETTINGS_MAX];
    float values[SETTINGS_MAX];
    unsigned count = SETTINGS_MAX;
    hb_ot_var_get_axis_infos(face, 0, &count, axes);
    for (unsigned i = 0; i < count; i++)
        values[i] = axes[i].default_value;
    if (instance)
        hb_ot_var_named_instance_get_design_coords(face, instance - 1, &(unsigned){count}, values);
    for (int length = 0; (length = next_setting(&text, length));) {
        hb_variation_t setting;
        if (hb_variation_from_string(text, length, &setting))
            for (unsigned i = 0; i < count; i++)
                values[i] = axes[i].tag == setting.tag ? setting.value : values[i];
    }
    if (count)
        hb_font_set_var_coords_design(font, values, count);
}

struct shaping_font *glyphs_open_font(const char *path, int index, const char *variations)
{
    hb_blob_t *file = hb_blob_create_from_file(path);
    hb_face_t *face = hb_face_create(file, (unsigned)index & 0xFFFF);
    struct shaping_font *font = hb_face_get_glyph_count(face) ? calloc(1, sizeof *font) : NULL;
    if (font) {
        font->font = hb_font_create(face);
        font->buffer = hb_buffer_create();
        font->units_per_em = (int)hb_face_get_upem(face);
        vary(font->font, (unsigned)index >> 16, variations);
    }
    hb_face_destroy(face);
    hb_blob_destroy(file);
    return font;
}

static bool table_has_feature(hb_face_t *face, hb_tag_t table, hb_tag_t wanted)
{
    hb_tag_t tag;
    for (unsigned i = 0, count = 1;; i++) {
        hb_ot_layout_table_get_feature_tags(face, table, i, &count, &tag);
        if (!count || tag == wanted)
            return count;
    }
}

bool glyphs_has_feature(const struct shaping_font *font, const char tag[4])
{
    hb_face_t *face = hb_font_get_face(font->font);
    return table_has_feature(face, HB_OT_TAG_GSUB, hb_tag_from_string(tag, 4)) ||
           table_has_feature(face, HB_OT_TAG_GPOS, hb_tag_from_string(tag, 4));
}

static void fill_buffer(hb_buffer_t *buffer, const struct shaping_run *run)
{
    hb_buffer_clear_contents(buffer);
    hb_buffer_set_flags(buffer, HB_BUFFER_FLAG_REMOVE_DEFAULT_IGNORABLES);
    hb_buffer_set_direction(buffer, run->is_right_to_left ? HB_DIRECTION_RTL : HB_DIRECTION_LTR);
    /* Fonts keep the features of figures and punctuation under Latin. */
    hb_buffer_set_script(buffer,
                         run->script ? hb_script_from_iso15924_tag(run->script) : HB_SCRIPT_LATIN);
    if (run->language)
        hb_buffer_set_language(buffer, hb_language_from_string(run->language, -1));
    /* What lies outside the part that is added becomes context. */
    if (run->before)
        hb_buffer_add_codepoints(buffer, &run->before, 1, 1, 0);
    hb_buffer_add_codepoints(buffer, run->codes, (int)run->count, 0, (int)run->count);
    if (run->after)
        hb_buffer_add_codepoints(buffer, &run->after, 1, 0, 0);
}

/* Rounded as the widths of a font description are. */
static int thousandths(const struct shaping_font *font, hb_position_t units)
{
    long long twice = 2000LL * units / font->units_per_em;
    return (int)((twice + (twice < 0 ? -1 : 1)) / 2 % INT32_MAX);
}

const struct shaped_glyph *glyphs_shape(struct shaping_font *font, const struct shaping_run *run,
                                        size_t *count)
{
    hb_feature_t features[SETTINGS_MAX];
    unsigned feature_count = 0, length;
    const char *text = run->features;
    for (int size = 0; feature_count < SETTINGS_MAX && (size = next_setting(&text, size));)
        feature_count += hb_feature_from_string(text, size, &features[feature_count]) != 0;
    fill_buffer(font->buffer, run);
    hb_shape(font->font, font->buffer, features, feature_count);

    const hb_glyph_info_t *set = hb_buffer_get_glyph_infos(font->buffer, &length);
    const hb_glyph_position_t *places = hb_buffer_get_glyph_positions(font->buffer, NULL);
    if (length >= font->capacity) {
        free(font->glyphs);
        font->glyphs = calloc(2 * (size_t)length + 1, sizeof *font->glyphs);
        font->capacity = font->glyphs ? 2 * (size_t)length + 1 : 0;
    }
    if (!font->glyphs || !hb_buffer_allocation_successful(font->buffer))
        return NULL;
    for (unsigned i = 0; i < length; i++)
        font->glyphs[i] = (struct shaped_glyph){
            set[i].codepoint, set[i].cluster, thousandths(font, places[i].x_advance),
            thousandths(font, places[i].x_offset), thousandths(font, places[i].y_offset)};
    *count = length;
    return font->glyphs;
}
