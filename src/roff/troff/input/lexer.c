#include "input/lexer.h"

#include "base/utf8.h"
#include "input/copy.h"
#include "input/interpolate.h"
#include "language/escapes.h"

#include <stdio.h>
#include <string.h>

enum { NO_BREAK_SPACE = 0xA0, SOFT_HYPHEN = 0xAD };

/* The escapes that are tokens and no more, by the letter after the backslash. */
static const unsigned char simple_escapes[128] = {
    ['!'] = TOKEN_THROUGHPUT,
    [' '] = TOKEN_FIXED_SPACE,
    ['%'] = TOKEN_HYPHENATION_POINT,
    ['&'] = TOKEN_DUMMY,
    [')'] = TOKEN_TRANSPARENT_DUMMY,
    ['.'] = '.',
    ['/'] = TOKEN_ITALIC_CORRECTION,
    [':'] = TOKEN_BREAK_POINT,
    ['c'] = TOKEN_CONTINUATION,
    ['e'] = TOKEN_ESCAPE,
    ['p'] = TOKEN_SPREAD,
    ['{'] = TOKEN_LEFT_BRACE,
    ['}'] = TOKEN_RIGHT_BRACE,
    ['~'] = TOKEN_UNBREAKABLE_SPACE,
};

void syntax_set_escape(struct troff *troff, int escape)
{
    struct syntax *syntax = &troff->syntax;
    if (!syntax->escape) {
        for (int byte = 0; byte < 256; byte++) {
            syntax->literal[byte] = byte < 0x80 && byte_is_valid(byte);
            syntax->copied[byte] =
                byte != '\n' && (byte_is_valid(byte) || code_escape_letter(byte));
            syntax->unbracing[byte] =
                syntax->copied[byte] && byte != CODE_LEFT_BRACE && byte != CODE_RIGHT_BRACE;
        }
    } else if (syntax->escape != NO_ESCAPE) {
        syntax->unbracing[syntax->escape] = true;
        syntax->literal[syntax->escape] = syntax->copied[syntax->escape] = true;
    }
    if (escape != NO_ESCAPE)
        syntax->literal[escape] = syntax->copied[escape] = syntax->unbracing[escape] = false;
    int old = syntax->escape;
    syntax->escape = escape;
    syntax->escapes = escape == NO_ESCAPE ? 0 : lanes_all((unsigned char)escape);
    characters_review(troff, old);
    characters_review(troff, escape);
}

/* Read the character whose first byte has just been read. False if it is to be ignored. */
static bool read_unicode(struct troff *troff)
{
    struct frame *frame = troff->input.top;
    const char *start = (const char *)frame->next - 1;
    uint32_t code_point;
    size_t length = utf8_decode(start, (size_t)(frame->end - frame->next) + 1, &code_point);
    if (length)
        frame->next += length - 1;
    else
        code_point = (unsigned char)*start; /* from the command line or the environment */
    if (code_point < NO_BREAK_SPACE) {
        diagnose(troff, MSG_INVALID_INPUT, code_point);
        return false;
    }
    struct token *token = &troff->token;
    token->code_point = code_point;
    token->character = character_typed(troff, code_point);
    token->code = code_point == SOFT_HYPHEN ? TOKEN_HYPHENATION_POINT : TOKEN_UNICODE;
    if (code_point == NO_BREAK_SPACE && troff->edition->stretches_no_break_space)
        token->code = TOKEN_UNBREAKABLE_SPACE;
    return true;
}

static bool read_unknown_escape(struct troff *troff, int letter)
{
    if (letter != troff->syntax.escape && letter != '\\') {
        char shown[] = {letter > ' ' && letter < 0x7F ? (char)letter : '?', '\0'};
        diagnose(troff, MSG_UNKNOWN_ESCAPE, shown);
    }
    if (letter == troff->syntax.escape) {
        troff->token.code = letter;
        return true;
    }
    input_unget(troff);
    return false;
}

