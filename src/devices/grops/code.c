#include "code.h"

#include <string.h>

/* A line ends before the first token that would start beyond this column. */
enum { WRAP_COLUMN = 72 };
enum { ESCAPE_LONGEST = 4, NUMBER_LONGEST = INTEGER_TEXT_SIZE + 5 };

/* Where to write a token of at most `longest` bytes. */
static inline char *begin_token(struct code *code, size_t longest, bool is_delimited)
{
    struct buffer *text = &code->text;
    if (text->capacity - text->length <= longest)
        buffer_reserve(text, longest + 1);
    char *to = text->data + text->length;
    if (text->length - code->line_start > WRAP_COLUMN) {
        *to++ = '\n';
        code->line_start = text->length + 1;
    } else if (code->needs_space && !is_delimited) {
        *to++ = ' ';
    }
    return to;
}

static inline void end_token(struct code *code, const char *end, bool is_delimited)
{
    code->text.length = (size_t)(end - code->text.data);
    code->needs_space = !is_delimited;
}

void code_word(struct code *code, const char *word)
{
    char *to = begin_token(code, word[1] ? strlen(word) : 1, false);
    while (*word)
        *to++ = *word++;
    end_token(code, to, false);
}

/* Numbers come in no order that a processor could foresee, so this hardly branches. */
void code_thousandths(struct code *code, long long value)
{
    char *to = begin_token(code, NUMBER_LONGEST, false);
    unsigned long long size = value < 0 ? -(unsigned long long)value : (unsigned long long)value;
    unsigned long long whole = size / 1000;
    unsigned fraction = size % 1000;
    *to = '-';
    to += value < 0;
    if (whole < 10) {
        *to = (char)('0' + whole);
        to += (whole != 0) | (fraction == 0);
    } else {
        to = integer_put(to, (long long)whole);
    }
    to[0] = '.';
    to[1] = (char)('0' + fraction / 100);
    to[2] = (char)('0' + fraction / 10 % 10);
    to[3] = (char)('0' + fraction % 10);
    to += 2 * (fraction != 0) + (fraction % 100 != 0) + (fraction % 10 != 0);
    end_token(code, to, false);
}

void code_integer(struct code *code, long long value)
{
    code_thousandths(code, value * 1000);
}

static inline char *write_escaped(char *to, unsigned char byte)
{
    if (byte < ' ' || byte > '~') {
        *to++ = '\\';
        *to++ = (char)('0' + (byte >> 6));
        *to++ = (char)('0' + (byte >> 3 & 7));
        *to++ = (char)('0' + (byte & 7));
    } else {
        *to++ = '\\';
        *to++ = (char)byte;
    }
    return to;
}

static char *write_string(char *to, const char *bytes, size_t length)
{
    *to++ = '(';
    for (size_t i = 0; i < length; i++) {
        unsigned char byte = (unsigned char)bytes[i];
        /* One test, so that spaces and punctuation do not upset its prediction. */
        if (((unsigned)(byte - ' ') > '~' - ' ') + ((byte | 1) == ')') + (byte == '\\'))
            to = write_escaped(to, byte);
        else
            *to++ = (char)byte;
    }
    *to++ = ')';
    return to;
}

void code_string(struct code *code, const char *bytes, size_t length)
{
    char *to = begin_token(code, length * ESCAPE_LONGEST + 2, true);
    end_token(code, write_string(to, bytes, length), true);
}

static bool lacks_all(struct span text, const char *delimiters)
{
    for (size_t i = 0; i < text.length; i++)
        if (text.data[i] <= ' ' || text.data[i] > '~' || strchr(delimiters, text.data[i]))
            return false;
    return text.length > 0;
}

void code_name(struct code *code, const char *name)
{
    struct span text = span_of(name);
    if (!lacks_all(text, "()<>[]{}/%")) {
        code_string(code, text.data, text.length);
        code_word(code, "cvn");
        return;
    }
    char *to = begin_token(code, text.length + 1, true);
    *to++ = '/';
    memcpy(to, text.data, text.length);
    end_token(code, to + text.length, false);
}

void code_end_line(struct code *code)
{
    if (code->text.length > code->line_start)
        buffer_add_byte(&code->text, '\n');
    code->line_start = code->text.length;
    code->needs_space = false;
}

void code_lines(struct code *code, struct span lines)
{
    code_end_line(code);
    if (!lines.length)
        return;
    buffer_add(&code->text, lines.data, lines.length);
    if (lines.data[lines.length - 1] == '\n')
        code->line_start = code->text.length;
    code_end_line(code);
}

void code_comment(struct code *code, const char *format, ...)
{
    code_end_line(code);
    buffer_add_string(&code->text, "%%");
    va_list arguments;
    va_start(arguments, format);
    buffer_vformat(&code->text, format, arguments);
    va_end(arguments);
    code_end_line(code);
}

void comment_add_text(struct buffer *comment, struct span text)
{
    if (lacks_all(text, "()")) {
        buffer_add(comment, text.data, text.length);
        return;
    }
    buffer_reserve(comment, text.length * ESCAPE_LONGEST + 2);
    char *end = write_string(comment->data + comment->length, text.data, text.length);
    comment->length = (size_t)(end - comment->data);
}
