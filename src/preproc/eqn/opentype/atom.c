/* Characters, which come from the math font, and words, which come from the text fonts. */
#include "layout.h"

#include "../escape.h"
#include "../plain.h"
#include "../symbols.h"
#include "font/unicode.h"

#include <string.h>

enum { ASTERISK_OPERATOR = 0x2217, FIRST_SYMBOL = 0x2000 };

struct tile *glyph_tile(const struct context *context, int glyph)
{
    const struct math_font *math = context->math;
    const struct glyph *metrics = math_font_metrics(math, glyph);
    struct math_numbers italic = math_table_find(&math->table, MATH_ITALICS, glyph);
    struct math_numbers accent = math_table_find(&math->table, MATH_ACCENTS, glyph);
    struct tile *tile = tile_new(context->code, TILE_GLYPH);
    tile->glyph = glyph;
    tile->scale = context->scale;
    tile->width = ems(in_ems(context, metrics->width));
    tile->height = in_ems(context, metrics->height);
    tile->depth = in_ems(context, metrics->depth);
    tile->italic = italic.count ? in_ems(context, *italic.at) : 0;
    tile->skew = accent.count ? in_ems(context, *accent.at) - tile->width.ems / 2 : 0;
    tile->core = tile->lead = tile;
    return tile;
}

static struct tile *glyph_for_level(const struct context *context, int glyph)
{
    struct math_numbers forms = math_table_find(&context->math->table, MATH_SCRIPTS, glyph);
    if (context->level >= LEVEL_SCRIPT && forms.count == 2)
        glyph = forms.at[context->level - LEVEL_SCRIPT];
    return glyph_tile(context, glyph);
}

/* troff input in a text font, with the width that troff finds. Its other measures are `like`'s. */
static struct tile *text_tile(const struct context *context, const char *text,
                              const struct tile *like)
{
    struct code *code = context->code;
    struct tile *tile = tile_new(code, TILE_TEXT);
    tile->text = text;
    tile->scale = context->scale;
    tile->height = like->height;
    tile->depth = like->depth;
    code_blame(code);
    tile->width = length_of_units(code, like->width.ems,
                                  code_format(code, "\\w" QUOTE "\\s[\\n[.ps]u*%du/1000u]%s" QUOTE,
                                              rounded(context->scale * 1000), text));
    return tile;
}

/* The alphabet that stands for one of the four styles of a text family. False for another font. */
static bool find_alphabet(const struct context *context, const char *font, enum alphabet *alphabet)
{
    bool is_bold = *font == 'B', is_italic = strcmp(font + is_bold, "I") == 0;
    if (is_bold || context->is_fat)
        *alphabet = is_italic ? ALPHABET_BOLD_ITALIC : ALPHABET_BOLD;
    else
        *alphabet = is_italic ? ALPHABET_ITALIC : ALPHABET_UPRIGHT;
    return span_is_among(span_of(font), "R I B BI");
}

/* The math font's own letters for `text`, side by side. One that it lacks counts as a b. */
static struct tile *letters_of(const struct context *context, const char *text, const char *font)
{
    enum alphabet alphabet;
    find_alphabet(context, font, &alphabet);
    struct buffer plain = {0};
    plain_text(&plain, text);
    struct tile *row = tile_new(context->code, TILE_GROUP);
    for (struct span rest = span_of(buffer_string(&plain)); rest.length;) {
        uint32_t code = symbol_in_alphabet(character_code(take_character(&rest)), alphabet);
        int glyph = math_font_glyph(context->math, code == ' ' ? '.' : code);
        glyph = glyph ? glyph : math_font_glyph(context->math, 'b');
        tile_append(context->code, row, glyph_for_level(context, glyph), 0);
    }
    buffer_free(&plain);
    return row;
}

