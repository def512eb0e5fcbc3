/* An equation on one row of a terminal, in the notation of plain-text mathematics: x^(n+k),
 * (a + b)/c, [a, b; c, d]. Brackets are added wherever the extent of an operand is in doubt. */
#include "terminal.h"

#include "../bracket.h"
#include "../escape.h"
#include "../plain.h"

#include <string.h>

struct cell_style terminal_style(const struct code *code)
{
    return (struct cell_style){code->settings->fonts[FACE_ITALIC],
                               code->settings->fonts[FACE_ROMAN], false};
}

struct cell_style terminal_style_below(const struct code *code, const struct node *node,
                                       struct cell_style style)
{
    if (node->kind == NODE_FONT)
        style.font = style.roman_font = node->text;
    if (node->kind == NODE_FAT)
        style.font = style.roman_font = code->settings->fonts[FACE_BOLD];
    return style;
}

static void select_font(struct line *line, const char *font)
{
    if (!line->font || strcmp(line->font, font) != 0)
        buffer_add_string(&line->text, code_font_escape(line->code, font));
    line->font = font;
    line->is_open = false;
}

void line_add_literal(struct line *line, const char *literal, struct cell_style style)
{
    select_font(line, style.roman_font);
    terminal_add_literal(&line->text, literal);
}

/* Spaces in quoted text must neither stretch nor break. */
static void add_quoted(struct line *line, const char *text, struct cell_style style)
{
    select_font(line, style.font);
    for (struct span rest = span_of(text); rest.length;) {
        const char *start = rest.data;
        if (*start == '\\')
            take_escape(&rest);
        else if (*take_bytes(&rest, 1).data == ' ')
            buffer_add_byte(&line->text, '\\');
        buffer_add(&line->text, start, (size_t)(rest.data - start));
    }
}

static bool is_space(const struct node *node)
{
    return node->kind == NODE_HALF_SPACE || node->kind == NODE_FULL_SPACE;
}

static bool shows_nothing(const struct node *node)
{
    node = plain_node(node);
    return node_is_empty(node) || is_space(node) || node->kind == NODE_KERN ||
           (node->kind == NODE_TEXT && !*node->text);
}

static bool is_word(const char *text)
{
    while (is_ascii_letter(*text) || is_ascii_digit(*text))
        text++;
    return !*text;
}

/* Whether a node is one character, number or quoted word. */
static bool is_token(const struct node *node)
{
    node = plain_node(node);
    if (node->kind == NODE_LIST)
        return plain_number_end(node->first) == node->last;
    return node_is_character(node) || plain_character(node) ||
           (node->kind == NODE_TEXT && is_word(node->text));
}

/* Whether the list from `item` on is one pair of brackets and what they hold. */
static bool is_bracketed(const struct node *item)
{
    size_t depth = 0;
    for (; item && (depth || item->role == ROLE_OPENING); item = item->next) {
        depth += item->role == ROLE_OPENING;
        depth -= item->role == ROLE_CLOSING;
        if (!depth)
            return !item->next;
    }
    return false;
}

/* Whether a node's own form shows where it starts and ends. */
static bool is_closed(const struct node *node)
{
    node = plain_node(node);
    switch (node->kind) {
    case NODE_LIST:
        return is_token(node) || is_bracketed(node->first);
    case NODE_FENCE:
        return (node->left && node->right) || node->sizing >= SIZING_MIDDLE;
    case NODE_COLUMN:
    case NODE_MATRIX:
        return node_count_rows(node) > 1;
    case NODE_ACCENT:
    case NODE_OVERLINE:
    case NODE_UNDERLINE:
    case NODE_PRIME:
    case NODE_FRAME:
    case NODE_PHANTOM:
        return true;
    default:
        return is_token(node);
    }
}

static void add_group(struct line *line, const struct node *node, bool needs_brackets,
                      struct cell_style style)
{
    if (needs_brackets)
        line_add_literal(line, "(", style);
    line_add(line, node, style);
    if (needs_brackets)
        line_add_literal(line, ")", style);
}

/* The characters that Unicode calls superscripts and subscripts, after what they stand for. */
static const char *const small_forms[] = {
    "0₀1₁2₂3₃4₄5₅6₆7₇8₈9₉+₊−₋=₌(₍)₎aₐeₑhₕiᵢjⱼkₖlₗmₘnₙoₒpₚrᵣsₛtₜuᵤvᵥxₓβᵦγᵧρᵨχᵪ",
    "0⁰1¹2²3³4⁴5⁵6⁶7⁷8⁸9⁹+⁺−⁻=⁼(⁽)⁾iⁱnⁿ′′",
};

