/* Writing troff input. */
#include "code.h"

#include <string.h>

/* eqn, which runs next, may have any of these for a delimiter. Our own are put in by strings. */
static bool is_shielded(char byte)
{
    return byte == '|' || byte == '!' || byte == '?';
}

void code_define_shields(struct code *code)
{
    output_string(code->output, ".if 0 \\{\\\n.EQ\ndelim off\n.EN\n.\\}\n"
                                ".ds 3| |\n.ds 3! !\n.ds 3? ?\n"
                                ".if 0 \\{\\\n.EQ\ndelim on\n.EN\n.\\}\n");
}

void code_put(struct code *code, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    for (const char *start = format; *format; format++) {
        if (is_shielded(*format) && (format == start || format[-1] != '\\'))
            output_string(code->output, "\\*(3");
        if (*format != '%')
            output_byte(code->output, *format);
        else if (*++format == 'd')
            output_integer(code->output, va_arg(arguments, int));
        else if (*format == 's')
            output_string(code->output, va_arg(arguments, const char *));
        else
            output_byte(code->output, va_arg(arguments, int));
    }
    va_end(arguments);
}

void code_locate(struct code *code, struct location location)
{
    output_line_marker(code->output, location.line,
                       location.file == code->file ? NULL : location.file);
    code->file = location.file;
}

void code_put_text(struct code *code, struct span text)
{
    for (size_t i = 0; i < text.length; i++) {
        if (text.data[i] != '\\') {
            output_byte(code->output, text.data[i]);
        } else if (++i == text.length) {
            break; /* it would take our next character for its own */
        } else if (text.data[i] == 'a' && code->is_compatible) {
            output_byte(code->output, '\001');
        } else {
            output_bytes(code->output, text.data + i - 1, 2);
        }
    }
}

void code_put_line(struct code *code, struct span line)
{
    output_bytes(code->output, line.data, line.length);
    output_byte(code->output, '\n');
    if (span_starts_with(line, ".lf"))
        code->file = NULL;
}

void code_put_block(struct code *code, const struct cell *cell)
{
    code_locate(code, cell->location);
    output_bytes(code->output, cell->text.data, cell->text.length);
    if (strstr(cell->text.data, ".lf"))
        code->file = NULL;
    /* A continued last line must not swallow our next request. */
    if (cell->text.length > 1 && cell->text.data[cell->text.length - 2] == '\\')
        code_put(code, "\\&\n");
}

bool text_is_plain(struct span text)
{
    for (size_t i = 0; i < text.length; i++)
        if (text.data[i] < ' ' || text.data[i] > '~' || text.data[i] == '\\')
            return false;
    return true;
}
