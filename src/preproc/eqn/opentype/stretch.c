/* Signs that grow: first through the font's size variants, and then as an assembly of parts. */
#include "layout.h"

/* Each extender is used no more often than this, however large the operand. */
enum { REPEATS_MAX = 400 };

struct assembly {
    const struct context *context;
    const int *parts;
    size_t count;
    int repeats;
    double least_overlap;
};

static const int *part_at(const struct assembly *assembly, size_t index)
{
    return assembly->parts + index * MATH_PART_FIELDS;
}

static int copies_of(const struct assembly *assembly, const int *part)
{
    return part[MATH_PART_REPEATS] ? assembly->repeats : 1;
}

/* How much more than the least two neighbours may overlap. */
static double slack_between(const struct assembly *assembly, const int *before, const int *after)
{
    double most = smaller_of(before[MATH_PART_END], after[MATH_PART_START]);
    return larger_of(0, in_ems(assembly->context, (int)most) - assembly->least_overlap);
}

/* The extent at the least overlap; `*slack` is how much shorter the joints allow it to be. */
static double measure(const struct assembly *assembly, double *slack)
{
    const int *previous = NULL;
    double extent = assembly->least_overlap;
    *slack = 0;
    for (size_t i = 0; i < assembly->count; i++) {
        const int *part = part_at(assembly, i);
        int copies = copies_of(assembly, part);
        if (!copies)
            continue;
        extent +=
            copies * (in_ems(assembly->context, part[MATH_PART_EXTENT]) - assembly->least_overlap);
        *slack += (copies - 1) * slack_between(assembly, part, part);
        *slack += previous ? slack_between(assembly, previous, part) : 0;
        previous = part;
    }
    return extent;
}

/* Choose the fewest extenders that will do, and return what share of its slack each joint takes. */
static double fit(struct assembly *assembly, double wanted)
{
    double slack, extent;
    while ((extent = measure(assembly, &slack)) < wanted && assembly->repeats < REPEATS_MAX)
        assembly->repeats++;
    return slack > 0 ? smaller_of(1, larger_of(0, extent - wanted) / slack) : 0;
}

static struct tile *assemble(const struct context *context, struct math_numbers record,
                             double extent, bool is_tall)
{
    struct assembly assembly = {context, record.at + 1, (record.count - 1) / MATH_PART_FIELDS, 0,
                                constant(context, MATH_CONNECTOR_OVERLAP_MIN)};
    double share = fit(&assembly, extent), place = 0;
    struct tile *group = tile_new(context->code, TILE_GROUP);
    const int *previous = NULL;
    for (size_t i = 0; i < assembly.count; i++) {
        const int *part = part_at(&assembly, i);
        for (int copy = 0; copy < copies_of(&assembly, part); copy++, previous = part) {
            if (previous)
                place -= assembly.least_overlap + share * slack_between(&assembly, previous, part);
            struct tile *glyph = glyph_tile(context, part[MATH_PART_GLYPH]);
            tile_place(group, glyph, ems(is_tall ? 0 : place), is_tall ? place + glyph->depth : 0);
            place += in_ems(context, part[MATH_PART_EXTENT]);
            group->width = ems(is_tall ? larger_of(group->width.ems, glyph->width.ems) : place);
        }
    }
    group->italic = in_ems(context, *record.at);
    return group;
}

static struct tile *stretch(const struct context *context, uint32_t code, double extent,
                            bool is_tall)
{
    const struct math_table *table = &context->math->table;
    int glyph = math_font_glyph(context->math, code);
    if (!glyph)
        return lay_out_character(code, context);
    struct math_numbers variants =
        math_table_find(table, is_tall ? MATH_TALLER : MATH_WIDER, glyph);
    struct math_numbers parts =
        math_table_find(table, is_tall ? MATH_TALL_PARTS : MATH_WIDE_PARTS, glyph);
    struct tile *tile = glyph_tile(context, glyph);
    for (size_t i = 0; (is_tall ? tile->height + tile->depth : tile->width.ems) < extent; i += 2) {
        if (i >= variants.count)
            return parts.count ? assemble(context, parts, extent, is_tall) : tile;
        tile = glyph_tile(context, variants.at[i]);
    }
    return tile;
}

struct tile *stretch_tall(const struct context *context, uint32_t code, double extent)
{
    return stretch(context, code, extent, true);
}

struct tile *stretch_wide(const struct context *context, uint32_t code, double extent)
{
    return stretch(context, code, extent, false);
}

struct tile *stretch_within(const struct context *context, int glyph, double extent)
{
    const struct math_table *table = &context->math->table;
    struct math_numbers variants = math_table_find(table, MATH_WIDER, glyph);
    struct math_numbers parts = math_table_find(table, MATH_WIDE_PARTS, glyph);
    size_t i = 0;
    for (; i + 1 < variants.count && in_ems(context, variants.at[i + 1]) <= extent; i += 2)
        glyph = variants.at[i];
    if (i + 1 >= variants.count && parts.count)
        return assemble(context, parts, extent, false);
    return glyph_tile(context, glyph);
}
