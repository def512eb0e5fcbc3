/* The structure of an equation in MathML. Each node becomes exactly one element, so that it can be
 * the child of any other. */
#include "mathml.h"

#include "../bracket.h"
#include "../plain.h"
#include "../settings.h"
#include "token.h"

#include <string.h>

static void write_node(struct writer writer, const struct node *node);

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
    mathml_add(writer, "<mo>&#x2032;");
    for (; is_prime_sign(first->next); first = first->next)
        mathml_add(writer, "&#x2032;");
    mathml_add(writer, "</mo>");
    return first;
}

static void write_scripts(struct writer writer, const struct node *node, const struct node *digits);

/* In 10 sup 3, the parser hangs the script on the 0 alone. */
static bool continues_number(const struct node *item)
{
    return item && item->kind == NODE_SCRIPTS && plain_number_end(item->base);
}

/* Within a word, "->" is two signs, which a browser would set far apart. */
static bool starts_arrow(const struct node *item)
{
    return item->kind == NODE_GLYPH && plain_character(item) == MINUS_SIGN && item->next &&
           item->next->kind == NODE_CHARACTER && *item->next->text == '>';
}

/* Write the items of a list from `first` up to `end`, which is NULL for all. */
static void write_items(struct writer writer, const struct node *first, const struct node *end)
{
    const struct node *previous = NULL;
    for (const struct node *item = first; item && item != end; previous = item, item = item->next) {
        if (previous && item->gap == GAP_THIN &&
            (is_function_name(previous) || is_function_name(item)))
            mathml_space(writer, 17);
        if (starts_arrow(item)) {
            mathml_token(writer, "mo", " stretchy=\"false\"", "→");
            item = item->next;
            continue;
        }
        const struct node *last = mathml_token_end(writer, item);
        if (plain_number_end(item) && continues_number(last->next)) {
            write_scripts(writer, last->next, item);
            item = last->next;
            continue;
        }
        bool has_primes = is_prime_sign(last->next) && !is_prime_sign(item);
        mathml_add(writer, has_primes ? "<msup>" : "");
        if (last == item)
            write_node(writer, item);
        else
            mathml_joined(writer, item, last);
        item = has_primes ? write_primes(writer, last->next) : last;
        mathml_add(writer, has_primes ? "</msup>" : "");
    }
}

void mathml_row(struct writer writer, const struct node *node)
{
    if (node->kind == NODE_LIST)
        write_items(writer, node->first, NULL);
    else
        write_node(writer, node);
}

static void write_list(struct writer writer, const struct node *list)
{
    if (list->first && list->first != list->last &&
        mathml_token_end(writer, list->first) == list->last) {
        mathml_joined(writer, list->first, list->last);
        return;
    }
    mathml_add(writer, "<mrow>");
    write_items(writer, list->first, NULL);
    mathml_add(writer, "</mrow>");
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
        mathml_decode(writer, &number, digits, plain_number_end(digits));
        mathml_decode(writer, &number, base, base);
        mathml_token(writer, "mn", "", buffer_string(&number));
        buffer_free(&number);
    } else {
        write_node(writer, base);
    }
    if (node->lower)
        write_node(writer, node->lower);
    mathml_add(writer, primes && upper ? "<mrow>" : "");
    for (size_t i = 0; i < primes; i++)
        buffer_format(writer.text, "%s&#x2032;%s", i ? "" : "<mo>", i + 1 < primes ? "" : "</mo>");
    if (upper)
        write_node(writer, upper);
    buffer_format(writer.text, "%s</%s>", primes && upper ? "</mrow>" : "", element);
}

/* An element with up to three children. */
static void write_parent(struct writer writer, const char *element, const struct node *first,
                         const struct node *second, const struct node *third)
{
    buffer_format(writer.text, "<%s>", element);
    const struct node *children[] = {first, second, third};
    for (size_t i = 0; i < COUNT_OF(children); i++)
        if (children[i])
            write_node(writer, children[i]);
    buffer_format(writer.text, "</%s>", element);
}

/* A stretchy line stays short in many fonts, and would then seem to cover one character. */
static void write_long_line(struct writer writer, const struct node *base, const char *side)
{
    buffer_format(writer.text, "<mrow style=\"border-%s:thin solid;padding-%s:0.1em\">", side,
                  side);
    mathml_row(writer, base);
    mathml_add(writer, "</mrow>");
}

