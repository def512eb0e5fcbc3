/* Writing MathML. Each node becomes exactly one element, so that it can be the child of any
 * other. The user's text reaches the output only through add_escaped. */
#include "mathml.h"

#include "base/utf8.h"
#include "bracket.h"
#include "escape.h"
#include "plain.h"
#include "settings.h"

#include <string.h>

enum { NO_BREAK_SPACE = 0xA0, REPLACEMENT = 0xFFFD };

struct writer {
    struct buffer *text;
    const struct equation *equation;
    enum face face; /* FACE_NAMED until a font is asked for */
    int size;       /* in points, supposing the text around is of the usual size */
};

static void write_node(struct writer writer, const struct node *node);

static void add(struct writer writer, const char *markup)
{
    buffer_add_string(writer.text, markup);
}

/* XML has no control characters, and trims spaces. The line may yet be read as troff input. */
static void add_escaped(struct writer writer, const char *plain)
{
    for (size_t left = strlen(plain); left;) {
        uint32_t code;
        size_t length = utf8_decode(plain, left, &code);
        if (length && (code == ' ' || code == '\t'))
            code = NO_BREAK_SPACE;
        else if (!length || code < ' ' || (code >= 0x7F && code < 0xA0) || (code | 1) == 0xFFFF)
            code = REPLACEMENT;
        if (code == '<' || code == '>' || code == '&')
            add(writer, code == '<' ? "&lt;" : code == '>' ? "&gt;" : "&amp;");
        else if (code > '~' || code == '\\' || code == '"')
            buffer_format(writer.text, "&#x%X;", (unsigned)code);
        else
            buffer_add_byte(writer.text, (int)code);
        length += !length;
        plain += length;
        left -= length;
    }
}

static void write_token(struct writer writer, const char *element, const char *attributes,
                        const char *plain)
{
    buffer_format(writer.text, "<%s%s>", element, attributes);
    add_escaped(writer, plain);
    buffer_format(writer.text, "</%s>", element);
}

static void add_ems(struct writer writer, int hundredths)
{
    int magnitude = hundredths < 0 ? -hundredths : hundredths;
    buffer_format(writer.text, "%s%d.%02dem", hundredths < 0 ? "-" : "", magnitude / 100,
                  magnitude % 100);
}

static void write_space(struct writer writer, int hundredths)
{
    add(writer, hundredths < 0 ? "<mspace style=\"margin-left:" : "<mspace width=\"");
    add_ems(writer, hundredths);
    add(writer, "\"></mspace>");
}

static bool is_upright(struct writer writer)
{
    return writer.face == FACE_ROMAN || writer.face == FACE_BOLD;
}

/* Append what the items from `first` to `last` say. */
static void decode(struct writer writer, struct buffer *plain, const struct node *first,
                   const struct node *last)
{
    for (const struct node *item = first; item; item = item == last ? NULL : item->next)
        if (!plain_text(plain, item->text))
            report_warning(&writer.equation->location,
                           "MathML shows '%s' as typed, since only troff can interpret it",
                           item->text);
}

static bool is_lowercase_greek(uint32_t code)
{
    return code >= 0x3B1 && code <= 0x3F5;
}

/* Signs that stand for a quantity: infinity, partial, del and the empty set. */
static bool is_identifier_sign(uint32_t code)
{
    return code == 0x221E || code == 0x2202 || code == 0x2207 || code == 0x2205;
}

/* Only `left` and `right` make a bracket grow. */
static bool would_stretch(uint32_t code)
{
    return (code < 0x80 && strchr("()[]{}|", (int)code)) || code == 0x2016 ||
           (code >= 0x2308 && code <= 0x230B) || code == 0x27E8 || code == 0x27E9;
}

static void write_character(struct writer writer, const struct node *node, uint32_t code,
                            const char *plain)
{
    bool is_italic = node->is_letter || node->kind == NODE_TEXT || is_lowercase_greek(code) ||
                     writer.face == FACE_ITALIC;
    if (is_ascii_digit(code))
        write_token(writer, "mn", "", plain);
    else if (is_alphanumeric(code) || is_identifier_sign(code))
        write_token(writer, "mi", is_italic && !is_upright(writer) ? "" : " mathvariant=\"normal\"",
                    plain);
    else if (code == '/' || code == '|')
        write_token(writer, "mo", " stretchy=\"false\" lspace=\"0\" rspace=\"0\"", plain);
    else
        write_token(writer, "mo", would_stretch(code) ? " stretchy=\"false\"" : "", plain);
}

