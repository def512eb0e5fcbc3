/* A line's last steps: its indent, number and margin character, and its turn to be output. */
#include "input/read.h"
#include "layout/line.h"
#include "modules.h"
#include "type/glyph.h"

#include <stdio.h>
#include <string.h>

static void add_motion(struct troff *troff, struct finished_line *line, distance width)
{
    items_add(&line->items, motion_item(troff, units_clamp(width)));
    line->width += width;
}

static void add_number(struct troff *troff, struct finished_line *line)
{
    enum { NUMBER_WIDTH = 3 };
    struct environment *environment = troff->environment;
    const struct settings *settings = &environment->settings;
    distance digit = environment->digit_width, gap = digit * settings->number_gap;
    distance room = digit * ((distance)NUMBER_WIDTH + settings->number_indent);
    units number = troff->environments.next_line_number;
    troff->environments.next_line_number = units_add(number, 1);
    if (number % settings->number_multiple != 0) {
        add_motion(troff, line, room + gap);
        return;
    }
    char text[INTEGER_TEXT_SIZE];
    snprintf(text, sizeof text, "%d", number);
    const char *digits = text + (number < 0);
    distance width = 0;
    for (const char *c = digits; *c; c++)
        width += environment->digits.data[*c - '0'].width;
    add_motion(troff, line, room - width);
    for (const char *c = digits; *c; c++)
        items_add_copies(&line->items, &environment->digits.data[*c - '0'], 1);
    line->width += width;
    add_motion(troff, line, gap);
}

/* `reach` is where the text ends, measured from the left margin. */
static void add_margin_character(struct troff *troff, struct finished_line *line, distance reach)
{
    struct environment *environment = troff->environment;
    const struct settings *settings = &environment->settings;
    if (!environment->margin_is_on && !environment->margin_is_due)
        return;
    distance gap = (distance)settings->line_length.now + settings->margin_distance - reach;
    if (gap > 0)
        add_motion(troff, line, gap);
    items_add_copies(&line->items, &environment->margin_character, 1);
    line->width += environment->margin_character.width;
    environment->margin_is_due = false;
}

/* Tell the driver of a device that reflows how the line is to be set. */
static void add_description(const struct troff *troff, struct finished_line *line,
                            const char *manner, units hang)
{
    const struct name *language = troff->scripts.language;
    char description[128];
    int length = snprintf(description, sizeof description, "html:line %s %d", manner, hang);
    if (language || troff->scripts.is_right_to_left)
        snprintf(description + length, sizeof description - (size_t)length, " %s %s",
                 troff->scripts.is_right_to_left ? "rtl" : "ltr",
                 language ? name_text(language) : "");
    struct item item = {
        .kind = ITEM_DEVICE_CONTROL, .variant = CONTROL_DESCRIPTION, .box = box_new(NULL, 0)};
    item.box->text = text_new();
    text_add_string(item.box->text, description);
    items_add(&line->items, item);
}

static const char *manner_of_line(const struct environment *environment)
{
    if (environment->line.is_centered)
        return "center";
    if (environment->line.is_flush_right)
        return "right";
    return environment->settings.fills ? "fill" : "nofill";
}

/* An empty line, which borrows the array that lines are assembled in. */
static struct finished_line begin(struct troff *troff)
{
    const struct settings *settings = &troff->environment->settings;
    return (struct finished_line){.items = troff->assembly,
                                  .spacing = settings->vertical_spacing.now,
                                  .post_spacing = settings_post_spacing(settings),
                                  .keeps_spacing = !settings->fills};
}

static void deliver(struct troff *troff, struct finished_line *line)
{
    struct environment *environment = troff->environment;
    struct finished_line waiting = *line;
    bool waits = troff->traps.has_sprung || environment->held_count;
    if (waits) {
        waiting.items = (struct items){0};
        items_move(&waiting.items, &line->items, 0);
        ARRAY_RESERVE(environment->held, environment->held_capacity, environment->held_count + 1);
        environment->held[environment->held_count++] = waiting;
    } else {
        diversion_add_line(troff, line);
    }
    troff->assembly = line->items;
}

void line_release_held(struct troff *troff)
{
    struct environment *environment = troff->environment;
    while (environment->held_first < environment->held_count && !troff->traps.has_sprung) {
        struct finished_line *line = &environment->held[environment->held_first++];
        diversion_add_line(troff, line);
        items_free(&line->items);
    }
    if (environment->held_first == environment->held_count)
        environment->held_first = environment->held_count = 0;
}

