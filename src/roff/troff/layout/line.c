#include "layout/line.h"

#include "input/copy.h"
#include "layout/hyphenation.h"
#include "layout/tabs.h"
#include "type/fallback.h"
#include "type/glyph.h"
#include "type/measure.h"

void line_take_indent(struct environment *environment)
{
    struct line *line = &environment->line;
    line->indent = environment->has_temporary_indent ? environment->temporary_indent
                                                     : environment->settings.indent.now;
    line->hang = units_add(environment->settings.indent.now, -line->indent);
    line->is_centered = line->is_flush_right = false;
    environment->has_temporary_indent = false;
    line->length = environment->settings.line_length.now;
    line->room = units_add(line->length, -line->indent);
}

void line_start(struct environment *environment)
{
    struct line *line = &environment->line;
    if (line->items.count)
        return;
    line->drops_spaces = false;
    line->width = 0;
    items_add(&line->items, (struct item){.kind = ITEM_LINE_START});
    line_take_indent(environment);
}

void line_add_item(struct troff *troff, struct item item)
{
    struct line *line = &troff->environment->line;
    if (item_is_space(&item) && (line->tab.alignment || line->field.is_open))
        item.flags |= ITEM_IS_SET;
    if (line->is_interrupted) {
        item_release(&item);
    } else if (line->drops_spaces && !line->items.count && item_stretches(&item)) {
        line->input_start -= item.width;
    } else {
        line_start(troff->environment);
        items_add(&line->items, item);
        line->width += item.width;
    }
}

struct item device_control_item(struct troff *troff, struct text *text)
{
    struct item item = {.kind = ITEM_DEVICE_CONTROL, .paint = troff->environment->settings.paint};
    struct face *face = environment_face(troff);
    item.box = box_new(NULL, 0);
    item.box->text = text;
    item.box->face = face;
    if (troff->writer.tells_origins)
        item.box->origin = input_location(&troff->input);
    box_weigh(item.box);
    return item;
}

/* Whether the character has done its work as part of a field. */
static bool add_marker(struct troff *troff, const struct character *character)
{
    const struct characters *characters = &troff->characters;
    struct environment *environment = troff->environment;
    if (character == characters->field_delimiter && !environment->is_scratch)
        line_toggle_field(troff);
    else if (character == characters->field_padding && environment->line.field.is_open)
        line_add_padding(troff);
    else if (character == environment->settings.hyphen_indicator)
        line_add_hyphenation_point(troff);
    else
        return false;
    return true;
}

/* On a terminal an accent shares the cell of the glyph before it. */
static bool add_accent(struct troff *troff, const struct character *accent)
{
    struct item *last = items_last(&troff->environment->line.items);
    uint32_t codes[GLYPH_CODES_MAX];
    size_t count = last->kind == ITEM_GLYPH ? character_codes(last->glyph->character, codes) : 0;
    if (!troff->device->is_unicode || count == 0 || count == GLYPH_CODES_MAX)
        return false;
    codes[count] = character_code_point(accent);
    struct sized_glyph *glyph =
        face_glyph(troff, last->glyph->face, character_of_codes(troff, codes, count + 1));
    if (!glyph || glyph->width != last->glyph->width)
        return false;
    last->glyph = glyph;
    return true;
}

void line_add_character(struct troff *troff, struct character *character)
{
    struct line *line = &troff->environment->line;
    if (line->is_interrupted || (character->is_marker && add_marker(troff, character)))
        return;
    if (character->translation == TO_HYPHENATION_POINT) {
        line_add_hyphenation_point(troff);
        return;
    }
    line_start(troff->environment);
    if (!character->ascii && (character->is_invisible || !character->is_sorted) &&
        scripts_add_invisible(troff, character))
        return;
    if (troff->fitting.is_on && fitting_respells(character->ascii))
        character = fitting_plain_form(troff, character);
    struct item item;
    if ((character->is_accent && add_accent(troff, character)) ||
        !character_to_item(troff, character, &item))
        return;
    if (item_character(&item) && (character_resolved(character)->flags & BREAK_FLAGS))
        item.flags |= ITEM_MAY_BREAK;
    if (troff->mounts.fallback && !character->ascii)
        line->width += fallback_match_greek(troff, &line->items, &item);
    if (item.kind != ITEM_GLYPH)
        line_add_item(troff, item);
    else if (!troff->scripts.has_outlines || !scripts_add_glyph(troff, item))
        line->width += glyphs_add(troff, &line->items, item);
}

