/* SVG: the size that its root element states, and the files that it links to. */
#include "image/formats.h"

#include "base/journal.h"
#include "base/paths.h"
#include "base/whole_file.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>

#define POINTS_PER_PIXEL 0.75

static const char blanks[] = " \t\r\n";

/* The text of a picture is that of a buffer, so a NUL ends it. */
static const char *past(const char *text, const char *mark)
{
    const char *found = strstr(text, mark);
    return found ? found + strlen(mark) : text + strlen(text);
}

/* The attributes of the root element, after any declarations and comments; NULL unless it is svg.
 */
static const char *root_attributes(struct span contents)
{
    const char *text = contents.data + (span_starts_with(contents, "\xEF\xBB\xBF") ? 3 : 0);
    /* A document type is passed in pieces, since it may hold declarations of its own. */
    while (*(text += strspn(text, " \t\r\n]>")) == '<' && (text[1] == '?' || text[1] == '!')) {
        if (text[1] == '?' || strncmp(text, "<!--", 4) == 0) {
            text = past(text, text[1] == '?' ? "?>" : "-->");
            continue;
        }
        while (*(text += strcspn(text, "[>\"'")) == '"' || *text == '\'')
            text = past(text + 1, *text == '"' ? "\"" : "'");
        text += *text != '\0';
    }
    size_t length = strcspn(text, " \t\r\n/>");
    bool is_svg = *text == '<' && length >= 4 && strchr("<:", text[length - 4]) &&
                  strncmp(text + length - 3, "svg", 3) == 0;
    return is_svg ? text + length : NULL;
}

bool svg_is_recognised(struct span contents)
{
    return root_attributes(contents) != NULL;
}

/* Take `="value"` off `*text`. The result's data is NULL if that does not come next. */
static struct span take_value(const char **text)
{
    const char *sign = *text + strspn(*text, blanks);
    const char *quote = *sign == '=' ? sign + 1 + strspn(sign + 1, blanks) : "";
    const char *end = *quote == '"' || *quote == '\'' ? strchr(quote + 1, *quote) : NULL;
    if (!end)
        return (struct span){0};
    *text = end + 1;
    return (struct span){quote + 1, (size_t)(end - quote - 1)};
}

/* The text from the attribute's value on, which is empty if there is none. */
static const char *attribute(const char *text, const char *wanted)
{
    for (;;) {
        text += strspn(text, blanks);
        struct span name = {text, strcspn(text, "= \t\r\n>")};
        text += name.length;
        struct span value = take_value(&text);
        if (!value.data || span_equals(name, wanted))
            return value.data ? value.data : "";
    }
}

/* In points; 0 if it is absent, or depends on what surrounds the picture. */
static double length_of(const char *text)
{
    static const struct {
        const char *name;
        double points;
    } units[] = {
        {"", POINTS_PER_PIXEL}, {"px", POINTS_PER_PIXEL}, {"pt", 1},  {"pc", 12}, {"in", 72},
        {"cm", 72 / 2.54},      {"mm", 72 / 25.4},        {"em", 12}, {"ex", 6}};
    char *end;
    double number = strtod(text, &end);
    for (size_t i = 0; i < COUNT_OF(units) && number > 0; i++)
        if (span_equals((struct span){end, strcspn(end, " \t\r\n\"'")}, units[i].name))
            return number * units[i].points;
    return 0;
}

static bool is_closed(const char *root)
{
    const char *text = strchr(root, '>');
    if (text && text[-1] == '/')
        return true;
    while (text && (text = strstr(text + 1, "svg")))
        if (strchr("/:", text[-1]) && text[3 + strspn(text + 3, blanks)] == '>')
            return true;
    return false;
}

/* The size stays 0 if nothing states it. */
const char *svg_measure(struct picture *picture)
{
    const char *root = root_attributes(picture->contents);
    if (!root || !is_closed(root))
        return "the SVG file is damaged or cut short";
    double width = length_of(attribute(root, "width"));
    double height = length_of(attribute(root, "height")), view[4];
    char *numbers = (char *)attribute(root, "viewBox");
    for (int i = 0; i < 4; i++)
        view[i] = strtod(numbers + strspn(numbers, ", \t\r\n"), &numbers);
    if (view[2] > 0 && view[3] > 0) {
        if (!width)
            width = height ? height * view[2] / view[3] : view[2] * POINTS_PER_PIXEL;
        if (!height)
            height = width * view[3] / view[2];
    }
    if (width > 0 && height > 0) {
        picture->width = width;
        picture->height = height;
    }
    return NULL;
}

static void add_unescaped(struct buffer *path, struct span address)
{
    for (size_t i = 0; i < address.length && address.data[i] != '#'; i++) {
        const char *next = address.data + i;
        bool is_escape =
            *next == '%' && isxdigit((unsigned char)next[1]) && isxdigit((unsigned char)next[2]);
        if (is_escape)
            buffer_add_from_hex(path, (struct span){next + 1, 2});
        else
            buffer_add_byte(path, *next);
        i += is_escape ? 2 : 0;
    }
}

/* rsvg-convert reads files only from the picture's folder and below. */
bool svg_add_linked_files(const struct picture *picture, struct buffer *contents)
{
    enum { LINKED_BYTES_MAX = 256 << 20 };
    struct buffer path = {0}, file = {0};
    size_t start = contents->length;
    for (const char *text = picture->contents.data;
         *(text = past(text, "href")) && contents->length - start < LINKED_BYTES_MAX;) {
        struct span address = take_value(&text);
        if (!address.length || *address.data == '#' || span_starts_with(address, "data:"))
            continue;
        if (span_starts_with(address, "file://"))
            address = (struct span){address.data + 7, address.length - 7};
        path.length = 0;
        if (*address.data != '/')
            buffer_add(&path, picture->path,
                       (size_t)(path_base_name(picture->path) - picture->path));
        add_unescaped(&path, address);
        if (file_read(buffer_string(&path), &file)) {
            journal_note(JOURNAL_FILE, path.data);
            buffer_format(contents, "\n%zu\n", file.length);
            buffer_add(contents, file.data, file.length);
        }
    }
    buffer_free(&path);
    buffer_free(&file);
    return contents->length > start;
}
