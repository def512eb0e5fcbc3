#include "layout/diversion.h"

#include "input/read.h"
#include "language/macros.h"
#include "layout/line.h"
#include "modules.h"

#include <stdlib.h>

static struct leading leading_of(const struct finished_line *line)
{
    struct leading leading = {.before = line->spacing, .after = line->post_spacing};
    unsigned kinds = 0;
    const struct item *items = line->items.data;
    size_t left = line->items.count;
    for (; left >= 4; left -= 4, items += 4)
        kinds |= items[0].kind | items[1].kind | items[2].kind | items[3].kind;
    while (left)
        kinds |= items[--left].kind;
    leading.has_boxes = kinds & ITEM_DEFINED_CHARACTER;
    if (!(kinds & ITEM_EXTRA_SPACING))
        return leading;
    for (size_t i = 0; i < line->items.count; i++) {
        const struct item *item = &line->items.data[i];
        units *slot = NULL, size = item->amount < 0 ? -item->amount : item->amount;
        if (item->kind == ITEM_EXTRA_SPACING) {
            slot = item->amount < 0 ? &leading.extra_before : &leading.extra_after;
            size = (units)distance_max(size, *slot);
        } else if (item->kind == ITEM_LINE_SPACING && line->keeps_spacing) {
            slot = item->amount < 0 ? &leading.before : &leading.after;
        }
        if (slot)
            *slot = size;
    }
    return leading;
}

/* How far beyond the diversion's trap a move of this size would end, or -1 if it misses it. */
static distance overshoot(const struct troff *troff, distance amount)
{
    const struct diversion *diversion = troff->diversion;
    if (!troff->traps.are_enabled || !diversion->trap ||
        diversion->trap_position <= diversion->position)
        return -1;
    return distance_max(diversion->position + amount - diversion->trap_position, -1);
}

/* Make room for this many items, and for what ends a line. */
static void reserve_line(struct text *text, size_t count)
{
    text_reserve(text, count + 3);
    items_reserve(&text->items, count + 2);
}

static void collect_items(struct text *text, struct items *items)
{
    reserve_line(text, items->count);
    for (size_t i = 0; i < items->count; i++) {
        const struct item *item = &items->data[i];
        if (item->kind == ITEM_PROTECTED_TEXT) {
            text_add_text(text, item->box->text);
            item_release(item);
            reserve_line(text, items->count - i);
        } else {
            struct item *added = &text->items.data[text->items.count++];
            *added = *item;
            added->flags = item->flags | (item_is_space(item) ? ITEM_IS_SET : 0);
            text->bytes[text->length++] = CODE_ITEM;
        }
    }
    items->count = 0;
}

static void divert_line(struct troff *troff, struct finished_line *line, struct leading leading)
{
    struct diversion *diversion = troff->diversion;
    diversion->widest = units_clamp(distance_max(diversion->widest, line->width));
    distance depth = (distance)leading.before + leading.extra_before + leading.extra_after;
    distance beyond = overshoot(troff, depth + leading.after);
    if (beyond >= 0) {
        troff->traps.truncated = (units)distance_min(beyond, leading.after);
        leading.after -= troff->traps.truncated;
        trap_spring(troff, diversion->trap);
    }
    collect_items(diversion->text, &line->items);
    text_add_item(diversion->text,
                  (struct item){.kind = ITEM_LINE_SPACING, .amount = -leading.before});
    text_add_item(diversion->text,
                  (struct item){.kind = ITEM_LINE_SPACING, .amount = leading.after});
    text_add_byte(diversion->text, '\n');
    diversion->high_water =
        units_clamp(distance_max(diversion->high_water, diversion->position + depth));
    diversion->position = units_add(diversion->position + depth, leading.after);
}

/* How much lower the line must be set. The first one that has a glyph ends the occupation. */
static units avoid_occupied(struct diversion *diversion, const struct finished_line *line)
{
    const struct occupied area = diversion->occupied;
    distance start = 0;
    size_t i = 0;
    for (; i < line->items.count && !item_character(&line->items.data[i]); i++)
        start += line->items.data[i].width;
    if (i == line->items.count)
        return 0;
    diversion->occupied.bottom = 0;
    bool collides = diversion->position >= area.top && diversion->position < area.bottom &&
                    start < area.right && line->width > area.left;
    return collides ? area.bottom - diversion->position : 0;
}

