/* Classes from the Unicode data, and the arithmetic of the mathematical alphabets. */
#include "symbols.h"

#include "escape.h"
#include "font/unicode.h"
#include "plain.h"

#include <stdlib.h>

struct class_range {
    uint32_t first, last;
    char letter;
};

#include "classes.inc"

/* Where TeX's tradition differs from the data. N is normal, and I is inner. */
static const struct class_range traditional_ranges[] = {
    {'!', '!', 'C'},       {'*', '*', 'B'},       {'.', '/', 'N'},       {':', ':', 'R'},
    {'?', '?', 'C'},       {'\\', '\\', 'N'},     {0x2020, 0x2021, 'B'}, {0x2026, 0x2026, 'I'},
    {0x22A5, 0x22A5, 'N'}, {0x22EF, 0x22EF, 'I'},
};

static int compare_ranges(const void *first, const void *second)
{
    const struct class_range *a = first, *b = second;
    return a->last < b->first ? -1 : a->first > b->last;
}

static char class_of(uint32_t code)
{
    const struct class_range key = {code, code, 0};
    const struct class_range *range =
        bsearch(&key, traditional_ranges, COUNT_OF(traditional_ranges), sizeof key, compare_ranges);
    if (!range)
        range = bsearch(&key, class_ranges, COUNT_OF(class_ranges), sizeof key, compare_ranges);
    return range ? range->letter : 'N';
}

enum role symbol_role(uint32_t code)
{
    static const char letters[] = "NLBROCPI"; /* as in enum role */
    enum role role = ROLE_ORDINARY;
    for (char letter = class_of(code); letters[role] != letter;)
        role++;
    return role;
}

bool symbol_is_large_operator(uint32_t code)
{
    return class_of(code) == 'L';
}

bool symbol_is_integral(uint32_t code)
{
    return (code >= 0x222B && code <= 0x2233) || (code >= 0x2A0B && code <= 0x2A1C);
}

enum { GREEK_CAPITALS = 26, GREEK_COUNT = 58, LATIN_COUNT = 52 };

/* The place of a character in each Greek alphabet, or -1. */
static int greek_index(uint32_t code)
{
    static const uint16_t variants[] = {0x2202, 0x3F5, 0x3D1, 0x3F0, 0x3D5, 0x3F1, 0x3D6};
    if (code >= 0x391 && code <= 0x3A9)
        return (int)(code - 0x391);
    if (code == 0x2207)
        return GREEK_CAPITALS - 1;
    if (code >= 0x3B1 && code <= 0x3C9)
        return GREEK_CAPITALS + (int)(code - 0x3B1);
    for (size_t i = 0; i < COUNT_OF(variants); i++)
        if (variants[i] == code)
            return (int)(GREEK_COUNT - COUNT_OF(variants) + i);
    return -1;
}

bool symbol_is_variable(uint32_t code)
{
    return is_ascii_letter(code) || greek_index(code) >= GREEK_CAPITALS;
}

/* Some letters were in Unicode before their alphabets, which have holes in their places. */
static uint32_t fill_hole(uint32_t code)
{
    static const uint32_t holes[][2] = {
        {0x1D455, 0x210E}, {0x1D49D, 0x212C}, {0x1D4A0, 0x2130}, {0x1D4A1, 0x2131},
        {0x1D4A3, 0x210B}, {0x1D4A4, 0x2110}, {0x1D4A7, 0x2112}, {0x1D4A8, 0x2133},
        {0x1D4AD, 0x211B}, {0x1D4BA, 0x212F}, {0x1D4BC, 0x210A}, {0x1D4C4, 0x2134},
        {0x1D506, 0x212D}, {0x1D50B, 0x210C}, {0x1D50C, 0x2111}, {0x1D515, 0x211C},
        {0x1D51D, 0x2128}, {0x1D53A, 0x2102}, {0x1D53F, 0x210D}, {0x1D545, 0x2115},
        {0x1D547, 0x2119}, {0x1D548, 0x211A}, {0x1D549, 0x211D}, {0x1D551, 0x2124},
    };
    for (size_t i = 0; i < COUNT_OF(holes); i++)
        if (holes[i][0] == code)
            return holes[i][1];
    return code;
}

uint32_t symbol_in_alphabet(uint32_t code, enum alphabet alphabet)
{
    static const struct {
        uint32_t greek, digits; /* where they start */
    } others[ALPHABET_UPRIGHT + 1] = {
        [ALPHABET_BOLD] = {0x1D6A8, 0x1D7CE},
        [ALPHABET_ITALIC] = {0x1D6E2, 0},
        [ALPHABET_BOLD_ITALIC] = {0x1D71C, 0x1D7CE},
        [ALPHABET_BLACKBOARD] = {0, 0x1D7D8},
        [ALPHABET_SANS] = {0, 0x1D7E2},
        [ALPHABET_BOLD_SANS] = {0x1D756, 0x1D7EC},
        [ALPHABET_BOLD_SANS_ITALIC] = {0x1D790, 0x1D7EC},
        [ALPHABET_MONO] = {0, 0x1D7F6},
    };
    if (is_ascii_letter(code) && alphabet != ALPHABET_UPRIGHT)
        return fill_hole(0x1D400 + alphabet * LATIN_COUNT +
                         (code >= 'a' ? code - 'a' + LATIN_COUNT / 2 : code - 'A'));
    if (is_ascii_digit(code) && others[alphabet].digits)
        return others[alphabet].digits + code - '0';
    int index = greek_index(code);
    return index >= 0 && others[alphabet].greek ? others[alphabet].greek + (uint32_t)index : code;
}

/* Spell the character as word.c would, but in one piece, so that plain_character knows it. */
static void spell(struct arena *arena, struct node *node, uint32_t code)
{
    struct buffer name = {0}, text = {0};
    uint32_t codes[GLYPH_CODES_MAX];
    glyph_name_of_codes(&code, 1, &name);
    node->kind = name.length == 1 ? NODE_CHARACTER : NODE_GLYPH;
    if (node->kind == NODE_CHARACTER)
        buffer_add_string(&text, buffer_string(&name));
    else if (glyph_name_codes(name.data, name.length, codes) == 1 && codes[0] == code)
        buffer_format(&text, "\\[%s]", buffer_string(&name));
    else
        buffer_format(&text, "\\[u%04X]", (unsigned)code);
    node->text = arena_copy_text(arena, text.data, text.length);
    node->is_letter = is_ascii_letter(code);
    buffer_free(&name);
    buffer_free(&text);
}

struct node *symbol_node(struct arena *arena, uint32_t code)
{
    struct node *node = node_new(arena, NODE_GLYPH);
    spell(arena, node, code);
    node->role = symbol_role(code);
    return node;
}

static void respell(struct arena *arena, struct node *node, enum alphabet alphabet)
{
    if (!node || node->kind == NODE_FONT)
        return;
    uint32_t code = node_is_character(node) ? plain_character(node) : 0;
    if (symbol_in_alphabet(code, alphabet) != code)
        spell(arena, node, symbol_in_alphabet(code, alphabet));
    respell(arena, node->base, alphabet);
    respell(arena, node->lower, alphabet);
    respell(arena, node->upper, alphabet);
    for (struct node *child = node->first; child; child = child->next)
        respell(arena, child, alphabet);
}

struct node *symbols_in_alphabet(struct arena *arena, const struct settings *settings,
                                 struct node *node, enum alphabet alphabet)
{
    if (settings->target == TARGET_ASCII)
        return node_in_font(arena, node, FACE_BOLD, settings->fonts[FACE_BOLD]);
    respell(arena, node, alphabet);
    return node;
}
