/* Places to break lines in scripts that are written without spaces. Elsewhere troff's own
 * rules hold. */
#include "layout/breaker.h"
#include "scripts/shaper.h"

static const struct code_traits no_traits;

static const struct code_traits *unicode_at(struct troff *troff, const struct item *item)
{
    struct character *character = item_character(item);
    return character ? &traits_of(troff, character)->unicode : &no_traits;
}

static uint32_t code_at(struct troff *troff, const struct item *item)
{
    enum { LETTER = 'a', OBJECT = 0xFFFC };
    struct character *character = item_character(item);
    uint32_t code = character ? traits_of(troff, character)->code : OBJECT;
    return code ? code : LETTER;
}

/* A mark counts as the character that it is on. */
static const struct code_traits *unicode_before(struct troff *troff, const struct items *items,
                                                size_t index)
{
    while (index > 1 && item_continues_cluster(&items->data[index - 1]))
        index--;
    return index ? unicode_at(troff, &items->data[index - 1]) : &no_traits;
}

/* Remove the space that a newline left between two wide characters. Returns whether it did. */
static bool close_up(struct troff *troff, size_t index)
{
    struct line *line = &troff->environment->line;
    struct item *space = &line->items.data[index - 1];
    if (space->kind != ITEM_WORD_SPACE || space->variant != SPACE_NEWLINE ||
        !item_stretches(space) || !unicode_at(troff, space + 1)->is_wide ||
        !unicode_before(troff, &line->items, index - 1)->is_wide)
        return false;
    line->width -= space->width;
    line->input_start -= space->width;
    memmove(space, space + 1, (line->items.count-- - index) * sizeof *space);
    return true;
}

static bool any_breaks_freely(struct troff *troff, const struct items *items, size_t first)
{
    for (size_t i = first; i < items->count; i++)
        if (unicode_at(troff, &items->data[i])->breaks_freely)
            return true;
    return false;
}

/* The place stretches as a space does, but not in scripts such as Thai, where a gap ends a phrase.
 */
static struct item break_point_before(const struct line *line, const struct item *item,
                                      bool stretches)
{
    const struct face *face = item_face(item);
    return (struct item){
        .kind = ITEM_BREAK_POINT,
        .flags = !stretches || line->tab.alignment || line->field.is_open ? ITEM_IS_SET : 0,
        .paint = item->paint,
        .amount = face ? face->em / 8 : 0};
}

void breaks_add(struct troff *troff, size_t first, size_t fresh)
{
    struct shaper *shaper = troff->scripts.shaper;
    struct environment *environment = troff->environment;
    struct items *items = &environment->line.items;
    if (!environment->settings.fills || environment->is_scratch ||
        !any_breaks_freely(troff, items, first))
        return;
    if (first == fresh && first > 1 && close_up(troff, first))
        first = --fresh - 1;
    size_t count = items->count - first;
    ARRAY_RESERVE(shaper->codes, shaper->code_capacity, count);
    ARRAY_RESERVE(shaper->breaks, shaper->break_capacity, count);
    for (size_t i = 0; i < count; i++)
        shaper->codes[i] = code_at(troff, &items->data[first + i]);
    const struct name *language = troff->scripts.language;
    shaper_check(shaper->library->find_breaks(
        shaper->codes, count, language ? name_text(language) : NULL, shaper->breaks));

    items_move(&shaper->items, items, fresh);
    for (size_t i = 0; i < shaper->items.count; i++) {
        struct item item = shaper->items.data[i];
        const struct code_traits *after = unicode_at(troff, &item);
        const struct code_traits *before = unicode_before(troff, items, items->count);
        if (shaper->breaks[fresh - first + i] && !item_continues_cluster(&item) &&
            (after->breaks_freely || before->breaks_freely)) {
            items_add(items, break_point_before(&environment->line, &item,
                                                after->is_wide || before->is_wide));
            item.flags &= ~ITEM_IS_KERNED;
        }
        /* These rules take the place of .cflags. */
        item.flags &= after->breaks_freely ? ~ITEM_MAY_BREAK : ~0;
        items_add(items, item);
    }
    shaper->items.count = 0;
}

void scripts_loosen(struct item *items, size_t count)
{
    if (items_count_stretching(items, count))
        return;
    for (struct item *item = items; item != items + count; item++)
        if (item->kind == ITEM_BREAK_POINT && item->amount)
            item->flags &= ~ITEM_IS_SET;
}
