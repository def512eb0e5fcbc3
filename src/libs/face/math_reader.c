#include "face/math_reader.h"

#include "base/memory.h"

#include <hb-ot.h>
#include <hb.h>
#include <stdlib.h>

/* No font has so many variants, parts or steps of a cut-in for one glyph. */
enum { LIST_MAX = 64 };

struct math_reader {
    const struct outline *outline;
    struct math_table *table;
    hb_font_t *font; /* measures in the font's own units */
};

static void add(struct math_reader *reader, enum math_topic topic, unsigned glyph, unsigned number)
{
    math_table_add(reader->table, topic, (int)glyph, (int)number);
}

static void add_measure(struct math_reader *reader, enum math_topic topic, unsigned glyph,
                        hb_position_t units)
{
    math_table_add(reader->table, topic, (int)glyph, outline_scale(reader->outline, units));
}

static void read_constants(struct math_reader *reader)
{
    for (enum math_constant name = 0; name < MATH_CONNECTOR_OVERLAP_MIN; name++) {
        hb_position_t value = hb_ot_math_get_constant(reader->font, (hb_ot_math_constant_t)name);
        if (name <= MATH_SCRIPT_SCRIPT_PERCENT || name == MATH_DEGREE_RAISE_PERCENT)
            add(reader, MATH_CONSTANTS, 0, (unsigned)value);
        else
            add_measure(reader, MATH_CONSTANTS, 0, value);
    }
    add_measure(reader, MATH_CONSTANTS, 0,
                hb_ot_math_get_min_connector_overlap(reader->font, HB_DIRECTION_TTB));
}

/* HarfBuzz gives half the advance where the font says nothing. For a combining mark, which has no
 * advance, the middle of its ink is wanted. */
static void read_attachment(struct math_reader *reader, unsigned glyph)
{
    hb_position_t advance = hb_font_get_glyph_h_advance(reader->font, glyph);
    hb_position_t place = hb_ot_math_get_glyph_top_accent_attachment(reader->font, glyph);
    hb_glyph_extents_t ink;
    if (!advance && !place && hb_font_get_glyph_extents(reader->font, glyph, &ink))
        place = ink.x_bearing + ink.width / 2;
    if (place != advance / 2)
        add_measure(reader, MATH_ACCENTS, glyph, place);
}

static void read_cut_ins(struct math_reader *reader, unsigned glyph)
{
    for (unsigned corner = 0; corner <= MATH_BOTTOM_LEFT - MATH_TOP_RIGHT; corner++) {
        hb_ot_math_kern_entry_t steps[LIST_MAX];
        unsigned count = LIST_MAX;
        hb_ot_math_get_glyph_kernings(reader->font, glyph, (hb_ot_math_kern_t)corner, 0, &count,
                                      steps);
        for (unsigned i = 0; i < count; i++) {
            add_measure(reader, MATH_TOP_RIGHT + corner, glyph, steps[i].kern_value);
            if (i + 1 < count)
                add_measure(reader, MATH_TOP_RIGHT + corner, glyph, steps[i].max_correction_height);
        }
    }
}

static void read_variants(struct math_reader *reader, unsigned glyph, hb_direction_t direction,
                          enum math_topic topic)
{
    hb_ot_math_glyph_variant_t variants[LIST_MAX];
    unsigned count = LIST_MAX;
    hb_ot_math_get_glyph_variants(reader->font, glyph, direction, 0, &count, variants);
    for (unsigned i = 0; i < count; i++) {
        add(reader, topic, glyph, variants[i].glyph);
        add_measure(reader, topic, glyph, variants[i].advance);
    }
}

