/* Adding the characters of a word that needs shaping, in as few fonts as can show it. The word is
 * shaped again whenever it has grown, so the width of the line is always true. */
#include "layout/line.h"
#include "scripts/languages.h"
#include "scripts/shaper.h"
#include "type/fallback.h"
#include "type/glyph.h"

enum {
    SOFT_HYPHEN = 0xAD,
    ZERO_WIDTH_SPACE = 0x200B,
    NON_JOINER = 0x200C,
    JOINER = 0x200D,
    TEXT_SELECTOR = 0xFE0E,
    EMOJI_SELECTOR = 0xFE0F,
    FIRST_SKIN_TONE = 0x1F3FB,
    LAST_SKIN_TONE = 0x1F3FF,
};

/* How many items back a new character can have an effect. */
enum { REACH = 64 };

static struct sized_glyph *invisible_glyph(struct troff *troff, struct face *face,
                                           struct character *character)
{
    return cluster_glyph(troff, face, character, &(struct cluster){0});
}

static struct sized_glyph *glyph_in(struct troff *troff, struct face *face,
                                    struct character *character)
{
    return character->is_invisible ? invisible_glyph(troff, face, character)
                                   : face_glyph(troff, face, character);
}

static void replace_glyph(struct line *line, struct item *item, struct sized_glyph *glyph)
{
    line->width += (distance)glyph->width - item->width;
    item->glyph = glyph;
    item->width = glyph->width;
    item->amount = 0;
    item->flags &= ~ITEM_IS_KERNED;
}

static size_t word_start(const struct items *items, size_t end)
{
    size_t first = end;
    while (first > 0 && items->data[first - 1].kind == ITEM_GLYPH &&
           (end - first < REACH ||
            (end - first < 2 * REACH && item_continues_cluster(&items->data[first]))))
        first--;
    return first;
}

/* Take apart the ligatures that troff has formed by itself in the last word. */
static void spell_out(struct troff *troff)
{
    struct line *line = &troff->environment->line;
    struct items *word = &troff->scripts.shaper->items;
    items_move(word, &line->items, word_start(&line->items, line->items.count));
    for (const struct item *item = word->data; item != word->data + word->count; item++) {
        if (!(item->flags & ITEM_IS_LIGATURE) || !item->glyph->face->has_outlines) {
            items_add(&line->items, *item);
            continue;
        }
        line->width -= item->width;
        for (const char *letter = item->glyph->character->letters; *letter; letter++) {
            struct sized_glyph *glyph =
                face_glyph(troff, item->glyph->face, &troff->characters.ascii[(int)*letter]);
            if (glyph) {
                items_add(&line->items, glyph_item(glyph, item->paint));
                line->width += glyph->width;
            }
        }
        items_last(&line->items)->flags |= item->flags & ITEM_HAS_HYPHEN;
    }
    word->count = 0;
}

/* Whether the item is a letter of this script, or a mark. */
static bool is_written_in(struct troff *troff, const struct item *item, uint32_t script)
{
    struct character *character = item->glyph->character;
    const struct code_traits *unicode = &traits_of(troff, character)->unicode;
    return (script && unicode->script == script) || unicode->is_mark || character->is_invisible ||
           (item->flags & ITEM_IS_LIGATURE);
}

/* Move the letters that end the line to another face, if it has them all. */
static void move_letters(struct troff *troff, struct face *face, uint32_t script)
{
    struct line *line = &troff->environment->line;
    struct item *items = line->items.data;
    size_t end = line->items.count, first = end, limit = word_start(&line->items, end);
    const struct face *old = items[end - 1].glyph->face;
    for (; first > limit && items[first - 1].glyph->face == old &&
           (first == end || is_written_in(troff, &items[first - 1], script));
         first--)
        if (!glyph_in(troff, face, items[first - 1].glyph->character))
            return;
    for (size_t i = first; i < end; i++)
        replace_glyph(line, &items[i], glyph_in(troff, face, items[i].glyph->character));
}

/* Show the last character as a picture or as text, as the one that follows it asks. */
static void choose_presentation(struct troff *troff, struct item *last, uint32_t code)
{
    bool is_picture = code == EMOJI_SELECTOR || (code >= FIRST_SKIN_TONE && code <= LAST_SKIN_TONE);
    if (!is_picture && (code != TEXT_SELECTOR || !face_is_fallback(last->glyph->face)))
        return;
    struct sized_glyph *glyph = fallback_presentation(troff, last->glyph->character, is_picture);
    if (glyph)
        replace_glyph(&troff->environment->line, last, glyph);
}

