/* Checking the MathML that a control carries, by copying only what is known. */
#include "mathml.h"

#include "schema.h"
#include "text.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>

enum { DEPTH_MAX = 200, ANY_NUMBER = -1, HOLDS_TEXT = -2 };

static const struct element {
    const char *name;
    int children;
    const char *parent; /* the only element that it may stand in, and which holds nothing else */
} elements[] = {
    {"mi", HOLDS_TEXT, NULL},
    {"mn", HOLDS_TEXT, NULL},
    {"mo", HOLDS_TEXT, NULL},
    {"mtext", HOLDS_TEXT, NULL},
    {"mspace", 0, NULL},
    {"mrow", ANY_NUMBER, NULL},
    {"mstyle", ANY_NUMBER, NULL},
    {"msqrt", ANY_NUMBER, NULL},
    {"mfrac", 2, NULL},
    {"mroot", 2, NULL},
    {"mpadded", ANY_NUMBER, NULL},
    {"mphantom", ANY_NUMBER, NULL},
    {"msub", 2, NULL},
    {"msup", 2, NULL},
    {"msubsup", 3, NULL},
    {"munder", 2, NULL},
    {"mover", 2, NULL},
    {"munderover", 3, NULL},
    {"mtable", ANY_NUMBER, NULL},
    {"mtr", ANY_NUMBER, "mtable"},
    {"mtd", ANY_NUMBER, "mtr"},
};

struct copier {
    const char *next;
    struct buffer *markup;
    struct buffer scratch;
};

static bool skip(struct copier *copier, const char *text)
{
    size_t length = strlen(text);
    if (strncmp(copier->next, text, length) != 0)
        return false;
    copier->next += length;
    return true;
}

static struct span take_until(struct copier *copier, const char *stops)
{
    struct span taken = {copier->next, strcspn(copier->next, stops)};
    copier->next += taken.length;
    return taken;
}

static bool copy_attributes(struct copier *copier, const char *element)
{
    size_t start = copier->markup->length;
    while (skip(copier, " ")) {
        struct span name = take_until(copier, "=");
        if (!skip(copier, "=\""))
            return false;
        struct span value = take_until(copier, "\"");
        copier->scratch.length = 0;
        buffer_add(&copier->scratch, value.data, value.length);
        if (!schema_allows(element, name, buffer_string(&copier->scratch)) || !skip(copier, "\""))
            return false;
        copier->scratch.length = 0;
        buffer_format(&copier->scratch, " %.*s=\"", (int)name.length, name.data);
        const char *opening = buffer_string(&copier->scratch);
        if (strstr(buffer_string(copier->markup) + start, opening))
            return false;
        buffer_format(copier->markup, "%s%.*s\"", opening, (int)value.length, value.data);
    }
    buffer_add_byte(copier->markup, '>');
    return skip(copier, ">");
}

static uint32_t take_character(struct copier *copier)
{
    static const struct {
        const char *name;
        char character;
    } entities[] = {{"&amp;", '&'}, {"&lt;", '<'}, {"&gt;", '>'}, {"&quot;", '"'}};
    for (size_t i = 0; i < COUNT_OF(entities); i++)
        if (skip(copier, entities[i].name))
            return (uint32_t)entities[i].character;
    if (!skip(copier, "&#"))
        return text_next_code(&copier->next);
    int base = skip(copier, "x") ? 16 : 10;
    char *end;
    unsigned long code = strtoul(copier->next, &end, base);
    copier->next = end + (*end == ';');
    return (uint32_t)code;
}

static void copy_text(struct copier *copier)
{
    copier->scratch.length = 0;
    while (*copier->next && *copier->next != '<')
        text_add_code(&copier->scratch, take_character(copier));
    text_add_escaped(copier->markup, span_of(buffer_string(&copier->scratch)));
}

static const struct element *take_child(struct copier *copier, const char *parent)
{
    struct span name = take_until(copier, " >");
    bool is_choosy = span_is_among(span_of(parent), "mtable mtr");
    for (const struct element *child = elements; child < elements + COUNT_OF(elements); child++)
        if (span_equals(name, child->name))
            return (child->parent ? strcmp(child->parent, parent) == 0 : !is_choosy) ? child : NULL;
    return NULL;
}

/* From just after the element's name to its end. */
static bool copy_element(struct copier *copier, const struct element *element, int depth)
{
    if (depth > DEPTH_MAX || !copy_attributes(copier, element->name))
        return false;
    if (element->children == HOLDS_TEXT)
        copy_text(copier);
    int count = 0;
    for (; !skip(copier, "</"); count++) {
        const struct element *child = skip(copier, "<") ? take_child(copier, element->name) : NULL;
        if (!child || element->children == HOLDS_TEXT)
            return false;
        buffer_format(copier->markup, "<%s", child->name);
        if (!copy_element(copier, child, depth + 1))
            return false;
    }
    buffer_format(copier->markup, "</%s>", element->name);
    return (element->children < 0 || count == element->children) && skip(copier, element->name) &&
           skip(copier, ">");
}

bool mathml_copy(struct buffer *markup, const char *encoded)
{
    static const struct element math = {"math", ANY_NUMBER, NULL};
    struct buffer source = {0};
    for (const char *c = encoded; *c; c++) {
        if (*c == '%' && isxdigit((unsigned char)c[1]) && isxdigit((unsigned char)c[2])) {
            buffer_add_byte(&source, (int)strtol((char[]){c[1], c[2], 0}, NULL, 16));
            c += 2;
        } else {
            buffer_add_byte(&source, *c);
        }
    }
    struct copier copier = {.next = buffer_string(&source), .markup = markup};
    bool is_good = skip(&copier, "<math") && copy_element(&copier, &math, 0) && !*copier.next;
    buffer_free(&copier.scratch);
    buffer_free(&source);
    return is_good;
}
