#include "type/face.h"

#include "troff.h"

#include <stdio.h>
#include <string.h>

_Static_assert(sizeof(struct face_recipe) == 3 * sizeof(void *) + 10 * sizeof(int),
               "a recipe has no padding");

const units NO_KERNING[128] = {0};

static struct face *intern(struct troff *troff, const struct face_recipe *recipe)
{
    struct face *face = name_intern(&troff->mounts.faces, (const char *)recipe, sizeof *recipe);
    if (face->plain)
        return face;
    limits_count_memory(sizeof *face);
    face->recipe = *recipe;
    face->quantum = troff->horizontal_quantum;
    face->em = size_in_units(troff->device, recipe->size);
    face->space_width = recipe->constant_width
                            ? recipe->constant_width
                            : round_horizontal(troff, face_scale(face, recipe->font->space_width));
    face->has_outlines = font_directive(recipe->font, "outline") != NULL;
    if (face->has_outlines) {
        face->shaped_pairs = font_directive(recipe->font, "shaped_pairs");
        troff->scripts.has_outlines = true;
    }
    face->joins = face->shaped_pairs || (recipe->kerns && recipe->font->has_kerning) ||
                  (recipe->ligature_mode && recipe->font->ligatures);
    struct face_recipe plain = *recipe;
    plain.bold_offset = NOT_BOLD;
    plain.constant_width = plain.tracking = 0;
    face->plain = face;
    face->plain = intern(troff, &plain);
    return face;
}

static units tracking_at(const struct troff *troff, const struct tracking *tracking, int size)
{
    if (tracking->largest <= tracking->smallest || size <= tracking->smallest)
        return tracking->least;
    if (size >= tracking->largest)
        return tracking->most;
    distance span = (distance)tracking->largest - tracking->smallest;
    units quantum = troff->horizontal_quantum;
    return units_add(
        units_divide(tracking->most * ((distance)size - tracking->smallest), span, quantum),
        units_divide(tracking->least * ((distance)tracking->largest - size), span, quantum));
}

static units constant_width_at(const struct troff *troff, const struct mount *mount, int size)
{
    const struct device *device = troff->device;
    units product =
        units_scale(mount->constant_36ths, mount->constant_size ? mount->constant_size : size, 1);
    return round_horizontal(troff,
                            units_scale(product, device->resolution,
                                        (distance)36 * POINTS_PER_INCH * device->size_scale));
}

static units bold_offset_under(const struct mount *mount, const struct mount *selected)
{
    for (size_t i = 0; i < mount->borrowed_count; i++)
        if (mount->borrowed_bolds[i].position == selected->position &&
            mount->borrowed_bolds[i].offset != NOT_BOLD)
            return mount->borrowed_bolds[i].offset;
    return selected->bold_offset;
}

struct face *face_of(struct troff *troff, struct mount *mount, const struct mount *selected,
                     const struct type_choice *type)
{
    const struct mounts *mounts = &troff->mounts;
    struct face *last = mount->last_face;
    int size = type->size.actual;
    if (last && mount->generation == mounts->generation && last->recipe.size == size &&
        last->recipe.height == (type->height == size ? 0 : type->height) &&
        last->recipe.slant == type->slant && mount->last_selected == selected)
        return last;
    struct font *font = typeface_font(troff, mount->typeface);
    if (!font)
        return NULL;
    int zoom = mount->typeface->zoom;
    struct face_recipe recipe = {
        .font = font,
        .file = mount->typeface->file,
        .features = selected->typeface->features,
        .position = mount->position,
        .size = size,
        .zoomed_size = zoom ? units_scale(size, zoom, 1000) : size,
        .height = type->height == size ? 0 : type->height,
        .slant = type->slant,
        .bold_offset = bold_offset_under(mount, selected),
        .constant_width = constant_width_at(troff, selected, size),
        .tracking = tracking_at(troff, &selected->tracking, size),
        .ligature_mode = mounts->ligature_mode,
        .kerns = mounts->kerns,
    };
    mount->generation = mounts->generation;
    mount->last_selected = selected;
    return mount->last_face = intern(troff, &recipe);
}

units face_modified_width(const struct face *face, distance natural)
{
    const struct face_recipe *recipe = &face->recipe;
    if (recipe->constant_width)
        return recipe->constant_width;
    return units_clamp(natural + recipe->tracking + distance_max(recipe->bold_offset, 0));
}

/* The standard text fonts offer their micro sign as a mu. Where the edition's do not, mu comes from
 * the font that has the rest of the Greek alphabet. */
static bool is_withheld(const struct troff *troff, struct font *font, const struct glyph *metrics)
{
    if (!troff->edition->text_fonts_lack_mu || font->is_special || !metrics->name ||
        strcmp(metrics->name, "*m") != 0)
        return false;
    const struct glyph *micro = font_glyph_by_name(font, "mc", strlen("mc"));
    return micro && micro->code == metrics->code && !font_glyph_by_name(font, "*l", strlen("*l"));
}