static void write_atom(struct writer writer, const struct node *node, enum role role)
{
    struct buffer text = {0};
    decode(writer, &text, node, node);
    const char *plain = buffer_string(&text);
    uint32_t code = plain_character(node);
    if (!*plain)
        add(writer, "<mrow></mrow>");
    else if (code && code != ' ' && !(is_alphanumeric(code) && role == ROLE_BINARY))
        write_character(writer, node, code, plain);
    else if (role == ROLE_BINARY || role == ROLE_RELATION)
        write_token(writer, "mo", " lspace=\"0.22em\" rspace=\"0.22em\"", plain);
    else if (role == ROLE_OPERATOR || node->kind != NODE_TEXT)
        write_token(writer, "mi", "", plain);
    else
        write_token(writer, "mtext", is_upright(writer) ? "" : " style=\"font-style:italic\"",
                    plain);
    buffer_free(&text);
}

/* The last item of the token that starts at `item`: a number, or a word of upright letters. */
static const struct node *token_end(struct writer writer, const struct node *item)
{
    const struct node *last = plain_number_end(item);
    if (last)
        return last;
    for (last = item; is_upright(writer) && last->kind == NODE_CHARACTER && last->is_letter &&
                      last->next && last->next->kind == NODE_CHARACTER && last->next->is_letter;)
        last = last->next;
    return last;
}

static void write_joined(struct writer writer, const struct node *first, const struct node *last)
{
    struct buffer plain = {0};
    decode(writer, &plain, first, last);
    write_token(writer, first->is_letter ? "mi" : "mn", "", buffer_string(&plain));
    buffer_free(&plain);
}

/* A browser spaces operator signs itself, but not names such as "sin". */
static bool is_function_name(const struct node *node)
{
    if (node->role != ROLE_OPERATOR)
        return false;
    while (node->base)
        node = node->base;
    return !plain_character(node);
}

static bool is_prime_sign(const struct node *node)
{
    return node && node->kind == NODE_GLYPH && plain_character(node) == PRIME_SIGN;
}

/* Write the primes that start at `first` as one element, and return the last of them. */
static const struct node *write_primes(struct writer writer, const struct node *first)
{
    add(writer, "<mo>&#x2032;");
    for (; is_prime_sign(first->next); first = first->next)
        add(writer, "&#x2032;");
    add(writer, "</mo>");
    return first;
}

static void write_scripts(struct writer writer, const struct node *node, const struct node *digits);

/* In 10 sup 3, the parser hangs the script on the 0 alone. */
static bool continues_number(const struct node *item)
{
    return item && item->kind == NODE_SCRIPTS && plain_number_end(item->base);
}

static void write_items(struct writer writer, const struct node *list)
{
    const struct node *previous = NULL;
    for (const struct node *item = list->first; item; previous = item, item = item->next) {
        if (previous && item->gap == GAP_THIN &&
            (is_function_name(previous) || is_function_name(item)))
            write_space(writer, 17);
        const struct node *last = token_end(writer, item);
        if (plain_number_end(item) && continues_number(last->next)) {
            write_scripts(writer, last->next, item);
            item = last->next;
            continue;
        }
        bool has_primes = is_prime_sign(last->next) && !is_prime_sign(item);
        add(writer, has_primes ? "<msup>" : "");
        if (last == item)
            write_node(writer, item);
        else
            write_joined(writer, item, last);
        item = has_primes ? write_primes(writer, last->next) : last;
        add(writer, has_primes ? "</msup>" : "");
    }
}

/* Write the children of an element that is a row already. */
static void write_row(struct writer writer, const struct node *node)
{
    if (node->kind == NODE_LIST)
        write_items(writer, node);
    else
        write_node(writer, node);
}

static void write_list(struct writer writer, const struct node *list)
{
    if (list->first && list->first != list->last && token_end(writer, list->first) == list->last) {
        write_joined(writer, list->first, list->last);
        return;
    }
    add(writer, "<mrow>");
    write_items(writer, list);
    add(writer, "</mrow>");
}

