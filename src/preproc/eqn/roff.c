/* What surrounds the layout of every equation: fonts and sizes saved and restored, marks, and
 * extra line spacing.
 *
 * The code for a line relies on nothing written for an earlier one, since troff may have skipped
 * that in a false condition. */
#include "roff.h"

#include "classic/typeset.h"
#include "mathml/html.h"
#include "numbers.h"
#include "opentype/equation.h"
#include "terminal/display.h"

/* The values of the register MK, which macro packages read. */
enum { MARK_NONE, MARK_SET, MARK_USED };

/* 0enter notes the current and previous font and size, and 0leave brings all four back. They are
 * strings, interpolated late, so that their spaces cannot split a macro argument. */
void roff_begin(struct output *output)
{
    output_string(output, ".nr 0C \\n(.C\n"
                          ".cp 0\n"
                          ".ds 0enter \\R'0f \\En(.f'\\fP\\R'0F \\En(.f'"
                          "\\R'0z \\En[.ps]'\\s0\\R'0Z \\En[.ps]'\n"
                          ".ds 0leave \\f[\\En(0F]\\f[\\En(0f]\\s[\\En(0Zu]\\s[\\En(0zu]\n"
                          ".nr 0size \\n[.ps]\n"
                          ".nr 0x +0\n");
}

void roff_end(struct output *output)
{
    output_string(output, ".cp \\n(0C\n");
}

/* A `lineup` is padded on both sides to the shape of the equation that set the mark, so that the
 * two stay in line when they are centred. */
static void define_string(struct code *code, const struct equation *equation, const char *name,
                          struct box *box)
{
    if (equation->fills_line && code->settings->target != TARGET_HTML)
        numbers_fill_line(code, equation, box);
    code_line(code, ".nr MK %d", !box->mark ? MARK_NONE : box->lines_up ? MARK_USED : MARK_SET);
    code_blame(code);
    if (code->settings->math_font)
        code_line(code, ".ds1 %s \\&%s", name, buffer_string(&box->text));
    else
        code_line(code, ".ds1 %s \\&\\E*[0enter]%s\\s[\\En[0size]u]%s\\E*[0leave]", name,
                  code_font_escape(code, code->settings->fonts[FACE_ITALIC]),
                  buffer_string(&box->text));
    if (box->mark && box->lines_up)
        code_line(code, ".if r0before .ds1 %s \\h'\\n[0before]u-%s'\\*[%s]\\h'\\n[0after]u-%s+%s'",
                  name, box->mark, name, box->width, box->mark);
    else if (box->mark)
        code_line(code, ".nr 0before 0%s\n.nr 0after 0%s-%s", box->mark, box->width, box->mark);
}

/* Make room for what sticks out of the line. pic sets the register 0x to forbid that. */
static void add_line_spacing(struct code *code, const struct equation *equation, const char *name,
                             const struct box *box)
{
    const struct parameters *set = &code->settings->parameters;
    bool is_automatic = !equation->space_above && !equation->space_below;
    if (equation->space_above)
        code_line(code, ".if !\\n(0x .as1 %s \\x'-%dM'", name, equation->space_above);
    else if (is_automatic)
        code_line(code, ".if %s>%dM>\\n(0x .as1 %s \\x'%dM-%s'", box->height, set->body_height,
                  name, set->body_height, box->height);
    if (equation->space_below)
        code_line(code, ".if !\\n(0x .as1 %s \\x'%dM'", name, equation->space_below);
    else if (is_automatic)
        code_line(code, ".if %s>%dM>\\n(0x .as1 %s \\x'%s-%dM'", box->depth, set->body_depth, name,
                  box->depth, set->body_depth);
}

static void keep_on_page(struct code *code, const struct equation *equation, const struct box *box)
{
    const struct parameters *set = &code->settings->parameters;
    if (equation->is_displayed)
        code_line(code, ".ne %s-%dM>?0+(%s-%dM>?0)", box->height, set->body_height, box->depth,
                  set->body_depth);
}

static void add_rows(struct code *code, const char *name, const struct block *block)
{
    if (!block->above && !block->below)
        return;
    code_line(code, ".if !\\n(0x .as1 %s \\x'%du*\\n[.V]u'\\x'%du*\\n[.V]u'", name, -block->above,
              block->below);
    code_line(code, ".ne %du*\\n[.V]u", block->above + 1 + block->below);
}

void roff_write_equation(struct output *output, const struct settings *settings,
                         const struct equation *equation, const char *name)
{
    struct code code = {.output = output, .settings = settings, .location = equation->location};
    if (settings->target == TARGET_ASCII)
        terminal_name_glyphs(&code, equation->root);
    numbers_define(&code, equation);
    struct box box;
    if (settings->math_font) {
        box = opentype_box(&code, equation);
        define_string(&code, equation, name, &box);
        keep_on_page(&code, equation, &box);
    } else if (settings->target == TARGET_HTML) {
        box = html_box(&code, equation);
        define_string(&code, equation, name, &box);
    } else if (!is_terminal(settings->target) ||
               (!settings->is_extended && terminal_can_typeset(equation->root))) {
        box = typeset_equation(&code, equation->root, "\\n[0size]u");
        define_string(&code, equation, name, &box);
        add_line_spacing(&code, equation, name, &box);
        keep_on_page(&code, equation, &box);
    } else if (equation->is_displayed) {
        struct block block = terminal_display(&code, equation->root);
        define_string(&code, equation, name, &block.box);
        add_rows(&code, name, &block);
        box = block.box;
    } else {
        box = terminal_line(&code, equation->root);
        define_string(&code, equation, name, &box);
    }
    buffer_free(&box.text);
    code_free(&code);
}
