/* The path that most text takes: from a span of input to the line, with no call per character.
 * Whatever it cannot do it leaves in the input, for the general path. */
#include "layout/line.h"

/* Room for this many items is made at a time. */
enum { RUN_LIMIT = 128 };

/* The item that a single space between words makes; its kind is ITEM_GLYPH if it needs care. */
static struct item simple_space(struct troff *troff)
{
    const struct environment *environment = troff->environment;
    const struct line *line = &environment->line;
    if (line->tab.alignment || line->field.is_open || line->spreads ||
        troff->characters.space_is_dummy)
        return (struct item){.kind = ITEM_GLYPH};
    units width = environment_space_width(troff);
    return (struct item){
        .kind = ITEM_WORD_SPACE,
        .paint = environment->settings.paint,
        .width = width,
        .amount = width,
        .typed = {environment_scaled_space(troff, environment->settings.sentence_space_size), 1},
    };
}

static units kerning_between(struct troff *troff, struct sized_glyph *left,
                             const struct sized_glyph *right)
{
    units amount = left->kerning ? left->kerning[right->ascii] : KERNING_UNKNOWN;
    return amount == KERNING_UNKNOWN ? glyph_learn_kerning(troff, left, right) : amount;
}

/* Returns whether it stopped only for lack of room in the array. */
static bool add_run(struct troff *troff, const struct face *face, const struct item *space)
{
    struct environment *environment = troff->environment;
    struct line *line = &environment->line;
    struct frame *frame = troff->input.top;
    const bool *is_plain = troff->characters.is_plain;
    const uint32_t paint = environment->settings.paint;
    const distance room =
        environment->settings.fills && !environment->is_scratch ? line->room : INT64_MAX;
    const bool joins = face->joins;
    items_reserve(&line->items, RUN_LIMIT);
    struct item *item = line->items.data + line->items.count;
    const unsigned char *byte = frame->next;
    const unsigned char *end = frame->end - byte > RUN_LIMIT ? byte + RUN_LIMIT : frame->end;
    distance width = line->width;

    const struct item *last = item - 1;
    bool in_word = !item_is_space(last);
    bool can_join = last->kind == ITEM_GLYPH && last->glyph->face == face && last->paint == paint &&
                    !(last->flags & ITEM_MAY_BREAK);
    struct sized_glyph *left = can_join && joins ? last->glyph : NULL;
    for (; byte != end; byte++, item++) {
        if (!is_plain[*byte]) {
            if (*byte != ' ' || !in_word || width > room || space->kind != ITEM_WORD_SPACE)
                break;
            *item = *space;
            width += space->width;
            in_word = false;
            left = NULL;
            continue;
        }
        struct sized_glyph *glyph = face->ascii[*byte];
        if (!glyph)
            break;
        units kerning = left ? kerning_between(troff, left, glyph) : 0;
        if (kerning == KERNING_LIGATURE)
            break;
        *item = (struct item){.kind = ITEM_GLYPH,
                              .flags = kerning ? ITEM_IS_KERNED : 0,
                              .paint = paint,
                              .width = (units)((distance)glyph->width + kerning),
                              .amount = kerning,
                              .glyph = glyph};
        width += item->width;
        in_word = true;
        left = joins ? glyph : NULL;
    }
    line->items.count = (size_t)(item - line->items.data);
    line->width = width;
    frame->next = byte;
    return byte == end && end != frame->end;
}

void line_add_plain_text(struct troff *troff)
{
    const struct line *line = &troff->environment->line;
    const struct frame *frame = troff->input.top;
    if (frame->next == frame->end ||
        !(troff->characters.is_plain[*frame->next] || *frame->next == ' ') || !line->items.count ||
        line->is_interrupted)
        return;
    const struct item *last = items_last(&line->items);
    if (last->kind == ITEM_LEFT_CORRECTION ||
        (item_is_bound(last) && line->items.count > 1 && last[-1].kind == ITEM_LEFT_CORRECTION))
        return;
    const struct face *face = environment_face(troff);
    if (!face)
        return;
    struct item space = simple_space(troff);
    while (add_run(troff, face, &space))
        continue;
}

bool line_add_plain_token(struct troff *troff)
{
    struct frame *frame = troff->input.top;
    const unsigned char *next = frame->next--;
    if (!troff->environment->line.is_interrupted)
        line_start(troff->environment);
    line_add_plain_text(troff);
    if (frame->next >= next)
        return true;
    frame->next = next;
    return false;
}
