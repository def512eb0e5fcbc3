#include "input/interpolate.h"

#include "base/sandbox.h"
#include "input/copy.h"
#include "input/scan.h"
#include "language/macros.h"
#include "language/registers.h"

#include <stdlib.h>

/* Like copy_get, except that \E has the force of an escape character. */
static int get_name_byte(struct troff *troff)
{
    int byte = copy_get(troff);
    while (byte == CODE_DEFERRED_ESCAPE && troff->syntax.escape != NO_ESCAPE) {
        int letter = input_get(troff);
        if (letter != '$' && letter != '*' && letter != 'n' && letter != 'g' && letter != 'V') {
            if (letter != INPUT_END)
                input_unget(troff);
            return troff->syntax.escape;
        }
        interpolate(troff, letter);
        byte = copy_get(troff);
    }
    return byte;
}

static bool is_name_byte(int byte)
{
    if (byte > ' ')
        return byte < CODE_MODERN;
    return byte > TOKEN_LEADER && (byte < '\b' || byte == '\f');
}

static bool check_name_byte(struct troff *troff, int byte)
{
    if (is_name_byte(byte))
        return true;
    if (byte == INPUT_END) {
        diagnose(troff, MSG_UNFINISHED_ESCAPE);
        return false;
    }
    if (byte == '\n')
        input_unget(troff);
    diagnose(troff, MSG_BAD_ESCAPE_NAME,
             byte == '\n'               ? "a newline"
             : byte == ' '              ? "a space"
             : byte == '\t'             ? "a tab"
             : code_escape_letter(byte) ? "another escape sequence"
                                        : "a control character");
    return false;
}

/* Add the character that begins with `byte` to the name being read. */
static bool add_character(struct troff *troff, int byte)
{
    if (!check_name_byte(troff, byte))
        return false;
    struct buffer *bytes = &troff->input.name_bytes;
    buffer_add_byte(bytes, byte);
    struct frame *frame = troff->input.top;
    while (byte >= 0xC0 && frame->next != frame->end && (*frame->next & 0xC0) == 0x80)
        buffer_add_byte(bytes, *frame->next++);
    return true;
}

/* Take the bytes from `start` off the stack of names. */
static struct name *finish_name(struct troff *troff, size_t start, bool is_valid)
{
    struct buffer *bytes = &troff->input.name_bytes;
    size_t length = bytes->length - start;
    bytes->length = start;
    if (!is_valid)
        return NULL;
    return name_of_text(&troff->dictionary, length ? bytes->data + start : "", length);
}

static inline bool is_plain_name_byte(const struct troff *troff, int byte)
{
    return byte > ' ' && troff->syntax.literal[byte];
}

struct name *read_two_character_name(struct troff *troff)
{
    struct frame *frame = troff->input.top;
    const unsigned char *text = frame->next;
    if (frame->end - text >= 2 && is_plain_name_byte(troff, text[0]) &&
        is_plain_name_byte(troff, text[1])) {
        frame->next += 2;
        return name_of_pair(&troff->dictionary, text);
    }
    size_t start = troff->input.name_bytes.length;
    bool is_valid = true;
    for (int i = 0; i < 2 && is_valid; i++)
        is_valid = add_character(troff, get_name_byte(troff));
    return finish_name(troff, start, is_valid);
}

static NEVER_INLINE struct name *gather_bracketed_name(struct troff *troff, bool may_be_empty,
                                                       bool *has_more)
{
    size_t start = troff->input.name_bytes.length;
    int level = troff->input.top->level;
    for (;;) {
        scan_part_of_name(troff);
        int next = get_name_byte(troff);
        bool is_empty = troff->input.name_bytes.length == start;
        if (next == ' ' && has_more && !is_empty) {
            *has_more = true;
            return finish_name(troff, start, true);
        }
        if (next == ']' && troff->input.top->level == level) {
            if (is_empty && !may_be_empty)
                diagnose(troff, MSG_EMPTY_ESCAPE_NAME);
            return finish_name(troff, start, may_be_empty || !is_empty);
        }
        if (!add_character(troff, next))
            return finish_name(troff, start, false);
    }
}

struct name *read_bracketed_name(struct troff *troff, bool may_be_empty, bool *has_more)
{
    struct name *name = scan_name(troff, troff->input.top->next, ']', ']');
    return name ? name : gather_bracketed_name(troff, may_be_empty, has_more);
}

/* The name of an escape, if it lies whole in the top frame. */
static ALWAYS_INLINE struct name *scan_escape_name(struct troff *troff)
{
    struct frame *frame = troff->input.top;
    const unsigned char *text = frame->next;
    if (frame->end == text || !is_plain_name_byte(troff, text[0]))
        return NULL;
    if (text[0] == '[')
        return troff->input.compatible ? NULL : scan_name(troff, text + 1, ']', ']');
    if (text[0] == '(') {
        if (frame->end - text < 3 || !is_plain_name_byte(troff, text[1]) ||
            !is_plain_name_byte(troff, text[2]))
            return NULL;
        frame->next += 3;
        return name_of_pair(&troff->dictionary, text + 1);
    }
    if (text[0] == '+' || text[0] == '-')
        return NULL;
    frame->next++;
    return name_of_ascii(&troff->dictionary, text[0]);
}