/* Append the small forms of a script's characters. False if one has none. */
static bool make_small(struct buffer *small, const struct node *node, bool is_upper)
{
    node = plain_node(node);
    if (node->kind == NODE_LIST) {
        for (const struct node *item = node->first; item; item = item->next)
            if (!make_small(small, item, is_upper))
                return false;
        return true;
    }
    uint32_t code = plain_character(node);
    for (struct span rest = span_of(small_forms[is_upper]); code && rest.length;) {
        uint32_t full_size = character_code(take_character(&rest));
        struct span form = take_character(&rest);
        if (full_size == code) {
            buffer_add(small, form.data, form.length);
            return true;
        }
    }
    return shows_nothing(node);
}

static bool has_small_form(const struct code *code, const struct node *script, bool is_upper)
{
    struct buffer small = {0};
    bool has = !script || (terminal_has_unicode(code) && make_small(&small, script, is_upper));
    buffer_free(&small);
    return has;
}

bool line_has_small_scripts(const struct code *code, const struct node *node)
{
    return has_small_form(code, node->lower, false) && has_small_form(code, node->upper, true);
}

void line_add_small_script(struct line *line, const struct node *script, bool is_upper,
                           struct cell_style style)
{
    struct buffer small = {0};
    make_small(&small, script, is_upper);
    line_add_literal(line, buffer_string(&small), style);
    buffer_free(&small);
}

static void add_script(struct line *line, const struct node *script, bool is_upper,
                       struct cell_style style)
{
    if (!script || shows_nothing(script))
        return;
    /* A small superscript after "_q" would seem to be the q's. */
    if (!line->is_open && has_small_form(line->code, script, is_upper)) {
        line_add_small_script(line, script, is_upper, style);
        return;
    }
    style.in_script = true;
    line_add_literal(line, is_upper ? "^" : "_", style);
    const struct node *inner = plain_node(script);
    add_group(line, script, !is_token(inner) && !(inner->kind == NODE_LIST && is_closed(inner)),
              style);
    line->is_open = true;
}

/* Limits are written as scripts are. */
static void add_scripts(struct line *line, const struct node *node, struct cell_style style)
{
    const struct node *base = plain_node(node->base);
    bool is_word_or_list = base->kind == NODE_TEXT || base->kind == NODE_LIST;
    add_group(line, node->base,
              !is_closed(base) && !is_space(base) && base->kind != NODE_FENCE &&
                  !(is_word_or_list && node->kind == NODE_SCRIPTS),
              style);
    line->is_open = false;
    add_script(line, node->lower, false, style);
    add_script(line, node->upper, true, style);
}

/* Whether a node can stand beside a solidus as it is: x², f(x) and (a + b) can. */
static bool is_factor(const struct node *node)
{
    node = plain_node(node);
    return is_closed(node) || node->kind == NODE_SCRIPTS ||
           (node->kind == NODE_LIST && node->first->is_letter && is_bracketed(node->first->next));
}

static void add_fraction(struct line *line, const struct node *node, struct cell_style style)
{
    add_group(line, node->upper, !is_factor(node->upper), style);
    line_add_literal(line, node->has_no_rule ? "; " : "/", style);
    add_group(line, node->lower,
              !is_factor(node->lower) && plain_node(node->lower)->kind != NODE_ROOT, style);
}

static void add_root(struct line *line, const struct node *node, struct cell_style style)
{
    bool has_sign = terminal_has_unicode(line->code);
    if (node->upper && !line_has_small_scripts(line->code, node)) {
        line_add_literal(line, "root(", style);
        line_add(line, node->upper, style);
        line_add_literal(line, ", ", style);
        line_add(line, node->base, style);
        line_add_literal(line, ")", style);
        return;
    }
    if (node->upper)
        line_add_small_script(line, node->upper, true, style);
    line_add_literal(line, has_sign ? "√" : "sqrt", style);
    bool is_bare = has_sign && is_token(node->base);
    add_group(line, node->base, !is_bare, style);
    line->is_open = is_bare;
}

