#include "schema.h"

#include <ctype.h>
#include <string.h>

#define DIGITS "0123456789"
#define LETTERS "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ"
#define SHAPES "g path rect circle ellipse text"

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
    return skip_number(&value) && (!*value || span_is_among(span_of(value), "em ex px pt in %"));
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
    static const char properties[] =
        "border border-top border-bottom border-left border-right "
        "padding padding-top padding-bottom padding-left padding-right "
        "text-align font-weight font-style margin-left width";
    for (; *value; value += *value == ';') {
        struct span property = {value, strcspn(value, ":")};
        if (!value[property.length] || !span_is_among(property, properties))
            return false;
        value += property.length + 1;
        value += strspn(value, LETTERS DIGITS " .-%");
        if (*value && *value != ';')
            return false;
    }
    return true;
}

/* Each of `names` may be given to each of `elements`, with a value that passes the test or is among
 * the choices. */
static const struct rule {
    const char *names, *elements;
    bool (*accepts)(const char *value);
    const char *choices;
} rules[] = {
    {"class", "div blockquote header footer nav table tr td th img svg", .accepts = is_name},
    {"colspan rowspan", "td th", .accepts = is_count},
    {"src alt", "img", .accepts = is_text},
    {"width height", "img", .accepts = is_count},

    {"width height", "svg rect", .accepts = is_size},
    {"viewBox", "svg", .accepts = is_view},
    {"overflow", "svg", .choices = "visible hidden"},
    {"d", "path", .accepts = is_path},
    {"x y", "rect text", .accepts = is_length},
    {"cx cy", "circle ellipse", .accepts = is_length},
    {"r", "circle", .accepts = is_size},
    {"rx ry", "rect ellipse", .accepts = is_size},
    {"fill stroke", SHAPES, .accepts = is_paint},
    {"stroke-width", SHAPES, .accepts = is_size},
    {"stroke-dasharray", SHAPES, .accepts = is_numbers},
    {"stroke-linecap", SHAPES, .choices = "butt round square"},
    {"stroke-linejoin", SHAPES, .choices = "miter round bevel"},
    {"transform", SHAPES, .accepts = is_rotation},
    {"font-size", "g text", .accepts = is_size},
    {"font-family", "g text", .accepts = is_families},
    {"text-anchor", "text", .choices = "start middle end"},

    {"display", "math", .choices = "block inline"},
    {"indentalign", "math", .choices = "left"},
    {"displaystyle", "mstyle mtable", .choices = "true false"},
    {"accent", "mover", .choices = "true false"},
    {"accentunder", "munder", .choices = "true false"},
    {"scriptlevel", "mstyle mtable", .choices = "0 1 2"},
    {"mathcolor", "mstyle", .accepts = is_name},
    {"linethickness", "mfrac", .choices = "0"},
    {"columnspan", "mtd", .accepts = is_count},
    {"stretchy symmetric", "mo", .choices = "true false"},
    {"form", "mo", .choices = "prefix infix postfix"},
    {"lspace rspace minsize maxsize", "mo", .accepts = is_size},
    {"mathvariant", "mi", .choices = "normal"},
    {"mathsize", "mstyle", .accepts = is_size},
    {"voffset", "mpadded", .accepts = is_length},
    {"width height depth", "mpadded", .accepts = is_size},
    {"width", "mspace", .accepts = is_size},
    {"style", "mrow mstyle mtable mtd mtext mspace", .accepts = is_math_style},
};

bool schema_allows(const char *element, struct span name, const char *value)
{
    for (const struct rule *rule = rules; rule < rules + COUNT_OF(rules); rule++)
        if (span_is_among(name, rule->names) && span_is_among(span_of(element), rule->elements) &&
            (rule->accepts ? rule->accepts(value) : span_is_among(span_of(value), rule->choices)))
            return true;
    return false;
}