static struct name *read_name_from(struct troff *troff, int byte, bool may_be_empty, bool *has_more)
{
    if (byte == '(')
        return read_two_character_name(troff);
    if (byte == '[' && !troff->input.compatible)
        return read_bracketed_name(troff, may_be_empty, has_more);
    if (byte > ' ' && byte < 0x80)
        return name_of_ascii(&troff->dictionary, byte);
    size_t start = troff->input.name_bytes.length;
    return finish_name(troff, start, add_character(troff, byte));
}

struct name *read_escape_name(struct troff *troff, bool may_be_empty)
{
    struct name *name = scan_escape_name(troff);
    if (name)
        return name;
    limits_enter(troff);
    name = read_name_from(troff, get_name_byte(troff), may_be_empty, NULL);
    limits_leave(troff);
    return name;
}

struct name *read_font_escape_name(struct troff *troff)
{
    struct name *name = scan_escape_name(troff);
    if (name)
        return name;
    bool has_more = false;
    limits_enter(troff);
    name = read_name_from(troff, get_name_byte(troff), true, &has_more);
    while (name && has_more) {
        has_more = false;
        const struct name *word = read_bracketed_name(troff, true, &has_more);
        name = word ? name_joined(&troff->dictionary, name, word) : NULL;
        count_work(troff, name ? name->key.length : 0);
    }
    limits_leave(troff);
    return name;
}

static void push_argument(struct troff *troff, const struct arguments *arguments, size_t number)
{
    if (number > arguments->count - arguments->first)
        return;
    const struct argument *argument = &arguments->list[arguments->first + number - 1];
    if (argument->length == 0)
        return;
    /* The call's frame lies below the new one, so its text outlasts it. */
    struct frame *frame =
        input_push(troff, FRAME_TEXT, arguments->text.bytes + argument->offset, argument->length);
    if (arguments->text.items.count)
        frame->next_item = arguments->text.items.data + argument->first_item;
    if (arguments->compatible != troff->input.compatible) {
        frame->mode_to_restore = troff->input.compatible;
        troff->input.compatible = arguments->compatible;
    }
}

/* \$*, \$@ and \$^ */
static void push_all_arguments(struct troff *troff, const struct arguments *arguments, int style)
{
    struct frame *frame = input_push_scratch(troff);
    struct text *text = &frame->scratch;
    if (arguments->compatible != troff->input.compatible)
        text_add_byte(text, arguments->compatible ? CODE_COMPATIBLE : CODE_MODERN);
    for (size_t i = arguments->first; i < arguments->count; i++) {
        const struct argument *argument = &arguments->list[i];
        if (style == '@' || (style == '^' && argument->is_quoted))
            text_add_byte(text, '"');
        if (style == '@')
            text_add_byte(text, CODE_DEEPER);
        text_add_part(text, &arguments->text, argument->offset, argument->length);
        if (style == '@')
            text_add_byte(text, CODE_SHALLOWER);
        if (style == '@' || (style == '^' && argument->is_closed))
            text_add_byte(text, '"');
        if (style == '^' ? argument->space_follows : i + 1 < arguments->count)
            text_add_byte(text, ' ');
    }
    input_use_scratch(troff, frame);
}

static NEVER_INLINE void interpolate_argument(struct troff *troff, const struct name *name)
{
    const struct arguments *arguments = troff->input.top->arguments;
    const char *text = name->key.text;
    if (name->key.length == 1 && (*text == '*' || *text == '@' || *text == '^')) {
        if (arguments)
            push_all_arguments(troff, arguments, *text);
        return;
    }
    distance number = 0;
    for (; *text >= '0' && *text <= '9'; text++)
        number = units_clamp(number * 10 + (*text - '0'));
    if (*text)
        diagnose(troff, MSG_BAD_ARGUMENT_NAME, name->key.text);
    else if (arguments && number == 0)
        input_push_string(troff, arguments->name->key.text);
    else if (arguments)
        push_argument(troff, arguments, (size_t)number);
}

static NEVER_INLINE void interpolate_slowly(struct troff *troff, int letter)
{
    int byte = get_name_byte(troff);
    int step = 0;
    if (letter == 'n' && (byte == '+' || byte == '-')) {
        step = byte == '+' ? 1 : -1;
        byte = get_name_byte(troff);
    }
    bool has_arguments = false;
    struct name *name = read_name_from(troff, byte, false, letter == '*' ? &has_arguments : NULL);
    if (!name)
        return;
    if (letter == 'n') {
        register_interpolate(troff, name, step);
    } else if (letter == '*') {
        string_interpolate(troff, name, has_arguments);
    } else if (letter == '$') {
        interpolate_argument(troff, name);
    } else if (letter == 'g') {
        register_interpolate_format(troff, name);
    } else {
        const char *value = sandbox_is_on() ? NULL : getenv(name->key.text);
        if (value)
            input_push_string(troff, value);
    }
}

void interpolate(struct troff *troff, int letter)
{
    struct name *name = letter == 'g' || letter == 'V' ? NULL : scan_escape_name(troff);
    if (!name) {
        limits_enter(troff);
        interpolate_slowly(troff, letter);
        limits_leave(troff);
    } else if (letter == 'n') {
        register_interpolate(troff, name, 0);
    } else if (letter == '*') {
        string_interpolate(troff, name, false);
    } else {
        interpolate_argument(troff, name);
    }
}
