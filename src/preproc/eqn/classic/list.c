/* Atoms (characters, quoted text and spaces) and lists. All the atoms of a list are measured
 * together, in one request. */
#include "typeset.h"

#include "../plain.h"
#include "../symbols.h"

#include <string.h>

/* Text made of atoms. Neighbours in the roman font share one change of font. */
struct run {
    struct buffer *text;
    size_t roman_end; /* the length of `text` just after a return from roman, or 0 */
};

static bool is_atom(const struct node *node)
{
    return node_is_character(node) || node->kind == NODE_TEXT || node->kind == NODE_HALF_SPACE ||
           node->kind == NODE_FULL_SPACE || node->kind == NODE_KERN;
}

/* The standard text fonts have no Greek, so troff takes it from the slanted symbol font whichever
 * is current. An installed family has its own, and the italic is wanted. */
static bool is_small_greek(const struct code *code, const struct node *node)
{
    const struct settings *settings = code->settings;
    return node->kind == NODE_GLYPH && settings->target == TARGET_TYPESETTER &&
           symbol_is_variable(plain_character(node)) &&
           !settings_changed_type(settings, node->text);
}

/* They do have a micro sign, which groff sets upright for mu. So troff is asked whether the family
 * has Greek of its own, which it has if alpha differs between its fonts. */
static void add_mu(struct code *code, struct buffer *text, struct style style)
{
    const char *font = code_name(code);
    code_line(code, ".ds %s %s\n.if !'\\fR\\[*a]'\\fI\\[*a]' .ds %s %s", font, style.roman_font,
              font, style.font);
    buffer_format(text, "\\f[\\*[%s]]\\,\\[*m]\\/\\fP", font);
}

/* An ordinary character has an italic correction on each side, unless a letter is there. */
static void add_character(struct code *code, struct run *run, const struct node *node,
                          struct style style)
{
    struct buffer *text = run->text;
    bool is_italic = node->is_letter || is_small_greek(code, node);
    if (is_italic && !node->is_letter && strcmp(node->text, "\\[*m]") == 0) {
        add_mu(code, text, style);
        return;
    }
    if (!is_italic) {
        if (run->roman_end && run->roman_end == text->length)
            text->length -= strlen("\\fP");
        else
            buffer_add_string(text, code_font_escape(code, style.roman_font));
    }
    bool is_ordinary = node->kind == NODE_CHARACTER;
    buffer_add_string(text, is_ordinary && style.follows_letter ? "" : "\\,");
    buffer_add_string(text, node->text);
    buffer_add_string(text, is_ordinary && style.precedes_letter ? "\\&" : "\\/");
    if (!is_italic) {
        buffer_add_string(text, "\\fP");
        run->roman_end = text->length;
    }
}

static void add_atom(struct code *code, struct run *run, const struct node *node,
                     struct style style)
{
    if (node_is_character(node))
        add_character(code, run, node, style);
    else if (node->kind == NODE_TEXT)
        buffer_add_string(run->text, node->text);
    else
        buffer_format(run->text, "\\h'%dM'", settings_space_width(code->settings, node));
}

struct box typeset_atom(struct code *code, const struct node *node, struct style style)
{
    struct buffer text = {0};
    add_atom(code, &(struct run){&text, 0}, node, style);
    struct box box = typeset_text(code, buffer_string(&text), style);
    buffer_free(&text);
    return box;
}

static bool ends_with_letter(const struct node *node)
{
    return node && node->kind == NODE_CHARACTER && node->is_letter;
}

static bool starts_with_letter(const struct node *node)
{
    while (node && node->kind == NODE_SCRIPTS)
        node = node->base;
    return ends_with_letter(node);
}

static int gap_width(const struct parameters *parameters, enum gap gap)
{
    return gap == GAP_THIN     ? parameters->thin_space
           : gap == GAP_MEDIUM ? parameters->medium_space
           : gap == GAP_THICK  ? parameters->thick_space
                               : 0;
}

/* A list in the making. */
struct row {
    struct box box;
    struct run written;                    /* into the box */
    struct buffer atoms;                   /* alone, for measuring */
    struct run measured;                   /* into `atoms` */
    long long gaps;                        /* in hundredths of an em */
    struct buffer widths, heights, depths; /* of the other items, as ends of expressions */
};

/* An expression for the width of the row so far. */
static const char *row_width(struct code *code, struct row *row, struct style style)
{
    const char *width = code_format(code, "%lldM%s", row->gaps, buffer_string(&row->widths));
    if (!row->atoms.length)
        return width;
    code_blame(code);
    return code_format(code, "%s+\\w" QUOTE "%s%s" QUOTE, width, style.font_escapes,
                       buffer_string(&row->atoms));
}

static void add_item(struct code *code, struct row *row, const struct node *item,
                     struct style style)
{
    int gap = gap_width(&code->settings->parameters, item->gap);
    if (gap)
        box_format(&row->box, "\\h'%dM'", gap);
    row->gaps += gap;
    if (is_atom(item)) {
        add_atom(code, &row->written, item, style);
        add_atom(code, &row->measured, item, style);
        if (style.wants_kern) {
            struct box alone = typeset_atom(code, item, style);
            row->box.kern = alone.kern;
            buffer_free(&alone.text);
        }
        return;
    }
    struct box part = typeset(code, item, style);
    box_take_text(&row->box, &part);
    if (part.mark)
        box_take_mark(code, &row->box, &part, row_width(code, row, style));
    row->box.kern = part.kern;
    buffer_format(&row->widths, "+%s", part.width);
    buffer_format(&row->heights, ">?%s", part.height);
    buffer_format(&row->depths, ">?%s", part.depth);
}

struct box typeset_list(struct code *code, const struct node *list, struct style style)
{
    struct row row = {.box = box_empty()};
    row.written.text = &row.box.text;
    row.measured.text = &row.atoms;
    const struct node *previous = NULL;
    for (const struct node *item = list->first; item; previous = item, item = item->next) {
        struct style inner = style;
        inner.wants_kern = style.wants_kern && !item->next;
        inner.wants_skew = false;
        inner.follows_letter = ends_with_letter(previous);
        inner.precedes_letter = starts_with_letter(item->next);
        add_item(code, &row, item, inner);
    }
    row.box.width = code_compute(code, "%s", row_width(code, &row, style));
    row.box.height = code_compute(code, "0%s%s", row.atoms.length ? ">?\\n[rst]" : "",
                                  buffer_string(&row.heights));
    row.box.depth = code_compute(code, "0%s%s", row.atoms.length ? "-\\n[rsb]>?0" : "",
                                 buffer_string(&row.depths));
    buffer_free(&row.atoms);
    buffer_free(&row.widths);
    buffer_free(&row.heights);
    buffer_free(&row.depths);
    return row.box;
}