/* The script of the last letter of the line, which ends with a glyph. */
static uint32_t last_script(struct troff *troff, const struct items *items)
{
    for (size_t i = items->count, first = word_start(items, i); i-- > first;) {
        struct character *character = items->data[i].glyph->character;
        const struct code_traits *unicode = &traits_of(troff, character)->unicode;
        if (character->letters)
            return traits_of(troff, &troff->characters.ascii['f'])->unicode.script;
        if (!unicode->is_mark && !character->is_invisible)
            return unicode->script;
    }
    return 0;
}

/* The glyph is in another font than the one that ends the line. Bring the two into one, if they
 * belong together and either font will do. Returns the glyph to add. */
static struct sized_glyph *keep_together(struct troff *troff, struct sized_glyph *glyph)
{
    const struct items *items = &troff->environment->line.items;
    const struct sized_glyph *last = items_last(items)->glyph;
    const struct traits *before = traits_of(troff, last->character);
    const struct code_traits *unicode = &traits_of(troff, glyph->character)->unicode;
    uint32_t script = last_script(troff, items);
    bool is_bound = unicode->is_mark || glyph->character->is_invisible || before->code == JOINER;
    bool is_alike =
        script && (unicode->script ? unicode->script == script
                                   : face_is_fallback(glyph->face) && !unicode->is_emoji);
    if (!is_bound && !is_alike)
        return glyph;
    struct sized_glyph *kept = is_bound || face_is_fallback(last->face)
                                   ? glyph_in(troff, last->face, glyph->character)
                                   : NULL;
    if (kept)
        return kept;
    /* A rare ideograph is no reason to change a sentence. */
    if (face_is_fallback(glyph->face) && !unicode->breaks_freely &&
        (unicode->is_mark || unicode->script == script)) {
        move_letters(troff, glyph->face, script);
        spell_out(troff);
    }
    return glyph;
}

/* Whether the item was set while this face was selected, as far as can be told. */
static bool is_in_type(const struct troff *troff, const struct item *item,
                       const struct face *selected)
{
    const struct face *face = item->glyph->face;
    if (item->flags & ITEM_IS_SHAPED)
        return troff->scripts.shaper->selected == selected;
    return face == selected || (face_is_fallback(face) && face->em == selected->em);
}

/* Add the item unshaped. A font that has no outlines keeps troff's own kerning and ligatures. */
static void place(struct troff *troff, struct item item)
{
    struct shaper *shaper = troff->scripts.shaper;
    struct line *line = &troff->environment->line;
    struct item *last = items_last(&line->items);
    const struct face *selected = environment_face(troff);
    if (last->kind == ITEM_GLYPH) {
        choose_presentation(troff, last, traits_of(troff, item.glyph->character)->code);
        if (last->glyph->face != item.glyph->face && is_in_type(troff, last, selected)) {
            item.glyph = keep_together(troff, item.glyph);
            item.width = item.glyph->width;
        }
    }
    shaper->selected = selected;
    if (items_last(&line->items)->kind == ITEM_GLYPH && item.glyph->face->has_outlines) {
        items_add(&line->items, item);
        line->width += item.width;
    } else {
        line->width += glyphs_add(troff, &line->items, item);
    }
    items_last(&line->items)->flags |= ITEM_IS_SHAPED;
}

/* The items from `fresh` on are new. */
static void finish(struct troff *troff, size_t fresh)
{
    const struct items *items = &troff->environment->line.items;
    fresh = fresh < items->count ? fresh : items->count - 1;
    size_t first = word_start(items, fresh);
    runs_shape(troff, first);
    breaks_add(troff, first, fresh);
}

static void add(struct troff *troff, struct item item)
{
    const struct line *line = &troff->environment->line;
    const struct item *last = items_last(&line->items);
    if (last->kind == ITEM_GLYPH && !(last->flags & ITEM_IS_SHAPED))
        spell_out(troff);
    place(troff, item);
    if (troff->scripts.shaper->gathering != line)
        finish(troff, line->items.count - 1);
}

