#include "type/fallback.h"

#include "font/installed.h"
#include "scripts/languages.h"
#include "scripts/shaper.h"

#include <stdlib.h>
#include <string.h>

struct map_entry {
    struct name_key
        key; /* the PostScript name of the font that lacks a character, and any language */
    bool is_loaded;
    const char *greek_font; /* the one that had an accent of ancient Greek, or NULL */
    struct fallback_map map;
};

struct font_entry {
    struct name_key key;
    struct typeface typeface;
    struct mount mount;
};

struct fallback {
    bool is_enabled;
    struct name_table maps, fonts;
    struct buffer name;
    unsigned reported_scripts; /* a bit for each of `hard_scripts` */
};

static struct fallback *fallback_of(struct troff *troff)
{
    if (!troff->mounts.fallback) {
        const char *setting = getenv("CROFF_FONT_FALLBACK");
        troff->mounts.fallback = memory_allocate(sizeof(struct fallback));
        *troff->mounts.fallback =
            (struct fallback){.is_enabled = device_has_installed_fonts(troff->device) &&
                                            !(setting && strcmp(setting, "0") == 0),
                              .maps.entry_size = sizeof(struct map_entry),
                              .fonts.entry_size = sizeof(struct font_entry)};
    }
    return troff->mounts.fallback;
}

bool fallback_is_enabled(struct troff *troff)
{
    return fallback_of(troff)->is_enabled;
}

static bool is_control(uint32_t code)
{
    return code <= ' ' || (code >= 0x7F && code <= 0xA0) || code == 0xAD || code == 0x2028 ||
           code == 0x2029;
}

bool fallback_applies(struct troff *troff, const struct character *character)
{
    uint32_t codes[GLYPH_CODES_MAX];
    return fallback_is_enabled(troff) && character->name && character_codes(character, codes) &&
           !is_control(codes[0]) && !code_is_invisible(codes[0]);
}

/* For the current font. `language` may be NULL. */
static struct map_entry *map_for(struct troff *troff, const char *language)
{
    const struct font *font = environment_face(troff)->recipe.font;
    struct buffer *name = &fallback_of(troff)->name;
    name->length = 0;
    buffer_add_string(name, font->internal_name ? font->internal_name : font->name);
    if (language) {
        buffer_add_byte(name, ':');
        buffer_add_string(name, language);
    }
    struct map_entry *entry = name_intern(&fallback_of(troff)->maps, name->data, name->length);
    if (!entry->is_loaded)
        fallback_map_load(&entry->map, entry->key.text);
    entry->is_loaded = true;
    return entry;
}

static struct mount *mount_for(struct troff *troff, const char *name)
{
    struct font_entry *entry = name_intern(&fallback_of(troff)->fonts, name, strlen(name));
    if (!entry->mount.name) {
        entry->mount = (struct mount){.position = FALLBACK_POSITION,
                                      .name = name_of(&troff->dictionary, name),
                                      .typeface = &entry->typeface,
                                      .bold_offset = NOT_BOLD};
        entry->typeface.file = entry->mount.name;
    }
    return &entry->mount;
}

static struct sized_glyph *glyph_in_font(struct troff *troff, const char *name,
                                         struct character *character)
{
    struct face *face = name ? face_of(troff, mount_for(troff, name), environment_mount(troff),
                                       &troff->environment->settings.type)
                             : NULL;
    return face ? face_glyph(troff, face, character) : NULL;
}

/* An accented letter is sought first where its bare letter is found. A font that is needed for
 * ancient Greek is kept for all Greek. */
static struct sized_glyph *glyph_in_map(struct troff *troff, struct map_entry *entry,
                                        struct character *character)
{
    uint32_t codes[GLYPH_CODES_MAX];
    size_t count = character_codes(character, codes);
    bool is_greek = codes[0] >= 0x370 && codes[0] <= 0x3FF;
    struct sized_glyph *glyph =
        is_greek ? glyph_in_font(troff, entry->greek_font, character) : NULL;
    if (!glyph)
        glyph = glyph_in_font(troff, fallback_map_find(&entry->map, codes[0]), character);
    if (glyph || count == 1)
        return glyph;
    const char *font = fallback_map_find(&entry->map, unicode_compose(codes, count));
    glyph = glyph_in_font(troff, font, character);
    if (glyph && is_greek && !entry->greek_font) {
        entry->greek_font = font;
        troff->mounts.definition_generation++;
    }
    return glyph;
}

struct sized_glyph *fallback_glyph(struct troff *troff, struct character *character)
{
    return glyph_in_map(troff, map_for(troff, language_of(troff, character)), character);
}

