/* Glyphs in colour, such as emoji. Each is an image, under a glyph that is blank but has its text.
 */
#include "pdf.h"

#ifdef HAVE_FACE
#include "face/outline.h"

#include <math.h>

static int write_image(struct pdf *pdf, const struct glyph_picture *picture, int mask)
{
    struct buffer entries = {0}, data = {0};
    for (size_t i = 0; i < (size_t)picture->columns * (size_t)picture->rows; i++) {
        const unsigned char *pixel = picture->pixels + 4 * i;
        for (int channel = 2; mask && channel >= 0; channel--)
            buffer_add_byte(&data,
                            pixel[3] > pixel[channel] ? pixel[channel] * 255 / pixel[3] : 255);
        if (!mask)
            buffer_add_byte(&data, pixel[3]);
    }
    buffer_format(&entries,
                  "/Type/XObject/Subtype/Image/Width %d/Height %d/BitsPerComponent 8/ColorSpace/%s",
                  picture->columns, picture->rows, mask ? "DeviceRGB" : "DeviceGray");
    if (mask)
        put_reference(&entries, "/SMask", mask);
    int object = writer_reserve(&pdf->writer);
    writer_stream(&pdf->writer, object, &entries, span_in(&data));
    buffer_free(&entries);
    buffer_free(&data);
    return object;
}

static const struct glyph_image *image_of(struct pdf *pdf, struct font_part *part, unsigned id)
{
    ARRAY_RESERVE(part->images, part->image_capacity, (size_t)id + 1);
    struct glyph_image *image = &part->images[id];
    struct glyph_picture picture;
    if (!image->is_known && outline_picture(part->outline, id, &picture)) {
        image->object = write_image(pdf, &picture, write_image(pdf, &picture, 0));
        image->corner = picture.corner;
        image->size = picture.size;
        buffer_format(&pdf->picture_resources, "/I%d %d 0 R", image->object, image->object);
    }
    image->is_known = true;
    return image;
}

void colored_draw(struct pdf *pdf, struct font_part *part, const struct placed_glyph *placed)
{
    const struct driver *driver = &pdf->driver;
    const struct glyph_image *image = image_of(pdf, part, (unsigned)placed->glyph->code);
    if (!image->object)
        return;
    double across = (double)driver->size / driver->device->size_scale;
    double up = driver->height ? (double)driver->height / driver->device->size_scale : across;
    text_finish(pdf);
    buffer_add_string(&pdf->content, "q ");
    put_numbers(&pdf->content,
                (double[]){fmax(image->size.x * across, 0.001), 0, 0,
                           fmax(image->size.y * up, 0.001),
                           placed->x * pdf->points_per_unit + image->corner.x * across,
                           image->corner.y * up - pdf_position(pdf).y},
                6);
    buffer_format(&pdf->content, "cm/I%d Do Q\n", image->object);
}

#else

/* No font is ever found to be coloured. */
void colored_draw(struct pdf *pdf, struct font_part *part, const struct placed_glyph *placed)
{
    (void)pdf;
    (void)part;
    (void)placed;
}

#endif
