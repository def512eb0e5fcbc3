/* The escapes that draw, and those that build one item out of several. */
#include "input/read.h"
#include "language/escapes.h"
#include "language/interpreter.h"
#include "language/registers.h"
#include "layout/line.h"
#include "type/glyph.h"
#include "type/measure.h"

#include <stdlib.h>

struct coordinates {
    struct point *points;
    size_t capacity;
    size_t count; /* of numbers, two to a point */
};

static bool read_coordinates(struct troff *troff, const struct delimiter *delimiter, int command,
                             struct coordinates *list)
{
    for (; !token_matches(troff, delimiter); list->count++) {
        ARRAY_RESERVE(list->points, list->capacity, list->count / 2 + 2);
        struct point *point = &list->points[list->count / 2];
        int unit = command == 'f' || command == 't' ? 'u' : 'm';
        if (!(list->count % 2 ? read_vertical(troff, 'v', &point->y)
                              : read_horizontal(troff, unit, &point->x)))
            return false;
        skip_spaces(troff);
    }
    return true;
}

/* The number of points that the command gets. Missing coordinates are zero. */
static size_t check_coordinates(struct troff *troff, int command, struct coordinates *list)
{
    size_t wanted = command == 'a'                     ? 4
                    : command == 'l' || command == 'e' ? 2
                    : command == 'c' || command == 'f' ? 1
                                                       : 0;
    ARRAY_RESERVE(list->points, list->capacity, 2);
    if (wanted && list->count != wanted)
        diagnose(troff, MSG_BAD_DRAWING, command,
                 wanted == 1   ? "one number"
                 : wanted == 2 ? "two numbers"
                               : "four numbers");
    else if (command == '~' && list->count % 2)
        diagnose(troff, MSG_BAD_DRAWING, command, "pairs of numbers");
    if (wanted == 1)
        list->points[0].y = 0;
    return ((wanted ? wanted : list->count) + 1) / 2;
}

static struct item drawing_item(struct troff *troff, int command, struct coordinates *list)
{
    size_t count = check_coordinates(troff, command, list);
    const struct settings *settings = &troff->environment->settings;
    struct item item = {.kind = ITEM_DRAWING,
                        .variant = (uint16_t)command,
                        .paint = settings->paint,
                        .amount = settings->type.size.actual,
                        .box = box_new(NULL, count)};
    for (size_t i = 0; i < count; i++) {
        item.box->points[i] = list->points[i];
        item.width = units_add(item.width, list->points[i].x);
    }
    return item;
}

/* \D'command argument ...' */
bool escape_drawing(struct troff *troff, int letter)
{
    (void)letter;
    struct delimiter delimiter;
    if (!escape_open(troff, &delimiter))
        return false;
    int command = troff->token.code;
    struct coordinates list = {0};
    bool is_drawn = false;
    if (token_matches(troff, &delimiter) || !is_ordinary(command)) {
        diagnose(troff, MSG_EXPECTED, "a drawing command", token_description(troff));
    } else {
        token_next(troff);
        if (command == 'F')
            color_read_fill(troff);
        else
            is_drawn = read_coordinates(troff, &delimiter, command, &list);
    }
    while (!token_matches(troff, &delimiter) && !token_ends_line(troff))
        token_next(troff);
    if (is_drawn)
        escape_yield(troff, drawing_item(troff, command, &list));
    free(list.points);
    return is_drawn;
}

/* \l'length[character]' \L'length[character]' */
bool escape_rule(struct troff *troff, int letter)
{
    bool is_vertical = letter == 'L';
    struct delimiter delimiter;
    units length;
    if (!escape_open(troff, &delimiter) ||
        !(is_vertical ? read_vertical(troff, 'v', &length) : read_horizontal(troff, 'm', &length)))
        return false;
    if (troff->token.code == TOKEN_DUMMY || troff->token.code == TOKEN_TRANSPARENT_DUMMY)
        token_next(troff);
    struct character *character = NULL;
    if (!token_closes(troff, &delimiter)) {
        character = token_character(troff);
        if (!character)
            diagnose(troff, MSG_EXPECTED, "a character", token_description(troff));
        token_next(troff);
        escape_close(troff, &delimiter);
    }
    if (!character)
        character = character_called(troff, is_vertical ? "br" : "ru");
    return escape_yield(troff, rule_item(troff, is_vertical, length, character));
}

/* Add the current token, which should be a character or formatted material, to `items`. */
static void add_piece(struct troff *troff, int letter, struct items *items)
{
    int code = troff->token.code;
    struct character *character = token_character(troff);
    struct item item;
    if (character) {
        if (character_to_item(troff, character, &item))
            items_add(items, item);
    } else if (code == TOKEN_MOTION || (code == TOKEN_ITEM && letter == 'z')) {
        items_add(items, item_copy(&troff->token.item));
    } else if (code == TOKEN_FIXED_SPACE && letter == 'o') {
        items_add(items, motion_item(troff, environment_space_width(troff)));
    } else {
        diagnose(troff, MSG_NOT_ALLOWED_IN, token_description(troff), letter);
    }
}

static bool yield_box(struct troff *troff, enum item_kind kind, units width, struct items *items)
{
    struct item item = {.kind = kind, .width = width, .box = box_new(items, 0)};
    items_free(items);
    return escape_yield(troff, item);
}

/* \o'characters' \b'characters' */
bool escape_pile(struct troff *troff, int letter)
{
    struct delimiter delimiter = escape_open_text(troff);
    struct items items = {0};
    while (token_next_within(troff, &delimiter))
        add_piece(troff, letter, &items);
    units width = 0;
    for (size_t i = 0; i < items.count; i++)
        width = (units)distance_max(width, items.data[i].width);
    return yield_box(troff, letter == 'o' ? ITEM_OVERSTRIKE : ITEM_BRACKET, width, &items);
}

/* \zc */
bool escape_zero_width(struct troff *troff, int letter)
{
    struct items items = {0};
    token_next(troff);
    add_piece(troff, letter, &items);
    return items.count && yield_box(troff, ITEM_ZERO_WIDTH, 0, &items);
}

/* \Z'text' */
bool escape_in_place(struct troff *troff, int letter)
{
    struct delimiter delimiter = escape_open_text(troff);
    /* Unlike \w, changes of font and size last, so the text goes to a line of this environment. */
    struct environment *environment = troff->environment;
    struct line outer = environment->line;
    bool was_scratch = environment->is_scratch;
    environment->line = (struct line){0};
    environment->is_scratch = true;
    /* The line borrows the character before it, for registers such as .w to see. */
    const struct item dummy = {.kind = ITEM_DUMMY}, *last = items_last_character(&outer.items);
    if (last)
        items_add(&environment->line.items, *last);
    items_add(&environment->line.items, dummy);
    while (token_next_within(troff, &delimiter)) {
        int code = troff->token.code;
        if (code == '\t' || code == TOKEN_LEADER)
            diagnose(troff, MSG_NOT_ALLOWED_IN, token_description(troff), letter);
        else if (code == ' ')
            line_add_item(troff, motion_item(troff, environment_space_width(troff)));
        else if (code == TOKEN_MARK)
            register_set(troff, troff->token.name, units_clamp(outer.width - outer.input_start));
        else
            format_token(troff);
    }
    struct items items = environment->line.items;
    items.data[0] = dummy;
    environment->line = outer;
    environment->is_scratch = was_scratch;
    return yield_box(troff, ITEM_ZERO_WIDTH, 0, &items);
}