void diversion_add_line(struct troff *troff, struct finished_line *line)
{
    struct leading leading = leading_of(line);
    count_work(troff, (int64_t)line->items.count);
    if (troff->diversion->occupied.bottom)
        leading.before = units_add(leading.before, avoid_occupied(troff->diversion, line));
    troff->diversion->ignores_space = false;
    troff->diversion->last_extra_space = leading.extra_after;
    if (troff->diversion->text)
        divert_line(troff, line, leading);
    else
        page_add_line(troff, line, leading);
}

void diversion_space(struct troff *troff, units amount, bool is_forced)
{
    struct diversion *diversion = troff->diversion;
    if (!diversion->text) {
        page_space(troff, amount, is_forced);
        return;
    }
    distance beyond = overshoot(troff, amount);
    if (beyond >= 0) {
        troff->traps.truncated = units_clamp(beyond);
        amount = units_add(amount, -beyond);
        trap_spring(troff, diversion->trap);
    }
    amount = (units)distance_max(amount, -diversion->position);
    text_add_item(diversion->text, (struct item){.kind = ITEM_DIVERTED_SPACE, .amount = amount});
    diversion->position = units_add(diversion->position, amount);
}

/* Space that follows a break is dropped if the break has sprung a trap. */
static void space_after_break(struct troff *troff, units amount)
{
    if (troff->traps.has_sprung || troff->diversion->ignores_space)
        troff->traps.truncated = units_add(troff->traps.truncated, amount);
    else
        diversion_space(troff, amount, false);
}

void diversion_add_blank_line(struct troff *troff)
{
    line_break(troff);
    space_after_break(troff, troff->environment->settings.vertical_spacing.now);
}

units diversion_room(struct troff *troff)
{
    const struct diversion *diversion = troff->diversion;
    units end = troff->page.length;
    if (!diversion->text)
        trap_next(troff, diversion->position, &end);
    else if (diversion->trap && diversion->trap_position > diversion->position)
        end = diversion->trap_position;
    else
        return round_vertical(troff, UNITS_MAX - troff->vertical_quantum);
    return units_add(end, -diversion->position);
}

/* A box sets the collected line aside, and starts its own. */
static void swap_lines(struct environment *environment, struct diversion *diversion)
{
    struct line *line = &environment->line, *other = &diversion->outer_line;
    struct line old = *line;
    *line = *other;
    *other = old;
    line->input_start = old.input_start;
    line->drops_spaces = old.drops_spaces;
}

static void begin(struct troff *troff, struct name *name, bool appends, bool is_box)
{
    limits_count_memory(sizeof(struct diversion));
    struct diversion *diversion = memory_zeroed(1, sizeof *diversion);
    diversion->outer = troff->diversion;
    diversion->name = name;
    diversion->text = text_new();
    if (appends && name->macro && name->macro->text)
        diversion->appended = text_retain(name->macro->text);
    diversion->is_box = is_box;
    troff->diversion = diversion;
    if (is_box) {
        swap_lines(troff->environment, diversion);
        line_start(troff->environment);
    }
}

static void end(struct troff *troff, bool is_box)
{
    struct diversion *diversion = troff->diversion;
    if (is_box)
        swap_lines(troff->environment, diversion);
    items_free(&diversion->outer_line.items);
    if (diversion->appended) {
        macro_replace(diversion->name, diversion->appended);
        text_add_text(macro_open(diversion->name, true), diversion->text);
        text_release(diversion->text);
    } else {
        macro_replace(diversion->name, diversion->text);
    }
    troff->results.diversion_width = diversion->widest;
    troff->results.diversion_height = diversion->position;
    troff->diversion = diversion->outer;
    limits_count_memory(-(ptrdiff_t)sizeof *diversion);
    free(diversion);
}

void diversions_end_all(struct troff *troff)
{
    while (troff->diversion->outer) {
        diagnose(troff, MSG_UNENDED_DIVERSION, name_text(troff->diversion->name));
        end(troff, false);
    }
}

