#include "schema.h"

#include <ctype.h>
#include <string.h>

#define DIGITS "0123456789"
#define LETTERS "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ"
#define SHAPES "g path rect circle ellipse text"

bool schema_lists(const char *words, struct span word)
{
    for (; *words; words += *words == ' ') {
        size_t length = strcspn(words, " ");
        if (length == word.length && memcmp(words, word.data, length) == 0)
            return true;
        words += length;
    }
    return false;
}

static bool consists_of(const char *value, const char *characters)
{
    return *value && !value[strspn(value, characters)];
}

/* Step past a decimal number, if there is one. */
static bool skip_number(const char **text)
{
    const char *start = *text + (**text == '-'), *end = start + strspn(start, DIGITS);
    if (*end == '.' && isdigit((unsigned char)end[1]))
        end += 1 + strspn(end + 1, DIGITS);
    if (end > start)
        *text = end;
    return end > start;
}

/* Step past numbers parted by single commas or spaces, and count them. */
static int skip_numbers(const char **text)
{
    int count = 0;
    for (const char *next = *text; skip_number(&next); next++) {
        *text = next;
        count++;
        if (*next != ',' && *next != ' ')
            break;
    }
    return count;
}

static bool is_text(const char *value)
{
    return *value;
}

static bool is_name(const char *value)
{
    return consists_of(value, LETTERS DIGITS "-_");
}

static bool is_count(const char *value)
{
    return consists_of(value, DIGITS) && *value != '0' && strlen(value) < 6;
}

static bool is_length(const char *value)
{
    return skip_number(&value) && (!*value || schema_lists("em ex px pt in %", span_of(value)));
}

static bool is_size(const char *value)
{
    return *value != '-' && is_length(value);
}

static bool is_numbers(const char *value)
{
    return skip_numbers(&value) && !*value;
}

static bool is_view(const char *value)
{
    return skip_numbers(&value) == 4 && !*value;
}

static bool is_rotation(const char *value)
{
    if (!span_starts_with(span_of(value), "rotate("))
        return false;
    value += strlen("rotate(");
    return skip_numbers(&value) == 3 && strcmp(value, ")") == 0;
}

static bool is_paint(const char *value)
{
    static const char mixture[] = "color-mix(in srgb,currentColor ";
    if (!span_starts_with(span_of(value), mixture))
        return consists_of(value + (*value == '#'), LETTERS DIGITS);
    value += strlen(mixture);
    return skip_number(&value) && strcmp(value, "%,Canvas)") == 0;
}

static bool is_families(const char *value)
{
    return consists_of(value, LETTERS ",-");
}

static bool is_path(const char *value)
{
    static const char commands[] = "MLQCAZ";
    static const int counts[] = {2, 2, 4, 6, 7, 0};
    if (*value != 'M')
        return false;
    while (*value) {
        const char *command = strchr(commands, *value++);
        if (!command || skip_numbers(&value) != counts[command - commands])
            return false;
    }
    return true;
}

/* What eqn asks of a style sheet. No value can name a resource or move out of the equation. */
static bool is_math_style(const char *value)
{
    static const char properties[] = "border-top border-bottom padding-top padding-bottom "
                                     "text-align font-weight font-style margin-left";
    for (; *value; value += *value == ';') {
        struct span property = {value, strcspn(value, ":")};
        if (!value[property.length] || !schema_lists(properties, property))
            return false;
        value += property.length + 1;
        value += strspn(value, LETTERS DIGITS " .-");
        if (*value && *value != ';')
            return false;
    }
    return true;
}

static const struct rule {
    const char *name, *elements;
    bool (*accepts)(const char *value);
    const char *choices;
} rules[] = {
    {"class", "div blockquote header footer nav table tr td th img svg", is_name, NULL},
    {"colspan", "td th", is_count, NULL},
    {"rowspan", "td th", is_count, NULL},
    {"src", "img", is_text, NULL},
    {"alt", "img", is_text, NULL},
    {"width", "img", is_count, NULL},
    {"height", "img", is_count, NULL},

    {"width", "svg rect mspace", is_size, NULL},
    {"height", "svg rect", is_size, NULL},
    {"viewBox", "svg", is_view, NULL},
    {"overflow", "svg", NULL, "visible hidden"},
    {"d", "path", is_path, NULL},
    {"x", "rect text", is_length, NULL},
    {"y", "rect text", is_length, NULL},
    {"cx", "circle ellipse", is_length, NULL},
    {"cy", "circle ellipse", is_length, NULL},
    {"r", "circle", is_size, NULL},
    {"rx", "rect ellipse", is_size, NULL},
    {"ry", "rect ellipse", is_size, NULL},
    {"fill", SHAPES, is_paint, NULL},
    {"stroke", SHAPES, is_paint, NULL},
    {"stroke-width", SHAPES, is_size, NULL},
    {"stroke-dasharray", SHAPES, is_numbers, NULL},
    {"stroke-linecap", SHAPES, NULL, "butt round square"},
    {"stroke-linejoin", SHAPES, NULL, "miter round bevel"},
    {"transform", SHAPES, is_rotation, NULL},
    {"font-size", "g text", is_size, NULL},
    {"font-family", "g text", is_families, NULL},
    {"text-anchor", "text", NULL, "start middle end"},

    {"display", "math", NULL, "block inline"},
    {"displaystyle", "mstyle mtable", NULL, "true false"},
    {"accent", "mover", NULL, "true false"},
    {"accentunder", "munder", NULL, "true false"},
    {"stretchy", "mo", NULL, "true false"},
    {"form", "mo", NULL, "prefix infix postfix"},
    {"lspace", "mo", is_size, NULL},
    {"rspace", "mo", is_size, NULL},
    {"mathvariant", "mi", NULL, "normal"},
    {"mathsize", "mstyle", is_size, NULL},
    {"voffset", "mpadded", is_length, NULL},
    {"style", "mrow mtd mtext mspace", is_math_style, NULL},
};

const char *schema_attribute(const char *element, struct span name, const char *value)
{
    for (const struct rule *rule = rules; rule < rules + COUNT_OF(rules); rule++)
        if (span_equals(name, rule->name) && schema_lists(rule->elements, span_of(element)) &&
            (rule->accepts ? rule->accepts(value) : schema_lists(rule->choices, span_of(value))))
            return rule->name;
    return NULL;
}
