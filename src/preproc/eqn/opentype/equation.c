/* An equation is printed in runs, which are parted by tabs and by the spaces at which a long inline
 * formula may be broken. */
#include "equation.h"

#include "layout.h"
#include "print.h"

/* In ems. A formula is broken only if it is long, not near its ends, and at a binary operator only
 * if no relation has come for a while. */
#define LONG_FORMULA 7.0
#define SHORTEST_END 1.5
#define LONG_SIDE 4.0

struct printer {
    struct code *code;
    const struct equation *equation;
    const struct tile *row;
    struct buffer text;
    const struct tile *start; /* of the run that is not yet printed; NULL if it has no item yet */
};

/* Make room for what sticks out of the line. pic sets the register 0x to forbid that. */
static void add_room(struct printer *printer, double height, double depth)
{
    const struct parameters *set = &printer->code->settings->parameters;
    const struct equation *equation = printer->equation;
    double above = height - set->body_height / 100.0, below = depth - set->body_depth / 100.0;
    if (equation->space_above || equation->space_below) {
        above = equation->space_above / 100.0;
        below = equation->space_below / 100.0;
    }
    /* Generous line spacing leaves room of its own above a formula in the text. */
    if (above > 0 && !equation->is_displayed && !equation->space_above)
        buffer_format(&printer->text, "\\x'\\n(0x=0u*-(%s-(\\n(.vu-1.12m>?0)>?0)'",
                      print_length(printer->code, ems(above)));
    else if (above > 0)
        buffer_format(&printer->text, "\\x'\\n(0x=0u*-%s'",
                      print_length(printer->code, ems(above)));
    if (below > 0)
        buffer_format(&printer->text, "\\x'\\n(0x=0u*%s'", print_length(printer->code, ems(below)));
}

/* Print what comes before `end`, which is NULL for the end of the row. */
static void end_run(struct printer *printer, const struct tile *end)
{
    const struct tile *first = printer->start;
    printer->start = end ? end->next : NULL;
    if (first == end)
        return;
    double height = 0, depth = 0;
    for (const struct tile *item = first; item != end; item = item->next) {
        height = larger_of(height, item->height + item->y);
        depth = larger_of(depth, item->depth - item->y);
    }
    print_begin(printer->code, &printer->text);
    print_items(printer->code, &printer->text, first, end,
                length_difference(printer->code, end ? end->x : printer->row->width, first->x));
    add_room(printer, height, depth);
    buffer_add_string(&printer->text, "\\E*[0leave]");
}

/* Replace a space of the formula with one of troff's, made up to the same width. The one that can
 * be broken is in a string that is read late, so that it cannot split the argument of a macro. */
static void add_word_space(struct printer *printer, const struct tile *space, bool can_break)
{
    end_run(printer, space);
    buffer_format(&printer->text, "\\h'%s-\\w'\\ 'u'%s", print_length(printer->code, space->width),
                  can_break ? "\\E*[0space]" : "\\~");
}

static bool is_space(const struct tile *tile)
{
    return tile && tile->kind == TILE_SPACE && tile->width.ems > 0;
}

/* `since` is where the last break was allowed. */
static bool can_break_after(const struct printer *printer, const struct tile *item, double since)
{
    double width = printer->row->width.ems;
    if (printer->equation->is_displayed || width < LONG_FORMULA || !is_space(item->next) ||
        !item->next->next || item->x.ems < SHORTEST_END || width - item->next->x.ems < SHORTEST_END)
        return false;
    return item->role == ROLE_RELATION ||
           (item->role == ROLE_BINARY && item->x.ems - since >= LONG_SIDE);
}

static void print_row(struct printer *printer)
{
    const struct tile *previous = NULL;
    double since = 0;
    printer->start = printer->row->first;
    for (const struct tile *item = printer->start; item; previous = item, item = item->next) {
        if (item->kind == TILE_TAB) {
            end_run(printer, item);
            buffer_add_string(&printer->text, item->text);
        } else if (can_break_after(printer, item, since)) {
            if (is_space(previous) && printer->start != item)
                add_word_space(printer, previous, false);
            add_word_space(printer, item->next, true);
            since = item->x.ems;
        }
    }
    end_run(printer, NULL);
}

/* A letter such as f reaches to the left of its place, into the space after the word before. */
static void add_overhang(struct printer *printer, const struct tile *glyph)
{
    const struct glyph *metrics =
        math_font_metrics(printer->code->settings->math_font, glyph->glyph);
    if (metrics->left_italic_correction > 0)
        buffer_format(&printer->text, "\\h'%s'",
                      print_length(printer->code,
                                   ems(metrics->left_italic_correction * glyph->scale / 1000)));
}

/* The `mark` or `lineup` within a tile, and its distance from the tile's start; or NULL. */
static const struct node *find_mark(struct code *code, const struct tile *tile, struct length *x)
{
    if (tile->anchor && tile->anchor->kind != NODE_MARGIN)
        return tile->anchor;
    for (const struct tile *part = tile->first; part; part = part->next) {
        const struct node *mark = find_mark(code, part, x);
        if (mark) {
            *x = length_sum(code, *x, part->x);
            return mark;
        }
    }
    return NULL;
}

/* Move what stands against a margin to the equation's right end, from which margins are measured.
 * `rest` is the distance to that from the start of `group`. */
static void gather_margins(struct code *code, struct tile *group, struct length rest)
{
    for (struct tile *part = group->first; part; part = part->next)
        if (part->anchor && part->anchor->kind == NODE_MARGIN)
            part->x = rest;
        else if (part->first)
            gather_margins(code, part, length_difference(code, rest, part->x));
}

/* A length in troff's units, at the size that the equation would have here. */
static quantity in_units(struct code *code, struct length length)
{
    return code_compute(code, "%s", print_length(code, length));
}

struct box opentype_box(struct code *code, const struct equation *equation)
{
    const struct settings *settings = code->settings;
    struct context context = {.code = code,
                              .math = settings->math_font,
                              .size = 1,
                              .font = settings->fonts[FACE_ITALIC],
                              .roman_font = settings->fonts[FACE_ROMAN]};
    context = context_at(context, equation->is_displayed ? LEVEL_DISPLAY : LEVEL_TEXT);
    print_prepare(code);
    if (settings->global_size)
        code_line(code, ".ps %d", settings->global_size);
    struct tile *tile = equation->is_displayed ? lay_out(equation->root, context)
                                               : lay_out_corrected(equation->root, context);
    if (equation->fills_line)
        gather_margins(code, tile, tile->width);
    const struct tile *row = equation->root->kind == NODE_LIST ? tile : tile_raised(code, tile, 0);
    struct printer printer = {.code = code, .equation = equation, .row = row};
    if (!equation->is_displayed && tile->lead && tile->lead->kind == TILE_GLYPH)
        add_overhang(&printer, tile->lead);
    print_row(&printer);

    struct box box = box_empty();
    box.text = printer.text;
    struct length x = ems(0);
    const struct node *mark = find_mark(code, tile, &x);
    if (mark) {
        box.mark = in_units(code, x);
        box.lines_up = mark->kind == NODE_LINEUP;
    }
    if (mark || equation->is_displayed) {
        box.width = in_units(code, tile->width);
        box.height = in_units(code, ems(tile->height));
        box.depth = in_units(code, ems(tile->depth));
    }
    if (settings->global_size)
        code_line(code, ".ps");
    return box;
}
