/* Pictures on the page. Each file is embedded once, however often it is shown. */
#include "pdf.h"

#include "base/whole_file.h"
#include "driver/import.h"
#include "image/samples.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

struct embedded {
    struct name_key key; /* the file's identity, or its name if it cannot be found */
    int object;          /* 0 if it cannot be shown */
    struct point size;
    const signed char *matrix; /* NULL until the file has been tried */
    bool is_postscript;
    double box[4]; /* as it was asked for */
};

static const double no_box[4];

static void put_color_space(struct pdf *pdf, struct buffer *entries, struct samples *samples)
{
    if (!samples->profile.length) {
        buffer_format(entries, "/ColorSpace/%s", samples->color_space);
        return;
    }
    struct buffer details = {0};
    int profile = writer_reserve(&pdf->writer);
    buffer_format(&details, "/N %d/Alternate/%s", samples->components, samples->color_space);
    writer_stream(&pdf->writer, profile, &details, span_in(&samples->profile));
    buffer_format(entries, "/ColorSpace[/ICCBased %d 0 R]", profile);
    buffer_free(&details);
}

static int write_samples(struct pdf *pdf, const struct picture *picture, struct samples *samples,
                         int mask)
{
    struct buffer entries = {0};
    int object = writer_reserve(&pdf->writer);
    buffer_format(&entries, "/Type/XObject/Subtype/Image/Width %lu/Height %lu/BitsPerComponent 8",
                  (unsigned long)picture->columns, (unsigned long)picture->rows);
    put_color_space(pdf, &entries, samples);
    buffer_format(&entries, "/Decode[%s]/Filter/%s", samples->decode, samples->filter);
    if (samples->parameters.length)
        buffer_format(&entries, "/DecodeParms<<%s>>", buffer_string(&samples->parameters));
    if (mask)
        put_reference(&entries, "/SMask", mask);
    writer_raw_stream(&pdf->writer, object, &entries, span_in(&samples->data));
    buffer_free(&entries);
    return object;
}

/* These two return the object, or 0 with the picture's fault set. */
static int embed_image(struct pdf *pdf, struct picture *picture)
{
    struct image image;
    int object = 0;
    if (image_prepare(&image, picture, IMAGE_FOR_PDF)) {
        int mask = image.alpha.filter ? write_samples(pdf, picture, &image.alpha, 0) : 0;
        object = write_samples(pdf, picture, &image.color, mask);
    }
    image_free(&image);
    return object;
}

static int embed_page(struct pdf *pdf, struct picture *picture)
{
    int object = 0;
    const char *fault = page_import(pdf, &picture->pdf, &object);
    return !fault || picture_fail(picture, "%s", fault) ? object : 0;
}

static void embed_picture(struct pdf *pdf, struct embedded *embedded, const char *name,
                          const double *box)
{
    char *path = search_path_find(&pdf->driver.include_path, name);
    struct picture picture;
    bool is_open = picture_open(&picture, path, box);
    embedded->is_postscript = picture.kind == PICTURE_POSTSCRIPT;
    memcpy(embedded->box, box ? box : no_box, sizeof no_box);
    if (is_open) {
        embedded->size = (struct point){picture.width, picture.height};
        if (picture_convert(&picture, PICTURE_PDF))
            embedded->object =
                (picture_has_pixels(&picture) ? embed_image : embed_page)(pdf, &picture);
    }
    embedded->matrix = picture_matrix(&picture);
    if (embedded->object)
        buffer_format(&pdf->picture_resources, "/I%d %d 0 R", embedded->object, embedded->object);
    else
        driver_error(&pdf->driver, "cannot show '%s': %s", name, picture.fault);
    picture_close(&picture);
    free(path);
}

static bool is_same_box(const double *a, const double *b)
{
    return a[0] == b[0] && a[1] == b[1] && a[2] == b[2] && a[3] == b[3];
}

/* `box` is as for picture_open. PostScript is embedded anew for each box that it is given. */
static const struct embedded *embed(struct pdf *pdf, struct span word, const double *box)
{
    char *name = memory_copy_text(word.data, word.length);
    char *path = search_path_find(&pdf->driver.include_path, name);
    struct file_identity identity;
    struct buffer key = {0};
    if (path && file_identify(path, &identity))
        buffer_add(&key, (const char *)&identity, sizeof identity);
    else
        buffer_add_string(&key, name);
    pdf->pictures.entry_size = sizeof(struct embedded);
    struct embedded *embedded = name_intern(&pdf->pictures, key.data, key.length);
    if (embedded->is_postscript && !is_same_box(embedded->box, box ? box : no_box)) {
        buffer_add(&key, (const char *)(box ? box : no_box), sizeof no_box);
        embedded = name_intern(&pdf->pictures, key.data, key.length);
    }
    if (!embedded->matrix)
        embed_picture(pdf, embedded, name, box);
    buffer_free(&key);
    free(path);
    free(name);
    return embedded;
}

/* `corner` is the lower left one. */
static void show(struct pdf *pdf, const struct embedded *embedded, struct point corner,
                 struct point size)
{
    const signed char *turn = embedded->matrix;
    struct buffer *content = &pdf->content;
    if (pdf->invisible_depth || !(size.x >= 0.001 && size.y >= 0.001))
        return;
    text_finish(pdf);
    buffer_add_string(content, "q ");
    if (!embedded->object) {
        buffer_add_string(content, "0 G .4 w ");
        put_numbers(content, (double[]){corner.x, -corner.y, size.x, size.y}, 4);
        buffer_add_string(content, "re S Q\n");
        return;
    }
    for (int i = 0; i < 6; i += 2) {
        put_number(content, turn[i] * size.x + (i == 4 ? corner.x : 0));
        put_number(content, turn[i + 1] * size.y - (i == 4 ? corner.y : 0));
    }
    buffer_format(content, "cm/I%d Do Q\n", embedded->object);
}

/* pdf: pdfpic file alignment width height line-length. The picture hangs below the position. */
void pictures_place(struct pdf *pdf, const char *arguments)
{
    const struct embedded *embedded = embed(pdf, control_word(&arguments), NULL);
    struct span alignment = control_word(&arguments);
    struct point size, natural = embedded->size, corner = pdf_position(pdf);
    double line_length;
    control_length(pdf, &arguments, &size.x);
    control_length(pdf, &arguments, &size.y);
    if (natural.x > 0 && natural.y > 0) {
        double scale = fmin(size.x > 0 ? size.x / natural.x : INFINITY,
                            size.y > 0 ? size.y / natural.y : INFINITY);
        size = isinf(scale) ? natural : (struct point){natural.x * scale, natural.y * scale};
    }
    if (control_length(pdf, &arguments, &line_length) && !span_equals(alignment, "-L"))
        corner.x += (line_length - size.x) / (span_equals(alignment, "-C") ? 2 : 1);
    corner.y += size.y;
    show(pdf, embedded, corner, size);
}

void pictures_import(struct pdf *pdf, const char *arguments)
{
    struct import import;
    if (import_read(&pdf->driver, arguments, &import))
        show(pdf, embed(pdf, import.file, import.box), pdf_position(pdf),
             (struct point){import.width * pdf->points_per_unit,
                            import.height * pdf->points_per_unit});
}
