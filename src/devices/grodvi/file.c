#include "file.h"

#include "base/diagnostic.h"

#include <stdlib.h>
#include <string.h>

/* Where a name ends in 1, the next three operations take 2, 3 and 4 bytes. */
enum operation {
    SET1 = 128,
    PUT_RULE = 137,
    BOP = 139,
    EOP = 140,
    RIGHT1 = 143,
    DOWN1 = 157,
    FNT_NUM_0 = 171,
    FNT1 = 235,
    XXX1 = 239,
    FNT_DEF1 = 243,
    PRE = 247,
    POST = 248,
    POST_POST = 249,
};

enum { FORMAT = 2, PADDING = 223, UNMAGNIFIED = 1000, TEN_MILLIONTHS_OF_A_METRE_PER_INCH = 254000 };

static void put(struct dvi_file *file, int size, int64_t value)
{
    file->length += size;
    while (size--)
        output_byte(file->output, (int)((uint64_t)value >> 8 * size & 0xFF));
}

static void put_text(struct dvi_file *file, struct span text)
{
    file->length += (int64_t)text.length;
    output_bytes(file->output, text.data, text.length);
}

/* Write whichever of four operations has just enough room for `value`. */
static void put_sized(struct dvi_file *file, enum operation first, int64_t value, bool is_signed)
{
    int size = 1;
    while (size < 4 && llabs(value) >> (8 * size - is_signed))
        size++;
    put(file, 1, first + size - 1);
    put(file, size, value);
}

static void put_scale(struct dvi_file *file)
{
    put(file, 4, TEN_MILLIONTHS_OF_A_METRE_PER_INCH);
    put(file, 4, file->units_per_inch);
    put(file, 4, UNMAGNIFIED);
}

void file_begin(struct dvi_file *file, struct output *output, int units_per_inch)
{
    *file = (struct dvi_file){.output = output, .units_per_inch = units_per_inch, .last_page = -1};
    struct span comment = span_of("croff");
    put(file, 1, PRE);
    put(file, 1, FORMAT);
    put_scale(file);
    put(file, 1, (int64_t)comment.length);
    put_text(file, comment);
}

/* Point back to the last page, from what has just begun. Returns where that began. */
static int64_t point_back(struct dvi_file *file, int64_t start)
{
    if (start > INT32_MAX)
        report_fatal(NULL, "a DVI file cannot be longer than 2 GiB");
    put(file, 4, file->last_page);
    return start;
}

void file_begin_page(struct dvi_file *file, int number)
{
    enum { COUNTERS = 10 };
    int64_t start = file->length;
    put(file, 1, BOP);
    for (int i = 0; i < COUNTERS; i++)
        put(file, 4, i ? 0 : number);
    file->last_page = point_back(file, start);
    file->page_count++;
    file->h = file->v = 0;
}

void file_end_page(struct dvi_file *file)
{
    put(file, 1, EOP);
}

int64_t file_begin_postamble(struct dvi_file *file)
{
    put(file, 1, POST);
    int64_t start = point_back(file, file->length - 1);
    put_scale(file);
    put(file, 4, file->farthest_v);
    put(file, 4, file->farthest_h);
    put(file, 2, 0); /* Nothing is ever pushed. */
    put(file, 2, file->page_count);
    return start;
}

void file_end(struct dvi_file *file, int64_t postamble)
{
    put(file, 1, POST_POST);
    put(file, 4, postamble);
    put(file, 1, FORMAT);
    for (int count = 0; count < 4 || file->length % 4; count++)
        put(file, 1, PADDING);
}

void file_define_font(struct dvi_file *file, const struct font_definition *font)
{
    put_sized(file, FNT_DEF1, font->number, false);
    put(file, 4, font->checksum);
    put(file, 4, font->em);
    put(file, 4, font->design_em);
    put(file, 1, 0); /* The name has no folder. */
    put(file, 1, (int64_t)strlen(font->name));
    put_text(file, span_of(font->name));
}

void file_select_font(struct dvi_file *file, int number)
{
    if (number < FNT1 - FNT_NUM_0)
        put(file, 1, FNT_NUM_0 + number);
    else
        put_sized(file, FNT1, number, false);
}

static void arrive(int64_t *position, int64_t *farthest, int64_t place)
{
    *position = place;
    if (llabs(place) > *farthest)
        *farthest = llabs(place);
}

void file_move_to(struct dvi_file *file, int64_t h, int64_t v)
{
    if (h != file->h)
        put_sized(file, RIGHT1, h - file->h, true);
    if (v != file->v)
        put_sized(file, DOWN1, v - file->v, true);
    arrive(&file->h, &file->farthest_h, h);
    arrive(&file->v, &file->farthest_v, v);
}

void file_set_glyph(struct dvi_file *file, int code, int64_t width)
{
    if (code >= 0 && code < SET1)
        put(file, 1, code);
    else
        put_sized(file, SET1, (uint32_t)code, false);
    arrive(&file->h, &file->farthest_h, file->h + width);
}

void file_put_rule(struct dvi_file *file, int width, int height)
{
    put(file, 1, PUT_RULE);
    put(file, 4, height);
    put(file, 4, width);
}

/* TeX writes the length in one byte or in four, so every reader takes those. */
void file_special(struct dvi_file *file, struct span text)
{
    int size = text.length > UINT8_MAX ? 4 : 1;
    put(file, 1, XXX1 + size - 1);
    put(file, size, (int64_t)text.length);
    put_text(file, text);
}

void file_format_special(struct dvi_file *file, const char *format, ...)
{
    struct buffer text = {0};
    va_list arguments;
    va_start(arguments, format);
    buffer_vformat(&text, format, arguments);
    va_end(arguments);
    file_special(file, span_in(&text));
    buffer_free(&text);
}
