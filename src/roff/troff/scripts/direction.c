/* The language and direction of text. Each finished line is given a mark with all that is needed to
 * order it when it is printed, however many diversions it passes through first. */
#include "font/installed.h"
#include "input/read.h"
#include "layout/line.h"
#include "modules.h"
#include "scripts/shaper.h"

#include <stdlib.h>
#include <string.h>

enum { CONTEXT_MAX = 64 };

/* What the bidirectional algorithm must know of a paragraph's earlier lines: the brackets and
 * embeddings that are open, and the last letter before each of them and after all. */
struct direction_context {
    const struct traits *characters[CONTEXT_MAX];
    size_t count;
};

static bool is_strong(const struct traits *traits)
{
    return traits->unicode.direction == DIRECTION_LEFT_TO_RIGHT ||
           traits->unicode.direction == DIRECTION_RIGHT_TO_LEFT;
}

static void close_context(struct direction_context *context, enum direction_class opener)
{
    for (size_t i = context->count; i-- > 0;)
        if (context->characters[i]->unicode.direction == opener) {
            context->count = i;
            return;
        }
}

static void extend_context(struct direction_context *context, const struct traits *traits)
{
    enum direction_class direction = traits->unicode.direction;
    if (direction == DIRECTION_CLOSES)
        close_context(context, DIRECTION_OPENS);
    if (direction == DIRECTION_CLOSING_BRACKET)
        close_context(context, DIRECTION_OPENING_BRACKET);
    if (!is_strong(traits) && direction != DIRECTION_OPENS &&
        direction != DIRECTION_OPENING_BRACKET)
        return;
    if (is_strong(traits) && context->count && is_strong(context->characters[context->count - 1]))
        context->count--;
    if (context->count < CONTEXT_MAX)
        context->characters[context->count++] = traits;
}

static const struct traits *traits_at(struct troff *troff, const struct item *item)
{
    struct character *character = item_character(item);
    const struct traits *traits = character ? traits_of(troff, character) : NULL;
    return traits && traits->code ? traits : NULL;
}

/* The first letter of what filling has left for the next line, or NULL. */
static const struct traits *next_letter(struct troff *troff, const struct item *item)
{
    const struct items *rest = &troff->environment->line.items;
    for (size_t i = 0; rest->count && i < CONTEXT_MAX && item + i < rest->data + rest->count; i++) {
        const struct traits *traits = traits_at(troff, item + i);
        if (traits && is_strong(traits))
            return traits;
    }
    return NULL;
}

static struct box *box_of_context(struct troff *troff, const struct item *items, size_t count)
{
    struct environment *environment = troff->environment;
    if (!environment->direction_context)
        environment->direction_context = memory_zeroed(1, sizeof(struct direction_context));
    struct direction_context *context = environment->direction_context;
    if (!environment->line.follows_break)
        context->count = 0;
    const struct traits *next = next_letter(troff, items + count);
    struct box *box = box_new(NULL, context->count + (next != NULL));
    for (size_t i = 0; i < context->count; i++)
        box->points[i] = (struct point){(units)context->characters[i]->code, 0};
    if (next)
        box->points[context->count] = (struct point){(units)next->code, 1};
    for (size_t i = 0; i < count; i++) {
        const struct traits *traits = traits_at(troff, &items[i]);
        if (traits)
            extend_context(context, traits);
    }
    environment->line.follows_break =
        environment->line.items.count || environment->line.drops_spaces;
    return box;
}

enum line_kind {
    LINE_OF_TEXT,
    LINE_PLACED, /* by its own motions, as a table's or picture's is */
    LINE_DIVERTED,
};

static enum line_kind kind_of(const struct item *items, size_t count, bool is_filled)
{
    bool has_text = false, is_placed = false;
    for (const struct item *item = items; item != items + count; item++) {
        if (!is_filled && (item->kind == ITEM_DIRECTION || item->kind == ITEM_LINE_SPACING))
            return LINE_DIVERTED;
        is_placed |= item->kind == ITEM_DRAWING || (item->kind == ITEM_MOTION && !item->variant &&
                                                    (!has_text || item->width < 0));
        has_text |= item_character(item) != NULL;
    }
    return has_text && (is_filled || !is_placed) ? LINE_OF_TEXT : LINE_PLACED;
}

static distance width_of(const struct item *items, size_t count)
{
    distance width = 0;
    while (count--)
        width += items[count].width;
    return width;
}

/* Such a line stays where it is, in whatever column the indent and line length make. */
static bool is_centered(const struct environment *environment, distance indent, distance width)
{
    distance before = indent - environment->settings.indent.now;
    return before > 0 && llabs(environment->line.length - indent - width - before) <= 1;
}