/* A combining mark where one will do; otherwise the form is hat(x). */
static void add_accent(struct line *line, const struct node *node, struct cell_style style)
{
    const struct accent *accent = plain_accent(node);
    if (accent && !accent->is_brace && terminal_has_unicode(line->code) &&
        plain_character(node->base)) {
        line_add(line, node->base, style);
        terminal_add_literal(&line->text, accent->combining);
        return;
    }
    line_add_literal(line, accent ? accent->name : node->upper ? "accent" : "uaccent", style);
    line_add_literal(line, "(", style);
    line_add(line, node->base, style);
    if (!accent) {
        line_add_literal(line, ", ", style);
        line_add(line, node->upper ? node->upper : node->lower, style);
    }
    line_add_literal(line, ")", style);
}

static void add_rows(struct line *line, const struct node *table, struct cell_style style)
{
    struct grid grid = grid_of(table);
    for (size_t row = 0; row < grid.rows; row++) {
        for (size_t column = 0; column < grid.columns; column++) {
            bool is_joined = table->form && table->form->kind == TABLE_LINES;
            if (column ? !is_joined : row > 0)
                line_add_literal(line, column ? ", " : "; ", style);
            if (grid_cell(&grid, row, column))
                line_add(line, grid_cell(&grid, row, column), style);
        }
    }
    grid_free(&grid);
}

static void add_table(struct line *line, const struct node *table, struct cell_style style)
{
    bool is_one_cell = table->kind == NODE_COLUMN && table->first == table->last;
    line_add_literal(line, is_one_cell ? "" : "[", style);
    add_rows(line, table, style);
    line_add_literal(line, is_one_cell ? "" : "]", style);
}

static void add_bracket(struct line *line, const struct bracket *bracket, struct cell_style style)
{
    if (bracket)
        line_add_literal(
            line, terminal_has_unicode(line->code) ? bracket->character : bracket->ascii, style);
}

static void add_fence(struct line *line, const struct node *node, struct cell_style style)
{
    add_bracket(line, node->left, style);
    if (node->left && (node->base->kind == NODE_COLUMN || node->base->kind == NODE_MATRIX))
        add_rows(line, node->base, style);
    else
        line_add(line, node->base, style);
    add_bracket(line, node->right, style);
}

/* What a phantom hides becomes blank, and what it shows keeps its width. */
static void add_phantom(struct line *line, const struct node *node, struct cell_style style)
{
    if (node->keeps & KEEPS_INK) {
        line_add(line, node->base, style);
    } else if (node->keeps & KEEPS_WIDTH) {
        buffer_add_string(&line->text, "\\h" QUOTE "\\w" QUOTE);
        line_add(line, node->base, style);
        buffer_add_string(&line->text, QUOTE "u" QUOTE);
        line->font = NULL;
    }
}

/* A thin space counts as a cell, except in a script. */
static void add_kern(struct line *line, const struct node *kern, struct cell_style style)
{
    enum { WIDEST = 40, THIN_SPACE = 17 };
    int cells = (kern->amount + (style.in_script ? 0 : HUNDREDTHS_PER_CELL - THIN_SPACE)) /
                HUNDREDTHS_PER_CELL;
    for (int i = 0; i < cells && i < WIDEST; i++)
        line_add_literal(line, " ", style);
}

/* A typed space is about half a cell wide. */
bool line_wants_blank(struct spacer *spacer, const struct node *item, struct cell_style style)
{
    const struct node *previous = spacer->previous;
    spacer->previous = item;
    if (is_space(item))
        return spacer->space_count++ % 2 == 0 &&
               (item->kind == NODE_FULL_SPACE || !style.in_script);
    spacer->space_count = 0;
    if (!previous || item->gap != GAP_THIN)
        return item->gap != GAP_NONE;
    uint32_t before = plain_character(previous);
    bool is_decimal = before == '.' && is_ascii_digit(plain_character(plain_first(item)));
    bool is_after_sign = previous->role == ROLE_ORDINARY && (before == MINUS_SIGN || before == '+');
    return item->role != ROLE_PUNCTUATION && !is_decimal && !is_after_sign;
}

/* Whether a fraction beside this item could be read as taking it in. */
static bool joins_fraction(const struct node *item)
{
    uint32_t code = item ? plain_character(item) : 0;
    return item && !shows_nothing(item) && code != MINUS_SIGN && code != '+' &&
           (item->role == ROLE_ORDINARY || item->role == ROLE_INNER || item->role == ROLE_OPERATOR);
}

static const struct node *skip_spaces(const struct node *item)
{
    while (item && is_space(item))
        item = item->next;
    return item;
}

