/* Registers, measurements and boxes. Every name that eqn gives troff starts with the digit 0. */
#include "code.h"

#include <string.h>

static const char *keep_formatted(struct code *code, const char *format, va_list arguments)
    PRINTF_LIKE(2, 0);

static const char *keep_formatted(struct code *code, const char *format, va_list arguments)
{
    struct buffer text = {0};
    buffer_vformat(&text, format, arguments);
    const char *kept = arena_copy_text(&code->arena, buffer_string(&text), text.length);
    buffer_free(&text);
    return kept;
}

const char *code_format(struct code *code, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    const char *text = keep_formatted(code, format, arguments);
    va_end(arguments);
    return text;
}

void code_line(struct code *code, const char *format, ...)
{
    struct buffer line = {0};
    va_list arguments;
    va_start(arguments, format);
    buffer_vformat(&line, format, arguments);
    va_end(arguments);
    buffer_add_byte(&line, '\n');
    output_bytes(code->output, line.data, line.length);
    buffer_free(&line);
}

void code_blame(struct code *code)
{
    code_line(code, ".lf %ld", code->location.line);
}

const char *code_name(struct code *code)
{
    return code_format(code, "0.%u", code->name_count++);
}

quantity code_compute(struct code *code, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    const char *expression = keep_formatted(code, format, arguments);
    va_end(arguments);
    /* `.nr` would take a leading minus, written or interpolated, to mean "decrease". */
    bool may_be_signed = *expression == '\\' || *expression == '-';
    const char *name = code_name(code);
    code_line(code, ".nr %s %s%s", name, may_be_signed ? "0" : "", expression);
    return code_format(code, "\\n[%s]u", name);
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
    buffer_vformat(&box->text, format, arguments);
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