static void write_accent(struct writer writer, const struct node *node)
{
    bool is_over = node->upper || node->kind == NODE_OVERLINE;
    const struct node *accent = is_over ? node->upper : node->lower;
    if (!accent && (node->is_wide || !plain_character(node->base))) {
        write_long_line(writer, node->base, is_over ? "top" : "bottom");
        return;
    }
    mathml_add(writer, is_over ? "<mover accent=\"true\">" : "<munder accentunder=\"true\">");
    write_node(writer, node->base);
    if (!accent) {
        mathml_token(writer, "mo", " stretchy=\"true\"", is_over ? "‾" : "_");
    } else if (node->is_wide && plain_accent(node)) {
        mathml_token(writer, "mo", " stretchy=\"true\"", plain_accent(node)->combining);
    } else if (plain_character(accent)) {
        struct buffer plain = {0};
        mathml_decode(writer, &plain, plain_node(accent), plain_node(accent));
        mathml_token(writer, "mo", " stretchy=\"false\"", buffer_string(&plain));
        buffer_free(&plain);
    } else {
        write_node(writer, accent);
    }
    mathml_add(writer, is_over ? "</mover>" : "</munder>");
}

/* \big and its kind, or \middle. */
static void write_lone_bracket(struct writer writer, const struct node *node)
{
    static const char *const sizes[] = {"1.2", "1.8", "2.4", "3"};
    const char *space = node->role == ROLE_RELATION ? "0.28em" : "0";
    struct buffer attributes = {0};
    buffer_format(&attributes, " stretchy=\"true\" symmetric=\"true\" lspace=\"%s\" rspace=\"%s\"",
                  space, space);
    if (node->sizing >= SIZING_BIG) {
        const char *size = sizes[node->sizing - SIZING_BIG];
        buffer_format(&attributes, " minsize=\"%sem\" maxsize=\"%sem\"", size, size);
    }
    mathml_token(writer, "mo", buffer_string(&attributes), node->left ? node->left->character : "");
    buffer_free(&attributes);
}

static void write_fence(struct writer writer, const struct node *node)
{
    if (node->sizing >= SIZING_MIDDLE) {
        write_lone_bracket(writer, node);
        return;
    }
    mathml_add(writer, "<mrow>");
    if (node->left)
        mathml_token(writer, "mo", " form=\"prefix\" stretchy=\"true\"", node->left->character);
    write_node(writer, node->base);
    if (node->right)
        mathml_token(writer, "mo", " form=\"postfix\" stretchy=\"true\"", node->right->character);
    mathml_add(writer, "</mrow>");
}

/* Fonts are told apart by the ends of their names, as TB, HBI and CW are. */
static enum face face_of(const struct node *node)
{
    if (node->face != FACE_NAMED)
        return node->face;
    char last = *node->text ? node->text[strlen(node->text) - 1] : 'R';
    return last == 'I' || last == '2'   ? FACE_ITALIC
           : last == 'B' || last == '3' ? FACE_BOLD
                                        : FACE_ROMAN;
}

static void write_font(struct writer writer, const struct node *node, enum role role)
{
    bool was_bold = writer.is_fat || writer.face == FACE_BOLD;
    if (node->kind == NODE_FAT)
        writer.is_fat = true;
    else
        writer.face = face_of(node);
    bool changes_weight = was_bold != (writer.is_fat || writer.face == FACE_BOLD);
    if (changes_weight)
        buffer_format(writer.text, "<mrow style=\"font-weight:%s\">", was_bold ? "normal" : "bold");
    if (node->base->kind == NODE_TEXT)
        mathml_atom(writer, node->base, role);
    else
        write_node(writer, node->base);
    mathml_add(writer, changes_weight ? "</mrow>" : "");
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
    mathml_row(writer, node->base);
    mathml_add(writer, "</mstyle>");
}

static void write_motion(struct writer writer, const struct node *node)
{
    if (node->kind == NODE_FORWARD) {
        mathml_add(writer, "<mrow>");
        mathml_space(writer, node->amount);
    } else {
        mathml_add(writer, "<mpadded voffset=\"");
        mathml_add_ems(writer, node->amount);
        mathml_add(writer, "\">");
    }
    mathml_row(writer, node->base);
    mathml_add(writer, node->kind == NODE_FORWARD ? "</mrow>" : "</mpadded>");
}

static void write_fraction(struct writer writer, const struct node *node)
{
    mathml_add(writer, node->is_small ? "<mstyle displaystyle=\"false\">" : "");
    mathml_add(writer, node->has_no_rule ? "<mfrac linethickness=\"0\">" : "<mfrac>");
    write_node(writer, node->upper);
    write_node(writer, node->lower);
    mathml_add(writer, node->is_small ? "</mfrac></mstyle>" : "</mfrac>");
}

/* A browser spaces the signs that it knows, but not what \mathrel or \mathbin has made. */
static void write_group(struct writer writer, const struct node *node)
{
    static const char *const levels[] = {
        "", " displaystyle=\"true\" scriptlevel=\"0\"", " displaystyle=\"false\" scriptlevel=\"0\"",
        " displaystyle=\"false\" scriptlevel=\"1\"", " displaystyle=\"false\" scriptlevel=\"2\""};
    bool needs_space = (node->role == ROLE_BINARY || node->role == ROLE_RELATION) && !node->level &&
                       node->base->role != ROLE_BINARY && node->base->role != ROLE_RELATION;
    buffer_format(writer.text, "<mstyle%s", levels[node->level]);
    if (node->text)
        buffer_format(writer.text, " mathcolor=\"%s\"", node->text);
    mathml_add(writer, needs_space ? " style=\"padding:0 0.25em\">" : ">");
    mathml_row(writer, node->base);
    mathml_add(writer, "</mstyle>");
}