void line_add_item(struct line *line, const struct node *previous, const struct node *item,
                   struct cell_style style)
{
    if (is_space(item))
        return;
    line->is_open &= item->kind != NODE_KERN;
    uint32_t code = plain_character(plain_first(item));
    if (line->is_open && item->role != ROLE_OPENING && (!code || is_alphanumeric(code)))
        line_add_literal(line, " ", style);
    bool needs_brackets = false;
    if (plain_node(item)->kind == NODE_FRACTION) {
        const struct node *next = skip_spaces(item->next);
        needs_brackets = joins_fraction(previous) || joins_fraction(next) ||
                         (previous && previous->role == ROLE_CLOSING) ||
                         (next && next->role == ROLE_OPENING);
    }
    add_group(line, item, needs_brackets, style);
}

/* Around the signs of a long formula, blanks stretch, and the second can be broken. That one is in
 * a string that is read late, so that it cannot split the argument of a macro. */
static void add_blank(struct line *line, const struct node *list, const struct node *previous,
                      const struct node *item, struct cell_style style)
{
    bool is_loose = list == line->breakable && item->gap >= GAP_MEDIUM;
    if (is_loose && previous && (previous->role == ROLE_RELATION || previous->role == ROLE_BINARY))
        buffer_add_string(&line->text, "\\E*[0space]\\%");
    else if (is_loose)
        buffer_add_string(&line->text, "\\~");
    else
        line_add_literal(line, " ", style);
    line->is_open = false;
}

static void add_list(struct line *line, const struct node *list, struct cell_style style)
{
    struct spacer spacer = {0};
    const struct node *previous = NULL;
    for (const struct node *item = list->first; item; item = item->next) {
        if (line_wants_blank(&spacer, item, style))
            add_blank(line, list, previous, item, style);
        line_add_item(line, previous, item, style);
        if (!is_space(item))
            previous = item;
    }
}

void line_add(struct line *line, const struct node *node, struct cell_style style)
{
    switch (node->kind) {
    case NODE_CHARACTER:
    case NODE_GLYPH:
    case NODE_TAB:
        select_font(line, node->is_letter ? style.font : style.roman_font);
        buffer_add_string(&line->text, node->text);
        break;
    case NODE_TEXT:
        add_quoted(line, node->text, style);
        break;
    case NODE_HALF_SPACE:
    case NODE_FULL_SPACE:
        line_add_literal(line, " ", style);
        break;
    case NODE_KERN:
        add_kern(line, node, style);
        break;
    case NODE_PHANTOM:
        add_phantom(line, node, style);
        break;
    case NODE_FRAME:
        line_add_literal(line, "[", style);
        line_add(line, node->base, style);
        line_add_literal(line, "]", style);
        break;
    case NODE_MARGIN:
        line_add_literal(line, " ", style);
        line_add(line, node->base, style);
        break;
    case NODE_LIST:
        add_list(line, node, style);
        break;
    case NODE_SCRIPTS:
    case NODE_LIMITS:
        add_scripts(line, node, style);
        break;
    case NODE_FRACTION:
        add_fraction(line, node, style);
        break;
    case NODE_ROOT:
        add_root(line, node, style);
        break;
    case NODE_FENCE:
        add_fence(line, node, style);
        break;
    case NODE_COLUMN:
    case NODE_MATRIX:
        add_table(line, node, style);
        break;
    case NODE_ACCENT:
    case NODE_OVERLINE:
    case NODE_UNDERLINE:
        add_accent(line, node, style);
        break;
    case NODE_PRIME:
        add_group(line, node->base, !is_closed(node->base), style);
        line_add(line, node->upper, style);
        break;
    case NODE_MARK:
    case NODE_LINEUP:
        line->mark = node;
        line->mark_offset = line->text.length;
        line_add(line, node->base, style);
        break;
    default:
        line_add(line, node->base, terminal_style_below(line->code, node, style));
    }
}

struct box terminal_line(struct code *code, const struct node *root)
{
    enum { LONG_FORMULA = 12 }; /* items */
    struct line line = {.code = code};
    if (code->settings->is_extended && node_count_children(root) >= LONG_FORMULA) {
        line.breakable = root;
        code_line(code, ".ds 0space \" ");
    }
    line_add(&line, root, terminal_style(code));
    struct box box = box_empty();
    box.text = line.text;
    if (line.mark) {
        const char *text = buffer_string(&box.text);
        box.mark = code_width(code, "", arena_copy_text(&code->arena, text, line.mark_offset));
        box.lines_up = line.mark->kind == NODE_LINEUP;
        box.width = code_width(code, "", text);
    }
    return box;
}
