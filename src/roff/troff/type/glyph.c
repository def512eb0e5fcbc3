#include "type/glyph.h"

#include "layout/line.h"
#include "type/fallback.h"

/* Where a character's picture comes from. Both are NULL if it has none. */
struct source {
    struct sized_glyph *glyph;
    struct character *defined;
};

static bool is_defined_as(const struct character *character, enum definition_rank rank)
{
    return character && character->definition && character->rank == rank &&
           !character->is_being_formatted;
}

static struct sized_glyph *glyph_in(struct troff *troff, struct mount *mount,
                                    struct character *character)
{
    if (!mount || !mount->typeface)
        return NULL;
    const struct settings *settings = &troff->environment->settings;
    struct face *face = face_of(troff, mount, environment_mount(troff), &settings->type);
    if (!face)
        return NULL;
    return face_glyph(troff, settings->is_in_character ? face->plain : face, character);
}

static struct sized_glyph *glyph_in_any(struct troff *troff, const struct positions *positions,
                                        struct character *character)
{
    struct sized_glyph *glyph = NULL;
    for (size_t i = 0; !glyph && i < positions->count; i++)
        glyph = glyph_in(troff, mount_at(&troff->mounts, positions->list[i]), character);
    return glyph;
}

static struct sized_glyph *glyph_in_special_font(struct troff *troff, struct character *character)
{
    const struct mounts *mounts = &troff->mounts;
    struct sized_glyph *glyph = NULL;
    count_work(troff, (int64_t)mounts->count);
    for (size_t i = 0; !glyph && i < mounts->count; i++) {
        struct mount *mount = mounts->table[i];
        if (mount && mount->typeface && typeface_is_special(troff, mount->typeface))
            glyph = glyph_in(troff, mount, character);
    }
    return glyph;
}

/* For a character that the current font lacks. */
static struct source find_substitute(struct troff *troff, struct character *character)
{
    if (is_defined_as(character, DEFINED_AS_FALLBACK))
        return (struct source){.defined = character};
    if (!character->name)
        return (struct source){0};
    const struct mount *mount = environment_mount(troff);
    struct sized_glyph *glyph = glyph_in_any(troff, &mount->specials, character);
    if (glyph)
        return (struct source){.glyph = glyph};
    struct character *own = font_own_character(troff, mount, character, false);
    if (is_defined_as(own, DEFINED_AS_SPECIAL))
        return (struct source){.defined = own};
    glyph = glyph_in_any(troff, &troff->mounts.specials, character);
    if (!glyph && is_defined_as(character, DEFINED_AS_SPECIAL))
        return (struct source){.defined = character};
    return (struct source){.glyph = glyph ? glyph : glyph_in_special_font(troff, character)};
}

static struct source find_source(struct troff *troff, struct face *face,
                                 struct character *character)
{
    if (is_defined_as(character, DEFINED_FIRST))
        return (struct source){.defined = character};
    struct sized_glyph *glyph = face_glyph(troff, face, character);
    return glyph ? (struct source){.glyph = glyph} : find_substitute(troff, character);
}

/* For a character that has no source: an installed font, or else a warning and perhaps a box. */
static struct source find_last_resort(struct troff *troff, struct face *face,
                                      struct character *character)
{
    bool falls_back = fallback_applies(troff, character);
    struct sized_glyph *glyph = falls_back ? fallback_glyph(troff, character) : NULL;
    if (glyph)
        return (struct source){.glyph = glyph};
    if (!character->is_reported) {
        character->is_reported = true;
        diagnose(troff, MSG_NO_GLYPH, character_description(troff, character));
    }
    return falls_back ? find_source(troff, face, character_called(troff, "sq"))
                      : (struct source){0};
}

static struct item translated_item(struct troff *troff, enum translation translation)
{
    if (translation == TO_DUMMY || translation == TO_HYPHENATION_POINT)
        return (struct item){.kind = ITEM_DUMMY};
    struct item item = motion_item(troff, environment_space_width(troff));
    if (translation == TO_SPACE) {
        item.variant = MOTION_FIXED_SPACE;
    } else {
        item.kind = ITEM_UNBREAKABLE_SPACE;
        item.flags = ITEM_IS_SET;
    }
    return item;
}

