#include "input/copy.h"

#include "input/interpolate.h"
#include "input/lexer.h"

#include <string.h>

bool input_obey_code(struct troff *troff, int byte)
{
    struct input *input = &troff->input;
    struct frame *frame = input->top;
    switch (byte) {
    case CODE_MODERN:
    case CODE_COMPATIBLE:
        frame->mode_to_restore = input->compatible;
        input->compatible = byte == CODE_COMPATIBLE;
        return true;
    case CODE_RESTORE_MODE:
        if (frame->mode_to_restore >= 0)
            input->compatible = frame->mode_to_restore;
        frame->mode_to_restore = -1;
        return true;
    case CODE_DEEPER:
        frame->level++;
        return true;
    case CODE_SHALLOWER:
        frame->level--;
        return true;
    default:
        return false;
    }
}

int input_skip_comment(struct troff *troff)
{
    struct frame *frame = troff->input.top;
    if (frame->kind == FRAME_FILE && frame->next != frame->end) {
        const unsigned char *newline =
            memchr(frame->next, '\n', (size_t)(frame->end - frame->next));
        if (newline)
            frame->next = newline;
    }
    for (;;) {
        int byte = input_get(troff);
        if (byte == '\n' || byte == INPUT_END)
            return byte;
        if (byte == CODE_ITEM)
            input_take_item(troff);
        else if (byte >= CODE_MODERN)
            input_obey_code(troff, byte);
    }
}

enum { READ_AGAIN = -3 };

/* What the escape character and the byte after it come to in copy mode. */
static int copy_escape(struct troff *troff)
{
    int letter = input_get(troff);
    if (letter == troff->syntax.escape)
        return letter;
    switch (letter) {
    case INPUT_END:
        return troff->syntax.escape;
    case '"':
        return input_skip_comment(troff);
    case '#':
        return input_skip_comment(troff) == INPUT_END ? INPUT_END : READ_AGAIN;
    case '\n':
        return READ_AGAIN;
    case '$':
    case '*':
    case 'g':
    case 'n':
    case 'V':
        interpolate(troff, letter);
        return READ_AGAIN;
    case 'a':
        return TOKEN_LEADER;
    case 't':
        return '\t';
    case '.':
        return '.';
    case ':':
        return CODE_BREAK_POINT;
    default:
        for (int i = 0; REDUCED_ESCAPES[i]; i++)
            if (REDUCED_ESCAPES[i] == letter)
                return CODE_FIRST_ESCAPE + i;
        input_unget(troff);
        return troff->syntax.escape;
    }
}

int copy_get_slowly(struct troff *troff)
{
    for (;;) {
        int byte = input_get(troff);
        if (byte == troff->syntax.escape) {
            byte = copy_escape(troff);
            if (byte != READ_AGAIN)
                return byte;
        } else if (byte == CODE_ITEM) {
            token_set_item(troff, TOKEN_ITEM, item_copy(input_take_item(troff)));
            return byte;
        } else if (byte == CODE_TOKEN) {
            int code = troff->input.top->token.code;
            if (code < TOKEN_UNICODE)
                return code;
        } else if (byte < CODE_MODERN || !input_obey_code(troff, byte)) {
            return byte;
        }
    }
}

/* Copy from the top frame for as long as its bytes are printable ASCII, other than `stop` and the
 * escape character, or are that character doubled. It may stop sooner. */
static inline void copy_run(struct troff *troff, struct text *text, unsigned char stop)
{
    struct frame *frame = troff->input.top;
    const unsigned char *next = frame->next, *end = frame->end;
    const lanes escapes = troff->syntax.escapes;
    const int escape = troff->syntax.escape;
    size_t length = text->length;
    while (end - next > LANE_COUNT) {
        if (text->capacity - length < LANE_COUNT) {
            text->length = length;
            text_grow(text, LANE_COUNT);
        }
        lanes bytes = lanes_load(next), marks = lanes_find(bytes, ' ', escapes, lanes_all(stop));
        lanes_store(text->bytes + length, bytes);
        size_t count = marks ? lanes_first(marks) : LANE_COUNT;
        next += count;
        length += count;
        if (!marks)
            continue;
        if (next[0] != escape || next[1] != escape || escape == stop)
            break;
        next += 2;
        length++;
    }
    frame->next = next;
    text->length = length;
}