static void divert(struct troff *troff, bool appends, bool is_box)
{
    struct name *name = read_optional_name(troff);
    if (name)
        begin(troff, name, appends, is_box);
    else if (troff->diversion->outer)
        end(troff, is_box);
    else
        diagnose(troff, MSG_NO_DIVERSION);
}

/* .di [name], and its kin */
static void divert_anew(struct troff *troff)
{
    divert(troff, false, false);
}

static void divert_to_end(struct troff *troff)
{
    divert(troff, true, false);
}

static void box_anew(struct troff *troff)
{
    divert(troff, false, true);
}

static void box_to_end(struct troff *troff)
{
    divert(troff, true, true);
}

static units read_distance(struct troff *troff)
{
    units amount;
    if (!has_argument(troff) || !read_vertical(troff, 'v', &amount))
        amount = troff->environment->settings.vertical_spacing.now;
    skip_to_line_end(troff);
    return amount;
}

/* .sp [distance]. The break comes first, since the distance may depend on it, but any trap that it
 * springs must wait until the argument has been read. */
static void add_space(struct troff *troff)
{
    troff->traps.are_postponed = true;
    if (troff->control.breaks)
        line_break(troff);
    units amount = read_distance(troff);
    traps_resume(troff);
    space_after_break(troff, amount);
}

/* .ne [distance] */
static void need_space(struct troff *troff)
{
    units needed = read_distance(troff), room = diversion_room(troff);
    if (room >= needed)
        return;
    troff->traps.truncated = -room;
    troff->traps.needed = needed;
    diversion_space(troff, room, true);
}

/* .sv [distance] */
static void save_space(struct troff *troff)
{
    units amount = read_distance(troff);
    if (diversion_room(troff) > amount)
        diversion_space(troff, amount, true);
    else
        troff->diversion->saved_space = amount;
}

/* .os */
static void output_saved_space(struct troff *troff)
{
    units amount = troff->diversion->saved_space;
    troff->diversion->saved_space = 0;
    skip_to_line_end(troff);
    if (amount > 0)
        diversion_space(troff, amount, true);
}

/* .occupy depth width */
static void occupy_area(struct troff *troff)
{
    units top = troff->diversion->position, left = troff->environment->settings.indent.now;
    units depth, width;
    if (read_vertical(troff, 'v', &depth) && read_horizontal(troff, 'm', &width))
        troff->diversion->occupied =
            (struct occupied){top, units_add(top, depth), left, units_add(left, width)};
}

/* .ns */
static void ignore_space(struct troff *troff)
{
    troff->diversion->ignores_space = true;
}

/* .rs */
static void restore_space(struct troff *troff)
{
    troff->diversion->ignores_space = false;
}

/* .mk [register] */
static void mark_position(struct troff *troff)
{
    struct diversion *diversion = troff->diversion;
    struct name *name = read_optional_name(troff);
    if (name)
        register_set(troff, name, diversion->text ? diversion->position : troff->page.baseline);
    else
        diversion->mark = diversion->position;
}

/* .rt [position] */
static void return_upward(struct troff *troff)
{
    const struct diversion *diversion = troff->diversion;
    units target = diversion->mark, amount;
    if (has_argument(troff) && troff->token.code == '-') {
        token_next(troff);
        if (read_vertical(troff, 'v', &amount))
            target = units_add(diversion->position, -amount);
    } else if (has_argument(troff) && read_vertical(troff, 'v', &amount)) {
        target = amount < 0 ? diversion->position : amount;
    }
    skip_to_line_end(troff);
    if (target < diversion->position)
        diversion_space(troff, units_add(target, -diversion->position), false);
}

const struct request diversion_requests[] = {
    {"box", box_anew},          {"boxa", box_to_end},
    {"da", divert_to_end},      {"di", divert_anew},
    {"mk", mark_position},      {"ne", need_space},
    {"ns", ignore_space},       {"occupy", occupy_area},
    {"os", output_saved_space}, {"rs", restore_space},
    {"rt", return_upward},      {"sp", add_space},
    {"sv", save_space},         {0},
};