void line_add_hyphenation_point(struct troff *troff)
{
    struct line *line = &troff->environment->line;
    if (line->is_interrupted)
        return;
    line_start(troff->environment);
    struct item *last = items_last(&line->items);
    if (last->kind == ITEM_ITALIC_CORRECTION && line->items.count > 1)
        last--;
    if (!item_face(last))
        items_add(&line->items, (struct item){.kind = ITEM_NO_HYPHENATION});
    else if (hyphen_after(troff, last))
        last->flags |= ITEM_HAS_HYPHEN;
}

void line_add_italic_correction(struct troff *troff)
{
    struct line *line = &troff->environment->line;
    units width = line->items.count ? item_italic_correction(items_last(&line->items)) : 0;
    if (width) {
        items_add(&line->items, (struct item){.kind = ITEM_ITALIC_CORRECTION, .width = width});
        line->width += width;
    }
}

void line_interrupt(struct troff *troff)
{
    if (troff->environment->is_scratch)
        return;
    line_add_item(troff, (struct item){.kind = ITEM_TRANSPARENT_DUMMY});
    troff->environment->line.is_interrupted = true;
}

/* Add a space `width` wide, or widen the one that ends the line. */
static void add_word_space(struct troff *troff, units width, struct item typed)
{
    struct line *line = &troff->environment->line;
    struct item *last = items_last(&line->items);
    if (troff->characters.space_is_dummy)
        width = 0;
    if (last && item_is_space(last) && last->kind != ITEM_UNBREAKABLE_SPACE) {
        last->width = units_add(last->width, width);
        if (last->kind == ITEM_WORD_SPACE)
            last->typed.count = units_add(last->typed.count, 1);
        line->width += width;
        return;
    }
    typed.kind = ITEM_WORD_SPACE;
    typed.paint = troff->environment->settings.paint;
    typed.width = width;
    line_add_item(troff, typed);
    if (line->width - width > line->room || line->spreads)
        line_fill(troff, line->spreads ? SPREADS : AFTER_SPACE, width);
    line->spreads = false;
}

void line_add_sized_space(struct troff *troff, units width, units sentence_width)
{
    struct line *line = &troff->environment->line;
    if (line->is_interrupted)
        return;
    if (line->field.is_open && !troff->characters.field_padding) {
        line_add_padding(troff);
        return;
    }
    /* The second space after a sentence is a sentence space. */
    const struct item *last = items_last(&line->items);
    bool is_second = last && item_stretches(last) && last->kind != ITEM_UNBREAKABLE_SPACE &&
                     last->width == width &&
                     items_end_sentence(&line->items, line->items.count - 1);
    add_word_space(troff, is_second ? sentence_width : width,
                   (struct item){.amount = width, .typed = {sentence_width, 1}});
}

static units sentence_space_width(struct troff *troff)
{
    return environment_scaled_space(troff, troff->environment->settings.sentence_space_size);
}

void line_add_space(struct troff *troff)
{
    line_add_sized_space(troff, environment_space_width(troff), sentence_space_width(troff));
}

static void add_newline_space(struct troff *troff)
{
    const struct items *items = &troff->environment->line.items;
    units width = environment_space_width(troff), sentence_width = sentence_space_width(troff);
    bool ends_sentence = items_end_sentence(items, items->count);
    add_word_space(troff, ends_sentence ? units_add(width, sentence_width) : width,
                   (struct item){.variant = SPACE_NEWLINE,
                                 .amount = width,
                                 .typed = {sentence_width, 1 + ends_sentence}});
}

