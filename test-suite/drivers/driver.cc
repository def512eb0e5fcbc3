// A driver in C++, which uses something from each installed header.
#include <base/buffer.h>
#include <base/diagnostic.h>
#include <base/memory.h>
#include <base/options.h>
#include <base/output.h>
#include <base/paths.h>
#include <base/sandbox.h>
#include <driver/color.h>
#include <driver/drawing.h>
#include <driver/driver.h>
#include <font/device.h>
#include <font/font.h>
#include <font/unicode.h>

#include <cstdlib>

struct positions {
    int *items;
    size_t count, capacity;
};

static void note_glyphs(driver *self, const placed_glyph *glyphs, size_t count)
{
    auto &seen = *static_cast<positions *>(self->context);
    ARRAY_RESERVE(seen.items, seen.capacity, seen.count + count);
    for (size_t i = 0; i < count; i++)
        if (unicode_is_letter(glyphs[i].glyph->code) && font_glyph_count(self->font->font))
            seen.items[seen.count++] = glyphs[i].x;
}

int main(int, char **argv)
{
    positions seen{};
    driver_calls calls{};
    calls.glyphs = note_glyphs;
    driver self{};
    self.calls = &calls;
    self.context = &seen;
    options line{};
    line.program = "driver";
    line.letters = "";
    options_start(&line, argv);
    int status = driver_run(&self, nullptr, options_next(&line));

    drawing circle{};
    offset diameters{2, 2};
    circle.shape = SHAPE_ELLIPSE;
    circle.offsets = &diameters;
    circle.count = 1;
    drawing_trace(&circle, [](void *, path_step, const point *) {}, nullptr);
    if (!seen.count || !device_directive(self.device, "postpro") || !sandbox_allows(argv[0]) ||
        !span_equals(span_of(path_base_name("a/b")), "b") || color_component_count(COLOR_RGB) != 3)
        report_fatal(nullptr, "the library gave a wrong answer");
    output_format(output_standard(), "%zu glyphs, the first at %d\n", seen.count, seen.items[0]);
    std::free(seen.items);
    driver_free(&self);
    return status;
}