/* A line from a diversion has been given this indent, which counts from the right as its own does.
 * So a heading that is measured and then centred is still in the centre. */
static void place_diverted(const struct environment *outer, struct item *items, size_t count,
                           units indent)
{
    distance start = 0;
    for (struct item *item = items; item != items + count; start += item++->width) {
        if (item->kind != ITEM_DIRECTION)
            continue;
        if ((item->variant & (DIRECTION_MIRRORS | DIRECTION_IS_PLACED)) != DIRECTION_MIRRORS)
            return;
        distance width = width_of(items, count);
        units amount = is_centered(outer, indent, width)
                           ? units_add(width, -2 * start)
                           : units_add(outer->line.length, -2 * (indent + start));
        if (indent || amount < item->amount) {
            item->amount = amount;
            item->variant |= DIRECTION_IS_PLACED;
        }
        return;
    }
}

/* The length within which a line is mirrored. A quotation is set in from both margins, by an indent
 * and a shorter line; that is told from a narrower column by how much shorter it is. */
static units measure_of(struct troff *troff)
{
    const struct environment *environment = troff->environment;
    units *measure = &troff->scripts.measure, length = environment->line.length;
    const struct settings *settings = &environment->settings;
    /* An abstract has no full line before it. */
    if (settings->indent.now &&
        (distance)length + settings->indent.now == settings->title_length.now)
        return settings->title_length.now;
    distance inset = (distance)*measure - length;
    if (inset > 0 && inset <= (distance)settings->indent.now + 1)
        return *measure;
    if (!troff->diversion->outer || !*measure)
        *measure = length;
    return length;
}

void scripts_mark_direction(struct troff *troff, struct finished_line *line, struct item *items,
                            size_t count, units indent)
{
    const struct environment *environment = troff->environment;
    bool is_title = !items, is_filled = environment->settings.fills && !is_title;
    bool is_reversed = troff->scripts.is_right_to_left;
    enum line_kind kind = is_title ? LINE_PLACED : kind_of(items, count, is_filled);
    if (kind == LINE_DIVERTED) {
        if (is_reversed)
            place_diverted(environment, items, count, indent);
        return;
    }
    struct item mark = {.kind = ITEM_DIRECTION,
                        .variant = (is_filled || is_title ? DIRECTION_OVERRULES : 0) |
                                   (is_reversed ? DIRECTION_IS_RIGHT_TO_LEFT : 0),
                        .box = is_filled ? box_of_context(troff, items, count) : box_new(NULL, 0)};
    if (is_reversed && kind == LINE_OF_TEXT) {
        mark.variant |= DIRECTION_MIRRORS;
        distance width = width_of(items, count);
        mark.amount = is_centered(environment, indent, width)
                          ? units_clamp(width)
                          : units_add(measure_of(troff), -2 * (distance)indent);
    }
    items_add(&line->items, mark);
}

/* .textdirection [ltr|rtl] */
static void set_direction(struct troff *troff)
{
    const struct name *name = read_optional_word(troff);
    bool is_right_to_left = name && name_is(name, "rtl");
    if (name && !is_right_to_left && !name_is(name, "ltr")) {
        diagnose(troff, MSG_BAD_DIRECTION, name_text(name));
        return;
    }
    paragraph_settle(troff);
    if (troff->environment->line.items.count)
        line_break_if_asked(troff);
    troff->scripts.is_right_to_left = is_right_to_left;
    if (is_right_to_left && device_has_installed_fonts(troff->device) && shaper_load(troff))
        troff->scripts.has_directions = true;
}

/* .textlanguage [tag] */
static void set_language(struct troff *troff)
{
    enum { TAG_LONGEST = 35 };
    static const char allowed[] = "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789-";
    const struct name *name = read_optional_word(troff);
    if (name &&
        (name->key.length > TAG_LONGEST || name_text(name)[strspn(name_text(name), allowed)])) {
        diagnose(troff, MSG_BAD_LANGUAGE, name_text(name));
        return;
    }
    troff->scripts.language = name;
    mounts_changed(&troff->mounts);
}

static void spell_direction(struct troff *troff, struct buffer *text)
{
    buffer_add_string(text, troff->scripts.is_right_to_left ? "rtl" : "ltr");
}

static void spell_language(struct troff *troff, struct buffer *text)
{
    if (troff->scripts.language)
        buffer_add_string(text, name_text(troff->scripts.language));
}

const struct request script_requests[] = {
    {"textdirection", set_direction},
    {"textlanguage", set_language},
    {0},
};

const struct builtin script_registers[] = {
    {".textdirection", .spell = spell_direction},
    {".textlanguage", .spell = spell_language},
    {0},
};
