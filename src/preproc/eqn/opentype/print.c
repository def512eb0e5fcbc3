/* A pen goes from glyph to glyph within \Z, so that rounding cannot move the text that follows. */
#include "print.h"

#include "../numbers.h"
#include "math_font.h"

#include <stdlib.h>

struct pen {
    struct code *code;
    struct buffer *text;
    double x, y;  /* leaving out the excesses of the groups that it is in */
    double scale; /* of the size in force; 0 if that is not known */
    bool has_math_font;
    const char *color; /* NULL for that of the text */
};

static void add_ems(struct buffer *text, double count)
{
    int number = rounded(count * 10000), size = abs(number);
    if (number < 0)
        buffer_add_byte(text, '-');
    buffer_add_integer(text, size / 10000);
    buffer_add_byte(text, '.');
    for (int rest = size % 10000; rest; rest = rest % 1000 * 10)
        buffer_add_byte(text, '0' + rest / 1000);
    buffer_add_byte(text, 'm');
}

const char *print_length(struct code *code, struct length length)
{
    struct buffer text = {0};
    add_ems(&text, length.ems);
    const char *term = length.excess ? code_format(code, "(%s+(1m/10u*%s/100u))",
                                                   buffer_string(&text), length.excess)
                                     : code_format(code, "(%s)", buffer_string(&text));
    buffer_free(&text);
    return term;
}

/* The register 0b holds the size of the equation. */
static void set_scale(struct pen *pen, double scale)
{
    int thousandths = rounded(scale * 1000);
    if (thousandths == rounded(pen->scale * 1000))
        return;
    if (thousandths == 1000)
        buffer_add_string(pen->text, "\\s[\\En(0bu]");
    else
        buffer_format(pen->text, "\\s[\\En(0bu*%du/1000u]", thousandths);
    pen->scale = scale;
}

static void add_motion(struct pen *pen, const char *escape, double distance)
{
    if (!rounded(distance / pen->scale * 10000))
        return;
    buffer_add_string(pen->text, escape);
    add_ems(pen->text, distance / pen->scale);
    buffer_add_byte(pen->text, '\'');
}

static void move_to(struct pen *pen, double x, double y, double scale)
{
    set_scale(pen, scale);
    add_motion(pen, "\\h'", x - pen->x);
    add_motion(pen, "\\v'", pen->y - y);
    pen->x = x;
    pen->y = y;
}

static void move_by_excess(struct pen *pen, quantity excess, const char *sign)
{
    if (!excess)
        return;
    set_scale(pen, 1);
    buffer_format(pen->text, "\\h'%s1m/10u*%s/100u'", sign, excess);
}

static void print_glyph(struct pen *pen, const struct tile *glyph, double x, double y)
{
    const struct math_font *math = pen->code->settings->math_font;
    const struct glyph *metrics = math_font_metrics(math, glyph->glyph);
    if (!metrics->code)
        return;
    move_to(pen, x, y, glyph->scale);
    if (!pen->has_math_font)
        buffer_add_string(pen->text, code_font_escape(pen->code, math->font->name));
    pen->has_math_font = true;
    buffer_add_string(pen->text, "\\N'");
    buffer_add_integer(pen->text, glyph->glyph);
    buffer_add_byte(pen->text, '\'');
    pen->x += metrics->width * glyph->scale / 1000;
}

/* A rule is a filled shape, whose ends are square and whose thickness no \D't' can change. */
static void print_rule(struct pen *pen, const struct tile *rule, double x, double y)
{
    move_to(pen, x, y, 1);
    const char *width = print_length(pen->code, rule->width);
    const char *height = print_length(pen->code, ems(rule->height));
    buffer_format(pen->text, "\\E*[0ink]\\D'P %s 0 0 -%s -%s 0 0 %s'\\M[]", width, height, width,
                  height);
}

static void print_within(struct pen *pen, const struct tile *tile, double x, double y);

static void print_margin_motion(struct pen *pen, const struct tile *tile, const char *sign)
{
    if (tile->anchor && tile->anchor->kind == NODE_MARGIN)
        buffer_format(pen->text, "\\h'%s%s'", sign, margin_distance(tile->anchor));
}

/* Each change starts from the colour of the text, so that \m[] can always bring that back. */
static void change_color(struct pen *pen, const char *color)
{
    if (pen->color)
        buffer_add_string(pen->text, "\\m[]");
    if (color)
        buffer_format(pen->text, "\\m[%s]", color);
    pen->color = color;
}

static void print_group(struct pen *pen, const struct tile *group, double x, double y)
{
    const char *outer = pen->color;
    if (group->text)
        change_color(pen, group->text);
    print_margin_motion(pen, group, "");
    for (const struct tile *part = group->first; part; part = part->next)
        print_within(pen, part, x, y);
    print_margin_motion(pen, group, "-");
    if (group->text)
        change_color(pen, outer);
}

/* `x` and `y` are those of the group that holds the tile. */
static void print_within(struct pen *pen, const struct tile *tile, double x, double y)
{
    if (tile->kind == TILE_SPACE)
        return;
    x += tile->x.ems;
    y += tile->y;
    move_by_excess(pen, tile->x.excess, "");
    if (tile->kind == TILE_GROUP) {
        print_group(pen, tile, x, y);
    } else if (tile->kind == TILE_GLYPH) {
        print_glyph(pen, tile, x, y);
    } else if (tile->kind == TILE_RULE) {
        print_rule(pen, tile, x, y);
    } else if (tile->kind == TILE_TEXT) {
        move_to(pen, x, y, tile->scale);
        buffer_format(pen->text, "\\Z" QUOTE "%s" QUOTE, tile->text);
        pen->has_math_font = false;
        pen->scale = 0;
    } else {
        report_warning(&pen->code->location, "ignoring a tab inside a construct of the equation");
    }
    move_by_excess(pen, tile->x.excess, "-");
}

void print_begin(struct code *code, struct buffer *text)
{
    buffer_add_string(text, "\\E*[0enter]");
    if (code->settings->global_size)
        buffer_format(text, "\\s[%d]", code->settings->global_size);
    else
        buffer_add_string(text, "\\s[\\En(0zu]");
}

void print_items(struct code *code, struct buffer *text, const struct tile *first,
                 const struct tile *end, struct length width)
{
    struct pen pen = {.code = code, .text = text, .scale = 1};
    buffer_add_string(text, "\\R'0b \\En[.ps]'\\Z" QUOTE);
    move_by_excess(&pen, first->x.excess, "-");
    for (const struct tile *item = first; item != end; item = item->next)
        print_within(&pen, item, -first->x.ems, 0);
    set_scale(&pen, 1);
    buffer_format(text, QUOTE "\\h'%s'", print_length(code, width));
}

struct box print_tile(struct code *code, const struct tile *tile)
{
    struct box box = box_empty();
    print_items(code, &box.text, tile, NULL, tile->width);
    box.width = print_length(code, tile->width);
    box.height = print_length(code, ems(tile->height));
    box.depth = print_length(code, ems(tile->depth));
    return box;
}

/* 0ink makes the fill colour that of the text, which has no name while it is the default. */
void print_prepare(struct code *code)
{
    code_line(code, ".ds 0ink \\R'0k \\A'\\En[.m]''\\E*[0ink\\En(0k]\n"
                    ".ds 0ink0 \\M[default]\n"
                    ".ds 0ink1 \\M[\\En[.m]]\n"
                    ".ds 0space \" ");
}
