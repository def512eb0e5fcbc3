#include "ps.h"

#include "base/memory.h"
#include "base/utf8.h"
#include "font/phrase.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

enum { BYTES_PER_LINE = 32 };

static struct span trimmed(const char *text)
{
    struct span rest = span_of(text + strspn(text, " \t\n"));
    while (rest.length && strchr(" \t\n", rest.data[rest.length - 1]))
        rest.length--;
    return rest;
}

static long long read_integer(const char **text)
{
    return llround(fmax(-1e9, fmin(1e9, strtod(control_word(text).data, NULL))));
}

/* In hexadecimal no text can end the string, and a long one can be folded. */
static void add_string(struct buffer *out, struct span bytes)
{
    buffer_add_byte(out, '<');
    for (size_t i = 0; i < bytes.length; i++)
        buffer_format(out, "%s%02X", i && i % BYTES_PER_LINE == 0 ? "\n" : "",
                      (unsigned char)bytes.data[i]);
    buffer_add_string(out, ">\n");
}

static void add_unit(struct buffer *out, uint32_t unit)
{
    buffer_add_byte(out, (int)(unit >> 8));
    buffer_add_byte(out, (int)(unit & 0xFF));
}

/* Text to show: ASCII as it is, and anything else in UTF-16. */
static void add_phrase(struct buffer *out, struct span typed)
{
    struct buffer plain = {0}, wide = {0};
    bool is_ascii = true;
    uint32_t code;
    phrase_decode(typed, &plain);
    add_unit(&wide, 0xFEFF);
    for (size_t i = 0, step;
         i < plain.length && (step = utf8_decode(plain.data + i, plain.length - i, &code));
         i += step) {
        is_ascii &= code <= '~';
        if (code > 0xFFFF)
            add_unit(&wide, 0xD7C0 + (code >> 10));
        add_unit(&wide, code > 0xFFFF ? 0xDC00 + (code & 0x3FF) : code);
    }
    add_string(out, span_in(is_ascii ? &plain : &wide));
    buffer_free(&plain);
    buffer_free(&wide);
}

/* An address, or the name of a place: ASCII, with other bytes and spaces as %XX. */
static void add_address(struct buffer *out, struct span typed)
{
    struct buffer plain = {0}, ascii = {0};
    phrase_decode(typed, &plain);
    for (size_t i = 0; i < plain.length; i++) {
        int byte = (unsigned char)plain.data[i];
        buffer_format(&ascii, byte <= ' ' || byte > '~' ? "%%%02X" : "%c", byte);
    }
    add_string(out, span_in(&ascii));
    buffer_free(&plain);
    buffer_free(&ascii);
}

static void add_name(struct buffer *out, const char *key, struct span typed)
{
    buffer_add_string(out, key);
    add_address(out, typed);
    buffer_add_string(out, "cvn");
}

static void add_triple(struct buffer *out, const char *key, const char **arguments)
{
    buffer_format(out, "%s[", key);
    for (int i = 0; i < 3; i++)
        buffer_format(out, "%g ", fmax(0, fmin(1e3, strtod(control_word(arguments).data, NULL))));
    buffer_add_byte(out, ']');
}

/* The entries are used up. */
static void write_mark(struct code *code, struct buffer *entries, const char *kind)
{
    buffer_format(entries, "/%s pdfmark", kind);
    code_word(code, "[");
    code_lines(code, span_in(entries));
    buffer_free(entries);
}

/* Read a view. Only `[/FitH Y u]`, which counts up from the top of the page, is followed. */
static void add_view(const struct ps *ps, struct buffer *out, const char **arguments)
{
    const char *view = *arguments, *end = strchr(view, ']');
    *arguments = end ? end + 1 : view;
    if (control_tag(&view, "[/FitH") && !ps->driver.is_landscape)
        buffer_format(out, "/View[/FitH PL %g add]",
                      fmin(0, (double)read_integer(&view) * ps->thousandths_per_unit / 1000));
    else
        buffer_add_string(out, "/View[/Fit]");
}

