/* The table of escapes, and those for motions, measurements and tests. */
#include "language/escapes.h"

#include "input/copy.h"
#include "input/interpolate.h"
#include "input/read.h"
#include "language/interpreter.h"
#include "language/registers.h"
#include "layout/line.h"
#include "layout/tabs.h"
#include "type/measure.h"

bool escape_open(struct troff *troff, struct delimiter *delimiter)
{
    token_next(troff);
    if (!token_can_delimit(troff)) {
        diagnose(troff, MSG_BAD_DELIMITER, token_description(troff));
        return false;
    }
    *delimiter = delimiter_here(troff);
    token_next(troff);
    return true;
}

void escape_close(struct troff *troff, const struct delimiter *delimiter)
{
    if (!token_matches(troff, delimiter))
        diagnose(troff, MSG_UNCLOSED_DELIMITER, token_description(troff));
}

struct delimiter escape_open_text(struct troff *troff)
{
    token_next(troff);
    return delimiter_here(troff);
}

bool escape_read_number(struct troff *troff, int unit, bool is_relative, units *value)
{
    struct delimiter delimiter;
    if (!escape_open(troff, &delimiter) ||
        !(is_relative ? read_change(troff, unit, value) : read_number(troff, unit, value)))
        return false;
    escape_close(troff, &delimiter);
    return true;
}

bool escape_changed_setting(struct troff *troff)
{
    if (!troff->input.compatible)
        troff->control.line_has_input = true;
    return false;
}

/* \h'distance' \0 \| \^ */
static bool move_across(struct troff *troff, int letter)
{
    units width;
    if (letter != 'h')
        width = environment_fixed_space(troff, letter);
    else if (!escape_read_number(troff, 'm', false, &width))
        return false;
    token_set_item(troff, TOKEN_MOTION, motion_item(troff, round_horizontal(troff, width)));
    return true;
}

/* \v'distance' \d \u \r */
static bool move_down(struct troff *troff, int letter)
{
    units em = environment_em(troff);
    units amount = letter == 'd' ? em / 2 : letter == 'u' ? -(em / 2) : -em;
    if (letter == 'v' && !escape_read_number(troff, 'v', false, &amount))
        return false;
    return escape_yield(troff, (struct item){.kind = ITEM_VERTICAL_MOTION,
                                             .paint = troff->environment->settings.paint,
                                             .amount = round_vertical(troff, amount)});
}

/* \x'distance' */
static bool add_line_space(struct troff *troff, int letter)
{
    (void)letter;
    units amount;
    return escape_read_number(troff, 'v', false, &amount) &&
           escape_yield(troff, (struct item){.kind = ITEM_EXTRA_SPACING,
                                             .amount = round_vertical(troff, amount)});
}

/* \, */
static bool correct_left(struct troff *troff, int letter)
{
    (void)letter;
    return escape_yield(troff, (struct item){.kind = ITEM_LEFT_CORRECTION});
}

/* \k[register] */
static bool mark_position(struct troff *troff, int letter)
{
    (void)letter;
    struct name *name = read_escape_name(troff, false);
    troff->token.code = TOKEN_MARK;
    troff->token.name = name;
    return name != NULL;
}

/* \R'register value' */
static bool set_register(struct troff *troff, int letter)
{
    (void)letter;
    struct delimiter delimiter;
    struct name *name = escape_open(troff, &delimiter) ? read_word(troff, "register") : NULL;
    if (name && register_read_value(troff, name))
        escape_close(troff, &delimiter);
    return escape_changed_setting(troff);
}

/* \w'text' */
static bool measure_width(struct troff *troff, int letter)
{
    (void)letter;
    struct delimiter delimiter = escape_open_text(troff);
    struct environment *scratch = environment_enter_scratch(troff, &troff->environment->settings);
    while (token_next_within(troff, &delimiter))
        format_text(troff, delimiter.code);
    line_finish_tab(troff);
    units width = units_clamp(line_input_position(scratch));
    measure_items(troff, &scratch->line.items);
    if (troff->fitting.is_on)
        fitting_measure(troff, &scratch->line.items);
    environment_leave_scratch(troff);
    troff->control.line_has_input = false;
    input_push_number(troff, width);
    return false;
}