static struct tile *lay_out_text(const struct context *context, const char *text, const char *font)
{
    struct code *code = context->code;
    if (!*text)
        return tile_new(code, TILE_GROUP);
    if (context->is_fat && span_is_among(span_of(font), "R I"))
        font = *font == 'R' ? "B" : "BI";
    bool is_italic = *font && font[strlen(font) - 1] == 'I';
    struct context unscripted = *context; /* a text font has no forms for scripts */
    unscripted.level = LEVEL_TEXT;
    return text_tile(
        context,
        code_format(code, "%s%s%s", code_font_escape(code, font), text, is_italic ? "\\/" : ""),
        letters_of(&unscripted, text, font));
}

/* The italic correction of a large operator is part of its width. */
static struct tile *lay_out_large_operator(uint32_t code, const struct context *context, int glyph)
{
    struct tile *sign = glyph_tile(context, glyph);
    if (context->level == LEVEL_DISPLAY) {
        double next_size = (sign->height + sign->depth) * 1.01;
        sign =
            stretch_tall(context, code,
                         larger_of(constant(context, MATH_DISPLAY_OPERATOR_MIN_HEIGHT), next_size));
    }
    struct tile *tile = tile_raised(context->code, sign, rise_to_axis(context, sign));
    tile->tuck = sign->italic;
    tile->lead = sign;
    return tile;
}

struct tile *lay_out_character(uint32_t code, const struct context *context)
{
    int glyph = math_font_glyph(context->math, code);
    if (!glyph)
        return lay_out_text(context, code_format(context->code, "\\[u%04X]", (unsigned)code), "R");
    if (symbol_is_large_operator(code))
        return lay_out_large_operator(code, context, glyph);
    return glyph_for_level(context, glyph);
}

/* The form in which the math font has a character of the text font `font`, or 0. */
static uint32_t math_form(const struct context *context, uint32_t code, const char *font)
{
    enum alphabet alphabet;
    bool is_style = find_alphabet(context, font, &alphabet);
    bool has_alphabets = symbol_in_alphabet(code, ALPHABET_BOLD) != code;
    if (code < FIRST_SYMBOL && is_alphanumeric(code) && !(is_style && has_alphabets))
        return alphabet == ALPHABET_UPRIGHT && is_style ? code : 0;
    return symbol_in_alphabet(code == '*' ? ASTERISK_OPERATOR : code, alphabet);
}

/* A sign that has no bold form is set twice. */
static struct tile *doubled(uint32_t code, const struct context *context)
{
    double offset = in_ems(context, 10 * context->code->settings->parameters.fat_offset);
    struct tile *second = lay_out_character(code, context);
    struct tile *group = tile_raised(context->code, lay_out_character(code, context), 0);
    tile_place(group, second, ems(offset), 0);
    group->width.ems += offset;
    group->italic = second->italic;
    group->core = second->core;
    group->lead = second->lead;
    return group;
}

static bool is_name(const char *text)
{
    while (is_ascii_letter(*text))
        text++;
    return !*text;
}

struct tile *lay_out_atom(const struct node *node, const struct context *context)
{
    if (node->kind == NODE_TAB) {
        struct tile *tab = tile_new(context->code, TILE_TAB);
        tab->text = node->text;
        return tab;
    }
    uint32_t code = node->is_prose ? 0 : plain_sign(node);
    bool is_letter = node->is_letter || node->kind == NODE_TEXT ||
                     (!is_ascii_letter(code) && symbol_is_variable(code)) ||
                     (code >= 0xC0 && code < 0x250 && unicode_is_letter(code));
    const char *font = is_letter ? context->font : context->roman_font;
    uint32_t form = code > ' ' ? math_form(context, code, font) : 0;
    if (form && math_font_glyph(context->math, form)) {
        struct tile *tile = context->is_fat && form == code ? doubled(form, context)
                                                            : lay_out_character(form, context);
        tile->is_upright_letter = is_ascii_letter(code) && !strchr(font, 'I');
        return tile;
    }
    if (context->is_name && !node->is_prose && strcmp(font, "R") == 0 && is_name(node->text))
        return letters_of(context, node->text, font);
    return lay_out_text(context, node->text, font);
}
