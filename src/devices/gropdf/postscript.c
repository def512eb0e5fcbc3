/* The PostScript that pic and macro packages send with `ps: exec`, to turn text and to shape the
 * ends of lines. Code with any other operator is left out whole. */
#include "pdf.h"

#include <math.h>
#include <stdlib.h>

enum operation {
    GSAVE,
    GRESTORE,
    CURRENTPOINT,
    POP,
    DUP,
    EXCH,
    COPY,
    NEG,
    TRANSLATE,
    SCALE,
    ROTATE,
    SETLINECAP,
    SETLINEJOIN,
    NUMBER,
    UNKNOWN
};

static const struct {
    const char *name;
    int operands;
} operators[NUMBER] = {{"gsave", 0},      {"grestore", 0}, {"currentpoint", 0}, {"pop", 1},
                       {"dup", 1},        {"exch", 2},     {"copy", 1},         {"neg", 1},
                       {"translate", 2},  {"scale", 2},    {"rotate", 1},       {"setlinecap", 1},
                       {"setlinejoin", 1}};

enum { STACK_SIZE = 64 };

struct stack {
    double values[STACK_SIZE];
    int depth;
};

static enum operation identify(struct span word, double *number)
{
    for (enum operation operation = GSAVE; operation < NUMBER; operation++)
        if (span_equals(word, operators[operation].name))
            return operation;
    char *end;
    *number = strtod(word.data, &end);
    return end == word.data + word.length && fabs(*number) < 1e9 ? NUMBER : UNKNOWN;
}

static void push(struct stack *stack, double value)
{
    if (stack->depth < STACK_SIZE)
        stack->values[stack->depth++] = value;
}

/* On grops's pages y grows downwards, so what bears on it changes sign. */
static void transform(struct pdf *pdf, double across, double turn, double up, struct point shift)
{
    text_finish(pdf);
    buffer_format(&pdf->content, "%.6f %.6f %.6f %.6f ", across, 0 - turn, turn, up);
    put_numbers(&pdf->content, (double[]){shift.x, -shift.y}, 2);
    buffer_add_string(&pdf->content, "cm\n");
}

static void set_line_style(struct pdf *pdf, double style, char operator_name)
{
    text_finish(pdf);
    if (style == 0 || style == 1 || style == 2)
        buffer_format(&pdf->content, "%d %c\n", (int)style, operator_name);
}

/* `a` and `b` are the operands, in the order in which they were written. */
static void operate(struct pdf *pdf, struct stack *stack, enum operation operation, double a,
                    double b)
{
    double angle = a * atan(1) / 45;
    switch (operation) {
    case GSAVE:
        graphics_save(pdf);
        break;
    case GRESTORE:
        graphics_restore(pdf);
        break;
    case CURRENTPOINT:
        push(stack, pdf_position(pdf).x);
        push(stack, pdf_position(pdf).y);
        break;
    case DUP:
    case EXCH:
        push(stack, operation == DUP ? a : b);
        push(stack, a);
        break;
    case COPY:
        for (int count = a <= stack->depth ? (int)fmax(0, a) : 0, i = 0; i < count; i++)
            push(stack, stack->values[stack->depth - count]);
        break;
    case NEG:
        push(stack, -a);
        break;
    case TRANSLATE:
        transform(pdf, 1, 0, 1, (struct point){a, b});
        break;
    case SCALE:
        transform(pdf, a, 0, b, (struct point){0, 0});
        break;
    case ROTATE:
        transform(pdf, cos(angle), sin(angle), cos(angle), (struct point){0, 0});
        break;
    case SETLINECAP:
    case SETLINEJOIN:
        set_line_style(pdf, a, operation == SETLINECAP ? 'J' : 'j');
        break;
    default:
        break;
    }
}

/* Macro packages send much PostScript that only adjusts things, which is no loss worth a word. */
static void leave_out(struct pdf *pdf, const char *code)
{
    for (struct span word; (word = control_word(&code)).length;)
        if (span_is_among(word, "stroke fill eofill rectstroke rectfill show image colorimage"))
            postscript_refuse(pdf, code);
}

void postscript_refuse(struct pdf *pdf, const char *arguments)
{
    (void)arguments;
    if (!pdf->has_left_out_drawing)
        PDF_WARN(pdf, "what PostScript code draws is left out: PDF cannot hold it");
    pdf->has_left_out_drawing = true;
}

void postscript_execute(struct pdf *pdf, const char *arguments)
{
    double number = 0;
    struct span word;
    if (strstr(arguments, "pdfmark")) {
        pdfmark_obey(pdf, arguments);
        return;
    }
    if (!pdf->driver.in_page || slides_obey_comment(pdf, arguments))
        return;
    for (const char *code = arguments; (word = control_word(&code)).length;)
        if (identify(word, &number) == UNKNOWN) {
            leave_out(pdf, arguments);
            return;
        }
    struct stack stack = {.depth = 0};
    while ((word = control_word(&arguments)).length) {
        enum operation operation = identify(word, &number);
        if (operation >= NUMBER) {
            push(&stack, number);
            continue;
        }
        int count = operators[operation].operands;
        if (count > stack.depth)
            return;
        const double *operands = stack.values + (stack.depth -= count);
        operate(pdf, &stack, operation, count > 0 ? operands[0] : 0, count > 1 ? operands[1] : 0);
    }
}