/* \A'text' */
static bool test_name(struct troff *troff, int letter)
{
    (void)letter;
    struct delimiter delimiter = escape_open_text(troff);
    bool is_empty = true, is_valid = true;
    while (token_next_within(troff, &delimiter)) {
        is_empty = false;
        is_valid &= is_ordinary(troff->token.code) || troff->token.code == TOKEN_UNICODE;
    }
    input_push_number(troff, is_valid && !is_empty);
    return false;
}

/* \B'text' */
static bool test_expression(struct troff *troff, int letter)
{
    (void)letter;
    struct delimiter delimiter;
    if (!escape_open(troff, &delimiter))
        return false;
    bool was_silenced = troff->diagnostics.errors_silenced;
    troff->diagnostics.errors_silenced = true;
    bool is_valid = read_strict_number(troff) && token_closes(troff, &delimiter);
    troff->diagnostics.errors_silenced = was_silenced;
    if (troff->token.code == '\n')
        input_push(troff, FRAME_TEXT, "\n", 1);
    else if (!token_closes(troff, &delimiter))
        while (token_next_within(troff, &delimiter))
            continue;
    input_push_number(troff, is_valid);
    return false;
}

/* \?text\? \a \t: input that is not interpreted until a diversion that holds it is read. */
static bool protect_text(struct troff *troff, int letter)
{
    struct box *box = box_new(NULL, 0);
    box->text = text_new();
    int byte = CODE_PROTECT;
    if (letter != '?')
        text_add_byte(box->text, letter == 't' ? '\t' : TOKEN_LEADER);
    else
        while ((byte = copy_get(troff)) != CODE_PROTECT && byte != '\n' && byte != INPUT_END)
            copy_add(troff, box->text, byte);
    box_weigh(box);
    if (byte == CODE_PROTECT)
        return escape_yield(troff, (struct item){.kind = ITEM_PROTECTED_TEXT, .box = box});
    diagnose(troff, MSG_UNCLOSED_PROTECTION);
    box_release(box);
    return false;
}

escape_function *escape_for(int letter)
{
    static escape_function *const functions[128] = {
        ['\''] = escape_character,
        ['('] = escape_character,
        [','] = correct_left,
        ['-'] = escape_character,
        ['0'] = move_across,
        ['?'] = protect_text,
        ['A'] = test_name,
        ['B'] = test_expression,
        ['C'] = escape_character,
        ['D'] = escape_drawing,
        ['F'] = escape_font,
        ['H'] = escape_height,
        ['L'] = escape_rule,
        ['M'] = escape_color,
        ['N'] = escape_character,
        ['O'] = escape_suppression,
        ['R'] = set_register,
        ['S'] = escape_slant,
        ['X'] = escape_device_control,
        ['Y'] = escape_device_macro,
        ['Z'] = escape_in_place,
        ['['] = escape_character,
        ['^'] = move_across,
        ['_'] = escape_character,
        ['`'] = escape_character,
        ['a'] = protect_text,
        ['b'] = escape_pile,
        ['d'] = move_down,
        ['f'] = escape_font,
        ['h'] = move_across,
        ['k'] = mark_position,
        ['l'] = escape_rule,
        ['m'] = escape_color,
        ['o'] = escape_pile,
        ['r'] = move_down,
        ['s'] = escape_size,
        ['t'] = protect_text,
        ['u'] = move_down,
        ['v'] = move_down,
        ['w'] = measure_width,
        ['x'] = add_line_space,
        ['z'] = escape_zero_width,
        ['|'] = move_across,
    };
    return letter < (int)COUNT_OF(functions) ? functions[letter] : NULL;
}