bool character_to_item(struct troff *troff, struct character *character, struct item *item)
{
    if (character->translation > TO_CHARACTER) {
        *item = translated_item(troff, character->translation);
        return true;
    }
    character = character_resolved(character);
    struct face *face = environment_face(troff);
    if (!face) {
        diagnose(troff, MSG_NO_CURRENT_FONT);
        return false;
    }
    struct source source = find_source(troff, face, character);
    if (!source.glyph && !source.defined)
        source = find_last_resort(troff, face, character);
    if (source.glyph && !character->script_is_checked) {
        character->script_is_checked = true;
        fallback_check_script(troff, source.glyph);
    }
    if (source.glyph)
        *item = glyph_item(source.glyph, troff->environment->settings.paint);
    else if (source.defined)
        *item = definition_item(troff, source.defined);
    return source.glyph || source.defined;
}

bool character_is_available(struct troff *troff, struct character *character)
{
    if (character->translation > TO_CHARACTER)
        return true;
    character = character_resolved(character);
    struct face *face = environment_face(troff);
    if (character->definition || !face)
        return character->definition != NULL;
    struct source source = find_source(troff, face, character);
    return source.glyph || source.defined;
}

struct item rule_item(struct troff *troff, bool is_vertical, units length,
                      struct character *character)
{
    struct item rule = {.kind = is_vertical ? ITEM_VERTICAL_RULE : ITEM_RULE,
                        .width = is_vertical || length < 0 ? 0 : length,
                        .amount = length};
    struct item piece;
    bool has_piece = character_to_item(troff, character, &piece);
    rule.box = box_new(NULL, 0);
    if (has_piece)
        items_add(&rule.box->items, piece);
    box_weigh(rule.box);
    if (has_piece && is_vertical)
        rule.width = piece.width;
    return rule;
}

static bool can_join(const struct item *left, const struct item *right)
{
    return left->kind == ITEM_GLYPH && left->glyph->face == right->glyph->face &&
           left->paint == right->paint && !(left->flags & ITEM_MAY_BREAK) &&
           !left->glyph->cluster && !right->glyph->cluster;
}

/* Make the last item a ligature. A hyphenation point after it moves inside. */
static distance ligate(struct items *items, struct sized_glyph *ligature)
{
    struct item *last = items_last(items);
    units old_width = last->width;
    if (last->flags & ITEM_HAS_HYPHEN)
        last->variant |= last->flags & ITEM_IS_LIGATURE ? 2 : 1;
    last->flags = (last->flags & ~ITEM_HAS_HYPHEN) | ITEM_IS_LIGATURE;
    last->glyph = ligature;
    if ((last->flags & ITEM_IS_KERNED) && items->count > 1 && last[-1].kind == ITEM_GLYPH) {
        units kerning = glyph_kerning(last[-1].glyph, ligature);
        last->amount = kerning ? kerning : last->amount;
    }
    last->width = units_add(last->amount, ligature->width);
    return (distance)last->width - old_width;
}

/* \, moves a slanted glyph away from what comes before it, unless the glyph is kerned with the
 * next. Returns the width gained. */
static distance correct_left(struct item *correction, const struct sized_glyph *glyph)
{
    units old_width = correction->width;
    correction->width =
        glyph ? units_round(face_scale(glyph->face, glyph->metrics->left_italic_correction),
                            glyph->face->quantum)
              : 0;
    return (distance)correction->width - old_width;
}

distance glyphs_add(struct troff *troff, struct items *items, struct item glyph)
{
    struct item *last = items_last(items);
    distance gained = 0;
    if (last && glyph.glyph->face->joins && can_join(last, &glyph)) {
        bool is_corrected =
            items->count > 1 && last[-1].kind == ITEM_LEFT_CORRECTION && item_is_bound(last);
        struct sized_glyph *ligature = glyph_ligature(troff, last->glyph, glyph.glyph);
        if (ligature) {
            gained =
                ligate(items, ligature) + (is_corrected ? correct_left(last - 1, ligature) : 0);
            last->flags |= glyph.flags;
            return gained;
        }
        glyph.amount = glyph_kerning(last->glyph, glyph.glyph);
        glyph.width = units_add(glyph.width, glyph.amount);
        glyph.flags |= glyph.amount ? ITEM_IS_KERNED : 0;
        if (glyph.amount && is_corrected)
            gained = correct_left(last - 1, NULL);
    } else if (last && last->kind == ITEM_LEFT_CORRECTION && last->width == 0) {
        gained = correct_left(last, glyph.glyph);
        glyph.flags |= gained ? ITEM_IS_KERNED : 0;
    }
    items_add(items, glyph);
    return gained + glyph.width;
}
