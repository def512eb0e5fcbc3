/* An example output driver. It lists what is on each page, with positions in points.
 *
 *     cc example-driver.c $(pkg-config --cflags --libs croff-driver) -o example-driver
 *     groff -Z paper.ms | ./example-driver
 */
#include <base/output.h>
#include <driver/driver.h>

static void print_point(const struct driver *driver, double x, double y)
{
    double scale = 72.0 / driver->device->resolution;
    output_format(driver->context, " %.2f,%.2f", x * scale, y * scale);
}

static void begin_page(struct driver *driver)
{
    output_format(driver->context, "page %d\n", driver->page_number);
}

static void set_glyphs(struct driver *driver, const struct placed_glyph *glyphs, size_t count)
{
    output_format(driver->context, "text %s %g", driver->font->font->name,
                  (double)driver->size / driver->device->size_scale);
    print_point(driver, glyphs[0].x, driver->y);
    for (size_t i = 0; i < count; i++) {
        const struct glyph *glyph = glyphs[i].glyph;
        if (glyph->name)
            output_format(driver->context, " %s", glyph->name);
        else
            output_format(driver->context, " #%d", glyph->code);
    }
    output_byte(driver->context, '\n');
}

/* Of a curve, only the end is printed. */
static void print_step(void *context, enum path_step step, const struct point *points)
{
    static const char *const names[] = {" move", " line", " curve", " close"};
    const struct driver *driver = context;
    output_string(driver->context, names[step]);
    if (step != PATH_CLOSE) {
        struct point end = points[step == PATH_CURVE ? 2 : 0];
        print_point(driver, end.x, end.y);
    }
}

static void draw(struct driver *driver, const struct drawing *drawing)
{
    struct color rgb = color_to_rgb(drawing->is_filled ? &driver->fill : &driver->stroke);
    output_format(driver->context, "%s #%02x%02x%02x", drawing->is_filled ? "fill" : "stroke",
                  rgb.components[0] >> 8, rgb.components[1] >> 8, rgb.components[2] >> 8);
    drawing_trace(drawing, print_step, driver);
    output_byte(driver->context, '\n');
}

static void control(struct driver *driver, const char *text)
{
    if (control_tag(&text, "example:"))
        output_format(driver->context, "control%s\n", text);
}

int main(int argc, char **argv)
{
    (void)argc;
    static const struct driver_calls calls = {
        .begin_page = begin_page, .glyphs = set_glyphs, .draw = draw, .control = control};
    struct driver driver = {.calls = &calls, .context = output_standard()};
    struct options options = {.program = "example-driver",
                              .help = "usage: example-driver [-F folder] [file ...]\n",
                              .letters = "F:v"};
    options_start(&options, argv);
    for (int letter; (letter = options_next(&options));)
        driver_option(&driver, &options, letter);

    int status = driver_run(&driver, options.operands, options.operand_count);
    driver_free(&driver);
    return status;
}
