/* The format is that of Adobe's technical notes 5176 and 5177. */
#include "face/redraw.h"

#include <math.h>

enum { RLINETO = 5, RRCURVETO = 8, ENDCHAR = 14, RMOVETO = 21, SHORT = 28, LONG = 29, FIXED = 255 };
enum { ESCAPE = 12, CHARSET = 15, CHARSTRINGS = 17, PRIVATE = 18, NOMINAL_WIDTH = 21 };
enum { ROS = 30, CID_COUNT = 34, FD_ARRAY = 36, FD_SELECT = 37 }; /* after ESCAPE */
enum { FIRST_OWN_STRING = 391, OFFSET_SIZE = 4, ONE = 65536 };

static void add_bytes(struct buffer *out, unsigned long number, int size)
{
    while (size--)
        buffer_add_byte(out, (int)(number >> 8 * size & 0xFF));
}

/* A list of strings of bytes, which the format calls an INDEX. */
struct list {
    struct buffer ends, data;
    unsigned count;
};

static void end_entry(struct list *list)
{
    add_bytes(&list->ends, list->data.length + 1, OFFSET_SIZE);
    list->count++;
}

/* The list is left empty. */
static void add_list(struct buffer *out, struct list *list)
{
    add_bytes(out, list->count, 2);
    if (list->count) {
        add_bytes(out, OFFSET_SIZE, 1);
        add_bytes(out, 1, OFFSET_SIZE);
        buffer_add(out, list->ends.data, list->ends.length);
        buffer_add(out, list->data.data, list->data.length);
    }
    buffer_free(&list->ends);
    buffer_free(&list->data);
    list->count = 0;
}

/* Positions are in thousandths of an em, times ONE. */
struct pen {
    struct buffer *bytes;
    long x, y;
};

static void add_measure(struct buffer *bytes, long measure)
{
    buffer_add_byte(bytes, measure % ONE ? FIXED : SHORT);
    add_bytes(bytes, (unsigned long)(measure % ONE ? measure : measure / ONE),
              measure % ONE ? 4 : 2);
}

static long measure_of(double ems)
{
    enum { EMS_MAX = 16, STEPS = 8 };
    return lround(fmax(-EMS_MAX, fmin(EMS_MAX, ems)) * 1000 * STEPS) * (ONE / STEPS);
}

static void add_step(void *context, enum path_step step, const struct point *points)
{
    struct pen *pen = context;
    if (step == PATH_CLOSE)
        return;
    for (int i = 0; i < (step == PATH_CURVE ? 3 : 1); i++) {
        long x = measure_of(points[i].x), y = measure_of(points[i].y);
        add_measure(pen->bytes, x - pen->x);
        add_measure(pen->bytes, y - pen->y);
        pen->x = x;
        pen->y = y;
    }
    buffer_add_byte(pen->bytes, step == PATH_MOVE   ? RMOVETO
                                : step == PATH_LINE ? RLINETO
                                                    : RRCURVETO);
}

static bool add_glyph(struct list *list, const struct outline *outline, unsigned glyph)
{
    int advance;
    struct outline_box box;
    if (!outline_measure(outline, glyph, &advance, &box))
        return false;
    add_measure(&list->data, measure_of(advance / 1000.0));
    bool is_sound = outline_trace(outline, glyph, add_step, &(struct pen){&list->data, 0, 0});
    buffer_add_byte(&list->data, ENDCHAR);
    end_entry(list);
    return is_sound;
}

/* Always five bytes, so that the size of a dictionary does not depend on the offsets in it. */
static void add_operand(struct buffer *dictionary, size_t number)
{
    buffer_add_byte(dictionary, LONG);
    add_bytes(dictionary, number, 4);
}

static void add_entry(struct buffer *dictionary, size_t operand, bool is_escaped, int key)
{
    add_operand(dictionary, operand);
    if (is_escaped)
        buffer_add_byte(dictionary, ESCAPE);
    buffer_add_byte(dictionary, key);
}

/* Where the parts lie after the head. */
struct layout {
    size_t selector, charstrings, private, fonts;
};

static void add_head(struct buffer *out, const struct outline *outline, const struct layout *parts,
                     size_t own_size)
{
    struct list list = {0};
    buffer_add(out, (const char[]){1, 0, 4, OFFSET_SIZE}, 4);
    buffer_add_string(&list.data, outline->postscript_name);
    end_entry(&list);
    add_list(out, &list);

    add_operand(&list.data, FIRST_OWN_STRING);
    add_operand(&list.data, FIRST_OWN_STRING + 1);
    add_entry(&list.data, 0, true, ROS);
    add_entry(&list.data, outline->glyph_count, true, CID_COUNT);
    add_entry(&list.data, own_size, false, CHARSET);
    add_entry(&list.data, own_size + parts->selector, true, FD_SELECT);
    add_entry(&list.data, own_size + parts->charstrings, false, CHARSTRINGS);
    add_entry(&list.data, own_size + parts->fonts, true, FD_ARRAY);
    end_entry(&list);
    add_list(out, &list);

    buffer_add_string(&list.data, "Adobe");
    end_entry(&list);
    buffer_add_string(&list.data, "Identity");
    end_entry(&list);
    add_list(out, &list);
    add_list(out, &list); /* no subroutines */
}

bool outline_redraw(const struct outline *outline, const unsigned *glyphs, size_t count,
                    struct buffer *program)
{
    struct buffer head = {0}, body = {0};
    struct list list = {0};
    struct layout parts = {0};
    add_head(&head, outline, &parts, 0);

    /* Each of the two tables starts with its format, 0, and then has an entry for each glyph. */
    bool is_sound = add_glyph(&list, outline, 0);
    add_bytes(&body, 0, 1);
    for (size_t i = 0; is_sound && i < count; i++)
        if (glyphs[i]) {
            add_bytes(&body, glyphs[i], 2);
            is_sound = add_glyph(&list, outline, glyphs[i]);
        }
    parts.selector = body.length;
    for (unsigned i = 0; i <= list.count; i++)
        add_bytes(&body, 0, 1);
    parts.charstrings = body.length;
    add_list(&body, &list);
    parts.private = body.length;
    add_entry(&body, 0, false, NOMINAL_WIDTH);
    parts.fonts = body.length;
    add_operand(&list.data, parts.fonts - parts.private);
    add_entry(&list.data, head.length + parts.private, false, PRIVATE);
    end_entry(&list);
    add_list(&body, &list);

    add_head(program, outline, &parts, head.length);
    buffer_add(program, body.data, body.length);
    buffer_free(&head);
    buffer_free(&body);
    return is_sound;
}