int copy_to_line_end(struct troff *troff, int byte, struct text *text)
{
    for (; byte != '\n' && byte != INPUT_END; byte = copy_get(troff)) {
        copy_add(troff, text, byte);
        if (byte < 0x80)
            copy_run(troff, text, '\n');
    }
    return byte;
}

static struct text *copy_rest(struct troff *troff, bool drops_quote, bool drops_tabs)
{
    struct text *text = &troff->input.copied;
    text_clear(text);
    if (token_ends_line(troff))
        return text;
    int byte = troff->token.code == '\t' ? '\t' : copy_get(troff);
    while (byte == ' ' || (byte == '\t' && drops_tabs))
        byte = copy_get(troff);
    if (byte == '"' && drops_quote)
        byte = copy_get(troff);
    copy_to_line_end(troff, byte, text);
    troff->token.code = '\n';
    return text;
}

struct text *copy_rest_of_line(struct troff *troff, bool drops_quote)
{
    return copy_rest(troff, drops_quote, true);
}

struct text *copy_string_contents(struct troff *troff)
{
    return copy_rest(troff, true, false);
}

char *copy_rest_as_string(struct troff *troff, bool drops_quote)
{
    struct buffer spelling = {0};
    text_spell(copy_rest_of_line(troff, drops_quote), &spelling);
    return buffer_take(&spelling);
}

/* Read the rest of a quoted argument; return the byte after it. */
static int copy_quoted(struct troff *troff, struct text *text, struct argument *argument)
{
    int level = troff->input.top->level;
    for (;;) {
        int byte = copy_get(troff);
        if (byte == '\n' || byte == INPUT_END)
            return byte;
        if (byte == '"' && (troff->input.compatible || troff->input.top->level == level)) {
            byte = copy_get(troff);
            argument->is_closed = byte != '"';
            if (argument->is_closed)
                return byte;
        }
        copy_add(troff, text, byte);
        copy_run(troff, text, '"');
    }
}

static int copy_unquoted(struct troff *troff, int byte, struct text *text, int closer)
{
    bool has_tab = false;
    for (; byte != ' ' && byte != '\n' && byte != closer && byte != INPUT_END;
         byte = copy_get(troff)) {
        has_tab |= byte == '\t';
        copy_add(troff, text, byte);
        if (closer == '\n')
            copy_run(troff, text, ' ');
    }
    if (has_tab)
        diagnose(troff, MSG_TAB_IN_ARGUMENT);
    return byte;
}

void copy_arguments(struct troff *troff, struct arguments *arguments, bool bracketed)
{
    struct text *text = &arguments->text;
    int closer = bracketed ? ']' : '\n';
    int byte = copy_get(troff);
    for (;;) {
        while (byte == ' ')
            byte = copy_get(troff);
        if (byte == closer || byte == '\n' || byte == INPUT_END)
            break;
        struct argument argument = {
            .offset = text->length, .first_item = text->items.count, .is_quoted = byte == '"'};
        byte = argument.is_quoted ? copy_quoted(troff, text, &argument)
                                  : copy_unquoted(troff, byte, text, closer);
        argument.length = text->length - argument.offset;
        argument.space_follows = byte == ' ';
        if (arguments->count == arguments->capacity)
            limits_count_memory((ptrdiff_t)(arguments->capacity * sizeof argument));
        ARRAY_RESERVE(arguments->list, arguments->capacity, arguments->count + 1);
        arguments->list[arguments->count++] = argument;
    }
    if (bracketed && byte != closer)
        diagnose(troff, MSG_UNCLOSED_ARGUMENTS, arguments->name->key.text);
}