/* Interpret the escape that `letter` begins. False if it yields no token. */
static bool read_escape(struct troff *troff, int letter)
{
    while (letter == 'E' || letter == CODE_DEFERRED_ESCAPE)
        letter = input_get(troff);
    switch (letter) {
    case INPUT_END:
        diagnose(troff, MSG_UNFINISHED_ESCAPE);
        return false;
    case '\n':
        troff->control.line_has_input = false;
        return false;
    case '"':
        troff->token.code = input_skip_comment(troff) == '\n' ? '\n' : TOKEN_END;
        return true;
    case '#':
        input_skip_comment(troff);
        return false;
    case '$':
    case '*':
    case 'g':
    case 'n':
    case 'V':
        interpolate(troff, letter);
        return false;
    default:
        break;
    }
    if (letter < 0x80 && simple_escapes[letter]) {
        troff->token.code = simple_escapes[letter];
        return true;
    }
    escape_function *function = escape_for(letter);
    if (!function || (letter == '[' && troff->input.compatible))
        return read_unknown_escape(troff, letter);
    limits_enter(troff);
    bool has_token = function(troff, letter);
    limits_leave(troff);
    return has_token;
}

static bool read_code(struct troff *troff, int byte)
{
    if (byte == CODE_ITEM) {
        token_set_item(troff, TOKEN_ITEM, item_copy(input_take_item(troff)));
        return true;
    }
    if (byte == CODE_TOKEN) {
        struct token *held = &troff->input.top->token;
        item_release(&troff->token.item);
        troff->token = *held;
        held->item = (struct item){0};
        return true;
    }
    int letter = code_escape_letter(byte);
    if (letter)
        return read_escape(troff, letter);
    return !input_obey_code(troff, byte) && byte >= 0x80 && read_unicode(troff);
}

void token_next_slowly(struct troff *troff)
{
    for (;;) {
        int byte = input_get(troff);
        if (byte == INPUT_END) {
            troff->token.code = TOKEN_END;
            return;
        }
        if (troff->syntax.literal[byte]) {
            troff->token.code = byte;
            return;
        }
        if (byte == troff->syntax.escape ? read_escape(troff, input_get(troff))
                                         : read_code(troff, byte))
            return;
    }
}

struct character *token_character(struct troff *troff)
{
    int code = troff->token.code;
    if (code == TOKEN_ESCAPE)
        code = troff->syntax.escape;
    if (is_ordinary(code))
        return &troff->characters.ascii[code];
    return code == TOKEN_UNICODE || code == TOKEN_SPECIAL ? troff->token.character : NULL;
}

const char *token_description(struct troff *troff)
{
    static char escape[] = "'\\?'";
    int code = troff->token.code;
    switch (code) {
    case ' ':
        return "a space";
    case '\t':
        return "a tab";
    case '\n':
        return "the end of the line";
    case '\b':
        return "a backspace";
    case TOKEN_LEADER:
        return "a leader";
    case TOKEN_END:
        return "the end of input";
    case TOKEN_MOTION:
        return "a horizontal motion";
    case TOKEN_MARK:
        return "'\\k'";
    default:
        break;
    }
    if (code <= TOKEN_SPECIAL)
        return character_description(troff, token_character(troff));
    const unsigned char *entry = memchr(simple_escapes, code, sizeof simple_escapes);
    if (!entry)
        return "formatted material";
    escape[2] = (char)(entry - simple_escapes);
    return escape;
}

struct delimiter delimiter_here(const struct troff *troff)
{
    int code = troff->token.code;
    bool has_character = code == TOKEN_UNICODE || code == TOKEN_SPECIAL;
    return (struct delimiter){code, has_character ? troff->token.character : NULL,
                              troff->input.top->level};
}

bool token_can_delimit(const struct troff *troff)
{
    int code = troff->token.code;
    if (code < TOKEN_UNICODE)
        return !is_digit(code) &&
               (code == '\'' || code == '"' || !strchr("+-/*%<>=&:(). \t\n", code));
    return code != TOKEN_ITEM && code != TOKEN_MOTION && code != TOKEN_FIXED_SPACE &&
           code != TOKEN_UNBREAKABLE_SPACE && code != TOKEN_END;
}

bool token_next_within(struct troff *troff, const struct delimiter *delimiter)
{
    token_next(troff);
    if (token_closes(troff, delimiter))
        return false;
    if (!token_ends_line(troff))
        return true;
    diagnose(troff, MSG_UNCLOSED_DELIMITER, token_description(troff));
    if (troff->token.code == '\n')
        input_push(troff, FRAME_TEXT, "\n", 1);
    return false;
}