/* destination [view] name */
static void mark_destination(struct ps *ps, const char *arguments)
{
    struct buffer entries = {0};
    add_view(ps, &entries, &arguments);
    add_name(&entries, "/Dest", trimmed(arguments));
    write_mark(&ps->pages.code, &entries, "DEST");
}

/* bookmark level [view] title. The entry must wait until its children are known. */
static void mark_bookmark(struct ps *ps, const char *arguments)
{
    struct marks *marks = &ps->marks;
    struct buffer entries = {0}, title = {0};
    int level = (int)read_integer(&arguments);
    add_view(ps, &entries, &arguments);
    buffer_format(&entries, "/Dest/grops:%zu", marks->outline_count);
    write_mark(&ps->pages.code, &entries, "DEST");
    add_phrase(&title, trimmed(arguments));
    ARRAY_RESERVE(marks->outline, marks->outline_capacity, marks->outline_count + 1);
    marks->outline[marks->outline_count++] =
        (struct outline_entry){abs(level), level < 0, buffer_take(&title)};
}

static void write_annotation(struct ps *ps, const char *others, const double box[4])
{
    struct buffer entries = {0};
    buffer_format(&entries, "%s/Rect[", others);
    for (int i = 0; i < 4; i++)
        buffer_format(&entries, "%g ", box[i] * ps->thousandths_per_unit / 1000);
    buffer_add_byte(&entries, ']');
    write_mark(&ps->pages.code, &entries, "ANN");
}

void marks_end_page(struct ps *ps)
{
    struct link *link = &ps->marks.link;
    if (link->has_box)
        write_annotation(ps, link->entries, link->box);
    link->has_box = false;
}

static void end_link(struct ps *ps, const char *arguments)
{
    (void)arguments;
    marks_end_page(ps);
    free(ps->marks.link.entries);
    ps->marks.link = (struct link){0};
}

/* link margin border(3) colour(3) {uri address | place name | file name path} */
static void start_link(struct ps *ps, const char *arguments)
{
    struct buffer entries = {0};
    end_link(ps, NULL);
    ps->marks.link.margin = (double)read_integer(&arguments);
    add_triple(&entries, "/Subtype/Link/Border", &arguments);
    add_triple(&entries, "/Color", &arguments);
    struct span kind = control_word(&arguments);
    if (span_equals(kind, "uri")) {
        buffer_add_string(&entries, "/Action<</Subtype/URI/URI ");
        add_address(&entries, trimmed(arguments));
        buffer_add_string(&entries, ">>");
    } else if (span_equals(kind, "file")) {
        add_name(&entries, "/Action/GoToR/Dest", control_word(&arguments));
        buffer_add_string(&entries, "/File");
        add_phrase(&entries, trimmed(arguments));
    } else {
        add_name(&entries, "/Dest", trimmed(arguments));
    }
    ps->marks.link.entries = buffer_take(&entries);
}

static void suspend_link(struct ps *ps, const char *arguments)
{
    (void)arguments;
    ps->marks.link.is_suspended = true;
}

static void resume_link(struct ps *ps, const char *arguments)
{
    (void)arguments;
    ps->marks.link.is_suspended = false;
}

/* As in gropdf, a further line belongs to the link only if it goes on in the colour of the last. */
void marks_extend_link(struct ps *ps, const struct placed_glyph *first,
                       const struct placed_glyph *last)
{
    struct link *link = &ps->marks.link;
    const struct driver *driver = &ps->driver;
    double size = 1000.0 * driver->size / driver->device->size_scale / ps->thousandths_per_unit;
    bool is_new_line = !link->has_box || fabs(driver->y - link->baseline) > size * 0.75;
    if (link->is_suspended ||
        (is_new_line && link->has_begun && !color_equals(&link->color, &driver->stroke)))
        return;
    if (is_new_line) {
        marks_end_page(ps);
        link->baseline = driver->y;
        link->box[0] = first->x - link->margin;
        link->box[1] = driver->y + size * 0.2 + link->margin;
        link->box[3] = driver->y - size * 0.7 - link->margin;
    }
    link->box[2] = (double)last->x + last->width + link->margin;
    link->has_box = link->has_begun = true;
    link->color = driver->stroke;
}