static bool needs_shaping(const struct troff *troff, const struct item *last,
                          const struct sized_glyph *glyph)
{
    const struct face *face = glyph->face;
    if (last->flags & ITEM_IS_SHAPED)
        return true;
    if (!glyph->character->is_sorted)
        character_sort(troff, glyph->character);
    return face->has_outlines &&
           (face->recipe.features || glyph->character->is_complex ||
            (face_is_fallback(face) && glyph->character->is_latin) ||
            (last->kind == ITEM_GLYPH && glyphs_need_shaping(last->glyph, glyph)));
}

static unsigned generation_of(const struct troff *troff)
{
    return troff->mounts.definition_generation;
}

bool scripts_add_glyph(struct troff *troff, struct item item)
{
    if (!needs_shaping(troff, items_last(&troff->environment->line.items), item.glyph) ||
        !shaper_load(troff))
        return false;
    struct traits *traits = traits_of(troff, item.glyph->character);
    traits->face = environment_face(troff);
    traits->generation = generation_of(troff);
    traits->glyph = item.glyph;
    add(troff, item);
    return true;
}

uint32_t scripts_shaped_code(const struct item *item)
{
    return item->kind == ITEM_GLYPH && item->glyph->cluster ? item->glyph->character->traits->code
                                                            : 0;
}

bool scripts_add_invisible(struct troff *troff, struct character *character)
{
    if (!character->is_sorted)
        character_sort(troff, character);
    struct face *face = character->is_invisible ? environment_face(troff) : NULL;
    if (!face || character->definition || character->translation ||
        !(face->has_outlines || fallback_is_enabled(troff)))
        return false;
    const struct item *last = items_last(&troff->environment->line.items);
    uint32_t code = character_code_point(character), paint = troff->environment->settings.paint;
    bool has_work = last->kind != ITEM_GLYPH
                        ? code == JOINER
                        : last->glyph->face->has_outlines || (last->flags & ITEM_IS_SHAPED) ||
                              code == EMOJI_SELECTOR;
    if (code == ZERO_WIDTH_SPACE)
        line_add_item(troff, (struct item){.kind = ITEM_BREAK_POINT,
                                           .flags = ITEM_IS_SET,
                                           .variant = BREAK_POINT_TYPED,
                                           .paint = paint});
    else if ((has_work || code_guides_direction(code)) && shaper_load(troff))
        add(troff, glyph_item(invisible_glyph(troff, face, character), paint));
    else if (code == NON_JOINER)
        line_add_item(troff, (struct item){.kind = ITEM_DUMMY});
    return true;
}

/* Take the next character from the input, if it needs no token. */
static struct character *take_character(struct troff *troff, int stop)
{
    struct frame *frame = troff->input.top;
    const unsigned char *next = frame->next;
    struct character *character = NULL;
    if (next != frame->end && *next > ' ' && *next < 0x7F && troff->syntax.literal[*next]) {
        character = *next == stop ? NULL : &troff->characters.ascii[*next];
        next++;
    } else {
        uint32_t code = shaper_read_code(troff, &next, frame->end);
        /* Below 256, what is typed and what is named can be different characters. */
        if (code > 0xFF || (code && code != SOFT_HYPHEN && *frame->next >= 0x80))
            character = character_typed(troff, code);
    }
    if (!character || character->is_marker || character->translation)
        return NULL;
    frame->next = next;
    return character;
}

void scripts_add_rest(struct troff *troff, int stop)
{
    struct shaper *shaper = troff->scripts.shaper;
    const struct line *line = &troff->environment->line;
    if (!line->items.count || !(items_last(&line->items)->flags & ITEM_IS_SHAPED) ||
        line->is_interrupted || stop == TOKEN_UNICODE || stop == TOKEN_SPECIAL)
        return;
    const struct line *outer = shaper->gathering;
    const struct face *face = environment_face(troff);
    size_t fresh = line->items.count;
    bool has_grown = false;
    shaper->gathering = line;
    for (struct character *character; (character = take_character(troff, stop)); has_grown = true) {
        const struct traits *traits = traits_of(troff, character);
        if (traits->face == face && traits->generation == generation_of(troff) &&
            !(character->flags & BREAK_FLAGS))
            place(troff, glyph_item(traits->glyph, troff->environment->settings.paint));
        else
            line_add_character(troff, character);
    }
    shaper->gathering = outer;
    if (has_grown)
        finish(troff, fresh);
}
