#include "describe.h"

#include "base/diagnostic.h"
#include "draft.h"
#include "face/shaper.h"
#include "font/unicode.h"
#include "mathematics.h"

#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

/* Glyphs of the draft are in order of id. */
struct subject {
    const struct outline *outline;
    struct shaper *shaper;
    struct draft draft;
};

static bool measure_glyphs(struct subject *subject)
{
    for (unsigned id = 0; id < subject->outline->glyph_count; id++) {
        struct draft_glyph *glyph = draft_add_glyph(&subject->draft);
        struct outline_box box;
        if (!outline_measure(subject->outline, id, &glyph->width, &box))
            return false;
        glyph->code = (int)id;
        glyph->left = box.left;
        glyph->bottom = box.bottom;
        glyph->right = box.right;
        glyph->top = box.top;
    }
    return true;
}

static struct draft_glyph *glyph_with_id(const struct subject *subject, unsigned id)
{
    return id && id < subject->draft.glyph_count ? subject->draft.glyphs[id] : NULL;
}

static struct draft_glyph *glyph_of(const struct subject *subject, uint32_t code)
{
    return glyph_with_id(subject, outline_glyph_of_code(subject->outline, code));
}

/* Equations are built from these, to measures that only the symbol font has. */
static bool is_building_piece(uint32_t code)
{
    return code == 0x221A || (code >= 0x239B && code <= 0x23AF);
}

/* Names of this form let readers of a PostScript file recover its text. */
static void set_entity(struct draft *draft, struct draft_glyph *glyph, const char *format,
                       unsigned number)
{
    char name[sizeof "uniFFFFFFFF"];
    if (!glyph->entity)
        glyph->entity = arena_copy_text(&draft->arena, name,
                                        (size_t)snprintf(name, sizeof name, format, number));
}

/* Where the keyboard's characters and troff's names are not what Unicode would make of them. Each
 * takes the first of its two characters that the font has. */
static void add_traditional_names(struct subject *subject, bool before_others)
{
    static const struct {
        const char *name;
        uint32_t code, otherwise;
        bool is_first;
    } names[] = {
        {"-", '-', 0x2010, true},       {"hy", '-', 0x2010, true},  {"a^", 0x2C6, '^', true},
        {"a~", 0x2DC, '~', true},       {"'", 0x2019, '\'', false}, {"`", 0x2018, '`', false},
        {"\\-", 0x2212, 0x2013, false}, {"^", '^', 0x2C6, false},   {"~", '~', 0x2DC, false},
    };
    for (size_t i = 0; i < COUNT_OF(names); i++) {
        struct draft_glyph *glyph = glyph_of(subject, names[i].code);
        glyph = glyph ? glyph : glyph_of(subject, names[i].otherwise);
        if (glyph && names[i].is_first == before_others)
            draft_name_glyph(&subject->draft, glyph, names[i].name);
    }
}

/* Radicals and compatibility forms, which share the glyphs of ordinary characters. */
static bool is_double(uint32_t code)
{
    return (code >= 0x2E80 && code <= 0x2FDF) || (code >= 0xF900 && code <= 0xFAFF);
}

/* A glyph's first character is its text. */
static void name_characters(struct subject *subject, bool names_doubles)
{
    struct draft *draft = &subject->draft;
    unsigned id;
    for (uint32_t code = ' ' - 1; (id = outline_next_code(subject->outline, &code));) {
        struct draft_glyph *glyph = glyph_with_id(subject, id);
        if (!glyph || code > 0x10FFFF || is_building_piece(code) ||
            is_double(code) != names_doubles)
            continue;
        set_entity(draft, glyph, code > 0xFFFF ? "u%X" : "uni%04X", code);
        if (code > ' ' && code < 0x7F && !strchr("'`", (int)code))
            draft_name_glyph(draft, glyph, (char[]){(char)code, '\0'});
        draft_name_by_codes(draft, glyph, &code, 1);
    }
}