/* note width height colour(3) opacity [title|]text */
static void mark_note(struct ps *ps, const char *arguments)
{
    struct buffer entries = {0};
    double box[4] = {ps->driver.x, ps->driver.y, ps->driver.x, ps->driver.y};
    box[2] += (double)read_integer(&arguments);
    box[3] -= (double)read_integer(&arguments);
    add_triple(&entries, "/Color", &arguments);
    control_word(&arguments);
    struct span rest = trimmed(arguments);
    const char *bar = strchr(rest.data, '|');
    if (bar && bar != rest.data) {
        buffer_add_string(&entries, "/Title");
        add_phrase(&entries, (struct span){rest.data, (size_t)(bar - rest.data)});
    }
    buffer_add_string(&entries, "/Contents");
    add_phrase(&entries, bar ? trimmed(bar + 1) : rest);
    write_annotation(ps, buffer_string(&entries), box);
    buffer_free(&entries);
}

/* info /Key text */
static void mark_information(struct ps *ps, const char *arguments)
{
    struct buffer entries = {0};
    if (!control_tag(&arguments, "/"))
        return;
    add_name(&entries, "", control_word(&arguments));
    add_phrase(&entries, trimmed(arguments));
    write_mark(&ps->marks.trailer, &entries, "DOCINFO");
}

void marks_obey(struct ps *ps, const char *text)
{
    static const struct {
        const char *name;
        void (*obey)(struct ps *ps, const char *arguments);
        bool needs_page;
    } controls[] = {
        {"bookmark", mark_bookmark, true},    {"destination", mark_destination, true},
        {"info", mark_information, false},    {"link", start_link, false},
        {"markend", end_link, false},         {"markrestart", resume_link, false},
        {"marksuspend", suspend_link, false}, {"note", mark_note, true},
    };
    struct span name = control_word(&text);
    for (size_t i = 0; i < COUNT_OF(controls); i++)
        if (span_equals(name, controls[i].name) && (ps->driver.in_page || !controls[i].needs_page))
            controls[i].obey(ps, text);
}

/* An entry goes under the nearest earlier one of a lower level. The count is negative if the
 * children start hidden. The caller frees the array. */
static long *count_children(const struct marks *marks)
{
    long *counts = memory_zeroed(marks->outline_count + 1, sizeof *counts);
    size_t *ancestors = memory_zeroed(marks->outline_count + 1, sizeof *ancestors), depth = 0;
    for (size_t i = 0; i < marks->outline_count; i++) {
        while (depth && marks->outline[ancestors[depth - 1]].level >= marks->outline[i].level)
            depth--;
        if (depth) {
            size_t parent = ancestors[depth - 1];
            counts[parent] += marks->outline[parent + 1].is_hidden ? -1 : 1;
        }
        ancestors[depth++] = i;
    }
    free(ancestors);
    return counts;
}

void marks_write_trailer(struct ps *ps)
{
    struct marks *marks = &ps->marks;
    long *counts = count_children(marks);
    for (size_t i = 0; i < marks->outline_count; i++) {
        struct buffer entries = {0};
        buffer_format(&entries, "/Title%s/Dest/grops:%zu", marks->outline[i].title, i);
        if (counts[i])
            buffer_format(&entries, "/Count %ld", counts[i]);
        write_mark(&marks->trailer, &entries, "OUT");
    }
    free(counts);
    if (marks->trailer.text.length)
        code_lines(&ps->pages.code, span_in(&marks->trailer.text));
}

void marks_free(struct marks *marks)
{
    for (size_t i = 0; i < marks->outline_count; i++)
        free(marks->outline[i].title);
    free(marks->outline);
    free(marks->link.entries);
    buffer_free(&marks->trailer.text);
}
