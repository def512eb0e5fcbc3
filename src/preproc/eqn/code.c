/* Registers, measurements and boxes. Every name that eqn gives troff starts with the digit 0. */
#include "code.h"

#include <string.h>

static void add_formatted(struct buffer *text, const char *format, va_list arguments)
    PRINTF_LIKE(2, 0);

/* buffer_vformat, with a short cut for %s and %d: the C library's would be half of eqn's time. */
static void add_formatted(struct buffer *text, const char *format, va_list arguments)
{
    for (; *format; format++) {
        if (*format != '%') {
            buffer_add_byte(text, *format);
        } else if (format[1] == 's') {
            buffer_add_string(text, va_arg(arguments, const char *));
            format++;
        } else if (format[1] == 'd') {
            buffer_add_integer(text, va_arg(arguments, int));
            format++;
        } else {
            buffer_vformat(text, format, arguments);
            return;
        }
    }
}

const char *code_format(struct code *code, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    code->scratch.length = 0;
    add_formatted(&code->scratch, format, arguments);
    va_end(arguments);
    return arena_copy_text(&code->arena, buffer_string(&code->scratch), code->scratch.length);
}

void code_line(struct code *code, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    code->scratch.length = 0;
    add_formatted(&code->scratch, format, arguments);
    va_end(arguments);
    buffer_add_byte(&code->scratch, '\n');
    output_bytes(code->output, code->scratch.data, code->scratch.length);
}

void code_free(struct code *code)
{
    arena_free(&code->arena);
    buffer_free(&code->scratch);
}

void code_blame(struct code *code)
{
    if (!code->blame)
        code->blame = code_format(code, ".lf %ld\n", code->location.line);
    output_string(code->output, code->blame);
}

const char *code_name(struct code *code)
{
    return code_format(code, "0.%d", code->name_count++);
}

quantity code_compute(struct code *code, const char *format, ...)
{
    struct buffer *line = &code->scratch;
    int number = code->name_count++;
    line->length = 0;
    buffer_add_string(line, ".nr 0.");
    buffer_add_integer(line, number);
    /* `.nr` would take a leading minus, written or interpolated, to mean "decrease". */
    buffer_add_string(line, " 0");
    size_t start = line->length;
    va_list arguments;
    va_start(arguments, format);
    add_formatted(line, format, arguments);
    va_end(arguments);
    buffer_add_byte(line, '\n');
    bool may_be_signed = line->data[start] == '\\' || line->data[start] == '-';
    output_bytes(code->output, line->data, start - !may_be_signed);
    output_bytes(code->output, line->data + start, line->length - start);
    return code_format(code, "\\n[0.%d]u", number);
}

quantity code_width(struct code *code, const char *setup, const char *text)
{
    code_blame(code);
    return code_compute(code, "\\w" QUOTE "%s%s" QUOTE, setup, text);
}

const char *code_font_escape(struct code *code, const char *font)
{
    return code_format(code, strlen(font) == 1 ? "\\f%s" : "\\f[%s]", font);
}

struct box box_empty(void)
{
    return (struct box){.width = "0", .height = "0", .depth = "0", .kern = "0", .skew = "0"};
}

void box_format(struct box *box, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    add_formatted(&box->text, format, arguments);
    va_end(arguments);
}

void box_take_text(struct box *box, struct box *part)
{
    buffer_add(&box->text, buffer_string(&part->text), part->text.length);
    buffer_free(&part->text);
}

void box_take_mark(struct code *code, struct box *box, const struct box *part, const char *offset)
{
    if (!part->mark || box->mark)
        return;
    box->mark = code_compute(code, "%s+%s", offset, part->mark);
    box->lines_up = part->lines_up;
}