/* The large operators of equations are left to the symbol font too. */
static void add_aliases(struct subject *subject)
{
    static const char operators[] = " sum product coproduct integral ";
    const char *name;
    for (size_t i = 0; (name = glyph_name_at(i)); i++) {
        uint32_t codes[GLYPH_CODES_MAX];
        if (glyph_name_codes(name, strlen(name), codes) != 1 || is_building_piece(codes[0]) ||
            (strlen(name) > 2 && strstr(operators, name)))
            continue;
        struct draft_glyph *glyph = glyph_of(subject, codes[0]);
        if (glyph)
            draft_name_glyph(&subject->draft, glyph, name);
    }
}

/* A ligature that the font does not form by itself can still be asked for by name. */
static void add_ligatures(struct subject *subject)
{
    enum { FIRST_LIGATURE = 0xFB00 };
    for (unsigned i = 0; i < LIGATURE_COUNT; i++) {
        struct draft_glyph *glyph =
            glyph_with_id(subject, shaper_ligature(subject->shaper, ligature_names[i].letters));
        if (glyph && !subject->outline->is_fixed_pitch)
            subject->draft.ligatures |= 1u << i;
        glyph = glyph ? glyph : glyph_of(subject, FIRST_LIGATURE + i);
        if (glyph) {
            draft_name_glyph(&subject->draft, glyph, ligature_names[i].glyph_name);
            glyph->entity = ligature_names[i].letters;
        }
    }
}

/* Whether the font does more with these characters than troff would. */
static bool needs_shaper(struct subject *subject, const char *letters)
{
    for (unsigned i = 0; i < LIGATURE_COUNT; i++)
        if (strcmp(letters, ligature_names[i].letters) == 0 && (subject->draft.ligatures & 1u << i))
            return false;
    return shaper_substitutes(subject->shaper, letters);
}

static bool is_changed(struct subject *subject, char first, char second)
{
    return shaper_substitutes(subject->shaper, (char[]){first, second, '\0'});
}

/* Whether the pair begins a ligature of three, such as www, of which no two make one. */
static bool begins_triple(struct subject *subject, char first, char second, const char *others)
{
    bool begins = false;
    for (; *others && !begins; others++)
        begins = needs_shaper(subject, (char[]){first, second, *others, '\0'}) &&
                 !is_changed(subject, first, second) && !is_changed(subject, second, *others);
    return begins;
}

/* troff shapes a word of ASCII only if it holds one of these pairs. */
static void add_shaped_pairs(struct subject *subject)
{
    enum { TRIPLE_LETTERS_MAX = 32 };
    char letters[128] = "", known[128] = "";
    size_t count = 0, known_count = 0;
    for (char letter = '!'; letter != 0x7F; letter++)
        if (glyph_of(subject, (uint32_t)letter) &&
            !shaper_substitutes(subject->shaper, (char[]){letter, '\0'})) {
            known[known_count++] = letter;
            if (shaper_may_replace(subject->shaper, letter))
                letters[count++] = letter;
        }
    struct buffer *text = &subject->draft.directives;
    size_t start = text->length;
    for (const char *first = known; *first; first++)
        for (const char *second = known; *second; second++) {
            int replaceable = !!strchr(letters, *first) + !!strchr(letters, *second);
            if (replaceable && (needs_shaper(subject, (char[]){*first, *second, '\0'}) ||
                                (replaceable == 2 && count <= TRIPLE_LETTERS_MAX &&
                                 begins_triple(subject, *first, *second, letters))))
                buffer_format(text, "%s %02X%02X", text->length == start ? "shaped_pairs" : "",
                              *first, *second);
        }
    if (text->length > start)
        buffer_add_byte(text, '\n');
}

struct glyph_list {
    unsigned *ids;
    size_t count, capacity;
};

static void enlist(struct glyph_list *list, const struct draft_glyph *glyph)
{
    for (size_t i = 0; glyph && i < list->count; i++)
        if (list->ids[i] == (unsigned)glyph->code)
            return;
    if (glyph && glyph->names) {
        ARRAY_RESERVE(list->ids, list->capacity, list->count + 1);
        list->ids[list->count++] = (unsigned)glyph->code;
    }
}