static void read_assembly(struct math_reader *reader, unsigned glyph, hb_direction_t direction,
                          enum math_topic topic)
{
    hb_ot_math_glyph_part_t parts[LIST_MAX];
    unsigned count = LIST_MAX;
    hb_position_t italic = 0;
    hb_ot_math_get_glyph_assembly(reader->font, glyph, direction, 0, &count, parts, &italic);
    if (count)
        add_measure(reader, topic, glyph, italic);
    for (unsigned i = 0; i < count; i++) {
        add(reader, topic, glyph, parts[i].glyph);
        add_measure(reader, topic, glyph, parts[i].start_connector_length);
        add_measure(reader, topic, glyph, parts[i].end_connector_length);
        add_measure(reader, topic, glyph, parts[i].full_advance);
        add(reader, topic, glyph, parts[i].flags & HB_OT_MATH_GLYPH_PART_FLAG_EXTENDER);
    }
}

static void read_glyph(struct math_reader *reader, unsigned glyph)
{
    hb_position_t italic = hb_ot_math_get_glyph_italics_correction(reader->font, glyph);
    if (italic)
        add_measure(reader, MATH_ITALICS, glyph, italic);
    read_attachment(reader, glyph);
    read_cut_ins(reader, glyph);
    read_variants(reader, glyph, HB_DIRECTION_TTB, MATH_TALLER);
    read_variants(reader, glyph, HB_DIRECTION_LTR, MATH_WIDER);
    read_assembly(reader, glyph, HB_DIRECTION_TTB, MATH_TALL_PARTS);
    read_assembly(reader, glyph, HB_DIRECTION_LTR, MATH_WIDE_PARTS);
}

/* The glyph that the feature ssty gives a character at a level of scripts, or 0. */
static unsigned script_form(struct math_reader *reader, hb_buffer_t *buffer, uint32_t code,
                            unsigned level)
{
    const hb_feature_t feature = {HB_TAG('s', 's', 't', 'y'), level, HB_FEATURE_GLOBAL_START,
                                  HB_FEATURE_GLOBAL_END};
    hb_buffer_clear_contents(buffer);
    hb_buffer_add_utf32(buffer, &code, 1, 0, 1);
    hb_buffer_set_direction(buffer, HB_DIRECTION_LTR);
    hb_buffer_set_script(buffer, HB_SCRIPT_MATH);
    hb_shape(reader->font, buffer, &feature, 1);
    unsigned count;
    const hb_glyph_info_t *glyphs = hb_buffer_get_glyph_infos(buffer, &count);
    return count == 1 ? glyphs->codepoint : 0;
}

static void read_script_forms(struct math_reader *reader)
{
    unsigned glyph, count = reader->outline->glyph_count;
    uint32_t *codes = memory_zeroed(count, sizeof *codes);
    for (uint32_t code = ' '; (glyph = outline_next_code(reader->outline, &code));)
        if (glyph < count)
            codes[glyph] = code;
    hb_buffer_t *buffer = hb_buffer_create();
    for (glyph = 0; glyph < count; glyph++) {
        unsigned first = codes[glyph] ? script_form(reader, buffer, codes[glyph], 1) : 0;
        if (!first || first == script_form(reader, buffer, codes[glyph], 0))
            continue;
        unsigned second = script_form(reader, buffer, codes[glyph], 2);
        add(reader, MATH_SCRIPTS, glyph, first);
        add(reader, MATH_SCRIPTS, glyph, second && second != glyph ? second : first);
    }
    hb_buffer_destroy(buffer);
    free(codes);
}

bool outline_read_math(const struct outline *outline, struct math_table *table)
{
    hb_blob_t *file = hb_blob_create_from_file(outline->path);
    hb_face_t *face = hb_face_create(file, (unsigned)outline->index & 0xFFFF);
    bool has_table = hb_ot_math_has_data(face);
    if (has_table) {
        struct math_reader reader = {outline, table, hb_font_create(face)};
        read_constants(&reader);
        for (unsigned glyph = 0; glyph < outline->glyph_count; glyph++)
            read_glyph(&reader, glyph);
        read_script_forms(&reader);
        hb_font_destroy(reader.font);
    }
    hb_face_destroy(face);
    hb_blob_destroy(file);
    return has_table;
}