/* `digits`, if not NULL, is where the number starts whose last digit is the base. */
static void write_scripts(struct writer writer, const struct node *node, const struct node *digits)
{
    const struct node *base = node->kind == NODE_PRIME ? node : node->base;
    const struct node *upper = node->kind == NODE_PRIME ? NULL : node->upper;
    size_t primes = 0;
    for (; base->kind == NODE_PRIME; base = base->base)
        primes++;
    const char *element = !node->lower ? "msup" : upper || primes ? "msubsup" : "msub";
    buffer_format(writer.text, "<%s>", element);
    if (digits) {
        struct buffer number = {0};
        decode(writer, &number, digits, plain_number_end(digits));
        decode(writer, &number, base, base);
        write_token(writer, "mn", "", buffer_string(&number));
        buffer_free(&number);
    } else {
        write_node(writer, base);
    }
    if (node->lower)
        write_node(writer, node->lower);
    add(writer, primes && upper ? "<mrow>" : "");
    for (size_t i = 0; i < primes; i++)
        buffer_format(writer.text, "%s&#x2032;%s", i ? "" : "<mo>", i + 1 < primes ? "" : "</mo>");
    if (upper)
        write_node(writer, upper);
    buffer_format(writer.text, "%s</%s>", primes && upper ? "</mrow>" : "", element);
}

/* An element with up to three children. */
static void write_parent(struct writer writer, const char *element, const char *attributes,
                         const struct node *first, const struct node *second,
                         const struct node *third)
{
    buffer_format(writer.text, "<%s%s>", element, attributes);
    const struct node *children[] = {first, second, third};
    for (size_t i = 0; i < COUNT_OF(children); i++)
        if (children[i])
            write_node(writer, children[i]);
    buffer_format(writer.text, "</%s>", element);
}

static void write_accent(struct writer writer, const struct node *node)
{
    bool is_over = node->upper || node->kind == NODE_OVERLINE;
    const struct node *accent = is_over ? node->upper : node->lower;
    add(writer, is_over ? "<mover accent=\"true\">" : "<munder accentunder=\"true\">");
    write_node(writer, node->base);
    if (!accent) {
        write_token(writer, "mo", " stretchy=\"true\"", is_over ? "‾" : "_");
    } else if (plain_character(accent)) {
        struct buffer plain = {0};
        decode(writer, &plain, plain_node(accent), plain_node(accent));
        write_token(writer, "mo", " stretchy=\"false\"", buffer_string(&plain));
        buffer_free(&plain);
    } else {
        write_node(writer, accent);
    }
    add(writer, is_over ? "</mover>" : "</munder>");
}

static void write_fence(struct writer writer, const struct node *node)
{
    add(writer, "<mrow>");
    if (node->left)
        write_token(writer, "mo", " form=\"prefix\" stretchy=\"true\"", node->left->character);
    write_node(writer, node->base);
    if (node->right)
        write_token(writer, "mo", " form=\"postfix\" stretchy=\"true\"", node->right->character);
    add(writer, "</mrow>");
}

/* MathML Core aligns cells by style, and browsers differ over the name of the value. */
static void write_table(struct writer writer, const struct node *node)
{
    static const char *const cell_tags[] = {
        [ALIGN_LEFT] = "<mtd style=\"text-align:left;text-align:-webkit-left\">",
        [ALIGN_CENTER] = "<mtd>",
        [ALIGN_RIGHT] = "<mtd style=\"text-align:right;text-align:-webkit-right\">",
    };
    struct grid grid = grid_of(node);
    add(writer, writer.equation->is_displayed ? "<mtable displaystyle=\"true\">" : "<mtable>");
    for (size_t row = 0; row < grid.rows; row++) {
        add(writer, "<mtr>");
        for (size_t column = 0; column < grid.columns; column++) {
            add(writer, cell_tags[grid.alignments[column]]);
            if (grid_cell(&grid, row, column))
                write_row(writer, grid_cell(&grid, row, column));
            add(writer, "</mtd>");
        }
        add(writer, "</mtr>");
    }
    add(writer, "</mtable>");
    grid_free(&grid);
}