struct sized_glyph *fallback_presentation(struct troff *troff, struct character *character,
                                          bool is_picture)
{
    return fallback_applies(troff, character)
               ? glyph_in_map(troff, map_for(troff, is_picture ? EMOJI_LANGUAGE : NULL), character)
               : NULL;
}

static uint32_t first_code(const struct sized_glyph *glyph)
{
    uint32_t codes[GLYPH_CODES_MAX];
    return glyph->character->name && character_codes(glyph->character, codes) ? codes[0] : 0;
}

enum greek { NOT_GREEK, GREEK_GAP, GREEK_SYMBOL, GREEK_FALLBACK };

static enum greek greek_kind(const struct item *item)
{
    if (item->kind != ITEM_GLYPH)
        return item->kind == ITEM_WORD_SPACE ? GREEK_GAP : NOT_GREEK;
    uint32_t code = first_code(item->glyph);
    if (code < 0x391 || code > 0x3C9)
        return unicode_is_letter(code) ? NOT_GREEK : GREEK_GAP;
    const struct face_recipe *recipe = &item->glyph->face->recipe;
    if (item->glyph->face->has_outlines)
        return face_is_fallback(item->glyph->face) ? GREEK_FALLBACK : NOT_GREEK;
    /* The standard text fonts give their micro sign for mu. */
    return recipe->font->is_special || code == 0x3BC ? GREEK_SYMBOL : NOT_GREEK;
}

/* Returns the width gained. */
static distance move_to_face(struct troff *troff, struct item *item, struct face *face)
{
    struct sized_glyph *glyph = face->recipe.size == item->glyph->face->recipe.size
                                    ? face_glyph(troff, face, item->glyph->character)
                                    : NULL;
    if (!glyph)
        return 0;
    distance gained = (distance)glyph->width - item->glyph->width;
    item->glyph = glyph;
    item->width = units_clamp(item->width + gained);
    return gained;
}

distance fallback_match_greek(struct troff *troff, struct items *items, struct item *next)
{
    enum { REACH = 100 };
    if (!troff->mounts.fallback->fonts.count)
        return 0;
    enum greek kind = greek_kind(next), earlier = GREEK_GAP;
    size_t end = items->count > REACH ? items->count - REACH : 0;
    distance gained = 0;
    if (kind == GREEK_SYMBOL) {
        for (size_t i = items->count; i > end && earlier == GREEK_GAP; i--)
            earlier = greek_kind(&items->data[i - 1]);
        struct sized_glyph *glyph =
            earlier == GREEK_FALLBACK ? fallback_glyph(troff, next->glyph->character) : NULL;
        if (glyph)
            move_to_face(troff, next, glyph->face);
    } else if (kind == GREEK_FALLBACK) {
        for (size_t i = items->count; i > end; i--) {
            earlier = greek_kind(&items->data[i - 1]);
            if (earlier == GREEK_SYMBOL)
                gained += move_to_face(troff, &items->data[i - 1], next->glyph->face);
            else if (earlier != GREEK_GAP)
                break;
        }
    }
    return gained;
}

static const char right_to_left[] = "right-to-left order", shaping[] = "contextual shaping";

static const struct {
    struct code_range range;
    const char *name, *need;
} hard_scripts[] = {
    {{0x591, 0x5FF}, "Hebrew", right_to_left},
    {{0x600, 0x6FF}, "Arabic", "contextual shaping and right-to-left order"},
    {{0x700, 0x8FF}, "this script", right_to_left},
    {{0x900, 0xDFF}, "an Indic script", shaping},
    {{0xE00, 0xEFF}, "Thai or Lao", shaping},
    {{0xF00, 0xFFF}, "Tibetan", shaping},
    {{0x1000, 0x109F}, "Myanmar", shaping},
    {{0x1780, 0x18AF}, "Khmer or Mongolian", shaping},
    {{0xFB1D, 0xFDFF}, "this script", right_to_left},
    {{0xFE70, 0xFEFC}, "this script", right_to_left},
};

void fallback_check_script(struct troff *troff, const struct sized_glyph *glyph)
{
    if (!glyph->face->has_outlines)
        return;
    uint32_t code = first_code(glyph);
    for (size_t i = 0; i < COUNT_OF(hard_scripts) && code >= hard_scripts[i].range.first; i++) {
        struct fallback *fallback = fallback_of(troff);
        if (code > hard_scripts[i].range.last || (fallback->reported_scripts & 1u << i) ||
            shaper_load(troff))
            continue;
        fallback->reported_scripts |= 1u << i;
        diagnose(troff, MSG_HARD_SCRIPT, character_description(troff, glyph->character),
                 hard_scripts[i].name, hard_scripts[i].need);
    }
}
