/* The path that most text takes: from a span of input to the line, with no call per character.
 * Whatever it cannot do it leaves in the input, for the general path. */
#include "layout/line.h"

/* Room for this many items is made at a time. */
enum { RUN_LIMIT = 128 };

/* The item that a single space between words makes. False if it needs care. */
static bool make_simple_space(struct troff *troff, struct item *space)
{
    const struct environment *environment = troff->environment;
    const struct line *line = &environment->line;
    if (line->tab.alignment || line->field.is_open || line->spreads ||
        troff->characters.space_is_dummy)
        return false;
    units width = environment_space_width(troff);
    *space = (struct item){
        .kind = ITEM_WORD_SPACE,
        .paint = environment->settings.paint,
        .width = width,
        .amount = width,
        .typed = {environment_scaled_space(troff, environment->settings.sentence_space_size), 1},
    };
    return true;
}

/* Where a run of text has got to. */
struct run {
    const unsigned char *byte, *end;
    struct item *item;
    distance width;
    const units *kerning; /* the row of the glyph before */
};

/* Add glyphs for as long as they and their kerning are known. */
static inline void add_letters(struct run *run, const bool *is_plain, const struct face *face,
                               uint32_t paint)
{
    for (; run->byte != run->end && is_plain[*run->byte]; run->byte++) {
        struct sized_glyph *glyph = face->ascii[*run->byte];
        units kerning = run->kerning[*run->byte];
        if (!glyph || kerning <= KERNING_LIGATURE)
            break;
        units width = (units)((distance)glyph->width + kerning);
        run->width += width;
        run->kerning = glyph->kerning;
        struct item *item = run->item++;
        item->kind = ITEM_GLYPH;
        item->flags = kerning ? ITEM_IS_KERNED : 0;
        item->variant = 0;
        item->paint = paint;
        item->width = width;
        item->amount = kerning;
        item->glyph = glyph;
    }
}

/* The run has stopped at a plain byte. Returns whether that was only for want of its kerning. */
static bool learn_kerning(struct troff *troff, const struct face *face, struct run *run)
{
    const struct sized_glyph *right = face->ascii[*run->byte];
    if (!right || run->kerning[*run->byte] != KERNING_UNKNOWN)
        return false;
    run->kerning = glyph_learn_kerning(troff, run->item[-1].glyph, right);
    return true;
}

/* Returns whether it stopped only for lack of room in the array. */
static bool add_run(struct troff *troff, const struct face *face)
{
    struct environment *environment = troff->environment;
    struct line *line = &environment->line;
    struct frame *frame = troff->input.top;
    const bool *is_plain = troff->characters.is_plain;
    const uint32_t paint = environment->settings.paint;
    const distance room =
        environment->settings.fills && !environment->is_scratch ? line->room : INT64_MAX;
    items_reserve(&line->items, RUN_LIMIT);
    const struct item *last = items_last(&line->items);
    bool can_join = last->kind == ITEM_GLYPH && last->glyph->face == face && last->paint == paint &&
                    !(last->flags & ITEM_MAY_BREAK);
    struct run run = {
        .byte = frame->next,
        .end = frame->end - frame->next > RUN_LIMIT ? frame->next + RUN_LIMIT : frame->end,
        .item = line->items.data + line->items.count,
        .width = line->width,
        .kerning = can_join ? last->glyph->kerning : NO_KERNING,
    };
    for (struct item space = {.kind = ITEM_GLYPH};;) {
        add_letters(&run, is_plain, face, paint);
        if (run.byte == run.end)
            break;
        if (*run.byte != ' ') {
            if (is_plain[*run.byte] && learn_kerning(troff, face, &run))
                continue;
            break;
        }
        if (item_is_space(run.item - 1) || run.width > room ||
            (space.kind != ITEM_WORD_SPACE && !make_simple_space(troff, &space)))
            break;
        *run.item++ = space;
        run.width += space.width;
        run.kerning = NO_KERNING;
        run.byte++;
    }
    line->items.count = (size_t)(run.item - line->items.data);
    line->width = run.width;
    frame->next = run.byte;
    return run.byte == run.end && run.end != frame->end;
}

void line_add_plain_text(struct troff *troff, int stop)
{
    const struct line *line = &troff->environment->line;
    const struct frame *frame = troff->input.top;
    if (frame->next == frame->end ||
        !(troff->characters.is_plain[*frame->next] || *frame->next == ' ') || !line->items.count ||
        line->is_interrupted)
        return;
    const struct item *last = items_last(&line->items);
    if (last->kind == ITEM_LEFT_CORRECTION || (last->flags & ITEM_IS_SHAPED) ||
        (item_is_bound(last) && line->items.count > 1 && last[-1].kind == ITEM_LEFT_CORRECTION))
        return;
    const struct face *face = environment_face(troff);
    if (!face || stop == ' ')
        return;
    bool *stop_is_plain = &troff->characters.is_plain[stop], was_plain = *stop_is_plain;
    *stop_is_plain = false;
    while (add_run(troff, face))
        continue;
    *stop_is_plain = was_plain;
}

bool line_add_plain_token(struct troff *troff, int stop)
{
    struct frame *frame = troff->input.top;
    const unsigned char *next = frame->next--;
    if (!troff->environment->line.is_interrupted)
        line_start(troff->environment);
    line_add_plain_text(troff, stop);
    if (frame->next >= next)
        return true;
    frame->next = next;
    return false;
}