void line_output(struct troff *troff, struct item *items, size_t count, distance width)
{
    struct environment *environment = troff->environment;
    struct finished_line line = begin(troff);
    units indent = environment->line.indent;
    environment->previous_width = units_clamp(width);
    if (troff->device->reflows) {
        if (indent)
            add_motion(troff, &line, indent);
        add_description(troff, &line, manner_of_line(environment), environment->line.hang);
        indent = 0;
    }
    if (environment->unnumbered_lines > 0)
        environment->unnumbered_lines--;
    else if (environment->digits.count)
        add_number(troff, &line);
    if (indent)
        add_motion(troff, &line, indent);
    if (troff->scripts.has_directions)
        scripts_mark_direction(troff, &line, items, count, indent);
    items_reserve(&line.items, count);
    memcpy(line.items.data + line.items.count, items, count * sizeof *items);
    line.items.count += count;
    line.width += width;
    if (!troff->device->reflows)
        add_margin_character(troff, &line, indent + width);
    deliver(troff, &line);
}

void line_output_all(struct troff *troff)
{
    struct line *line = &troff->environment->line;
    size_t count = line->items.count;
    distance width = line->width;
    line->items.count = 0;
    line->width = 0;
    if (count) {
        line_output(troff, line->items.data, count, width);
        troff->environment->hyphenated_lines = 0;
    }
}

void line_output_title(struct troff *troff, struct items *items)
{
    struct finished_line line = begin(troff);
    if (troff->device->reflows) {
        bool is_in_trap = troff->control.trap_line_starts.length > troff->control.trap_floor;
        add_description(troff, &line, is_in_trap ? "running" : "title", 0);
    }
    if (troff->scripts.has_directions)
        scripts_mark_direction(troff, &line, NULL, 0, 0);
    items_move(&line.items, items, 0);
    line.width = troff->environment->settings.title_length.now;
    troff->environment->hyphenated_lines = 0;
    diversion_add_line(troff, &line);
    troff->assembly = line.items;
}

/* A number, or `old` where the argument is absent or a placeholder such as "x". */
static units read_or_keep(struct troff *troff, units old, bool is_relative)
{
    units value = old;
    if (has_argument(troff) && token_can_delimit(troff)) {
        while (troff->token.code != ' ' && !token_ends_line(troff))
            token_next(troff);
    } else if (has_argument(troff) && is_relative) {
        read_change(troff, NO_UNIT, &value);
    } else {
        value = read_integer_or(troff, old);
    }
    return value;
}

/* .nm [number [multiple [gap [indent]]]] */
static void number_lines(struct troff *troff)
{
    struct environment *environment = troff->environment;
    struct settings *settings = &environment->settings;
    items_truncate(&environment->digits, 0);
    if (!has_argument(troff))
        return;
    for (int digit = '0'; digit <= '9'; digit++) {
        struct item item;
        if (!character_to_item(troff, &troff->characters.ascii[digit], &item)) {
            items_truncate(&environment->digits, 0);
            return;
        }
        items_add(&environment->digits, item);
    }
    environment->digit_width = environment_fixed_space(troff, '0');
    units *next = &troff->environments.next_line_number;
    *next = at_least(troff, "the line number", read_or_keep(troff, *next, true), 0);
    units multiple = read_or_keep(troff, settings->number_multiple, false);
    if (multiple > 0)
        settings->number_multiple = multiple;
    else
        diagnose(troff, MSG_IGNORED_VALUE, "the interval between line numbers", multiple);
    settings->number_gap = read_or_keep(troff, settings->number_gap, false);
    settings->number_indent = read_or_keep(troff, settings->number_indent, false);
}

/* .nn [lines] */
static void skip_numbers(struct troff *troff)
{
    troff->environment->unnumbered_lines = (int)distance_max(read_integer_or(troff, 1), 0);
}

/* .mc [character [distance]] */
static void set_margin_character(struct troff *troff)
{
    struct environment *environment = troff->environment;
    skip_spaces(troff);
    struct character *character = token_character(troff);
    struct item item;
    if (!character) {
        environment->margin_is_on = false;
    } else if (character_to_item(troff, character, &item)) {
        item_release(&environment->margin_character);
        environment->margin_character = item;
        environment->margin_is_on = environment->margin_is_due = true;
        token_next(troff);
        if (has_argument(troff))
            read_horizontal(troff, 'm', &environment->settings.margin_distance);
    }
}

const struct request margin_requests[] = {
    {"mc", set_margin_character},
    {"nm", number_lines},
    {"nn", skip_numbers},
    {0},
};
