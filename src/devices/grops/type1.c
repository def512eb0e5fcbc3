#include "type1.h"

#include <math.h>

/* Units to the em. Widths, which are thousandths, stay exact. */
enum { GRID = 2000, PER_THOUSANDTH = GRID / 1000, COORDINATE_MAX = 16000 };

enum operator_code {
    RLINETO = 5,
    RRCURVETO = 8,
    CLOSEPATH = 9,
    HSBW = 13,
    ENDCHAR = 14,
    RMOVETO = 21
};

struct charstring {
    struct buffer bytes;
    long x, y;
};

static void add_number(struct buffer *bytes, long number)
{
    long size = number < 0 ? -number : number;
    if (size <= 107) {
        buffer_add_byte(bytes, (int)(number + 139));
    } else if (size <= 1131) {
        buffer_add_byte(bytes, (int)((number < 0 ? 251 : 247) + (size - 108) / 256));
        buffer_add_byte(bytes, (int)((size - 108) % 256));
    } else {
        buffer_add_byte(bytes, 255);
        for (int shift = 24; shift >= 0; shift -= 8)
            buffer_add_byte(bytes, (int)((unsigned long)number >> shift & 0xFF));
    }
}

static long on_grid(double ems)
{
    return lround(fmax(-COORDINATE_MAX, fmin(COORDINATE_MAX, ems * GRID)));
}

static void add_step(void *context, enum path_step step, const struct point *points)
{
    static const struct {
        enum operator_code code;
        int point_count;
    } steps[] = {[PATH_MOVE] = {RMOVETO, 1},
                 [PATH_LINE] = {RLINETO, 1},
                 [PATH_CURVE] = {RRCURVETO, 3},
                 [PATH_CLOSE] = {CLOSEPATH, 0}};
    struct charstring *string = context;
    for (int i = 0; i < steps[step].point_count; i++) {
        long x = on_grid(points[i].x), y = on_grid(points[i].y);
        add_number(&string->bytes, x - string->x);
        add_number(&string->bytes, y - string->y);
        string->x = x;
        string->y = y;
    }
    buffer_add_byte(&string->bytes, steps[step].code);
}

/* The format's cipher, after its four bytes of padding. */
static void write_enciphered(const struct buffer *bytes, struct code *code)
{
    enum { PADDING = 4, BYTES_PER_LINE = 38, FIRST_KEY = 4330, FACTOR = 52845, INCREMENT = 22719 };
    struct buffer text = {0};
    unsigned key = FIRST_KEY;
    buffer_add_byte(&text, '<');
    for (size_t i = 0; i < PADDING + bytes->length; i++) {
        unsigned cipher = (i < PADDING ? 0 : (unsigned char)bytes->data[i - PADDING]) ^ key >> 8;
        key = ((cipher + key) * FACTOR + INCREMENT) & 0xFFFF;
        if (i && i % BYTES_PER_LINE == 0)
            buffer_add_byte(&text, '\n');
        buffer_add_byte(&text, "0123456789abcdef"[cipher >> 4]);
        buffer_add_byte(&text, "0123456789abcdef"[cipher & 0xF]);
    }
    buffer_add_string(&text, ">def");
    code_lines(code, (struct span){text.data, text.length});
    buffer_free(&text);
}

/* A NULL glyph is the blank that the format requires. */
static bool write_glyph(const struct outline *outline, const struct glyph *glyph, struct code *code)
{
    struct charstring string = {0};
    add_number(&string.bytes, 0);
    add_number(&string.bytes, glyph ? on_grid(glyph->width / 1000.0) : 0);
    buffer_add_byte(&string.bytes, HSBW);
    bool is_sound = !glyph || outline_trace(outline, (unsigned)glyph->code, add_step, &string);
    buffer_add_byte(&string.bytes, ENDCHAR);
    code_name(code, glyph ? glyph->entity : ".notdef");
    write_enciphered(&string.bytes, code);
    buffer_free(&string.bytes);
    return is_sound;
}

static void write_head(const struct outline *outline, const char *name, struct code *code)
{
    const struct outline_box *box = &outline->box;
    struct buffer text = {0};
    code_word(code, "12 dict begin/FontName");
    code_name(code, name);
    buffer_format(&text,
                  "def/FontType 1 def/PaintType 0 def/FontMatrix[%.4f 0 0 %.4f 0 0]def\n"
                  "/FontBBox{%d %d %d %d}def\n"
                  "/Private 4 dict dup begin/BlueValues[]def/MinFeature{16 16}def\n"
                  "/password 5839 def end def",
                  1.0 / GRID, 1.0 / GRID, box->left * PER_THOUSANDTH, box->bottom * PER_THOUSANDTH,
                  box->right * PER_THOUSANDTH, box->top * PER_THOUSANDTH);
    code_lines(code, (struct span){text.data, text.length});
    buffer_free(&text);
}

void type1_write_encoding(const struct glyph *const *glyphs, size_t count, struct code *code)
{
    code_word(code, "/Encoding[256{/.notdef}repeat]");
    for (size_t i = 0; i < count; i++)
        if (glyphs[i]) {
            code_word(code, "dup");
            code_integer(code, (long long)i);
            code_name(code, glyphs[i]->entity);
            code_word(code, "put");
        }
    code_word(code, "def");
}

bool type1_write(const struct outline *outline, const char *name, const struct glyph *const *glyphs,
                 size_t count, struct code *code)
{
    write_head(outline, name, code);
    type1_write_encoding(glyphs, count, code);
    code_word(code, "/CharStrings 257 dict dup begin");
    bool is_sound = write_glyph(outline, NULL, code);
    for (size_t i = 0; i < count; i++)
        if (glyphs[i])
            is_sound &= write_glyph(outline, glyphs[i], code);
    code_word(code, "end def FontName currentdict end definefont pop");
    code_end_line(code);
    return is_sound;
}
