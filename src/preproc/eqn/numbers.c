/* Counting and placing the numbers of lines. */
#include "numbers.h"

#include <string.h>

/* The label becomes part of a name and of an argument. */
static const char *safe_label(struct arena *arena, const char *label)
{
    char *safe = arena_copy_text(arena, label, strlen(label));
    for (char *next = safe; (next = strpbrk(next, " \t\n\"\\[]"));)
        *next = '-';
    return safe;
}

struct node *number_node(struct arena *arena, struct equation *equation, struct line_number number)
{
    struct buffer text = {0};
    if (number.tag)
        buffer_format(&text, number.is_bare ? "%s" : "(%s)", number.tag);
    else
        buffer_format(&text, "\\*[0tag%zu]", equation->number_count);
    equation->number_count++;
    number.text = node_text(arena, NODE_TEXT, arena_copy_text(arena, text.data, text.length));
    number.text->is_prose = true;
    number.text->is_number = !number.tag;
    number.label = number.label ? safe_label(arena, number.label) : NULL;
    buffer_free(&text);

    struct line_number *copy = arena_allocate(arena, sizeof *copy);
    *copy = number;
    *(equation->last_number ? &equation->last_number->next : &equation->numbers) = copy;
    equation->last_number = copy;
    return node_in_font(arena, number.text, FACE_ROMAN, "R");
}

struct node *margin_node(struct arena *arena, struct equation *equation, struct node *base,
                         enum alignment side)
{
    struct node *node = node_wrap(arena, NODE_MARGIN, base);
    node->alignment = side;
    equation->fills_line = true;
    return node;
}

static void define_number(struct code *code, const struct line_number *number, size_t index)
{
    const char *label = number->label ? number->label : "";
    const char *tag = number->tag ? number->tag : "\\n[eqn:count]";
    code_blame(code);
    code_line(code, ".ie deqn:number .eqn:number \"%s\" \"%s\"", label, number->tag ? tag : "");
    code_line(code, ".el \\{.nr eqn:count +%d\n.ds eqn:label:%s \"%s\n.ds eqn:tag (%s)\n.\\}",
              !number->tag, label, tag, tag);
    code_line(code, ".ds 0tag%zu \"\\*[eqn:tag]", index);
}

static void define_reference(struct code *code, const char *label, size_t index)
{
    code_blame(code);
    code_line(code, ".if deqn:ref .ds 0tag%zu \"\\*[eqn:ref %s]", index, label);
    code_line(code, ".if !deqn:ref \\{.ie deqn:label:%s .ds 0tag%zu \"\\*[eqn:label:%s]", label,
              index, label);
    code_line(code,
              ".el \\{.tm eqn:\\n[.F]:%ld: warning: no line before this has the label '%s'\n"
              ".ds 0tag%zu ??\n.\\}\n.\\}",
              code->location.line, label, index);
}

void numbers_define(struct code *code, const struct equation *equation)
{
    size_t index = 0;
    for (const struct line_number *number = equation->numbers; number; number = number->next)
        if (number->is_reference)
            define_reference(code, number->label, index++);
        else
            define_number(code, number, index++);
}

void numbers_resolve(struct arena *arena, const struct equation *equation, struct labels *labels)
{
    struct buffer text = {0};
    for (const struct line_number *number = equation->numbers; number; number = number->next) {
        const char *name = number->label ? number->label : "";
        struct label *label = name_intern(&labels->by_name, name, strlen(name));
        text.length = 0;
        if (number->is_reference && !label->number)
            report_warning(&equation->location, "no line before this has the label '%s'", name);
        if (number->is_reference)
            buffer_add_string(&text, label->number ? label->number : "??");
        else if (number->tag)
            buffer_add_string(&text, number->tag);
        else
            buffer_format(&text, "%ld", ++labels->count);
        const char *bare =
            arena_copy_text(&labels->by_name.arena, buffer_string(&text), text.length);
        if (!number->is_reference)
            label->number = bare;
        text.length = 0;
        buffer_format(&text, number->is_reference || number->is_bare ? "%s" : "(%s)", bare);
        number->text->text = arena_copy_text(arena, buffer_string(&text), text.length);
        number->text->is_number = false;
    }
    buffer_free(&text);
}

/* A display that is too wide pushes its numbers into the margin, and never runs over them. */
void numbers_fill_line(struct code *code, const struct equation *equation, struct box *box)
{
    quantity widest = "0";
    for (const struct line_number *number = equation->numbers; number; number = number->next)
        if (!number->is_reference)
            widest = code_compute(code, "\\w" QUOTE "\\fR%s" QUOTE "+1m>?%s", number->text->text,
                                  widest);
    quantity spare = code_compute(code, "\\n[.l]-\\n[.i]-%s", box->width);
    code_line(code, ".nr 0right 0%s/2/\\n[.H]*\\n[.H]>?%s\n.nr eqn:numbered 1", spare, widest);
    quantity indent = code_compute(code, "%s-\\n[0right]>?0", spare);
    code_line(code, ".nr 0left 0-%s-%s", indent, box->width);

    struct box inner = *box;
    box->text = (struct buffer){0};
    box_format(box, "\\h'%s'", indent);
    box_take_text(box, &inner);
    box_format(box, "\\h'\\n[0right]u'");
    box->mark = NULL;
}

const char *margin_distance(const struct node *node)
{
    return node->alignment == ALIGN_RIGHT ? "\\En[0right]u" : "\\En[0left]u";
}
