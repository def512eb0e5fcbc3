/* Telling identifiers, numbers, operators and text apart. The user's text reaches the output only
 * through add_escaped. */
#include "token.h"

#include "../escape.h"
#include "../plain.h"
#include "base/utf8.h"

#include <string.h>

enum { NO_BREAK_SPACE = 0xA0, REPLACEMENT = 0xFFFD };

void mathml_add(struct writer writer, const char *markup)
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
            mathml_add(writer, code == '<' ? "&lt;" : code == '>' ? "&gt;" : "&amp;");
        else if (code > '~' || code == '\\' || code == '"')
            buffer_format(writer.text, "&#x%X;", (unsigned)code);
        else
            buffer_add_byte(writer.text, (int)code);
        length += !length;
        plain += length;
        left -= length;
    }
}

void mathml_token(struct writer writer, const char *element, const char *attributes,
                  const char *plain)
{
    buffer_format(writer.text, "<%s%s>", element, attributes);
    add_escaped(writer, plain);
    buffer_format(writer.text, "</%s>", element);
}

void mathml_add_ems(struct writer writer, int hundredths)
{
    int magnitude = hundredths < 0 ? -hundredths : hundredths;
    buffer_format(writer.text, "%s%d.%02dem", hundredths < 0 ? "-" : "", magnitude / 100,
                  magnitude % 100);
}

void mathml_space(struct writer writer, int hundredths)
{
    mathml_add(writer, hundredths < 0 ? "<mspace style=\"margin-left:" : "<mspace width=\"");
    mathml_add_ems(writer, hundredths);
    mathml_add(writer, "\"></mspace>");
}

static bool is_upright(struct writer writer)
{
    return writer.face == FACE_ROMAN || writer.face == FACE_BOLD;
}

void mathml_decode(struct writer writer, struct buffer *plain, const struct node *first,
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
        mathml_token(writer, "mn", "", plain);
    else if (is_alphanumeric(code) || is_identifier_sign(code))
        mathml_token(writer, "mi",
                     is_italic && !is_upright(writer) ? "" : " mathvariant=\"normal\"", plain);
    else if (code == '/' || code == '|')
        mathml_token(writer, "mo", " stretchy=\"false\" lspace=\"0\" rspace=\"0\"", plain);
    else if (node->is_wide)
        mathml_token(writer, "mo", " stretchy=\"true\" minsize=\"1.6em\"", plain);
    else
        mathml_token(writer, "mo", would_stretch(code) ? " stretchy=\"false\"" : "", plain);
}

void mathml_atom(struct writer writer, const struct node *node, enum role role)
{
    if (node->is_number) {
        buffer_format(writer.text, "<mtext>" MATHML_STRING_MARK "%s" MATHML_STRING_MARK "</mtext>",
                      node->text);
        return;
    }
    struct buffer text = {0};
    mathml_decode(writer, &text, node, node);
    const char *plain = buffer_string(&text);
    uint32_t code = node->is_prose ? 0 : plain_sign(node);
    if (!*plain) /* after an empty identifier, a sign is spaced as one between two operands */
        mathml_add(writer, node->is_prose ? "<mi></mi>" : "<mrow></mrow>");
    else if (code && code != ' ' && !(is_alphanumeric(code) && role == ROLE_BINARY))
        write_character(writer, node, code, plain);
    else if (role == ROLE_BINARY || role == ROLE_RELATION)
        mathml_token(writer, "mo", " lspace=\"0.22em\" rspace=\"0.22em\"", plain);
    else if (role == ROLE_OPERATOR || node->kind != NODE_TEXT)
        mathml_token(writer, "mi", "", plain);
    else
        mathml_token(writer, "mtext", is_upright(writer) ? "" : " style=\"font-style:italic\"",
                     plain);
    buffer_free(&text);
}

const struct node *mathml_token_end(struct writer writer, const struct node *item)
{
    const struct node *last = plain_number_end(item);
    if (last)
        return last;
    for (last = item; is_upright(writer) && last->kind == NODE_CHARACTER && last->is_letter &&
                      last->next && last->next->kind == NODE_CHARACTER && last->next->is_letter;)
        last = last->next;
    return last;
}

void mathml_joined(struct writer writer, const struct node *first, const struct node *last)
{
    struct buffer plain = {0};
    mathml_decode(writer, &plain, first, last);
    mathml_token(writer, first->is_letter ? "mi" : "mn", "", buffer_string(&plain));
    buffer_free(&plain);
}