static void write_phantom(struct writer writer, const struct node *node)
{
    buffer_format(writer.text, "<mpadded%s%s%s>%s",
                  node->keeps & KEEPS_WIDTH || node->alignment != ALIGN_LEFT ? "" : " width=\"0\"",
                  node->keeps & KEEPS_HEIGHT ? "" : " height=\"0\"",
                  node->keeps & KEEPS_DEPTH ? "" : " depth=\"0\"",
                  node->keeps & KEEPS_INK ? "" : "<mphantom>");
    mathml_row(writer, node->base);
    mathml_add(writer, node->keeps & KEEPS_INK ? "</mpadded>" : "</mphantom></mpadded>");
}

static void write_node(struct writer writer, const struct node *node)
{
    switch (node->kind) {
    case NODE_CHARACTER:
    case NODE_GLYPH:
    case NODE_TEXT:
        mathml_atom(writer, node, node->role);
        break;
    case NODE_HALF_SPACE:
    case NODE_FULL_SPACE:
    case NODE_TAB:
        mathml_space(writer, node->kind == NODE_TAB          ? 200
                             : node->kind == NODE_FULL_SPACE ? 28
                                                             : 17);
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
                     node->base, node->lower, node->upper);
        break;
    case NODE_FRACTION:
        write_fraction(writer, node);
        break;
    case NODE_ROOT:
        write_parent(writer, node->upper ? "mroot" : "msqrt", node->base, node->upper, NULL);
        break;
    case NODE_FENCE:
        write_fence(writer, node);
        break;
    case NODE_COLUMN:
    case NODE_MATRIX:
        mathml_table(writer, node);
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
    case NODE_KERN:
        mathml_space(writer, node->amount);
        break;
    case NODE_GROUP:
        write_group(writer, node);
        break;
    case NODE_PHANTOM:
        write_phantom(writer, node);
        break;
    case NODE_FRAME:
        mathml_add(writer, "<mrow style=\"border:thin solid;padding:0.3em\">");
        mathml_row(writer, node->base);
        mathml_add(writer, "</mrow>");
        break;
    case NODE_MARGIN:
    case NODE_VCENTER:
    case NODE_MARK:
    case NODE_LINEUP:
        write_node(writer, node->base);
        break;
    }
}

/* The `mark` or `lineup` that an item starts with, or NULL. */
static const struct node *leading_mark(const struct node *item)
{
    while (item && item->kind != NODE_MARK && item->kind != NODE_LINEUP)
        item = item->kind == NODE_LIST ? item->first : item->base;
    return item;
}

/* MathML cannot align one element with another. So what precedes `lineup` is set flush right in a
 * column, which a hidden copy of what preceded `mark` makes as wide as that. */
static void write_aligned(struct writer writer, const struct node *first, const struct node *place)
{
    struct buffer *marked = writer.equation->marked;
    mathml_add(writer, "<mtable displaystyle=\"true\"><mtr>"
                       "<mtd style=\"padding:0;text-align:right;text-align:-webkit-right\">");
    size_t start = writer.text->length;
    write_items(writer, first, place);
    bool is_mark = leading_mark(place)->kind == NODE_MARK;
    if (is_mark) {
        marked->length = 0;
        buffer_add_string(marked, buffer_string(writer.text) + start);
    }
    /* After the empty identifier, a sign is spaced as one between two operands. */
    mathml_add(writer, "</mtd><mtd style=\"padding:0\"><mi></mi>");
    write_items(writer, place, NULL);
    mathml_add(writer, "</mtd></mtr>");
    if (!is_mark)
        buffer_format(writer.text,
                      "<mtr><mtd style=\"padding:0\"><mpadded height=\"0\" depth=\"0\">"
                      "<mphantom>%s</mphantom></mpadded></mtd></mtr>",
                      buffer_string(marked));
    mathml_add(writer, "</mtable>");
}

void mathml_write(struct buffer *text, const struct equation *equation)
{
    struct writer writer = {text, equation, FACE_NAMED, USUAL_SIZE, false};
    const struct node *root = equation->root;
    const struct node *first = root->kind == NODE_LIST ? root->first : root, *place = first;
    while (place && !leading_mark(place))
        place = place->next;
    if (place && equation->is_displayed) {
        mathml_add(writer, "<math display=\"block\" indentalign=\"left\">");
        write_aligned(writer, first, place);
    } else {
        mathml_add(writer, equation->is_displayed ? "<math display=\"block\">" : "<math>");
        mathml_row(writer, root);
    }
    mathml_add(writer, "</math>");
}
