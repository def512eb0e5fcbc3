#include "face/subset.h"

#include "base/diagnostic.h"
#include "base/memory.h"
#include "face/redraw.h"

#include <hb-ot.h>
#include <hb-subset.h>
#include <stdlib.h>

/* Text is already laid out, and is drawn in one colour. */
static void drop_idle_tables(hb_subset_input_t *input)
{
    static const char tags[][5] = {"GSUB", "GPOS", "GDEF", "MATH", "BASE", "STAT", "COLR",
                                   "CPAL", "CBDT", "CBLC", "sbix", "vhea", "vmtx", "hdmx"};
    hb_set_t *dropped = hb_subset_input_set(input, HB_SUBSET_SETS_DROP_TABLE_TAG);
    for (size_t i = 0; i < COUNT_OF(tags); i++)
        hb_set_add(dropped, hb_tag_from_string(tags[i], -1));
}

/* `instance` counts from 1; 0 is the font's default. */
static void pin_axes(hb_subset_input_t *input, hb_face_t *face, unsigned instance)
{
    unsigned count = hb_ot_var_get_axis_count(face);
    if (!count || !instance)
        return;
    hb_ot_var_axis_info_t *axes = memory_zeroed(count, sizeof *axes);
    float *values = memory_zeroed(count, sizeof *values);
    hb_ot_var_get_axis_infos(face, 0, &count, axes);
    hb_ot_var_named_instance_get_design_coords(face, instance - 1, &count, values);
    for (unsigned i = 0; i < count; i++)
        hb_subset_input_pin_axis_location(input, face, axes[i].tag, values[i]);
    free(values);
    free(axes);
}

static hb_face_t *make_subset(const struct outline *outline, const unsigned *glyphs, size_t count)
{
    hb_subset_input_t *input = hb_subset_input_create_or_fail();
    if (!input)
        return NULL;
    hb_blob_t *file = hb_blob_create_from_file(outline->path);
    hb_face_t *face = hb_face_create(file, (unsigned)outline->index & 0xFFFF);
    for (size_t i = 0; i < count; i++)
        hb_set_add(hb_subset_input_glyph_set(input), glyphs[i]);
    hb_subset_input_set_flags(input, (outline->has_cids ? 0 : HB_SUBSET_FLAGS_RETAIN_GIDS) |
                                         HB_SUBSET_FLAGS_NOTDEF_OUTLINE |
                                         HB_SUBSET_FLAGS_DESUBROUTINIZE);
    drop_idle_tables(input);
    pin_axes(input, face, (unsigned)outline->index >> 16);
    hb_face_t *subset = hb_subset_or_fail(face, input);
    hb_face_destroy(face);
    hb_blob_destroy(file);
    hb_subset_input_destroy(input);
    return subset;
}

bool outline_subset(const struct outline *outline, const unsigned *glyphs, size_t count,
                    struct buffer *program)
{
    if (outline->is_redrawn)
        return outline_redraw(outline, glyphs, count, program);
    hb_face_t *subset = make_subset(outline, glyphs, count);
    unsigned length = 0;
    if (subset) {
        hb_blob_t *blob = outline->format == OUTLINE_CFF
                              ? hb_face_reference_table(subset, HB_TAG('C', 'F', 'F', ' '))
                              : hb_face_reference_blob(subset);
        const char *bytes = hb_blob_get_data(blob, &length);
        if (length)
            buffer_add(program, bytes, length);
        hb_blob_destroy(blob);
        hb_face_destroy(subset);
    }
    if (!length)
        report_error(NULL,
                     "cannot embed the font file '%s': it is damaged, or of a kind that "
                     "cannot be subset",
                     outline->path);
    return length > 0;
}