/* Fonts are told apart by the ends of their names, as TB, HBI and CW are. */
static enum face face_of(const struct node *node)
{
    if (node->kind == NODE_FAT)
        return FACE_BOLD;
    if (node->face != FACE_NAMED)
        return node->face;
    char last = *node->text ? node->text[strlen(node->text) - 1] : 'R';
    return last == 'I' || last == '2'   ? FACE_ITALIC
           : last == 'B' || last == '3' ? FACE_BOLD
                                        : FACE_ROMAN;
}

static void write_font(struct writer writer, const struct node *node, enum role role)
{
    bool was_bold = writer.face == FACE_BOLD;
    writer.face = face_of(node);
    bool changes_weight = was_bold != (writer.face == FACE_BOLD);
    if (changes_weight)
        buffer_format(writer.text, "<mrow style=\"font-weight:%s\">", was_bold ? "normal" : "bold");
    if (node->base->kind == NODE_TEXT)
        write_atom(writer, node->base, role);
    else
        write_node(writer, node->base);
    add(writer, changes_weight ? "</mrow>" : "");
}

static void write_size(struct writer writer, const struct node *node)
{
    int size, old = writer.size;
    if (read_number(node->text, &size))
        size += *node->text == '+' || *node->text == '-' ? old : 0;
    else
        size = old;
    writer.size = size > 0 && size <= NUMBER_LIMIT ? size : old;
    buffer_format(writer.text, "<mstyle mathsize=\"%d%%\">", writer.size * 100 / old);
    write_row(writer, node->base);
    add(writer, "</mstyle>");
}

static void write_motion(struct writer writer, const struct node *node)
{
    if (node->kind == NODE_FORWARD) {
        add(writer, "<mrow>");
        write_space(writer, node->amount);
    } else {
        add(writer, "<mpadded voffset=\"");
        add_ems(writer, node->amount);
        add(writer, "\">");
    }
    write_row(writer, node->base);
    add(writer, node->kind == NODE_FORWARD ? "</mrow>" : "</mpadded>");
}

static void write_node(struct writer writer, const struct node *node)
{
    switch (node->kind) {
    case NODE_CHARACTER:
    case NODE_GLYPH:
    case NODE_TEXT:
        write_atom(writer, node, node->role);
        break;
    case NODE_HALF_SPACE:
    case NODE_FULL_SPACE:
    case NODE_TAB:
        write_space(writer, node->kind == NODE_TAB ? 200 : node->kind == NODE_FULL_SPACE ? 28 : 17);
        break;
    case NODE_LIST:
        write_list(writer, node);
        break;
    case NODE_SCRIPTS:
    case NODE_PRIME:
        write_scripts(writer, node, NULL);
        break;
    case NODE_LIMITS:
        write_parent(writer,
                     !node->lower  ? "mover"
                     : node->upper ? "munderover"
                                   : "munder",
                     "", node->base, node->lower, node->upper);
        break;
    case NODE_FRACTION:
        write_parent(writer, "mfrac", node->is_small ? " displaystyle=\"false\"" : "", node->upper,
                     node->lower, NULL);
        break;
    case NODE_ROOT:
        write_parent(writer, "msqrt", "", node->base, NULL, NULL);
        break;
    case NODE_FENCE:
        write_fence(writer, node);
        break;
    case NODE_COLUMN:
    case NODE_MATRIX:
        write_table(writer, node);
        break;
    case NODE_ACCENT:
    case NODE_OVERLINE:
    case NODE_UNDERLINE:
        write_accent(writer, node);
        break;
    case NODE_FONT:
    case NODE_FAT:
        write_font(writer, node, node->role);
        break;
    case NODE_SIZE:
        write_size(writer, node);
        break;
    case NODE_FORWARD:
    case NODE_UP:
        write_motion(writer, node);
        break;
    case NODE_SPECIAL:
        report_warning(&writer.equation->location, "MathML cannot apply the troff macro '%s'",
                       node->text);
        write_node(writer, node->base);
        break;
    case NODE_VCENTER:
    case NODE_MARK:
    case NODE_LINEUP:
        write_node(writer, node->base);
        break;
    }
}

void mathml_write(struct buffer *text, const struct equation *equation)
{
    struct writer writer = {text, equation, FACE_NAMED, USUAL_SIZE};
    add(writer, equation->is_displayed ? "<math display=\"block\">" : "<math>");
    write_row(writer, equation->root);
    add(writer, "</math>");
}
