/* A driver as it would have been compiled for croff 0.1.0: it sees none of the present headers.
 * It prints a page's words on one line, and a line for everything else that it is told. */
#include "interface.h"

static void begin_document(struct driver *driver)
{
    output_format(driver->context, "device %s at %d\n", driver->device->name,
                  driver->device->resolution);
}

static void load_font(struct driver *driver, struct driver_font *font)
{
    const struct glyph *a = font_glyph_by_name(font->font, "A", 1);
    const struct glyph *v = font_glyph_by_name(font->font, "V", 1);
    if (a && v)
        output_format(driver->context, "[%s: A is %d wide, kerned %d before V] ", font->font->name,
                      a->width, font_kerning(font->font, a, v));
}

static void end_page(struct driver *driver)
{
    output_format(driver->context, "end of page %d at %d\n", driver->page_number, driver->y);
}

static void set_glyphs(struct driver *driver, const struct placed_glyph *glyphs, size_t count)
{
    for (size_t i = 0; i < count; i++)
        output_string(driver->context, glyphs[i].glyph->name);
    output_format(driver->context, "@%d ", glyphs[0].x);
}

static void draw(struct driver *driver, const struct drawing *drawing)
{
    struct color rgb = color_to_rgb(&driver->stroke);
    output_format(driver->context, "[shape %d to %d, red %d] ", drawing->shape,
                  drawing->offsets[0].x, rgb.components[0]);
}

static void control(struct driver *driver, const char *text)
{
    struct span word = control_word(&text);
    output_format(driver->context, "[%.*s] ", (int)word.length, word.data);
}

static void line_break(struct driver *driver)
{
    output_byte(driver->context, '\n');
}

int main(int argc, char **argv)
{
    (void)argc;
    static const struct driver_calls calls = {.begin_document = begin_document,
                                              .load_font = load_font,
                                              .end_page = end_page,
                                              .glyphs = set_glyphs,
                                              .draw = draw,
                                              .control = control,
                                              .line_break = line_break};
    struct driver driver = {.calls = &calls, .context = output_standard()};
    struct options options = {.program = "driver", .help = "usage: driver\n", .letters = "F:"};
    options_start(&options, argv);
    for (int letter; (letter = options_next(&options));)
        driver_option(&driver, &options, letter);
    int status = driver_run(&driver, options.operands, options.operand_count);
    driver_free(&driver);
    return status;
}