static const struct glyph *kerning_model(const struct troff *troff, struct font *font,
                                         const struct glyph *metrics)
{
    bool borrows = troff->edition->ellipsis_kerns_as_period && metrics->name &&
                   strcmp(metrics->name, "u2026") == 0;
    const struct glyph *period = borrows ? font_glyph_by_name(font, ".", 1) : NULL;
    return period ? period : metrics;
}

static NEVER_INLINE struct sized_glyph *intern_glyph(struct troff *troff, struct face *face,
                                                     struct character *character)
{
    const void *key[] = {face, character};
    struct sized_glyph *glyph = name_intern(&troff->mounts.glyphs, (const char *)key, sizeof key);
    if (glyph->face)
        return glyph;
    limits_count_memory(2 * sizeof *glyph);
    struct font *font = face->recipe.font;
    glyph->face = face;
    glyph->character = character;
    glyph->ascii = character->ascii;
    glyph->kerning = face->joins ? troff->mounts.unknown_kerning : NO_KERNING;
    glyph->metrics = character->name
                         ? font_glyph_by_name(font, character->name, strlen(character->name))
                         : font_glyph_by_code(font, character->number);
    if (glyph->metrics && is_withheld(troff, font, glyph->metrics))
        glyph->metrics = NULL;
    if (!glyph->metrics)
        return glyph;
    glyph->kerns_as = kerning_model(troff, font, glyph->metrics);
    glyph->width = face_modified_width(
        face,
        round_horizontal(troff, font_glyph_width(font, glyph->metrics, face->recipe.zoomed_size)));
    if (character->ascii && !face->recipe.features)
        face->ascii[character->ascii] = glyph;
    return glyph;
}

struct sized_glyph *face_glyph(struct troff *troff, struct face *face, struct character *character)
{
    if (face->ascii[character->ascii])
        return face->ascii[character->ascii];
    if (!character->last_glyph || character->last_glyph->face != face)
        character->last_glyph = intern_glyph(troff, face, character);
    return character->last_glyph->metrics ? character->last_glyph : NULL;
}

units glyph_kerning(const struct sized_glyph *left, const struct sized_glyph *right)
{
    const struct face *face = left->face;
    int amount =
        face->recipe.kerns ? font_kerning(face->recipe.font, left->kerns_as, right->kerns_as) : 0;
    return amount ? units_round(face_scale(face, amount), face->quantum) : 0;
}

struct sized_glyph *glyph_ligature(struct troff *troff, const struct sized_glyph *left,
                                   const struct sized_glyph *right)
{
    static const struct {
        const char *start, *name;
        unsigned char last;
        enum ligature bit;
    } ligatures[] = {
        {"f", "ff", 'f', LIGATURE_FF},   {"f", "fi", 'i', LIGATURE_FI},
        {"f", "fl", 'l', LIGATURE_FL},   {"ff", "Fi", 'i', LIGATURE_FFI},
        {"ff", "Fl", 'l', LIGATURE_FFL},
    };
    const struct face_recipe *recipe = &left->face->recipe;
    const char *start = left->character->name;
    if (!recipe->ligature_mode || !start || *start != 'f' ||
        (start[1] && recipe->ligature_mode == 2))
        return NULL;
    for (size_t i = 0; i < COUNT_OF(ligatures); i++)
        if (right->ascii == ligatures[i].last && strcmp(start, ligatures[i].start) == 0 &&
            (recipe->font->ligatures & ligatures[i].bit))
            return face_glyph(troff, left->face, character_called(troff, ligatures[i].name));
    return NULL;
}

bool glyphs_need_shaping(const struct sized_glyph *left, const struct sized_glyph *right)
{
    const char *pairs = left->face->shaped_pairs, *letters = left->character->letters;
    if (!pairs || left->face != right->face || !right->ascii)
        return false;
    char pair[sizeof "FFFF"];
    snprintf(pair, sizeof pair, "%02X%02X",
             (unsigned char)(letters ? letters[strlen(letters) - 1] : left->ascii), right->ascii);
    return strstr(pairs, pair) != NULL;
}

const units *glyph_learn_kerning(struct troff *troff, struct sized_glyph *left,
                                 const struct sized_glyph *right)
{
    /* Many faces set only a few words, and a row costs more than that. */
    enum { USES_TO_EARN_ROW = 8 };
    struct mounts *mounts = &troff->mounts;
    if (!left->own_kerning && ++left->kerning_uses == USES_TO_EARN_ROW) {
        size_t size = sizeof mounts->unknown_kerning;
        limits_count_memory((ptrdiff_t)size);
        left->kerning = left->own_kerning = memcpy(memory_allocate(size), left->kerning, size);
    }
    units *row = left->own_kerning ? left->own_kerning : mounts->passing_kerning;
    row[right->ascii] = glyph_ligature(troff, left, right) || glyphs_need_shaping(left, right)
                            ? KERNING_LIGATURE
                            : (units)distance_max(glyph_kerning(left, right), KERNING_LIGATURE + 1);
    return row;
}
