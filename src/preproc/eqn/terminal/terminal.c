/* Which equations need a layout of their own on a terminal, and the characters to make it of. */
#include "terminal.h"

#include "../escape.h"
#include "../parse/macros.h"
#include "../plain.h"
#include "../tex/tex.h"
#include "base/utf8.h"
#include "font/unicode.h"

#include <string.h>

/* A row is 12 points, and a terminal's em is worth about 7. */
enum { HUNDREDTHS_PER_ROW = 167 };

/* Stands in the spelling of an equation for a space that rounds to nothing. */
#define LOST_SPACE "\001"

bool terminal_has_unicode(const struct code *code)
{
    return code->settings->target != TARGET_ASCII;
}

int terminal_rise(const struct node *node)
{
    int half = node->amount < 0 ? -HUNDREDTHS_PER_ROW / 2 : HUNDREDTHS_PER_ROW / 2;
    return (node->amount + half) / HUNDREDTHS_PER_ROW;
}

static bool is_infix(const struct node *node)
{
    uint32_t code = plain_character(node);
    return node->role == ROLE_BINARY || node->role == ROLE_RELATION || code == '+' ||
           code == MINUS_SIGN;
}

/* Whether all that parts `item` from the next operand is a wide space, as in "x=1 ~~~ y=2". */
static bool precedes_wide_space(const struct node *item)
{
    if (item->kind == NODE_FULL_SPACE)
        return false;
    size_t count = 0;
    const struct node *next = item->next;
    for (; next && next->kind == NODE_FULL_SPACE; next = next->next)
        count++;
    return count > 1 && next && !is_infix(item) && !is_infix(next);
}

/* Append what the typesetter's layout shows. False if it needs a second row or a wide space. */
static bool spell(struct buffer *text, const struct node *node)
{
    switch (node->kind) {
    case NODE_CHARACTER:
    case NODE_GLYPH:
    case NODE_TEXT:
        plain_text(text, node->text);
        return true;
    case NODE_HALF_SPACE:
        return true;
    case NODE_FULL_SPACE:
    case NODE_TAB:
        buffer_add_string(text, node->kind == NODE_TAB ? " " : LOST_SPACE);
        return true;
    case NODE_LIST:
        for (const struct node *item = node->first; item; item = item->next) {
            buffer_add_string(text, item->gap == GAP_THIN ? LOST_SPACE : "");
            if (!spell(text, item) || precedes_wide_space(item))
                return false;
        }
        return true;
    case NODE_FENCE: {
        buffer_add_string(text, node->left ? "(" : "");
        bool is_flat = spell(text, node->base);
        buffer_add_string(text, node->right ? ")" : "");
        return is_flat;
    }
    case NODE_PRIME:
        return spell(text, node->base) && spell(text, node->upper);
    case NODE_UP:
        return terminal_rise(node) == 0 && spell(text, node->base);
    default:
        return plain_node(node) != node && spell(text, node->base);
    }
}

/* Whether a lost space would join a word or number to its neighbour, as in "sinx". */
static bool runs_together(struct span text)
{
    size_t word_length = 0, before_space = 0;
    uint32_t last = 0;
    while (text.length) {
        uint32_t code = character_code(take_character(&text));
        if (code == (uint32_t)*LOST_SPACE) {
            before_space = word_length ? word_length : before_space;
            word_length = 0;
            continue;
        }
        if (!is_alphanumeric(code)) {
            word_length = before_space = 0;
        } else if (before_space && (word_length || before_space > 1 ||
                                    (is_ascii_digit(code) && is_ascii_digit(last)))) {
            return true;
        } else {
            word_length++;
        }
        last = code;
    }
    return false;
}

bool terminal_can_typeset(const struct node *root)
{
    struct buffer text = {0};
    bool can = spell(&text, root) && !runs_together(span_of(buffer_string(&text)));
    buffer_free(&text);
    return can;
}

static void name_glyph(struct code *code, struct span glyph)
{
    uint32_t codes[GLYPH_CODES_MAX];
    if (!glyph_name_codes(glyph.data, glyph.length, codes) || codes[0] < 0x80 ||
        codes[0] == MINUS_SIGN)
        return;
    const char *escape = code_format(code, "\\[%.*s]", (int)glyph.length, glyph.data);
    const char *name = macros_name_of_glyph(&code->arena, escape);
    struct span tex_name = code->settings->is_extended ? tex_symbol_name(codes[0]) : span_of("");
    if (name)
        code_line(code, ".if !c%s .char %s <%s>", escape, escape, name);
    else if (tex_name.length)
        code_line(code, ".if !c%s .char %s <%.*s>", escape, escape, (int)tex_name.length,
                  tex_name.data);
    else
        code_line(code, ".if !c%s .char %s <U+%04X>", escape, escape, (unsigned)codes[0]);
}

void terminal_name_glyphs(struct code *code, const struct node *node)
{
    if (!node)
        return;
    if (node->kind == NODE_GLYPH || node->kind == NODE_TEXT) {
        for (const char *next = node->text; (next = strchr(next, '\\'));) {
            struct span rest = {next, strnlen(next, sizeof "\\[u0000_0000_0000]")};
            struct escape escape = take_escape(&rest);
            if (escape_is_glyph(escape))
                name_glyph(code, escape.argument);
            next = rest.data;
        }
    }
    terminal_name_glyphs(code, node->base);
    if (node->kind != NODE_ACCENT || !plain_accent(node)) {
        terminal_name_glyphs(code, node->lower);
        terminal_name_glyphs(code, node->upper);
    }
    for (const struct node *child = node->first; child; child = child->next)
        terminal_name_glyphs(code, child);
}

/* Documents often translate the last three with `.tr`, to type something else. */
static const char *escape_for(uint32_t code)
{
    switch (code) {
    case ' ':
        return "\\ ";
    case '\\':
        return "\\[rs]";
    case '^':
        return "\\[ha]";
    case '~':
        return "\\[ti]";
    case '_':
        return "\\[ul]";
    default:
        return NULL;
    }
}

void terminal_add_literal(struct buffer *text, const char *literal)
{
    for (struct span rest = span_of(literal); rest.length;) {
        uint32_t code = character_code(take_character(&rest));
        if (escape_for(code))
            buffer_add_string(text, escape_for(code));
        else if (code < 0x80)
            buffer_add_byte(text, (int)code);
        else
            buffer_format(text, "\\[u%04X]", (unsigned)code);
    }
}
