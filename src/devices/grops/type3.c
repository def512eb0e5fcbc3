#include "type3.h"

#include "type1.h"

#include <math.h>

static void write_ems(struct code *code, struct point point)
{
    code_thousandths(code, llround(point.x * 1000));
    code_thousandths(code, llround(point.y * 1000));
}

/* PostScript has no alpha. A pixel is laid on white, and one that stays white is left out. */
static void write_row(const unsigned char *pixel, int count, struct code *code)
{
    enum { PIXELS_PER_LINE = 32, WHITE = 255 };
    struct buffer text = {0};
    buffer_add_byte(&text, '<');
    for (int i = 0; i < count; i++, pixel += 4) {
        if (i && i % PIXELS_PER_LINE == 0)
            buffer_add_byte(&text, '\n');
        for (int channel = 2; channel >= 0; channel--) {
            int value = pixel[channel] + WHITE - pixel[3], most = pixel[3] > 32 ? WHITE - 1 : WHITE;
            value = value > most || most == WHITE ? most : value;
            buffer_add_byte(&text, "0123456789abcdef"[value >> 4]);
            buffer_add_byte(&text, "0123456789abcdef"[value & 0xF]);
        }
    }
    buffer_add_byte(&text, '>');
    code_lines(code, (struct span){text.data, text.length});
    buffer_free(&text);
}

/* The rows are strings in a procedure, which serves as an array. */
static void write_picture(const struct glyph_picture *picture, struct code *code)
{
    struct buffer text = {0};
    write_ems(code, picture->corner);
    code_word(code, "translate");
    write_ems(code, picture->size);
    code_word(code, "scale/DeviceRGB setcolorspace 2 dict begin/row 0 def/rows{");
    for (int row = 0; row < picture->rows; row++)
        write_row(picture->pixels + 4 * (size_t)row * (size_t)picture->columns, picture->columns,
                  code);
    buffer_format(&text,
                  "}cvlit def<</ImageType 4/Width %d/Height %d/BitsPerComponent 8\n"
                  "/Decode[0 1 0 1 0 1]/MaskColor[255 255 255]/ImageMatrix[%d 0 0 -%d 0 %d]\n"
                  "/DataSource{rows row get/row row 1 add def}>>image end",
                  picture->columns, picture->rows, picture->columns, picture->rows, picture->rows);
    code_lines(code, (struct span){text.data, text.length});
    buffer_free(&text);
}

static void write_step(void *code, enum path_step step, const struct point *points)
{
    for (int i = 0; i < (step == PATH_CURVE ? 3 : step != PATH_CLOSE); i++)
        write_ems(code, points[i]);
    code_word(code, step == PATH_MOVE    ? "moveto"
                    : step == PATH_LINE  ? "lineto"
                    : step == PATH_CURVE ? "curveto"
                                         : "closepath");
}

static bool write_glyph(const struct outline *outline, const struct glyph *glyph, struct code *code)
{
    struct glyph_picture picture;
    code_name(code, glyph->entity);
    code_word(code, "{");
    code_thousandths(code, glyph->width);
    code_word(code, "0 setcharwidth");
    bool is_sound = outline_trace(outline, (unsigned)glyph->code, write_step, code);
    code_word(code, "fill");
    if (outline_picture(outline, (unsigned)glyph->code, &picture))
        write_picture(&picture, code);
    code_word(code, "}def");
    return is_sound;
}

bool type3_write(const struct outline *outline, const char *name, const struct glyph *const *glyphs,
                 size_t count, struct code *code)
{
    code_word(code, "9 dict begin/FontName");
    code_name(code, name);
    code_lines(code,
               span_of("def/FontType 3 def/FontMatrix[1 0 0 1 0 0]def/FontBBox[0 0 0 0]def\n"
                       "/BuildGlyph{exch/Glyphs get exch get exec}def\n"
                       "/BuildChar{1 index/Encoding get exch get 1 index/BuildGlyph get exec}def"));
    type1_write_encoding(glyphs, count, code);
    code_word(code, "/Glyphs 257 dict dup begin/.notdef{0 0 setcharwidth}def");
    bool is_sound = true;
    for (size_t i = 0; i < count; i++)
        if (glyphs[i])
            is_sound &= write_glyph(outline, glyphs[i], code);
    code_word(code, "end def FontName currentdict end definefont pop");
    code_end_line(code);
    return is_sound;
}