/* The next item of the input, if one comes next and needs only to be added to the line. */
static const struct item *next_diverted(const struct troff *troff)
{
    const struct frame *frame = troff->input.top;
    if (frame->next == frame->end || *frame->next != CODE_ITEM)
        return NULL;
    const struct item *item = frame->next_item;
    bool acts = item->kind == ITEM_DIVERTED_SPACE || item->kind == ITEM_COPIED_FILE ||
                (item->flags & ITEM_IS_UNFORMATTED);
    return acts ? NULL : item;
}

/* Take the glyphs and word spaces that come next in a diversion, where no line can break. */
static void add_diverted_words(struct troff *troff)
{
    struct frame *frame = troff->input.top;
    struct line *line = &troff->environment->line;
    const unsigned char *byte = frame->next;
    const struct item *first = frame->next_item;
    size_t count = 0;
    distance width = 0;
    for (; byte != frame->end && *byte == CODE_ITEM; byte++, count++) {
        if (first[count].kind > ITEM_WORD_SPACE || (first[count].flags & ITEM_IS_UNFORMATTED))
            break;
        width += first[count].width;
    }
    if (count == 0)
        return;
    items_reserve(&line->items, count);
    memcpy(line->items.data + line->items.count, first, count * sizeof *first);
    line->items.count += count;
    line->width += width;
    frame->next = byte;
    frame->next_item += count;
}

void line_add_diverted(struct troff *troff, const struct item *item)
{
    const struct environment *environment = troff->environment;
    const struct line *line = &environment->line;
    for (distance bound_width = 0;;) {
        line_add_item(troff, item_copy(item));
        bound_width += line->is_interrupted ? 0 : item->width;
        if (!environment->settings.fills && line->items.count && !line->is_interrupted &&
            !line->tab.alignment && !line->field.is_open)
            add_diverted_words(troff);
        const struct item *next = next_diverted(troff);
        if (!next || !item_is_bound(next)) {
            if (environment->settings.fills && line->width - bound_width > line->room) {
                line_fill(troff, INSIDE_WORD, bound_width);
                return;
            }
            bound_width = 0;
        }
        if (!next)
            return;
        input_get(troff);
        item = input_take_item(troff);
    }
}

void line_drop_trailing_spaces(struct line *line)
{
    while (line->items.count && item_stretches(items_last(&line->items)))
        line->width -= line->items.data[--line->items.count].width;
}

/* Move the line right by this share, 1 or 1/2, of its slack, and count it off. */
static void align(struct troff *troff, int *lines_left, int divisor)
{
    struct line *line = &troff->environment->line;
    --*lines_left;
    if (troff->device->reflows)
        *(divisor == 2 ? &line->is_centered : &line->is_flush_right) = true;
    else if (line->width < line->room)
        line->indent = units_add(line->indent, units_divide(line->room - line->width, divisor,
                                                            troff->horizontal_quantum));
}

static void count_for_input_trap(struct troff *troff)
{
    struct environment *environment = troff->environment;
    if (environment->input_trap_lines > 0 &&
        !(environment->input_trap_skips_continued && environment->line.was_interrupted) &&
        --environment->input_trap_lines == 0)
        trap_spring(troff, environment->input_trap);
}

void line_end_input(struct troff *troff)
{
    struct environment *environment = troff->environment;
    struct line *line = &environment->line;
    if (environment->underlined_lines > 0 && --environment->underlined_lines == 0)
        line_end_underlining(troff);
    if (line->field.is_open)
        line_toggle_field(troff);
    line_finish_tab(troff);
    line_drop_trailing_spaces(line);

    line->was_interrupted = line->is_interrupted;
    line->was_interrupted_at_end = line->is_interrupted && troff->page.ending.has_begun;
    line->is_interrupted = false;
    if (!line->was_interrupted) {
        bool is_aligned = environment->centered_lines > 0 || environment->right_aligned_lines > 0;
        if (environment->centered_lines > 0)
            align(troff, &environment->centered_lines, 2);
        else if (is_aligned)
            align(troff, &environment->right_aligned_lines, 1);
        if (is_aligned || !environment->settings.fills)
            line_output_all(troff);
        else
            add_newline_space(troff);
    }
    line->input_start = line->width;
    count_for_input_trap(troff);
}