/* `ranges` holds first and last code points, and ends with 0. */
static void enlist_ranges(const struct subject *subject, struct glyph_list *list,
                          const uint16_t *ranges)
{
    for (; *ranges; ranges += 2)
        for (uint32_t code = ranges[0]; code <= ranges[1]; code++)
            enlist(list, glyph_of(subject, code));
}

static void take_pair(void *context, unsigned left, unsigned right, int amount)
{
    struct draft *draft = context;
    draft_add_pair(draft, draft->glyphs[left], draft->glyphs[right], amount);
}

/* Every pair of glyphs would take too long to try and to load. These are tried: the letters of one
 * alphabet with each other, and with figures and punctuation. */
static void add_kerning(struct subject *subject)
{
    static const uint16_t common[] = {'!',  '@',    '[',    '`',    '{',    '~', 0xA1,
                                      0xBF, 0x2010, 0x2026, 0x2039, 0x203A, 0};
    static const struct {
        const char *script;
        uint16_t ranges[15];
    } alphabets[] = {
        {"Latn",
         {'A', 'Z', 'a', 'z', 0xC0, 0x17F, 0x1A0, 0x1A1, 0x1AF, 0x1B0, 0x218, 0x21B, 0x1E9E,
          0x1EF9}},
        {"Grek", {0x386, 0x3CE}},
        {"Cyrl", {0x400, 0x45F, 0x490, 0x493}},
    };
    struct glyph_list list = {0};
    enlist_ranges(subject, &list, common);
    size_t common_count = list.count;
    for (size_t i = 0; i < COUNT_OF(alphabets); i++) {
        list.count = common_count;
        enlist_ranges(subject, &list, alphabets[i].ranges);
        for (size_t j = 0; i == 0 && j < LIGATURE_COUNT; j++)
            enlist(&list, draft_find(&subject->draft, ligature_names[j].glyph_name));
        for (size_t j = i ? common_count : 0; j < list.count; j++)
            shaper_kern(subject->shaper, alphabets[i].script, list.ids[j], list.ids, j + 1,
                        take_pair, &subject->draft);
    }
    free(list.ids);
}

static void set_properties(struct subject *subject, const char *name, const char *file)
{
    enum { ITALIC_MARGIN = 50 };
    const struct outline *outline = subject->outline;
    struct draft *draft = &subject->draft;
    const struct draft_glyph *space = glyph_of(subject, ' ');
    draft->name = name;
    draft->internal_name = outline->postscript_name;
    draft->slant = fabs(outline->italic_angle) < 45 ? -outline->italic_angle : 0;
    draft->space_width = space ? space->width : 0;
    draft->makes_corrections = true;
    draft->never_corrects_inwards = !outline->is_italic && draft->slant == 0;
    draft->correction_margin = draft->never_corrects_inwards ? 0 : ITALIC_MARGIN;
    buffer_add_string(&draft->directives, "outline ");
    for (; *file; file++)
        buffer_format(&draft->directives, strchr("#%", *file) ? "%%%X" : "%c", *file);
    buffer_format(&draft->directives, " %d\n", outline->index);
    if (outline->variations)
        buffer_format(&draft->directives, "variations %s\n", outline->variations);
}

bool describe_outline(const struct outline *outline, const char *name, const char *file,
                      struct buffer *text)
{
    struct subject subject = {.outline = outline};
    struct draft *draft = &subject.draft;
    draft_start(draft);
    bool is_sound = measure_glyphs(&subject);
    if (is_sound) {
        subject.shaper = shaper_open(outline);
        set_properties(&subject, name, file);
        add_traditional_names(&subject, true);
        add_ligatures(&subject);
        name_characters(&subject, false);
        name_characters(&subject, true);
        add_traditional_names(&subject, false);
        add_aliases(&subject);
        describe_mathematics(outline, draft);
        for (size_t i = 0; i < draft->glyph_count; i++)
            set_entity(draft, draft->glyphs[i], "g%u", (unsigned)i);
        if (!outline->is_fixed_pitch) {
            add_kerning(&subject);
            add_shaped_pairs(&subject);
        }
        draft_write(draft, text);
        shaper_close(subject.shaper);
    }
    draft_free(draft);
    return is_sound;
}
